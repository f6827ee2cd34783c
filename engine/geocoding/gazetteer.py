"""The reference, sorted into streets: one for each name in each place."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from functools import cached_property, lru_cache
from itertools import chain
from math import isfinite

import numpy as np
import shapely

from ..messages.plan import Plan
from ..messages.records import AddressPoint, SourceStreet
from .grouping import continued, linked, parted
from .localities import Localities, locality_in, postcode_in
from .matching import NameIndex, likeness
from .names import Name, name_of
from .numbers import listed_numbers
from .parser import CUT, Reading, readings
from .points import House
from .streets import NEARBY, Line, Street
from .words import Word

LINE_GAP = 150.0  # metres: a street runs on across a square or a railway
HOUSE_GAP = 250.0
FRONTAGE = 60.0  # metres within which a line may be the street that a house spells otherwise
SAMPLED_STREETS = 300
FEW_HOUSES = 500  # one bad point among fewer than this says little about a town


class Gazetteer:
    """The streets of a plan's reference, by every name that its lines and its address points give them."""

    def __init__(self, plan: Plan) -> None:
        self._streets: dict[tuple, list[Street]] = defaultdict(list)
        self._names: list[Name] = []
        self.written: set[tuple[str, int]] = set()  # each address point's street, as it is spelled, and number
        self._add_lines(plan.source_streets)
        self._lines = [(line, street) for group in self._streets.values() for street in group for line in street.lines]
        self._tree = shapely.STRtree([line.shape for line, _ in self._lines])
        houses = self._read_houses(plan.address_points)
        named = {house.locality for group in houses.values() for house in group}
        self.localities = Localities(named | {line.locality for line in plan.source_streets}, plan.zones)
        for key, group in houses.items():
            self._add_houses(self._house_names[key], group)
        self._part_streets()
        self.names = NameIndex(self._names)

    def streets(self, name: Name) -> list[Street]:
        """Return the streets of a known name."""
        return self._streets[name.key]

    @property
    def has_numbers(self) -> bool:
        """Say whether any house number is known."""
        return any(street.numbered for group in self._streets.values() for street in group)

    @cached_property
    def disorder(self) -> float:
        """Return how far the address points are out of order, judging by a sample of the streets."""
        streets = list(dict.fromkeys(s for group in self._streets.values() for s in group if len(s.houses) > 3))
        sample = streets[:: len(streets) // SAMPLED_STREETS + 1]
        return sum(s.disorder * len(s.houses) for s in sample) / max(sum(len(s.houses) for s in sample), FEW_HOUSES)

    def _add_lines(self, records: Sequence[SourceStreet]) -> None:
        named = [record for record in records if name_of(record.name).core]
        shapes = shapely.from_wkb([record.shape for record in named], on_invalid="ignore")
        groups = defaultdict(list)
        for record, shape, metres in zip(named, shapes, shapely.length(shapes).tolist()):
            if metres > 0 and isfinite(metres):
                name = name_of(record.name)
                self._names.append(name)
                groups[name.key].append(Line(record, shape))
        for key, lines in groups.items():
            pieces = [[lines[at] for at in piece] for piece in linked([line.shape for line in lines], LINE_GAP)]
            self._streets[key] = [Street(piece[0].record.name.strip(), piece) for piece in continued(pieces)]

    def _read_houses(self, points: Sequence[AddressPoint]) -> dict[tuple, list[House]]:
        self._house_names: dict[tuple, tuple[Name, str]] = {}
        houses = defaultdict(list)
        for point in points:
            if isfinite(point.x) and isfinite(point.y):
                for name, label, house in self._read_point(point):
                    key = name.key
                    self._house_names.setdefault(key, (name, label))
                    houses[key].append(house)
                    self.written.add((name.letters, house.number.value))
        return houses

    def _read_point(self, point: AddressPoint) -> Iterator[tuple[Name, str, House]]:
        street = point.street or (point.address if point.number else "")
        if street and point.number:
            name = name_of(street)
            for number in listed_numbers(point.number) if name.core else ():
                yield name, street.strip(), House(point.x, point.y, number, point.locality, point.postcode)
            return
        reading = self._likeliest(readings(point.address or point.street))
        if reading and reading.number.value:
            locality, postcode, label = _described(reading.words, reading.rest)
            yield (
                reading.name,
                label,
                House(point.x, point.y, reading.number, point.locality or locality, point.postcode or postcode),
            )

    def _likeliest(self, found: list[Reading]) -> Reading | None:
        """Return the first reading that names a line. Failing that, take "12 Main St Leeds" to end at its kind."""
        if len(found) == 1:
            return found[0]
        usual = [reading for reading in found if reading.rank <= CUT]
        lined = (reading for reading in usual if reading.name.key in self._streets)
        kinded = (reading for reading in usual if reading.name.kind and reading.number == found[0].number)
        return next(chain(lined, kinded, found), None)

    def _add_houses(self, named: tuple[Name, str], houses: list[House]) -> None:
        """Give each house to the nearest street of its name or a like one. The others make streets of their own."""
        name, label = named
        self._names.append(name)
        streets = self._streets[name.key]
        points = shapely.points([(house.x, house.y) for house in houses])
        owner = np.full(len(houses), -1)
        if streets:
            tree = shapely.STRtree([street.shape for street in streets])
            near, owners = tree.query_nearest(points, max_distance=LINE_GAP, all_matches=False)
            owner[near] = owners
        for house, at in zip(houses, owner.tolist()):
            if at >= 0:
                streets[at].houses.append(house)
        left = np.flatnonzero(owner < 0)
        lined = list(streets)
        for piece in linked(points[left], HOUSE_GAP):
            spots = points[left[piece]]
            street = self._street_beside(name, spots) or _within_reach(lined, spots) or Street(label, [])
            street.houses += [houses[at] for at in left[piece]]
            if street not in streets:
                streets.append(street)

    def _street_beside(self, name: Name, points: np.ndarray) -> Street | None:
        """Return the street of a like name that a good share of these houses stand beside."""
        beside: dict[tuple[Street, str], set[int]] = defaultdict(set)
        for point, at in self._tree.query(points, predicate="dwithin", distance=FRONTAGE).T.tolist():
            line, street = self._lines[at]
            beside[street, line.record.name].add(point)
        scores: Counter[Street] = Counter()
        for (street, spelling), near in beside.items():
            if 3 * len(near) >= len(points):
                scores[street] += round(100 * likeness(name, name_of(spelling))) * len(near)
        return next((street for street, score in scores.most_common(1) if score), None)

    def _part_streets(self) -> None:
        parts: dict[Street, list[Street]] = {}
        for key, streets in self._streets.items():
            for street in streets:
                if street not in parts:
                    parts[street] = parted(street, self.localities)
            self._streets[key] = [part for street in streets for part in parts[street]]


@lru_cache(maxsize=65536)
def _described(street: tuple[Word, ...], rest: tuple[Word, ...]) -> tuple[str, str, str]:
    """Return the locality and the postcode in an address, and a label for its street."""
    return locality_in(rest), postcode_in(rest), " ".join(word.written for word in street).title()


def _within_reach(streets: Sequence[Street], points: np.ndarray) -> Street | None:
    """Return the street of their own name that houses up a long drive, or past its drawn end, belong to."""
    if not streets:
        return None
    metres = shapely.distance([street.shape for street in streets], shapely.multipoints(points))
    return streets[int(np.argmin(metres))] if metres.min() <= NEARBY else None
