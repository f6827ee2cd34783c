"""The delivery-round problem (the thesis's PE) and its result."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np


@dataclass(frozen=True)
class RouteProblem:
    """Nodes are the m depots and then the n stops. Every node can reach every other."""

    capacity: int
    stock: np.ndarray  # int64[m]
    demand: np.ndarray  # int64[n]; a stop gets ceil(demand / capacity) calls
    distance: np.ndarray  # int64[m + n, m + n], perhaps asymmetric
    forbidden: tuple[tuple[int, int], ...] = ()  # stop nodes (a, b): b never comes straight after a
    visit_all: bool = False  # whether a stop that wants no copies gets one call all the same


@dataclass(frozen=True)
class Walk:
    """A closed walk from a depot. Each visit is (node, copies picked up or delivered); the return is implied."""

    visits: list[tuple[int, int]]
    cost: int
