"""Finding the known names that a written name can mean. No rule here turns one number or letter into another."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from rapidfuzz import fuzz, process
from rapidfuzz.distance import OSA

from .likeness import PARTIAL, SAME, SHORTENED, TYPO, agreement, by_surname, is_shortened, typo_quality
from .names import Key, Name, read_names
from .vocabulary import Vocabulary
from .words import Words

Shelves = dict[tuple[int, int, str], list[str]]
Scored = list[tuple[float, Name]]


class Match(NamedTuple):
    """The known names that match best, and how well."""

    quality: float
    names: tuple[Name, ...]


NO_MATCH = Match(0.0, ())


class NameIndex:
    """The names of the reference."""

    def __init__(self, names: Iterable[Name], known: Vocabulary) -> None:
        self._known = known
        self._common_words = sorted(word for word in (*known.kinds, *known.any.titles) if len(word) >= 3)
        self._by_key: dict[Key, Name] = {}
        self._by_core: dict[str, list[Name]] = defaultdict(list)
        self._by_opening: dict[str, list[Name]] = defaultdict(list)
        self._by_last_word: dict[str, list[Name]] = defaultdict(list)
        self._by_spelling: dict[str, list[Name]] = defaultdict(list)
        names = list(dict.fromkeys(names))
        for name in names:
            self._by_key.setdefault(name.key, name)
            self._by_core[name.core].append(name)
            self._by_opening[name.words[0][:3]].append(name)
            self._by_last_word[name.words[-1]].append(name)
            for spelling in _spellings(name):
                self._by_spelling[spelling].append(name)
        self._bare = _shelved(spelling for name in names for spelling in _spellings(name, with_kind=False))
        self._whole = _shelved(self._by_spelling)
        self._numbered = {name.kind + "".join(name.words[:-1]) for name in names if name.words[-1].isdigit()}
        self._same: dict[Words, Match] = {}
        self._found: dict[tuple[Name, ...], Match] = {}

    def same(self, words: Words) -> Match:
        """Return the known name that these words are."""
        if (match := self._same.get(words)) is None:
            names = [self._by_key.get(name.key) for name in read_names(words, self._known)]
            match = self._same[words] = next((Match(SAME, (name,)) for name in names if name), NO_MATCH)
        return match

    def match(self, words: Words) -> Match:
        """Return the known names that these words most likely mean."""
        if (same := self.same(words)).names:
            return same
        names = read_names(words, self._known)
        if names not in self._found:
            self._found[names] = _best(pair for name in names for pair in self._search(name))
        return self._found[names]

    def mended(self, words: Words) -> Match:
        """Return the names that these words are, if a typo in their kind or title is put right."""
        names: list[Name] = []
        for at in sorted({0, 1, len(words) - 1} & set(range(len(words)))):
            if len(words[at].text) >= 3 and words[at].text not in self._common_words:
                near = process.extract(words[at].text, self._common_words, scorer=OSA.distance, score_cutoff=1)
                for text, _, _ in near:
                    names += self.same((*words[:at], words[at]._replace(text=text), *words[at + 1 :])).names
        return _best((TYPO, name) for name in names if name.kind and set(name.words).isdisjoint(self._common_words))

    def suggestions(self, name: Name) -> list[Name]:
        """Return a few names that look like one that matched nothing."""
        near = self._by_core.get(name.core, []) + self._by_opening.get(name.words[0][:3], [])
        found = process.extract(name.letters, [other.letters for other in near], scorer=fuzz.ratio, score_cutoff=65)
        return [near[at] for _, _, at in found[:3]]

    def has_numbered_siblings(self, name: Name) -> bool:
        """Say whether some streets bear this name and a number, as Rua Perobas 7 does."""
        return name.letters in self._numbered

    def _search(self, name: Name) -> Scored:
        scored = [(agreement(name, other), other) for other in self._by_core.get(name.core, ())]
        scored += self._unclipped(name)
        if any(quality >= PARTIAL for quality, _ in scored):
            return scored
        return [*scored, *self._shortened(name), *self._typos(name)]

    def _unclipped(self, name: Name) -> Iterator[tuple[float, Name]]:
        """Score the names whose ending this one abbreviates. One letter with no full stop may as well be a typo."""
        for clipped, ending in name.language.clipped_endings:
            if name.words[-1].endswith(clipped) and len(name.core) > len(clipped) + 1:
                most = PARTIAL if name.dotted or len(clipped) > 1 or name.words[-1] == clipped else SHORTENED
                core = self._known.plain(name.core.removesuffix(clipped) + ending)
                yield from ((min(most, agreement(name, other)), other) for other in self._by_core.get(core, ()))

    def _shortened(self, name: Name) -> Iterator[tuple[float, Name]]:
        if name.is_code:
            return
        core = name.core
        opening = self._by_opening.get(name.words[0][:3], ())
        near = [other for other in opening if other.core.startswith(core) or core.startswith(other.core)]
        near += self._by_last_word.get(name.words[-1], ())
        if name.language.by_surname:  # a register may put the surname first
            near += self._by_last_word.get(name.words[0], ())
        for other in near:
            quality = other.core != core and (by_surname(name, other) or SHORTENED * is_shortened(name, other))
            if quality and agreement(name, other) >= PARTIAL:
                yield quality, other

    def _typos(self, name: Name) -> Scored:
        """Score the names within a typo or two. A kind that was recognised has no typo, and is left out."""
        allowed = _allowed_typos(name)
        choices = self._bare if name.kind else self._whole
        scored = [(typo_quality(name, other, 0), other) for other in self._by_spelling.get(name.letters, ())]
        for spelling in _spellings(name, with_kind=not name.kind):
            near = _similar(choices, spelling, allowed)
            for found, edits, _ in process.extract(
                spelling, near, scorer=OSA.distance, score_cutoff=allowed, limit=None
            ):
                scored += [(typo_quality(name, other, edits), other) for other in self._by_spelling[found]]
        return scored


def _shelved(spellings: Iterable[str]) -> Shelves:
    """File each spelling by its length, under its first letter and under its last."""
    shelves = defaultdict(list)
    for spelling in dict.fromkeys(spellings):
        for end in (0, -1):
            shelves[len(spelling), end, spelling[end]].append(spelling)
    return shelves


def _similar(shelves: Shelves, spelling: str, allowed: int) -> list[str]:
    """Return the spellings of about this length that start or end alike, as any does after one typo."""
    similar: list[str] = []
    for size in range(len(spelling) - allowed, len(spelling) + allowed + 1):
        similar += shelves.get((size, 0, spelling[0]), ())
        similar += shelves.get((size, -1, spelling[-1]), ())
    return similar


def _best(scored: Iterable[tuple[float, Name]]) -> Match:
    pairs = [pair for pair in scored if pair[0] > 0]
    if not pairs:
        return NO_MATCH
    top = max(quality for quality, _ in pairs)
    return Match(top, tuple({name.key: name for quality, name in pairs if quality == top}.values()))


def _spellings(name: Name, with_kind: bool = True) -> list[str]:
    """Return the name as a typo can alter it: bare, and with its direction, titles and kind."""
    directions = (word for word, meant in name.language.directions.items() if meant == name.direction)
    opening = (max(directions, key=len, default="") if name.direction else "") + "".join(name.titles)
    kinded = [name.letters, opening + name.letters] if with_kind else []
    return list(dict.fromkeys([name.core, name.written, opening + name.written, *kinded]))


def _allowed_typos(name: Name) -> int:
    letters = sum(len(word) for word in name.words if not word.isdigit())
    if name.kind:
        letters += letters == 3  # the kind vouches for a word that has lost one of its four letters
    else:
        letters -= next((len(ending) for ending in name.language.endings if name.written.endswith(ending)), 0) // 2
    return 0 if letters < 4 else 1 if letters < 10 else 2
