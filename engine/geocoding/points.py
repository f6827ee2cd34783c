"""Placing a number by the address points of one street."""

from __future__ import annotations

import math
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Sequence
from statistics import median
from typing import NamedTuple

from . import estimates as how
from .axes import Axis, Course, Point
from .estimates import APART, SETBACK, Estimate, confidence_within
from .numbers import HouseNumber

NEIGHBOURS = 3  # on each hand, that vouch for a known number
NEXT_DOOR = 40.0  # metres within which a straight line serves as well as the street
OVERSHOOT = 300.0  # metres beyond the street's end at which a number is no longer believed


class House(NamedTuple):
    """An address point of the reference."""

    x: float
    y: float
    number: HouseNumber
    locality: str
    postcode: str


class Anchor(NamedTuple):
    """A known number at one spot, and where that lies beside the street."""

    value: int
    point: Point
    axis: Axis | None
    along: float
    offset: float


class Numbering:
    """The known numbers of a street. Those that lie far from their neighbours are never interpolated from."""

    def __init__(self, houses: Sequence[House], course: Course | None) -> None:
        self._course = course
        self._written: dict[str, list[Point]] = defaultdict(list)
        self._valued: dict[int, list[Point]] = defaultdict(list)
        for house in houses:
            self._written[house.number.full].append((house.x, house.y))
            for value in range(house.number.value, house.number.last + 1, 2):
                self._valued[value].append((house.x, house.y))
        spots = [(value, spot) for value in sorted(self._valued) for spot in _spots(self._valued[value])]
        beside = course.project([spot for _, spot in spots]) if course else [(None, 0.0, 0.0)] * len(spots)
        anchors = [Anchor(*spot, *where) for spot, where in zip(spots, beside)]
        self._sides = 1 if _is_consecutive(anchors) else 2
        rows = [[anchor for anchor in anchors if anchor.value % self._sides == side] for side in range(self._sides)]
        self._rate = _metres_per_number(rows)
        self._rows = [self._trusted(row) for row in rows]
        self._values = [[anchor.value for anchor in row] for row in self._rows]
        self._sound = {anchor.point for row in self._rows for anchor in row}
        self._order = sum(map(len, self._rows)) / len(anchors)

    def known(self, number: HouseNumber) -> list[Estimate]:
        """Return the spots at which the reference has this number."""
        written = next((text for text in (number.full, number.text) if text in self._written), "")
        points = self._written[written] if written else self._valued.get(number.value, [])
        found = []
        for spot in _spots(points):
            row = self._rows[number.value % self._sides]
            start = bisect_left(self._values[number.value % self._sides], number.value)
            sound = any(a.value == number.value and math.dist(a.point, spot) <= APART for a in row[start : start + 9])
            confidence = (1.0 if written else 0.9) if sound else 0.6
            found.append(Estimate(*spot, how.POINT if written else how.SAME_NUMBER, confidence, written))
        return found

    def estimate(self, value: int) -> Estimate | None:
        """Return the best spot for a number that the reference lacks, or None if the street cannot hold it."""
        side = value % self._sides
        own = self._between(side, value)
        if own and own.confidence >= how.CONFIDENT:
            return own
        across = self._between(1 - side, value) if self._sides == 2 else None
        if across:
            across = self._mirrored(across, side)
        if own:
            return across if across and self._improves(across, own, side, value) else own
        beyond = self._beyond(side, value)
        if across and (beyond is None or beyond.confidence < across.confidence - 0.25):
            return across
        if beyond is None and self._sides == 2 and (beyond := self._beyond(1 - side, value)):
            return self._mirrored(beyond, side)._replace(method=how.OUT_OF_RANGE)
        return beyond

    def _improves(self, across: Estimate, own: Estimate, side: int, value: int) -> bool:
        """Say whether the other side's numbers are closer, and put the house between those of its own."""
        low, high = self._bracket(side, value) or ((), ())
        detour = math.dist(low.point, across[:2]) + math.dist(across[:2], high.point) - math.dist(low.point, high.point)
        return across.confidence > own.confidence and detour < APART

    def _trusted(self, row: list[Anchor]) -> list[Anchor]:
        kept = []
        for at, anchor in enumerate(row):
            near = [a for a in row[max(at - NEIGHBOURS, 0) : at + NEIGHBOURS + 1] if a.value != anchor.value]
            support = sum(self._plausible(anchor, other) for other in near)
            if len(near) < 2 or 3 * support >= len(near):
                kept.append(anchor)
        return kept

    def _plausible(self, one: Anchor, other: Anchor) -> bool:
        return math.dist(one.point, other.point) <= APART + 2 * self._rate * abs(one.value - other.value)

    def _bracket(self, side: int, value: int) -> tuple[Anchor, Anchor] | None:
        """Return the known numbers below and above. Of a number at several spots, take the closest pair."""
        row, values = self._rows[side], self._values[side]
        at = bisect_left(values, value)
        if not 0 < at < len(row):
            return None
        lows = [anchor for anchor in row[max(at - 4, 0) : at] if anchor.value == values[at - 1]]
        highs = [anchor for anchor in row[at : at + 4] if anchor.value == values[at]]
        return min(((a, b) for a in lows for b in highs), key=lambda pair: math.dist(pair[0].point, pair[1].point))

    def _between(self, side: int, value: int) -> Estimate | None:
        bracket = self._bracket(side, value)
        if bracket is None:
            return None
        low, high = bracket
        share = (value - low.value) / (high.value - low.value)
        span = math.dist(low.point, high.point)
        error = span * (2 * share * (1 - share) + 0.1) if self._plausible(low, high) else span
        error += 200 * (1 - self._order)
        return Estimate(*self._along(low, high, share, span), how.INTERPOLATED, confidence_within(error))

    def _along(self, low: Anchor, high: Anchor, share: float, span: float) -> Point:
        """Return the point a share of the way from one house to another, following the street."""
        (ax, ay), (bx, by) = low.point, high.point
        straight = ax + share * (bx - ax), ay + share * (by - ay)
        if self._course is None or low.axis is None or (span <= NEXT_DOOR and low.axis is not high.axis):
            return straight
        setback = abs(low.offset) + share * (abs(high.offset) - abs(low.offset))
        nearer = low if share <= 0.5 else high
        if low.axis is high.axis and abs(high.along - low.along) <= 4 * span + NEXT_DOOR:
            if span <= NEXT_DOOR and abs(high.along - low.along) < span / 2:  # one behind the other
                return straight
            return low.axis.beside(low.along + share * (high.along - low.along), math.copysign(setback, nearer.offset))
        axis, along, offset = self._course.project([straight])[0]
        if math.dist(axis.on(along), straight) > abs(offset) + NEXT_DOOR / 2:  # in a gap between two pieces
            return straight
        return axis.beside(along, math.copysign(setback, self._hand(nearer, axis, along, offset)))

    @staticmethod
    def _hand(anchor: Anchor, axis: Axis, along: float, otherwise: float) -> float:
        """Return an offset from another axis with the sign of a house's side, if the two axes run alike."""
        if anchor.axis is None:
            return otherwise
        (ax, ay), (bx, by) = anchor.axis.heading(anchor.along), axis.heading(along)
        alike = ax * bx + ay * by
        return anchor.offset * alike if abs(alike) > 0.7 else otherwise

    def _mirrored(self, estimate: Estimate, side: int) -> Estimate:
        """Move a spot across the street, and across both carriageways where there are two."""
        x, y = estimate.x, estimate.y
        if self._course:
            axis, along, offset = self._course.project([(x, y)])[0]
            sign = -math.copysign(1.0, offset)
            x, y = axis.beside(along, sign * min(max(abs(offset), SETBACK / 2), 2 * SETBACK))
            far, far_along, _ = self._course.project([axis.beside(along, sign * 2 * SETBACK)])[0]
            width = sign * axis.offset(along, far.on(far_along))
            (ax, ay), (bx, by) = axis.heading(along), far.heading(far_along)
            if width > 4 and abs(ax * bx + ay * by) > 0.9:
                x, y = axis.beside(along, sign * (width + SETBACK))
        return Estimate(x, y, how.OPPOSITE, min(estimate.confidence, 0.75))

    def _beyond(self, side: int, value: int) -> Estimate | None:
        """Carry on from the lowest or highest known number at the street's own rate, as far as its end."""
        row = self._rows[side]
        if not row or row[0].value <= value <= row[-1].value:
            return None
        inward = row if value < row[0].value else row[::-1]
        end = inward[0]
        metres = self._rate * abs(value - end.value)
        confidence = round(confidence_within(2 * metres) * 0.75, 3)
        heading = self._heading(end, value)
        if end.axis is None or heading == 0:
            return Estimate(*end.point, how.OUT_OF_RANGE, confidence) if metres <= OVERSHOOT else None
        along = end.along + heading * metres
        if max(-along, along - end.axis.length) > OVERSHOOT:
            return None
        if not 0 < end.along < end.axis.length:
            return Estimate(*end.point, how.OUT_OF_RANGE, confidence)
        room = end.axis.length - end.along if heading > 0 else end.along
        along = end.along + heading * min(metres, 0.9 * room)
        return Estimate(*end.axis.beside(along, end.offset), how.OUT_OF_RANGE, confidence)

    def _heading(self, end: Anchor, value: int) -> int:
        """Return 1 if the number lies further along the house's axis, -1 if back, and 0 if nothing tells."""
        near = [a for row in self._rows for a in row if a.axis is end.axis and a.value != end.value]
        near = sorted(near, key=lambda anchor: abs(anchor.value - end.value))[:6]
        rising = sum((anchor.value - end.value) * (anchor.along - end.along) for anchor in near)
        return 0 if rising == 0 else 1 if rising * (value - end.value) > 0 else -1


