"""Localities, postcodes and zones: what an address says of where it is, and whether a spot agrees."""

from __future__ import annotations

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

ZONE_MARGIN = 60.0  # metres: a house on a boundary street may be given to either zone
_POSTCODE = re.compile(r"(?<![\w.-])(\d{2}\.?\d{3}-?\d{3}|\d{4,5}(?:-\d{3,4})?|[a-z]{1,2}\d[a-z\d]? ?\d[a-z]{2})(?!\w)")


class Hint(NamedTuple):
    """The keys of the known localities and zones that an address names, and of its postcode."""

    localities: frozenset[str] = frozenset()
    postcode: str = ""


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
    texts = [word.text for word in words if word.text not in known.PARTICLES]
    texts = [
        known.SHORT_FORMS.get(text) or known.TITLES.get(text) or str(known.ROMAN.get(text, text)) for text in texts
    ]
    return [plain(text) if text not in known.LOCALITY_KINDS else text for text in texts]


def _short_forms(key: str) -> Iterable[str]:
    """Yield "bueno" for "setor bueno", and "lauf" for "lauf an der pegnitz"."""
    words = key.split()
    if len(words) > 1 and words[0] in known.LOCALITY_KINDS:
        yield " ".join(words[1:])
    for at, word in enumerate(words):
        if at and word in ("a", "an", "am", "im", "in", "bei", "ob", "on", "upon"):
            yield " ".join(words[:at])
            break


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
    for part in _parts(words):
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
        self._zones: dict[str, list[shapely.Geometry]] = defaultdict(list)
        for zone, shape in zip(shaped, shapes):
            self._zones[locality_key(zone.name)].append(shape)
        self._keys = {key: {key} for key in sorted((self._tagged | set(self._zones)) - {""})}
        self._short: dict[str, set[str]] = defaultdict(set)
        for key in self._keys:
            for short in _short_forms(key):
                self._short[short].add(key)
        self._hints: dict[tuple, Hint] = {}

    def hint(self, rest: tuple[Word, ...], locality: str, postcode: str) -> Hint:
        """Return what the rest of an address and its own columns say."""
        asked = rest, locality, postcode
        if asked not in self._hints:
            column = split(locality)
            named = [key for part in _parts([*rest, *column]) for key in self._named(part)] if self._keys else []
            named += self._keys.get(locality_key(locality), ())
            code = postcode_key(postcode) or postcode_in(rest) or postcode_in(column)
            self._hints[asked] = Hint(frozenset(named), code)
        return self._hints[asked]

    def _named(self, part: Sequence[Word]) -> set[str]:
        """Return the localities in a part: the longest run of words that is one, or else the whole with a typo."""
        texts = _normal(part)
        for size in range(min(len(texts), 8), 0, -1):
            for start in range(len(texts) - size + 1):
                run = " ".join(texts[start : start + size])
                if size < len(texts) and (len(run) < 3 or run.isdigit()):
                    continue
                found = self._keys.get(run, set()) | self._short.get(run, set())
                if found and not (run.isdigit() and part[0].sort != DIGITS):
                    return self._keys.get(run, found) if run.split()[0] in known.LOCALITY_KINDS else found
        whole = " ".join(word for word in texts if not (word.isdigit() and len(word) > 3))
        if len(whole) < 6 or any(word.sort != LETTERS and len(word.text) < 4 for word in part):
            return set()
        near = process.extract(whole, list(self._keys), scorer=OSA.distance, score_cutoff=1)
        return {key for key, _, _ in near if len(key.split()[-1]) > 2}

    def evidence(self, hint: Hint, tags: Tags, spot: tuple[float, float] | shapely.Geometry) -> tuple[float, bool]:
        """Return how strongly a spot agrees with a hint, and whether the hint speaks against it."""
        score, against = 0.0, False
        zones = [shape for key in hint.localities for shape in self._zones.get(key, ())]
        tagged = len(hint.localities & tags.localities)
        score += tagged
        if zones:
            metres = float(shapely.distance(zones, shapely.Point(spot) if isinstance(spot, tuple) else spot).min())
            score += 1 if metres <= ZONE_MARGIN else 0
            against = metres > ZONE_MARGIN and not (hint.localities & set(self._zones) & tags.localities)
        if hint.postcode and tags.postcodes:
            agreement = max(_postcode_agreement(hint.postcode, code) for code in tags.postcodes)
            score += agreement
            against = against or agreement == 0
        if score == 0 and tags.localities and hint.localities & self._tagged:
            against = True
        return score, against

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


def _parts(words: Sequence[Word]) -> list[list[Word]]:
    """Part words at commas and dashes, leaving out flats."""
    parts: list[list[Word]] = []
    for at, word in enumerate(words):
        if not parts or word.gap in (COMMA, DASH, "/"):
            parts.append([])
        is_flat = at > 0 and words[at - 1].text in known.FLAT_WORDS and (word.sort == DIGITS or len(word.text) == 1)
        if not is_flat:
            parts[-1].append(word)
    return [part for part in parts if part]
