"""Writes an XPath expression on a field in Python.

The code reads ``texts``, one for each subfield; ``text``, all the field's; its ``head``; the
``record``; and ``at``, the number of the subfield that is the rule's context. Which kind of node a
step leads to is known here, so no node is ever made.
"""

import re
from collections.abc import Callable, Sequence
from functools import lru_cache
from itertools import count
from types import CodeType
from typing import Any, NamedTuple

from marcxml_tools.validation.schematron.schema import Rule, Schema

from . import functions, runtime
from .syntax import Call, Path, Step, Tree, UnsupportedError, Variable, is_positional, parse
from .values import NOTHING, Node, Nodes, Value, as_boolean, as_string, constant

DATAFIELD, CONTROLFIELD = "marc:datafield", "marc:controlfield"
LEADER, SUBFIELD = "marc:leader", "marc:subfield"

#: In a longer list, a look in a cache is quicker than a search.
_LONG = 150
_RECORD = Node("marc:record", "")
_ENDS: dict[Tree, str] = {1.0: "[:1]", Call("last", ()): "[-1:]"}
#: Of a subfield, its field and its record, only the field has a tag.
_OWN_TAG = (parse("ancestor-or-self::*/@tag"), parse("ancestor-or-self::*[@tag][1]/@tag"))
_STRINGS = re.compile(r"""'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*\"""")
_BEYOND_HEAD = re.compile(r"\b(?:texts?|record|v\d+)\b")


class Focus(NamedTuple):
    """The context node, and the code for its position and for the last one."""

    node: Node
    position: str = ""
    last: str = ""


def subfield(index: str) -> Node:
    return Node(SUBFIELD, f"texts[{index}]", index)


def reads_head_alone(code: str) -> bool:
    return not _BEYOND_HEAD.search(_STRINGS.sub("", code))


