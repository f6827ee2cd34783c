"""Choose a district's depots by the round that they give.

The order of the stops is held fixed. A set of depots is then worth its cheapest choice of reloads along that order,
which dynamic programming finds exactly. Depots are added, dropped and swapped while that pays.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..compiled import kernel

FAR = 1e15


class Reloads(NamedTuple):
    """What each site offers along a fixed order of n stops."""

    detour: np.ndarray  # [sites, n]: the extra metres of a reload just before each stop
    return_trips: np.ndarray  # [sites, n]: the metres of a stop's further calls, when it wants more than a bag
    load: np.ndarray  # [n]: copies, at most a bag
    capacity: int
    opening: np.ndarray  # [sites]: the metres that a site must save
    stock: np.ndarray  # [sites]
    demand: int


@kernel
def reload_metres(detour: np.ndarray, load: np.ndarray, capacity: int) -> float:
    """Return the least sum of detours such that no run between reloads wants more than a bag.

    The round starts where a reload is cheapest. The queue holds, by rising cost, the reloads still within reach.
    """
    size, origin = len(load), np.argmin(detour)
    cost, before, queue = np.empty(size), np.zeros(size + 1, np.int64), np.zeros(size, np.int64)
    cost[0] = detour[origin]
    front, back = 0, 1
    for k in range(1, size + 1):
        before[k] = before[k - 1] + load[(origin + k - 1) % size]
        while before[k] - before[queue[front]] > capacity:
            front += 1
        if k < size:
            cost[k] = cost[queue[front]] + detour[(origin + k) % size]
            while back > front and cost[queue[back - 1]] >= cost[k]:
                back -= 1
            queue[back] = k
            back += 1
    return cost[queue[front]]


@kernel
def _values(offer: Reloads, chosen: np.ndarray) -> np.ndarray:
    """Return the cost of the chosen sites together with each site in turn. Short stock costs more than any walk."""
    sites, size = offer.detour.shape
    detour, trips, trial = np.full(size, FAR), np.full(size, FAR), np.empty(size)
    opening, stock = 0.0, 0
    for site in range(sites):
        if chosen[site]:
            opening, stock = opening + offer.opening[site], stock + offer.stock[site]
            for k in range(size):
                detour[k], trips[k] = min(detour[k], offer.detour[site, k]), min(trips[k], offer.return_trips[site, k])
    values = np.empty(sites)
    for site in range(sites):
        new = not chosen[site]
        values[site] = (
            opening + new * offer.opening[site] + 1e7 * max(0, offer.demand - stock - new * offer.stock[site])
        )
        for k in range(size):
            trial[k] = min(detour[k], offer.detour[site, k])
            values[site] += min(trips[k], offer.return_trips[site, k])
        values[site] += reload_metres(trial, offer.load, offer.capacity)
    return values


def choose_sites(offer: Reloads, start: np.ndarray, most: int) -> np.ndarray:
    """Return the indexes of at most `most` sites, improving on those in `start`."""
    chosen = np.zeros(len(offer.opening), bool)
    chosen[start[:most]] = True
    value = _values(offer, chosen)[start[0]] if len(start) else np.inf
    improved = True
    while improved:
        improved = False
        for dropped in [None, *np.flatnonzero(chosen)]:
            trial = chosen.copy()
            if dropped is not None:
                trial[dropped] = False
            while trial.sum() < most:
                values = _values(offer, trial)
                best = int(values.argmin())
                if values[best] >= value - 1e-3:
                    break
                trial[best] = True
                chosen, value, improved = trial.copy(), values[best], True
    return np.flatnonzero(chosen)
