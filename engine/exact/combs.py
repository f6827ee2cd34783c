"""Comb inequalities, strengthened by the copies that each part of a tooth lacks.

Take a handle H and disjoint teeth T. With r the entries that a set needs, the links between the two parts of a tooth
number at least r(T in H) + r(T outside H) less half of T's border, and they all cross H's border. So the borders of H
and of the teeth add up to at least the sum of r(T in H) + r(T outside H) + r(T). Borders are even, so an odd sum is
rounded up.
"""

from __future__ import annotations

import numpy as np

from ..compiled import kernel
from .network import Loads, Network
from .relaxation import Relaxation
from .rows import Row
from .support import ZERO, Support, components, entered, entries_needed

MOST_COMBS = 10


@kernel
def _teeth(support: Support, loads: Loads, cut_sets: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Return the sets that are entered hardly more often than they must be, each with its r less its border."""
    size = len(support.visits)
    teeth = np.zeros((len(support.other) // 2 + len(cut_sets), size), np.bool_)
    credit, count = np.empty(len(teeth)), 0
    for node in range(loads.depots, size):
        for at in range(support.first[node], support.first[node + 1]):
            if support.other[at] > node and support.weight[at] > 0.15:
                teeth[count, node] = teeth[count, support.other[at]] = True
                count += 1
    for inside in cut_sets:
        larger = 2 * inside.sum() > size
        for node in range(size):
            teeth[count, node] = inside[node] != larger
        count += 1
    for tooth in range(count):
        credit[tooth] = entries_needed(loads, teeth[tooth]) - 2 * entered(support, teeth[tooth])
    return teeth[:count], credit[:count]


@kernel
def _best_teeth(
    support: Support, loads: Loads, handle: np.ndarray, teeth: np.ndarray, credit: np.ndarray
) -> tuple[np.ndarray, int, float]:
    """Choose disjoint teeth greedily. Return them, the right-hand side and the violation."""
    size = len(handle)
    gain, needs = np.full(len(teeth), -np.inf), np.zeros(len(teeth), np.int64)
    within, beyond = np.empty(size, np.bool_), np.empty(size, np.bool_)
    for tooth in range(len(teeth)):
        shared = apart = 0
        for node in range(size):
            within[node], beyond[node] = teeth[tooth, node] & handle[node], teeth[tooth, node] & ~handle[node]
            shared, apart = shared + within[node], apart + beyond[node]
        if shared and apart:
            parts = entries_needed(loads, within) + entries_needed(loads, beyond)
            needs[tooth] = parts + entries_needed(loads, teeth[tooth])
            gain[tooth] = parts + credit[tooth] - 1e-6 * (shared + apart)
    taken, chosen, count = np.zeros(size, np.bool_), np.empty(len(teeth), np.int64), 0
    total, violation, best = 0, 1 - 2 * entered(support, handle), (0, 0, 0.0)
    for tooth in np.argsort(-gain):
        if gain[tooth] < -0.5:
            break
        if not (taken & teeth[tooth]).any():
            taken |= teeth[tooth]
            chosen[count] = tooth
            count, total, violation = count + 1, total + needs[tooth], violation + gain[tooth]
            if total % 2 == 1 and violation > best[2]:
                best = (count, total + 1, violation)
    return chosen[: best[0]], best[1], best[2]


def _handles(network: Network, support: Support) -> list[np.ndarray]:
    """The parts of the graph of fractional links, at several readings of fractional, with and without depots."""
    handles = {}
    for among in (network.calls > 0, network.calls >= 0):
        for margin in (ZERO, 0.06, 0.13, 0.2):
            label = components(support, among, margin, 0.5 - margin)
            for part in np.flatnonzero(np.bincount(label + 1)[1:] >= 3):
                handle = label == part
                handles[handle.tobytes()] = handle
    return list(handles.values())


def comb_rows(network: Network, support: Support, relaxation: Relaxation) -> list[Row]:
    """Return violated combs whose teeth are pairs of stops or the sets of earlier cuts."""
    block = relaxation.block
    teeth, credit = _teeth(support, network.loads, block.sets[block.first_set[relaxation.kept] :])
    found = []
    for handle in _handles(network, support):
        chosen, least, violation = _best_teeth(support, network.loads, handle, teeth, credit)
        if violation > 0.05:
            found.append((violation, Row("comb", np.vstack([handle, teeth[chosen]]), float(least))))
    return [row for _, row in sorted(found, key=lambda pair: -pair[0])[:MOST_COMBS]]
