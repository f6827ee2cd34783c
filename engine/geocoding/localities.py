"""Localities, postcodes and zones: what an address says of where it is, and whether a spot agrees."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import groupby
from typing import NamedTuple

import numpy as np
import shapely
from rapidfuzz import process
from rapidfuzz.distance import OSA

from ..messages.records import Zone
from .names import full_word
from .numerals import ROMAN, in_digits
from .postcodes import agreement, postcode_in, postcode_key
from .vocabulary import Vocabulary
from .words import COMMA, DASH, Word, Words, parts_of

LONGEST_NAME = 8  # words
ZONE_EDGE = 20.0  # metres outside a zone that count as inside: a house is set back from its street
ZONE_MARGIN = 60.0  # metres: a house on a boundary street may be given to either zone
LINK = "~"  # stands in a key for the "an der" of Lauf an der Pegnitz


class Hint(NamedTuple):
    """The keys of the known localities and zones that an address names, of its postcode, and of unknown places."""

    localities: frozenset[str] = frozenset()
    postcode: str = ""
    strangers: tuple[str, ...] = ()

    def is_foreign(self, vouched: frozenset[str]) -> bool:
        """Say whether it names places, and none that is known or vouched for."""
        return bool(self.strangers) and not self.localities and vouched.isdisjoint(self.strangers)


class Area(NamedTuple):
    """A zone's polygon, and its bounds with the margin."""

    shape: shapely.Geometry
    reach: list[float]


class Tags(NamedTuple):
    """The localities and postcodes that the reference gives a street."""

    localities: frozenset[str] = frozenset()
    postcodes: frozenset[str] = frozenset()


def place_names(words: Sequence[Word], known: Vocabulary) -> Iterator[list[Word]]:
    """Yield the runs of words that can name a town: not a flat, a postcode, a state's initials or a country."""
    for part in parts_of(words, (COMMA, DASH, "/")):
        # The letters of a British postcode are joined to its digits.
        joined = {at + side for at, word in enumerate(part) if at and not word.gap for side in (-1, 0)}
        flagged = [(not word.is_digits and at not in joined, word) for at, word in enumerate(part)]
        groups = [(is_name, [word for _, word in group]) for is_name, group in groupby(flagged, lambda pair: pair[0])]
        # A word and a small number are a flat, even in a language that has no pack here.
        is_flat = len(groups) == 2 and groups[0][0] and len(groups[1][1]) == 1 and len(part[-1].text) < 4
        for is_name, own in [] if is_flat else groups:
            run = [word for word in own if word.text not in known.any.postcode_words]
            while run and (len(run[-1].text) < 3 or run[-1].text in known.any.countries):
                run.pop()
            if is_name and run and run[0].text not in known.unit_words and run[-1].text not in known.unit_words:
                yield run


