"""Finding the known names that a written name can mean. No rule here turns one number or letter into another."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import chain
from typing import NamedTuple

from rapidfuzz import fuzz, process
from rapidfuzz.distance import OSA

from .names import Name, plain, read_name
from .vocabulary import BINDING_TITLES, ENDINGS, LEADING_KINDS, TITLES, TRAILING_KINDS
from .words import Word

# How well a name matches: the same; with a kind, direction or title left out; shortened; with a typo; with another
# kind or title.
SAME, PARTIAL, SHORTENED, TYPO, ALTERED = 1.0, 0.9, 0.75, 0.7, 0.6
TRUNCATED_LETTERS = 16  # a name this long may have been cut off by a narrow column
_COMMON_WORDS = [word for word in LEADING_KINDS | TRAILING_KINDS | TITLES if len(word) >= 3]

Shelves = dict[tuple[int, int, str], list[str]]


class Match(NamedTuple):
    """The known names that match best, and how well."""

    quality: float
    names: tuple[Name, ...]


NO_MATCH = Match(0.0, ())


class NameIndex:
    """The names of the reference."""

    def __init__(self, names: Iterable[Name]) -> None:
        self._by_key: dict[tuple, Name] = {}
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
        self._found: dict[Name, Match] = {}

    def same(self, name: Name) -> Name | None:
        """Return the known name that is this one."""
        return self._by_key.get(name.key)

    def match(self, name: Name) -> Match:
        """Return the known names that this one most likely means."""
        if name not in self._found:
            self._found[name] = self._search(name)
        return self._found[name]

    def mended(self, words: tuple[Word, ...]) -> Match:
        """Return the names that these words are, if a typo in their kind or title is put right."""
        names = []
        for at in sorted({0, 1, len(words) - 1} & set(range(len(words)))):
            if len(words[at].text) >= 3 and words[at].text not in _COMMON_WORDS:
                near = process.extract(words[at].text, _COMMON_WORDS, scorer=OSA.distance, score_cutoff=1)
                names += [
                    read_name((*words[:at], words[at]._replace(text=text, written=text), *words[at + 1 :]))
                    for text, _, _ in near
                ]
        known = [same for name in names if (same := self.same(name))]
        return _best((TYPO, name) for name in known if name.kind and not set(name.words) & set(_COMMON_WORDS))

    def suggestions(self, name: Name) -> list[Name]:
        """Return a few names that look like one that matched nothing."""
        near = self._by_core.get(name.core, []) + self._by_opening.get(name.words[0][:3], [])
        found = process.extract(name.letters, [other.letters for other in near], scorer=fuzz.ratio, score_cutoff=65)
        return [near[at] for _, _, at in found[:3]]

    def _search(self, name: Name) -> Match:
        same = self.same(name)
        if same:
            return Match(SAME, (same,))
        found = _best((_agreement(name, other), other) for other in self._by_core.get(name.core, ()))
        if found.quality >= PARTIAL:
            return found
        scored = [(found.quality, other) for other in found.names]
        initialled = len(name.words[0]) < 3
        near = self._by_last_word.get(name.words[-1]) if initialled else self._by_opening.get(name.words[0][:3])
        for other in near if near and not name.is_code else ():
            if other.core != name.core and _agreement(name, other) >= PARTIAL and is_shortened(name, other):
                scored.append((SHORTENED, other))
        return _best(scored + self._typos(name))

    def _typos(self, name: Name) -> list[tuple[float, Name]]:
        """Score the names within a typo or two. A kind that was recognised has no typo, and is left out."""
        allowed = _allowed_typos(name)
        choices = self._bare if name.kind else self._whole
        scored = [(_typo_quality(name, other, 0), other) for other in self._by_spelling.get(name.letters, ())]
        for spelling in _spellings(name, with_kind=not name.kind):
            near = _similar(choices, spelling, allowed)
            for found, edits, _ in process.extract(
                spelling, near, scorer=OSA.distance, score_cutoff=allowed, limit=None
            ):
                scored += [(_typo_quality(name, other, edits), other) for other in self._by_spelling[found]]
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
    lengths = range(len(spelling) - allowed, len(spelling) + allowed + 1)
    return list(chain.from_iterable(shelves.get((size, end, spelling[end]), ()) for size in lengths for end in (0, -1)))


def _best(scored: Iterable[tuple[float, Name]]) -> Match:
    pairs = [pair for pair in scored if pair[0] > 0]
    if not pairs:
        return NO_MATCH
    top = max(quality for quality, _ in pairs)
    return Match(top, tuple({name.key: name for quality, name in pairs if quality == top}.values()))


def _spellings(name: Name, with_kind: bool = True) -> list[str]:
    """Return the name as a typo can alter it: bare, and with its direction, titles and kind."""
    opening = {"n": "north", "s": "south", "e": "east", "w": "west"}.get(name.direction, "") + "".join(name.titles)
    kinded = [name.letters, opening + name.letters] if with_kind else []
    return list(dict.fromkeys([name.core, name.written, opening + name.written, *kinded]))


def _agreement(name: Name, other: Name) -> float:
    """Score all but the words of two names. Opposite directions, and codes of different kinds, never agree."""
    if name.direction and other.direction and name.direction != other.direction:
        return 0.0
    if name.kind and other.kind and name.kind != other.kind:
        return 0.0 if name.is_code else ALTERED
    differing = set(name.titles) ^ set(other.titles)
    if differing & BINDING_TITLES or (name.titles and other.titles and differing):
        return ALTERED
    if name.direction and not other.direction:
        return ALTERED
    if not name.kind and other.kind and name.is_code and not name.numbers:
        return ALTERED
    return PARTIAL


def _allowed_typos(name: Name) -> int:
    letters = sum(len(word) for word in name.words if not word.isdigit())
    if name.kind:
        letters += letters == 3  # the kind vouches for a word that has lost one of its four letters
    else:
        letters -= next((len(ending) for ending in ENDINGS if name.core.endswith(ending)), 0) // 2
    return 0 if letters < 4 else 1 if letters < 10 else 2


def _marks(name: Name) -> list[str]:
    """Return the words that tell a street from its siblings: numbers, and letters beside them or at the end."""
    words = name.words
    coded = bool(name.numbers)
    return [
        word
        for at, word in enumerate(words)
        if word.isdigit() or (coded and len(word) <= 3) or (len(word) <= 2 and at == len(words) - 1)
    ]


def _typo_quality(name: Name, other: Name, edits: int) -> float:
    spelled_out = (name.letters + other.letters).isalpha()
    if edits == 0 and name.core != other.core and spelled_out and name.letters == other.letters:
        return PARTIAL if _agreement(name, other) >= PARTIAL else 0.0  # Sixteen Mile and Sixteenmile
    misspelt_number = spelled_out and not name.numbers and len(name.words) == len(other.words) and other.numbers
    misspelt_kind = not name.kind and other.kind and other.words in (name.words[1:], name.words[:-1])
    if misspelt_kind and len(name.words[0 if other.words == name.words[1:] else -1]) < 3:
        return 0.0
    if not (misspelt_number or misspelt_kind) and (_marks(name) != _marks(other) or other.is_code):
        return 0.0
    agreement = _agreement(name, other)
    if agreement < PARTIAL:
        return 0.0
    return TYPO - 0.01 * edits - 0.005 * (name.kind != other.kind)


def is_shortened(name: Name, other: Name) -> bool:
    """Say whether one name is the other with initials, without middle names, or cut off."""
    if name.numbers != other.numbers or name.is_code or other.is_code:
        return False
    short, long = sorted((name, other), key=lambda each: len(each.core))
    if len(short.core) >= TRUNCATED_LETTERS and long.core.startswith(short.core) and not _marks(long):
        return True
    if len(short.words) == len(long.words) == 1:  # Mass Ave, and Mannerheimint.
        if short is name and short.kind and short.kind == long.kind and 4 <= len(short.core) <= len(long.core) - 6:
            return long.core.startswith(short.core)
        stem = short.core[:-1]
        return len(stem) > 3 and any(long.core == stem + end and end[0] == short.core[-1] for end in ENDINGS)
    if len(short.words) < 2 or plain(short.words[-1]) != plain(long.words[-1]):
        return False
    return _abbreviates(short.words[0], long.words[0]) and _in_order(short.words[1:-1], long.words[1:-1])


def _abbreviates(one: str, other: str) -> bool:
    return one.startswith(other) or other.startswith(one)


def _in_order(some: Sequence[str], words: Sequence[str]) -> bool:
    remaining = iter(words)
    return all(any(_abbreviates(word, other) for other in remaining) for word in some)


def likeness(name: Name, other: Name) -> float:
    """Score from 0 to 1 whether two names seen at one spot are one street's. Nearness allows more than a typo."""
    if name.direction and other.direction and name.direction != other.direction:
        return 0.0
    if name.core == other.core:
        return 1.0 if name.kind == other.kind else 0.95
    if name.numbers != other.numbers or name.is_code or other.is_code:
        return 0.0
    if is_shortened(name, other):
        return 0.9
    if _marks(name) and _marks(other) and _marks(name) != _marks(other):
        return 0.0
    if name.kind != other.kind:
        return 0.0
    stems = [next((core[: -len(e)] for e in ENDINGS if core.endswith(e)), core) for core in (name.core, other.core)]
    score = max(fuzz.ratio(*stems), 0.85 * fuzz.token_set_ratio(" ".join(name.words), " ".join(other.words))) / 100
    return min(score, 0.9) if score >= 0.75 else 0.0
