"""Reading the reference's address points as houses of named streets."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Container, Iterator, Sequence
from functools import lru_cache
from itertools import chain
from math import isfinite

from ..messages.plan import Plan
from ..messages.records import AddressPoint
from .labels import label, label_key, listed_numbers, name_key, plot_key, plots_in
from .localities import place_names
from .names import Key, Name, names_of, read_names
from .numbers import HouseNumber
from .parser import cut_readings, readings
from .postcodes import postcode_in
from .readings import CLEAR, CUT, Reading
from .register import House
from .vocabulary import Vocabulary
from .words import Words, parts_of, spelled

SAMPLED_POINTS = 2000
_NUMBER = re.compile(r"(?<!\S)[#\d]\S*")


def names_in(plan: Plan) -> set[str]:
    """Return street names of the reference. Of a whole address, the longest stretch between its numbers will do."""
    names = {line.name for line in plan.source_streets}
    names.update(name for line in plan.source_streets if line.other_names for name in line.other_names.split(";"))
    for point in plan.address_points[:: len(plan.address_points) // SAMPLED_POINTS + 1]:
        stretches = _NUMBER.sub(",", point.address[:200]).split(",")
        names.add(point.street or next((text.strip() for text in stretches if len(text.strip()) > 2), ""))
    return names


class HouseReader:
    """Sorts address points by their street's name. The names of the lines guide the reading of whole addresses."""

    def __init__(self, known: Vocabulary, lined: Container[Key]) -> None:
        self._known = known
        self._lined = lined
        self.names: dict[Key, tuple[Name, str]] = {}  # each with a label
        self.written: set[tuple[str, int]] = set()  # each point's street, as it is spelled, and number
        self.has_labels = False

    def read(self, points: Sequence[AddressPoint]) -> dict[Key, list[House]]:
        """Return the houses of each name."""
        houses = defaultdict(list)
        for point in points:
            if isfinite(point.x) and isfinite(point.y):
                for name, text, house in self._read_point(point):
                    key = name.key
                    self.names.setdefault(key, (name, text))
                    houses[key].append(house)
                    self.written.add((name.letters, house.number.value))
                    self.has_labels = self.has_labels or not house.number.value
        return houses

    def _read_point(self, point: AddressPoint) -> Iterator[tuple[Name, str, House]]:
        if point.number:
            # In a village without streets, the houses are numbered by the place.
            street = point.street or point.address or point.locality.partition(";")[0]
            for name in names_of(street, self._known)[:1]:
                for number in listed_numbers(point.number, self._known):
                    house = House(point.x, point.y, number, point.locality, point.postcode, point.interpolated)
                    yield name, street.strip(), house
        elif point.street and point.address:
            key = label_key(self._known.split(point.address), self._known)
            for name in names_of(point.street, self._known)[:1] if key else ():
                house = House(point.x, point.y, label(point.address.strip(), key), point.locality, point.postcode)
                yield name, point.street.strip(), house
        elif reading := self._likeliest(point.address or point.street):
            name, text, locality, postcode, labels = _described(
                reading.words, reading.rest, reading.before, self._known
            )
            if reading.number.value:  # a firm's name before a numbered address is no house's name
                labels = (reading.number, *(each for each in labels if "," in each.keys[0]))
            for number in labels:
                yield (
                    name,
                    text,
                    House(point.x, point.y, number, point.locality or locality, point.postcode or postcode),
                )

    def _likeliest(self, address: str) -> Reading | None:
        """Return the first reading that names a line. Failing that, take "12 Main St Leeds" to end at its kind."""
        usual = readings(address, self._known)
        if len(usual) == 1 and usual[0].rank == CLEAR and not (usual[0].leading or usual[0].tentative):
            return usual[0]
        found = [reading for reading in usual if not _is_unsure(reading)]
        numbered = [reading for reading in found if reading.rank <= CUT]
        if len(found) == len(numbered) == 1 and (not found[0].leading or self._is_lined(found[0])):
            return found[0]
        if lined := next(filter(self._is_lined, numbered), None):
            return lined
        cut = (reading for reading in cut_readings(address, self._known) if not _is_unsure(reading))
        others = [reading for reading in chain(found, cut) if reading.leading or not reading.loose]
        lined_later = (each for each in others if each.number.value and self._is_lined(each))
        named = [each for each in others if not each.number.value and self._is_lined(each) and each.rest]
        plotted = [each for each in found if not each.number.value and plots_in(each.rest[:2], self._known)]
        plain = [each for each in numbered if not each.strict]
        kinded = (each for each in plain if self._name(each).kind and each.number == plain[0].number)
        is_clear = bool(plain) and plain[0].rank == CLEAR
        return next(chain(lined_later, named, [] if is_clear else plotted, kinded, plain, numbered), None)

    def _name(self, reading: Reading) -> Name:
        return read_names(reading.words, self._known)[0]

    def _is_lined(self, reading: Reading) -> bool:
        return self._name(reading).key in self._lined


def _is_unsure(reading: Reading) -> bool:
    return reading.tentative or reading.may_be_flat


@lru_cache(maxsize=65536)
def _described(
    street: Words, rest: Words, before: int, known: Vocabulary
) -> tuple[Name, str, str, str, tuple[HouseNumber, ...]]:
    """Return an address's street with a label for it, its localities, its postcode, and its plot or house's name."""
    localities = "; ".join(spelled(run) for run in place_names(rest[before:], known))
    labels = []
    if plots := plots_in(rest, known):
        labels.append(label(" ".join(plots).title(), plot_key(plots)))
    elif before and (name := parts_of(rest[:before])[-1])[0].text not in known.unit_words:
        labels.append(label(spelled(name), name_key(name, known)))
    return read_names(street, known)[0], spelled(street), localities, postcode_in(rest, known), tuple(labels)
