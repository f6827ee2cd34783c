"""Placing a number by the address points of one street."""

from __future__ import annotations

import math
from bisect import bisect_left, bisect_right
from collections.abc import Mapping, Sequence
from statistics import median
from typing import NamedTuple

import numpy as np

from . import estimates as how
from .axes import Axis, Course, Point
from .estimates import APART, SETBACK, Estimate, confidence_within, hundredths

NEIGHBOURS = 3  # on each hand, that vouch for a known number
WITNESSES = 10  # the nearest known numbers, that vouch for an estimate
STRETCH = 1.5  # how much longer than usual the step between two numbers may be
FAR = 150.0  # metres off at which an estimate is wrong
NEXT_DOOR = 40.0  # metres within which a straight line serves as well as the street
IN_TURN = 0.25  # the disorder of a street up to which the order of its numbers says anything
OVERSHOOT = 300.0  # metres beyond the street's end at which a number is no longer believed


class Anchor(NamedTuple):
    """A known number at one spot, and where that lies beside the street."""

    value: int
    point: Point
    axis: Axis | None
    along: float
    offset: float


class Numbering:
    """The known numbers of a street. Those that lie far from their neighbours are never interpolated from."""

    def __init__(self, points: Mapping[int, Sequence[Point]], course: Course | None) -> None:
        self._course = course
        spots = [(value, spot) for value in sorted(points) for spot in distinct_spots(points[value])]
        beside: Sequence[tuple[Axis | None, float, float]]
        beside = course.project([spot for _, spot in spots]) if course else [(None, 0.0, 0.0)] * len(spots)
        anchors = [
            Anchor(value, spot, axis, along, offset) for (value, spot), (axis, along, offset) in zip(spots, beside)
        ]
        self._sides = 1 if _is_consecutive(anchors) else 2
        rows = [[anchor for anchor in anchors if anchor.value % self._sides == side] for side in range(self._sides)]
        self._rate = _metres_per_number(rows)
        verdicts = [[(i, j, self.is_plausible(row[i], row[j])) for i, j in _near_pairs(len(row))] for row in rows]
        self._rows = [self._trusted(row, found) for row, found in zip(rows, verdicts)]
        self._values = [[anchor.value for anchor in row] for row in self._rows]
        self.anchors = anchors
        self._rising: dict[tuple[int, Point], float] = {}
        along = [plausible for found in verdicts for _, _, plausible in found]
        across = [
            self.is_plausible(anchors[i], anchors[j])
            for i, j in _near_pairs(len(anchors))
            if (anchors[i].value - anchors[j].value) % self._sides
        ]
        # Where one side has more houses than the other, their numbers drift apart, and say little of each other.
        self._in_step = _share_false(across) <= 1.5 * _share_false(along) + 0.03
        self.disorder = _share_false(along + across if self._in_step else along)
        self._witnesses = [anchors] * self._sides if self._in_step else rows
        self._witness_values = [[anchor.value for anchor in row] for row in self._witnesses]

    @property
    def axes(self) -> list[Axis]:
        """Return the runs of the street's lines."""
        return self._course.axes if self._course else []

    @property
    def points(self) -> np.ndarray:
        """Return where its known numbers are."""
        return np.array([anchor.point for anchor in self.anchors])

    def side_of(self, value: int) -> list[Anchor]:
        """Return the trusted numbers on a number's side, in order."""
        return self._rows[value % self._sides]

    def around(self, value: int) -> tuple[Anchor | None, Anchor | None]:
        """Return the trusted numbers next below and above one, on its side."""
        side = value % self._sides
        row = self._rows[side]
        below, above = bisect_left(self._values[side], value), bisect_right(self._values[side], value)
        return row[below - 1] if below else None, row[above] if above < len(row) else None

    def metres_from_known(self, value: int) -> float:
        """Return how far a number should lie from the nearest known one on its side, or else on the other."""
        near = [each for each in self.around(value) if each] or self.anchors
        return self._rate * min(abs(anchor.value - value) for anchor in near)

    def vouches_for(self, value: int, spot: Point) -> bool:
        """Say whether a known number lies among its neighbours, or at least in its turn along an orderly street."""
        side = value % self._sides
        values = self._values[side]
        trusted = self._rows[side][bisect_left(values, value) : bisect_right(values, value)]
        if any(math.dist(anchor.point, spot) <= APART for anchor in trusted):
            return True
        return not trusted and self.disorder < IN_TURN and self._is_in_turn(value, spot)

    def _is_in_turn(self, value: int, spot: Point) -> bool:
        """A park or a station may leave a long way between two numbers."""
        lower, higher = self.around(value)
        if lower and higher:
            by_it = math.dist(lower.point, spot) + math.dist(spot, higher.point)
            return by_it <= math.dist(lower.point, higher.point) + APART
        end = lower or higher
        if end is None or end.axis is None or math.dist(end.point, spot) > 2 * OVERSHOOT:
            return False
        dx, dy = end.axis.heading(end.along)
        return self._heading(end, value) * (dx * (spot[0] - end.point[0]) + dy * (spot[1] - end.point[1])) > 0

    def estimate(self, value: int) -> Estimate | None:
        """Return the best spot for a number that the reference lacks, or None if the street cannot hold it."""
        side = value % self._sides
        own = self._between(side, value) or self._beyond(side, value)
        if self._sides == 1 or (own and (own.confidence >= how.CONFIDENT or not self._in_step)):
            return own
        can_be_bettered = own is None or own.confidence + 0.2 < 0.75
        across = self._between(1 - side, value) if can_be_bettered else None
        if across and (own is None or min(across.confidence, 0.75) > own.confidence + 0.2):
            return self._mirrored(across)
        if own is None and (across := self._beyond(1 - side, value)):
            return self._mirrored(across)._replace(method=how.OUT_OF_RANGE)
        return own

    def trust(self, value: int, point: Point) -> float:
        """Return the most confidence that the nearest known numbers allow in a spot.

        It falls with the share of them that are too far off for their number, and with the street's disorder. On a
        disorderly street it also falls when they are merely far.
        """
        side = value % self._sides
        at = bisect_left(self._witness_values[side], value)
        near = self._witnesses[side][max(at - WITNESSES // 2, 0) : at + WITNESSES // 2]
        against = far = 0
        step = STRETCH * self._rate
        for anchor in near:
            metres = math.dist(anchor.point, point)
            if metres > APART:
                against += metres > APART + step * abs(anchor.value - value)
                far += metres > FAR
        risk = (0.6 * against + min(2 * self.disorder, 0.4) * far) / max(len(near), 1) + 0.25 * self.disorder
        return hundredths(max(0.95 - 1.2 * risk, 0.1))

    def _trusted(self, row: list[Anchor], verdicts: Sequence[tuple[int, int, bool]]) -> list[Anchor]:
        """Return the known numbers that a third or more of their neighbours vouch for."""
        near, support = [0] * len(row), [0] * len(row)
        for one, other, plausible in verdicts:
            if row[one].value != row[other].value:
                for at in (one, other):
                    near[at] += 1
                    support[at] += plausible
        return [anchor for anchor, count, votes in zip(row, near, support) if count < 2 or 3 * votes >= count]

    def is_plausible(self, one: Anchor, other: Anchor) -> bool:
        """Say whether two known numbers are no further apart than their difference allows."""
        return math.dist(one.point, other.point) <= APART + STRETCH * self._rate * abs(one.value - other.value)

    def _between(self, side: int, value: int) -> Estimate | None:
        """Interpolate between the known numbers below and above, or the next ones out if those fit much better."""
        row = self._rows[side]
        at = bisect_left(self._values[side], value)
        if not 0 < at < len(row):
            return None
        highs = [anchor for anchor in row[at : at + 2] if anchor.value > value]
        if not highs:
            return None
        best = self._interpolate(row[at - 1], highs[0], value)
        if best.confidence < how.CONFIDENT and not self.is_plausible(row[at - 1], highs[0]):
            lows = row[max(at - 2, 0) : at][::-1]
            others = [self._interpolate(a, b, value) for a in lows for b in highs if self.is_plausible(a, b)]
            best = max([best, *others], key=lambda estimate: estimate.confidence)
        return best

    def _interpolate(self, low: Anchor, high: Anchor, value: int) -> Estimate:
        share = (value - low.value) / (high.value - low.value)
        span = math.dist(low.point, high.point)
        error = span * (1.5 * share * (1 - share) + 0.1) if self.is_plausible(low, high) else span
        point = self._along(low, high, share, span)
        return Estimate(*point, how.INTERPOLATED, min(confidence_within(error), self.trust(value, point)))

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
            x, y = low.axis.beside(low.along + share * (high.along - low.along), math.copysign(setback, nearer.offset))
            if self.disorder:  # a house past the street's end may then be a stray
                return x, y
            (ax, ay), (bx, by) = _overhang(low), _overhang(high)
            return x + ax + share * (bx - ax), y + ay + share * (by - ay)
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

    def _mirrored(self, estimate: Estimate) -> Estimate:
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
        end = row[0] if value < row[0].value else row[-1]
        metres = self._rate * abs(value - end.value)
        heading = self._heading(end, value)
        room = 0.0 if end.axis is None or heading == 0 else end.axis.length - end.along if heading > 0 else end.along
        if metres > room + OVERSHOOT:
            return None
        confidence = hundredths(min(confidence_within(2 * metres), self.trust(value, end.point)) * 0.8)
        if end.axis is None or heading == 0:
            return Estimate(*end.point, how.OUT_OF_RANGE, confidence)
        point = end.axis.beside(end.along + heading * min(metres, 0.9 * room), end.offset) if room > 1 else end.point
        if metres <= NEXT_DOOR and len(self.anchors) > NEIGHBOURS and self.trust(value, point) >= 0.9:
            return Estimate(*point, how.EXTRAPOLATED, how.CONFIDENT)
        return Estimate(*point, how.OUT_OF_RANGE, confidence)

    def _heading(self, end: Anchor, value: int) -> int:
        """Return 1 if the number lies further along the house's axis, -1 if back, and 0 if nothing tells."""
        key = end.value, end.point
        if key not in self._rising:
            near = sorted(self._near_on_axis(end), key=lambda anchor: abs(anchor.value - end.value))[:6]
            self._rising[key] = sum((anchor.value - end.value) * (anchor.along - end.along) for anchor in near)
        rising = self._rising[key]
        return 0 if rising == 0 else 1 if rising * (value - end.value) > 0 else -1

    def _near_on_axis(self, end: Anchor) -> list[Anchor]:
        near: list[Anchor] = []
        for row, values in zip(self._rows, self._values):
            at = bisect_left(values, end.value)
            near += row[max(at - WITNESSES, 0) : at + WITNESSES]
        return [anchor for anchor in near if anchor.axis is end.axis and anchor.value != end.value]


def _overhang(anchor: Anchor) -> Point:
    """Return how far a house stands past the end of its street, as round a turning circle."""
    if anchor.axis is None or 0.01 < anchor.along < anchor.axis.length - 0.01:
        return 0.0, 0.0
    x, y = anchor.axis.beside(anchor.along, anchor.offset)
    return (anchor.point[0] - x, anchor.point[1] - y) if math.dist(anchor.point, (x, y)) <= 1.5 * NEXT_DOOR else (0, 0)


def _near_pairs(count: int) -> list[tuple[int, int]]:
    return [(at, at + step) for step in range(1, NEIGHBOURS + 1) for at in range(count - step)]


def _share_false(verdicts: list[bool]) -> float:
    return verdicts.count(False) / max(len(verdicts), 1)


def distinct_spots(points: Sequence[Point]) -> list[Point]:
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
