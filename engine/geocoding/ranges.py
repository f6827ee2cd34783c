"""Placing a number by the left and right ranges of centre lines."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import shapely

from ..messages.records import SourceStreet
from .axes import Axis
from .estimates import APART, CONFIDENT, OUT_OF_RANGE, RANGE, SETBACK, Estimate
from .localities import Tags, tags_of
from .numbers import HouseNumber, block_value, range_end

CORNER = 6.0  # metres at each end of a line that belong to the junction
LONG_LINE = 500.0  # metres
MOST_SPOTS = 50  # for one number on one street
NEAR_NUMBERS = 50  # a number further than this from every range is not placed


class Range(NamedTuple):
    """The numbers on one side of a line, from its start to its finish."""

    first: int
    last: int
    side: int  # 1 on the left, -1 on the right
    blocks: bool
    axis: Axis
    street: str
    tags: Tags

    def shortfall(self, value: int) -> int:
        """Return by how much a number lies outside."""
        return max(min(self.first, self.last) - value, value - max(self.first, self.last), 0)

    def has_parity(self, value: int) -> bool:
        """Say whether the number belongs on this side. Ends of mixed parity take any."""
        return value % 2 in (self.first % 2, self.last % 2)

    def holds(self, value: int) -> bool:
        """Say whether the number is one of these."""
        return not self.shortfall(value) and self.has_parity(value)

    def overlaps(self, other: Range) -> bool:
        """Say whether two ranges hold a number in common."""
        low = max(min(self.first, self.last), min(other.first, other.last))
        return any(self.holds(value) and other.holds(value) for value in (low, low + 1))

    def estimate(self, value: int, method: str, confidence: float) -> Estimate:
        """Give each house an equal frontage, and return the middle of this one's."""
        houses = abs(self.last - self.first) + 2
        share = (((value - self.first) if self.last >= self.first else (self.first - value)) + 1) / houses
        corner = min(CORNER, self.axis.length / 4)
        along = corner + min(max(share, 0.0), 1.0) * (self.axis.length - 2 * corner)
        x, y = self.axis.beside(along, self.side * SETBACK)
        return Estimate(x, y, method, confidence, street=self.street, tags=self.tags)


def range_ends(first: str, last: str) -> tuple[int, int, bool] | None:
    """Return the ends of a range, or None when it holds no number. One end alone is a single house."""
    ends = [end for end in (range_end(first), range_end(last)) if end is not None] if first or last else []
    if not any(value for value, _ in ends):
        return None
    return ends[0][0], ends[-1][0], ends[0][1]


def ranges_of(line: SourceStreet, shape: shapely.Geometry) -> Iterator[Range]:
    """Yield the ranges of a line."""
    for side, ends, postcode in (
        (1, range_ends(line.left_from, line.left_to), line.left_postcode),
        (-1, range_ends(line.right_from, line.right_to), line.right_postcode),
    ):
        if ends:
            axis = Axis(shapely.get_coordinates(shape).tolist())
            yield Range(ends[0], ends[1], side, ends[2], axis, line.name, tags_of([line.locality], [postcode]))


def _value(number: HouseNumber, numbers: Range) -> int:
    return block_value(number) if numbers.blocks else number.value


def within(ranges: Sequence[Range], number: HouseNumber) -> list[Estimate]:
    """Return a spot for each range that holds the number, bar those that are one spot with a tighter range.

    A range of mixed parity, which is often a slip, gives way to a regular one of the same locality.
    """
    holding = [each for each in ranges if each.holds(_value(number, each))]
    regular = {each.tags for each in holding if (each.first - each.last) % 2 == 0}
    holding = [each for each in holding if (each.first - each.last) % 2 == 0 or each.tags not in regular]
    found: list[Estimate] = []
    for each in sorted(holding, key=lambda each: abs(each.first - each.last))[:MOST_SPOTS]:
        estimate = each.estimate(_value(number, each), RANGE, 0.9 if each.axis.length < LONG_LINE else CONFIDENT)
        if all(math.dist(estimate[:2], other[:2]) > APART for other in found):
            found.append(estimate._replace(number=number.full) if each.blocks else estimate)
    return found


def outside(ranges: Sequence[Range], number: HouseNumber) -> list[Estimate]:
    """Return a spot at the range nearest to a number that none holds, if any is near."""

    def cost(each: Range) -> int:
        value = _value(number, each)
        return each.shortfall(value) + (0 if each.has_parity(value) else 10)

    nearest = min(ranges, key=cost, default=None)
    if nearest is None or nearest.shortfall(_value(number, nearest)) > NEAR_NUMBERS:
        return []
    value = _value(number, nearest)
    if not nearest.has_parity(value):
        nearest = nearest._replace(side=-nearest.side)
    return [nearest.estimate(value, OUT_OF_RANGE, 0.5)]
