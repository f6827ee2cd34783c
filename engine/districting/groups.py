"""Share the districts among small connected groups, which can be improved at the same time."""

from __future__ import annotations

import numpy as np

from ..compiled import kernel, random_unit
from .graph import Graph, members_of, stable_order


def draw_groups(
    graph: Graph, label: np.ndarray, seeds: np.ndarray, sizes: np.ndarray, random: np.ndarray
) -> list[np.ndarray]:
    """Return the stretches of each group of two districts or more, largest first.

    Each of `seeds` that is still free takes neighbours up to its size, drawn by the length of their border.
    """
    tails, heads = np.repeat(label, np.diff(graph.first)), label[graph.near]
    crossing = np.flatnonzero(tails != heads)
    crossing = crossing[stable_order(tails[crossing])]
    first = np.searchsorted(tails[crossing], np.arange(label.max() + 2)).astype(np.int64)
    group = _gather(first, heads[crossing], seeds.astype(np.int64), sizes.astype(np.int64), random)
    districts = np.bincount(group)
    found = [own for number, own in enumerate(members_of(group[label])) if number and districts[number] > 1]
    return sorted(found, key=len, reverse=True)


@kernel
def _gather(
    first: np.ndarray, near: np.ndarray, seeds: np.ndarray, sizes: np.ndarray, random: np.ndarray
) -> np.ndarray:
    """Return each district's group, from 1, or 0 for none."""
    group, taken = np.zeros(len(first) - 1, np.int64), np.zeros(len(first) - 1, np.int64)
    number = 0
    for index, seed in enumerate(seeds):
        if group[seed]:
            continue
        number += 1
        group[seed], taken[0] = number, seed
        for size in range(1, sizes[index]):
            total, chosen = 0.0, -1
            for district in taken[:size]:
                for other in near[first[district] : first[district + 1]]:
                    if not group[other]:
                        total += 1.0
                        if random_unit(random) * total <= 1.0:
                            chosen = other
            if chosen < 0:
                break
            group[chosen], taken[size] = number, chosen
    return group