class Translator:
    """For the expressions of a rule on fields that are an ``element``, or on their subfields."""

    def __init__(self, schema: Schema, rule: Rule, element: str, *, on_subfields: bool) -> None:
        self.field = Node(element, "text")
        #: The globals of the code.
        self.names: dict[str, Any] = dict(vars(runtime))
        self._own = Focus(subfield("at") if on_subfields else self.field)
        self._schema, self._rule = schema, rule
        self._bound: dict[str, Value | Nodes] = {}
        self._locals: dict[str, tuple[str, str]] = {}
        self._numbers = count()

    def __call__(self, tree: Tree, focus: Focus | None = None) -> Value | Nodes:
        focus = focus or self._own
        if isinstance(tree, Call):
            return self._call(tree.name, tree.arguments, focus)
        if isinstance(tree, Path):
            return self._path(tree.steps, focus.node)
        return self._variable(tree.name) if isinstance(tree, Variable) else constant(tree)

    def local(self, name: str) -> tuple[str, str] | None:
        """The Python name of a variable and its value, unless it needs none."""
        self._variable(name)
        return self._locals.get(name)

    def define(self, source: str) -> Callable[..., Any]:
        """The function ``f`` of the source. A schema's text gets there only through ``repr``."""
        defined: dict[str, Callable[..., Any]] = {}
        exec(_compiled(source), self.names, defined)
        return defined["f"]

    def filtered(self, indexes: str, kind: str, predicates: Sequence[Tree]) -> str:
        """The code for those of some siblings' numbers that meet each predicate in turn."""
        for each in predicates:
            if each in _ENDS:
                indexes += _ENDS[each]
                continue
            index, position, all = (f"{name}{next(self._numbers)}" for name in "npa")
            test = self._predicate(each, Focus(_numbered(kind, index), position, f"len({all})"))
            loop = f"{index} in {indexes}"
            if is_positional(each):
                loop = f"{all} in ({indexes},) for {position}, {index} in enumerate({all}, 1)"
            indexes = f"[{index} for {loop} if {test}]"
        return indexes

    def _predicate(self, tree: Tree, focus: Focus) -> str:
        value = self(tree, focus)
        if isinstance(value, Value) and value.type in (int, float):
            if not is_positional(tree):
                raise UnsupportedError("a predicate that is a computed number")
            return f"({value.code} == {focus.position})"
        return as_boolean(value)

    def _call(self, name: str, trees: Sequence[Tree], focus: Focus) -> Value:
        if name in ("position", "last") and focus.position:
            return Value(getattr(focus, name), int)
        arguments = [self(each, focus) for each in trees]
        if not arguments and name in functions.ON_CONTEXT:
            arguments = [Nodes(focus.node)]
        if name == "translate":
            text, old, new = map(as_string, arguments)
            if isinstance(old.known, str) and isinstance(new.known, str):
                function = self.name(runtime.translator(old.known, new.known))
                return Value(f"{function}({text.code})", str)
        elif name == "contains":
            whole, part = map(as_string, arguments)
            if isinstance(whole.known, str) and len(whole.known) > _LONG:
                return Value(f"{self.name(runtime.finder(whole.known))}({part.code})", bool)
        return functions.call(name, arguments)

    def name(self, value: object) -> str:
        """What the code may call a value."""
        self.names[name := f"g{next(self._numbers)}"] = value
        return name

    def _variable(self, name: str) -> Value | Nodes:
        if name not in self._bound:
            value = self(parse(self._rule.variables.get(name) or self._schema.variables[name]))
            if isinstance(value, Value) and value.known is not None:
                value = Value(self.name(value.known), value.type, value.known, value.least)
            elif isinstance(value, Value) and name in self._rule.variables:
                self._locals[name] = (local := f"v{next(self._numbers)}"), value.code
                value = Value(local, value.type, least=value.least)
            self._bound[name] = value
        return self._bound[name]

    def _path(self, steps: Sequence[Step], start: Node) -> Nodes:
        if Path(tuple(steps)) in _OWN_TAG:
            steps, start = steps[1:], self.field if start.name == SUBFIELD else start
        elif steps[0] == Step("child", "current()"):
            steps, start = steps[1:], self._own.node
        nodes = Nodes(start)
        for step in steps:
            if not nodes.is_single and step.axis not in ("self", "attribute", "child"):
                raise UnsupportedError(f"{step.axis}:: from several nodes")
            found = self._siblings(nodes.node, step) or self._single(nodes.node, step)
            if found is NOTHING:
                return NOTHING
            nodes = Nodes(found.node, nodes.clauses + found.clauses)
        return nodes

    def _siblings(self, node: Node, step: Step) -> Nodes | None:
        """A step that may lead to several subfields, or control fields."""
        axis, test, predicates = step
        kind, at = SUBFIELD, node.number
        if axis == "child" and node == _RECORD and test == CONTROLFIELD:
            kind, indexes = CONTROLFIELD, "range(len(record.controls))"
        elif test not in ("*", SUBFIELD):
            return None
        elif axis == "child" and node.name == DATAFIELD:
            indexes = "head.places"
        elif axis.endswith("-sibling") and node.name == SUBFIELD:
            is_after = axis == "following-sibling"
            if predicates[:1] == (1.0,):
                neighbour = Nodes(subfield(f"({at} + 1)" if is_after else f"({at} - 1)"))
                is_there = f"{at} + 1 < len(head.codes)" if is_after else at
                return self._tested(neighbour.where(is_there), predicates[1:])
            indexes = f"head.places[{at} + 1:]" if is_after else f"head.places[:{at}][::-1]"
        else:
            return None
        indexes = self.filtered(indexes, kind, predicates) + "[::-1]" * axis.startswith("preced")
        # Many fields have one head, so what it settles is worked out once.
        if predicates and reads_head_alone(indexes) and not self._loops_around(indexes):
            if uses_at := re.search(r"\bat\b", _STRINGS.sub("", indexes)):
                indexes = f"[{indexes} for at in head.places]"
            function = self.name(self.define(f"f = lambda head: {indexes}"))
            indexes = f"head[{function}]{'[at]' if uses_at else ''}"
            if predicates[-1] in _ENDS:
                return Nodes(subfield(f"{indexes}[0]")).where(indexes)
        index = f"n{next(self._numbers)}"
        return Nodes(_numbered(kind, index), (f"for {index} in {indexes}",))

    def _loops_around(self, code: str) -> bool:
        """Whether the code reads the variable of a loop that it doesn't hold."""
        code = _STRINGS.sub("", code)
        return any(f"{each} in " not in code for each in re.findall(r"\bn\d+\b", code))

    def _single(self, node: Node, step: Step) -> Nodes:
        """A step that leads to one node at most."""
        axis, test, predicates = step
        if axis == "attribute":
            found = _attribute(node, test)
        elif axis == "child" and node == _RECORD and test == LEADER:
            found = Node(LEADER, "record.leader")
        elif axis == "child" and node != _RECORD and (test != "text()" or node.name == DATAFIELD):
            found = None
        elif axis in ("self", "parent", "ancestor", "ancestor-or-self"):
            line = [node, *[self.field] * (node.name == SUBFIELD), *[_RECORD] * (node != _RECORD)]
            line = line["self" not in axis :][: None if "ancestor" in axis else 1]
            named = [each for each in line if test in (each.name, "*", "node()")]
            if len(named) > 1 or not line or (node.name.startswith("@") and axis != "self"):
                raise UnsupportedError(f"{axis}::{test}")
            found = named[0] if named else None
        else:
            raise UnsupportedError(f"{axis}::{test}")
        return self._tested(Nodes(found), predicates) if found else NOTHING

    def _tested(self, nodes: Nodes, predicates: Sequence[Tree]) -> Nodes:
        for each in predicates:
            if each != 1.0:
                nodes = nodes.where(self._predicate(each, Focus(nodes.node, "1", "1")))
        return nodes


@lru_cache(512)
def _compiled(source: str) -> CodeType:
    return compile(source, "<rule>", "exec")


def _numbered(kind: str, index: str) -> Node:
    return (
        subfield(index) if kind == SUBFIELD else Node(kind, f"record.controls[{index}][1]", index)
    )


def _attribute(node: Node, name: str) -> Node | None:
    if node.name == SUBFIELD and name == "code":
        return Node("@code", f"head.codes[{node.number}]")
    if node.name == CONTROLFIELD and name == "tag":
        return Node("@tag", f"record.controls[{node.number}][0]" if node.number else "head.tag")
    if node.name == DATAFIELD and name in ("tag", "ind1", "ind2"):
        return Node(f"@{name}", f"head.{name}")
    if node == _RECORD:
        raise UnsupportedError(f"the record's @{name}")
    return None
