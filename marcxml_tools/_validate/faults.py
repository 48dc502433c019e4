"""Turns what an engine saw into findings, in the user's terms."""

from collections.abc import Iterable, Mapping
from operator import attrgetter
from typing import NamedTuple

from lxml import etree

from .._definitions.rules import Severity
from .._marc import CONTROLFIELD, LEADER, SUBFIELD
from .._read.model import Damage
from . import suggestions
from .excerpt import excerpt
from .finding import Fault, Finding, Spot
from .outline import Outline

_SPOT = attrgetter("spot")


class Observation(NamedTuple):
    """A fault as an engine reports it."""

    spot: Spot
    element: etree._Element
    """The node at ``spot``, in a document that has at least its field whole."""
    rule: str
    severity: Severity
    message: str
    notes: Mapping[str, str]
    """The assertion's notes, with ``value`` and ``suggestion`` worked out."""
    test: str | None = None


def faults(
    record: Outline, id: str | None, format: str, observations: Iterable[Observation]
) -> list[Fault]:
    """In the order of the record. Faults at one spot keep the order that they came in."""
    file, place, tags = record.batch.file, record.batch.places[record.index], record.tags()
    #: For each tag, how far it has been counted, and how many there were.
    seen: dict[str | None, tuple[int, int]] = {}
    found = []
    for spot, element, rule, severity, message, notes, test in sorted(observations, key=_SPOT):
        field, subfield = spot
        code = element.get("code") if subfield >= 0 else notes.get("subfield")
        value, position = notes.get("value"), notes.get("position")
        if value is None and element.tag in (SUBFIELD, CONTROLFIELD, LEADER):
            value = element.text or ""
        tag, occurrence, shown = notes.get("tag"), None, None
        if field >= 0:
            tag = tags[field]
            counted, occurrence = seen.get(tag, (0, 0))
            occurrence += tags[counted : field + 1].count(tag)
            seen[tag] = field + 1, occurrence
            if (whole := element.getparent() if subfield >= 0 else element) is not None:
                shown = excerpt(whole, subfield, code, position)
        finding = Finding(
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
