"""The streets as one vehicle may travel them."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property

import numpy as np
import shapely
from scipy import sparse
from scipy.sparse import csgraph

from ..messages.records import BACKWARD, BOTH, FORWARD, NONE, Street, Turn
from .paths import Arcs

STRAY_SHARE = 0.1  # an island with this share of the largest one's length is never stray


def undirected(edges: np.ndarray, weights: np.ndarray, size: int) -> sparse.csr_matrix:
    """Return a graph for SciPy that keeps the lightest of parallel edges, and edges that weigh nothing."""
    low, high = np.sort(edges, axis=1).astype(np.int64).T
    order = np.argsort(weights, kind="stable")
    keep = order[np.unique((low * size + high)[order], return_index=True)[1]]
    return sparse.csr_matrix((weights[keep] + 1e-6, (low[keep], high[keep])), shape=(size, size))


def pieces(edges: np.ndarray, size: int) -> np.ndarray:
    """Return the connected piece of each of `size` vertices."""
    graph = sparse.csr_matrix((np.ones(len(edges), bool), tuple(edges.T)), shape=(size, size))
    return csgraph.connected_components(graph, directed=False)[1]


class Network:
    """Streets are indexed by their id less one. Arc 2s runs forward along street s, and arc 2s + 1 backward.

    A street is `usable` when a round can both come to it and leave it, on an island that is not a stray piece.
    """

    def __init__(self, streets: Sequence[Street], turns: Sequence[Turn], vehicle: str, min_island: float) -> None:
        self.streets = sorted(streets, key=lambda street: street.street_id)
        self.lines = shapely.from_wkb([street.shape for street in self.streets])
        self.metres = shapely.length(self.lines)
        self.ends = np.array([(street.from_node, street.to_node) for street in self.streets], np.int64)
        self.nodes = int(self.ends.max()) + 1
        self.one_side = np.array([street.one_side and vehicle == "foot" for street in self.streets])
        ways = np.array([NONE if street.closed else getattr(street, vehicle) for street in self.streets])
        self.open = np.column_stack([np.isin(ways, (BOTH, FORWARD)), np.isin(ways, (BOTH, BACKWARD))])
        self.allowed: np.ndarray = np.asarray(self.open.any(axis=1))
        self.banned = {(t.from_street - 1, t.to_street - 1, t.node) for t in turns if vehicle != "foot"}
        self.graph = self._arc_graph()
        self.forward, self.backward = self._arcs(self.graph), self._arcs(self.graph.T.tocsr())
        self.island = pieces(self.ends[self.allowed], self.nodes)[self.ends[:, 0]]
        self.island_metres = np.bincount(self.island, self.metres * self.allowed)
        self.stray = (self.island_metres < min(min_island, STRAY_SHARE * self.island_metres.max()))[self.island]
        self.usable = self._two_way_reach() & self.allowed & ~self.stray
        self._points, owner = shapely.get_coordinates(self.lines, return_index=True)
        self._first = np.searchsorted(owner, np.arange(len(self.lines) + 1))
        steps = np.concatenate([[0], np.cumsum(np.hypot(*np.diff(self._points, axis=0).T) * (np.diff(owner) == 0))])
        self._along = steps - steps[self._first[owner]]

    def _arc_graph(self) -> sparse.csr_matrix:
        """Join each open arc to those that leave its end, U-turns included, unless the turn is forbidden."""
        arcs = np.flatnonzero(self.open.ravel())
        size = self.open.size
        tail, head = self.ends.ravel(), self.ends[:, ::-1].ravel()
        arrives = sparse.csr_matrix((np.ones(len(arcs)), (arcs, head[arcs])), shape=(size, self.nodes))
        leaves = sparse.csr_matrix((np.ones(len(arcs)), (tail[arcs], arcs)), shape=(self.nodes, size))
        before, after = (arrives @ leaves).nonzero()
        keep = np.ones(len(before), bool)
        for k in np.flatnonzero(np.isin(head[before], [node for _, _, node in self.banned])):
            keep[k] = (before[k] // 2, after[k] // 2, head[before[k]]) not in self.banned
        before, after = before[keep], after[keep]
        return sparse.csr_matrix((self.metres[before // 2], (before, after)), shape=(size, size))

    def _arcs(self, graph: sparse.csr_matrix) -> Arcs:
        return Arcs(graph.indptr.astype(np.int64), graph.indices.astype(np.int64), np.repeat(self.metres, 2))

    def _two_way_reach(self) -> np.ndarray:
        """Mark the streets in the longest strongly connected set of arcs of each island."""
        strong = csgraph.connected_components(self.graph, connection="strong")[1]
        length = np.bincount(strong, np.repeat(self.metres, 2) * self.open.ravel()) * (np.bincount(strong) > 1)
        longest = np.zeros(len(self.island_metres))
        island = np.repeat(self.island, 2)
        np.maximum.at(longest, island, length[strong])
        winner = np.full(len(longest), -1)
        best = (length[strong] == longest[island]) & (length[strong] > 0)
        np.maximum.at(winner, island[best], strong[best])
        return (strong == winner[island]).reshape(-1, 2).any(axis=1)

    @cached_property
    def tree(self) -> shapely.STRtree:
        """The spatial index of all streets."""
        return shapely.STRtree(self.lines)

    @cached_property
    def street_between(self) -> dict[tuple[int, int], int]:
        """The shortest usable street between two nodes, the lower first."""
        order = [street for street in np.argsort(-self.metres).tolist() if self.usable[street]]
        return dict(zip(map(tuple, np.sort(self.ends[order], axis=1).tolist()), order))

    def cut(self, street: int, start: float, finish: float) -> np.ndarray:
        """Return the vertices of a street between two distances along it, in that order."""
        span = slice(self._first[street], self._first[street + 1])
        points, along = self._points[span], self._along[span]
        low, high = sorted((start, finish))
        inner = points[(along > low) & (along < high)]
        vertices = np.vstack([self._point(points, along, low), inner, self._point(points, along, high)])
        return vertices if start <= finish else vertices[::-1]

    @staticmethod
    def _point(points: np.ndarray, along: np.ndarray, metres: float) -> np.ndarray:
        if metres <= 0 or metres >= along[-1] - 1e-3:
            return points[0 if metres <= 0 else -1]
        k = along.searchsorted(metres)
        return points[k - 1] + (points[k] - points[k - 1]) * ((metres - along[k - 1]) / (along[k] - along[k - 1]))
