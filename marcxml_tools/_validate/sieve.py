"""Shows each pattern only the fields in which it could find something.

A batch has a few thousand shapes of field (tag, indicators, subfield codes), and repeats half its
fields to the byte. The Schematron judges each shape and each such field once, and what it passed is
not parsed again. The sieve decides nothing itself: every finding is a failed assertion on the
record's own text, and a test holds the findings to those of an unsieved run.
"""

from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from itertools import compress, count
from operator import attrgetter, not_
from typing import NamedTuple

from .._schematron.schema import Pattern, Schema
from .checker import Checker, TagChecker
from .needs import needs
from .outline import AMPERSAND, Cut, Outline, unescaped
from .parts import Found, Part, Shaped, check_in_slices, check_parts, check_whole, prints
from .positions import Stretch, stretches
from .screen import Case, Screen
from .shapes import Shape, Shapes

_TAG, _LAYOUT, _SINGLE, _HEAD = map(attrgetter, ("tag", "layout", "single", "head"))
_IS_ODD, _IS_REGULAR, _FAULTY = map(attrgetter, ("is_odd", "is_regular", "faulty"))
_ODD_TEXT, _LINKED = map(attrgetter, ("odd_text", "linked"))
_CHECKED, _COMPARED = map(attrgetter, ("checked", "compared"))


class _Fixed(NamedTuple):
    """A batch's leaders, or its control fields with one tag, as columns."""

    texts: Sequence[str]
    kinds: Sequence[str]
    records: Sequence[Shaped]
    numbers: Sequence[tuple[int]]


class Sieve:
    """The chosen patterns of one format's schema, and what they have passed so far."""

    def __init__(self, schema: Schema, patterns: Iterable[Pattern]) -> None:
        self._needs = wanted = needs(patterns)
        self._structure = TagChecker(schema, wanted.shape)
        self._characters = Checker(schema, wanted.characters)
        self._twins = Checker(schema, wanted.twins)
        self._links = Checker(schema, wanted.links)
        self._whole = Checker(schema, wanted.whole)
        tags, content = Checker(schema, wanted.tags), Checker(schema, wanted.content)
        self._tags, self._content = Screen(tags), Screen(content)
        self._stretches = [
            (each, Screen(Checker(schema, [each.pattern]))) for each in stretches(wanted.fixed)
        ]
        self._shapes = Shapes(wanted, self._structure, self._characters)
        every = [self._structure, self._characters, self._twins, self._links, self._whole]
        every += tags, content, Checker(schema, wanted.fixed)
        self._every = [each for each in every if each.patterns]

    def check(self, opening: bytes, records: Sequence[Outline]) -> list[Found]:
        """``opening`` is the start tag of the records' collection."""
        cuts = [each for each in records if isinstance(each, Cut)]
        whole = [each for each in records if not isinstance(each, Cut)]
        regular, odd = [], []
        for record in map(Shaped, cuts, self._shapes.of(opening, cuts)):
            cut, shapes = record
            is_odd = any(map(_IS_ODD, shapes))
            in_order = all(map(_LAYOUT, shapes[cut.first_data :]))
            if in_order and (not is_odd or all(map(_IS_REGULAR, shapes))):
                cut.known_tags = [*map(_TAG, shapes)]
                regular.append(record)
                if is_odd:
                    odd.append(record)
            else:
                whole.append(Outline(cut.batch, cut.index))
        return [*check_whole(self._every, opening, whole), *self._sift(opening, regular, odd)]

    def _sift(
        self, opening: bytes, records: Sequence[Shaped], odd: Sequence[Shaped]
    ) -> Iterator[Found]:
        """``odd`` are those of the records that have a field of an odd shape."""
        wanted = self._needs
        if wanted.shape:
            yield from check_in_slices(self._structure, opening, _faulty_or_repeated(records, odd))
        if wanted.characters:
            yield from check_in_slices(self._characters, opening, _parts(odd, _ODD_TEXT))
        if wanted.twins:
            yield from check_in_slices(self._twins, opening, _twinned(records))
        # Links can join any two fields, and what reads the whole record needs it whole.
        if wanted.links:
            yield from check_parts(self._links, opening, _parts(odd, _LINKED))
        if wanted.whole:
            yield from check_parts(self._whole, opening, _parts(records, _IS_REGULAR))
        if wanted.tags:
            yield from self._tags.check(opening, _tag_cases(records, self._tags))
        if wanted.fixed:
            fixed = _fixed_fields(records, {each.tag for each, _ in self._stretches})
            for stretch, screen in self._stretches:
                fields = fixed.get(stretch.tag)
                if fields and (cases := _stretch_cases(fields, stretch, screen)):
                    yield from screen.check(opening, cases)
        if wanted.content:
            compared = [(each, [0, *_having(each, _COMPARED, 1)]) for each in records]
            yield from self._content.check(opening, _field_cases(records, self._content), compared)


