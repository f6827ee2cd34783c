"""Which of two numbers in an address is the house's. Canada writes 5-121 for flat 5, and Boston 121-5."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from .choice import HOLDS, KNOWS
from .numbers import FIRST, SECOND, HouseNumber, Pair
from .readings import Reading

NEVER = KNOWS + 1
TOWER_FLAT = 100  # from which a flat's number may well exceed its house's


class Senses(NamedTuple):
    """The likelier number and the other, which is a rival if a street claims it at least this strongly."""

    likelier: HouseNumber
    other: HouseNumber
    rival_from: int
    halves: tuple[str, str] | None = None  # which half of a leading pair each is

    @property
    def other_is_safe(self) -> bool:
        """Say whether the other number needs no doubt when the street cannot hold the likelier, as in 1205-25."""
        return self.likelier.value >= TOWER_FLAT and self.halves != (SECOND, FIRST)


def senses_of(reading: Reading, double_numbers: bool, habits: Mapping[str, str]) -> Senses | None:
    """Return the two numbers that a reading may mean, if it has two. `habits` has the list's own half for a joint."""
    number = reading.number
    pair = number.pair
    if pair and reading.leading and not _is_short_span(pair):
        return _of_leading_pair(number, pair, habits.get(pair.joint, ""))
    if pair and pair.joint == "/" and double_numbers:
        return Senses(pair.first, pair.second, NEVER)
    if reading.rival and reading.rival.value > number.value:  # a smaller one is a floor or a flat
        return Senses(number, reading.rival, HOLDS)
    return None


def _is_short_span(pair: Pair) -> bool:
    step = pair.second.value - pair.first.value
    return pair.joint == "-" and step in (1, 2, 4)


def _of_leading_pair(number: HouseNumber, pair: Pair, habit: str) -> Senses:
    """The flat mostly has the smaller number. Two close numbers of one side are mostly a span."""
    first, second = pair.first.value, pair.second.value
    is_span = pair.joint == "-" and number.last > first and (second - first) % 2 == 0 and second <= 2 * first + 2
    half = habit or (FIRST if is_span or first >= second else SECOND)
    is_open = pair.joint == "-" and (second > first or (first >= TOWER_FLAT and second >= 10))
    rival_from = NEVER if habit else HOLDS if is_open else KNOWS
    as_first = number if pair.joint == "-" and (is_span or habit) else pair.first
    if half == FIRST:
        return Senses(as_first, pair.second, rival_from, (FIRST, SECOND))
    return Senses(pair.second, as_first, rival_from, (SECOND, FIRST))
