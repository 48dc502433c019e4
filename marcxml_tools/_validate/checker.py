"""Runs compiled rules on lxml, and hands back each assertion that fails."""

import threading
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from lxml import etree

from .._schematron.compiler import ENTRY, compile_rules, instruction
from .._schematron.schema import Assertion, Pattern, Schema
from .._schematron.vocabulary import NOTES


class Failure(NamedTuple):
    element: etree._Element
    assertion: Assertion
    values: Mapping[str, str]
    """The value of each of the assertion's ``selects``."""


class Checker:
    """Some patterns of a schema, compiled when first used. Threads may share one."""

    def __init__(self, schema: Schema, patterns: Sequence[Pattern]) -> None:
        self.patterns = patterns
        self._assertions: dict[float, Assertion] = {}
        self._thread = threading.local()
        self._schema = schema
        self._stylesheet: etree.XSLT | None = None

    def __call__(self, collection: etree._Element) -> list[Failure]:
        self._stylesheet = self._stylesheet or self._compile()
        failures: list[Failure] = []
        self._thread.failures = failures
        try:
            self._stylesheet(collection)
        finally:
            del self._thread.failures
        return failures

    def _compile(self) -> etree.XSLT:
        rules = [rule for pattern in self.patterns for rule in pattern.rules]
        root = compile_rules(self._schema, rules, self._on_failure, {"x": NOTES})
        instruction(instruction(root, "template", match="/"), "call-template", name=ENTRY)
        return etree.XSLT(
            root,
            extensions={(NOTES, "failed"): self._failed},
            access_control=etree.XSLTAccessControl.DENY_ALL,  # type: ignore[attr-defined]
        )

    def _on_failure(self, parent: etree._Element, assertion: Assertion) -> None:
        values = "".join(f", string({select})" for select in assertion.selects)
        instruction(parent, "if", test=f"x:failed({assertion.number}, .{values})")
        self._assertions[assertion.number] = assertion

    def _failed(self, _: Any, number: float, nodes: list[etree._Element], *values: str) -> bool:
        assertion = self._assertions[number]
        named = dict(zip(assertion.selects, map(str, values), strict=True))
        self._thread.failures.append(Failure(nodes[0], assertion, named))
        return False
