"""Shows a field of very many subfields to the rules a slice at a time.

A rule on a subfield may read all its siblings, which takes quadratic time. In a slice it sees its
neighbours, and the first and last few subfields of each code: all that our rules ask about.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from copy import deepcopy
from itertools import count
from typing import Any

from lxml import etree

MOST_SUBFIELDS = 500
LEAST_BYTES = MOST_SUBFIELDS * len('<subfield code=""/>')
_SLICE = 50
_NEAR = 3

has_long_field: Any = etree.XPath(f"boolean(*/*/*[{MOST_SUBFIELDS + 1}])")

#: For each long field, by the numbers of its record and of itself: from the place of each subfield
#: that is to be judged now, to its place in the whole field.
Judged = Mapping[tuple[int, int], Mapping[int, int]]


class _LongField:
    def __init__(self, element: etree._Element) -> None:
        self.element = element
        self.subfields = list(element)
        by_code = defaultdict(list)
        for number, each in enumerate(self.subfields):
            code = each.get("code") or ""
            by_code[code if len(code) == 1 and code.isascii() else ""].append(number)
        self._ends = {n for each in by_code.values() for n in each[:_NEAR] + each[-_NEAR:]}

    def show(self, start: int) -> dict[int, int]:
        end = start + _SLICE
        near = range(max(start - _NEAR, 0), min(end + _NEAR, len(self.subfields)))
        shown = sorted(self._ends.union(near))
        self.element[:] = [self.subfields[number] for number in shown]
        return {place: number for place, number in enumerate(shown) if start <= number < end}


def slices(records: etree._Element) -> Iterator[tuple[etree._Element, Judged]]:
    """The first collection has every record. Later ones have those that are not done with."""
    records = deepcopy(records)
    fields = {
        (record, number): _LongField(field)
        for record, children in enumerate(records)
        for number, field in enumerate(children)
        if len(field) > MOST_SUBFIELDS
    }
    for start in count(0, _SLICE):
        yield records, {place: field.show(start) for place, field in fields.items()}
        fields = {at: e for at, e in fields.items() if len(e.subfields) > start + _SLICE}
        if not (unfinished := {record for record, _ in fields}):
            return
        for number, each in enumerate(records):
            if number not in unfinished:
                each.clear()
