"""Parses XPath 1.0, less unions, absolute paths, ``//`` and filtered variables."""

import re
from functools import lru_cache
from typing import NamedTuple, TypeAlias


class Variable(NamedTuple):
    name: str


class Call(NamedTuple):
    """A function or an operator. ``and`` and ``or`` take any number of arguments."""

    name: str
    arguments: "tuple[Tree, ...]"


class Step(NamedTuple):
    axis: str
    test: str
    predicates: "tuple[Tree, ...]" = ()


class Path(NamedTuple):
    steps: tuple[Step, ...]


Tree: TypeAlias = str | float | Variable | Call | Path

_NAME = r"[^\W\d][\w.-]*"
_TOKEN = re.compile(
    rf"""'[^']*'|"[^"]*"|[$@]?{_NAME}(?:::|(?::{_NAME})?)|\d+\.?\d*|\.\d+|\.\.|[<>!]=|\S"""
)
_LEVELS = (("or",), ("and",), ("=", "!="), ("<", "<=", ">", ">="), ("+", "-"), ("*", "div", "mod"))
_PRECEDENCE = {operator: level for level, each in enumerate(_LEVELS) for operator in each}
_ABBREVIATED = {".": Step("self", "node()"), "..": Step("parent", "node()")}


class UnsupportedError(ValueError):
    """XPath that a pattern with ``x:reads="field"`` may not use."""


@lru_cache(1024)
def parse(xpath: str) -> Tree:
    """The tokens still to be read are kept last to first, on top of an empty one."""
    tokens = ["", *reversed(_TOKEN.findall(xpath))]
    tree = _expression(tokens)
    _expect(tokens, "")
    return tree


def _expect(tokens: list[str], wanted: str) -> None:
    if (found := tokens.pop()) != wanted:
        raise UnsupportedError(found or "its end")


def _expression(tokens: list[str], least: int = 0) -> Tree:
    left = _operand(tokens)
    while (level := _PRECEDENCE.get(tokens[-1], -1)) >= least:
        operator = tokens.pop()
        operands = [left, _expression(tokens, level + 1)]
        while tokens[-1] == operator and operator in ("or", "and"):
            tokens.pop()
            operands.append(_expression(tokens, level + 1))
        left = Call(operator, tuple(operands))
    return left


def _operand(tokens: list[str]) -> Tree:
    token = tokens[-1]
    if not token:
        raise UnsupportedError("its end")
    if token[0] in "'\"":
        return tokens.pop()[1:-1]
    if token[0] == "$":
        return Variable(tokens.pop()[1:])
    if token.lstrip(".")[:1].isdecimal():
        return float(tokens.pop())
    if token == "-":
        tokens.pop()
        return Call("-", (0.0, _operand(tokens)))
    if token == "(":
        return _arguments(tokens)[0]
    if tokens[-2] == "(" and token not in ("text", "node", "current"):
        return Call(tokens.pop(), _arguments(tokens))
    steps = [_step(tokens)]
    while tokens[-1] == "/":
        tokens.pop()
        steps.append(_step(tokens))
    return Path(tuple(steps))


def _arguments(tokens: list[str]) -> tuple[Tree, ...]:
    arguments = []
    while tokens[-1] in ("(", ",") and tokens.pop() and tokens[-1] != ")":
        arguments.append(_expression(tokens))
    _expect(tokens, ")")
    return tuple(arguments)


def _step(tokens: list[str]) -> Step:
    axis, test = "child", tokens.pop()
    if test in _ABBREVIATED:
        return _ABBREVIATED[test]
    if test.endswith("::"):
        axis, test = test[:-2], tokens.pop()
    elif test.startswith("@"):
        axis, test = "attribute", test[1:]
    if test != "*" and not test[:1].isalpha():
        raise UnsupportedError(test or "its end")
    if tokens[-1] == "(" and not _arguments(tokens):
        test += "()"
    predicates = []
    while tokens[-1] == "[":
        tokens.pop()
        predicates.append(_expression(tokens))
        _expect(tokens, "]")
    return Step(axis, test, tuple(predicates))


def is_positional(predicate: Tree) -> bool:
    if isinstance(predicate, Call):
        inner = (each for each in predicate.arguments if isinstance(each, Call))
        return predicate.name in ("position", "last") or any(map(is_positional, inner))
    return isinstance(predicate, float)
