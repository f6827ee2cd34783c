"""The links that a fractional round uses, and the minimum cuts among them."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..compiled import kernel, kernel_step
from .network import Columns, Loads

ZERO = 1e-6
VIOLATED = 1e-3


class Support(NamedTuple):
    """An undirected graph. A link weighs half its value, so the border of a set weighs the times it is entered."""

    first: np.ndarray  # the neighbours of a node are other[first[node] : first[node + 1]]
    other: np.ndarray
    weight: np.ndarray
    twin: np.ndarray  # the same link seen from its other end
    visits: np.ndarray


@kernel
def support_of(links: Columns, point: np.ndarray, size: int) -> Support:
    """Return the support of a point, with the two directions of a link merged."""
    dense = np.zeros((size, size))
    for link in range(len(links.cost)):
        if point[link] > ZERO:
            dense[links.tail[link], links.head[link]] += point[link] / 2
            dense[links.head[link], links.tail[link]] += point[link] / 2
    count = np.count_nonzero(dense)
    first, other, twin = np.zeros(size + 1, np.int64), np.empty(count, np.int64), np.empty(count, np.int64)
    weight, visits, at = np.empty(count), np.zeros(size), 0
    for node in range(size):
        for near in range(size):
            if dense[node, near] > 0:
                other[at], weight[at] = near, dense[node, near]
                visits[node] += weight[at]
                at += 1
        first[node + 1] = at
    free = first.copy()
    for at in range(count):
        twin[at] = free[other[at]]
        free[other[at]] += 1
    return Support(first, other, weight, twin, visits)


@kernel_step
def entered(support: Support, inside: np.ndarray) -> float:
    """Return how often the fractional round enters a set."""
    total = 0.0
    for node in range(len(inside)):
        if inside[node]:
            for at in range(support.first[node], support.first[node + 1]):
                if not inside[support.other[at]]:
                    total += support.weight[at]
    return total


@kernel_step
def entries_needed(loads: Loads, inside: np.ndarray) -> int:
    """Return how often every round enters a set: to bring either side what its depots lack, and to reach its stops."""
    within = beyond = stops = 0
    for node in range(len(inside)):
        if inside[node]:
            within += loads.net[node]
            stops += node >= loads.depots
        else:
            beyond += loads.net[node]
    return max(-(-max(within, beyond) // loads.bag), 1 if 0 < stops < len(inside) - loads.depots else 0)


@kernel
def source_side(support: Support, supply: np.ndarray) -> np.ndarray:
    """Return the smallest set that minimises its border's weight less the `supply` inside it."""
    size = len(supply)
    spare, left = support.weight.copy(), supply.copy()
    reached, way, queue = np.zeros(size, np.bool_), np.empty(size, np.int64), np.empty(size, np.int64)
    while True:
        count, done, sink = 0, 0, -1
        for node in range(size):
            reached[node] = left[node] > ZERO
            if reached[node]:
                way[node], queue[count] = -1, node
                count += 1
        while done < count and sink < 0:
            for at in range(support.first[queue[done]], support.first[queue[done] + 1]):
                near = support.other[at]
                if spare[at] > ZERO and not reached[near]:
                    reached[near], way[near], queue[count] = True, at, near
                    count += 1
                    if left[near] < -ZERO:
                        sink = near
            done += 1
        if sink < 0:
            return reached
        _augment(support, spare, left, way, sink)


@kernel_step
def _augment(support: Support, spare: np.ndarray, left: np.ndarray, way: np.ndarray, sink: int) -> None:
    amount, node = -left[sink], sink
    while way[node] >= 0:
        amount = min(amount, spare[way[node]])
        node = support.other[support.twin[way[node]]]
    amount = min(amount, left[node])
    left[node] -= amount
    left[sink] += amount
    node = sink
    while way[node] >= 0:
        spare[way[node]] -= amount
        spare[support.twin[way[node]]] += amount
        node = support.other[support.twin[way[node]]]


@kernel
def cut_off_sets(support: Support, wanted: np.ndarray, root: int) -> tuple[np.ndarray, np.ndarray]:
    """Return nodes that are joined to `root` less often than `wanted`, each with a set that a minimum cut parts."""
    size = len(wanted)
    nodes, sets, count = np.empty(size, np.int64), np.zeros((size, size), np.bool_), 0
    covered, supply = np.zeros(size, np.bool_), np.zeros(size)
    for node in range(size - 1, -1, -1):
        if node == root or covered[node] or wanted[node] < VIOLATED:
            continue
        supply[node], supply[root] = wanted[node] - VIOLATED, -2.0
        inside = source_side(support, supply)
        supply[node] = 0.0
        if inside[node]:
            nodes[count] = node
            for member in range(size):
                sets[count, member] = inside[member]
                covered[member] |= inside[member]
            count += 1
    return nodes[:count], sets[:count]


@kernel
def components(support: Support, among: np.ndarray, lightest: float, heaviest: float) -> np.ndarray:
    """Number the parts of `among` that links within a range of weights join. Other nodes get -1."""
    label, queue, parts = np.full(len(among), -1, np.int64), np.empty(len(among), np.int64), 0
    for seed in range(len(among)):
        if label[seed] >= 0 or not among[seed]:
            continue
        label[seed], queue[0], count = parts, seed, 1
        while count:
            count -= 1
            node = queue[count]
            for at in range(support.first[node], support.first[node + 1]):
                near = support.other[at]
                if among[near] and label[near] < 0 and lightest <= support.weight[at] <= heaviest:
                    label[near], queue[count] = parts, near
                    count += 1
        parts += 1
    return label
