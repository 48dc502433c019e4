"""Rules that read set parts of a record, such as 008/35-37 and the 041s, run once for each value.

Each field gives each comparison a token for what it reads there. A record's key is its tokens.
"""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import compress, count
from operator import attrgetter, itemgetter

from marcxml_tools.validation.finding import Spot
from marcxml_tools.validation.schematron.checker import Checker
from marcxml_tools.validation.schematron.schema import Assertion

from .company import Others, firsts, linked
from .cut_records import CutRecord
from .parts import Found, Part, check_parts
from .reads import Parts, context_tags
from .room import Memo
from .tokens import Tokens

_COMPARED = attrgetter("compared")

#: Each failure: its field's place among those that were shown, a subfield, an assertion and its
#: values. The leader's place is -1, and that of the record itself -2.
_Verdict = tuple[tuple[int, int, Assertion, tuple[str, ...]], ...]


class Comparison:
    """The rules that read the same parts."""

    def __init__(self, parts: Parts, checker: Checker) -> None:
        self.parts = parts
        self._checker = checker
        self._judged = {tag for rule in checker.rules for tag in context_tags(rule)}

    def judge(self, parts: Sequence[Part]) -> list[_Verdict]:
        numbers, failed = dict(parts), defaultdict(list)
        for cut, (number, subfield), assertion, values in check_parts(
            self._checker, [*filter(self._has_context, parts)], self._company
        ):
            place = bisect_left(numbers[cut], number) if number > 0 else number - 1
            failed[cut].append((place, subfield, assertion, values))
        return [tuple(failed.get(cut, ())) for cut in numbers]

    def _has_context(self, part: Part) -> bool:
        cut, numbers = part
        tags = (tag for number in numbers for tag in cut.shapes[number].compared)
        return "LDR" in self._judged or not self._judged.isdisjoint(tags)

    def _company(self, record: CutRecord, numbers: Sequence[int]) -> Others:
        parts = {part for tag, part in self.parts if tag != "LDR"}
        if "$8" in parts:
            return linked(record, numbers)
        company = firsts(record, numbers)(())
        if parts != {"#"}:
            company |= {n for n in numbers if self._judged.isdisjoint(record.shapes[n].compared)}
        return lambda own: company


class Comparisons:
    """All of a schema's, and what they have said of each key."""

    def __init__(self, comparisons: Sequence[Comparison]) -> None:
        self._comparisons = comparisons
        self._tokens = Tokens([each.parts for each in comparisons])
        self._memo = Memo[str, _Verdict]()

    def __call__(self, cuts: Sequence[CutRecord]) -> Iterator[Found]:
        verdicts = self._memo.entries
        doubtful = []
        new: dict[int, dict[str, Part]] = defaultdict(dict)
        for cut in cuts:
            numbers = [*compress(count(), map(_COMPARED, cut.shapes))]
            rows = self._tokens.of(cut, numbers)
            keys = [*map("".join, zip(*rows, strict=False))]
            # A key that is not known stands for its own verdict, which is then not empty.
            for column in compress(count(), map(verdicts.get, keys, keys)):
                shown = [*compress(numbers, map(itemgetter(column), rows[1:]))]
                doubtful.append((cut, shown, key := keys[column]))
                if key not in verdicts:
                    new[column].setdefault(key, (cut, shown))
        for column, parts in new.items():
            said = self._comparisons[column].judge([*parts.values()])
            verdicts.update(zip(parts, said, strict=True))
            self._memo.size += 100 * len(said) + sum(map(len, parts)) + 250 * sum(map(len, said))
        for cut, shown, key in doubtful:
            for place, subfield, assertion, values in verdicts[key]:
                number = shown[place] if place >= 0 else place + 1
                yield cut, Spot(number, subfield), assertion, values
