"""One limit on all that a process remembers, however many formats and settings it meets."""

from typing import Any, Generic, TypeVar
from weakref import WeakValueDictionary

K = TypeVar("K")
V = TypeVar("V")

_BYTES = 12_000_000


class Memo(Generic[K, V]):
    """Another thread may replace ``entries`` at any time, so a call keeps to those it took."""

    def __init__(self) -> None:
        self.entries: dict[K, V] = {}
        #: About how many bytes they hold. Whoever adds entries adds to it.
        self.size = 0
        _MEMOS[id(self)] = self


_MEMOS: "WeakValueDictionary[int, Memo[Any, Any]]" = WeakValueDictionary()


def make_room() -> None:
    """The largest start afresh, until the rest fit."""
    memos = sorted(filter(None, (each() for each in _MEMOS.valuerefs())), key=lambda e: e.size)
    total = 0
    for memo in memos:
        total += memo.size
        if total > _BYTES:
            memo.entries, memo.size = {}, 0
