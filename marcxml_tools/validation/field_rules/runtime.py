"""The XPath functions that compiled code calls, where Python has no operator for them."""

import re
from collections.abc import Callable
from functools import lru_cache
from math import copysign, floor, fmod, inf, isfinite, nan
from typing import Any

from lxml import etree

SPACE = " \t\r\n"

_SPACES = re.compile(f"[{SPACE}]+")
_ASCII = {code: chr(code) for code in range(128)}
_NO_NUMBER = re.compile("[^0-9.eE \t\r\n+-]").search


@lru_cache(1024)
def _by_libxml2(function: str, value: str | float) -> Any:
    """It reads and writes unusual numbers in its own way."""
    return etree.Element("none").xpath(f"{function}($value)", value=value, smart_strings=False)


@lru_cache(512)
def number(text: str) -> float:
    if text.isdecimal() and text.isascii() and len(text) < 16:
        return float(text)
    return nan if not text or _NO_NUMBER(text) else _by_libxml2("number", text)


def string(value: float) -> str:
    return str(int(value) if abs(value) < 1e9 and not value % 1 else _by_libxml2("string", value))


def substring(text: str, start: float, length: float | None = None) -> str:
    first = _rounded(start)
    end = inf if length is None else first + _rounded(length)
    if not (end > 1 and first <= len(text)):
        return ""
    return text[int(max(first, 1)) - 1 : int(min(end - 1, len(text)))]


def _rounded(value: float) -> float:
    return floor(value + 0.5) if isfinite(value) else value


def substring_before(text: str, mark: str) -> str:
    return text[: text.find(mark)] if mark in text else ""


def substring_after(text: str, mark: str) -> str:
    return text.partition(mark)[2] if mark else text


def normalize_space(text: str) -> str:
    text = text.strip(SPACE)
    return text if "  " not in text and text.isprintable() else _SPACES.sub(" ", text)


@lru_cache(256)
def translator(old: str, new: str) -> Callable[[str], str]:
    """``translate()``. A table of bytes is several times quicker, where one will serve."""
    table = {ord(each): new[n : n + 1] for n, each in reversed([*enumerate(old)])}
    ascii = {code: each for code, each in table.items() if code < 128}
    # A character that is not in the table would cost an exception.
    table = _ASCII | table
    if not ascii:
        return lambda text: text if text.isascii() else text.translate(table)
    if not (replacements := "".join(ascii.values())).isascii():
        return lambda text: text.translate(table)
    codes = bytes.maketrans(bytes(e for e in ascii if ascii[e]), replacements.encode())
    dropped = bytes(each for each in ascii if not ascii[each])
    return lambda text: (
        text.encode().translate(codes, dropped).decode()
        if text.isascii()
        else text.translate(table)
    )


@lru_cache(256)
def finder(text: str) -> Callable[[str], bool]:
    """``contains()`` in a long list, of which a batch seeks the same few entries."""
    return lru_cache(256)(text.__contains__)


def div(a: float, b: float) -> float:
    return a / b if b else a * copysign(inf, b)


def mod(a: float, b: float) -> float:
    return fmod(a, b) if b and isfinite(a) else nan


def matches(text: str, pattern: str) -> bool:
    """EXSLT's ``re:test``, as lxml has it."""
    return re.search(pattern, text) is not None
