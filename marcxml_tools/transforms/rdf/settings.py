"""Checks the options before any record is read, and makes the job."""

import re
from os import PathLike
from pathlib import Path

from lxml import etree
from pyoxigraph import NamedNode

from marcxml_tools.records.marcxml import Format
from marcxml_tools.runtime.errors import UsageError, require_choice
from marcxml_tools.runtime.messages import Message
from marcxml_tools.transforms.stylesheets import locate, shared_parameters

from .job import MODELS, STYLESHEETS, RdfJob
from .syntaxes import FRAMES

DEFAULT_BASE = "http://example.org/"
_NUMBER = re.compile(r"\{(001|010|(024|035)(:[^{}]+)?)\}")
_TABLE_VERSION = "1"
#: The entries of a prefix table: the attributes of which each needs one, and its optional ones.
_TABLE_ENTRIES = {"prefix": ({"iri"}, {"match", "drop"}), "scheme": ({"iri", "under"}, set())}


def rdf_job(
    *,
    model: str | None,
    to: str,
    base: str,
    iri: str | None,
    prefixes: str | PathLike[str] | None,
    dash: str,
    stylesheet: str | PathLike[str] | None,
    lang: str,
    format: Format | None,
) -> RdfJob:
    require_choice("to", to, FRAMES)
    if model is not None:
        require_choice("model", model, MODELS)
    if not (_is_iri(base) and _is_iri(f"{base}/x")):
        raise UsageError(Message("rdf.bad-base", base=base))
    if iri is not None and not _is_template(iri):
        raise UsageError(Message("rdf.bad-template", template=iri))
    table = _table(Path(prefixes)) if prefixes else ""
    own = {"base": base, "iri": iri or "", "dash": dash, "prefixes": table}
    path = locate("", stylesheet) if stylesheet else STYLESHEETS.get(model or "")
    return RdfJob(path, shared_parameters(lang, format) | own, to)


def _is_iri(text: str) -> bool:
    try:
        NamedNode(text)
    except ValueError:
        return False
    return True


def _is_template(text: str) -> bool:
    """It must tell records apart. A number alone, or with a fragment, stands for a whole IRI."""
    if whole := _NUMBER.match(text):
        rest = text[whole.end() :]
        return rest[:1] in "#" and _is_iri(f"urn:x{rest}")
    filled, numbers = _NUMBER.subn("%41", text)
    return numbers > 0 and _is_iri(filled.replace("{003}", "%41").replace("{format}", "%41"))


def _is_pattern(text: str) -> bool:
    """Python's syntax is near enough to XPath's, less its categories, to catch slips early."""
    try:
        re.compile(re.sub(r"\\[pP]\{[\w-]+\}|\\[icIC]", "a", text))
    except re.error:
        return False
    return True


def _table(path: Path) -> str:
    """The text of a prefix table, which then needs no file on the worker's machine."""
    try:
        root = etree.fromstring(path.read_bytes(), etree.XMLParser(resolve_entities=False))
    except (OSError, etree.XMLSyntaxError) as error:
        cause = error.strerror if isinstance(error, OSError) else error.msg
        raise UsageError(Message("rdf.table.unreadable", file=path, cause=cause)) from None
    if root.tag != "prefixes" or root.get("version") != _TABLE_VERSION:
        raise UsageError(Message("rdf.table.version", file=path, version=_TABLE_VERSION))
    for entry in root.iterchildren("*"):
        needed, optional = _TABLE_ENTRIES.get(entry.tag, (set(), set()))
        given = set(map(str, entry.attrib))
        iris = [entry.get(name, "") for name in given & needed]
        is_whole = given - needed - optional == {"code"} and len(iris) == 1 and _is_iri(iris[0])
        if not (is_whole and all(_is_pattern(entry.get(name, "")) for name in optional)):
            raise UsageError(Message("rdf.table.entry", file=path, line=entry.sourceline))
    return etree.tostring(root, encoding="unicode")