def _spots(points: Sequence[Point]) -> list[Point]:
    """Return one point for each group of points that are not far apart: its most central."""
    if len(points) <= 1:
        return list(points)
    groups: list[list[Point]] = []
    for point in sorted(set(points)):
        group = next((group for group in groups[-20:] if math.dist(group[0], point) <= APART), None)
        if group is None:
            groups.append([point])
        else:
            group.append(point)
    return [_central(group) for group in groups]


def _central(points: list[Point]) -> Point:
    middle = median(x for x, _ in points), median(y for _, y in points)
    return min(points, key=lambda point: math.dist(point, middle))


def _is_consecutive(anchors: Sequence[Anchor]) -> bool:
    """Say whether odd and even numbers share a side, as round a square or up one side and down the other."""
    shared = [
        one.offset * other.offset > 0
        for one, other in zip(anchors, anchors[1:])
        if (other.value - one.value) % 2 and one.axis is not None and one.axis is other.axis
    ]
    return len(shared) >= 3 and sum(shared) > 0.75 * len(shared)


def _metres_per_number(rows: Sequence[Sequence[Anchor]]) -> float:
    """Return the street's usual step: about 1 where numbers count metres, and about 10 where they count houses."""
    pairs = [(a, b) for row in rows for a, b in zip(row, row[1:]) if a.value != b.value and a.point != b.point]
    if pairs:
        return median(math.dist(a.point, b.point) / (b.value - a.value) for a, b in pairs)
    return 1.0 if any(anchor.value > 50 for row in rows for anchor in row) else 8.0
