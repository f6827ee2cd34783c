"""The ways to read an address. Text alone cannot tell "Rua 7 120" from "Main St 7 120": the reference decides."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from . import vocabulary as known
from .names import Name, read_name
from .numbers import NO_NUMBER, HouseNumber, can_be_number, plain_number, read_number
from .words import COMMA, DASH, DIGITS, LETTERS, MAX_CHARACTERS, SPELLED, Word, split

# Reading.rank: the number is set off by a comma or opens the text; it ends the street's words; the street's words
# are cut from a longer run; there is no number; another number could be the house's.
CLEAR, LIKELY, CUT, UNNUMBERED, CONTESTED = range(5)
MAX_NAME_WORDS = 12

_PLAIN = re.compile(
    r"(?P<first>[1-9][0-9]{0,3})(?P<after>,? +[a-zA-Z].*)"
    r"|(?P<before>.*(?:, *|[a-zA-Z.] +))(?P<last>[1-9][0-9]{0,3})"
)
_STAND_IN = "9876"


class Reading(NamedTuple):
    """One way to part an address. `rest` holds its other words: a flat, a locality, a postcode."""

    rank: int
    name: Name
    number: HouseNumber
    rest: tuple[Word, ...]
    words: tuple[Word, ...]  # of the street


def readings(text: str) -> list[Reading]:
    """Return the readings of an address, the likeliest first.

    Most addresses are a street with a plain number before or after it. Those are worked out once for each street.
    """
    match = _PLAIN.fullmatch(text) if len(text) < MAX_CHARACTERS // 3 else None
    if match:
        digits = match["first"] or match["last"]
        pattern = _pattern(_STAND_IN + match["after"] if match["first"] else match["before"] + _STAND_IN)
        if pattern is not None:
            return [_filled(reading, digits) for reading in pattern]
    return all_readings(text)


@lru_cache(maxsize=65536)
def _pattern(text: str) -> list[Reading] | None:
    """Return the readings of an address with a stand-in for its number, or None if the number's value may matter."""
    found = all_readings(text)
    for reading in found:
        as_number = reading.number == plain_number(int(_STAND_IN))
        if any(word.text == _STAND_IN for word in reading.rest) or not (
            as_number or reading.words[-1].text == _STAND_IN
        ):
            return None
    return found if text.count(_STAND_IN) == 1 else None


def _filled(reading: Reading, digits: str) -> Reading:
    if reading.words[-1].text != _STAND_IN:
        return Reading(reading.rank, reading.name, plain_number(int(digits)), reading.rest, reading.words)
    words = (*reading.words[:-1], Word(digits, reading.words[-1].gap, DIGITS, digits))
    return Reading(reading.rank, read_name(words), reading.number, reading.rest, words)


def all_readings(text: str) -> list[Reading]:
    """Return what `readings` does, without its short cut."""
    words = split(text)
    words, unnumbered = _without_no_number(words)
    found: list[Reading] = []
    if not unnumbered:
        for at, word in enumerate(words):
            if can_be_number(word) and not _is_flat(words, at):
                found.extend(_street_first(words, at))
                found.extend(_number_first(words, at))
                found.extend(_number_apart(words, at))
    if not found or found[0].rank != CLEAR or found[0].rest:
        found.extend(_without_number(words))
    found.sort(key=lambda reading: reading.rank)
    return found


def _without_no_number(words: list[Word]) -> tuple[list[Word], bool]:
    """Take out "s/n", "s.n.", "sn" or "sem número"."""
    for at in range(1, len(words)):
        text = words[at].text
        if text not in ("s", "sem", "sn"):
            continue
        end = at + 1 if text == "sn" else at + 2
        if text != "sn" and not (end <= len(words) and words[at + 1].text in known.NUMBER_MARKS):
            continue
        if at > 1 or words[0].text not in known.LEADING_KINDS:  # Rua SN 4 is a name
            return words[:at] + _as_part(words[end:]), True
    return words, False


def _as_part(words: list[Word]) -> list[Word]:
    return [words[0]._replace(gap=COMMA), *words[1:]] if words else []


