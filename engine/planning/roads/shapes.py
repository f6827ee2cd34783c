"""The streets' lines, and parts cut from them."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property

import numpy as np
import shapely

from ...messages.records import Street
from .places import LEFT, Piece, Place


class StreetShapes:
    """Each array has an entry for each street."""

    def __init__(self, streets: Sequence[Street]) -> None:
        self.lines = shapely.from_wkb([street.shape for street in streets])
        self.metres = shapely.length(self.lines)
        self._points, owner = shapely.get_coordinates(self.lines, return_index=True)
        self._first = np.searchsorted(owner, np.arange(len(self.lines) + 1))
        within_a_street = np.diff(owner) == 0
        steps = np.hypot(*np.diff(self._points, axis=0).T) * within_a_street
        running = np.concatenate([[0], np.cumsum(steps)])
        self._along = running - running[self._first[owner]]

    @cached_property
    def tree(self) -> shapely.STRtree:
        """The spatial index of all streets."""
        return shapely.STRtree(self.lines)

    def bearings(self) -> np.ndarray:
        """Return the angle at which each street leaves its start and its end, anticlockwise from the east."""
        first = self._first[:-1]
        last = self._first[1:] - 1
        away = np.stack([self._points[first + 1] - self._points[first], self._points[last - 1] - self._points[last]], 1)
        return np.arctan2(away[..., 1], away[..., 0]).round(9)

    def beside(self, place: Place, metres: float) -> list[float]:
        """Return the point so far to one side of a place. That is the right, for a place on either side."""
        behind, ahead = self.cut(place.street, place.along - 0.01, place.along + 0.01)[[0, -1]]
        east, north = (ahead - behind) / max(float(np.hypot(*(ahead - behind))), 1e-9)
        return (behind + np.array([-north, east]) * metres * (1 if place.side == LEFT else -1)).tolist()

    def cut(self, street: int, start: float, finish: float) -> np.ndarray:
        """Return the vertices of a street between two distances along it, in that order."""
        span = slice(self._first[street], self._first[street + 1])
        points = self._points[span]
        along = self._along[span]
        low, high = sorted((start, finish))
        inner = points[(along > low) & (along < high)]
        vertices = np.vstack([_point_at(points, along, low), inner, _point_at(points, along, high)])
        return vertices if start <= finish else vertices[::-1]

    def line(self, path: Sequence[Piece]) -> shapely.LineString:
        """Return a path as one line."""
        points = np.vstack([self.cut(piece.street, piece.start, piece.finish) for piece in path])
        moves_on = np.abs(np.diff(points, axis=0)).max(axis=1) > 1e-6
        points = points[np.concatenate([[True], moves_on])]
        return shapely.linestrings(points if len(points) > 1 else np.repeat(points, 2, axis=0))


def _point_at(points: np.ndarray, along: np.ndarray, metres: float) -> np.ndarray:
    if metres <= 0:
        return points[0]
    if metres >= along[-1] - 1e-3:
        return points[-1]
    k = along.searchsorted(metres)
    share = (metres - along[k - 1]) / (along[k] - along[k - 1])
    return points[k - 1] + (points[k] - points[k - 1]) * share
