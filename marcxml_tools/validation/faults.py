"""Turns what an engine saw into findings, in the user's terms."""

from collections.abc import Iterable, Mapping
from operator import attrgetter
from typing import NamedTuple

from marcxml_tools.records.model import Damage
from marcxml_tools.standard.rules import Severity
from marcxml_tools.standard.selection import Selection

from . import suggestions
from .excerpt import Line
from .finding import Fault, Finding, Repair, Spot
from .outline import Outline

_SPOT = attrgetter("spot")
_REPAIRS: dict[str | None, Repair] = {"safe": "safe", "unsafe": "unsafe"}


class Observation(NamedTuple):
    """A fault as an engine reports it."""

    spot: Spot
    rule: str
    severity: Severity
    message: str
    notes: Mapping[str, str]
    """The assertion's notes, with ``value``, ``suggestion`` and ``repair`` worked out."""
    test: str | None = None


def faults(
    record: Outline,
    id: str | None,
    format: str,
    observations: Iterable[Observation],
    selection: Selection,
) -> list[Fault]:
    """In the order of the record. Faults at one spot keep the order that they came in."""
    file, place, tags = record.batch.file, record.place, record.tags()
    #: For each tag, how far it has been counted, and how many there were.
    seen: dict[str | None, tuple[int, int]] = {}
    found = []
    last: tuple[int, Line] | None = None
    for spot, rule, severity, message, notes, test in sorted(observations, key=_SPOT):
        number, subfield = spot
        tag, code, text = notes.get("tag"), notes.get("subfield"), None
        position, occurrence, shown = notes.get("position"), None, None
        if number >= 0:
            last = last if last and last[0] == number else (number, Line(record.field(number)))
            tag, field = tags[number], last[1].field
            counted, occurrence = seen.get(tag, (0, 0))
            occurrence += tags[counted : number + 1].count(tag)
            seen[tag] = number + 1, occurrence
            code, text = (
                field.subfields[subfield]
                if 0 <= subfield < len(field.subfields)
                else (code, field.text)
            )
            shown = last[1].excerpt(subfield, code, position)
        if not selection.covers(rule, tag or None, code or None):
            continue
        value = notes.get("value", text)
        # A frozen class's own constructor takes four times as long.
        finding = object.__new__(Finding)
        vars(finding).update(
            file=file,
            record=place.number,
            id=id,
            line=record.line(spot),
            offset=place.offset,
            format=format,
            tag=tag or None,
            occurrence=occurrence,
            subfield=code or None,
            position=position,
            rule=rule,
            severity=severity,
            message=message,
            value=value,
            suggestion=_suggestion(value, notes),
            repair=_REPAIRS.get(notes.get("repair")),
        )
        found.append(Fault(finding, spot, shown, test))
    return found


def damage_fault(damage: Damage, format: str | None, lang: str) -> Fault:
    return Fault(
        Finding(
            file=damage.file,
            record=damage.record,
            id=damage.id,
            line=damage.line,
            offset=damage.offset,
            format=format,
            tag=damage.tag,
            occurrence=None,
            subfield=None,
            position=None,
            rule=damage.rule,
            severity="error",
            message=damage.message.render(lang),
            value=None,
        )
    )


def _suggestion(value: str | None, notes: Mapping[str, str]) -> str | None:
    guess = notes.get("suggestion")
    if not guess and value and "choices" in notes:
        guess = suggestions.among(value, notes["choices"])
    if not guess and value and "codes" in notes:
        guess = suggestions.from_list(value, notes["codes"])
    return guess if guess and guess != value else None
