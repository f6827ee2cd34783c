"""A map's place on paper, and the room that is left on it. Paper is in millimetres from the top left."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from .lines import Bounds, Line, Point, bounds

MARGIN = 10.0  # around the round, for its labels
CLOSEST_SCALE = 1000
CELL = 0.5


class View(NamedTuple):
    """The ground that a map of some size shows, with north at the top."""

    width: float
    height: float
    centre: Point
    scale: float

    @classmethod
    def around(cls, points: Iterable[Point], width: float, height: float) -> View:
        """Return the closest view of these points at a scale of two significant figures."""
        west, south, east, north = bounds(points)
        margin = min(MARGIN, width / 6, height / 6)
        needed = 1000 * max((east - west) / (width - 2 * margin), (north - south) / (height - 2 * margin))
        needed = max(needed, CLOSEST_SCALE)
        step = 10 ** (math.floor(math.log10(needed)) - 1)
        return cls(width, height, ((west + east) / 2, (south + north) / 2), math.ceil(needed / step) * step)

    @property
    def ground(self) -> Bounds:
        (x, y), across, up = self.centre, self.width * self.scale / 2000, self.height * self.scale / 2000
        return x - across, y - up, x + across, y + up

    def paper(self, point: Point) -> Point:
        """Return where a point on the ground is drawn."""
        ratio = 1000 / self.scale
        return (
            self.width / 2 + (point[0] - self.centre[0]) * ratio,
            self.height / 2 - (point[1] - self.centre[1]) * ratio,
        )


def box_at(centre: Point, width: float, height: float) -> Bounds:
    """Return the box of this size around a point."""
    return centre[0] - width / 2, centre[1] - height / 2, centre[0] + width / 2, centre[1] + height / 2


def boxes_along(line: Line, thickness: float) -> Iterator[Bounds]:
    """Yield squares that together cover a thick line."""
    count = math.ceil(line.length / (0.7 * thickness))
    for k in range(count + 1):
        yield box_at(line.at(line.length * k / max(count, 1)), thickness, thickness)


class Room:
    """Which small cells of a map are taken: one whole number for each row, with a bit for each cell."""

    def __init__(self, width: float, height: float) -> None:
        self._width, self._height = width, height
        self._rows = [0] * (int(height / CELL) + 1)

    def _cells(self, box: Bounds) -> tuple[range, int]:
        left, top, right, bottom = (max(0, int(edge / CELL)) for edge in box)
        return range(top, min(bottom + 1, len(self._rows))), (1 << right + 1) - (1 << left)

    def take(self, boxes: Iterable[Bounds]) -> None:
        """Mark boxes as taken."""
        for box in boxes:
            rows, mask = self._cells(box)
            for row in rows:
                self._rows[row] |= mask

    def is_free(self, box: Bounds) -> bool:
        """Say whether a box is on the map and touches nothing."""
        if box[0] < 1 or box[1] < 1 or box[2] > self._width - 1 or box[3] > self._height - 1:
            return False
        rows, mask = self._cells(box)
        return not any(self._rows[row] & mask for row in rows)
