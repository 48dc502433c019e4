"""Remembers what some patterns have passed, so that they are not asked about it again."""

from collections.abc import Hashable, Iterable, Sequence

from .checker import Checker
from .outline import Outline
from .parts import Found, Part, Shaped, check_in_slices

#: Bytes to remember before starting afresh.
_MEMORY = 12_000_000

#: A key, which holds all that the patterns read of some fields of a record, and their numbers.
Case = tuple[Hashable, Shaped, Sequence[int]]


class Screen:
    def __init__(self, checker: Checker) -> None:
        self._checker = checker
        self._size = 0
        #: For each key that has been judged, whether it passed.
        self.passed: dict[Hashable, bool] = {}

    def check(
        self, opening: bytes, cases: Iterable[Case], always: Iterable[Part] = ()
    ) -> list[Found]:
        """Judge each new key once. The other cases of a key are shown only if it has failed.

        The parts in ``always`` are shown besides.
        """
        if self._size > _MEMORY:
            self.passed, self._size = {}, 0
        passed = self.passed
        trials: dict[Hashable, Case] = {}
        shown, waiting = [], []
        for case in cases:
            if case[0] in trials:
                waiting.append(case)
                continue
            shown.append(case)
            if case[0] not in passed:
                trials[case[0]] = case
        parts = _joined([*always, *(case[1:] for case in shown)])
        found = list(check_in_slices(self._checker, opening, parts))
        failed = set(map(_place, found))
        for key, (cut, _), numbers in trials.values():
            passed[key] = not failed or failed.isdisjoint([(cut, each) for each in numbers])
            self._size += 250 + len(cut.fields[numbers[-1]])
        if again := [case[1:] for case in waiting if not passed[case[0]]]:
            places = {(record.cut, each) for record, numbers in again for each in numbers}
            more = check_in_slices(self._checker, opening, _joined(again))
            found += (each for each in more if _place(each) in places)
        return found


def _place(found: Found) -> tuple[Outline, int]:
    """A fault of the record counts as one of its leader."""
    return found.record, max(found.spot.field, 0)


def _joined(parts: Iterable[tuple[Shaped, Sequence[int]]]) -> list[Part]:
    """One part for each record."""
    joined: dict[Outline, Part] = {}
    for record, numbers in parts:
        if part := joined.get(record.cut):
            part[1].extend(numbers)
        else:
            joined[record.cut] = record, [*numbers]
    for _, numbers in joined.values():
        numbers.sort()
    return [*joined.values()]
