"""Writes a field as cataloguers do, and finds its fault in that line."""

from functools import lru_cache
from itertools import accumulate

from lxml import etree

from marcxml_tools.records.fields import Field
from marcxml_tools.records.marcxml import DATAFIELD, LEADER

from .finding import Excerpt

#: Characters to keep on each side of a fault, and of the fault itself.
_REACH = 60
_WIDTH = 120


def field_of(element: etree._Element) -> Field:
    """Any child of a record. All that is not a data field has a text."""
    tag = "LDR" if element.tag == LEADER else element.get("tag")
    if element.tag != DATAFIELD:
        return Field(tag, "".join(map(str, element.itertext())), is_leader=element.tag == LEADER)
    subfields = tuple([(each.get("code"), each.text or "") for each in element])
    return Field(tag, None, element.get("ind1"), element.get("ind2"), subfields)


@lru_cache(256)
def positions(written: str) -> slice:
    """From ``06`` or ``35-37``."""
    first, _, last = written.partition("-")
    return slice(int(first), int(last or first) + 1)


class Line:
    """``245 10 $aTitle``"""

    def __init__(self, field: Field) -> None:
        self.field = field
        coded = field.text if field.text is not None else (field.ind1 or "?") + (field.ind2 or "?")
        # A blank is shown as #, unless a real # could be taken for one.
        head = f"{field.tag or ''} {coded if '#' in coded else coded.replace(' ', '#')}"
        parts = [f"${code or ''}{text}" for code, text in field.subfields]
        self.text = head if field.text is not None else f"{head} {''.join(parts)}"
        #: Where each subfield starts, and where the last ends.
        self.starts = list(accumulate(map(len, parts), initial=len(head) + 1))

    def span(self, subfield: int, code: str | None, position: str | None) -> tuple[int, int]:
        """``subfield`` is the number of the one at fault or -1; failing that, ``code`` finds it."""
        field, start = self.field, len(self.field.tag or "") + 1
        if field.text is not None:
            return _within(start, len(self.text), position)
        if position in ("ind1", "ind2"):
            between = start + len(field.ind1 or "?")
            return (start, between) if position == "ind1" else (between, self.starts[0] - 1)
        if subfield < 0 and code:
            subfield = next((n for n, (each, _) in enumerate(field.subfields) if each == code), -1)
        if subfield < 0:
            return 0, start - 1
        start, end = self.starts[subfield : subfield + 2]
        return _within(start + 2, end, position) if position else (start, end)

    def excerpt(self, subfield: int, code: str | None, position: str | None) -> Excerpt:
        start, end = self.span(subfield, code, position)
        text = self.text
        reach = min(start, len(text))
        before = (
            text[:start] if reach <= _REACH else f"{text[:7]}…{text[reach + 8 - _REACH : reach]}"
        )
        fault, after = text[start:end], text[end : end + _REACH + 1]
        if len(fault) > _WIDTH:
            fault = f"{fault[: _WIDTH // 2]}…{fault[1 - _WIDTH // 2 :]}"
        return Excerpt(before, fault, after if len(after) <= _REACH else f"{after[: _REACH - 1]}…")


def _within(start: int, end: int, position: str | None) -> tuple[int, int]:
    if position and position.partition("-")[0].isdecimal():
        part = positions(position)
        return start + part.start, min(end, start + part.stop)
    return start, end
