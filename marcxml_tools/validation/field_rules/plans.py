"""Which rules may apply to a field, as far as its tag, indicators and subfield codes tell."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import count
from typing import NamedTuple

from marcxml_tools.records.fields import Field
from marcxml_tools.standard.rule_contexts import tagged
from marcxml_tools.validation.schematron.schema import Assertion, Rule, Schema

from .compiled import WRITING, Compiled
from .expressions import CONTROLFIELD, DATAFIELD, LEADER, SUBFIELD
from .inputs import Head, Record
from .syntax import UnsupportedError

#: A subfield's number or -1, an assertion that fails there, and the values of its ``selects``.
FieldFailure = tuple[int, Assertion, tuple[str, ...]]

#: ``None`` stands for a rule that needs the control fields, and was not given them.
Failures = Sequence[FieldFailure | None]


class FieldRules:
    """Rules whose context is the leader, a field or a subfield."""

    def __init__(self, schema: Schema, rules: Iterable[Rule]) -> None:
        #: By element and tag. The tag is ``None`` for a rule that names none.
        self._by_tag: dict[tuple[str, str | None], list[Compiled]] = defaultdict(list)
        self._by_link: dict[str, list[Compiled]] = defaultdict(list)
        for rule in rules:
            if found := tagged(rule.context):
                compiled = Compiled(schema, rule, found.element, found.rest)
                for tag in found.tags:
                    self._by_tag[found.element, tag].append(compiled)
                    if found.linked and "880" not in found.tags:
                        self._by_link[tag].append(compiled)
                continue
            path = f"{DATAFIELD}/" * rule.context.startswith(SUBFIELD) + rule.context
            if not (
                element := next(filter(path.startswith, (LEADER, CONTROLFIELD, DATAFIELD)), "")
            ):
                raise UnsupportedError(rule.context)
            compiled = Compiled(schema, rule, element, path.removeprefix(element))
            self._by_tag[element, None].append(compiled)

    def of(self, field: Field) -> list[Compiled]:
        element = LEADER if field.is_leader else DATAFIELD if field.text is None else CONTROLFIELD
        rules = self._by_tag.get((element, None), []) + self._by_tag.get((element, field.tag), [])
        if field.tag == "880":
            link = next((text for code, text in field.subfields if code == "6"), "")
            rules += self._by_link.get(link[:3], [])
        return rules


class Plan(NamedTuple):
    """What to run on the fields that have one head, and at which of their subfields."""

    head: Head
    tasks: Sequence[tuple[Callable[..., None], Sequence[int]]]

    def check(self, fields: Sequence[Sequence[str]], record: Record) -> Mapping[int, Failures]:
        """Each field is its subfields' texts, or its one text. Gives the faulty ones by number."""
        head, tasks = self
        rows = [*zip(count(), fields, map("".join, fields))]
        failed: dict[int, list[FieldFailure | None]] = defaultdict(list)
        for run, places in tasks:
            run(head, rows, record, places, failed)
        return failed


def plan(field: Field, rules: Iterable[FieldRules]) -> Plan | None:
    """Of the field's text, only that of an 880's $6 matters. ``None`` if no rule can apply."""
    head = Head(field)
    compiled = (rule for each in rules for rule in each.of(field))
    with WRITING:
        tasks = [(each.run, places) for each in compiled if (places := each.places(head))]
    return Plan(head, tasks) if tasks else None
