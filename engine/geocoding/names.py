"""A street's name in normal form, so that the many ways to write it compare equal."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from .language import Language
from .numerals import ROMAN, in_digits
from .vocabulary import Vocabulary
from .words import Word, Words

Key = tuple[str, str, tuple[str, ...], str]
_BETWEEN_LANGUAGES = re.compile(r" [-–] |(?<=[^\W\d]{3}) ?/ ?(?=[^\W\d])")


class Name(NamedTuple):
    """The parts of a name. Two names with equal `key` are the same."""

    kind: str
    direction: str
    titles: tuple[str, ...]
    words: tuple[str, ...]
    core: str  # the words run together
    written: str  # likewise, with numbers as they were written: what a typo alters
    letters: str  # that, and the kind in its place
    dotted: bool  # its last word is marked as an abbreviation
    language: Language

    @property
    def key(self) -> Key:
        """Return what identifies the name."""
        return self.kind, self.direction, self.titles, self.core

    @property
    def numbers(self) -> tuple[str, ...]:
        """Return the numbers within the name."""
        return tuple([word for word in self.words if word.isdigit()])

    @property
    def is_code(self) -> bool:
        """Say whether the name is only numbers and initials, like Rua T-63."""
        return all(len(word) <= 3 or word.isdigit() for word in self.words)


class _Term(NamedTuple):
    """A word of a name. A number is in digits, however it was `written`."""

    text: str
    gap: str
    is_digits: bool
    written: str


@lru_cache(maxsize=65536)
def names_of(text: str, known: Vocabulary) -> tuple[Name, ...]:
    """Return the normal forms of a street's name, the likeliest first. A blank name has none."""
    words = tuple(known.split(text))
    return read_names(words, known) if words else ()


@lru_cache(maxsize=131072)
def read_names(words: Words, known: Vocabulary) -> tuple[Name, ...]:
    """Return these words as a name in each language that has its kind of street and knows most of it.

    A name with no kind is read in all of them.
    """
    if len(known.languages) == 1:
        return (_read(words, known.languages[0], known),)
    languages = [language for language in known.languages if kind_in(words, language)]
    counts = [_known_words(words, language) for language in languages]
    languages = [language for language, count in zip(languages, counts) if count == max(counts)] or list(
        known.languages
    )
    names: dict[tuple, Name] = {}
    for language in languages:
        name = _read(words, language, known)
        names.setdefault((name.key, language.by_surname, language.clipped_endings), name)
    return tuple(names.values())


def _known_words(words: Words, language: Language) -> int:
    tables = language.particles, language.titles, language.directions, language.cardinals, language.ordinals
    endings = sum(not word.gap and word.text in language.ordinal_endings for word in words)
    return endings + sum(word.text == language.main_kind or any(word.text in each for each in tables) for word in words)


def halves(text: str) -> list[str]:
    """Part a name at the dash or stroke that may stand between its two languages."""
    return _BETWEEN_LANGUAGES.split(text)


def kind_in(words: Sequence[Word], language: Language) -> bool:
    """Say whether a name has one of a language's kinds of street, as a word or as an ending."""
    last = words[-1].text
    if len(words) > 1:
        is_numbered = words[-1].is_digits and language.kinds_after.get(words[-2].text) in language.numbered_kinds
        inner = words[-2].text if last in language.directions or is_numbered else last
        if words[0].text in language.kinds_before or last in language.kinds_after or inner in language.kinds_after:
            return True
    if words[-1].dotted and last.endswith(language.clipped):
        return True
    return last.endswith((*language.endings, *language.kinds_joined))


def _read(words: Words, language: Language, known: Vocabulary) -> Name:
    terms = [_Term(word.text, word.gap, word.is_digits, text) for word, text in zip(*in_digits(words, language))]
    terms = _without_compound(terms, language)
    direction = ""
    leads = _has_leading_kind(terms, language)
    if leads:
        kind = language.kinds_before[terms.pop(0).text]
        if len(terms) > 1 and terms[0].text in language.repeated_kinds:  # Est. Estrada Velha
            kind = terms.pop(0).text
    else:
        kind, direction, terms = _outer_words(terms, language)
    titles, terms = _titles(terms, language)
    terms = _without_particles(terms, language)
    texts = _normal_words(terms, language, leads)
    if not (words[-1].dotted and words[-1].text.endswith(language.clipped)):  # Storg. is no torg
        texts = (*texts[:-1], _with_normal_ending(texts[-1], language))
    written = "".join([term.written if term.is_digits else text for term, text in zip(terms, texts)])
    letters = kind + written if leads else written + kind
    core = known.plain("".join([f"<{text}>" if text.isdigit() else text for text in texts]))
    dotted = words[-1].dotted and bool(language.clipped_endings)
    return Name(kind, direction, titles, texts, core, written, letters, dotted, language)


