"""Records cut into fields by their bytes. Parsing is dear, and most fields never need it."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from operator import itemgetter
from sys import maxsize

from marcxml_tools.records.fields import Field
from marcxml_tools.records.model import Batch
from marcxml_tools.validation.finding import Spot
from marcxml_tools.validation.outline import Outline, format_of
from marcxml_tools.validation.schematron.schema import Assertion

AMPERSAND = ord("&")
RECORD_END = b"</record>"
DATA_END = b"</datafield>"
CONTROL_END = b"</controlfield>"

# The leader's text is printable ASCII, less what could be or end markup.
_START = re.compile(
    rb"([ \t\r\n]*<record(?:\s[^<>]*)?(?<!/)>[ \t\r\n]*<leader>)([ -%'-;=?-~]*)</leader>"
)
_NUMBER = re.compile(rb"#x([0-9a-fA-F]+)|#0*([0-9]+)")
_ENTITIES = {b"lt": b"<", b"gt": b">", b"quot": b'"', b"apos": b"'", b"amp": b"&"}
_SUBFIELD_TEXT = re.compile(rb'<subfield code="[^"]*"(?:/>|>([^<]*))')
_CODE = itemgetter(0)
_TYPE = re.compile(rb"""\stype\s*=\s*["'](\w+)""")


@dataclass(slots=True, eq=False)
class Shape:
    """A field with x for its text, and what the patterns make of it."""

    field: Field
    tag: str = ""
    """Empty if the field is not written plainly enough to be known by its bytes."""
    layout: bytes = b""
    """How a data field's start tag is written, apart from its values. Empty for the others."""
    is_odd: bool = True
    """It has no tag, has flaws or watchers, or is linked."""
    flaws: tuple[tuple[int, Assertion, tuple[str, ...]], ...] = ()
    """What the shape patterns find in it: a subfield's number or -1, the assertion, its values."""
    watchers: tuple[str, ...] = ()
    """The ``x:watches`` of the patterns that have to see its characters."""
    linked: bool = False
    single: str | None = None
    """The first of the tags of which a record may have only one, if its own is among them."""
    checked: bool = False
    """A pattern of single fields reads its text."""
    digits_alike: bool = False
    """None of those patterns tells one digit from another."""
    reads_codes: bool = False
    """One of them also reads some positions of a control field."""
    compared: tuple[str, ...] = ()
    """Its tag, and the one that an 880 stands for, where a comparison reads them."""
    head: str = ""
    """Its tag and indicators."""
    written: bytes = b""
    """Its bytes, ended by a null."""


class CutRecord(Outline):
    """The bytes of a record's children. Until it has ``shapes``, it answers as any outline does.

    The leader's bytes include the record's start tag, and a data field's lack its end tag.
    """

    #: A field, a subfield's number and place in it, and the lines since the record's start.
    _counted = (maxsize, 0, 0, 0)

    def __init__(self, batch: Batch, index: int, text: bytes, start: re.Match[bytes]) -> None:
        super().__init__(batch, index)
        self.text = text
        self.leader = start[2].decode()
        first, *data = text.split(DATA_END)
        *controls, first = first[start.end() :].split(CONTROL_END)
        #: The leader has x for its text, so that records share its shape.
        self.fields = [start[1] + b"x</leader>", *[e + CONTROL_END for e in controls], first, *data]
        self.first_data = len(controls) + 1
        self.tail = self.fields.pop()
        self.shapes: Sequence[Shape] = ()
        self._start = start[0]

    def text_of(self, number: int) -> str:
        """Of the leader or a control field."""
        if not number:
            return self.leader
        return unescaped(self.fields[number].partition(b">")[2][: -len(CONTROL_END)]).decode()

    def part(self, numbers: Sequence[int]) -> bytes:
        """The record with only its leader and these fields, whose numbers rise from 1."""
        fields, data = self.fields, self.first_data
        shown = [fields[each] if each < data else fields[each] + DATA_END for each in numbers]
        return b"".join([self._start, *shown, RECORD_END])

    def xml(self) -> bytes:
        return self.text.strip() if self.shapes else super().xml()

    def format(self) -> str:
        label = _TYPE.search(self._start)
        return format_of(self.leader, label[1].decode() if label else None)

    def id(self) -> str | None:
        if not self.shapes:
            return super().id()
        return self.text_of(number) if (number := self.first_control("001")) else None

    def first_control(self, tag: str) -> int:
        """The number of the first control field with this tag, or 0."""
        for number in range(1, self.first_data):
            if self.shapes[number].tag == tag:
                return number
        return 0

    def tags(self) -> Sequence[str | None]:
        return [each.tag for each in self.shapes] or super().tags()

    def field(self, number: int) -> Field:
        if not self.shapes:
            return super().field(number)
        tag, text, first, second, subfields, _ = self.shapes[number].field
        if text is not None:
            return Field(tag, self.text_of(number))
        texts = _SUBFIELD_TEXT.findall(self.fields[number])
        if AMPERSAND in self.fields[number]:
            texts = [*map(unescaped, texts)]
        own = zip(map(_CODE, subfields), map(bytes.decode, texts), strict=True)
        return Field(tag, None, first, second, tuple(own))

    def line(self, spot: Spot) -> int | None:
        if not self.shapes:
            return super().line(spot)
        if spot.field < 0 or self.place.line is None:
            return self.place.line
        # Faults come in order, so the count goes on from the last.
        if spot < self._counted[:2]:
            self._counted = 0, -1, self.fields[0].index(b"<"), 0
        number, subfield, at, lines = self._counted
        if number < spot.field:
            lines += b"".join(self.fields[number : spot.field]).count(b"\n", at)
            subfield, at = -1, 0
        field, counted = self.fields[spot.field], at
        if subfield < 0:
            at = field.find(b"<" if spot.field else b"<leader")
        for _ in range(subfield, spot.subfield):
            at = field.find(b"<subfield", at + 1)
        lines += field.count(b"\n", counted, at)
        self._counted = *spot, at, lines
        return self.batch.line_at(self.index, lines)


def outlines(batch: Batch) -> list[Outline]:
    """The batch's records, cut where they are written plainly enough."""
    if batch.pieces is None:
        return [Outline(batch, index) for index in range(len(batch.records))]
    return [_outline(batch, index, text) for index, text in enumerate(batch.pieces)]


def _outline(batch: Batch, index: int, text: bytes) -> Outline:
    if start := _START.match(text):
        cut = CutRecord(batch, index, text, start)
        if cut.tail.strip(b" \t\r\n") == RECORD_END:
            return cut
    return Outline(batch, index)


def unescaped(xml: bytes) -> bytes:
    """The XML must be well-formed."""
    if AMPERSAND not in xml:
        return xml
    first, *others = xml.split(b"&")
    for number, each in enumerate(others):
        name, _, rest = each.partition(b";")
        others[number] = (_ENTITIES.get(name) or _character(name)) + rest
    return b"".join([first, *others])


def _character(name: bytes) -> bytes:
    if not (found := _NUMBER.fullmatch(name)):
        return b"&%s;" % name
    hexadecimal, decimal = found.groups()
    return chr(int(decimal or hexadecimal, 10 if decimal else 16)).encode()
