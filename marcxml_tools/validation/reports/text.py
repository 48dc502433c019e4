"""The report for a person at a terminal."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from functools import partial
from typing import Any, BinaryIO

from marcxml_tools.runtime.messages import Message, entries
from marcxml_tools.runtime.output.terminal import printable
from marcxml_tools.validation.finding import Fault, Kind, Verdict

from .brief import Brief, Render, designation, location, mark
from .terminal import Paint, painter, width

_TAGS_SHOWN = 8
#: A terminal is shown so many findings of one rule and tag.
_UNFOLDED = 5


def renderer(stream: BinaryIO, brief: Brief) -> Render | None:
    """What is folded depends on all that came before, which no worker knows."""
    return None if stream.isatty() else partial(_entries, brief.lang, painter(stream))


def write(parts: Iterable[Any], stream: BinaryIO, brief: Brief) -> None:
    paint = painter(stream)
    for text in _folded(parts, brief.lang, paint) if stream.isatty() else parts:
        stream.write(text)
    stream.write("".join(f"{line}\n" for line in _counts(brief, paint)).encode())


def _folded(verdicts: Iterable[Verdict], lang: str, paint: Paint) -> Iterator[bytes]:
    words = entries("validate", lang)
    seen: Counter[Kind] = Counter()
    for fault in (each for verdict in verdicts for each in verdict.faults):
        finding = fault.finding
        seen[kind := (finding.severity, finding.rule, finding.tag)] += 1
        if seen[kind] <= _UNFOLDED:
            yield _entry(fault, words, paint).encode()
        elif seen[kind] == _UNFOLDED + 1:
            name = printable(" ".join(filter(None, [finding.tag, finding.rule])))
            yield f"{paint(words['folding'].format(kind=name), 'faint')}\n\n".encode()
    if folded := sum(max(count - _UNFOLDED, 0) for count in seen.values()):
        yield f"{Message('validate.folded', count=folded).render(lang)}\n\n".encode()


def _entries(lang: str, paint: Paint, verdict: Verdict) -> bytes:
    words = entries("validate", lang)
    return "".join([_entry(each, words, paint) for each in verdict.faults]).encode()


def _entry(fault: Fault, words: Mapping[str, str], paint: Paint) -> str:
    finding, _, excerpt, _ = fault
    severity, guess = finding.severity, finding.suggestion
    name = (finding.id or "").strip()
    if finding.record and not name:
        name = words["record"].format(number=finding.record)
    if guess:
        guess = words["suggestion" if guess.strip() else "suggestion-blank"].format(value=guess)
    texts = [location(finding), name, designation(finding), finding.rule, finding.message]
    texts += guess or "", *(excerpt or ("", "", ""))
    if not "".join(texts).isprintable():
        texts = [*map(printable, texts)]
    place, name, element, rule, message, guess, before, marked, after = texts
    graded = paint(words[severity], severity)
    heading = paint(place, "strong"), name, element, graded, paint(rule, "faint"), mark(finding)
    text = f"{'  '.join(filter(None, heading))}\n  {message}\n"
    if excerpt:
        carets = paint("^" * (width(marked) or 1), severity)
        text += f"  {before}{paint(marked, severity)}{after}\n  {' ' * width(before)}{carets}\n"
    return f"{text}  {guess}\n\n" if guess else f"{text}\n"


def _counts(brief: Brief, paint: Paint) -> Iterator[str]:
    if not (by_rule := brief.tally.by_rule()):
        return
    words = entries("validate", brief.lang)
    digits = len(str(max(tags.total() for _, _, tags in by_rule)))
    severity_width = max(len(words[severity]) for severity, _, _ in by_rule)
    rule_width = max(len(rule) for _, rule, _ in by_rule)
    yield paint(words["by-rule"], "strong")
    for severity, rule, tags in by_rule:
        named = [f"{tag} ({count})" for tag, count in tags.most_common() if tag]
        if len(named) > _TAGS_SHOWN + 1:
            more = Message("validate.more-tags", count=len(named) - _TAGS_SHOWN)
            named[_TAGS_SHOWN:] = [more.render(brief.lang)]
        kind = paint(words[severity].ljust(severity_width), severity)
        rest = printable(f"{rule:{rule_width}}  {', '.join(named)}".rstrip())
        yield f"  {tags.total():{digits}}  {kind}  {rest}"