def _without_compound(terms: list[_Term], language: Language) -> list[_Term]:
    """Part Hauptstr. into Haupt and Str."""
    last = terms[-1]
    for ending, kind in language.kinds_joined.items():
        stem = last.text.removesuffix(ending)
        if 2 <= len(stem) < len(last.text) and last.text not in language.kinds_after:
            return [*terms[:-1], _Term(stem, last.gap, False, stem), _Term(kind, " ", False, kind)]
    return terms


def _has_leading_kind(terms: Sequence[_Term], language: Language) -> bool:
    """Say whether the first word is the kind. Where the last may be too, the language's commonest kind wins."""
    if len(terms) < 2 or terms[0].text not in language.kinds_before:
        return False
    last = terms[-2] if len(terms) > 2 and terms[-1].text in language.directions else terms[-1]
    if last.text not in language.kinds_after or language.kinds_before[terms[0].text] == language.main_kind:
        return True
    return not language.kind_last and language.kinds_after[last.text] != language.main_kind


def _outer_words(terms: list[_Term], language: Language) -> tuple[str, str, list[_Term]]:
    """Take a closing kind and the directions from a name, always leaving a word: North St has no direction."""
    kind = before = after = ""
    while len(terms) > 1 and terms[-1].text in language.directions and terms[-1].gap and len(after) < 2:
        if len(terms) == 2 and terms[0].text in language.kinds_after:
            break
        after = language.directions[terms.pop().text] + after
    if len(terms) > 1 and terms[-1].text in language.kinds_after:
        kind = language.kinds_after[terms.pop().text]
    while len(terms) > 1 and terms[0].text in language.directions and terms[1].gap and len(before) < 2:
        before += language.directions[terms.pop(0).text]
    return kind, before + after, terms


def _titles(terms: list[_Term], language: Language) -> tuple[tuple[str, ...], list[_Term]]:
    """Take the titles that open a name, or close it as in "Molina-Pres". A code such as BR 040 has none."""
    titles = []
    while len(terms) > 2 and terms[0].text in language.particles and terms[0].text not in language.titles:
        if terms[1].text not in language.particles and terms[1].text not in language.titles:
            break
        terms = terms[1:]  # du Général Leclerc
    for end in (0, 0, 0, -1):
        term = terms[end]
        title = language.opening_titles.get(term.written) or language.titles.get(term.text)
        if not title or (end and term.gap != "-"):
            continue
        others = terms[1:] if end == 0 else terms[:-1]
        if any(len(other.text) > 2 and not other.is_digits for other in others):
            titles.append(title)
            terms = others
    return tuple(sorted(titles)), terms


def _without_particles(terms: list[_Term], language: Language) -> list[_Term]:
    """Drop "de" and its like, except from a code such as Rua DA 3. A last letter is no particle: it tells siblings."""
    last = len(terms) - 1
    kept = [
        term
        for at, term in enumerate(terms)
        if not (term.text in language.particles and (at < last or len(term.text) > 1))
        and not (term.text in language.joiners and 0 < at < last)
    ]
    return kept if any(len(term.written) > 2 and term.written.isalpha() for term in kept) else terms


def _normal_words(terms: Sequence[_Term], language: Language, leads: bool) -> tuple[str, ...]:
    """Spell out short forms and read Roman numerals, except in a code: Rua CJ 3 is not Rua Conjunto 3."""
    coded = leads and all(len(term.text) <= 3 or term.is_digits for term in terms)
    worded = any(len(term.text) > 3 and not term.is_digits and term.text not in ROMAN for term in terms)
    texts = []
    for at, term in enumerate(terms):
        text = term.text
        if term.is_digits:
            text = text.lstrip("0") or "0"
        elif worded and text in ROMAN and (len(text) > 1 or at == len(terms) - 1):
            text = str(ROMAN[text])
        elif not coded:
            text = full_word(text, language)
        texts.append(text)
    return tuple(texts)


def full_word(text: str, language: Language) -> str:
    """Return the normal form of a word within a name."""
    return language.short_forms.get(text) or language.kinds_after.get(text) or language.titles.get(text, text)


def _with_normal_ending(text: str, language: Language) -> str:
    """Write Kirkevegen as Kirkeveien."""
    for ending, normal in language.endings.items():
        if text.endswith(ending) and len(text) != len(ending) + 1:
            return text.removesuffix(ending) + normal
    return text
