"""XPath's values as Python source, and the conversions between their types."""

from dataclasses import dataclass
from math import inf
from typing import NamedTuple


@dataclass(slots=True)
class Value:
    code: str
    """An expression that can stand beside any operator."""
    type: type
    """``str``, ``float``, ``int`` for a number that is surely whole, or ``bool``. The code of a
    ``bool`` may give anything that is as true as it."""
    known: str | int | None = None
    """The value itself, if it is a constant string or whole number."""
    least: float = -inf
    """A whole number is no less than this."""


class Node(NamedTuple):
    name: str
    text: str
    """The code for its string value."""
    number: str = ""
    """The code for its number among the field's subfields, or the record's control fields."""


class Nodes(NamedTuple):
    """A node-set: one node for each time round some clauses of a comprehension."""

    node: Node
    clauses: tuple[str, ...] = ()
    """Each is a ``for`` or an ``if``."""

    @property
    def is_single(self) -> bool:
        return all(each.startswith("if ") for each in self.clauses)

    def each(self, code: str) -> str:
        """The list of the code's values."""
        starts_loop = self.clauses and self.clauses[0].startswith("for ")
        return f"[{code} {'' if starts_loop else 'for _ in (0,) '}{' '.join(self.clauses)}]"

    def exist(self) -> str:
        if self.is_single:
            return f"({' and '.join(each[3:] for each in self.clauses) or True})"
        return self.each("1") if self.clauses[1:] else self.clauses[0].partition(" in ")[2]

    def where(self, test: str) -> "Nodes":
        return Nodes(self.node, (*self.clauses, f"if {test}"))


NOTHING = Nodes(Node("nothing", "''"), ("if False",))


def constant(value: str | float) -> Value:
    if isinstance(value, str):
        return Value(repr(value), str, value)
    return Value(str(value), float) if value % 1 else Value(str(n := int(value)), int, n, n)


def as_boolean(value: Value | Nodes) -> str:
    if isinstance(value, Nodes):
        return value.exist()
    return f"(abs({value.code}) > 0)" if value.type is float else value.code


def as_string(value: Value | Nodes) -> Value:
    if isinstance(value, Nodes):
        text = value.node.text
        if not value.is_single:
            return Value(f"({value.each(text)} or ('',))[0]", str)
        return Value(f"({text} if {value.exist()} else '')" if value.clauses else text, str)
    if value.type is bool:
        return Value(f"('true' if {value.code} else 'false')", str)
    return value if value.type is str else Value(f"string({value.code})", str)


def as_number(value: Value | Nodes) -> Value:
    if isinstance(value, Nodes) or value.type is str:
        return Value(f"number({as_string(value).code})", float)
    return Value(f"(1 if {value.code} else 0)", int, least=0) if value.type is bool else value
