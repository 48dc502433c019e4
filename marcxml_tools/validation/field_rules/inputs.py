"""What compiled rules read besides a field's text."""

from collections.abc import Callable, Sequence
from typing import Any

from marcxml_tools.records.fields import Field


class Head(dict[Callable[["Head"], Any], Any]):
    """A field without its text. Many share one, so ``head[f]`` is ``f(head)``, worked out once."""

    __slots__ = ("codes", "ind1", "ind2", "places", "tag")

    def __init__(self, field: Field) -> None:
        self.tag, self.ind1, self.ind2 = field.tag, field.ind1, field.ind2
        self.codes = [code for code, _ in field.subfields]
        self.places = range(len(self.codes))

    def __missing__(self, function: Callable[["Head"], Any]) -> Any:
        self[function] = value = function(self)
        return value


class UndecidedError(Exception):
    """A rule reads more of the record than it was given."""


class Record:
    """The leader and, if they are given, the tag and text of each control field."""

    def __init__(self, leader: str, controls: Sequence[tuple[str, str]] | None = None) -> None:
        self.leader = leader
        self._controls = controls

    @property
    def controls(self) -> Sequence[tuple[str, str]]:
        if self._controls is None:
            raise UndecidedError
        return self._controls