def _having(record: Shaped, quality: Callable[[Shape], object], start: int = 0) -> list[int]:
    return [*compress(count(start), map(quality, record.shapes[start:]))]


def _parts(records: Iterable[Shaped], quality: Callable[[Shape], object]) -> list[Part]:
    return [(each, numbers) for each in records if (numbers := _having(each, quality))]


def _faulty_or_repeated(records: Iterable[Shaped], odd: Iterable[Shaped]) -> list[Part]:
    parts = {part[0].cut: part for part in _parts(odd, _FAULTY)}
    for record in records:
        if repeated := _repeated([*filter(None, map(_SINGLE, record.shapes))]):
            shapes = enumerate(record.shapes)
            parts[record.cut] = record, [n for n, s in shapes if s.faulty or s.single in repeated]
    return [*parts.values()]


def _twinned(records: Iterable[Shaped]) -> list[Part]:
    parts = []
    for record in records:
        cut, shapes = record
        # Where all are written in one way, twins have the same bytes.
        texts = cut.fields
        if len({*map(_LAYOUT, shapes)}) > 2:
            texts = prints(record)
        elif AMPERSAND in cut.text:
            texts = [unescaped(each) if AMPERSAND in each else each for each in texts]
        if repeated := _repeated(texts):
            parts.append((record, [n for n, each in enumerate(texts) if each in repeated]))
    return parts


def _repeated(values: Sequence[Hashable]) -> set[Hashable]:
    if len(set(values)) == len(values):
        return set()
    return {value for value, times in Counter(values).items() if times > 1}


def _tag_cases(records: Iterable[Shaped], screen: Screen) -> list[Case]:
    passed = screen.passed.get
    return [
        (key, record, [0, *_having(record, _HEAD, 1)])
        for record in records
        if not passed(key := (record.cut.leader[5:6], frozenset(map(_HEAD, record.shapes))))
    ]


def _fixed_fields(records: Iterable[Shaped], tags: Iterable[str]) -> dict[str, _Fixed]:
    rows: dict[str, list[tuple[str, str, Shaped, tuple[int]]]] = {tag: [] for tag in tags}
    for record in records:
        cut = record.cut
        for number, tag in enumerate(cut.known_tags[: cut.first_data]):
            if tag in rows and (tag == "LDR") == (number == 0):
                text = cut.control_text(number) if number else cut.leader
                rows[tag].append((text, cut.kind, record, (number,)))
    return {tag: _Fixed(*zip(*each, strict=True)) for tag, each in rows.items() if each}


def _stretch_cases(fields: _Fixed, stretch: Stretch, screen: Screen) -> list[Case]:
    read = [map(len, fields.texts), map(stretch.read, fields.texts)]
    keys = [*zip(*read, *([fields.kinds] if stretch.reads_leader else []), strict=True)]
    doubtful = compress(count(), map(not_, map(screen.passed.get, keys)))
    return [(keys[each], fields.records[each], fields.numbers[each]) for each in doubtful]


def _field_cases(records: Iterable[Shaped], screen: Screen) -> list[Case]:
    passed = screen.passed.get
    return [
        (key, record, (number,))
        for record in records
        for kind, fields in [(record.cut.kind, record.cut.fields)]
        for number in compress(count(), map(_CHECKED, record.shapes))
        if not passed(key := (kind, fields[number]))
    ]
