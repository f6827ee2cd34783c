"""The languages in which one reference's addresses are read."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import cache

from ..messages.errors import InputError
from ..messages.text import tr
from .language import Language, available, merged
from .words import COMMA, DASH, MAX_CHARACTERS, TIGHT, Word, fold, split

LONGEST_PHRASE = 4  # words


class Vocabulary:
    """Some packs, the commonest first. A street's name is read in one of them, and the rest of an address in `any`."""

    def __init__(self, languages: Sequence[Language]) -> None:
        self.languages = tuple(languages)
        self.any = known = merged(languages)
        self.marks = known.marks | known.first_marks | known.second_marks
        self.unit_words = known.flats | set(known.plots) | set(known.parts)  # what follows one is no house number
        self.kinds = frozenset([*known.kinds_before, *known.kinds_after])
        self.endings = tuple({**known.endings, **known.kinds_joined})
        self.number_first = any(language.number_first for language in languages)
        # All the packs are taken when nothing tells the language, and then only the likeliest has a say in this.
        told = languages if len(languages) < len(available()) else languages[:1]
        self.double_numbers = any(language.double_numbers for language in told)
        self._phrase_openings = {phrase[0] for phrase in known.phrases}
        self._elided = re.compile(rf"\b({'|'.join(sorted(known.elisions)) or '(?!)'})'")
        self._same_letters = [(written, meant) for written, meant in known.same_letters.items() if written != meant]

    def split(self, text: str) -> list[Word]:
        """Return the words of a text, with "l'Église" as two and "P.zza" as one."""
        folded = fold(text[:MAX_CHARACTERS])
        words = split(self._elided.sub(r"\1 ", folded) if "'" in folded else folded)
        for at, word in enumerate(words):
            if word.text in self._phrase_openings and (size := self._phrase_at(words, at)):
                phrase = words[at : at + size]
                words[at : at + size] = [Word("".join(w.text for w in phrase), word.gap, False, phrase[-1].dotted)]
        return words

    def _phrase_at(self, words: Sequence[Word], at: int) -> int:
        for size in range(min(LONGEST_PHRASE, len(words) - at), 1, -1):
            run = words[at : at + size]
            spaced = self.any.phrases.get(tuple([word.text for word in run]))
            if spaced is None:
                continue
            if all(word.gap not in (COMMA, DASH) if spaced else word.gap in TIGHT for word in run[1:]):
                return size
        return 0

    def plain(self, text: str) -> str:
        """Write alike what a language may spell in two ways, as "ü" and "ue". A short code stays as it is."""
        if len(text) > 3 and "<" not in text[:4]:
            for written, meant in self._same_letters:
                text = text.replace(written, meant)
        return text


@cache
def vocabulary_of(codes: tuple[str, ...]) -> Vocabulary:
    """Return the vocabulary of these packs. It is always the same object, since readings are cached by it."""
    packs = available()
    if unknown := [code for code in codes if code not in packs]:
        message = tr('LANGUAGES: there is no language "{code}". Leave it blank, or choose from: {codes}.')
        listed = ", ".join(f"{pack.code} ({pack.name})" for pack in packs.values())
        raise InputError(message.format(code=unknown[0][:20], codes=listed))
    return Vocabulary([packs[code] for code in codes])
