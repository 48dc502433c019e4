"""What validation yields."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from marcxml_tools.records.model import Place
from marcxml_tools.standard.rules import SEVERITIES, Severity

Repair = Literal["safe", "unsafe"]
#: A severity, a rule and a tag.
Kind = tuple[Severity, str, str | None]

#: The rules under which a record is damaged, rather than wrongly catalogued.
DAMAGE = ("unreadableRecord", "malformedRecord")
_DAMAGE_KEPT = 5


@dataclass(frozen=True)
class Finding:
    """One fault. An attribute is ``None`` where it doesn't apply."""

    file: str
    record: int | None
    """From 1 in its file."""
    id: str | None
    """The record's 001."""
    line: int | None
    offset: int | None
    """Where the record starts in a binary file, in bytes."""
    format: str | None
    tag: str | None
    """``LDR`` for the leader."""
    occurrence: int | None
    """From 1 among the record's fields with this tag."""
    subfield: str | None
    position: str | None
    """A character position, such as ``35-37``, or ``ind1`` or ``ind2``."""
    rule: str
    severity: Severity
    message: str
    value: str | None
    suggestion: str | None = None
    """What ``value`` was probably meant to be."""
    repair: Repair | None = None
    """``safe`` if ``fix`` mends it, and ``unsafe`` if it does so only when asked to guess."""


class Spot(NamedTuple):
    """A node of a record, counted from 0. Spots sort in document order."""

    field: int = -1
    """Among all the record's children, the leader included; -1 for the record itself."""
    subfield: int = -1


class Excerpt(NamedTuple):
    """A field as cataloguers write it, cut around its fault."""

    before: str
    fault: str
    after: str


class Fault(NamedTuple):
    """A finding, with what reports need to show it."""

    finding: Finding
    spot: Spot = Spot()
    excerpt: Excerpt | None = None
    test: str | None = None
    """The assertion that failed."""


@dataclass
class Verdict:
    """All that is wrong with one record."""

    file: str
    place: Place | None
    """``None`` for damage that lies between records."""
    id: str | None
    format: str | None
    """``None`` when no record could be read."""
    faults: list[Fault]
    xml: bytes | None = None
    """A collection of this one record, if it was asked for."""
    matched: frozenset[str] = frozenset()
    """On a verdict of its own: the files of rules that have matched something in a batch."""


class Symptom(NamedTuple):
    """What findings have in common that one profile entry, or one repair, would answer."""

    severity: Severity
    rule: str
    format: str | None
    tag: str | None
    subfield: str | None
    position: str | None
    code: str | None
    """The value, where it is a single character at a position."""
    repair: Repair | None


@dataclass
class Tally:
    """Counts of what a run has found so far."""

    faulty: int = 0
    """Records that were read and have a finding."""
    findings: Counter[Kind] = field(default_factory=Counter)
    symptoms: Counter[Symptom] = field(default_factory=Counter)
    examples: dict[Kind, Finding] = field(default_factory=dict)
    """The first of each kind."""
    damaged: int = 0
    """Records, and stretches between them."""
    first_damage: list[Finding] = field(default_factory=list)
    """A finding for each of the first few, those that could not be read before the others."""
    matched: set[str] = field(default_factory=set)
    """The files of rules that have matched something."""

    def add(self, verdict: Verdict) -> None:
        self.faulty += bool(verdict.faults and verdict.format)
        self.matched |= verdict.matched
        damage = None
        for each, _, _, _ in verdict.faults:
            rule, position, value = each.rule, each.position, each.value
            kind = each.severity, rule, each.tag
            code = value if position and value and len(value) == 1 else None
            # A plain tuple is made more quickly, and finds the same entry.
            key: Any = *kind[:2], each.format, each.tag, each.subfield, position, code, each.repair
            if key not in self.symptoms:
                self.symptoms[Symptom(*key)] = 0
                self.examples.setdefault(kind, each)
            self.symptoms[key] += 1
            self.findings[kind] += 1
            if rule in DAMAGE:
                damage = damage or each
        if damage:
            self._add_damage(1, [damage])

    def update(self, other: "Tally") -> None:
        """``other`` is of later records."""
        self.faulty += other.faulty
        self.matched |= other.matched
        self.findings.update(other.findings)
        self.symptoms.update(other.symptoms)
        self.examples = other.examples | self.examples
        self._add_damage(other.damaged, other.first_damage)

    def _add_damage(self, count: int, first: list[Finding]) -> None:
        self.damaged += count
        ranked = sorted(self.first_damage + first, key=lambda each: DAMAGE.index(each.rule))
        self.first_damage = ranked[:_DAMAGE_KEPT]

    def repairs(self, severity: Severity, rule: str) -> Counter[Repair]:
        """How many findings of a rule ``fix`` mends."""
        counts: Counter[Repair] = Counter()
        for each, count in self.symptoms.items():
            if each.repair and (each.severity, each.rule) == (severity, rule):
                counts[each.repair] += count
        return counts

    def by_rule(self) -> list[tuple[Severity, str, Counter[str | None]]]:
        """With the count for each tag. The gravest come first, and of those the commonest."""
        counts: dict[tuple[Severity, str], Counter[str | None]] = defaultdict(Counter)
        for (severity, rule, tag), count in self.findings.items():
            counts[severity, rule][tag] += count
        rows = [(*kind, tags) for kind, tags in counts.items()]
        return sorted(rows, key=lambda row: (SEVERITIES.index(row[0]), -row[2].total(), row[1]))

    def count(self, severities: Iterable[Severity]) -> int:
        wanted = set(severities)
        return sum(n for (severity, *_), n in self.findings.items() if severity in wanted)
