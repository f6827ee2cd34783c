"""Plane geometry on lists of points, in metres on the ground or millimetres on paper."""

from __future__ import annotations

import math
from bisect import bisect_right
from collections.abc import Iterable, Sequence
from itertools import accumulate

Point = tuple[float, float]
Bounds = tuple[float, float, float, float]  # least x, least y, greatest x, greatest y


class Line:
    """A line of at least one point, measured along its length. Distances beyond an end mean that end."""

    def __init__(self, points: Sequence[Point]) -> None:
        self.points = [point for k, point in enumerate(points) if not k or point != points[k - 1]]
        self._along = [0.0, *accumulate(map(math.dist, self.points, self.points[1:]))]
        self.length = self._along[-1]

    def at(self, distance: float) -> Point:
        """Return the point so far along."""
        if not 0 < distance < self.length:
            return self.points[0 if distance <= 0 else -1]
        k = bisect_right(self._along, distance)
        (x0, y0), (x1, y1) = self.points[k - 1 : k + 1]
        share = (distance - self._along[k - 1]) / (self._along[k] - self._along[k - 1])
        return x0 + (x1 - x0) * share, y0 + (y1 - y0) * share

    def cut(self, start: float, finish: float) -> list[Point]:
        """Return the points between two distances, in that order."""
        low, high = sorted((start, finish))
        inner = [point for point, along in zip(self.points, self._along) if low < along < high]
        points = [self.at(low), *inner, self.at(high)]
        return points if start <= finish else points[::-1]

    def heading(self, start: float, finish: float) -> float:
        """Return the angle of the chord between two distances, in radians from the x axis."""
        return angle(self.at(start), self.at(finish))


def angle(origin: Point, goal: Point) -> float:
    """Return the direction from one point to another, in radians from the x axis."""
    return math.atan2(goal[1] - origin[1], goal[0] - origin[0])


def turn(before: float, after: float) -> float:
    """Return the degrees between two headings, from -180 to 180. On the ground, left is positive."""
    return (math.degrees(after - before) + 180) % 360 - 180


def moved(point: Point, heading: float, distance: float) -> Point:
    """Return the point so far away in a direction."""
    return point[0] + distance * math.cos(heading), point[1] + distance * math.sin(heading)


def bounds(points: Iterable[Point]) -> Bounds:
    """Return the box around some points."""
    xs, ys = zip(*points)
    return min(xs), min(ys), max(xs), max(ys)
