"""Compiles Schematron to XSLT. What a failure does is left to the caller.

A rule is brought to its nodes either in order, as the standard describes, or ``by_key``, which is
much quicker and takes for granted what holds of our own schemas.
"""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from copy import deepcopy

from lxml import etree

from marcxml_tools.standard.rule_contexts import split
from marcxml_tools.standard.schematron_names import SCH, XSL, XSLT

from .course import Course, Let, Unless, course, needed
from .schema import Assertion, Pattern, Rule, Schema, Template

#: Writes, into an element, the instructions to run when an assertion fails.
OnFailure = Callable[[etree._Element, Assertion], None]

#: The template that checks the document.
ENTRY = "check"

FIRED = "fired"

_DECLARATIONS = (f"{SCH}let", f"{XSL}*")
_ELEMENT_STEP = re.compile(r"\s*(?:[\w.*-]+:)?[\w*][\w.-]*\s*(?:\[|$)")


def instruction(parent: etree._Element, kind: str, /, **attributes: str) -> etree._Element:
    return etree.SubElement(parent, XSL + kind, attributes)


def write_message(parent: etree._Element, template: Template) -> None:
    for words, value in template:
        if words:
            instruction(parent, "text").text = words
        if isinstance(value, str):
            instruction(parent, "value-of", select=value)
        elif value is not None:
            _copy(parent, value)


def compile_in_order(
    schema: Schema, patterns: Sequence[Pattern], on_failure: OnFailure, version: str
) -> etree._Element:
    """Each pattern is a mode and each rule a template, so a node gets the first that matches.

    A rule that has an assertion writes an empty ``FIRED`` whenever it gets a node.
    """
    declared = {prefix: uri for prefix, uri in schema.root.nsmap.items() if prefix}
    root = _root({"xs": "http://www.w3.org/2001/XMLSchema"} | declared | schema.prefixes, version)
    entry = instruction(root, "template", name=ENTRY)
    for each in schema.root.iterchildren(*_DECLARATIONS):
        _copy(root, each)
    scopes = [schema.root, *(each.element for each in patterns)]
    uses = Counter(name for scope in scopes for name in _names(scope))
    for number, pattern in enumerate(patterns):
        mode, start = f"p{number}", len(root)
        instruction(entry, "apply-templates", select="/", mode=mode)
        passing = instruction(root, "template", match="/ | node() | @*", mode=mode, priority="-1")
        _descend(passing, pattern, mode)
        for each in pattern.element.iterchildren(*_DECLARATIONS):
            _copy(root, each)
        for rank, rule in enumerate(reversed(pattern.rules)):
            template = instruction(
                root, "template", match=rule.context, mode=mode, priority=str(rank)
            )
            if rule.assertions:
                etree.SubElement(template, FIRED)
            _write_in_order(template, rule, on_failure)
            _descend(template, pattern, mode)
        # XSLT has no scope for a pattern: its variables are global, under another name if need be.
        for name in _names(pattern.element):
            if uses[name] > 1:
                _rename(list(root)[start:], name, f"{name}.{mode}")
    return root


def _descend(template: etree._Element, pattern: Pattern, mode: str) -> None:
    """Elements go apart from other nodes, so that ``position()`` counts them among themselves."""
    instruction(template, "apply-templates", select="*", mode=mode)
    paths = (path for rule in pattern.rules for path in split(rule.context, "|"))
    if not all(_ELEMENT_STEP.match(split(path, "/")[-1]) for path in paths):
        instruction(template, "apply-templates", select="@* | node()[not(self::*)]", mode=mode)


def _write_in_order(parent: etree._Element, rule: Rule, on_failure: OnFailure) -> None:
    assertions = {each.element: each for each in rule.assertions}
    for part in rule.element.iterchildren(*_DECLARATIONS, f"{SCH}assert", f"{SCH}report"):
        if (assertion := assertions.get(part)) is None:
            _copy(parent, part)
        else:
            test = f"not({assertion.test})" if part.tag == f"{SCH}assert" else assertion.test
            on_failure(instruction(parent, "if", test=test), assertion)


def _root(prefixes: Mapping[str, str], version: str) -> etree._Element:
    return etree.Element(f"{XSL}stylesheet", version=version, nsmap={**prefixes, "xsl": XSLT})


def _copy(parent: etree._Element, part: etree._Element) -> None:
    """A ``let``, or XSLT."""
    parent.append(copy := deepcopy(part))
    copy.tail = None
    if part.tag == f"{SCH}let":
        names = {"name": "name", "value": "select", "as": "as"}
        copy.tag = f"{XSL}variable"
        copy.attrib.clear()
        copy.attrib.update({new: v for old, new in names.items() if (v := part.get(old))})
        if part.get("value"):
            copy.text, copy[:] = None, []


def _names(scope: etree._Element) -> list[str]:
    return [each.get("name", "") for each in scope.iterchildren(f"{SCH}let", f"{XSL}variable")]


def _rename(parts: Iterable[etree._Element], old: str, new: str) -> None:
    reference = re.compile(rf"""('[^']*'|"[^"]*")|\${re.escape(old)}(?![\w.:-])""")
    for element in (each for part in parts for each in part.iter("*")):
        for key, value in element.items():
            element.set(key, reference.sub(lambda found: found[1] or f"${new}", str(value)))
        if element.tag == f"{XSL}variable" and element.get("name") == old:
            element.set("name", new)


def stylesheet(
    schema: Schema, rules: Sequence[Rule], prefixes: Mapping[str, str]
) -> etree._Element:
    """An XSLT 1.0 stylesheet that declares only what the rules use: each key costs a pass."""
    root = _root({**schema.prefixes, **prefixes}, "1.0")
    root.set("exclude-result-prefixes", " ".join(schema.prefixes))
    used = " ".join(each for rule in rules for each in (rule.context, *rule.expressions()))
    for key in schema.keys:
        if f"key('{key.get('name')}'" in used:
            instruction(
                root, "key", **{each: key.get(each, "") for each in ("name", "match", "use")}
            )
            used += f" {key.get('use')}"
    for name in needed(schema.variables, [used], set()):
        instruction(root, "variable", name=name, select=schema.variables[name])
    return root


def write_rule(parent: etree._Element, rule: Rule, on_failure: OnFailure) -> None:
    def write(place: etree._Element, steps: Course) -> None:
        for step in steps():
            if isinstance(step, Let):
                instruction(place, "variable", name=step.name, select=rule.variables[step.name])
            elif isinstance(step, Unless):
                write(instruction(place, "if", test=f"not({step.test})"), step.steps)
            else:
                on_failure(place, step)

    write(parent, course(rule))
