"""The streets as one vehicle may travel them."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from ...messages.records import BACKWARD, BOTH, FORWARD, NONE, Street, Turn
from .graphs import components
from .paths import Arcs
from .places import street_index
from .shapes import StreetShapes

STRAY_SHARE = 0.1  # an island with this share of the largest one's length is never stray


class Network:
    """Arc 2s runs forward along the street of index s, and arc 2s + 1 backward.

    A street is `usable` when a round can both come to it and leave it, on an island that is not a stray piece.
    """

    def __init__(self, streets: Sequence[Street], turns: Sequence[Turn], vehicle: str, min_island: float) -> None:
        self.streets = sorted(streets, key=lambda street: street.street_id)
        self.by_id = {street.street_id: street for street in self.streets}
        self.shapes = StreetShapes(self.streets)
        self.metres = self.shapes.metres
        self.ends = np.array([(street.from_node, street.to_node) for street in self.streets], np.int64)
        self.nodes = int(self.ends.max()) + 1
        self.one_side = np.array([street.one_side and vehicle == "foot" for street in self.streets])
        ways = np.array([NONE if street.closed else getattr(street, vehicle) for street in self.streets])
        self.open = np.column_stack([np.isin(ways, (BOTH, FORWARD)), np.isin(ways, (BOTH, BACKWARD))])
        self.allowed: np.ndarray = np.asarray(self.open.any(axis=1))
        graph = self._arc_graph([] if vehicle == "foot" else turns)
        self.forward = self._arcs(graph)
        self.backward = self._arcs(graph.T.tocsr())
        self.island = components(self.ends[self.allowed], self.nodes)[self.ends[:, 0]]
        self.island_metres = np.bincount(self.island, self.metres * self.allowed)
        least_metres = min(min_island, STRAY_SHARE * self.island_metres.max())
        self.stray = (self.island_metres < least_metres)[self.island]
        self.usable = self._two_way_reach(graph) & self.allowed & ~self.stray

    def _arc_graph(self, turns: Sequence[Turn]) -> sparse.csr_matrix:
        """Join each open arc to those that leave its end, U-turns included, unless the turn is forbidden."""
        banned = {(street_index(turn.from_street), street_index(turn.to_street), turn.node) for turn in turns}
        arcs = np.flatnonzero(self.open.ravel())
        size = self.open.size
        tail = self.ends.ravel()
        head = self.ends[:, ::-1].ravel()
        arrives = sparse.csr_matrix((np.ones(len(arcs)), (arcs, head[arcs])), shape=(size, self.nodes))
        leaves = sparse.csr_matrix((np.ones(len(arcs)), (tail[arcs], arcs)), shape=(self.nodes, size))
        before, after = (arrives @ leaves).nonzero()
        keep = np.ones(len(before), bool)
        for k in np.flatnonzero(np.isin(head[before], [turn.node for turn in turns])):
            keep[k] = (before[k] // 2, after[k] // 2, head[before[k]]) not in banned
        return sparse.csr_matrix((self.metres[before[keep] // 2], (before[keep], after[keep])), shape=(size, size))

    def _arcs(self, graph: sparse.csr_matrix) -> Arcs:
        return Arcs(graph.indptr.astype(np.int64), graph.indices.astype(np.int64), np.repeat(self.metres, 2))

    def _two_way_reach(self, graph: sparse.csr_matrix) -> np.ndarray:
        """Mark the streets in the longest strongly connected set of arcs of each island."""
        strong = csgraph.connected_components(graph, connection="strong")[1]
        length = np.bincount(strong, np.repeat(self.metres, 2) * self.open.ravel()) * (np.bincount(strong) > 1)
        longest = np.zeros(len(self.island_metres))
        island = np.repeat(self.island, 2)
        np.maximum.at(longest, island, length[strong])
        winner = np.full(len(longest), -1)
        best = (length[strong] == longest[island]) & (length[strong] > 0)
        np.maximum.at(winner, island[best], strong[best])
        return (strong == winner[island]).reshape(-1, 2).any(axis=1)

    @cached_property
    def street_between(self) -> dict[tuple[int, int], int]:
        """The shortest usable street between two nodes, the lower first."""
        longest_first = [street for street in np.argsort(-self.metres).tolist() if self.usable[street]]
        pairs = np.sort(self.ends[longest_first], axis=1).tolist()
        return dict(zip(map(tuple, pairs), longest_first))
