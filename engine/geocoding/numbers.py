"""House numbers: 12, 12A, 12 bis, 12 1/2, 12 к1, 10-14, 37-12 and N88W16783."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from .vocabulary import Vocabulary
from .words import COMMA, DASH, PLUS, Word, is_alphabetic

MAX_DIGITS = 6
LONGEST_SPAN = 40  # 10-14 is one building, and 12-301 is flat 301
LONGEST_RUN = 6  # words of one number, as in 9/3/13
FIRST, SECOND = "first", "second"  # HouseNumber.half


class Pair(NamedTuple):
    """Two numbers written together: a span, a house and its flat in either order, a block and its house."""

    first: HouseNumber
    joint: str  # "-", "/" or " "
    second: HouseNumber


class HouseNumber(NamedTuple):
    """A number as it was written. Until the reference knows better, a pair is a span, or a house and its flat."""

    value: int
    text: str  # its normal form
    last: int  # the end of a span such as 10-14, else `value`
    keys: tuple[str, ...]  # what the reference may call it, the fullest first
    series: str = ""  # the letters of N88W16783. Numbers of different series say nothing of each other.
    part: str = ""  # of a building, as in 12 к1
    pair: Pair | None = None
    half: str = ""  # the half of a double number that the address says it is

    @property
    def whole(self) -> str:
        """Return its normal form where the reference has all of it."""
        if self.pair is None:
            return self.text
        return self.pair.first.text + self.pair.joint.replace(" ", "-") + self.pair.second.text


NO_NUMBER = HouseNumber(0, "", 0, ())


@lru_cache(maxsize=65536)
def plain_number(value: int, suffix: str = "") -> HouseNumber:
    """Return a number that stands for one house."""
    text = f"{value} {suffix}" if len(suffix) > 1 else f"{value}{suffix.upper()}"
    return HouseNumber(value, text, value, (f"{value} {suffix}".strip(),))


def can_be_number(word: Word) -> bool:
    """Say whether a house number can start with this word."""
    return word.is_digits and len(word.text) <= MAX_DIGITS


def read_number(words: Sequence[Word], at: int, known: Vocabulary, leading: bool = False) -> tuple[HouseNumber, int]:
    """Return the number that starts at a word, and where it ends. Zero is no number.

    A `leading` number has its street after it, so a letter that stands apart is left to the street.
    """
    digits, end = _digits(words, at)
    value = int(digits)
    if value == 0:
        return NO_NUMBER, end
    if end == len(words):
        number = plain_number(value)
    else:
        number, end = _with_suffix(words, value, end, known, leading)
        number, end = _with_second(words, number, end, known, leading)
        number, end = _with_parts(words, number, end, known)
    if digits[0] == "0":  # Portland has both 0246 and 246
        number = number._replace(keys=(digits + number.keys[0].removeprefix(str(value)), *number.keys))
    return number, end


def _digits(words: Sequence[Word], at: int) -> tuple[str, int]:
    """Read 1.204 and a spreadsheet's 120.0."""
    digits = words[at].text
    if _digits_at(words, at + 1, (".",)):
        following = words[at + 1].text
        if len(following) == 3 and len(digits) <= 2:
            return digits + following, at + 2
        if not following.strip("0"):
            return digits, at + 2
    return digits, at + 1


def _digits_at(words: Sequence[Word], at: int, gaps: tuple[str, ...]) -> bool:
    return at < len(words) and words[at].gap in gaps and can_be_number(words[at])


def _with_suffix(
    words: Sequence[Word], value: int, at: int, known: Vocabulary, leading: bool
) -> tuple[HouseNumber, int]:
    if [word.text for word in words[at : at + 2]] == ["1", "2"] and words[at + 1].gap == "/":
        letter = "".join(word.text for word in words[at + 2 : at + 3] if not word.gap)[:1]
        return plain_number(value, "1/2" + letter.upper()), at + 2 + len(letter)
    if at == len(words) or not _may_be_suffix(words, at, known, leading):
        return plain_number(value), at
    text = words[at].text
    if len(text) > 1 or not _has_value(words, at):
        return suffixed(value, text, known), at + 1
    if words[at].gap != " ":
        return suffixed(value, text, known), at + 1 + (not words[at + 1].gap)
    # Finnish 12 A 5 is staircase A and flat 5. The reference may still know 12A.
    number = plain_number(value)
    return number._replace(keys=(*suffixed(value, text, known).keys, *number.keys)), at + 2


def _has_value(words: Sequence[Word], at: int) -> bool:
    return _digits_at(words, at + 1, ("", " ", ".")) and len(words[at + 1].text) <= 3


def _may_be_suffix(words: Sequence[Word], at: int, known: Vocabulary, leading: bool) -> bool:
    word = words[at]
    if not is_alphabetic(word.text):
        return False
    if word.is_digits or word.gap == "#" or (word.text in known.unit_words and _has_value(words, at)):
        return False
    if _spans_to(words, at, known) and not leading:
        return False
    if len(word.text) > 1:
        return word.text in known.any.suffixes
    if word.gap in ("", "-", "/"):
        return True
    if at + 1 == len(words):
        return not leading
    following = words[at + 1]
    if following.gap in (COMMA, DASH, "#") or following.text in known.any.flats:
        return True
    return not (leading or word.gap in (COMMA, DASH))


