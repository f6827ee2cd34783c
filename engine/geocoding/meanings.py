"""Which readings of an address name a street of the reference."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from .gazetteer import Gazetteer
from .labels import label_keys
from .likeness import ALTERED, PARTIAL, SHORTENED
from .localities import place_names
from .matching import Match
from .numbers import HouseNumber
from .parser import cut_readings
from .readings import CLEAR, UNNUMBERED, Reading
from .streets import Street

SEARCHED_READINGS = 4  # readings of one address that are searched for typos
LOOSE = 0.65  # the most confidence in a name that words of unknown meaning were cut from


class Meaning(NamedTuple):
    """A reading, with the known names that its street matches, and their streets."""

    reading: Reading
    match: Match
    streets: list[Street]

    @property
    def quality(self) -> float:
        """Return how sure the street is."""
        return min(self.match.quality, LOOSE) if self.reading.loose else self.match.quality


class Interpreter:
    """Tries readings against the names of a gazetteer."""

    def __init__(self, gazetteer: Gazetteer) -> None:
        self._gazetteer = gazetteer
        self._names = gazetteer.names
        self._streets: dict[Match, list[Street]] = {}
        self.places: frozenset[str] = frozenset()  # that the reference does not name, but the list vouches for

    def meanings(self, address: str, usual: Sequence[Reading]) -> list[Meaning]:
        """Return the meanings worth trying, the likeliest first. Names are corrected only if none is known as it is."""
        exact = self._exact(usual)
        if exact and exact[0].reading.rank < UNNUMBERED:
            return exact if len(exact) == 1 else _widest(exact)
        corrected = self._corrected(usual)
        if not any(_is_settled(meaning) for meaning in corrected) or self._gazetteer.has_labels:
            cut = [self._with_places_known(each) for each in cut_readings(address, self._gazetteer.known)]
            exact += self._exact(cut)
            corrected += self._corrected([each for each in cut if not each.loose or each.loose[0].is_digits])
        found = sorted([*exact, *corrected], key=lambda each: (each.reading.rank == UNNUMBERED, -each.quality))
        if not found and usual and (match := self._names.mended(usual[0].words)).names:
            return [self._meaning(usual[0], match)]
        return _widest(found)

    def labels(self, meaning: Meaning) -> list[HouseNumber]:
        """Return the name or plot of a known house, if the rest of the address holds one."""
        if not (meaning.reading.rest and self._gazetteer.has_labels):
            return []
        registers = [street.register.labels for street in meaning.streets]
        keys = label_keys(meaning.reading.rest, self._gazetteer.known) if any(registers) else ()
        return next(([labels[key]] for key in keys for labels in registers if key in labels), [])

    def _meaning(self, reading: Reading, match: Match) -> Meaning:
        if (streets := self._streets.get(match)) is None:
            named = (street for name in match.names for street in self._gazetteer.streets(name))
            streets = self._streets[match] = list(dict.fromkeys(named))
        if reading.loose and match.names and self._is_flat(reading, match):
            reading = reading._replace(loose=())
        return Meaning(reading, match, streets)

    def _is_flat(self, reading: Reading, match: Match) -> bool:
        """Say whether the 4 of "12 Mill Road 4" is a flat. It is not in "12 County Road 4", nor in "3 Maja 4"."""
        is_number = reading.leading and reading.loose[0].is_digits and self._gazetteer.known.number_first
        return is_number and not self._names.has_numbered_siblings(match.names[0])

    def _exact(self, found: Iterable[Reading]) -> list[Meaning]:
        meanings = [self._meaning(each, match) for each in found if (match := self._names.same(each.words)).names]
        return [meaning for meaning in meanings if not meaning.reading.tentative or self._is_borne_out(meaning)]

    def _corrected(self, found: Sequence[Reading]) -> list[Meaning]:
        """Return the best match among the first readings. One with a number never gives way to one without."""
        best: Meaning | None = None
        for reading in [reading for reading in found if not reading.strict][:SEARCHED_READINGS]:
            if best and (best.match.quality >= PARTIAL or best.reading.rank < UNNUMBERED <= reading.rank):
                break
            meaning = self._meaning(reading, self._names.match(reading.words))
            is_better = meaning.match.quality > (best.match.quality if best else 0)
            if is_better and (not reading.tentative or self._is_borne_out(meaning)):
                best = meaning
        return [best] if best else []

    def _is_borne_out(self, meaning: Meaning) -> bool:
        number = meaning.reading.number
        if not number.value:
            return bool(self.labels(meaning))
        return (number.pair is not None or bool(number.series)) and any(
            street.takes_whole(number) for street in meaning.streets
        )

    def _with_places_known(self, reading: Reading) -> Reading:
        """Words beside a street are not loose if they are a town."""
        localities = self._gazetteer.localities
        for run in place_names(reading.loose, self._gazetteer.known):
            is_beside = reading.loose[0 if reading.leading else -1] in run
            if is_beside and (localities.is_named_by(run, reading.leading) or localities.key_of(run) in self.places):
                return reading._replace(loose=())
        return reading


def _is_settled(meaning: Meaning) -> bool:
    """Say whether no cut can do better. A name that seems cut short, or of another kind, may only run into a town."""
    return meaning.reading.rank < UNNUMBERED and meaning.match.quality not in (SHORTENED, ALTERED)


def _widest(meanings: Sequence[Meaning]) -> list[Meaning]:
    """Keep one meaning for each stretch of words, and none whose street is only a part of another's.

    So "Rua T 63" alone is that street without a number, even if there is a Rua T.
    """
    kept: dict[tuple[int, int], Meaning] = {}
    for meaning in meanings:
        reading = meaning.reading
        if not any(_hides(other, meaning) for other in meanings):
            kept.setdefault((reading.start, len(reading.words)), meaning)
    return list(kept.values())


def _hides(wider: Meaning, meaning: Meaning) -> bool:
    if not meaning.reading.lies_within(wider.reading) or wider.quality < min(meaning.quality, PARTIAL):
        return False
    loses_number = wider.reading.rank == UNNUMBERED and meaning.reading.rank != UNNUMBERED
    if loses_number:
        return meaning.reading.rank != CLEAR and wider.quality >= meaning.quality
    return wider.quality >= meaning.quality or meaning.reading.rank > wider.reading.rank
