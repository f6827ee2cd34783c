"""Distances and paths between places on the streets. A carrier may turn round at a stop or depot."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np
import shapely

from .network import Network
from .paths import arc_distances, arc_paths

SIDES = {"left": 1, "right": -1}
Piece = tuple[int, float, float]  # a street's index, and the metres along it from and to


@dataclass(frozen=True)
class Places:
    """Points on streets. `side` is 1 on the left, -1 on the right, and 0 for a place reached from both."""

    street: np.ndarray
    along: np.ndarray
    side: np.ndarray

    @classmethod
    def of(cls, places: Iterable[tuple[int, float, int]]) -> Places:
        """Gather (street, along, side) triples."""
        street, along, side = np.array(list(places), np.float64).reshape(-1, 3).T
        return cls(street.astype(np.int64), along, side)

    def take(self, index: np.ndarray) -> Places:
        """Return some of the places."""
        return Places(self.street[index], self.along[index], self.side[index])


def _ends(network: Network, places: Places, leaving: bool) -> tuple[np.ndarray, np.ndarray]:
    """Return each place's two arcs, and the metres on them when leaving it or coming to it."""
    before, after = places.along, network.metres[places.street] - places.along
    metres = np.column_stack([after, before] if leaving else [before, after]).clip(0)
    return 2 * places.street[:, None] + np.arange(2), np.where(network.open[places.street], metres, np.inf)


def _direct(network: Network, origin: Places, goal: Places) -> np.ndarray:
    """Return the metres from each origin to its goal without passing a junction, or infinity."""
    gap = goal.along - origin.along
    ways = network.open[origin.street]
    possible = (origin.street == goal.street) & (np.where(gap > 0, ways[:, 0], ways[:, 1]) | (np.abs(gap) < 0.01))
    crossing = network.one_side[origin.street] & (origin.side * goal.side < 0)
    return np.where(possible & ~crossing, np.abs(gap), np.inf)


def distances(network: Network, origins: Places, goals: Places) -> np.ndarray:
    """Return the metres from every origin to every goal, infinite where no way leads."""
    exits, heads = _ends(network, origins, leaving=True)
    entries, tails = _ends(network, goals, leaving=False)
    if not len(exits) or not len(entries):
        return np.empty((len(exits), len(entries)))
    sources, targets = np.unique(exits[heads < np.inf]), np.unique(entries[tails < np.inf])
    if len(sources) <= len(targets):
        between = arc_distances(network.forward, sources, targets)
    else:
        between = arc_distances(network.backward, targets, sources).T
    rows = np.searchsorted(sources, exits).clip(max=len(sources) - 1)
    columns = np.searchsorted(targets, entries).clip(max=len(targets) - 1)
    to_arc = np.minimum(between[rows[:, 0]] + heads[:, :1], between[rows[:, 1]] + heads[:, 1:])
    metres = np.minimum(to_arc[:, columns[:, 0]] + tails[:, 0], to_arc[:, columns[:, 1]] + tails[:, 1])
    row, column = np.nonzero(origins.street[:, None] == goals.street)
    metres[row, column] = np.minimum(metres[row, column], _direct(network, origins.take(row), goals.take(column)))
    return metres


def legs(network: Network, places: Places) -> list[list[Piece]]:
    """Return the shortest path from each place to the next, and from the last to the first."""
    onward = places.take(np.roll(np.arange(len(places.street)), -1))
    direct = _direct(network, places, onward)
    metres, first, arcs = arc_paths(network.forward, *_ends(network, places, True), *_ends(network, onward, False))
    found = []
    for leg, (start, finish) in enumerate(zip(places.along.tolist(), onward.along.tolist())):
        if direct[leg] <= metres[leg]:
            path = [(int(places.street[leg]), start, finish)]
        else:
            path = [_whole(network, arc) for arc in arcs[first[leg] : first[leg + 1]][::-1].tolist()]
            path[0] = (path[0][0], start, path[0][2])
            path[-1] = (path[-1][0], path[-1][1], finish)
        found.append(path)
    return found


def _whole(network: Network, arc: int) -> Piece:
    metres = float(network.metres[arc // 2])
    return (arc // 2, metres, 0.0) if arc % 2 else (arc // 2, 0.0, metres)


def length(path: Iterable[Piece]) -> float:
    """Return a path's metres."""
    return sum(abs(finish - start) for _, start, finish in path)


def line(network: Network, path: Sequence[Piece]) -> shapely.LineString:
    """Return a path as one line."""
    points = np.vstack([network.cut(*piece) for piece in path])
    points = points[np.concatenate([[True], np.abs(np.diff(points, axis=0)).max(axis=1) > 1e-6])]
    return shapely.linestrings(points if len(points) > 1 else np.repeat(points, 2, axis=0))
