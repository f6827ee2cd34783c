"""Localities, postcodes and zones: what an address says of where it is, and whether a spot agrees."""

from __future__ import annotations

import math
import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np
import shapely
from rapidfuzz import process
from rapidfuzz.distance import OSA

from ..messages.records import Zone
from . import vocabulary as known
from .names import plain
from .words import COMMA, DASH, DIGITS, LETTERS, Word, split

LONGEST_NAME = 8  # words
ZONE_EDGE = 20.0  # metres outside a zone that count as inside: a house is set back from its street
ZONE_MARGIN = 60.0  # metres: a house on a boundary street may be given to either zone
_POSTCODE = re.compile(r"(?<![\w.-])(\d{2}\.?\d{3}-?\d{3}|\d{4,5}(?:-\d{3,4})?|[a-z]{1,2}\d[a-z\d]? ?\d[a-z]{2})(?!\w)")


class Hint(NamedTuple):
    """The keys of the known localities and zones that an address names, and of its postcode."""

    localities: frozenset[str] = frozenset()
    postcode: str = ""


class Area(NamedTuple):
    """A zone's polygon, and its bounds with the margin."""

    shape: shapely.Geometry
    reach: list[float]


class Tags(NamedTuple):
    """The localities and postcodes that the reference gives a street."""

    localities: frozenset[str] = frozenset()
    postcodes: frozenset[str] = frozenset()


@lru_cache(maxsize=65536)
def postcode_key(text: str) -> str:
    """Return a postcode without punctuation, a ZIP's last four digits, or the zeros that spreadsheets lose."""
    text = re.sub(r"^(\d{5})-\d{4}$|^(\d+)\.0$", r"\1\2", text.strip()[:20].lower())
    return re.sub(r"[\W_]|^(?:cep|d-|fi-)", "", text).lstrip("0")


@lru_cache(maxsize=65536)
def locality_key(text: str) -> str:
    """Return the normal form of a locality's name."""
    return " ".join(_normal(split(text)))


def tags_of(localities: Iterable[str], postcodes: Iterable[str]) -> Tags:
    """Return the tags for these texts, leaving out blanks."""
    return Tags(frozenset(map(locality_key, localities)) - {""}, frozenset(map(postcode_key, postcodes)) - {""})


def _normal(words: Sequence[Word]) -> list[str]:
    texts: list[str] = []
    for at, word in enumerate(words):
        inner = 0 < at < len(words) - 1
        if word.text in known.PARTICLES or (inner and word.text == "d"):
            continue
        if inner and word.text in known.LOCALITY_LINKS:
            texts.append("an")
        elif at == 0 and word.text in ("s", "st") and len(words) > 1:  # Setor or São, in a register's shorthand
            texts.append("setor")
        else:
            text = known.SHORT_FORMS.get(word.text) or known.TITLES.get(word.text, word.text)
            texts.append(plain(str(known.ROMAN.get(text, text))))
    return texts


def _bare(key: str) -> str:
    """Return "bueno" for "setor bueno"."""
    kind, _, rest = key.partition(" ")
    return rest if rest and kind in map(plain, known.LOCALITY_KINDS) else key


def _town(key: str) -> str:
    """Return "lauf" for "lauf an pegnitz"."""
    return key.partition(" an ")[0]


def postcode_in(words: Sequence[Word]) -> str:
    """Return the key of the postcode among the words that are left of an address."""
    if not any(word.sort == DIGITS for word in words):
        return ""
    text = ""
    for at, word in enumerate(words):
        is_flat = word.gap == "#" or (at > 0 and words[at - 1].text in known.FLAT_WORDS and len(word.text) < 5)
        text += (word.gap if word.gap in ("", ".", "-") else " ") + ("flat" if is_flat else word.written)
    found = _POSTCODE.findall(re.sub(r"\b(?:cep|d|fi)[-.]?(?=\d{5})", "", text))
    return postcode_key(found[-1]) if found else ""


def locality_in(words: Sequence[Word]) -> str:
    """Return the first part of the rest of an address that is a name, and not a flat or a postcode."""
    for part in _parts(words, (COMMA, DASH, "/")):
        texts = [word.text for word in part if word.sort == LETTERS or len(word.text) < 4]
        if (
            texts
            and len(texts[0]) > 1
            and texts[0].isalpha()
            and texts[0] not in known.FLAT_WORDS | known.POSTCODE_WORDS
        ):
            return " ".join(texts)
    return ""


