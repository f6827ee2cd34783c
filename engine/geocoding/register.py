"""The address points of one street, by what they are called."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Callable, Sequence
from typing import NamedTuple

from . import estimates as how
from .axes import Course, Point
from .blocks import BLOCKS, block_value, counts_blocks, scale_of
from .estimates import APART, Estimate
from .numbers import FIRST, SECOND, HouseNumber
from .points import Numbering, distinct_spots

UNORDERED = 0.3  # the disorder of a street whose numbers were never meant to run in order, as in a village


class House(NamedTuple):
    """An address point of the reference."""

    x: float
    y: float
    number: HouseNumber
    locality: str
    postcode: str
    is_estimate: bool = False  # the reference itself interpolated it


class Register:
    """Finds the houses that have a number, and the numbering that can place any other."""

    def __init__(self, houses: Sequence[House], course: Callable[[], Course | None], double_numbers: bool) -> None:
        self._course = course
        paired = [house.number for house in houses if house.number.pair]
        self._in_blocks = bool(paired) and counts_blocks(house.number for house in houses if house.number.value)
        self._doubled = bool(paired) and (double_numbers or _are_double(houses))
        self.blocks = [block_value(number.pair) for number in paired if number.pair and self._is_block(number)]
        self._scale = scale_of(self.blocks) if self.blocks else None
        self._written: dict[str, list[House]] = defaultdict(list)
        self._halves: dict[tuple[str, str], list[House]] = defaultdict(list)
        self._valued: dict[str, dict[int, list[House]]] = defaultdict(lambda: defaultdict(list))  # by series
        self.labels: dict[str, HouseNumber] = {}
        for house in houses:
            self._add(house)
        self.series = set(self._valued)
        self._numberings: dict[str, Numbering] = {}

    def _add(self, house: House) -> None:
        number = house.number
        self._written[number.keys[0]].append(house)
        if not number.value:
            self.labels[number.keys[0]] = number
            return
        series, value = self._order(number)
        if number.pair and self._is_double(number):
            first, second = number.pair.first.keys[0], number.pair.second.keys[0]
            self._halves[FIRST, first].append(house)
            self._halves[SECOND, second].append(house)
            self._written[f"{second} {first}"].append(house)
        last = number.last if value == number.value and series != BLOCKS else value
        for each in range(value, last + 1, 2 - (last - value) % 2):
            self._valued[series][each].append(house)

    def _is_block(self, number: HouseNumber) -> bool:
        return self._in_blocks and number.pair is not None and number.pair.joint != "/"

    def _is_double(self, number: HouseNumber) -> bool:
        return self._doubled and number.pair is not None and number.pair.joint == "/"

    def _order(self, number: HouseNumber) -> tuple[str, int]:
        """Return the series of a known number, and its place there. Of Czech 655/5, the 5 runs along the street."""
        if number.pair and self._scale and self._is_block(number):
            return BLOCKS, self._scale.squeezed(block_value(number.pair)) or 0
        if number.pair and self._is_double(number):
            return "", number.pair.second.value
        return number.series, number.value

    def _numbering(self, series: str) -> Numbering:
        if series not in self._numberings:
            points = {value: [house[:2] for house in houses] for value, houses in self._valued[series].items()}
            self._numberings[series] = Numbering(points, self._course())
        return self._numberings[series]

    @property
    def disorder(self) -> float:
        """Return the share of neighbouring known numbers that lie implausibly far apart."""
        return max((self._numbering(series).disorder for series in self.series), default=0.0)

    def has_whole(self, number: HouseNumber) -> bool:
        """Say whether a pair of numbers names one house here."""
        return self._is_double(number) or any(key in self._written for key in _whole_keys(number))

    def known(self, number: HouseNumber, series: str) -> list[Estimate]:
        """Return the spots at which the reference has this number, or at least its digits."""
        for key in _whole_keys(number) if series == BLOCKS else number.keys:
            houses = self._written.get(key, [])
            if self._halves:
                halves = [number.half] if number.half else [FIRST, SECOND]
                houses = houses + [house for half in halves for house in self._halves.get((half, key), ())]
            if houses and not (number.part and key == number.keys[-1]):
                is_part_of_it = number.last > number.value and key not in _whole_keys(number)
                return self._same_digits(number, houses) if is_part_of_it else self._exact(houses)
        if series == BLOCKS or not number.value or number.half == FIRST:
            return []
        houses = self._valued[series].get(number.value, []) if series in self.series else []
        if not houses and self.blocks and not number.pair:  # a block with no house
            in_blocks = (house for group in self._valued[BLOCKS].values() for house in group)
            houses = [house for house in in_blocks if house.number.value == number.value]
        return self._same_digits(number, houses) if houses else []

    def _exact(self, houses: Sequence[House]) -> list[Estimate]:
        found = []
        real = [house for house in houses if not house.is_estimate]
        method, sure = (how.POINT, 1.0) if real else (how.INTERPOLATED, 0.9)
        by_number: dict[str, list[House]] = defaultdict(list)
        for house in real or houses:
            by_number[house.number.keys[0]].append(house)
        for same in by_number.values():
            number = same[0].number
            for spot in distinct_spots([house[:2] for house in same]):
                found.append(Estimate(*spot, method, sure if self._is_sound(number, spot) else 0.6, number.whole))
        return found

    def _same_digits(self, number: HouseNumber, houses: Sequence[House]) -> list[Estimate]:
        """Place 12A at 12. That will not do where the reference tells the buildings of one number apart."""
        points = [house[:2] for house in houses]
        told_apart = any(house.number.part or self._is_block(house.number) for house in houses)
        if told_apart and (number.part or max(math.dist(points[0], point) for point in points) > APART / 2):
            return [Estimate(*spot, how.SAME_NUMBER, 0.6, why=how.OTHER_BUILDING) for spot in distinct_spots(points)]
        return [
            Estimate(*spot, how.SAME_NUMBER, 0.9 if self._is_sound(houses[0].number, spot) else 0.6)
            for spot in distinct_spots(points)
        ]

    def _is_sound(self, number: HouseNumber, spot: Point) -> bool:
        if not number.value:
            return True
        series, value = self._order(number)
        numbering = self._numbering(series)
        last = number.last if value == number.value and series != BLOCKS else value
        return any(numbering.vouches_for(each, spot) for each in {value, last})

    def numbering_of(self, number: HouseNumber, series: str | None = None) -> tuple[Numbering, int] | None:
        """Return the known numbers that can place a number, and its value among them."""
        if series is None:
            series = BLOCKS if self._is_block(number) else number.series
        if series not in self.series or (number.half == FIRST and self._doubled):
            return None
        if series == BLOCKS and number.pair and self._scale:
            value = self._scale.squeezed(block_value(number.pair))
            return None if value is None else (self._numbering(series), value)
        return self._numbering(series), self._order(number)[1]

    def estimate(self, number: HouseNumber, series: str) -> Estimate | None:
        """Return the best spot for a number that the reference lacks, or None if the street cannot hold it."""
        placed = self.numbering_of(number, series)
        return placed[0].estimate(placed[1]) if placed else None


def _whole_keys(number: HouseNumber) -> tuple[str, ...]:
    """Return the keys that take in both numbers of a pair."""
    return tuple(key for key in number.keys if key not in number.pair.first.keys) if number.pair else number.keys


def _are_double(houses: Sequence[House]) -> bool:
    """Say whether most houses have two numbers. Flats would share their first, and spans count on from it."""
    numbers = {house.number for house in houses}
    firsts = {n.value for n in numbers if n.pair and n.pair.joint == "/" and n.last == n.value}
    return len(firsts) > max(2, len(numbers) / 2)
