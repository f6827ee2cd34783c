"""The cheapest trips from a depot to a depot, by dynamic programming over the load.

A trip may come back to a stop, but only after passing one that does not count it among its neighbours (the ng-route
relaxation). Every real trip is therefore among those searched.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..compiled import kernel, kernel_step

NEIGHBOURS = 7
MEMORIES = 1 << NEIGHBOURS


class Stops(NamedTuple):
    """The stops, numbered from 0, with weights of 1 or more that no real trip adds up to more than `bag`."""

    bag: int
    weight: np.ndarray
    neighbours: np.ndarray  # int[stops, up to NEIGHBOURS]
    bit: np.ndarray  # bit[a, b] stands for b in the memory of a, and is 0 unless b is a neighbour of a


class Labels(NamedTuple):
    """Unfinished trips. Those with one load and last stop are together, from `begin` to the next `begin`."""

    cost: np.ndarray
    stop: np.ndarray
    memory: np.ndarray
    parent: np.ndarray
    begin: np.ndarray  # int[load * stops + stop]
    cheapest: np.ndarray  # float[load, stop]
    to_beat: np.ndarray  # float[stop, memory]: the least cost so far with no more load and no more in memory


@kernel
def new_labels(stops: Stops, room: int) -> Labels:
    """Return the space for a search."""
    count, loads = len(stops.weight), stops.bag + 1
    return Labels(
        np.empty(room),
        np.empty(room, np.int64),
        np.empty(room, np.int64),
        np.empty(room, np.int64),
        np.empty(loads * count + 1, np.int64),
        np.empty((loads, count)),
        np.empty((count, MEMORIES)),
    )


@kernel_step
def _arrive(stops: Stops, into: np.ndarray, labels: Labels, stop: int, load: int, best: tuple) -> None:
    """Note, for each memory, the cheapest way to extend a trip of this load to the stop."""
    cost, parent = best
    cheapest, ceiling, bits = labels.cheapest[load], labels.to_beat[stop, 0], stops.bit[stop]
    for before in range(len(into)):
        if cheapest[before] + into[before] >= ceiling:
            continue
        bucket = load * len(into) + before
        for label in range(labels.begin[bucket], labels.begin[bucket + 1]):
            total = labels.cost[label] + into[before]
            if total >= ceiling or labels.memory[label] & stops.bit[before, stop]:
                continue
            memory = bits[before]
            for place in range(stops.neighbours.shape[1]):
                memory |= bits[stops.neighbours[before, place]] * (labels.memory[label] >> place & 1)
            if total < cost[memory]:
                cost[memory], parent[memory] = total, label


@kernel_step
def _keep(labels: Labels, stop: int, load: int, best: tuple, count: int) -> int:
    """Store the arrivals that no earlier label beats, and return the new count of labels."""
    cost, parent = best
    for memory in range(MEMORIES):
        if cost[memory] < labels.to_beat[stop, memory]:
            labels.cost[count], labels.parent[count] = cost[memory], parent[memory]
            labels.stop[count], labels.memory[count] = stop, memory
            labels.cheapest[load, stop] = min(labels.cheapest[load, stop], cost[memory])
            count += 1
            more = memory
            while more < MEMORIES:
                labels.to_beat[stop, more] = min(labels.to_beat[stop, more], cost[memory])
                more = (more + 1) | memory
        cost[memory] = np.inf
    return count


@kernel
def spread(stops: Stops, first: np.ndarray, into: np.ndarray, labels: Labels) -> bool:
    """Label every way from a depot to a stop, and return whether the labels had room.

    `first[a]` is the cost of the leg from a depot to a, and `into[a, b]` that from b to a, or infinity.
    """
    size, count = len(stops.weight), 0
    best = np.full(MEMORIES, np.inf), np.empty(MEMORIES, np.int64)
    labels.cheapest.fill(np.inf)
    labels.to_beat.fill(np.inf)
    labels.begin[0] = 0
    for load in range(stops.bag + 1):
        for stop in range(size):
            if count + MEMORIES > len(labels.cost):
                return False
            if load == stops.weight[stop]:
                best[0][0], best[1][0] = first[stop], -1
            elif load > stops.weight[stop]:
                _arrive(stops, into[stop], labels, stop, load - stops.weight[stop], best)
            count = _keep(labels, stop, load, best, count)
            labels.begin[load * size + stop + 1] = count
    return True


@kernel_step
def _best_through(stops: Stops, out: Labels, back: Labels, stop: int) -> tuple[float, int, int]:
    """Join a way to the stop and a way back from it, for the least cost per unit of weight."""
    size, weight = len(stops.weight), stops.weight[stop]
    rate, best_out, best_back = np.inf, -1, -1
    for load_out in range(weight, stops.bag + 1):
        for load_back in range(weight, stops.bag + weight - load_out + 1):
            load = load_out + load_back - weight
            if out.cheapest[load_out, stop] + back.cheapest[load_back, stop] >= rate * load:
                continue
            here, there = load_out * size + stop, load_back * size + stop
            for one in range(out.begin[here], out.begin[here + 1]):
                for other in range(back.begin[there], back.begin[there + 1]):
                    cost = out.cost[one] + back.cost[other]
                    if cost < rate * load and not out.memory[one] & back.memory[other]:
                        rate, best_out, best_back = cost / load, one, other
    return rate, best_out, best_back


@kernel
def best_trips(stops: Stops, out: Labels, back: Labels) -> tuple[np.ndarray, np.ndarray]:
    """Return the best trip through each stop, filled up with -1, and its cost per unit of weight.

    Where that rate is below 0 no trip through the stop has a lower one, and elsewhere none has a rate below 0.
    """
    size = len(stops.weight)
    rates, trips = np.empty(size), np.full((size, stops.bag + 1), -1, np.int64)
    for stop in range(size):
        rates[stop], one, other = _best_through(stops, out, back, stop)
        label, length = one, 0
        while label >= 0:
            label, length = out.parent[label], length + 1
        for place in range(length - 1, -1, -1):
            trips[stop, place], one = out.stop[one], out.parent[one]
        while other >= 0 and back.parent[other] >= 0:
            other = back.parent[other]
            trips[stop, length] = back.stop[other]
            length += 1
    return trips, rates
