"""A street's name in normal form, so that the many ways to write it compare equal."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from . import vocabulary as known
from .words import LETTERS, Word, split

_COMPOUND = re.compile(r"(.{2,}?)(strasse|strae|str)")
_UMLAUT = re.compile(r"(?<=[aou])e")


class Name(NamedTuple):
    """The parts of a name. Two names with equal `key` are the same."""

    kind: str
    direction: str
    titles: tuple[str, ...]
    words: tuple[str, ...]
    core: str  # the words run together
    written: str  # likewise, with numbers as they were written: what a typo alters
    letters: str  # that, and the kind in its place

    @property
    def key(self) -> tuple[str, str, tuple[str, ...], str]:
        """Return what identifies the name."""
        return self.kind, self.direction, self.titles, self.core

    @property
    def numbers(self) -> tuple[str, ...]:
        """Return the numbers within the name."""
        return tuple(word for word in self.words if word.isdigit())

    @property
    def is_code(self) -> bool:
        """Say whether the name is only numbers and initials, like Rua T-63."""
        return all(len(word) <= 3 or word.isdigit() for word in self.words)


@lru_cache(maxsize=65536)
def name_of(text: str) -> Name:
    """Return the normal form of a street's name. A blank name has an empty core."""
    return read_name(tuple(split(text)))


@lru_cache(maxsize=65536)
def read_name(words: tuple[Word, ...]) -> Name:
    """Return the normal form of these words as the name of a street."""
    rest = _without_compound(list(words))
    direction = ""
    leads = _has_leading_kind(rest)
    if leads:
        kind = known.LEADING_KINDS[rest.pop(0).text]
        if len(rest) > 1 and rest[0].text in known.REPEATED_KINDS:  # Est. Estrada Velha
            kind = rest.pop(0).text
    else:
        kind, direction, rest = _english_parts(rest)
    titles, rest = _titles(rest, leads)
    rest = _without_particles(rest)
    texts = _normal_words(rest, leads)
    written = "".join(word.written if word.sort != LETTERS else text for word, text in zip(rest, texts))
    letters = kind + written if leads else written + kind
    core = "".join(f"<{text}>" if text.isdigit() else text for text in texts)
    return Name(known.SAME_KIND.get(kind, kind), direction, titles, texts, plain(core), written, letters)


def plain(text: str) -> str:
    """Drop the e that stands for an umlaut, except from a short code."""
    return _UMLAUT.sub("", text) if len(text) > 3 and "<" not in text[:4] else text


def _without_compound(words: list[Word]) -> list[Word]:
    """Part Hauptstr. into Haupt and Str."""
    match = _COMPOUND.fullmatch(words[-1].text) if words else None
    if match and words[-1].text not in known.LEADING_KINDS:
        words[-1:] = [Word(match[1], words[-1].gap, LETTERS, match[1]), Word("strasse", " ", LETTERS, "strasse")]
    return words


def _has_leading_kind(words: Sequence[Word]) -> bool:
    if len(words) < 2 or words[0].text not in known.LEADING_KINDS:
        return False
    last = words[-2] if len(words) > 2 and words[-1].text in known.DIRECTIONS else words[-1]
    return last.text not in known.TRAILING_KINDS or last.gap == "-" or words[0].text in known.STRONG_KINDS


def _english_parts(words: list[Word]) -> tuple[str, str, list[Word]]:
    """Take the kind and the directions from a name, always leaving a word: North St has no direction."""
    kind = before = after = ""
    while len(words) > 1 and words[-1].text in known.DIRECTIONS and words[-1].gap and len(after) < 2:
        if len(words) == 2 and words[0].text in known.TRAILING_KINDS:
            break
        after = known.DIRECTIONS[words.pop().text] + after
    if len(words) > 1 and words[-1].text in known.TRAILING_KINDS:
        kind = known.TRAILING_KINDS[words.pop().text]
    while len(words) > 1 and words[0].text in known.DIRECTIONS and words[1].gap and len(before) < 2:
        before += known.DIRECTIONS[words.pop(0).text]
    return kind, before + after, words


def _titles(words: list[Word], portuguese: bool) -> tuple[tuple[str, ...], list[Word]]:
    """Take the titles that open a name, or close it as in "Molina-Pres". A code such as BR 040 has none."""
    titles = []
    if len(words) > 2 and words[0].text in ("nossa", "n") and words[1].text in ("senhora", "sra", "s", "sa"):
        titles, words = ["ns"], words[2:]
    for end in (0, 0, 0, -1):
        others = words[1:] if end == 0 else words[:-1]
        if not any(len(word.text) > 2 and word.sort == LETTERS for word in others) or (end and words[-1].gap != "-"):
            continue
        initials = {"s": "saint", "d": "dom", "ten": "ten"} if portuguese else {"st": "saint"}
        title = initials.get(words[end].written) or known.TITLES.get(words[end].text)
        if title and (portuguese or words[end].text != "des"):
            titles.append(title)
            words = others
    return tuple(sorted(titles)), words


def _without_particles(words: list[Word]) -> list[Word]:
    """Drop "de" and its like, except from a code such as Rua DA 3."""
    kept = [
        word
        for at, word in enumerate(words)
        if word.text not in known.PARTICLES and not (word.text == "e" and 0 < at < len(words) - 1)
    ]
    return kept if any(len(word.written) > 2 and word.written.isalpha() for word in kept) else words


def _normal_words(words: Sequence[Word], portuguese: bool) -> tuple[str, ...]:
    """Spell out short forms and read Roman numerals, except in a code: Rua CT 3 is not Rua CRT 3."""
    coded = portuguese and all(len(word.text) <= 3 or word.sort != LETTERS for word in words)
    worded = any(len(word.text) > 3 and word.sort == LETTERS and word.text not in known.ROMAN for word in words)
    texts = []
    for at, word in enumerate(words):
        text = word.text
        if word.sort != LETTERS:
            text = text.lstrip("0") or "0"
        elif worded and text in known.ROMAN and (len(text) > 1 or at == len(words) - 1):
            text = str(known.ROMAN[text])
        elif len(text) > 5 and text.endswith("pl"):
            text += "atz"
        elif not coded:
            text = known.SHORT_FORMS.get(text) or known.TITLES.get(text, text)
        texts.append(text)
    return tuple(texts)
