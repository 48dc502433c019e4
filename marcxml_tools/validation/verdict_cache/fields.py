"""Has the rules on single fields judge each field once, under each kind of leader."""

from collections import defaultdict
from collections.abc import Hashable, Iterator, Mapping, Sequence
from itertools import chain, filterfalse, repeat
from operator import attrgetter, itemgetter

from marcxml_tools.standard.source import table
from marcxml_tools.validation.excerpt import positions
from marcxml_tools.validation.field_rules import Plan, Record
from marcxml_tools.validation.finding import Spot

from .cut_records import CutRecord, Shape, texts_in, texts_of
from .parts import Found
from .room import Memo
from .shapes import Shapes

_FIELDS = attrgetter("fields")


class Fields:
    """Few leaders are alike, so ``leader_plan`` is run on each."""

    def __init__(self, shapes: Shapes, leader_plan: Plan | None) -> None:
        self._shapes = shapes
        self._leader_plan = leader_plan
        self._kind_codes = itemgetter(*map(positions, table("leader")["kind"]))
        self._memo = Memo[Hashable, dict[bytes, Shape]]()

    def of(self, cuts: Sequence[CutRecord]) -> Iterator[tuple[CutRecord, list[Shape]]]:
        """The shapes of each record's fields, with their failures. The leader's comes first."""
        kinds = defaultdict(list)
        for cut in cuts:
            kinds[len(cut.leader), self._kind_codes(cut.leader)].append(cut)
        memos = [self._memo.entries.setdefault(kind, {}) for kind in kinds]
        new = self._shapes.of([*map(_unknown, memos, kinds.values())])
        for known, alike, by_shape in zip(memos, kinds.values(), new, strict=True):
            record = Record(alike[0].leader)
            # Other threads must not see a verdict before it is reached.
            known.update(self._judged(by_shape, record))
            leaders = [(cut.leader,) for cut in alike]
            failed = self._leader_plan.check(leaders, record) if self._leader_plan else {}
            for number, cut in enumerate(alike):
                shapes = [*map(known.__getitem__, cut.fields)]
                if number in failed:
                    shapes[0] = shapes[0].failing(failed[number])
                yield cut, shapes

    def _judged(self, fields: Mapping[Shape, list[bytes]], record: Record) -> dict[bytes, Shape]:
        judged: dict[bytes, Shape] = {}
        for shape, alike in fields.items():
            judged.update(zip(alike, repeat(shape)))
            if shape.plan and not shape.field.is_leader:
                for number, failures in shape.plan.check(texts_of(alike), record).items():
                    judged[alike[number]] = shape.failing(failures)
                    self._memo.size += 200 + 250 * len(failures)
        self._memo.size += 100 * len(judged) + sum(map(len, judged))
        return judged


def _unknown(known: Mapping[bytes, Shape], cuts: Sequence[CutRecord]) -> list[bytes]:
    fields = chain.from_iterable(map(_FIELDS, cuts))
    return [*dict.fromkeys(filterfalse(known.__contains__, fields))]


def failures_in(cut: CutRecord, number: int) -> Iterator[Found]:
    """Those of a field. A rule that needs the record's control fields is only now given them."""
    shape = cut.shapes[number]
    failures = shape.failures
    if None in failures and (plan := shape.plan):
        texts = texts_in(cut.fields[number]) if number else [cut.leader]
        failures = plan.check([texts], Record(cut.leader, cut.controls)).get(0, ())
    for subfield, assertion, values in filter(None, failures):
        yield cut, Spot(number, subfield), assertion, values
