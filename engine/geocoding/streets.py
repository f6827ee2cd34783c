"""One street in one place: its lines, its ranges and its address points."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np
import shapely

from ..messages.records import SourceStreet
from . import estimates as how
from . import ranges
from .axes import Course
from .blocks import BLOCKS, as_block, block_text
from .estimates import Estimate
from .localities import Localities, Tags
from .numbers import HouseNumber
from .register import House, Register

SHORT_STREET = 500.0  # metres from end to end, up to which its middle can stand for any house on it
CONTINUED_GAP = 1000.0  # metres between two pieces that can still be one street
NEARBY = 400.0  # metres from a house to the street that it names


class Line(NamedTuple):
    """A line of the street layer with its geometry."""

    record: SourceStreet
    shape: shapely.Geometry


class Street:
    """Lines and houses of one name that hang together. Either may be missing, but not both.

    Houses may be added until it is first asked for anything but its shape: the answers are kept.
    """

    def __init__(self, label: str, localities: Localities, lines: Sequence[Line], houses: Sequence[House] = ()) -> None:
        self.label = label
        self.localities = localities
        self.lines = list(lines)
        self.houses = list(houses)
        self._near: dict[Street, bool] = {}

    @cached_property
    def ranges(self) -> list[ranges.Range]:
        """Return the ranges of its lines."""
        return [each for line in self.lines for each in ranges.ranges_of(*line, self.localities.tags_of)]

    @cached_property
    def tags(self) -> Tags:
        """Return every locality and postcode that the reference gives it."""
        records = [line.record for line in self.lines]
        return self.localities.tags_of(
            {record.locality for record in records} | {house.locality for house in self.houses},
            {code for record in records for code in (record.left_postcode, record.right_postcode)}
            | {house.postcode for house in self.houses},
        )

    @cached_property
    def shape(self) -> shapely.Geometry:
        """Return its lines, or else its houses, as one geometry."""
        if self.lines:
            return shapely.multilinestrings([line.shape for line in self.lines])
        return shapely.multipoints([(house.x, house.y) for house in self.houses])

    @cached_property
    def span(self) -> float:
        """Return the metres from one end to the other, as the crow flies."""
        west, south, east, north = self.shape.bounds
        return math.hypot(east - west, north - south)

    @cached_property
    def middle(self) -> Estimate:
        """Return the point of the street that is nearest to its centre."""
        x, y = shapely.shortest_line(self.shape, self.shape.centroid).coords[0]
        return Estimate(x, y, how.STREET, 0.3)

    @cached_property
    def numbered(self) -> tuple[int, int] | None:
        """Return its lowest and highest known numbers."""
        values = [house.number.value for house in self.houses if house.number.value]
        values += [value for each in self.ranges for value in (each.first, each.last)]
        return (min(values), max(values)) if values else None

    @property
    def numbered_text(self) -> str:
        """Return its lowest and highest known numbers, as people write them."""
        if self._blocks:
            return f"{block_text(min(self._blocks))} – {block_text(max(self._blocks))}"
        return "{}-{}".format(*self.numbered) if self.numbered else ""

    @cached_property
    def register(self) -> Register:
        """Return its address points, indexed."""
        shapes = [line.shape for line in self.lines]
        return Register(self.houses, lambda: Course(shapes) if shapes else None, self.localities.known.double_numbers)

    @cached_property
    def _blocks(self) -> list[int]:
        ends = [end for each in self.ranges if each.series == BLOCKS for end in (each.first, each.last)]
        return ends + self.register.blocks

    @cached_property
    def _series(self) -> set[str]:
        return {each.series for each in self.ranges} | self.register.series

    @cached_property
    def _is_plain(self) -> bool:
        return self._series == {""}

    @cached_property
    def _spellings(self) -> list[str]:
        return list(dict.fromkeys(line.record.name for line in self.lines))

    def spelling_at(self, x: float, y: float) -> str:
        """Return its name as the nearest line spells it, or a blank if it has no line."""
        if len(self._spellings) <= 1:
            return "".join(self._spellings)
        metres = shapely.distance([line.shape for line in self.lines], shapely.Point(x, y))
        return self.lines[int(np.argmin(metres))].record.name

    def is_near(self, other: Street) -> bool:
        """Say whether another piece is close enough to be this street again, after a gap."""
        if other not in self._near:
            self._near[other] = self.shape.distance(other.shape) <= CONTINUED_GAP
        return self._near[other]

    @cached_property
    def town(self) -> str:
        """Return the locality that the reference mostly gives it, or a blank."""
        towns = Counter([house.locality for house in self.houses] + [line.record.locality for line in self.lines])
        return _commonest(towns).partition(";")[0].strip()

    @cached_property
    def whereabouts(self) -> list[str]:
        """Return the postcode, locality and zone that tell this street from its namesakes, where it has them."""
        codes = Counter([house.postcode for house in self.houses] + [line.record.left_postcode for line in self.lines])
        zone = self.localities.zones_at(np.array([self.middle[:2]]))[0]
        return [text for text in dict.fromkeys([_commonest(codes), self.town, zone]) if text]

    def takes_whole(self, number: HouseNumber) -> bool:
        """Say whether numbers of this form are the street's own, as 37-12 is in Queens and N6234 in Wisconsin."""
        if number.pair is None:
            return number.series in self._series
        counts_blocks = number.pair.joint != "/" and bool(self._blocks)
        return counts_blocks or self.register.has_whole(number)

    def estimates(self, number: HouseNumber) -> list[Estimate]:
        """Return the spots at which a number may be: several if the reference disagrees, none if it cannot be here."""
        if number.value and self._is_plain:
            return self._in_series(number, "")
        block = as_block(number, self._blocks) if number.value and self._blocks else None
        if block and (found := self._in_series(block, BLOCKS)):
            return [each._replace(number=each.number or block.whole) for each in found]
        if block is number and not self._series - {BLOCKS}:
            return []
        if number.value and self.numbered:
            return self._in_series(number, self._series_for(number))
        return self.register.known(number, "") or ([self.middle] if self.span <= SHORT_STREET else [])

    def _series_for(self, number: HouseNumber) -> str:
        """Either the address or the reference may leave out the letters of N6234, if no other letters are in use."""
        lettered = self._series - {"", BLOCKS}
        if number.series:
            return number.series if lettered else ""
        return min(lettered) if len(lettered) == 1 and "" not in self._series else ""

    def _in_series(self, number: HouseNumber, series: str) -> list[Estimate]:
        if known := self.register.known(number, series):
            return known
        guess = self.register.estimate(number, series)
        if not self.ranges:
            return [guess] if guess else []
        in_range = ranges.within(self.ranges, number, series)
        if guess and not (in_range and in_range[0].confidence > guess.confidence):
            return [guess]
        return in_range or ranges.outside(self.ranges, number, series)


def _commonest(texts: Counter[str]) -> str:
    return next((text for text, _ in texts.most_common() if text.strip()), "")