def _is_flat(words: list[Word], at: int) -> bool:
    """Say whether a number follows a word such as "apt". "Rua Boa Frente, 12" and "Rua da Quadra 12" do not count."""
    if at == 0 or words[at].gap == COMMA or words[at - 1].text not in known.FLAT_WORDS:
        return False
    return words[at - 1].gap in (COMMA, DASH) or words[at - 1].text in ("qd", "lt", "km", "ap", "apt", "apto")


def _part_start(words: list[Word], at: int) -> int:
    while at > 0 and words[at].gap != COMMA:
        at -= 1
    return at


def _part_end(words: list[Word], at: int) -> int:
    return next((end for end in range(at + 1, len(words)) if words[end].gap == COMMA), len(words))


def _reading(rank: int, words: list[Word], street: slice, number: HouseNumber, used: slice) -> Iterator[Reading]:
    """Yield the reading, if the street's words can be a name."""
    named = tuple(words[street])
    if not 0 < len(named) <= MAX_NAME_WORDS or all(word.sort == DIGITS for word in named):
        return
    if len(named) == 1 and (named[0].text in known.LEADING_KINDS or named[0].text in known.FLAT_WORDS):
        return
    rest = words[: used.start] + _as_part(words[used.stop :])
    yield Reading(rank, read_name(named), number, tuple(rest), named)


def _street_first(words: list[Word], at: int) -> Iterator[Reading]:
    """Read "Hauptstraße 12" and "Rua 7, nº 120"."""
    word = words[at]
    if at == 0 or (word.sort == SPELLED and word.gap != COMMA):
        return
    if word.gap in ("", "-", "/", ".") and (words[at - 1].sort != LETTERS or _is_code_letter(words[at - 1])):
        return
    number, end = read_number(words, at)
    if _is_postcode(words, at):
        return
    stops = [at - 1, at] if words[at - 1].text in known.NUMBER_MARKS and at > 1 and word.gap != COMMA else [at]
    for stop in stops:
        start = _part_start(words, stop - 1)
        name = read_name(tuple(words[start:stop]))
        set_off = words[stop].gap == COMMA or stop < at
        rank = CLEAR if set_off else LIKELY
        if not set_off and _number_follows(words, end):
            if name.is_code:
                continue
            rank = CONTESTED
        elif start == 0 and can_be_number(words[0]) and words[0].sort == DIGITS:
            rank = CUT  # in "12 Main St, 4", 4 is the flat
        elif len(word.text) > 4 and words[stop - 1].sort == DIGITS and not name.is_code:
            rank = CUT  # in "Hauptstraße 12, 91207", 91207 is the postcode
        elif start > 0:
            rank = CUT if _has_digits(words[:start]) else LIKELY
        yield from _reading(rank, words, slice(start, stop), number, slice(start, end))
        if start > 0 and set_off and words[start - 1].text in known.LEADING_KINDS and words[start - 1].gap == COMMA:
            yield from _reading(CLEAR, words, slice(start - 1, stop), number, slice(start - 1, end))


def _number_apart(words: list[Word], at: int) -> Iterator[Reading]:
    """Read "Rua das Flores, Centro, 120", where other parts come between the street and its number."""
    if words[at].gap != COMMA or words[at].sort != DIGITS or len(words[at].text) > 4:
        return
    stop = _part_end(words, 0)
    number, end = read_number(words, at)
    if stop < at and end == _part_end(words, at):
        others = words[:at] + words[end:]
        yield from _reading(CUT, others, slice(stop), number, slice(0, stop))


def _has_digits(words: list[Word]) -> bool:
    return any(word.sort == DIGITS and len(word.text) < 5 for word in words)


def _is_code_letter(word: Word) -> bool:
    return len(word.text) <= 3 and word.text not in known.NUMBER_MARKS and word.text not in ("str", "weg", "tie")


def _is_postcode(words: list[Word], at: int) -> bool:
    """Say whether a number is a postcode: 74000-000, 00100, or five digits before a town."""
    text = words[at].text
    if len(text) < 5:
        return False
    following = words[at + 1] if at + 1 < len(words) else None
    joined = following is not None and following.gap != COMMA and following.text not in known.FLAT_WORDS
    return text[0] == "0" or (joined and len(words[at + 1].text) > 1)


