"""Shows each pattern only the fields in which it could find something new.

A batch has a few thousand shapes of field (tag, indicators, subfield codes), and repeats half its
fields to the byte. The Schematron judges each shape and each such field once. The cache decides
nothing itself: every finding is an assertion that failed on the same input, and a test holds the
findings to those of a run without it.
"""

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from functools import cache
from itertools import chain, compress, count, filterfalse
from operator import attrgetter

from marcxml_tools.records.fields import leader
from marcxml_tools.validation.field_rules import FieldRules, plan
from marcxml_tools.validation.finding import Spot
from marcxml_tools.validation.outline import Outline
from marcxml_tools.validation.schematron.checker import Checker, TagChecker, collection
from marcxml_tools.validation.schematron.schema import Assertion, Pattern, Schema

from .company import Others, linked
from .comparisons import Comparison, Comparisons
from .cut_records import AMPERSAND, CutRecord, unescaped
from .fields import Fields, failures_in
from .parts import Found, Part, check_parts
from .reads import Reads
from .room import make_room
from .shapes import Shapes

_LAYOUT, _IS_ODD, _SINGLE = map(attrgetter, ("layout", "is_odd", "single"))

#: A record, the place of a failure in it, the assertion and its values.
Failed = tuple[Outline, Spot, Assertion, tuple[str, ...]]


class VerdictCache:
    """The chosen patterns of one format's schema, and what they have said so far."""

    def __init__(self, schema: Schema, patterns: Sequence[Pattern]) -> None:
        reads = Reads(patterns)
        self._plain = TagChecker(schema, [rule for each in patterns for rule in each.rules])
        self._structure = TagChecker(schema, reads.rules["shape"])
        self._twins = Checker(schema, reads.rules["twins"])
        self._links = Checker(schema, reads.rules["$6"])
        self._whole = {key: Checker(schema, rules) for key, rules in reads.whole.items()}
        on_fields = [*reads.rules["field"], *chain.from_iterable(reads.characters.values())]
        self._long = Checker(schema, on_fields)
        rules = FieldRules(schema, reads.rules["field"])
        characters = {key: FieldRules(schema, each) for key, each in reads.characters.items()}
        shapes = Shapes(reads, self._structure, rules, characters)
        self._fields = Fields(shapes, plan(leader(""), [rules]))
        comparisons = [
            Comparison(e, Checker(schema, rules)) for e, rules in reads.comparisons.items()
        ]
        self._comparisons = Comparisons(comparisons) if comparisons else None

    def __call__(self, records: Sequence[Outline]) -> list[Failed]:
        make_room()
        regular: dict[CutRecord, list[int]] = {}
        for cut, shapes in self._fields.of([e for e in records if isinstance(e, CutRecord)]):
            odd = [*compress(count(), map(_IS_ODD, shapes))]
            cut.layouts = {*map(_LAYOUT, shapes[cut.first_data :])}
            if b"" not in cut.layouts and all(shapes[number].tag for number in odd):
                cut.shapes, regular[cut] = shapes, odd
        found: list[Failed] = [*self._by_field(regular), *self._by_record([*regular])]
        if others := [*filterfalse(regular.__contains__, records)]:
            plain = self._plain(collection(each.xml() for each in others))
            found += ((others[e.record], e.spot, e.assertion, e.values) for e in plain)
        return found

    def _by_field(self, odd: Mapping[CutRecord, Sequence[int]]) -> Iterator[Found]:
        """``odd`` has every regular record, with the numbers of its odd fields."""
        repeats = dict(_repeats(odd))
        yield from check_parts(self._structure, [*repeats.items()])
        links, long = defaultdict(list), defaultdict(set)
        for cut, numbers in odd.items():
            repeated = set(repeats[cut]) if cut in repeats else ()
            for number in numbers:
                shape = cut.shapes[number]
                if shape.flaws and number not in repeated:
                    for subfield, assertion, values in shape.flaws:
                        yield cut, Spot(number, subfield), assertion, values
                if shape.failures:
                    yield from failures_in(cut, number)
                if shape.linked:
                    links[cut].append(number)
                if shape.is_long:
                    long[cut].add(number)
        yield from check_parts(self._links, [*links.items()], linked)
        parts = [(cut, [*range(1, cut.first_data), *sorted(own)]) for cut, own in long.items()]
        yield from (e for e in check_parts(self._long, parts) if e[1].field in long[e[0]])

    def _by_record(self, cuts: Sequence[CutRecord]) -> Iterator[Found]:
        for (length, watches), checker in self._whole.items():
            groups = watches.split(" ") if watches else []
            parts = [
                (cut, range(1, len(cut.fields)))
                for cut in cuts
                if len(cut.text) > length and (not groups or _has_each(cut, groups))
            ]
            yield from check_parts(checker, parts, None, indented=True)
        if self._twins.rules:
            yield from check_parts(self._twins, _twins(cuts), _first_twins, indented=True)
        if self._comparisons:
            yield from self._comparisons(cuts)


def _has_each(cut: CutRecord, groups: Sequence[str]) -> bool:
    """Whether it may have a character of each group."""
    xml = unescaped(cut.text) if cut.is_escaped else cut.text
    # One byte is sought far quicker than several.
    if not all(any(map(xml.__contains__, _first_bytes(each))) for each in groups):
        return False
    text = xml.decode()
    return all(any(map(text.__contains__, each)) for each in groups)


@cache
def _first_bytes(characters: str) -> set[int]:
    return {each.encode()[0] for each in characters}


def _repeats(cuts: Iterable[CutRecord]) -> list[Part]:
    """The fields that repeat, and may not."""
    return [
        (cut, [n for n, shape in enumerate(cut.shapes) if n and shape.single in repeated])
        for cut in cuts
        if (repeated := _repeated([*filter(None, map(_SINGLE, cut.shapes))]))
    ]


def _twins(cuts: Iterable[CutRecord]) -> list[Part]:
    parts: list[Part] = []
    for cut in cuts:
        # Where all are written in one way, twins have the same bytes.
        texts = cut.fields
        if len(cut.layouts) > 1:
            texts = _contents(cut)
        elif cut.is_escaped:
            texts = [unescaped(each) if AMPERSAND in each else each for each in texts]
        if repeated := _repeated(texts):
            parts.append((cut, [n for n, each in enumerate(texts) if n and each in repeated]))
    return parts


def _first_twins(cut: CutRecord, numbers: Sequence[int]) -> Others:
    """The first of each way in which the same text is written."""
    contents, written = _contents(cut), {cut.fields[n]: n for n in reversed(numbers)}
    alike: dict[bytes, list[int]] = {}
    for number in written.values():
        alike.setdefault(contents[number], []).append(number)
    return lambda own: {number for each in own for number in alike[contents[each]]}


def _contents(cut: CutRecord) -> list[bytes]:
    """For each field, what is the same where the tag and text are, however they are written."""
    fields = zip(cut.shapes, cut.fields, strict=True)
    return [shape.tag.encode() + unescaped(each.partition(b">")[2]) for shape, each in fields]


def _repeated(values: Sequence[Hashable]) -> set[Hashable]:
    if len(set(values)) == len(values):
        return set()
    return {value for value, times in Counter(values).items() if times > 1}