class Localities:
    """The localities of the reference, and the zones. A record may name several localities, parted by semicolons."""

    def __init__(self, names: Iterable[str], zones: Sequence[Zone], known: Vocabulary) -> None:
        self.known = known
        self.key = cache(self._key)
        self._kinds = {known.plain(full_word(kind, known.any)) for kind in known.any.place_kinds}
        self._tagged = self.tags_of(names, ()).localities
        shaped = [zone for zone in zones if zone.shape]
        self._zone_names = [zone.name for zone in shaped]
        shapes = shapely.from_wkb([zone.shape for zone in shaped])
        self._tree = shapely.STRtree(shapes)
        self._zones: dict[str, list[Area]] = defaultdict(list)
        shapely.prepare(shapes)
        reaches = shapely.bounds(shapes) + ZONE_MARGIN * np.array([-1, -1, 1, 1])
        for zone, shape, reach in zip(shaped, shapes, reaches.tolist()):
            self._zones[self.key(zone.name)].append(Area(shape, reach))
        self._keys = sorted((self._tagged | set(self._zones)) - {""})
        self._same: dict[str, set[str]] = defaultdict(set)
        self._short: dict[str, set[str]] = defaultdict(set)
        for key in self._keys:
            self._same[key].add(key)
            self._same[_town(key)].add(key)
            self._short[self._bare(key)].add(key)
        self._loose: dict[str, set[str]] = {}
        self._hints: dict[tuple, Hint] = {}

    def _key(self, text: str) -> str:
        """Return the normal form of a locality's name."""
        return " ".join(self._normal(self.known.split(text)))

    def tags_of(self, localities: Iterable[str], postcodes: Iterable[str]) -> Tags:
        """Return the tags for these texts, leaving out blanks."""
        keys = {self.key(name) for names in localities for name in names.split(";")}
        return Tags(frozenset(keys) - {""}, frozenset(map(postcode_key, postcodes)) - {""})

    def _normal(self, words: Sequence[Word]) -> list[str]:
        language = self.known.any
        words = in_digits(words, language)[0]
        texts: list[str] = []
        for at, word in enumerate(words):
            if 0 < at < len(words) - 1 and word.text in language.place_links:
                texts.append(LINK)
            elif at == 0 and word.text in language.opening_places and len(words) > 1:
                texts.append(language.opening_places[word.text])
            elif word.text not in language.particles or (len(word.text) == 1 and at == len(words) - 1):
                text = full_word(word.text, language)
                texts.append(self.known.plain(str(ROMAN.get(text, text))))
        return texts

    def _bare(self, key: str) -> str:
        """Return "bueno" for "setor bueno"."""
        kind, _, rest = key.partition(" ")
        return rest if rest and kind in self._kinds else key

    def hint(self, rest: Words, before: int, locality: str, postcode: str) -> Hint:
        """Return what the rest of an address and its own columns say. So many of its words stood before the street."""
        asked = rest, before, locality, postcode
        if (hint := self._hints.get(asked)) is None:
            column = self.known.split(locality)
            code = postcode_key(postcode) or postcode_in(rest, self.known) or postcode_in(column, self.known)
            named = set(self._lookup(self.key(locality), False))
            if self._keys:
                for part in self._without_flats(rest if named else [*rest, *column]):
                    named |= self._named(part)
            if len(code) > 3 and code in self._zones:
                named.add(code)
            hint = self._hints[asked] = Hint(frozenset(named), code, self._strangers(rest, before, column))
        return hint

    def _strangers(self, rest: Words, before: int, column: Sequence[Word]) -> tuple[str, ...]:
        """Return the places named that are unknown. What precedes a street is mostly a firm or a building."""
        opening = [
            word
            for part in parts_of(rest[:before])
            if part[0].text in self.known.any.place_kinds or postcode_in(part, self.known)
            for word in part
        ]
        is_one_name = not postcode_in(column, self.known) and len(parts_of(column, (COMMA, DASH, "/"))) == 1
        runs = [list(column)] if is_one_name else list(place_names(column, self.known))
        runs += place_names([*rest[before:], *opening], self.known)
        return tuple(dict.fromkeys(key for run in runs if not self.knows(run) and (key := self.key_of(run))))

    def key_of(self, words: Sequence[Word]) -> str:
        """Return the normal form of these words as a place."""
        return " ".join(self._normal(words))

    def knows(self, words: Sequence[Word]) -> bool:
        """Say whether these words name a known locality or zone."""
        return bool(self._keys and self._named(words))

    def is_named_by(self, words: Sequence[Word], opening: bool) -> bool:
        """Say whether these words open with a known locality or zone, or else close with one."""
        runs = (words[:size] if opening else words[-size:] for size in range(len(words), 0, -1))
        return any(self._lookup(self.key_of(run), len(run) == len(words)) for run in runs)

    def _without_flats(self, words: Sequence[Word]) -> Iterator[list[Word]]:
        for part in parts_of(words):
            yield [
                word
                for at, word in enumerate(part)
                if not (at and part[at - 1].text in self.known.unit_words and (word.is_digits or len(word.text) == 1))
            ]

    def _named(self, part: Sequence[Word]) -> set[str]:
        """Return the localities in a part: the longest that it holds, and then those before and after that one.

        A bare number or letter is not taken for a zone's name, since it may be a flat.
        """
        for size in range(min(len(part), LONGEST_NAME), 0, -1):
            for start in range(len(part) - size + 1):
                run = " ".join(self._normal(part[start : start + size]))
                end = start + size
                whole = _is_break(part, start) and _is_break(part, end)
                found = self._lookup(run, whole) if len(run) > 2 and not run.isdigit() else set()
                if found:
                    return found | self._named(part[:start]) | self._named(part[end:])
        return set()

    def _lookup(self, run: str, whole: bool) -> set[str]:
        """Return the localities of a name. One that stands alone may be shortened, or have a typo."""
        found = self._same.get(run, set()) | ({_town(run)} & self._same.get(_town(run), set()))
        if found or not whole:
            return found
        if run not in self._loose:
            found = self._short.get(run) or self._same.get(self._bare(run), set())
            if not found and len(run) >= 6:
                near = process.extract(run, self._keys, scorer=OSA.distance, score_cutoff=1)
                found = {key for key, _, _ in near if _marks(key) == _marks(run)}
            self._loose[run] = found
        return self._loose[run]

    def evidence(self, hint: Hint, tags: Tags, spot: tuple[float, float] | shapely.Geometry) -> tuple[float, bool]:
        """Return how strongly a spot, or a whole street, agrees with a hint, and whether the hint speaks against it."""
        tagged = hint.localities & tags.localities
        score, against = float(len(tagged)), False
        if zoned := [key for key in hint.localities - tagged if key in self._zones]:
            bounds = spot * 2 if isinstance(spot, tuple) else spot.bounds
            gaps = [min(self._gap(zone, spot, bounds) for zone in self._zones[key]) for key in zoned]
            score += sum(1.0 if gap <= ZONE_EDGE else 0.5 if gap <= ZONE_MARGIN else 0.0 for gap in gaps)
            against = min(gaps) > ZONE_MARGIN and not tagged & self._zones.keys()
        if hint.postcode and tags.postcodes:
            agreed = max(agreement(hint.postcode, code) for code in tags.postcodes)
            score += agreed
            against = against or agreed == 0
        return score, against or bool(score == 0 and tags.localities and hint.localities & self._tagged)

    @staticmethod
    def _gap(zone: Area, spot: tuple[float, float] | shapely.Geometry, bounds: Sequence[float]) -> float:
        """Return the metres from a zone, or infinity when that is plainly more than the margin."""
        west, south, east, north = zone.reach
        left, bottom, right, top = bounds
        if right < west or left > east or top < south or bottom > north:
            return math.inf
        shape = shapely.Point(spot) if isinstance(spot, tuple) else spot
        return 0.0 if zone.shape.intersects(shape) else zone.shape.distance(shape)

    def zones_at(self, xy: np.ndarray) -> list[str]:
        """Return the name of the zone that holds each point, or a blank."""
        names = [""] * len(xy)
        if self._zone_names:
            for point, zone in self._tree.query(shapely.points(xy), predicate="intersects").T.tolist():
                names[point] = self._zone_names[zone]
        return names


def _town(key: str) -> str:
    """Return "lauf" for "lauf ~ pegnitz"."""
    return key.partition(f" {LINK} ")[0]


def _is_break(part: Sequence[Word], at: int) -> bool:
    """Say whether a name can start or end before this word: at an end, a dash or a postcode."""
    if at in (0, len(part)) or part[at].gap in (DASH, "/"):
        return True
    return any(word.is_digits and len(word.text) > 3 for word in part[at - 1 : at + 1])


def _marks(key: str) -> list[str]:
    return [word for word in key.split() if len(word) < 3 or word.isdigit()]
