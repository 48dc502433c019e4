"""Writes XPath's functions and operators in Python."""

from collections.abc import Sequence
from math import inf

from .syntax import UnsupportedError
from .values import Nodes, Value, as_boolean, as_number, as_string, constant

#: Those that take the context node when they have no argument.
ON_CONTEXT = ("string", "number", "string-length", "normalize-space")

_RELATIONS = {"=": "==", "!=": "!=", "<": "<", "<=": "<=", ">": ">", ">=": ">="}
_ON_STRINGS: dict[str, tuple[str, type]] = {
    "contains": ("({1} in {0})", bool),
    "starts-with": ("{0}.startswith({1})", bool),
    "string-length": ("len({0})", int),
    "normalize-space": ("normalize_space({0})", str),
    "substring-before": ("substring_before({0}, {1})", str),
    "substring-after": ("substring_after({0}, {1})", str),
    "translate": ("translator({1}, {2})({0})", str),
    "re:test": ("matches({0}, {1})", bool),
}


def call(name: str, arguments: Sequence[Value | Nodes]) -> Value:
    if name in _ON_STRINGS:
        template, type = _ON_STRINGS[name]
        return Value(template.format(*[as_string(each).code for each in arguments]), type, least=0)
    if name in _RELATIONS:
        return Value(_comparison(_RELATIONS[name], *arguments), bool)
    match name, arguments:
        case "substring", [text, *bounds]:
            return Value(_substring(as_string(text).code, *map(as_number, bounds)), str)
        case "or" | "and", _:
            return Value(f"({f' {name} '.join(map(as_boolean, arguments))})", bool)
        case "not", [value]:
            return Value(f"(not {as_boolean(value)})", bool)
        case "boolean", [value]:
            return Value(as_boolean(value), bool)
        case "true" | "false", []:
            return Value(name.title(), bool)
        case "string", [value]:
            return as_string(value)
        case "number", [value]:
            return as_number(value)
        case "concat", _:
            return _concatenation([*map(as_string, arguments)])
        case "count", [Nodes() as nodes]:
            return Value(f"len({nodes.each('1')})", int, least=0)
        case "+" | "-" | "*" | "div" | "mod", _:
            return _arithmetic(name, *map(as_number, arguments))
    raise UnsupportedError(f"{name}()")


def _concatenation(parts: Sequence[Value]) -> Value:
    if all(each.known is not None for each in parts):
        return constant("".join(str(each.known) for each in parts))
    return Value(f"({' + '.join(each.code for each in parts)})", str)


def _arithmetic(operator: str, a: Value, b: Value) -> Value:
    if operator in ("div", "mod"):
        return Value(f"{operator}({a.code}, {b.code})", float)
    code = f"({a.code} {operator} {b.code})"
    if not a.type is b.type is int:
        return Value(code, float)
    if operator == "-" or min(a.least, b.least) < 0:
        return Value(code, int, least=-inf)
    return Value(code, int, least=a.least + b.least if operator == "+" else a.least * b.least)


def _substring(text: str, start: Value, length: Value | None = None) -> str:
    """A slice, where the bounds are plain enough for one."""
    if length is None:
        # What is counted back from the end of the same text.
        back = start.code.removeprefix(f"(len({text}) - ").removesuffix(")")
        if start.code == f"len({text})" or (back != start.code and back.isdecimal()):
            return f"{text}[-{int(back) + 1 if back.isdecimal() else 1}:]"
    elif isinstance(start.known, int) and isinstance(length.known, int) and start.known > 0:
        return f"{text}[{start.known - 1}:{start.known - 1 + length.known}]"
    if start.type is not int or (length and (length.type is not int or start.least < 1)):
        return f"substring({text}, {start.code}, {length and length.code})"
    if start.known != 1:
        text += f"[{_at_least(1, start)} - 1:]"
    return f"{text}[:{_at_least(0, length)}]" if length else text


def _at_least(least: int, number: Value) -> str:
    return number.code if number.least >= least else f"max({number.code}, {least})"


def _comparison(relation: str, a: Value | Nodes, b: Value | Nodes) -> str:
    if any(isinstance(each, Value) and each.type is bool for each in (a, b)):
        a, b = (Value(e.exist(), bool) if isinstance(e, Nodes) else e for e in (a, b))
        if relation in ("==", "!="):
            return f"((not {as_boolean(a)}) {relation} (not {as_boolean(b)}))"
    if isinstance(a, Nodes):
        return a.where(_comparison(relation, Value(a.node.text, str), b)).exist()
    if isinstance(b, Nodes):
        return b.where(_comparison(relation, a, Value(b.node.text, str))).exist()
    if relation not in ("==", "!=") or not a.type is b.type is str:
        a, b = as_number(a), as_number(b)
    return f"({a.code} {relation} {b.code})"
