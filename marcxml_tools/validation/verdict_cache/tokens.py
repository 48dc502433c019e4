"""What each comparison reads of a field, as a short string. It is empty if it reads nothing."""

from collections.abc import Callable, Hashable, Sequence
from functools import cache
from operator import itemgetter

from marcxml_tools.validation.excerpt import positions

from .cut_records import CutRecord, Shape, texts_in
from .reads import Parts
from .room import Memo

#: A field's token for each comparison.
Row = Sequence[str]


class Tokens:
    """A token starts with its tag and ends with a null, so no two lists of them join alike."""

    def __init__(self, comparisons: Sequence[Parts]) -> None:
        self._width = len(comparisons)
        #: For each tag, the comparisons that read it and what they read.
        self._read: dict[str, list[tuple[int, str]]] = {"LDR": []}
        for column, parts in enumerate(comparisons):
            for tag, part in parts:
                self._read.setdefault(tag, []).append((column, part))
        self._cutters = {tag: _cutter(_union([*dict(e).values()])) for tag, e in self._read.items()}
        self._read_by_text = {
            tag for parts in comparisons for tag, part in parts if part not in ("#", "$")
        }
        self._memo = Memo[Hashable, Row]()

    def of(self, cut: CutRecord, numbers: Sequence[int]) -> list[Row]:
        """The leader's row, which also names each comparison, and those of these fields."""
        known, shapes, fields = self._memo.entries, cut.shapes, cut.fields
        key = len(cut.leader), self._cutters["LDR"](cut.leader)
        rows = [known.get(key) or self._kept(key, self._of_leader(cut.leader))]
        for number in numbers:
            shape = shapes[number]
            rows.append(shape.row or known.get(fields[number]) or self._meet(shape, fields[number]))
        return rows

    def _of_leader(self, leader: str) -> Row:
        row = [f"{column}\0" for column in range(self._width)]
        for column, part in self._read["LDR"]:
            row[column] += f"{len(leader)}{_cutter(part)(leader)}\0"
        return row

    def _meet(self, shape: Shape, field: bytes) -> Row:
        if shape.field.text is not None:
            # Few control fields are alike, but the positions that are read take few values.
            texts = texts_in(field)
            key = shape.name, len(texts[0]), self._cutters[shape.tag](texts[0])
            if not (row := self._memo.entries.get(key)):
                row = self._kept(key, self._of_field(shape, texts))
        elif self._read_by_text.isdisjoint(shape.compared):
            shape.row[:] = self._of_field(shape, ())
            return shape.row
        else:
            row = self._of_field(shape, texts_in(field))
        self._memo.size += len(field)
        return self._kept(field, row)

    def _of_field(self, shape: Shape, texts: Sequence[str]) -> Row:
        row = [""] * self._width
        for tag in shape.compared:
            for column, part in self._read[tag]:
                said = shape.head if part == "#" else shape.name + _said(part, shape, texts)
                row[column] += f"{tag}{said}\0"
        return row

    def _kept(self, key: Hashable, row: Row) -> Row:
        self._memo.entries[key] = row
        self._memo.size += 600
        return row


def _said(part: str, shape: Shape, texts: Sequence[str]) -> str:
    if shape.field.text is not None:
        return f"{len(texts[0])}{_cutter(part)(texts[0])}"
    if part.startswith("$"):
        subfields = zip(shape.field.subfields, texts, strict=False)
        texts = [text for (code, _), text in subfields if code and code in part]
    return "\1".join(texts)


def _union(parts: Sequence[str]) -> str:
    spans = {span for part in parts for span in part[1:].split(",")}
    return "" if any(part[:1] in ("", "$") for part in parts) else "/" + ",".join(sorted(spans))


@cache
def _cutter(part: str) -> Callable[[str], str]:
    """Gives the positions of ``/06,35-37``, after a slash. Any other part is all the text."""
    if not part.startswith("/"):
        return "/".__add__
    cut = itemgetter(slice(0), slice(0), *(positions(e) for e in part[1:].split(",") if e))
    return lambda text: "/" + "".join(cut(text))
