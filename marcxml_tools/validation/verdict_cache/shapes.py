"""Finds the shapes of fields from their bytes, and has the schema judge each new one."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import chain, compress, filterfalse, product, repeat
from operator import contains
from typing import Any

from marcxml_tools.records.fields import Field
from marcxml_tools.validation.excerpt import field_of
from marcxml_tools.validation.schematron.checker import Checker, Failure, collection

from .cut_records import DATA_END, RECORD_END, CutRecord, Shape, unescaped
from .reads import Reads
from .room import Memo

_PLAIN = rb"[^\x00-\x1f<>&\x7f]*+"
_MARK = rb"&(?:amp|lt|gt|quot|apos);|>(?<!\]\]>)"
# The text of an element, unless it is blank, has a control character, or is that of a $6.
_TEXT = re.compile(rb'">(?<!code="6">) *+(?!<)%s(?:</|(?:(?:%s)%s)++</)' % (_PLAIN, _MARK, _PLAIN))
_OTHER_TEXT = re.compile(rb"(?<!>x)</(?:sub|control)field>|/>")
_IS_BYTES = bytes.__instancecheck__
_VALUE = re.compile(rb'"[^"]*"')
_S = rb"[ \t\r\n]"
#: One field, or the start of a record with its leader, and nothing else.
_REGULAR = re.compile(
    rb'%s*<datafield(?:%s+(?:tag|ind1|ind2)="[^"<&]*"){3}>' % (_S, _S)
    + rb'(?:%s*<subfield code="[^"<]*"(?:/>|>[^<]*</subfield>))*%s*' % (_S, _S)
    + rb'|%s*<controlfield tag="\w*">[^<]*</controlfield>' % _S
    + rb"|%s*<record[^<]*<leader>x</leader>" % _S
)


_IRREGULAR = Shape(Field(None))


class Shapes:
    def __init__(self, reads: Reads, structure: Checker, watchers: Mapping[str, Checker]) -> None:
        self._reads = reads
        self._structure = structure
        self._watchers = watchers
        self._watched = {each: re.compile(f"[{re.escape(each)}]") for each in watchers if each}
        self._any_watched = re.compile(f"[\0{re.escape(''.join(watchers))}]")
        # Markup in text is written with an ampersand.
        self._ascii = {ord(each) for each in "".join(watchers).replace("<", "&") if each.isascii()}
        self._fields = Memo[bytes, Shape]()
        self._shapes = Memo[bytes, Shape]()

    def of(self, cuts: Sequence[CutRecord]) -> list[list[Shape]]:
        """The shapes of each record's fields."""
        fields, shapes = self._fields.entries, self._shapes.entries
        # A field that is not known yet stands for its own shape.
        found: list[list[Any]] = [[*map(fields.get, cut.fields, cut.fields)] for cut in cuts]
        if new := [*dict.fromkeys(filter(_IS_BYTES, chain.from_iterable(found)))]:
            met = self._meet(new, shapes)
            fields.update(met)
            found = [[*map(met.get, each, each)] for each in found]
        return found

    def _meet(self, fields: list[bytes], shapes: dict[bytes, Shape]) -> dict[bytes, Shape]:
        joined = b"\0".join(fields)
        texts = _TEXT.sub(b'">x</', joined).split(b"\0")
        if len(texts) != len(fields):
            return dict.fromkeys(fields, _IRREGULAR)
        new = set(filterfalse(shapes.__contains__, texts))
        self._fields.size += len(joined) + 100 * len(fields)
        self._shapes.size += sum(3 * len(each) + 600 for each in new)
        learnt = dict(self._learn([each for each in new if _REGULAR.fullmatch(each)]))
        shapes.update(dict.fromkeys(new, _IRREGULAR) | learnt)
        met = dict(zip(fields, map(shapes.__getitem__, texts), strict=True))
        marked = (compress(fields, map(contains, fields, repeat(each))) for each in self._ascii)
        for field in {*filterfalse(bytes.isascii, fields), *chain.from_iterable(marked)}:
            if met[field].tag:
                met[field] = self._with_watchers(met[field], field)
        return met

    def _with_watchers(self, shape: Shape, field: bytes) -> Shape:
        if (text := _decoded(unescaped(field.replace(b"<", b"")))) is None:
            return _IRREGULAR
        if not self._any_watched.search(text):
            return shape
        found = [each for each, watched in self._watched.items() if watched.search(text)]
        return _watched_by(shape, tuple({*shape.watchers, *found}))

    def _learn(self, texts: Sequence[bytes]) -> Iterator[tuple[bytes, Shape]]:
        """Put each shape before the patterns, in a record of its own."""
        if not texts:
            return
        records = collection(map(_trial, texts), indented=False)
        flaws: dict[int, list[Failure]] = defaultdict(list)
        for failure in self._structure(records):
            flaws[failure.record].append(failure)
        # Where all the text is x, there is no character to find.
        watchers: dict[bytes, set[str]] = defaultdict(set)
        if unusual := [each for each in texts if _OTHER_TEXT.search(each)]:
            others = collection(map(_trial, unusual))
            for watches, checker in self._watchers.items():
                for failure in checker(others):
                    watchers[unusual[failure.record]].add(watches)
        for number, (text, record) in enumerate(zip(texts, records, strict=True)):
            if all(each.spot.field >= 0 for each in flaws[number]):
                yield text, self._shape(text, field_of(record[-1]), flaws[number], watchers[text])

    def _shape(self, text: bytes, field: Field, flaws: list[Failure], watchers: set[str]) -> Shape:
        tag = field.tag or ""
        codes = {"", *(code for code, _ in field.subfields)}
        links = (link[:3] for code, link in field.subfields if code == "6" and tag == "880")
        tags = tuple(dict.fromkeys([tag, *links]))
        places = [*product(tags, codes)]
        return Shape(
            field,
            tag,
            layout=_VALUE.sub(b"", text).partition(b">")[0] if field.text is None else b"",
            is_odd=bool(flaws or watchers or not tag) or "6" in codes,
            flaws=tuple((spot.subfield, assertion, values) for _, spot, assertion, values in flaws),
            watchers=tuple(watchers),
            linked="6" in codes,
            single=self._reads.single.get(tag),
            checked=not self._reads.checked.isdisjoint(places),
            digits_alike=self._reads.numbered.isdisjoint(places),
            reads_codes=not self._reads.reading_codes.isdisjoint(places),
            compared=tuple(e for e in tags if e in self._reads.compared and e != "LDR"),
            head=repr((tag, field.ind1, field.ind2)),
            written=text + b"\0",
        )


@lru_cache(1000)
def _watched_by(shape: Shape, watchers: tuple[str, ...]) -> Shape:
    return replace(shape, is_odd=True, watchers=watchers)


def _trial(shape: bytes) -> bytes:
    if shape.endswith(b"</leader>"):
        return shape + RECORD_END
    end = b"" if shape.endswith(b"</controlfield>") else DATA_END
    return b"<record><leader>x</leader>%s%s%s" % (shape, end, RECORD_END)


def _decoded(field: bytes) -> str | None:
    """``None`` if what a shape leaves out is not text that XML allows."""
    try:
        text = field.decode()
    except UnicodeDecodeError:
        return None
    return None if "\ufffe" in text or "\uffff" in text else text
