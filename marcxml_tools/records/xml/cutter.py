"""Finds the MARC records in XML, without parsing them.

The markup between records is followed tag by tag, for its namespaces and deletions. A record is
passed over in one search for its end, so a fault inside it can't affect its neighbours.
"""

import re
from collections.abc import Iterator
from dataclasses import replace

from marcxml_tools.records import not_marc
from marcxml_tools.records.characters import UTF8, codec, decode
from marcxml_tools.records.limits import GAP_BYTES, GAP_TAGS, MARKUP_BYTES, XML_DEPTH
from marcxml_tools.records.pieces import Cut, Deletion, Piece, Remark, excerpt
from marcxml_tools.records.window import OverrunError, Window, gap_error
from marcxml_tools.runtime.errors import InputError
from marcxml_tools.runtime.messages import Message

from .markup import DOCTYPE, PREFIX, SECTIONS, TAG, Context, declared_entities, has_sections

_FIELDS = (b"leader", b"controlfield", b"datafield")
_RESULTS = (b"metadata", b"recordData")
_MARC_NAMESPACE = re.compile(rb"MARC21/slim|marcxchange")
_OPENER = re.compile(rb"<!--|<!\[CDATA\[|<\?")
_RECORD_TAG = re.compile(rb"</?" + PREFIX + rb"(?:record|oai_marc)(?:\s{0,200}>|[\s/])")
_LANDMARK = re.compile(_OPENER.pattern + b"|" + _RECORD_TAG.pattern)
_RECORD_START = re.compile(b"<" + PREFIX + rb"(?:record|oai_marc)[\s/>]")
_FIRST_INSIDE = re.compile(
    rb"<!--(?:[^-]++|-(?!-))*+-->|<(/?)%s(record|oai_marc|%s)[\s/>]" % (PREFIX, b"|".join(_FIELDS))
)
_BEFORE_RECORD = re.compile(
    rb"[ \t\n]{0,99}+(?=<%srecord(?: [^<>]{0,999}+)?(?<!/)>[ \t\n]{0,99}+<%sleader>)"
    % (PREFIX, PREFIX)
)
_CLOSERS = {
    opener: re.compile(re.escape(closer) + b"|" + re.escape(opener))
    for opener, closer in SECTIONS.items()
}
_DECLARATION = re.compile(rb"""<\?xml\s(?:[^>]*?encoding\s*=\s*["']([^"'>]*))?""")
_DELETED = re.compile(rb"""status\s*=\s*["']deleted""")
_PACKED = re.compile(b"leader|oai_marc|diagnostic")
_LESS_THAN = re.compile(b"<")
_BLANK = b" \t\n\x00\x1a\xef\xbb\xbf"


def cut(window: Window, encoding: str | None) -> Iterator[Cut]:
    """Yield each record. An ``encoding`` overrules what the documents declare."""
    cutter = _Cutter(window, encoding)
    # A service's complaints are damage among records, but an error in their absence.
    held: list[Cut] = []
    for each in cutter.cuts():
        held.append(each)
        if cutter.found:
            yield from held
            held.clear()
    if not cutter.found and (cause := cutter.why_none()):
        raise InputError(cause)
    yield from held


