"""Distances and paths between places on the streets. A carrier may turn round at a stop or depot."""

from __future__ import annotations

import numpy as np

from .network import Network
from .paths import arc_distances, arc_paths
from .places import Piece, Places, StreetIndex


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
    onward = places.take(np.roll(np.arange(len(places)), -1))
    direct = _direct(network, places, onward)
    metres, first, arcs = arc_paths(network.forward, *_ends(network, places, True), *_ends(network, onward, False))
    found = []
    for leg, (start, finish) in enumerate(zip(places.along.tolist(), onward.along.tolist())):
        if direct[leg] <= metres[leg]:
            path = [Piece(StreetIndex(int(places.street[leg])), start, finish)]
        else:
            path = [_whole(network, arc) for arc in arcs[first[leg] : first[leg + 1]][::-1].tolist()]
            path[0] = path[0]._replace(start=start)
            path[-1] = path[-1]._replace(finish=finish)
        found.append(path)
    return found


def _whole(network: Network, arc: int) -> Piece:
    street = StreetIndex(arc // 2)
    metres = float(network.metres[street])
    return Piece(street, metres, 0.0) if arc % 2 else Piece(street, 0.0, metres)
