"""Text as a row of words: no case, no accents, and numbers in digits however they were written."""

from __future__ import annotations

import contextlib
import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from .vocabulary import CARDINALS, ORDINAL_ENDINGS, ORDINALS

MAX_CHARACTERS = 300
MAX_WORDS = 50
# Word.sort
LETTERS, DIGITS, SPELLED, ORDINAL = range(4)
# Word.gap, besides "" (none), " ", ".", "-", "/" and "#". A dash is a hyphen with a space beside it.
COMMA, DASH = ",", "_"

_BEFORE = str.maketrans(dict.fromkeys("'’‘`´\u00ad\u200b\ufeff", "") | dict.fromkeys("ºª°", ".") | {"½": " 1/2"})
_AFTER = str.maketrans(
    {"ø": "o", "æ": "ae", "œ": "oe", "ł": "l", "đ": "d", "ı": "i", "⁄": "/"} | dict.fromkeys("‐‑‒–—−", "-")
)
_WORD = re.compile(r"([\W_]*)(?:([0-9]+)|([^\W_0-9]+))")
_MISREAD = re.compile("[ÃÂ][^\x00-\x7f]")
_NUMBER_WORDS = CARDINALS | ORDINALS


class Word(NamedTuple):
    """A run of letters or of digits, and what separates it from the word before."""

    text: str
    gap: str
    sort: int
    written: str  # before numbers were put in digits


def fold(text: str) -> str:
    """Return the text in lower case and without accents, mending UTF-8 that was read as Windows-1252."""
    if text.isascii():
        return text.lower().replace("'", "").replace("`", "")
    if _MISREAD.search(text):
        with contextlib.suppress(UnicodeError):
            text = text.encode("cp1252").decode("utf-8")
    parts = unicodedata.normalize("NFKD", text.translate(_BEFORE)).casefold()
    return "".join([letter for letter in parts if not unicodedata.combining(letter)]).translate(_AFTER)


def split(text: str) -> list[Word]:
    """Return the words of the text. The first has a comma as its gap, like the first of each later part."""
    folded = "," + fold(text[:MAX_CHARACTERS])
    words: list[Word] = []
    spelled = False
    for between, digits, letters in _WORD.findall(folded.rstrip(" ,"))[:MAX_WORDS]:
        gap = _gap(between)
        if digits:
            words.append(Word(digits, gap, DIGITS, digits))
        elif not gap and (letters in ORDINAL_ENDINGS or (words[-1].text, letters) == ("1", "o")):
            words[-1] = words[-1]._replace(sort=ORDINAL)
        else:
            words.append(Word(letters, gap, LETTERS, letters))
            spelled = spelled or letters in _NUMBER_WORDS
    return _in_digits(words) if spelled else words


@lru_cache(maxsize=1024)
def _gap(between: str) -> str:
    if between in ("", ".", "-", "/"):
        return between
    for marks, gap in (("#", "#"), (",;|()\n\r\t", COMMA), ("-", DASH), ("/", "/")):
        if any(mark in between for mark in marks):
            return gap
    return " "


def _in_digits(words: list[Word]) -> list[Word]:
    result = []
    at = 0
    while at < len(words):
        if words[at].text in _NUMBER_WORDS:
            value, end = _spelled_number(words, at)
            sort = ORDINAL if words[end - 1].text in ORDINALS else SPELLED
            result.append(Word(str(value), words[at].gap, sort, "".join(word.text for word in words[at:end])))
            at = end
        else:
            result.append(words[at])
            at += 1
    return result


def _spelled_number(words: list[Word], start: int) -> tuple[int, int]:
    """Return the value and the end of the longest number in words: each term fills the zeros of the one before."""
    value = term = _NUMBER_WORDS[words[start].text]
    end = start + 1
    while end < len(words) and words[end].gap != COMMA and words[end - 1].text not in ORDINALS:
        at = end + (words[end].text in ("e", "and") and end + 1 < len(words))
        following = _NUMBER_WORDS.get(words[at].text, 0)
        room = next((size for size in (1000, 100, 10) if term >= 20 and term % size == 0), 0)
        if words[at].text in ("hundred", "mil") and at == end and value < 20:
            value = term = value * following
        elif 0 < following < room and words[at].gap != COMMA:
            value, term = value + following, following
        else:
            break
        end = at + 1
    return value, end
