"""One rule as Python functions. Each is written when it is first called, as most never are."""

import threading
from collections.abc import Callable, Iterable, Sequence
from functools import cached_property
from typing import Any

from marcxml_tools.validation.schematron.course import Course, Let, Unless, course
from marcxml_tools.validation.schematron.schema import Rule, Schema

from .expressions import SUBFIELD, Focus, Translator, reads_head_alone
from .inputs import Head, UndecidedError
from .syntax import Path, Step, UnsupportedError, is_positional, parse
from .values import as_boolean, as_string

#: Threads may share a rule, but only one at a time may write its code.
WRITING = threading.Lock()

_RUN = """
def f(head, fields, record, places, failed):
    at = -1
    for key, texts, text in fields:
        try:
            if {on_field}:
                {for_each_place}:
                    if {on_place}:
                        {check}
        except Undecided:
            failed[key].append(None)
"""
_GIVEN = ("head", "texts", "text", "record", "at", "failed", "key")


class Compiled:
    """``rest`` is the rule's context, less the name of the field's element and its tags.

    Whoever reads ``places`` or ``run`` holds ``WRITING``.
    """

    def __init__(self, schema: Schema, rule: Rule, element: str, rest: str) -> None:
        self._schema, self._rule, self._element, self._rest = schema, rule, element, rest

    @cached_property
    def places(self) -> Callable[[Head], Sequence[int]]:
        """The numbers of the subfields that a head allows to be the context, or -1 for itself."""
        return self._write.define(f"f = lambda head: {self._context[0]}")

    @cached_property
    def run(self) -> Callable[..., None]:
        """Checks those places in some fields with one head."""
        _, on_field, on_place = self._context
        source = _RUN.format(
            on_field=on_field or True,
            for_each_place="for at in places" if self._steps[1:] else "if True",
            on_place=on_place or True,
            check=self._call(course(self._rule), _GIVEN),
        )
        self._write.names["Undecided"] = UndecidedError
        return self._write.define(source)

    @cached_property
    def _steps(self) -> Sequence[Step]:
        path = parse(f"self::*{self._rest}")
        if not isinstance(path, Path) or [e.test for e in path.steps[1:]] not in ([], [SUBFIELD]):
            raise UnsupportedError(self._rule.context)
        return path.steps

    @cached_property
    def _write(self) -> Translator:
        return Translator(
            self._schema, self._rule, self._element, on_subfields=len(self._steps) > 1
        )

    @cached_property
    def _context(self) -> tuple[str, str, str]:
        """The code for ``places``, for the other tests on the field, and for those on a place."""
        write = self._write
        field, *below = self._steps
        early, late = _by_need(as_boolean(write(e, Focus(write.field))) for e in field.predicates)
        places, late_each = "(-1,)", ""
        for _, _, tests in below:
            end = max((n for n, each in enumerate(tests, 1) if is_positional(each)), default=0)
            if not reads_head_alone(places := write.filtered("head.places", SUBFIELD, tests[:end])):
                raise UnsupportedError("a context whose position depends on text")
            early_each, late_each = _by_need(as_boolean(write(each)) for each in tests[end:])
            places = f"[at for at in {places} if {early_each}]" if early_each else places
        return f"{places} if {early} else ()" if early else places, late, late_each

    def _call(self, steps: Course, given: Sequence[str]) -> str:
        """The code that takes some steps, where the variables ``given`` have their values."""

        def first(*arguments: object) -> Any:
            with WRITING:
                function = self._write.names[name] = self._write.define(self._source(steps, given))
            return function(*arguments)

        name = self._write.name(first)
        return f"{name}({', '.join(given)})"

    def _source(self, steps: Course, given: Sequence[str]) -> str:
        write = self._write
        lines = [f"def f({', '.join(given)}):", "pass"]
        for step in steps():
            if isinstance(step, Unless):
                test = as_boolean(write(parse(step.test)))
                lines.append(f"if not {test}: {self._call(step.steps, given)}")
            elif not isinstance(step, Let):
                values = "".join(f"{as_string(write(parse(e))).code}, " for e in step.selects)
                lines.append(f"failed[key].append((at, {write.name(step)}, ({values})))")
            elif local := write.local(step.name):
                lines.append(" = ".join(local))
                given = [*given, local[0]]
        return "\n ".join(lines)


def _by_need(tests: Iterable[str]) -> tuple[str, str]:
    """The tests that read only a field's head, and the others."""
    early: list[str] = []
    late: list[str] = []
    for each in tests:
        (early if reads_head_alone(each) else late).append(each)
    return " and ".join(early), " and ".join(late)
