"""House numbers: 12, 12A, 12 bis, 12 1/2 and 10-14."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from .vocabulary import FLAT_WORDS, NUMBER_MARKS, NUMBER_SUFFIXES
from .words import COMMA, DASH, DIGITS, LETTERS, SPELLED, Word, split

MAX_DIGITS = 6
LONGEST_SPAN = 40  # 10-14 is one building, and 12-301 is flat 301
BLOCK = 1000  # where numbers count blocks and houses, 37-12 is held as 37012


class HouseNumber(NamedTuple):
    """A number in its normal form. `full` keeps a part that is a flat, unless the reference knows better."""

    value: int
    text: str
    full: str
    last: int  # the end of a span such as 10-14, else `value`


NO_NUMBER = HouseNumber(0, "", "", 0)


def read_number(words: Sequence[Word], at: int, leading: bool = False) -> tuple[HouseNumber, int]:
    """Return the number that starts at a word, and where it ends. Zero is no number.

    A `leading` number has its street after it, so a letter that stands apart is left to the street.
    """
    digits, end = words[at].text, at + 1
    if _digits_after(words, end, (".",)):
        if len(words[end].text) == 3 and len(digits) <= 2:
            digits, end = digits + words[end].text, end + 1
        elif not words[end].text.strip("0"):
            end += 1
    value = int(digits)
    if value == 0:
        return NO_NUMBER, end
    if [word.text for word in words[end : end + 2]] == ["1", "2"] and words[end + 1].gap == "/":
        letter = "".join(word.text.upper() for word in words[end + 2 : end + 3] if not word.gap)[:1]
        return plain_number(value, " 1/2" + letter), end + 2 + len(letter)
    if _digits_after(words, end, ("-", DASH, "/")) and len(words[end].text) < 5:
        return _pair(words, value, end, leading)
    return _with_suffix(words, value, end, leading)


@lru_cache(maxsize=65536)
def plain_number(value: int, suffix: str = "") -> HouseNumber:
    """Return a number that stands for one house."""
    return HouseNumber(value, f"{value}{suffix}", f"{value}{suffix}", value)


def _digits_after(words: Sequence[Word], at: int, gaps: tuple[str, ...]) -> bool:
    return at < len(words) and words[at].sort == DIGITS and words[at].gap in gaps


def _pair(words: Sequence[Word], value: int, at: int, leading: bool) -> tuple[HouseNumber, int]:
    second = int(words[at].text)
    end = at + 1 + (at + 1 < len(words) and not words[at + 1].gap and len(words[at + 1].text) == 1)
    full = f"{value}-{second}"
    if words[at].gap != "/" and value < second <= value + LONGEST_SPAN:
        return HouseNumber(value, full, full, second), end
    if words[at].gap == "/" and leading and second:  # 3/12 Smith St is flat 3
        return _with_suffix(words, second, at + 1, leading)
    return HouseNumber(value, str(value), full, value), end


def _with_suffix(words: Sequence[Word], value: int, at: int, leading: bool) -> tuple[HouseNumber, int]:
    if at == len(words) or words[at].sort != LETTERS:
        return plain_number(value), at
    word = words[at]
    following = words[at + 1] if at + 1 < len(words) else None
    if word.text in NUMBER_SUFFIXES:
        if word.text == "bis" and _digits_after(words, at + 1, (" ",)) and len(words[at + 1].text) < 5 and not leading:
            return _pair(words, value, at + 1, leading)  # German: 10 bis 14
        return plain_number(value, " " + word.text), at + 1
    if len(word.text) > 1 or word.gap == "#":
        return plain_number(value), at
    number = plain_number(value, word.text.upper())
    if word.gap in ("", "-", "/"):
        return number, at + 1 + _digits_after(words, at + 1, ("",))
    if following is None or following.gap in (COMMA, DASH, "#") or following.text in FLAT_WORDS:
        return (plain_number(value), at) if leading and following is None else (number, at + 1)
    if leading or word.gap == COMMA:
        return plain_number(value), at
    if following.sort == DIGITS and len(following.text) < 4:  # Finnish: staircase and flat
        return HouseNumber(value, str(value), number.text, value), at + 2
    return number, at + 1


def can_be_number(word: Word) -> bool:
    """Say whether a house number can start with this word."""
    return word.sort in (DIGITS, SPELLED) and len(word.text) <= MAX_DIGITS


@lru_cache(maxsize=65536)
def listed_numbers(text: str) -> tuple[HouseNumber, ...]:
    """Return the numbers in a field that holds nothing else, such as OpenStreetMap's "12;14"."""
    found = []
    words = split(text)
    for at, word in enumerate(words):
        opens = word.gap == COMMA or words[at - 1].text in NUMBER_MARKS
        if opens and can_be_number(word) and not (at == 0 and text.lstrip().startswith("-")):
            found.append(read_number(words, at)[0])
    return tuple(number for number in found if number.value)


def range_end(text: str) -> tuple[int, bool] | None:
    """Return one end of a range and whether it counts blocks, or None for a blank or negative one."""
    text = text.strip()
    block = re.fullmatch(r"([0-9]{1,3})-([0-9]{1,3})", text)
    if block:
        return int(block[1]) * BLOCK + int(block[2]), True
    plain = re.match(r"[A-Za-z]?([0-9]{1,6})(?![0-9])", text)
    return (int(plain[1]), False) if plain else None


def block_value(number: HouseNumber) -> int:
    """Return the value of a number on a street whose ranges count blocks."""
    block, _, house = number.full.partition("-")
    return int(block) * BLOCK + int(house) if house else number.value