def _number_follows(words: list[Word], at: int) -> bool:
    """Say whether what comes next is a house number and nothing else."""
    marked = at < len(words) and words[at].text in known.NUMBER_MARKS
    at += marked
    if at >= len(words) or words[at].sort != DIGITS or len(words[at].text) > 4 or words[at].gap == "#":
        return False
    end = read_number(words, at)[1]
    return marked or end == len(words) or words[end].gap in (COMMA, DASH)


def _number_first(words: list[Word], at: int) -> Iterator[Reading]:
    """Read "12 Main St", "12, Main St" and "Flat 3, 12 A High St Leeds"."""
    after_flat = at > 1 and words[at - 2].text in known.FLAT_WORDS and words[at - 2].gap == COMMA
    marked = at == 1 and words[0].text in known.NUMBER_MARKS
    if not (words[at].gap == COMMA or at == 0 or after_flat or marked):
        return
    number, end = read_number(words, at, leading=True)
    rank = CLEAR if at == 0 or marked or words[0].text in known.FLAT_WORDS else LIKELY
    if rank == LIKELY and at > 1 and words[at - 1].sort == DIGITS:
        rank = CUT  # "Hauptstraße 12, 91207 Lauf"
    yield from _streets_from(words, end, rank, number, at)
    letter = words[end].text if end + 1 < len(words) and words[end].sort == LETTERS else ""
    if len(letter) == 1 and letter not in known.DIRECTIONS and number.full.isdigit():
        text = number.text + letter.upper()
        yield from _streets_from(words, end + 1, max(rank, LIKELY), number._replace(text=text, full=text), at)


def _streets_from(words: list[Word], start: int, rank: int, number: HouseNumber, used: int) -> Iterator[Reading]:
    """Yield a reading for each place where the street that starts here can end, the longest first."""
    if start >= len(words):
        return
    end = _part_end(words, start)
    longest = next((at for at in range(start + 2, end) if _opens_flat(words, at)), end)
    for stop in range(min(longest, start + MAX_NAME_WORDS), start, -1):
        if stop == end or words[stop].gap in ("#", DASH) or words[stop].text in known.FLAT_WORDS:
            yield from _reading(rank, words, slice(start, stop), number, slice(used, stop))
        elif _can_cut(words, start, stop, end):
            yield from _reading(max(rank, CUT), words, slice(start, stop), number, slice(used, stop))


def _opens_flat(words: list[Word], at: int) -> bool:
    """Say whether a flat surely starts here, as after the kind in "Main St Apt 4"."""
    return words[at].gap == "#" or (words[at].text in known.FLAT_WORDS and words[at - 1].text in known.TRAILING_KINDS)


def _can_cut(words: list[Word], start: int, stop: int, end: int) -> bool:
    """Say whether a name can end here with no comma. Ash Street Pl is not Ash Street, nor Hwy 12 just Hwy."""
    following = words[stop]
    if following.gap != " " or following.text in known.TRAILING_KINDS or following.text in ("ext", "extension"):
        return False
    last = words[stop - 1].text
    if following.text in known.DIRECTIONS and stop + 1 == end:
        return False
    if following.sort != LETTERS and len(following.text) < 5 and last in ("hwy", "highway", "rd", "road", "route"):
        return False
    if stop - start > 1 and (last in known.TRAILING_KINDS or last in known.DIRECTIONS or last.isdigit()):
        return True
    if any(word.text in known.TRAILING_KINDS for word in words[stop:end]):
        return False
    before_state = end - stop == 2 and len(following.text) == 2 and len(words[end - 1].text) == 5
    return before_state or last.endswith(("way", "strasse", "str", *known.ENDINGS))


def _without_number(words: list[Word]) -> Iterator[Reading]:
    """Read the first or second part as a street, unless what follows it may be its number."""
    for start in [at for at, word in enumerate(words) if word.gap == COMMA or at == 0][:2]:
        for reading in _streets_from(words, start, UNNUMBERED, NO_NUMBER, start):
            if not _has_digits(list(reading.rest[start : start + 1])):
                yield reading
