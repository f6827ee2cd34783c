"""Shortest paths between arcs, an arc being a street in one direction.

A search runs from arc to arc, so that it can forbid turns, and ends as soon as its targets are settled. SciPy's
searches do neither and hold the interpreter's lock, which would make a district cost as much as its city.
"""

from __future__ import annotations

import heapq
from typing import NamedTuple

import numpy as np

from ...compiled import kernel


class Arcs(NamedTuple):
    """The arcs that may follow arc `a` are `successor[first[a]:first[a + 1]]`."""

    first: np.ndarray
    successor: np.ndarray
    metres: np.ndarray


class Search(NamedTuple):
    """Work space. Between searches `entry` is infinite everywhere."""

    entry: np.ndarray  # metres to the start of each arc
    parent: np.ndarray  # the arc before it, or -1 - k after seed k
    touched: np.ndarray
    target: np.ndarray


@kernel
def _new_search(size: int) -> Search:
    return Search(np.full(size, np.inf), np.empty(size, np.int64), np.empty(size, np.int64), np.zeros(size, np.bool_))


@kernel
def _settle(arcs: Arcs, search: Search, seeds: np.ndarray, head_start: np.ndarray, wanted: int) -> int:
    """Search from the ends of the seeds until `wanted` targets are settled. Return how many arcs were touched."""
    entry, parent, touched, target = search
    first, successor, metres = arcs
    heap = [(head_start[k], -1 - k) for k in range(len(seeds))]
    heapq.heapify(heap)
    count = 0
    # The key is the distance to an arc's end. All ways into an arc cost the same, so the first to reach it is best.
    while len(heap) and wanted > 0:
        distance, came = heapq.heappop(heap)
        arc = seeds[-1 - came] if came < 0 else came
        for onward in successor[first[arc] : first[arc + 1]]:
            if entry[onward] == np.inf and distance < np.inf:
                entry[onward], parent[onward], touched[count] = distance, came, onward
                count += 1
                wanted -= target[onward]
                heapq.heappush(heap, (distance + metres[onward], onward))
    return count


@kernel
def _clear(search: Search, count: int) -> None:
    for k in range(count):
        search.entry[search.touched[k]] = np.inf


@kernel
def arc_distances(arcs: Arcs, sources: np.ndarray, targets: np.ndarray) -> np.ndarray:
    """Return the metres from the end of each source to the start of each target. Targets are distinct."""
    search = _new_search(len(arcs.metres))
    for arc in targets:
        search.target[arc] = True
    found = np.empty((len(sources), len(targets)))
    head_start = np.zeros(1)
    for row in range(len(sources)):
        count = _settle(arcs, search, sources[row : row + 1], head_start, len(targets))
        for column in range(len(targets)):
            found[row, column] = search.entry[targets[column]]
        _clear(search, count)
    return found


@kernel
def arc_paths(arcs: Arcs, exits: np.ndarray, heads: np.ndarray, entries: np.ndarray, tails: np.ndarray) -> tuple:
    """Find each leg's shortest path, from one of its two exit arcs to one of its two entry arcs.

    `heads` and `tails` are the metres walked on those arcs, infinite for one that cannot be used.
    Return each leg's metres, and all the legs' arcs, last first, with the place where each leg's begin.
    """
    search = _new_search(len(arcs.metres))
    metres = np.full(len(exits), np.inf)
    first = np.zeros(len(exits) + 1, np.int64)
    walked = [0][:0]
    for leg in range(len(exits)):
        wanted = 0
        for way in range(2):
            search.target[entries[leg, way]] = tails[leg, way] < np.inf
            wanted += tails[leg, way] < np.inf
        count = _settle(arcs, search, exits[leg], heads[leg], wanted)
        arc = -1
        for way in range(2):
            search.target[entries[leg, way]] = False
            if search.entry[entries[leg, way]] + tails[leg, way] < metres[leg]:
                metres[leg], arc = search.entry[entries[leg, way]] + tails[leg, way], entries[leg, way]
        if arc >= 0:
            while arc >= 0:
                walked.append(arc)
                arc = search.parent[arc]
            walked.append(exits[leg, -1 - arc])
        first[leg + 1] = len(walked)
        _clear(search, count)
    return metres, first, np.array(walked)
