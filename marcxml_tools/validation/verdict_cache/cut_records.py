"""Records cut into fields by their bytes. Parsing is dear, and most fields never need it."""

import dataclasses
import re
from collections.abc import Collection, Sequence
from functools import cached_property
from itertools import accumulate
from operator import attrgetter, itemgetter

from marcxml_tools.records.fields import Field
from marcxml_tools.records.model import Batch
from marcxml_tools.validation.field_rules import Failures, FieldFailure, Plan
from marcxml_tools.validation.finding import Spot
from marcxml_tools.validation.outline import Outline, format_of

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
_TEXTS = re.compile(r'<(?:subfield code|controlfield tag)="[^"]*"(?:/>|>([^<]*))').findall
_NEEDLESS_ESCAPE = re.compile(b"&(?!amp;|lt;)")
_LINE_FEEDS = attrgetter("line_feeds")
_CODE = itemgetter(0)
_TYPE = re.compile(rb"""\stype\s*=\s*["'](\w+)""")


@dataclasses.dataclass(slots=True, eq=False)
class Shape:
    """A field with x for its text, and what the patterns make of it."""

    field: Field
    tag: str = ""
    """Empty if the field is not written plainly enough to be known by its bytes."""
    layout: bytes = b""
    """How a data field's start tag is written, apart from its values. Empty for the others."""
    is_odd: bool = True
    """It has no tag, has flaws or failures, or is linked or long."""
    flaws: Sequence[FieldFailure] = ()
    """What the shape patterns find in it."""
    failures: Failures = ()
    """In a copy for one field: what ``plan`` finds in its text."""
    linked: bool = False
    is_long: bool = False
    """It has so many subfields that it gets no ``plan``, and is checked in slices."""
    lines: Sequence[int] = ()
    """The line feeds before its start tag, and before each subfield's."""
    line_feeds: int = 0
    has_other_text: bool = False
    """Some of its text is neither x nor a plain link, and may have any character."""
    single: str | None = None
    """The first of the tags of which a record may have only one, if its own is among them."""
    plan: Plan | None = None
    """The rules on single fields that may apply to it."""
    compared: tuple[str, ...] = ()
    """Its tag, and the one that an 880 stands for, where a comparison reads them."""
    head: str = ""
    """Its tag and indicators."""
    name: str = ""
    """No other shape has it."""
    row: list[str] = dataclasses.field(default_factory=list)
    """Filled with its tokens for the comparisons, if its text has no part in them."""

    def failing(self, failures: Failures) -> "Shape":
        copy = Shape(*_SLOTS(self))
        copy.is_odd, copy.failures = True, failures
        return copy


_SLOTS = attrgetter(*Shape.__slots__)


class CutRecord(Outline):
    """The bytes of a record's children. Until it has ``shapes``, it answers as any outline does.

    The leader's bytes include the record's start tag, and a data field's lack its end tag.
    """

    #: The line feeds before each field.
    _lines: Sequence[int] = ()

    def __init__(self, batch: Batch, index: int, text: bytes, start: re.Match[bytes]) -> None:
        super().__init__(batch, index)
        self.text = text
        self.leader = start[2].decode()
        # From the right is quicker.
        first, *data = text.rsplit(DATA_END)
        *controls, first = first[start.end() :].split(CONTROL_END)
        #: The leader has x for its text, so that records share its shape.
        self.fields = [start[1] + b"x</leader>", *[e + CONTROL_END for e in controls], first, *data]
        self.first_data = len(controls) + 1
        self.tail = self.fields.pop()
        self.shapes: Sequence[Shape] = ()
        #: The ``layout`` of each data field.
        self.layouts: Collection[bytes] = ()
        #: Whether a character is escaped that need not be.
        self.is_escaped = AMPERSAND in text and bool(_NEEDLESS_ESCAPE.search(text))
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
        for number in range(1, self.first_data):
            if self.shapes[number].tag == "001":
                return self.text_of(number)
        return None

    @cached_property
    def controls(self) -> list[tuple[str, str]]:
        """The tag and text of the first control field with each tag."""
        firsts: dict[str, str] = {}
        for number in range(1, self.first_data):
            firsts.setdefault(self.shapes[number].tag, self.text_of(number))
        return [*firsts.items()]

    def tags(self) -> Sequence[str | None]:
        return [each.tag for each in self.shapes] or super().tags()

    def field(self, number: int) -> Field:
        if not self.shapes:
            return super().field(number)
        tag, text, first, second, subfields, _ = self.shapes[number].field
        if text is not None:
            return Field(tag, self.text_of(number))
        own = zip(map(_CODE, subfields), texts_in(self.fields[number]), strict=False)
        return Field(tag, None, first, second, (*own,))

    def line(self, spot: Spot) -> int | None:
        if not self.shapes:
            return super().line(spot)
        if spot.field < 0 or self.place.line is None:
            return self.place.line
        if not self._lines:
            self._lines = [*accumulate(map(_LINE_FEEDS, self.shapes), initial=0)]
        within = self.shapes[spot.field].lines[spot.subfield + 1]
        return self.batch.line_at(self.index, self._lines[spot.field] + within)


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


def texts_in(fields: bytes) -> list[str]:
    """Those of the subfields and control fields in some regular fields."""
    texts: list[str] = _TEXTS(fields.decode())
    if AMPERSAND in fields:
        return [unescaped(each.encode()).decode() if "&" in each else each for each in texts]
    return texts


def texts_of(fields: Sequence[bytes]) -> list[Sequence[str]]:
    """``texts_in`` for each of some fields with one shape."""
    texts = texts_in(b"".join(fields))
    if len(fields) == 1 or not texts:
        return [texts] * len(fields)
    return [*zip(*[iter(texts)] * (len(texts) // len(fields)), strict=False)]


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
