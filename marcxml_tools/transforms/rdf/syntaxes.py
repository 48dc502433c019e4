"""One document in any syntax, written a piece at a time."""

import re
from base64 import b32encode
from collections import defaultdict
from hashlib import blake2b
from itertools import chain

from lxml import etree
from pyoxigraph import Quad, RdfFormat, parse, serialize

from .names import PREFIXES, RDF

_XML_ROOT = etree.tostring(etree.Element(f"{RDF}RDF", nsmap=PREFIXES))[:-2] + b">"
_TURTLE_PREFIXES = "".join(f"@prefix {name}: <{iri}> .\n" for name, iri in PREFIXES.items())
_FORMATS = {
    "turtle": RdfFormat.TURTLE,
    "ntriples": RdfFormat.N_TRIPLES,
    "jsonld": RdfFormat.JSON_LD,
}
_RANDOM_LABEL = re.compile(rb"(_:[0-9a-f]+)")

#: What stands before, between and after the pieces.
FRAMES = {
    "turtle": (_TURTLE_PREFIXES.encode(), b"", b""),
    "ntriples": (b"", b"", b""),
    "jsonld": (b"[\n", b",\n", b"\n]\n"),
    "rdfxml": (b'<?xml version="1.0" encoding="UTF-8"?>\n' + _XML_ROOT, b"", b"\n</rdf:RDF>\n"),
}


def piece(
    graph: etree._Element, syntax: str, first: bytes = b"", *, trusted: bool = False
) -> bytes:
    """An ``rdf:RDF`` as a piece of a document. Raises ``SyntaxError`` if it is not sound RDF.

    ``first`` is the RDF/XML of more resources, for a syntax other than that.

    Blank nodes are named after the content, so they are the same in each run, and no other piece
    has them. What is ``trusted`` is sound and names no blank node, so it can stay RDF/XML unparsed.
    """
    if not (first or len(graph)):
        return b""
    if syntax == "rdfxml" and trusted:
        return _nested(graph)
    xml = b"".join([_XML_ROOT, first, *map(_text, graph), b"</rdf:RDF>"]) if first else _text(graph)
    # Each triple once, beside the others of its subject.
    subjects: dict[object, list[Quad]] = defaultdict(list)
    for quad in dict.fromkeys(parse(xml, RdfFormat.RDF_XML, rename_blank_nodes=not trusted)):
        subjects[quad.subject].append(quad)
    if not subjects:
        return b""
    stem = b"b" + b32encode(blake2b(xml, digest_size=10).digest()).lower()
    if syntax == "rdfxml":
        for element in graph.iterfind(f".//*[@{RDF}nodeID]"):
            element.set(f"{RDF}nodeID", f"{stem.decode()}-{element.get(f'{RDF}nodeID')}")
        return _nested(graph)
    quads = chain.from_iterable(subjects.values())
    prefixes = PREFIXES if syntax == "turtle" else None
    text = _relabelled(serialize(quads, format=_FORMATS[syntax], prefixes=prefixes), stem, xml)
    if syntax == "turtle":
        return b"\n" + text.split(b"\n", len(PREFIXES))[-1]
    return text.strip()[1:-1] if syntax == "jsonld" else text


def _text(element: etree._Element) -> bytes:
    return etree.tostring(element, encoding="utf-8", with_tail=False)


def _relabelled(text: bytes | None, stem: bytes, source: bytes) -> bytes:
    """The parser's random labels give way. What looks like one and is in the source is data."""
    parts = _RANDOM_LABEL.split(text or b"")
    found = dict.fromkeys(parts[1::2])
    labels = {old: b"_:%s-%d" % (stem, number) for number, old in enumerate(found, 1)}
    if b"_:" in source:
        labels |= {old: old for old in found if old in source}
    parts[1::2] = map(labels.__getitem__, parts[1::2])
    return b"".join(parts)


def _nested(graph: etree._Element) -> bytes:
    """The stylesheet's own elements, which XPath reads more easily than flat RDF/XML."""
    root = etree.Element(f"{RDF}RDF", nsmap=PREFIXES)
    root.extend(graph)
    etree.indent(root)
    return etree.tostring(root, encoding="utf-8")[len(_XML_ROOT) : -len(b"\n</rdf:RDF>")]
