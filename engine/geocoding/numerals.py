"""Numbers that are written in words or in Roman numerals."""

from __future__ import annotations

from collections.abc import Sequence

from .language import Language
from .words import COMMA, Word

ROMAN = {
    "x" * (value // 10) + ("", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix")[value % 10]: value
    for value in range(1, 40)
}


def value_of(text: str, language: Language) -> int:
    """Return the number that a word is, or 0."""
    return language.cardinals.get(text) or language.ordinals.get(text, 0)


def spelled_number(words: Sequence[Word], start: int, language: Language) -> tuple[int, int]:
    """Return the value and the end of the longest number in words: each term fills the zeros of the one before."""
    value = term = value_of(words[start].text, language)
    end = start + 1
    while end < len(words) and words[end].gap != COMMA and words[end - 1].text not in language.ordinals:
        at = end + (words[end].text in language.joiners and end + 1 < len(words))
        following = value_of(words[at].text, language)
        room = next((size for size in (1000, 100, 10) if term >= 20 and term % size == 0), 0)
        if following in (100, 1000) and at == end and value < 20:
            value = term = value * following
        elif 0 < following < room and words[at].gap != COMMA:
            value += following
            term = following
        else:
            break
        end = at + 1
    return value, end


def in_digits(words: Sequence[Word], language: Language) -> tuple[list[Word], list[str]]:
    """Return the words with every number in digits and without its ordinal ending, and how each was written."""
    result: list[Word] = []
    written = []
    at = 0
    while at < len(words):
        word = words[at]
        end = at + 1
        if word.text in language.cardinals or word.text in language.ordinals:
            value, end = spelled_number(words, at, language)
            result.append(Word(str(value), word.gap, True))
            written.append("".join(each.text for each in words[at:end]))
        elif not (word.text in language.ordinal_endings and word.gap in ("", "-") and at and words[at - 1].is_digits):
            result.append(word)
            written.append(word.text)
        at = end
    return result, written
