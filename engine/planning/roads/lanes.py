"""The ways along each street, and how they are joined at its ends.

A lane is one side of a street, travelled in one direction. Arrays of lanes have the shape [street, way, kerb]. A street
without sides has its lanes at kerb 0 only.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...messages.records import BACKWARD, BOTH, FORWARD, MAIN, NONE, QUIET, Street
from ...messages.settings import Settings
from .graphs import components
from .places import EITHER_SIDE, LEFT, RIGHT

LEFT_KERB, RIGHT_KERB = 0, 1
NO_STREET = -1


class Joints(NamedTuple):
    """The lanes as a graph. Each runs from its `tail` vertex to its `head`. Links join the vertices at one node."""

    tail: np.ndarray  # of each lane
    head: np.ndarray
    node: np.ndarray  # of each vertex
    links: np.ndarray  # [links, 2]: from and to
    crossed: np.ndarray  # the street that each link crosses, or NO_STREET


class Lanes:
    """Which lanes a vehicle has, and where it may change sides."""

    def __init__(self, streets: Sequence[Street], settings: Settings) -> None:
        walks = settings.vehicle == "foot"
        self.ends = np.array([(street.from_node, street.to_node) for street in streets], np.int64)
        self.nodes = int(self.ends.max()) + 1
        ways = np.array([NONE if street.closed else getattr(street, settings.vehicle) for street in streets])
        self.ways = np.column_stack([np.isin(ways, (BOTH, FORWARD)), np.isin(ways, (BOTH, BACKWARD))])
        classes = np.array([street.road_class for street in streets])
        self.is_road = np.isin(classes, (MAIN, QUIET)) & settings.sides  # crossing it takes time
        self.is_main = (classes == MAIN) & settings.sides
        one_side = np.array([street.one_side and walks for street in streets], bool)
        self.crossed_only_at_nodes = self.is_main | one_side
        has_sides = self.is_road | one_side
        self.side = np.where(has_sides[:, None], [LEFT, RIGHT], EITHER_SIDE)  # [street, kerb]
        # Riding forward on the right means the street's right kerb, and riding backward its left.
        keeps_right = settings.driving_side == "right"
        self.is_own_kerb = np.array([[not keeps_right, keeps_right], [keeps_right, not keeps_right]])  # [way, kerb]
        uses_both_kerbs = walks | (ways != BOTH)
        kerbs = np.where(uses_both_kerbs[:, None, None], True, self.is_own_kerb)
        self.is_open = self.ways[:, :, None] & np.where(has_sides[:, None, None], kerbs, [True, False])
        self.can_cross_at = self._crossing_nodes(streets)

    def _crossing_nodes(self, streets: Sequence[Street]) -> np.ndarray:
        """Mark every node but those where a main road merely goes on, with no marked crossing."""
        degree = np.bincount(self.ends.ravel(), minlength=self.nodes)
        two_way_main = np.bincount(
            self.ends[self.is_main & self.ways[:, 0] & self.ways[:, 1]].ravel(), minlength=self.nodes
        )
        can_cross = (degree != 2) | (two_way_main != 2)
        marked = np.array([(street.from_crossing, street.to_crossing) for street in streets], bool)
        can_cross[self.ends[marked]] = True
        part = components(self.ends, self.nodes)
        is_a_bare_ring = np.bincount(part, can_cross) == 0
        return can_cross | is_a_bare_ring[part]
