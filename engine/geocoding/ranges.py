"""Placing a number by the left and right ranges of centre lines."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import shapely

from ..messages.records import SourceStreet
from .axes import Axis
from .blocks import BLOCKS, HOUSES, LETTERS, block_value, scale_of
from .estimates import APART, CONFIDENT, OUT_OF_RANGE, RANGE, SETBACK, Estimate
from .localities import Tags
from .numbers import HouseNumber

CORNER = 6.0  # metres at each end of a line that belong to the junction
LONG_LINE = 500.0  # metres
MOST_SPOTS = 50  # for one number on one street
NEAR_NUMBERS = 50  # a number further than this from every range is not placed
_BLOCK_END = re.compile(r"([0-9]{1,3})([a-z]?)-([0-9]{1,4})")
_END = re.compile(r"(?:([a-z])[0-9]{1,4} ?(?=[a-z][0-9]))?([a-z]?)([0-9]{1,6})(?![0-9])")  # 12, N12 or N88W16783


class Range(NamedTuple):
    """The numbers on one side of a line, from its start to its finish."""

    first: int
    last: int
    side: int  # 1 on the left, -1 on the right
    series: str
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
        return self.series == other.series and any(self.holds(value) and other.holds(value) for value in (low, low + 1))

    def estimate(self, value: int, method: str, confidence: float) -> Estimate:
        """Give each house an equal frontage, and return the middle of this one's."""
        first, last = self.first, self.last
        if self.series == BLOCKS:
            scale = scale_of((first, last, value))
            first, last, value = (scale.squeezed(each) or 0 for each in (first, last, value))
        houses = abs(last - first) + 2
        share = (((value - first) if last >= first else (first - value)) + 1) / houses
        corner = min(CORNER, self.axis.length / 4)
        along = corner + min(max(share, 0.0), 1.0) * (self.axis.length - 2 * corner)
        x, y = self.axis.beside(along, self.side * SETBACK)
        return Estimate(x, y, method, confidence, street=self.street, tags=self.tags)


def _range_end(text: str) -> tuple[int, str] | None:
    """Return one end of a range and its series, or None for a blank or negative one."""
    text = text.strip().lower()
    if block := _BLOCK_END.fullmatch(text):
        letter = ord(block[2]) - ord("a") + 1 if block[2] else 0
        return (int(block[1]) * LETTERS + letter) * HOUSES + int(block[3]), BLOCKS
    if lettered := _END.match(text):
        return int(lettered[3]), (lettered[1] or "") + lettered[2]
    return None


def ranges_of(line: SourceStreet, shape: shapely.Geometry, tags_of: Callable[..., Tags]) -> Iterator[Range]:
    """Yield the ranges of a line. One end alone is a single house."""
    for side, texts, postcode in (
        (1, (line.left_from, line.left_to), line.left_postcode),
        (-1, (line.right_from, line.right_to), line.right_postcode),
    ):
        ends = [end for text in texts if text and (end := _range_end(text))]
        if any(value for value, _ in ends):
            axis = Axis(shapely.get_coordinates(shape).tolist())
            yield Range(
                ends[0][0], ends[-1][0], side, ends[0][1], axis, line.name, tags_of([line.locality], [postcode])
            )


def _of_series(ranges: Sequence[Range], number: HouseNumber, series: str) -> tuple[list[Range], int]:
    value = block_value(number.pair) if series == BLOCKS and number.pair else number.value
    return [each for each in ranges if each.series == series], value


def within(ranges: Sequence[Range], number: HouseNumber, series: str) -> list[Estimate]:
    """Return a spot for each range that holds the number, bar those that are one spot with a tighter range.

    A range of mixed parity, which is often a slip, gives way to a regular one of the same locality.
    """
    ranges, value = _of_series(ranges, number, series)
    holding = [each for each in ranges if each.holds(value)]
    regular = {each.tags for each in holding if (each.first - each.last) % 2 == 0}
    holding = [each for each in holding if (each.first - each.last) % 2 == 0 or each.tags not in regular]
    found: list[Estimate] = []
    for each in sorted(holding, key=lambda each: abs(each.first - each.last))[:MOST_SPOTS]:
        estimate = each.estimate(value, RANGE, 0.9 if each.axis.length < LONG_LINE else CONFIDENT)
        if all(math.dist(estimate[:2], other[:2]) > APART for other in found):
            found.append(estimate)
    return found


def outside(ranges: Sequence[Range], number: HouseNumber, series: str) -> list[Estimate]:
    """Return a spot at the range nearest to a number that none holds, if any is near."""
    ranges, value = _of_series(ranges, number, series)
    nearest = min(ranges, key=lambda each: each.shortfall(value) + (0 if each.has_parity(value) else 10), default=None)
    if nearest is None or nearest.shortfall(value) > NEAR_NUMBERS:
        return []
    if not nearest.has_parity(value):
        nearest = nearest._replace(side=-nearest.side)
    return [nearest.estimate(value, OUT_OF_RANGE, 0.5)]
