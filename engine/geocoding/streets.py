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
from .estimates import Estimate
from .localities import Localities, Tags, tags_of
from .numbers import HouseNumber
from .points import House, Numbering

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

    def __init__(self, label: str, lines: Sequence[Line], houses: Sequence[House] = ()) -> None:
        self.label = label
        self.lines = list(lines)
        self.houses = list(houses)
        self._described: list[str] | None = None
        self._near: dict[Street, bool] = {}
        self._estimates: dict[HouseNumber, list[Estimate]] = {}

    @cached_property
    def ranges(self) -> list[ranges.Range]:
        """Return the ranges of its lines."""
        return [each for line in self.lines for each in ranges.ranges_of(*line)]

    @cached_property
    def tags(self) -> Tags:
        """Return every locality and postcode that the reference gives it."""
        records = [line.record for line in self.lines]
        return tags_of(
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
        values = [house.number.value for house in self.houses]
        values += [value for each in self.ranges for value in (each.first, each.last)]
        return (min(values), max(values)) if values else None

    @cached_property
    def _numbering(self) -> Numbering:
        return Numbering(self.houses, Course([line.shape for line in self.lines]) if self.lines else None)

    @property
    def disorder(self) -> float:
        """Return the share of its neighbouring known numbers that lie implausibly far apart."""
        return self._numbering.disorder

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

    def whereabouts(self, estimate: Estimate, localities: Localities) -> str:
        """Return words that tell this street from its namesakes: its locality, postcode or zone, or else its spot."""
        if self._described is None:
            records = [line.record for line in self.lines]
            towns = Counter([house.locality for house in self.houses] + [record.locality for record in records])
            codes = Counter([house.postcode for house in self.houses] + [record.left_postcode for record in records])
            usual = [next((text for text, _ in count.most_common() if text.strip()), "") for count in (codes, towns)]
            zone = localities.zones_at(np.array([self.middle[:2]]))[0]
            self._described = [text for text in dict.fromkeys([*usual, zone]) if text]
        return ", ".join([*self._described, f"{estimate.x:.0f} {estimate.y:.0f}"])

    def estimates(self, number: HouseNumber) -> list[Estimate]:
        """Return the spots at which a number may be: several if the reference disagrees, none if it cannot be here."""
        if number not in self._estimates:
            self._estimates[number] = self._estimate(number)
        return self._estimates[number]

    def _estimate(self, number: HouseNumber) -> list[Estimate]:
        if not number.value or not self.numbered:
            return [self.middle] if self.span <= SHORT_STREET else []
        known = self._numbering.known(number) if self.houses else []
        if known:
            return known
        guess = self._numbering.estimate(number.value) if self.houses else None
        in_range = ranges.within(self.ranges, number)
        if guess and not (in_range and in_range[0].confidence > guess.confidence):
            return [guess]
        return in_range or ranges.outside(self.ranges, number)
