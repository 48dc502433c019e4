"""Which parts of a record each pattern of a schema needs to see.

A pattern says so in ``x:reads``; docs/definitions.md gives the values. One that doesn't say sees
the whole record.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence

from marcxml_tools.standard.rule_contexts import tagged
from marcxml_tools.standard.source import table
from marcxml_tools.validation.schematron.schema import Pattern, Rule

#: What a comparison reads of each tag: "" is all, "#" the indicators, "$bc" the shape and the text
#: of some subfields, and "/06,35-37" the length and some positions.
Parts = tuple[tuple[str, str], ...]

_KINDS = ("shape", "twins", "$6", "field")


class Reads:
    def __init__(self, patterns: Iterable[Pattern]) -> None:
        #: The rules of each of the ``_KINDS``.
        self.rules: dict[str, list[Rule]] = defaultdict(list)
        #: The rules that read some parts of a record, by those parts.
        self.comparisons: dict[Parts, list[Rule]] = defaultdict(list)
        #: The rules on the characters of any field, by the characters that they watch.
        self.characters: dict[str, list[Rule]] = defaultdict(list)
        #: The rules that see the whole record, by its least length and the characters it must have.
        self.whole: dict[tuple[int, str], list[Rule]] = defaultdict(list)
        #: From a tag that may not repeat to the first of the tags that it excludes.
        self.single: dict[str, str] = {}
        for pattern in patterns:
            self._file(pattern, (pattern.note("reads") or "record").split())
            if tags := (pattern.note("exclusive") or "").split():
                self.single |= dict.fromkeys(tags, tags[0])
        for rule in self.rules["shape"]:
            if any(each.rule == "nonrepeatableField" for each in rule.assertions):
                self.single = {tag: tag for tag in context_tags(rule)} | self.single
        self.compared = {tag for parts in self.comparisons for tag, _ in parts}

    def _file(self, pattern: Pattern, words: Sequence[str]) -> None:
        watches = (pattern.note("watches") or "''")[1:-1]
        if words[0] in _KINDS:
            self.rules[words[0]] += pattern.rules
        elif words[0] == "characters":
            self.characters[watches] += pattern.rules
        elif words[0] == "record":
            self.whole[int(pattern.note("longer") or 0), watches] += pattern.rules
        elif words[0] == "tags":
            heads = [f"LDR/{table('leader')['status']}", *(f"{tag}#" for tag in words[1:])]
            self.comparisons[_parts(heads, pattern.rules, "#")] += pattern.rules
        else:
            self.comparisons[_parts(words, pattern.rules, "")] += pattern.rules


def context_tags(rule: Rule) -> Sequence[str]:
    """The leader stands for the record too. A context that names no tags gives none."""
    if found := tagged(rule.context):
        return found.tags
    return ["LDR"] if rule.context.startswith(("marc:record", "marc:leader")) else []


def _parts(words: Iterable[str], rules: Sequence[Rule], of_context: str) -> Parts:
    """``of_context`` is what the rules read of their own fields, where the words don't say."""
    said: dict[str, list[str]] = defaultdict(list)
    for word in words:
        said[word[:3]].append(word[3:])
    for rule in rules:
        if not (tags := context_tags(rule)):
            raise ValueError(f"{rule.context} compares fields, so it must name tags")
        for tag in tags:
            said.setdefault(tag, ["/" if tag == "LDR" else of_context])
        if any("leader" in each for each in (rule.context, *rule.expressions())):
            said["LDR"] += (f"/{each}" for each in table("leader")["kind"])
    return tuple((tag, _joined(parts)) for tag, parts in sorted(said.items()))


def _joined(parts: Sequence[str]) -> str:
    if not all(parts):
        return ""
    mark = max(part[0] for part in parts)
    return mark + ("," if mark == "/" else "").join(sorted({part[1:] for part in parts} - {""}))
