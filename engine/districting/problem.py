"""The districting problem (the thesis's PD) and its result."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np


@dataclass(frozen=True)
class Places:
    """Districts that differ: district k of the result is the one that entry k describes.

    Its level is `(load + fixed) / size`. Levels take the place of loads: they are evened, and held to `max_load`.
    """

    size: np.ndarray  # float64[k] > 0
    fixed: np.ndarray  # float64[k], minutes
    anchor: np.ndarray  # float64[k, 2]: a point that the district should lie near, or NaN

    def of(self, districts: np.ndarray) -> Places:
        """Return some of them."""
        return Places(self.size[districts], self.fixed[districts], self.anchor[districts])

    def levels(self, loads: np.ndarray) -> np.ndarray:
        """Return the districts' levels at these loads."""
        return (loads + self.fixed) / self.size

    def even_level(self, minutes: float) -> float:
        """Return the level that all have if they share so many minutes evenly."""
        return float((minutes + self.fixed.sum()) / self.size.sum())


@dataclass(frozen=True)
class DistrictProblem:
    """Stretches to share among connected districts of at most `max_load` minutes. The graph may be in pieces."""

    max_load: float
    minutes: np.ndarray  # float64[n]; zero for a stretch that only connects
    edges: np.ndarray  # int64[e, 2]
    xy: np.ndarray  # float64[n, 2], metres
    weight: np.ndarray | None = None  # float64[n] > 0: how much a stretch counts in a district's shape
    locked: np.ndarray | None = None  # bool[n]: stays in its district of the start
    move_cost: np.ndarray | None = None  # float64[n] >= 0: keep the sum over stretches that leave the start low
    tolerance: float = 0.01  # loads this share of `max_load` apart are even, and shape then matters more
    places: Places | None = None  # fixes the count, and needs a connected graph


@dataclass(frozen=True)
class Districting:
    """Connected districts, numbered from 0. Those of a start keep their numbers."""

    district: np.ndarray  # int64[n]
    loads: np.ndarray  # float64[number of districts]
    radius: float  # weighted mean distance from a stretch to its district's centre
    feasible: bool  # False only when a fixed count or locks left a district over `max_load`
