"""Houses that go by a name or a plot, such as Rose Cottage or Qd 12 Lt 5, and the reference's field of numbers."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import combinations

from .names import full_word
from .numbers import HouseNumber, can_be_number, read_number, read_series
from .vocabulary import Vocabulary
from .words import COMMA, MAX_CHARACTERS, Word, Words, parts_of

LONGEST_LABEL = 6  # words
MOST_PLOTS = 4
_LETTER_SPAN = re.compile(r"\b([0-9]{1,6}) ?([a-z]) ?[-–] ?(?:\1 ?)?([a-z])\b", re.IGNORECASE)


def label(text: str, key: str) -> HouseNumber:
    """Return what stands for the number of a house that has none."""
    return HouseNumber(0, text, 0, (key,))


def plots_in(words: Sequence[Word], known: Vocabulary) -> list[str]:
    """Return each plot word with its value, as "quadra 12", in the order written."""
    plots = []
    for at, (word, value) in enumerate(zip(words, words[1:])):
        if word.text in known.any.plots and value.gap != COMMA and (value.is_digits or len(value.text) <= 2):
            plots.append(
                f"{known.any.plots[word.text]} {value.text.lstrip('0')}{_letter(words[at + 2 : at + 4], known)}"
            )
    return plots[:MOST_PLOTS]


def _letter(following: Sequence[Word], known: Vocabulary) -> str:
    """Return the A of "Qd 4-A". The L of "Q4L9" is a word of its own."""
    if not following or following[0].gap not in ("", "-") or following[0].is_digits or len(following[0].text) > 1:
        return ""
    opens_plot = following[0].text in known.any.plots and following[-1].is_digits
    return "" if opens_plot else following[0].text


def plot_key(plots: Sequence[str]) -> str:
    """Return the key of a plot, whichever of its terms comes first."""
    return ",".join(sorted(plots))


def name_key(words: Sequence[Word], known: Vocabulary) -> str:
    """Return the key of a house's name."""
    return " ".join(_terms(words, known))


def label_key(words: Sequence[Word], known: Vocabulary) -> str:
    """Return the key of a text that is either a plot or a name."""
    plots = plots_in(words, known)
    return plot_key(plots) if plots and words[0].text in known.any.plots else name_key(words, known)


def _terms(words: Sequence[Word], known: Vocabulary) -> list[str]:
    return [full_word(word.text, known.any) for word in words if word.text not in known.any.particles]


@lru_cache(maxsize=65536)
def label_keys(rest: Words, known: Vocabulary) -> tuple[str, ...]:
    """Return every name or plot that the rest of an address may hold, the longest first."""
    plots = plots_in(rest, known)
    keys = [plot_key(some) for size in range(len(plots), 0, -1) for some in combinations(plots, size)]
    terms = _terms(rest, known)
    for size in range(min(len(terms), LONGEST_LABEL), 0, -1):
        keys += [" ".join(terms[at : at + size]) for at in range(len(terms) - size + 1)]
    return tuple(keys)


@lru_cache(maxsize=65536)
def listed_numbers(text: str, known: Vocabulary) -> tuple[HouseNumber, ...]:
    """Return the numbers and labels in a field that holds nothing else, such as OpenStreetMap's "12;14"."""
    text = text.strip()[:MAX_CHARACTERS]
    if text.startswith("-"):  # registers write -1 for "none"
        return ()
    words = known.split(_LETTER_SPAN.sub(_each_letter, text))
    numbers = [number for at, part in enumerate(parts_of(words)) for number in _numbers_in(part, known, at == 0)]
    plots = plots_in(words, known)
    if len(plots) > bool(numbers):  # in "20 bloco C", the block is only a part of number 20
        return (*numbers, label(text, plot_key(plots)))
    is_name = any(len(word.text) > 2 and not word.is_digits and word.text not in known.any.no_number for word in words)
    return tuple(numbers) or ((label(text, name_key(words, known)),) if is_name else ())


def _each_letter(span: re.Match[str]) -> str:
    first, last = (ord(letter.lower()) for letter in span.group(2, 3))
    return ";".join(span[1] + chr(letter) for letter in range(first, last + 1)) or span[0]


def _numbers_in(part: Sequence[Word], known: Vocabulary, is_first: bool) -> Iterator[HouseNumber]:
    """Yield the number that opens a part. "3 Albion Terrace" is a name, and ", 3rd floor" a flat."""
    is_marked = part[0].text in known.marks or part[0].text in known.any.weak_marks
    series = read_series(part, 0, known)
    if series and not (is_marked and series[1] == 2 and part[0].text not in known.any.directions):
        yield series[0]
    elif len(part) > is_marked and can_be_number(part[is_marked]):
        number, end = read_number(part, is_marked, known)
        others = [word.text for word in part[end:] if len(word.text) > 2 and not word.is_digits]
        is_name = len(others) > 1 and known.unit_words.isdisjoint(others)
        if number.value and not (is_name if is_first else end < len(part)):
            yield number