class _Cutter:
    def __init__(self, window: Window, encoding: str | None, *, packed: bool = False) -> None:
        self.found = 0
        self._window = window
        self._encoding = encoding
        self._packed = packed
        self._document = Context(encoding)
        self._open: list[tuple[bytes, Context]] = []
        self._root = b""
        self._has_other_elements = False
        self._complaint = ""
        self._said: dict[bytes, str] = {}
        self._gap_start = self._gap_tags = 0
        self._remarked = False
        #: A result of OAI-PMH or SRU is open, and has given nothing yet.
        self._is_owed = False

    def cuts(self) -> Iterator[Cut]:
        window = self._window
        while True:
            # The usual case, quickly: a record comes next, and starts with its leader.
            while (gap := _BEFORE_RECORD.match(window.data, window.start)) and (
                tag := TAG.match(window.data, gap.end(), gap.end() + MARKUP_BYTES)
            ):
                window.start = gap.end()
                piece = self._record(tag)
                self._note_find()
                yield piece
            if (text := window.pass_gap(_LESS_THAN)).strip(_BLANK):
                yield from self._text(text, window.line - text.count(b"\n"))
            if not window.fill(MARKUP_BYTES):
                break
            self._gap_tags += 1
            if window.offset - self._gap_start > GAP_BYTES or self._gap_tags > GAP_TAGS:
                raise gap_error()
            if tag := TAG.match(window.data, window.start, window.start + MARKUP_BYTES):
                yield from self._tag(tag)
            else:
                yield from self._other_markup()
        yield from self._end_document()

    def why_none(self) -> Message | None:
        """Why there was no record, unless it is only that a collection is empty."""
        if complaint := self._complaint or self._said.get(b"message"):
            return Message("read.not-marc.service", complaint=complaint)
        if self._root == b"collection" and not self._has_other_elements:
            return None
        return not_marc.xml_without_records(self._root.decode(errors="replace"))

    @property
    def _context(self) -> Context:
        return self._open[-1][1] if self._open else self._document

    @property
    def _parent(self) -> bytes:
        return _local(self._open[-1][0]) if self._open else b""

    def _tag(self, tag: re.Match[bytes]) -> Iterator[Cut]:
        closing, name, attributes, empty = tag.groups()
        local = _local(name)
        is_record = not closing and (
            local == b"oai_marc" or (local == b"record" and self._is_marc(tag))
        )
        if is_record or (not closing and local in _FIELDS):
            piece = self._record(tag) if is_record else self._fields_without_record()
            self._note_find()
            yield piece
            return
        self._window.start = tag.end()
        if closing:
            if local in (b"diagnostic", b"error"):
                yield from self._diagnostic()
            if local in _RESULTS and self._is_owed:
                self._is_owed = False
                yield Piece(b"", self._window.line, fault=Message("read.no-record"))
            names = [each for each, _ in self._open]
            if name in names:
                del self._open[len(names) - 1 - names[::-1].index(name) :]
            return
        self._has_other_elements |= bool(self._open)
        self._root = self._root or local
        if local == b"header" and _DELETED.search(attributes):
            yield Deletion()
            self._note_find()
        if not empty:
            self._is_owed |= local in _RESULTS and self._parent == b"record"
            self._open.append((name, self._context.within(attributes)))
        if len(self._open) > XML_DEPTH:
            raise InputError(Message("read.limit.depth", depth=XML_DEPTH))

    def _diagnostic(self) -> Iterator[Cut]:
        """In the place of a record, it is a record lost."""
        words = self._said.get(b"message") or self._said.get(b"error") or self._said.get(b"uri")
        if words := ": ".join(filter(None, [words, self._said.get(b"details")])):
            self._complaint = self._complaint or words
            message, line = Message("read.xml.diagnostic", complaint=words), self._window.line
            in_record = self._packed or any(_local(name) == b"record" for name, _ in self._open)
            yield Piece(b"", line, fault=message) if in_record else Remark(message, line)
            self._is_owed = False
        self._said.clear()

    def _note_find(self) -> None:
        self.found += 1
        self._gap_start, self._gap_tags = self._window.offset, 0
        self._remarked = self._is_owed = False

    def _is_marc(self, tag: re.Match[bytes]) -> bool:
        """Tell MARC's ``record`` from an envelope's by its content, or else by its namespace."""
        data, start = self._window.data, tag.end()
        marks = _FIRST_INSIDE.finditer(data, start, tag.start() + MARKUP_BYTES)
        for mark in () if tag[4] else marks:
            if mark[2] in _FIELDS:
                return True
            if mark[2] and not mark[1] and TAG.search(data, start, mark.start()):
                return False
            if mark[2]:
                break
        prefix = tag[2].rpartition(b":")[0]
        namespaces = self._context.within(tag[3]).namespaces
        namespace = namespaces.get(b"xmlns:" + prefix if prefix else b"xmlns", b"")
        among_others = self.found > 0 and self._parent == b"collection"
        return among_others or bool(_MARC_NAMESPACE.search(namespace))

    def _record(self, tag: re.Match[bytes]) -> Piece:
        window = self._window
        line, context = window.line, self._context
        if data := tag[0] if tag[4] else self._plain_record(tag):
            window.start += len(data)
            return Piece(data, line, None, None, context)
        piece = Piece(b"", line, context=context)
        try:
            size, fault = self._record_end(len(tag[0]))
        except OverrunError:
            return window.abandon(_RECORD_START, piece)
        return piece._replace(data=window.take(size), fault=fault)

    def _plain_record(self, tag: re.Match[bytes]) -> bytes | None:
        """The usual case, quickly: the whole record is in view and is only elements and text."""
        data, end_tag = self._window.data, b"</" + tag[2] + b">"
        at = data.find(b"record", tag.end())
        while at > 0 and data[at - 1] not in b"</:":
            at = data.find(b"record", at + 6)
        if not 0 < at - tag.start() < GAP_BYTES or not data.endswith(end_tag, 0, at + 7):
            return None
        record = data[tag.start() : at + 7]
        return None if has_sections(record) else record

    def _record_end(self, at: int) -> tuple[int, Message | None]:
        """The size of the record that starts here, and its fault if it has no end tag."""
        window = self._window
        while found := window.search(_LANDMARK, at):
            at, mark = found
            if mark.startswith(b"</"):
                return at + len(mark), None
            if mark not in SECTIONS or _DECLARATION.match(window.peek(6, at)):
                if mark == b"<?":
                    self._open.clear()
                return at, Message("read.xml.unclosed-record")
            at = self._section_end(mark, at) or at + len(mark)
        self._open.clear()
        return window.rest(), Message("read.cut-off")

    def _section_end(self, opener: bytes, at: int) -> int | None:
        """Where a comment or the like ends. One that is never closed must not hide records."""
        start = at = at + len(opener)
        try:
            while found := self._window.search(_CLOSERS[opener], at, start + GAP_BYTES):
                if found[1] != opener:
                    return found[0] + len(found[1])
                if _RECORD_TAG.search(self._window.peek(found[0] - at, at)) or opener == b"<?":
                    break
                if opener == b"<!--" or at > start:
                    break
                at = found[0] + len(opener)
        except OverrunError:
            pass
        return None

    def _fields_without_record(self) -> Piece:
        piece = Piece(b"", self._window.line, fault=Message("read.xml.no-start"))
        try:
            found = self._window.search(_RECORD_TAG)
        except OverrunError:
            return self._window.abandon(_RECORD_START, piece)
        return piece._replace(data=self._window.take(found[0] if found else self._window.rest()))

    def _other_markup(self) -> Iterator[Cut]:
        window = self._window
        line = window.line
        view = (window.data, window.start, window.start + MARKUP_BYTES)
        if declaration := _DECLARATION.match(*view):
            yield from self._end_document()
            self._document = Context(self._encoding or _declared(declaration[1]))
        if doctype := DOCTYPE.match(*view):
            entities = declared_entities(decode(doctype[0], self._document.encoding))
            self._document = replace(self._document, entities=entities)
            window.start = doctype.end()
        elif (opener := _OPENER.match(*view)) and (end := self._section_end(opener[0], 0)):
            section = window.take(end)
            if opener[0] == b"<![CDATA[":
                yield from self._text(section[9:-3], line)
        elif window.data.startswith(b"<!DOCTYPE", window.start):
            raise InputError(Message("read.limit.doctype", size=MARKUP_BYTES // 1024))
        else:
            yield from self._remark(window.take(1) + window.pass_gap(_LESS_THAN), line)

    def _text(self, text: bytes, line: int) -> Iterator[Cut]:
        parent, start = self._parent, text.lstrip(_BLANK)
        if parent in (b"error", b"message", b"details", b"uri"):
            self._said[parent] = excerpt(_unescaped(text), 200)
        elif parent in (b"", b"collection") and start:
            yield from self._remark(start, line + text.count(b"\n", 0, len(text) - len(start)))
        elif start.startswith((b"&lt;", b"<")) and _PACKED.search(text) and not self._packed:
            # SRU may pack each record as a string.
            packed = text if start.startswith(b"<") else _unescaped(text)
            encoding = self._context.encoding or UTF8
            inner = _Cutter(Window([packed], line), encoding, packed=True)
            yield from inner.cuts()
            self._complaint = self._complaint or inner._complaint
            self._is_owed &= not inner._complaint
            if inner.found:
                self._note_find()

    def _remark(self, stray: bytes, line: int) -> Iterator[Remark]:
        if not self._remarked:
            yield Remark(Message("read.stray", text=excerpt(stray)), line)
        self._remarked = True

    def _end_document(self) -> Iterator[Remark]:
        if self._open:
            name = self._open[0][0].decode(errors="replace")
            yield Remark(Message("read.xml.unclosed-document", name=name), self._window.line)
        self._open.clear()


def _local(name: bytes) -> bytes:
    return name.rpartition(b":")[2]


def _declared(name: bytes | None) -> str | None:
    """The declared encoding. Bytes in which the declaration can be read are not UTF-16."""
    text = (name or b"").decode("ascii", "replace")
    if not text or re.match("(?i)utf-?(16|32)|ucs|unicode", text):
        return None
    if found := codec(text):
        return found
    raise InputError(Message("read.text.unknown-encoding", name=text))


def _unescaped(text: bytes) -> bytes:
    for name, character in (b"lt", b"<"), (b"gt", b">"), (b"quot", b'"'), (b"apos", b"'"):
        text = text.replace(b"&%s;" % name, character)
    return text.replace(b"&#34;", b'"').replace(b"&#13;", b"").replace(b"&amp;", b"&")
