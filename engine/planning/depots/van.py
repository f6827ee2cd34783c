"""Where a van can stop to leave bundles."""

from __future__ import annotations

from functools import cached_property

import numpy as np
import shapely

from ...messages.records import NONE, Street
from ..roads.network import Network

CARRY_METRES = 15.0  # from the middle of a street that a van may use


class VanStreets:
    """The streets on the ground that are open to motor vehicles. On a map that has none, a van goes anywhere."""

    def __init__(self, network: Network) -> None:
        self._network = network

    @cached_property
    def _streets(self) -> np.ndarray:
        return np.flatnonzero([_takes_a_van(street) for street in self._network.streets])

    @cached_property
    def _tree(self) -> shapely.STRtree:
        return shapely.STRtree(self._network.shapes.lines[self._streets])

    @cached_property
    def _usable_tree(self) -> shapely.STRtree:
        """Those that carriers can come to: along the street itself, or along a pavement beside it."""
        network = self._network
        lines = network.shapes.lines[self._streets]
        middles = shapely.line_interpolate_point(lines, 0.5, normalized=True)
        street, beside = network.shapes.tree.query(middles, predicate="dwithin", distance=CARRY_METRES)
        return shapely.STRtree(lines[np.unique(street[network.usable[beside]])])

    def can_stop_at(self, xy: np.ndarray) -> np.ndarray:
        """Mark the points that a van can come close to."""
        if not len(self._streets):
            return np.ones(len(xy), bool)
        near = self._tree.query(shapely.points(xy), predicate="dwithin", distance=CARRY_METRES)[0]
        return np.isin(np.arange(len(xy)), near)

    def nearest_stops(self, xy: np.ndarray) -> np.ndarray:
        """Return for each point the nearest place where a van can stop, a step from the street toward the point."""
        tree = self._usable_tree
        if not len(tree) or not len(xy):
            return xy
        points = shapely.points(xy)
        lines = tree.geometries[tree.nearest(points)]
        foot = shapely.get_coordinates(shapely.line_interpolate_point(lines, shapely.line_locate_point(lines, points)))
        away = xy - foot
        return foot + 3.0 * away / np.hypot(*away.T).clip(1e-9)[:, None]


def _takes_a_van(street: Street) -> bool:
    is_barred = "motorcycle" in f"{street.private_for} {street.pushed_by}".split()
    return street.motorcycle != NONE and not is_barred and not street.closed and street.level == 0
