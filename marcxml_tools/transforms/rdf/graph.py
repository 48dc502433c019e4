"""One graph from the entries of many batches."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import closing
from os import PathLike

from marcxml_tools.records.batches import Run
from marcxml_tools.records.marcxml import Format
from marcxml_tools.records.model import Batch, Damage, Source
from marcxml_tools.runtime.database import Database
from marcxml_tools.runtime.errors import DamageError

from .job import Entry, RdfJob
from .links import Links
from .settings import DEFAULT_BASE, rdf_job
from .summary import RdfSummary
from .syntaxes import FRAMES, piece

_CLAIMS = "CREATE TABLE claim (iri, digest, PRIMARY KEY (iri, digest)) WITHOUT ROWID"


def rdf(
    source: Source,
    *,
    model: str | None = None,
    to: str = "turtle",
    base: str = DEFAULT_BASE,
    iri: str | None = None,
    prefixes: str | PathLike[str] | None = None,
    dash: str = "--",
    stylesheet: str | PathLike[str] | None = None,
    lang: str = "en",
    format: Format | None = None,
    jobs: int = 1,
    on_damage: Callable[[Damage], None] | None = None,
    on_summary: Callable[[RdfSummary], None] | None = None,
) -> Iterator[bytes]:
    """Yield the pieces of one RDF document, in UTF-8.

    ``model`` is skos, mads, bibframe or schema; without it, each record's format picks one.
    ``to`` is turtle, ntriples, jsonld or rdfxml. IRIs are minted under ``base``, or by the
    template ``iri``, such as ``https://example.org/id/{001}``. ``prefixes`` is your table of
    identifier prefixes, and ``stylesheet`` your own, which imports a model's.
    ``on_summary`` is called once, at the end, with the counts of what was left out.
    """
    job = rdf_job(
        model=model,
        to=to,
        base=base,
        iri=iri,
        prefixes=prefixes,
        dash=dash,
        stylesheet=stylesheet,
        lang=lang,
        format=format,
    )
    return document(job, Run(jobs, on_damage=on_damage), source, on_summary)


def document(
    job: RdfJob, run: Run, source: Source, on_summary: Callable[[RdfSummary], None] | None
) -> Iterator[bytes]:
    """The records in input order, then the links between them."""
    summary = RdfSummary()
    damage: list[DamageError] = []

    def results() -> Iterator[tuple[Batch, list[Entry]]]:
        try:
            yield from run.map(job, source)
        except DamageError as error:
            # It waits until the document is whole.
            damage.append(error)

    head, separator, foot = FRAMES[job.syntax]
    written = False
    for text in filter(None, _pieces(job, run, results(), summary)):
        yield (separator if written else head) + text
        written = True
    if end := (b"" if written else head) + foot:
        yield end
    if on_summary:
        on_summary(summary)
    if damage:
        raise damage[0]


def _pieces(
    job: RdfJob, run: Run, results: Iterable[tuple[Batch, list[Entry]]], summary: RdfSummary
) -> Iterator[bytes]:
    with closing(Database(_CLAIMS)) as claims, closing(Links(summary)) as links:
        for batch, entries in results:
            repeats, twins = _claim(claims, entries)
            summary.repeats += len(repeats)
            summary.twins += len(twins)
            # On a worker: Saxon would take some 200 MB of the reader's memory.
            anew = run.call(job.twins, batch, twins) if twins else {}
            for entry in (anew.get(e.position, e) for e in entries if e.position not in repeats):
                summary._count(entry.reports)
                links.add(entry)
                yield entry.text
        for graph in links.graphs():
            yield piece(graph, job.syntax)


def _claim(claims: Database, entries: Iterable[Entry]) -> tuple[set[int], list[int]]:
    """The positions of the records seen before, and of the others whose IRI is taken."""
    repeats, twins = set(), []
    for entry in entries:
        claim = entry.iri, entry.digest
        if claims.first("SELECT 1 FROM claim WHERE iri = ? AND digest = ?", *claim):
            repeats.add(entry.position)
        elif entry.iri:
            if claims.first("SELECT 1 FROM claim WHERE iri = ?", entry.iri):
                twins.append(entry.position)
            claims.write("INSERT INTO claim VALUES (?, ?)", [claim])
    return repeats, twins
