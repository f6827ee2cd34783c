"""Cut a connected graph into connected districts of about equal load, by halving it again and again."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..compiled import kernel, kernel_inline, kernel_step, random_below, random_unit
from .graph import Graph

MISS_COST = 20.0  # of missing the even load by a whole district's, against a cut straight across the graph
LOPSIDED_COST = 3.0  # of giving one side all the districts


class Sweep(NamedTuple):
    """Scratch arrays, one entry for each stretch."""

    key: np.ndarray
    heap: np.ndarray
    order: np.ndarray
    rank: np.ndarray  # place in `order`; -1 before a stretch is reached
    parent: np.ndarray  # union-find
    load: np.ndarray
    size: np.ndarray
    side: np.ndarray
    best_side: np.ndarray


def cut(graph: Graph, count: int, tries: int, random: np.ndarray) -> np.ndarray:
    """Return exactly `count` connected districts. Each halving is the best of `tries`."""
    size = len(graph.minutes)
    label = np.zeros(size, np.int64)
    _cut(graph, new_sweep(size), label, np.arange(size, dtype=np.int64), int(count), tries, random)
    return label


def new_sweep(size: int) -> Sweep:
    """Return scratch arrays for so many stretches."""
    key, load = np.zeros((2, size))
    heap, order, rank, parent, sizes, side, best_side = np.zeros((7, size), np.int64)
    return Sweep(key, heap, order, rank, parent, load, sizes, side, best_side)


@kernel_step
def cut_off(graph: Graph, sweep: Sweep, label: np.ndarray, own: np.ndarray, root: int, minutes: float) -> int:
    """Grow a part from `root` by `sweep.key`, and mark in `sweep.side` a far side of about so many minutes.

    Both sides are connected. Return the number of edges cut.
    """
    for v in own:
        sweep.rank[v] = -1
    _grow(graph, sweep, label, own, root)
    least_miss = math.inf
    best_position = len(own) - 1
    for position in range(len(own) - 1, 0, -1):
        miss = abs(sweep.load[_absorb(graph, sweep, label, position)] - minutes)
        if miss < least_miss:
            least_miss = miss
            best_position = position
    return _mark_side(graph, sweep, label, own, best_position, sweep.order[best_position])


@kernel
def _cut(
    graph: Graph, sweep: Sweep, label: np.ndarray, members: np.ndarray, count: int, tries: int, random: np.ndarray
) -> None:
    """A part that will become districts d to d + `share[d]` - 1 has label d, and is `members[begin[d]:end[d]]`."""
    share, begin, end = np.zeros(count, np.int64), np.zeros(count, np.int64), np.zeros(count, np.int64)
    share[0], end[0] = count, len(label)
    for part in range(count):
        while share[part] > 1:
            own = members[begin[part] : end[part]]
            given = _halve(graph, sweep, label, own, share[part], tries, random)
            share[part] -= given
            new, kept = part + share[part], 0
            for index, v in enumerate(own):
                if sweep.best_side[v]:
                    label[v] = new
                else:
                    own[index], own[kept] = own[kept], v
                    kept += 1
            share[new], begin[new], end[new] = given, begin[part] + kept, end[part]
            end[part] = begin[new]


@kernel_step
def _halve(
    graph: Graph, sweep: Sweep, label: np.ndarray, own: np.ndarray, count: int, tries: int, random: np.ndarray
) -> int:
    """Mark one of two connected sides in `best_side`, and return how many districts it is to hold."""
    best, best_given = math.inf, 0
    for _ in range(tries):
        _grow(graph, sweep, label, own, _aim(graph, sweep, own, random))
        wanted = count * (0.3 + 0.4 * random_unit(random))
        cost, position, anchor, given = _best_stop(graph, sweep, label, own, count, wanted)
        cost += _mark_side(graph, sweep, label, own, position, anchor) / math.sqrt(len(own))
        if cost < best or not best_given:
            best, best_given = cost, given
            for v in own:
                sweep.best_side[v] = sweep.side[v]
    return best_given


@kernel_step
def _aim(graph: Graph, sweep: Sweep, own: np.ndarray, random: np.ndarray) -> int:
    """Key each stretch by its distance from a random point, mostly outside the part. Return the nearest."""
    one, other = own[random_below(random, len(own))], own[random_below(random, len(own))]
    reach = 8.0 * random_unit(random)
    x = graph.x[one] + reach * (graph.x[one] - graph.x[other])
    y = graph.y[one] + reach * (graph.y[one] - graph.y[other])
    nearest = one
    for v in own:
        sweep.key[v] = (graph.x[v] - x) ** 2 + (graph.y[v] - y) ** 2 + 1e-6 * random_unit(random)
        sweep.rank[v] = -1
    for v in own:
        if sweep.key[v] < sweep.key[nearest]:
            nearest = v
    return nearest


@kernel_step
def _grow(graph: Graph, sweep: Sweep, label: np.ndarray, own: np.ndarray, root: int) -> None:
    """Order the part by key, as far as that leaves every beginning of the order connected."""
    heap, key = sweep.heap, sweep.key
    heap[0], waiting = root, 1
    for position in range(len(own)):
        v = heap[0]
        sweep.order[position], sweep.rank[v] = v, position
        waiting -= 1
        last, at = heap[waiting], 0
        while 2 * at + 1 < waiting:
            child = 2 * at + 1
            if child + 1 < waiting and key[heap[child + 1]] < key[heap[child]]:
                child += 1
            if key[last] <= key[heap[child]]:
                break
            heap[at], at = heap[child], child
        heap[at] = last
        for arc in range(graph.first[v], graph.first[v + 1]):
            u = graph.near[arc]
            if label[u] == label[v] and sweep.rank[u] < 0:
                sweep.rank[u], at = 0, waiting
                waiting += 1
                while at and key[u] < key[heap[(at - 1) // 2]]:
                    heap[at], at = heap[(at - 1) // 2], (at - 1) // 2
                heap[at] = u


@kernel_inline
def _absorb(graph: Graph, sweep: Sweep, label: np.ndarray, position: int) -> int:
    """Join the stretch at a position to the components that come later in the order, as their root. Return it."""
    v = sweep.order[position]
    sweep.parent[v], sweep.load[v], sweep.size[v] = v, graph.minutes[v] + 1e-9, 1
    for arc in range(graph.first[v], graph.first[v + 1]):
        u = graph.near[arc]
        if label[u] == label[v] and sweep.rank[u] > position:
            while sweep.parent[u] != u:
                sweep.parent[u] = sweep.parent[sweep.parent[u]]
                u = sweep.parent[u]
            if u != v:
                sweep.parent[u] = v
                sweep.load[v] += sweep.load[u]
                sweep.size[v] += sweep.size[u]
    return v


@kernel_step
def _best_stop(
    graph: Graph, sweep: Sweep, label: np.ndarray, own: np.ndarray, count: int, wanted: float
) -> tuple[float, int, int, int]:
    """Choose where to stop growing. Any component of what is left may be one side, since all else hangs together.

    Return the cost, the position in the order, a stretch of that component and its number of districts.
    """
    total = 0.0
    for v in own:
        total += graph.minutes[v] + 1e-9
    best, best_position, best_given = math.inf, len(own) - 1, 1
    for position in range(len(own) - 1, 0, -1):
        v = _absorb(graph, sweep, label, position)
        worth = sweep.load[v] / total * count
        given = max(min(int(worth + 0.5), count - 1, sweep.size[v]), 1, count - len(own) + sweep.size[v])
        cost = MISS_COST * abs(worth - given) + LOPSIDED_COST * abs(worth - wanted) / count
        if cost < best:
            best, best_position, best_given = cost, position, given
    return best, best_position, sweep.order[best_position], best_given


@kernel_step
def _mark_side(graph: Graph, sweep: Sweep, label: np.ndarray, own: np.ndarray, position: int, anchor: int) -> int:
    """Mark the component of `anchor` among the stretches from `position` on. Return the number of edges cut."""
    for v in own:
        sweep.side[v] = 0
    sweep.side[anchor], sweep.heap[0], waiting, edges = 1, anchor, 1, 0
    while waiting:
        waiting -= 1
        v = sweep.heap[waiting]
        for arc in range(graph.first[v], graph.first[v + 1]):
            u = graph.near[arc]
            if label[u] != label[v] or sweep.side[u]:
                continue
            if sweep.rank[u] < position:
                edges += 1
            else:
                sweep.side[u], sweep.heap[waiting] = 1, u
                waiting += 1
    return edges
