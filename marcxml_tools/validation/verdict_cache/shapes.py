"""Finds the shapes of fields from their bytes, and has the schema judge each new one."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import accumulate, chain, compress, count, filterfalse, repeat

from marcxml_tools.records.fields import Field
from marcxml_tools.validation.excerpt import field_of
from marcxml_tools.validation.field_rules import FieldRules, Plan, plan
from marcxml_tools.validation.schematron.checker import Checker, Failure, collection
from marcxml_tools.validation.schematron.long_fields import MOST_SUBFIELDS

from .cut_records import DATA_END, RECORD_END, Shape, unescaped
from .reads import Reads
from .room import Memo

_PLAIN = rb"[ -%'-;=?-~\x80-\xff]*+"
_MARK = rb"&(?:amp|lt|gt|quot|apos);|>(?<!\]\]>)"
# The text of an element, unless it is blank, has a control character, or is that of a $6.
_TEXT = re.compile(rb'">(?<!code="6">) *+(?!<)%s(?:</|(?:(?:%s)%s)++</)' % (_PLAIN, _MARK, _PLAIN))
_LINK = re.compile(rb'(?<=code="6">)[0-9]%s(?=</)' % _PLAIN)
_OTHER_TEXT = re.compile(rb"(?<!>x)</(?:sub|control)field>|/>")
_START_TAG = re.compile(rb"<(?:leader|(?:control|data|sub)field)")
_VALUE = re.compile(rb'"[^"]*"')
_S = rb"[ \t\r\n]"
#: One field, or the start of a record with its leader, and nothing else.
_REGULAR = re.compile(
    rb'%s*<datafield(?:%s+(?:tag|ind1|ind2)="[^"<&]*"){3}>' % (_S, _S)
    + rb'(?:%s*<subfield code="[^"<]*"(?:/>|>[^<]*</subfield>))*%s*' % (_S, _S)
    + rb'|%s*<controlfield tag="\w*">[^<]*</controlfield>' % _S
    + rb"|%s*<record[^<]*<leader>x</leader>" % _S
)

_NAMES = count()
_IRREGULAR = Shape(Field(None))

#: A field's bytes with x for its text; or those, and the ``x:watches`` that its text meets.
_Key = bytes | tuple[bytes, tuple[str, ...]]


class Shapes:
    """``characters`` holds the rules on characters, by those that they watch."""

    def __init__(
        self,
        reads: Reads,
        structure: Checker,
        rules: FieldRules,
        characters: Mapping[str, FieldRules],
    ) -> None:
        self._reads = reads
        self._structure = structure
        self._rules = rules
        self._characters = characters
        self._watched = {each: re.compile(f"[{re.escape(each)}]") for each in characters if each}
        self._any_watched = re.compile(f"[\0{re.escape(''.join(characters))}]")
        # Markup in text is written with an ampersand.
        marks = "".join(characters).replace("<", "&")
        self._plain = bytes(each for each in range(1, 128) if chr(each) not in marks)
        self._memo = Memo[_Key, Shape]()

    def of(self, lists: Sequence[list[bytes]]) -> list[dict[Shape, list[bytes]]]:
        """For each list of fields, its shapes and the fields that have each."""
        shapes = self._memo.entries
        stripped = [_stripped(fields) for fields in lists]
        new = [*filterfalse(shapes.__contains__, dict.fromkeys(chain.from_iterable(stripped)))]
        self._memo.size += sum(3 * len(each) + 1500 for each in new)
        learnt = dict(self._learn([each for each in new if _REGULAR.fullmatch(each)]))
        shapes.update({each: learnt.get(each, _IRREGULAR) for each in new})
        return [*map(self._sorted, repeat(shapes), lists, stripped)]

    def _sorted(
        self, shapes: dict[_Key, Shape], fields: Sequence[bytes], texts: Sequence[bytes]
    ) -> dict[Shape, list[bytes]]:
        found = [*map(shapes.__getitem__, texts)]
        # What is left of each field without the ASCII that no pattern watches.
        unusual = b"\0".join(fields).translate(None, self._plain).split(b"\0")[: len(fields)]
        for number in compress(count(), unusual):
            found[number] = self._with_watchers(shapes, texts[number], fields[number])
        alike = defaultdict(list)
        for shape, field in zip(found, fields, strict=True):
            alike[shape].append(field)
        return alike

    def _with_watchers(self, shapes: dict[_Key, Shape], written: bytes, field: bytes) -> Shape:
        if not (shape := shapes[written]).tag:
            return shape
        if (text := _decoded(unescaped(field.replace(b"<", b"")))) is None:
            return _IRREGULAR
        if not self._any_watched.search(text) or shape.has_other_text:
            return shape
        watches = tuple([each for each, watched in self._watched.items() if watched.search(text)])
        if (written, watches) not in shapes:
            shapes[written, watches] = replace(shape, plan=self._plan(shape.field, watches))
            self._memo.size += 1000
        return shapes[written, watches]

    def _learn(self, texts: Sequence[bytes]) -> Iterator[tuple[bytes, Shape]]:
        """Put each shape before the patterns, in a record of its own."""
        if not texts:
            return
        records = collection(map(_trial, texts), indented=False)
        flaws: dict[int, list[Failure]] = defaultdict(list)
        for failure in self._structure(records):
            flaws[failure.record].append(failure)
        for number, (text, record) in enumerate(zip(texts, records, strict=True)):
            if all(each.spot.field >= 0 for each in flaws[number]):
                yield text, self._shape(text, field_of(record[-1]), flaws[number])

    def _shape(self, text: bytes, field: Field, flaws: list[Failure]) -> Shape:
        tag = field.tag or ""
        links = [link[:3] for code, link in field.subfields if code == "6"]
        tags = dict.fromkeys([tag, *links] if tag == "880" else [tag])
        is_long = len(field.subfields) > MOST_SUBFIELDS
        has_other_text = bool(_OTHER_TEXT.search(_LINK.sub(b"x", text)))
        watches = [*self._characters] if has_other_text else []
        # Lines are counted from the record's start tag.
        text = text.lstrip() if field.is_leader else text
        before = _START_TAG.split(text)[:-1]
        return Shape(
            field,
            tag,
            layout=_VALUE.sub(b"", text).partition(b">")[0] if field.text is None else b"",
            is_odd=bool(flaws or links or is_long or not tag),
            flaws=tuple((spot.subfield, assertion, values) for _, spot, assertion, values in flaws),
            linked=bool(links),
            is_long=is_long,
            lines=[*accumulate(each.count(b"\n") for each in before)],
            line_feeds=text.count(b"\n"),
            has_other_text=has_other_text,
            single=self._reads.single.get(tag),
            plan=self._plan(field, watches),
            compared=tuple(e for e in tags if e in self._reads.compared and e != "LDR"),
            head=repr((tag, field.ind1, field.ind2)),
            name=f"{next(_NAMES)};",
        )

    def _plan(self, field: Field, watches: Sequence[str]) -> Plan | None:
        if len(field.subfields) > MOST_SUBFIELDS:
            return None
        return plan(field, [self._rules, *map(self._characters.__getitem__, watches)])


def _stripped(fields: Sequence[bytes]) -> list[bytes]:
    """With x for their text. A null is not XML, and where there is one they all get nothing."""
    texts = _TEXT.sub(b'">x</', b"\0".join(fields)).split(b"\0")
    return texts if len(texts) == len(fields) else [b""] * len(fields)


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
