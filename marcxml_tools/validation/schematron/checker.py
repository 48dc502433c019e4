"""Runs our compiled rules on lxml, and hands back each assertion that fails."""

import threading
from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import cached_property
from sys import maxsize
from typing import Any, NamedTuple

from lxml import etree

from marcxml_tools.records.marcxml import NAMESPACE
from marcxml_tools.records.model import COLLECTION_END, COLLECTION_START
from marcxml_tools.standard.rule_contexts import split
from marcxml_tools.standard.schematron_names import NOTES, REGEXP
from marcxml_tools.validation.finding import Spot

from .by_key import compile_by_key, filing_tags
from .compiler import ENTRY, instruction
from .long_fields import LEAST_BYTES, has_long_field, slices
from .schema import Assertion, Rule, Schema

_TAGS: Any = etree.XPath("*/*/@tag", smart_strings=False)
_LINKS: Any = etree.XPath(
    "*/*[@tag = '880']/marc:subfield[@code = '6']", namespaces={"marc": NAMESPACE}
)
#: Each stylesheet costs a pass over the document. Past so many, one for all tags is quicker.
_LAYERS = 24


class Failure(NamedTuple):
    record: int
    """From 0 among those that were checked."""
    spot: Spot
    assertion: Assertion
    values: tuple[str, ...]
    """The value of each of the assertion's ``selects``."""


def collection(records: Iterable[bytes], *, indented: bool = True) -> etree._Element:
    """Rules that don't read the white space between elements are quicker without it."""
    parser = etree.XMLParser(
        resolve_entities=False, huge_tree=True, collect_ids=False, remove_blank_text=not indented
    )
    return etree.fromstring(b"".join([COLLECTION_START, *records, COLLECTION_END]), parser)


class Checker:
    """Some rules of a schema, compiled when first used. Threads may share one."""

    def __init__(self, schema: Schema, rules: Sequence[Rule]) -> None:
        self.rules = rules
        self._assertions: dict[float, Assertion] = {}
        self._thread = threading.local()
        self._schema = schema
        self._stylesheet: etree.XSLT | None = None

    def __call__(self, records: etree._Element, longest: int = maxsize) -> list[Failure]:
        """``longest`` is the most bytes that a record has, if that is known."""
        if longest < LEAST_BYTES or not has_long_field(records):
            return self._run(records)
        on_subfields, others = self._halves
        failures = others._run(records)
        for turn, (sliced, judged) in enumerate(slices(records)):
            for each in on_subfields._run(sliced):
                record, (field, subfield), *_ = each
                if (own := judged.get((record, field))) is None:
                    failures += [] if turn else [each]
                elif subfield in own:
                    failures.append(each._replace(spot=Spot(field, own[subfield])))
        return failures

    @cached_property
    def _halves(self) -> "list[Checker]":
        """The rules whose context is a subfield, and the others."""
        on_subfields: list[Rule] = []
        others: list[Rule] = []
        for rule in self.rules:
            is_on_subfield = split(rule.context, "/")[-1].startswith("marc:subfield")
            (on_subfields if is_on_subfield else others).append(rule)
        return [type(self)(self._schema, each) for each in (on_subfields, others)]

    def _run(self, records: etree._Element) -> list[Failure]:
        failures: list[Failure] = []
        self._thread.failures = failures
        self._thread.places = _Places({records: []})
        try:
            for stylesheet in self._stylesheets(records):
                stylesheet(records)
        finally:
            del self._thread.failures, self._thread.places
        return failures

    def _stylesheets(self, records: etree._Element) -> Iterable[etree.XSLT]:
        self._stylesheet = self._stylesheet or self._compile(self.rules)
        return [self._stylesheet]

    def _compile(self, rules: Sequence[Rule], tags: set[str] | None = None) -> etree.XSLT:
        root = compile_by_key(self._schema, rules, self._on_failure, {"x": NOTES}, tags=tags)
        instruction(instruction(root, "template", match="/"), "call-template", name=ENTRY)
        return etree.XSLT(
            root,
            extensions={(NOTES, "failed"): self._failed},
            regexp=REGEXP in self._schema.prefixes.values(),
            access_control=etree.XSLTAccessControl.DENY_ALL,  # type: ignore[attr-defined]
        )

    def _on_failure(self, parent: etree._Element, assertion: Assertion) -> None:
        values = "".join(f", string({select})" for select in assertion.selects)
        instruction(parent, "if", test=f"x:failed({assertion.number}, .{values})")
        self._assertions[assertion.number] = assertion

    def _failed(self, _: Any, number: float, nodes: list[etree._Element], *values: str) -> bool:
        record, *below = self._thread.places[nodes[0]]
        failure = Failure(record, Spot(*below[:2]), self._assertions[number], values)
        self._thread.failures.append(failure)
        return False


class _Places(dict[etree._Element, list[int]]):
    """The child numbers that lead to each element. Records, and many siblings, are counted once."""

    def __missing__(self, element: etree._Element) -> list[int]:
        parent = element.getparent()
        assert parent is not None
        above = self[parent]
        if above and len(parent) <= 200:
            return [*above, parent.index(element)]
        self.update((each, [*above, number]) for number, each in enumerate(parent))
        return self[element]


class _Layer(NamedTuple):
    tags: set[str]
    stylesheet: etree.XSLT


class TagChecker(Checker):
    """Compiles a tag's rules only once it has met the tag. Most of the hundreds never come."""

    def __init__(self, schema: Schema, rules: Sequence[Rule]) -> None:
        super().__init__(schema, rules)
        self._by_tag: dict[str, list[Rule]] = defaultdict(list)
        self._general: list[Rule] = []
        for rule in rules:
            for tag in (tags := filing_tags(rule)):
                self._by_tag[tag].append(rule)
            if not tags:
                self._general.append(rule)
        self._layers: Sequence[_Layer] = ()

    def _stylesheets(self, records: etree._Element) -> Iterable[etree.XSLT]:
        links = ("".join(map(str, each.itertext()))[:3] for each in _LINKS(records))
        present = {*_TAGS(records), *links}
        # Another thread may add a layer meanwhile, so this call keeps to its own list.
        layers = self._layers
        new = present.intersection(self._by_tag).difference(*(each.tags for each in layers))
        if new and len(layers) == _LAYERS:
            layers, new = (), set(self._by_tag)
        if new or not layers:
            rules = [*dict.fromkeys(rule for tag in new for rule in self._by_tag[tag])]
            layer = _Layer(new, self._compile(rules if layers else self._general + rules, new))
            self._layers = layers = [*layers, layer]
        first, *later = layers
        return [first.stylesheet, *(e.stylesheet for e in later if not e.tags.isdisjoint(present))]
