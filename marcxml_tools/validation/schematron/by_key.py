"""Finds each rule's fields through a key, in XSLT 1.0.

A stock compiler tries every rule on every node. Here one pass files the fields by tag, and a rule
sees only its own. This is sound because no node matches two rules of one of our patterns.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Container, Mapping, Sequence
from functools import cache

from lxml import etree

from marcxml_tools.standard.rule_contexts import (
    LINKED_TAG,
    Tagged,
    is_positional,
    predicates,
    split,
    tagged,
)

from .compiler import ENTRY, OnFailure, instruction, stylesheet, write_rule
from .schema import Rule, Schema

#: Writes a rule's checks into an element.
_Write = Callable[[etree._Element], None]

_CODE = re.compile(r"/marc:subfield\[@code = '(\w)'\]")
_MANY_TAGS = 40
_RECORDS = "/marc:record | /marc:collection/marc:record"
_ANYWHERE = "//marc:record"
_STEPS_TO = {
    "marc:leader": "$records/",
    "marc:controlfield": "$records/",
    "marc:datafield": "$records/",
    "marc:subfield": "$records/*/",
}


def compile_by_key(
    schema: Schema,
    rules: Sequence[Rule],
    on_failure: OnFailure,
    prefixes: Mapping[str, str],
    *,
    wrapped: bool = False,
    tags: Container[str] | None = None,
) -> etree._Element:
    """A stylesheet with the template ``ENTRY``. Records that are ``wrapped`` may be anywhere.

    With ``tags``, a rule is brought only to those of its ``filing_tags`` that are among them.
    """
    root = stylesheet(schema, rules, prefixes)
    instruction(root, "variable", name="records", select=_ANYWHERE if wrapped else _RECORDS)
    entry = instruction(root, "template", name=ENTRY)
    by_tag: dict[tuple[str, str], list[tuple[Tagged, _Write]]] = defaultdict(list)
    by_code: dict[str, list[tuple[str, Rule]]] = defaultdict(list)
    for number, rule in enumerate(rules):
        found = tagged(rule.context)
        if found is None:
            nodes = instruction(entry, "for-each", select=_path(rule.context))
            write_rule(nodes, rule, on_failure)
        elif coded := _coded(found):
            by_code[coded[0]].append((coded[1], rule))
        else:
            own = [tag for tag in found.tags if tags is None or tag in tags]
            write = _writer(root, f"rule-{number}", rule, on_failure, shared=len(own) > 1)
            for tag in own:
                by_tag[found.element.removeprefix("marc:"), tag].append((found, write))
    _by_tag(root, entry, by_tag, "marc:record" if wrapped else "/*/marc:record")
    _by_code(entry, by_code, on_failure)
    return root


def filing_tags(rule: Rule) -> Sequence[str]:
    """Those through which a rule is brought to its nodes. It may have none."""
    found = tagged(rule.context)
    return found.tags if found and not _coded(found) else ()


def _by_tag(
    root: etree._Element,
    entry: etree._Element,
    rules: Mapping[tuple[str, str], Sequence[tuple[Tagged, _Write]]],
    record: str,
) -> None:
    """``rules`` are filed by element and tag. ``record`` is the pattern of a record."""
    for element in sorted({element for element, _ in rules}):
        instruction(root, "key", name=element, match=f"{record}/marc:{element}", use="@tag")
    linked = []
    for (element, tag), entries in sorted(rules.items()):
        fields, name = f"key('{element}', '{tag}')", f"{element}-{tag}"
        template = instruction(root, "template", name=name)
        instruction(template, "param", name="_fields", select=fields)
        instruction(template, "param", name="_own", select="$_fields")
        _tag_rules(template, entries)
        instruction(instruction(entry, "if", test=fields), "call-template", name=name)
        if tag != "880" and any(found.linked for found, _ in entries):
            linked.append(tag)
    if linked:
        alternates = instruction(entry, "for-each", select="key('datafield', '880')")
        instruction(alternates, "variable", name="linked", select=LINKED_TAG)
        _dispatch(alternates, linked, 0)


def _coded(found: Tagged) -> tuple[str, str] | None:
    """For a context that is one subfield code of many fields: the code, and the predicates."""
    code = len(found.tags) > _MANY_TAGS and _CODE.match(found.rest)
    if not code or len(steps := split(found.rest, "/")) != 2:
        return None
    tests = predicates(steps[1])[2:]
    if any(map(is_positional, tests)):
        return None
    return code[1], "".join([*tests, f"[parent::{found.step}]"])


def _by_code(
    entry: etree._Element, rules: Mapping[str, Sequence[tuple[str, Rule]]], on_failure: OnFailure
) -> None:
    """A subfield that most tags define, such as $8, is sought by its code: it is seldom there."""
    if rules:
        every = f"$records/marc:datafield/marc:subfield[contains('{''.join(rules)}', @code)]"
        instruction(entry, "variable", name="coded", select=every)
    for code, entries in rules.items():
        for tests, rule in entries:
            select = f"$coded[@code = '{code}']{tests}"
            write_rule(instruction(entry, "for-each", select=select), rule, on_failure)


def _path(context: str) -> str:
    first = re.split(r"[\[/]", context, maxsplit=1)[0]
    if first == "marc:record":
        return "$records" + context.removeprefix(first)
    return _STEPS_TO.get(first, "//") + context


def _tag_rules(template: etree._Element, entries: Sequence[tuple[Tagged, _Write]]) -> None:
    """``$_fields`` holds the elements with a tag, or one 880 for it; ``$_own`` is empty for an 880.

    Contexts that begin alike share a variable for their beginning, so no step is taken twice.
    """
    paths = [
        ("$_fields" if found.linked else "$_own", *_pieces(found.rest)) for found, _ in entries
    ]
    uses = Counter(path[:end] for path in paths for end in range(1, len(path) + 1))
    names: dict[tuple[str, ...], str] = {("$_fields",): "$_fields", ("$_own",): "$_own"}
    for path, (_, write) in zip(paths, entries, strict=True):
        known = max(end for end in range(len(path) + 1) if path[:end] in names)
        for end in range(known + 1, len(path) + 1):
            is_fork = uses[path[:end]] > max(1, uses[path[: end + 1]] * (end < len(path)))
            if is_fork:
                name = f"nodes-{len(names)}"
                select = names[path[:known]] + "".join(path[known:end])
                instruction(template, "variable", name=name, select=select)
                names[path[:end]], known = f"${name}", end
        write(instruction(template, "for-each", select=names[path[:known]] + "".join(path[known:])))


@cache
def _pieces(rest: str) -> tuple[str, ...]:
    """A step can't be cut before a predicate that counts positions."""
    steps: list[str] = []
    for number, step in enumerate(split(rest, "/")):
        name, *tests = predicates(step)
        pieces = [f"/{name}"] * bool(number) + tests
        last = max((n for n, each in enumerate(pieces) if is_positional(each)), default=0)
        steps += filter(None, ["".join(pieces[: last + 1]), *pieces[last + 1 :]])
    return tuple(steps)


def _dispatch(parent: etree._Element, tags: Sequence[str], depth: int) -> None:
    """Send an 880 to the rules of the tag that it stands for, by one character at a time."""
    choice = instruction(parent, "choose")
    for start in dict.fromkeys(tag[: depth + 1] for tag in tags):
        branch = instruction(choice, "when", test=f"starts-with($linked, '{start}')")
        if len(start) < 3:
            _dispatch(branch, [tag for tag in tags if tag.startswith(start)], depth + 1)
        else:
            call = instruction(branch, "call-template", name=f"datafield-{start}")
            instruction(call, "with-param", name="_fields", select=".")
            instruction(call, "with-param", name="_own", select="/..")


def _writer(
    root: etree._Element, name: str, rule: Rule, on_failure: OnFailure, *, shared: bool
) -> _Write:
    """What writes the rule's checks at a place: the checks themselves, or a call to them."""
    if not shared:
        return lambda parent: write_rule(parent, rule, on_failure)
    write_rule(instruction(root, "template", name=name), rule, on_failure)

    def call(parent: etree._Element) -> None:
        instruction(parent, "call-template", name=name)

    return call
