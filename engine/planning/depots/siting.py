"""Choose a district's depots by the round that they give.

The order of the stops is held fixed. A set of depots is then worth its cheapest choice of reloads along that order,
which dynamic programming finds exactly. Depots are added, dropped and swapped while that pays.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...compiled import kernel

FAR = 1e15
LEAST_GAIN = 1e-5
MISSING_COPY = 1e5  # short stock costs more than any walk


class Sites(NamedTuple):
    """What each site offers along a fixed order of n stops. Costs are in minutes."""

    detour: np.ndarray  # [sites, n]: the extra cost of a reload just before each stop
    return_trips: np.ndarray  # [sites, n]: the cost of a stop's further visits, when it wants more than a bag
    load: np.ndarray  # [n]: copies, at most a bag
    capacity: int
    opening: np.ndarray  # [sites]: what a site must save
    stock: np.ndarray  # [sites]
    demand: int

    def of(self, some: np.ndarray) -> Sites:
        """Return only the sites of these indexes."""
        return Sites(
            self.detour[some],
            self.return_trips[some],
            self.load,
            self.capacity,
            self.opening[some],
            self.stock[some],
            self.demand,
        )


@kernel
def cheapest_reloads(detour: np.ndarray, load: np.ndarray, capacity: int) -> float:
    """Return the least sum of detours such that no run between reloads wants more than a bag.

    The round starts where a reload is cheapest. The queue holds, by rising cost, the reloads still within reach.
    """
    size = len(load)
    origin = np.argmin(detour)
    cost = np.empty(size)  # of the cheapest reloads up to and including one before each stop
    delivered = np.zeros(size + 1, np.int64)
    queue = np.zeros(size, np.int64)
    cost[0] = detour[origin]
    front = 0
    back = 1
    for k in range(1, size + 1):
        delivered[k] = delivered[k - 1] + load[(origin + k - 1) % size]
        while delivered[k] - delivered[queue[front]] > capacity:
            front += 1
        if k < size:
            cost[k] = cost[queue[front]] + detour[(origin + k) % size]
            while back > front and cost[queue[back - 1]] >= cost[k]:
                back -= 1
            queue[back] = k
            back += 1
    return cost[queue[front]]


@kernel
def costs_with_each(sites: Sites, chosen: np.ndarray) -> np.ndarray:
    """Return the cost of the chosen sites together with each site in turn."""
    count, size = sites.detour.shape
    detour = np.full(size, FAR)
    trips = np.full(size, FAR)
    opening = 0.0
    stock = 0
    for site in range(count):
        if chosen[site]:
            opening += sites.opening[site]
            stock += sites.stock[site]
            for k in range(size):
                detour[k] = min(detour[k], sites.detour[site, k])
                trips[k] = min(trips[k], sites.return_trips[site, k])
    costs = np.empty(count)
    trial = np.empty(size)
    for site in range(count):
        is_new = not chosen[site]
        missing = max(0, sites.demand - stock - is_new * sites.stock[site])
        costs[site] = opening + is_new * sites.opening[site] + MISSING_COPY * missing
        for k in range(size):
            trial[k] = min(detour[k], sites.detour[site, k])
            costs[site] += min(trips[k], sites.return_trips[site, k])
        costs[site] += cheapest_reloads(trial, sites.load, sites.capacity)
    return costs


def cost_of(sites: Sites, indexes: np.ndarray) -> float:
    """Return the cost of the sites of these indexes, of which there is at least one."""
    chosen = np.zeros(len(sites.opening), bool)
    chosen[indexes] = True
    return float(costs_with_each(sites, chosen)[indexes[0]])


def choose_sites(sites: Sites, start: np.ndarray, most: int) -> np.ndarray:
    """Return the indexes of at most `most` sites, improving on those in `start`."""
    chosen = np.zeros(len(sites.opening), bool)
    chosen[start[:most]] = True
    cost = cost_of(sites, start[:most]) if len(start) else np.inf
    improved = True
    while improved:
        improved = False
        for dropped in [None, *np.flatnonzero(chosen)]:
            trial = chosen.copy()
            if dropped is not None:
                trial[dropped] = False
            while trial.sum() < most:
                costs = costs_with_each(sites, trial)
                best = int(costs.argmin())
                if costs[best] >= cost - LEAST_GAIN:
                    break
                trial[best] = True
                chosen = trial.copy()
                cost = costs[best]
                improved = True
    return np.flatnonzero(chosen)