class Localities:
    """The localities of the reference, and the zones."""

    def __init__(self, names: Iterable[str], zones: Sequence[Zone]) -> None:
        self._tagged = {locality_key(name) for name in names} - {""}
        shaped = [zone for zone in zones if zone.shape]
        self._zone_names = [zone.name for zone in shaped]
        shapes = shapely.from_wkb([zone.shape for zone in shaped])
        self._tree = shapely.STRtree(shapes)
        self._zones: dict[str, list[Area]] = defaultdict(list)
        shapely.prepare(shapes)
        reaches = shapely.bounds(shapes) + ZONE_MARGIN * np.array([-1, -1, 1, 1])
        for zone, shape, reach in zip(shaped, shapes, reaches.tolist()):
            self._zones[locality_key(zone.name)].append(Area(shape, reach))
        self._keys = sorted((self._tagged | set(self._zones)) - {""})
        self._same: dict[str, set[str]] = defaultdict(set)
        self._short: dict[str, set[str]] = defaultdict(set)
        for key in self._keys:
            self._same[key].add(key)
            self._same[_town(key)].add(key)
            self._short[_bare(key)].add(key)
        self._loose: dict[str, set[str]] = {}
        self._hints: dict[tuple, Hint] = {}

    def hint(self, rest: tuple[Word, ...], locality: str, postcode: str) -> Hint:
        """Return what the rest of an address and its own columns say."""
        asked = rest, locality, postcode
        if asked not in self._hints:
            column = split(locality)
            code = postcode_key(postcode) or postcode_in(rest) or postcode_in(column)
            named = set(self._lookup(locality_key(locality), False))
            if self._keys:
                for part in _parts(rest if named else [*rest, *column], (COMMA,)):
                    named |= self._named(part)
            if len(code) > 3 and code in self._zones:
                named.add(code)
            self._hints[asked] = Hint(frozenset(named), code)
        return self._hints[asked]

    def _named(self, part: Sequence[Word]) -> set[str]:
        """Return the localities in a part: the longest that it holds, and then those before and after that one.

        A bare number or letter is not taken for a zone's name, since it may be a flat.
        """
        for size in range(min(len(part), LONGEST_NAME), 0, -1):
            for start in range(len(part) - size + 1):
                run = " ".join(_normal(part[start : start + size]))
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
            found = self._short.get(run) or self._same.get(_bare(run), set())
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
            shape = shapely.Point(spot) if isinstance(spot, tuple) else spot
            gaps = [min(self._gap(zone, shape) for zone in self._zones[key]) for key in zoned]
            score += sum(1.0 if gap <= ZONE_EDGE else 0.5 if gap <= ZONE_MARGIN else 0.0 for gap in gaps)
            against = min(gaps) > ZONE_MARGIN and not tagged & self._zones.keys()
        if hint.postcode and tags.postcodes:
            agreement = max(_postcode_agreement(hint.postcode, code) for code in tags.postcodes)
            score += agreement
            against = against or agreement == 0
        return score, against or bool(score == 0 and tags.localities and hint.localities & self._tagged)

    @staticmethod
    def _gap(zone: Area, shape: shapely.Geometry) -> float:
        """Return the metres from a zone, or infinity when that is plainly more than the margin."""
        west, south, east, north = zone.reach
        left, bottom, right, top = shape.bounds
        if right < west or left > east or top < south or bottom > north:
            return math.inf
        return 0.0 if zone.shape.intersects(shape) else zone.shape.distance(shape)

    def zones_at(self, xy: np.ndarray) -> list[str]:
        """Return the name of the zone that holds each point, or a blank."""
        names = [""] * len(xy)
        if self._zone_names:
            for point, zone in self._tree.query(shapely.points(xy), predicate="intersects").T.tolist():
                names[point] = self._zone_names[zone]
        return names


def _postcode_agreement(one: str, other: str) -> float:
    """Postcodes that are as fine as a street or a block agree in part when only their last three places differ."""
    if one == other:
        return 1.0
    fine = len(one) > 6 or not one.isdigit()
    return 0.5 if (fine and one[:-3] in (other[:-3], other)) or (len(other) > 6 and other[:-3] == one) else 0.0


def _is_break(part: Sequence[Word], at: int) -> bool:
    """Say whether a name can start or end before this word: at an end, a dash or a postcode."""
    if at in (0, len(part)) or part[at].gap in (DASH, "/"):
        return True
    return any(word.sort == DIGITS and len(word.text) > 3 for word in part[at - 1 : at + 1])


def _marks(key: str) -> list[str]:
    return [word for word in key.split() if len(word) < 3 or word.isdigit()]


def _parts(words: Sequence[Word], gaps: tuple[str, ...]) -> list[list[Word]]:
    """Part words at these gaps, leaving out the numbers of flats."""
    parts: list[list[Word]] = []
    for at, word in enumerate(words):
        if not parts or word.gap in gaps:
            parts.append([])
        is_flat = at > 0 and words[at - 1].text in known.FLAT_WORDS and (word.sort == DIGITS or len(word.text) == 1)
        if not is_flat:
            parts[-1].append(word)
    return [part for part in parts if part]
