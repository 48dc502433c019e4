"""The work on one batch: run the models, and take their result apart record by record."""

import json
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from hashlib import blake2b
from itertools import repeat
from operator import attrgetter
from pathlib import Path

from lxml import etree

from marcxml_tools.records.model import Batch
from marcxml_tools.runtime.errors import UsageError
from marcxml_tools.runtime.messages import Message
from marcxml_tools.runtime.saxon import transform
from marcxml_tools.standard.source import table
from marcxml_tools.transforms.stylesheets import locate

from .names import PRIVATE, RDF
from .syntaxes import piece

#: The formats for which each model is the default.
MODELS = {
    "skos": ("classification",),
    "mads": ("authority",),
    "bibframe": ("bibliographic", "holdings"),
    "schema": ("community",),
}
_DEFAULTS = {format: model for model, formats in MODELS.items() for format in formats}
#: What runs for each model, unless the user has a stylesheet.
STYLESHEETS = {model: locate(model) for model in MODELS} | {
    "bibframe": locate("bibframe/shortcuts")
}
_OURS = frozenset([*map(locate, MODELS), *STYLESHEETS.values()])
_GRAPH_START = b"<rdf:RDF"
_NO_RESOURCE = re.compile(rb"<(?:r:|\?|/rdf:RDF>)")
_TYPE_OF_RECORD = re.compile(rb"leader>.{6}(.)")


@dataclass
class Entry:
    """What one record gives."""

    position: int
    """From 1 in the batch."""
    iri: str
    """Empty if the model does not cover the record."""
    digest: bytes
    """Of the record's content."""
    text: bytes = b""
    keys: list[tuple[str, str]] = field(default_factory=list)
    """Each with the IRI that it leads to."""
    links: list[bytes] = field(default_factory=list)
    reports: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class RdfJob:
    stylesheet: Path | None
    """Without one, each record goes to the default model of its format."""
    parameters: Mapping[str, str]
    syntax: str

    def __call__(self, batch: Batch) -> tuple[Batch, list[Entry]]:
        """The entries, and the batch again in case some of its IRIs prove to be taken."""
        return Batch(batch.file, batch.xml, batch.places), self._entries(batch, ())

    def twins(self, batch: Batch, positions: Sequence[int]) -> dict[int, Entry]:
        """New entries for the records at these positions, whose IRI an earlier record has."""
        some = batch.only([each - 1 for each in positions])
        entries = self._entries(some, [*range(1, len(positions) + 1)])
        return {positions[each.position - 1]: each for each in entries if each.position}

    def _entries(self, batch: Batch, twins: Sequence[int]) -> list[Entry]:
        if self.stylesheet:
            return self._run(self.stylesheet, None, batch, twins)
        # A model names the formats that it leaves, so a wrong guess costs only time.
        first = _DEFAULTS[self.parameters["format"] or _likely_format(batch)]
        entries = self._run(STYLESHEETS[first], MODELS[first], batch, twins)
        left = {entry.reports[0].split()[1] for entry in entries if not entry.iri}
        for model in sorted({_DEFAULTS[format] for format in left}):
            entries += self._run(STYLESHEETS[model], MODELS[model], batch, twins)
        return sorted((entry for entry in entries if entry.iri), key=attrgetter("position"))

    def _run(
        self, stylesheet: Path, formats: Sequence[str] | None, batch: Batch, twins: Sequence[int]
    ) -> list[Entry]:
        run = json.dumps({"twins": twins, "formats": formats})
        result = transform(stylesheet, batch.xml, {**self.parameters, f"{PRIVATE}run": run})
        is_ours = stylesheet in _OURS
        xml = result.encode()
        xml, resources = _set_aside(xml) if is_ours and self.syntax != "rdfxml" else (xml, [])
        entries = []
        for graph, first in zip(_graphs(xml, stylesheet), resources or repeat(b""), strict=False):
            entries.append(entry := _entry(graph))
            try:
                entry.text = piece(graph, self.syntax, first, trusted=is_ours)
            except SyntaxError as error:
                number = batch.places[max(entry.position - 1, 0)].number
                where = {"stylesheet": stylesheet, "file": batch.file, "record": number}
                raise UsageError(Message("rdf.unsound", cause=error.msg, **where)) from None
        return entries


def _likely_format(batch: Batch) -> str:
    leader = _TYPE_OF_RECORD.search(batch.xml)
    formats = table("formats")
    fits = (id for id in formats if leader and leader[1] in formats[id]["record-types"].encode())
    return next(fits, "bibliographic")


def _set_aside(result: bytes) -> tuple[bytes, list[bytes]]:
    """Our own result less each record's resources, and those: only pyoxigraph need parse them."""
    head, root, *records = result.split(_GRAPH_START)
    kept, resources = [head, root], []
    for record in records:
        start = record.index(b">") + 1
        stop = found.start() if (found := _NO_RESOURCE.search(record, start)) else start
        kept.append(record[:start] + record[stop:])
        resources.append(record[start:stop])
    return _GRAPH_START.join(kept), resources


def _graphs(result: bytes, stylesheet: Path) -> list[etree._Element]:
    """An ``rdf:RDF`` for each record, and one for whatever else a user's stylesheet writes."""
    parser = etree.XMLParser(resolve_entities=False, huge_tree=True, encoding="utf-8")
    try:
        root = etree.fromstring(result, parser)
    except etree.XMLSyntaxError:
        root = None
    if root is None or root.tag != f"{RDF}RDF":
        raise UsageError(Message("rdf.not-rdf", file=stylesheet))
    graphs = root.findall(root.tag)
    if len(graphs) == len(root):
        return graphs
    for graph in graphs:
        root.remove(graph)
    return [root, *graphs]


def _entry(graph: etree._Element) -> Entry:
    """Take out of the graph all that is meant for us."""
    position, iri, content = (
        str(graph.attrib.pop(PRIVATE + name, "")) for name in ("position", "iri", "content")
    )
    entry = Entry(int(position or 0), iri, blake2b(content.encode(), digest_size=16).digest())
    for child in list(graph):
        if child.tag == f"{PRIVATE}key":
            entry.keys.append((child.text or "", child.get("to", "")))
        elif child.tag == f"{PRIVATE}link":
            entry.links.append(etree.tostring(child, encoding="utf-8", with_tail=False))
        elif isinstance(child, etree._ProcessingInstruction) and child.target == "marcxml":
            entry.reports.append(child.text or "")
        else:
            continue
        graph.remove(child)
    return entry
