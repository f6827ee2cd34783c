"""Text as a row of words, with no case and no accents."""

from __future__ import annotations

import contextlib
import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

MAX_CHARACTERS = 300
MAX_WORDS = 50
# Word.gap, besides "" (none), " ", ".", "-", "/" and "#". A dash is a hyphen with a space beside it.
COMMA, DASH, PLUS = ",", "_", "+"
TIGHT = ("", ".", "-", "/")

_BEFORE = str.maketrans(
    dict.fromkeys("’‘`´ʼ", "'") | dict.fromkeys("\u00ad\u200b\ufeff") | dict.fromkeys("ºª°", ".") | {"½": " 1/2"}
)
_AFTER = str.maketrans(
    {"ø": "o", "æ": "ae", "œ": "oe", "ł": "l", "đ": "d", "ı": "i", "⁄": "/"} | dict.fromkeys("‐‑‒–—−", "-")
)
_WORD = re.compile(r"([\W_]*)(?:([0-9]+)|([^\W_0-9]+))(?=(\.?))")
_MISREAD = re.compile("[ÃÂ][^\x00-\x7f]")
_GAPS = (("#", "#"), (",;|()\n\r\t", COMMA), ("-", DASH), ("/", "/"), ("+&", PLUS), (":", "."))


class Word(NamedTuple):
    """A run of letters or of digits, and what separates it from the word before."""

    text: str
    gap: str
    is_digits: bool
    dotted: bool = False  # a full stop follows, as after an abbreviation


Words = tuple[Word, ...]


def is_alphabetic(text: str) -> bool:
    """Say whether a word is in Latin, Greek or Cyrillic letters. In other scripts one sign may be a whole word."""
    return text[0] < "\u0530"


def fold(text: str) -> str:
    """Return the text in lower case and without accents, mending UTF-8 that was read as Windows-1252."""
    if text.isascii():
        return text.lower().replace("`", "'")
    if _MISREAD.search(text):
        with contextlib.suppress(UnicodeError):
            text = text.encode("cp1252").decode("utf-8")
    parts = unicodedata.normalize("NFKD", text.translate(_BEFORE)).casefold()
    return "".join([letter for letter in parts if not unicodedata.combining(letter)]).translate(_AFTER)


def split(folded: str) -> list[Word]:
    """Return the words of a folded text. The first has a comma as its gap, like the first of each later part."""
    found = _WORD.findall("," + folded.replace("'", "").rstrip(" ,"))[:MAX_WORDS]
    words = [Word(digits or letters, _gap(between), bool(digits), bool(dot)) for between, digits, letters, dot in found]
    return as_part(words) if words and words[0].gap != COMMA else words


@lru_cache(maxsize=1024)
def _gap(between: str) -> str:
    if between in TIGHT or between == ".-":
        return between[-1:]
    for marks, gap in _GAPS:
        if any(mark in between for mark in marks):
            return " " if gap == "." and " " in between else gap
    return " "


def as_part(words: Sequence[Word]) -> list[Word]:
    """Return the words as if a comma stood before them."""
    if not words:
        return []
    first = words[0]
    return [Word(first.text, COMMA, first.is_digits, first.dotted), *words[1:]]


def parts_of(words: Sequence[Word], gaps: tuple[str, ...] = (COMMA,)) -> list[list[Word]]:
    """Part the words at these gaps."""
    parts: list[list[Word]] = []
    for word in words:
        if not parts or word.gap in gaps:
            parts.append([])
        parts[-1].append(word)
    return parts


def spelled(words: Sequence[Word]) -> str:
    """Return the words as a text for people to read."""
    return "".join((word.gap if word.gap in TIGHT else " ") + word.text for word in words).strip(" -./").title()
