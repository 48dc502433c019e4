"""What some rules on single fields have said of each field that they were shown."""

import re
from collections import defaultdict
from collections.abc import Collection, Hashable, Iterable, Iterator, Mapping

from marcxml_tools.validation.excerpt import positions
from marcxml_tools.validation.finding import Spot
from marcxml_tools.validation.schematron.checker import Checker
from marcxml_tools.validation.schematron.schema import Assertion

from .cut_records import CutRecord
from .parts import Found, check_parts
from .reads import Reads
from .room import Memo

#: A record, all that the rules read of it besides the field, and the numbers of some fields.
Case = tuple[CutRecord, Hashable, Iterable[int]]

#: The failures in a field: a subfield's number or -1, an assertion and its values.
_Verdict = tuple[tuple[int, Assertion, tuple[str, ...]], ...]
_Verdicts = dict[bytes, _Verdict]

_ZEROS = bytes.maketrans(b"123456789", b"000000000")
_DIGIT = re.compile("[0-9]")


class FieldMemory:
    """With ``reads``, a field is known by what its shape says that those rules read of it."""

    def __init__(self, checker: Checker, reads: Reads | None = None) -> None:
        self._memo = Memo[Hashable, _Verdicts]()
        self._checker = checker
        self._by_shape = reads is not None
        codes = reads.codes if reads else {}
        self._codes = {tag: [*map(positions, spans)] for tag, spans in codes.items()}

    def check(self, cases: Iterable[Case]) -> Iterator[Found]:
        """Judge each new field where it first comes, and recall the others."""
        verdicts = self._memo.entries
        # Other threads must not see a verdict before it is reached.
        learnt: dict[Hashable, _Verdicts] = defaultdict(dict)
        trials: dict[CutRecord, tuple[_Verdicts, dict[int, bytes]]] = {}
        recalled = []
        for cut, kind, numbers in cases:
            known, met, new = verdicts.setdefault(kind, {}), learnt[kind], {}
            fields, shapes, codes = cut.fields, cut.shapes, b""
            for number in numbers:
                key, shape = fields[number], shapes[number]
                if shape.digits_alike and self._by_shape:
                    key = shape.written + key.translate(_ZEROS)
                if shape.reads_codes and self._by_shape:
                    key += (codes := codes or self._coded(cut))
                if (verdict := known.get(key)) is None and key not in met:
                    met[key], new[number] = (), key
                elif verdict != ():
                    recalled.append((cut, number, known, key))
            if new:
                trials[cut] = met, new
        found = self._judge({cut: new for cut, (_, new) in trials.items()})
        failed = defaultdict(list)
        for cut, (number, subfield), assertion, values in found:
            failed[cut, number].append((subfield, assertion, values))
        for (cut, number), failures in failed.items():
            met, new = trials[cut]
            met[new[number]] = tuple(failures)
        for kind, met in learnt.items():
            verdicts[kind].update(met)
            self._memo.size += 100 * len(met) + sum(map(len, met))
        self._memo.size += 250 * len(found)
        yield from found
        yield from self._recall(recalled)

    def _coded(self, cut: CutRecord) -> bytes:
        """What the rules read of the record's control fields."""
        codes = [""]
        for tag, spans in self._codes.items():
            text = cut.text_of(number) if (number := cut.first_control(tag)) else ""
            codes += map(text.__getitem__, spans)
        return "\0".join(codes).encode()

    def _judge(self, fields: Mapping[CutRecord, Collection[int]]) -> list[Found]:
        parts = [
            (cut, sorted({*own, *filter(None, map(cut.first_control, self._codes))}))
            for cut, own in fields.items()
        ]
        return [e for e in check_parts(self._checker, parts) if e[1].field in fields[e[0]]]

    def _recall(self, fields: Iterable[tuple[CutRecord, int, _Verdicts, bytes]]) -> Iterator[Found]:
        """A failure that quotes digits may be quoting another field's, so that is judged again."""
        again: dict[CutRecord, set[int]] = defaultdict(set)
        for cut, number, known, key in fields:
            verdict = known[key]
            is_merged = self._by_shape and cut.shapes[number].digits_alike
            if is_merged and any(_DIGIT.search("".join(values)) for *_, values in verdict):
                again[cut].add(number)
            else:
                for subfield, assertion, values in verdict:
                    yield cut, Spot(number, subfield), assertion, values
        yield from self._judge(again)