@lru_cache(maxsize=65536)
def suffixed(value: int, suffix: str, known: Vocabulary) -> HouseNumber:
    """Return a number with a letter or a word after it. In France, 12 B may be the reference's 12 bis."""
    number = plain_number(value, suffix)
    meant = known.any.suffixes.get(suffix)
    others = [f"{value} {other}" for other, normal in known.any.suffixes.items() if normal == meant and other != suffix]
    return number._replace(keys=(*number.keys, *others))


def _spans_to(words: Sequence[Word], at: int, known: Vocabulary) -> bool:
    """Say whether this is the word in "10 bis 14" or "10 and 12"."""
    if at >= len(words) or words[at].text not in known.any.spans or words[at].gap != " ":
        return False
    if not (words[at - 1].is_digits and _digits_at(words, at + 1, (" ",))):
        return False
    step = int(words[at + 1].text) - int(words[at - 1].text)
    # A letter may also be a staircase, as in "12 A 15".
    return 0 < step <= LONGEST_SPAN and (len(words[at].text) > 1 or step % 2 == 0)


def _with_second(
    words: Sequence[Word], first: HouseNumber, at: int, known: Vocabulary, leading: bool
) -> tuple[HouseNumber, int]:
    worded = _spans_to(words, at, known) and not (leading and words[at].text in known.any.directions)
    if not (worded or _digits_at(words, at, ("-", DASH, "/", PLUS))):
        return first, at
    joint = "/" if words[at].gap == "/" else "-"
    at += worded
    if len(words[at].text) > (MAX_DIGITS if leading else 4):  # a postcode
        return first, at
    second, end = _with_letter(words, at, known)
    number = paired(first, joint, second, words[at].text)
    # Vienna's 9/3/13 goes on to a staircase and a door.
    while end - at < LONGEST_RUN and _digits_at(words, end, ("/", "-")):
        number = number._replace(keys=(f"{number.keys[0]} {words[end].text.lstrip('0')}", *number.keys))
        end += 1
    return number, end


def _with_letter(words: Sequence[Word], at: int, known: Vocabulary) -> tuple[HouseNumber, int]:
    value = int(words[at].text)
    if at + 1 < len(words) and not words[at + 1].gap and len(words[at + 1].text) == 1:
        return suffixed(value, words[at + 1].text, known), at + 2
    return plain_number(value), at + 1


def paired(first: HouseNumber, joint: str, second: HouseNumber, second_digits: str) -> HouseNumber:
    """Return two numbers as one. The zero of 37-02 is kept, as it is written."""
    if second_digits.startswith("0"):
        second = second._replace(text=second_digits + second.text.removeprefix(str(second.value)))
    pair = Pair(first, joint, second)
    keys = (f"{first.keys[0]} {second.keys[0]}", *first.keys)
    step = second.value - first.value
    if (joint == "-" and 0 < step <= LONGEST_SPAN) or (joint == "/" and step == 2):
        return HouseNumber(first.value, f"{first.text}-{second.text}", second.value, keys, pair=pair)
    return HouseNumber(first.value, first.text, first.value, keys, pair=pair)


def spaced_pair(words: Sequence[Word], at: int, known: Vocabulary) -> tuple[HouseNumber, int] | None:
    """Read "37 12" as 37-12, for a street that counts blocks."""
    first, middle = _with_letter(words, at, known)
    if not (_digits_at(words, middle, (" ",)) and len(words[at].text) <= 3 and 2 <= len(words[middle].text) <= 4):
        return None
    second, end = _with_letter(words, middle, known)
    return (paired(first, " ", second, words[middle].text), end) if first.value else None


def _with_parts(words: Sequence[Word], number: HouseNumber, at: int, known: Vocabulary) -> tuple[HouseNumber, int]:
    """Read the "к1 с2" of 12 к1 с2."""
    while at + 1 < len(words) and words[at].text in known.any.parts and words[at + 1].gap in ("", " ", "."):
        label = words[at + 1].text
        if len(label) > (3 if words[at + 1].is_digits else 1):
            break
        kind = known.any.parts[words[at].text]
        part = f" {kind}{label}" if len(kind) == 1 and label.isdigit() else f" {kind} {label.upper()}"
        keys = [f"{key} {kind} {label}" for key in number.keys]
        if label.isdigit() and not (number.part or number.pair):  # the reference may write it as 12/1
            keys.append(f"{number.keys[0]} {label}")
        number = HouseNumber(
            number.value, number.text + part, number.last, (*keys, *number.keys), part=number.part + part
        )
        at += 2
    return number, at


def read_series(words: Sequence[Word], at: int, known: Vocabulary) -> tuple[HouseNumber, int] | None:
    """Read a number that letters open: Wisconsin's N6234 and N88W16783, or a Czech "ev. 12"."""
    if not _opens_series(words, at, known):
        return None
    end = at + 2
    if words[at].text in known.any.directions and _opens_series(words, end, known) and words[end].gap in ("", " ", "-"):
        end += 2 * (words[end].text in known.any.directions)
    pieces = [known.any.series.get(word.text, word.text) for word in words[at:end]]
    value = int(pieces[-1])
    text = "".join(pieces).upper()
    return (HouseNumber(value, text, value, (" ".join(pieces),), "".join(pieces[::2])), end) if value else None


def _opens_series(words: Sequence[Word], at: int, known: Vocabulary) -> bool:
    if at >= len(words) or words[at].is_digits:
        return False
    text = words[at].text
    if text in known.any.series:
        return _digits_at(words, at + 1, ("", " ", "."))
    return len(text) == 1 and text.isascii() and text not in known.unit_words and _digits_at(words, at + 1, ("",))
