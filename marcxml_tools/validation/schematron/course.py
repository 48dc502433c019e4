"""The order in which a rule's variables and tests are worked out, so that few of them are.

A variable waits until an alternative needs it. Neighbouring assertions that begin with the same
alternatives test them once.
"""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import partial
from itertools import groupby
from typing import NamedTuple

from marcxml_tools.standard.rule_contexts import split

from .schema import Assertion, Rule

_VARIABLE = re.compile(r"\$([A-Za-z][\w-]*)")


class Let(NamedTuple):
    name: str


class Unless(NamedTuple):
    """If the test is false, these steps are taken."""

    test: str
    steps: "Course"


#: Gives some steps, in order. An assertion among them has failed.
Course = Callable[[], Iterator[Let | Unless | Assertion]]

#: An assertion, and those of its alternatives that are still to be tested.
_Pending = tuple[Assertion, Sequence[str]]


def course(rule: Rule) -> Course:
    variables = rule.variables

    def steps(pending: Sequence[_Pending], outer: set[str]) -> Iterator[Let | Unless | Assertion]:
        bound = set(outer)
        for first, alike in groupby(pending, key=lambda each: each[1][:1]):
            if first:
                yield from map(Let, needed(variables, first, bound))
                rest = [(each, tests[1:]) for each, tests in alike]
                yield Unless(first[0], partial(steps, rest, set(bound)))
                continue
            for assertion, _ in alike:
                yield from map(Let, needed(variables, assertion.selects, bound))
                yield assertion

    return lambda: steps([(e, _alternatives(e.test, variables)) for e in rule.assertions], set())


def needed(variables: Mapping[str, str], expressions: Iterable[str], bound: set[str]) -> list[str]:
    """The variables that the expressions need, each after those that it does, less the ``bound``.

    They are added to ``bound``.
    """
    names: list[str] = []
    for name in _VARIABLE.findall(" ".join(expressions)) if variables else ():
        if name in variables and name not in bound:
            bound.add(name)
            names += [*needed(variables, [variables[name]], bound), name]
    return names


def _alternatives(test: str, variables: Mapping[str, str]) -> list[str]:
    """The test, cut before each ``or`` that brings in another variable."""
    parts: list[str] = []
    seen: set[str] = set()
    for term in split(test, " or ") if variables else [test]:
        new = variables.keys() & set(_VARIABLE.findall(term)) - seen
        seen |= new
        if new or not parts:
            parts.append(term)
        else:
            parts[-1] += f" or {term}"
    return parts
