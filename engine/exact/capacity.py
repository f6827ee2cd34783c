"""Find sets that a fractional round enters too seldom for the copies that they lack."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..compiled import kernel, kernel_step, random_below, random_unit
from .network import Loads
from .support import VIOLATED, ZERO, Support, entered, entries_needed, source_side

TABU_MOVES = 16
PROMISING = 0.6


class Region(NamedTuple):
    """A set of nodes that changes one node at a time."""

    inside: np.ndarray
    joined: np.ndarray  # the weight from each node into the set
    border: np.ndarray  # float[1]
    net: np.ndarray  # int[1]


class Finds(NamedTuple):
    """Distinct sets, each with a score."""

    sets: np.ndarray
    score: np.ndarray
    mark: np.ndarray  # a hash of each set
    used: np.ndarray  # int[1]


@kernel
def new_region(size: int) -> Region:
    """Return the empty set."""
    return Region(np.zeros(size, np.bool_), np.zeros(size), np.zeros(1), np.zeros(1, np.int64))


@kernel
def new_finds(room: int, size: int) -> Finds:
    """Return an empty list of sets."""
    return Finds(np.empty((room, size), np.bool_), np.empty(room), np.empty(room, np.int64), np.zeros(1, np.int64))


@kernel_step
def note(finds: Finds, inside: np.ndarray, score: float) -> None:
    """Keep a set unless it, or its complement, is kept already."""
    mark, count = 0, finds.used[0]
    for node in range(len(inside)):
        mark = (mark * 1_000_003 + (inside[node] != inside[0])) & 0xFFFFFFFFFF
    for kept in range(count):
        if finds.mark[kept] == mark:
            return
    if count < len(finds.score):
        for node in range(len(inside)):
            finds.sets[count, node] = inside[node]
        finds.score[count], finds.mark[count] = score, mark
        finds.used[0] += 1


@kernel_step
def flip(region: Region, support: Support, loads: Loads, node: int) -> None:
    """Move a node into or out of the set."""
    sign = -1 if region.inside[node] else 1
    region.inside[node] = sign > 0
    region.border[0] += sign * (support.visits[node] - 2 * region.joined[node])
    region.net[0] += sign * loads.net[node]
    for at in range(support.first[node], support.first[node + 1]):
        region.joined[support.other[at]] += sign * support.weight[at]


@kernel_step
def become(region: Region, support: Support, loads: Loads, inside: np.ndarray) -> None:
    """Make the set equal to another."""
    for node in range(len(inside)):
        if region.inside[node] != inside[node]:
            flip(region, support, loads, node)


@kernel_step
def best_neighbour(region: Region, support: Support, loads: Loads, greed: float) -> int:
    """Return the node that adds least border, less `greed` for each bag that it wants; -1 if none is joined."""
    best, least, rate = -1, np.inf, greed / loads.bag
    for node in range(len(region.inside)):
        if region.joined[node] > ZERO and not region.inside[node]:
            change = support.visits[node] - 2 * region.joined[node] - rate * loads.net[node]
            if change < least:
                best, least = node, change
    return best


@kernel
def _polish(region: Region, support: Support, loads: Loads, bags: int, finds: Finds, state: np.ndarray) -> None:
    """Tabu search for the shortest border around a set that lacks more than `bags` - 1 bags."""
    size = len(region.inside)
    free_from, best = np.zeros(size, np.int64), region.inside.copy()
    target, rate = (bags - 1) * loads.bag + 1, (0.7 + 2 * random_unit(state)) / loads.bag
    most = -(-region.net[0] // loads.bag) - region.border[0]
    for move in range(TABU_MOVES):
        chosen, least = -1, np.inf
        for node in range(size):
            sign = -1 if region.inside[node] else 1
            across = support.visits[node] - region.joined[node] if sign < 0 else region.joined[node]
            if free_from[node] <= move and (across > ZERO or support.visits[node] < ZERO < -sign):
                short = target - region.net[0] - sign * loads.net[node]
                value = support.visits[node] - 2 * across + rate * max(short, 0.1 * short)
                if value < least:
                    chosen, least = node, value
        if chosen < 0:
            break
        flip(region, support, loads, chosen)
        free_from[chosen] = move + 3 + random_below(state, 5)
        violation = -(-region.net[0] // loads.bag) - region.border[0]
        if violation > most + ZERO:
            most = violation
            for node in range(size):
                best[node] = region.inside[node]
    if most > VIOLATED:
        note(finds, best, most)


@kernel
def _grow(support: Support, loads: Loads, seed: int, finds: Finds, state: np.ndarray) -> None:
    """Grow a set from one node, and polish it each time that it lacks another bag."""
    size = len(support.visits)
    region, copy, greed, node = new_region(size), new_region(size), random_unit(state), seed
    while node >= 0:
        before = -(-region.net[0] // loads.bag)
        flip(region, support, loads, node)
        bags = -(-region.net[0] // loads.bag)
        if bags > max(before, 1 if node == seed else 0) and region.border[0] < bags + PROMISING:
            become(copy, support, loads, region.inside)
            _polish(copy, support, loads, bags, finds, state)
        node = best_neighbour(region, support, loads, greed)


@kernel
def short_sets(support: Support, loads: Loads, starts: np.ndarray, seeds: int, state: np.ndarray) -> Finds:
    """Search from a minimum cut, from each of `starts` and from `seeds` nodes. The score is the violation.

    The minimum cut finds a set whenever no flow of copies fits the point, so it is exact for whole points.
    """
    size = len(support.visits)
    finds, region = new_finds(8 * size, size), new_region(size)
    starved = source_side(support, loads.net / loads.bag)
    violation = entries_needed(loads, starved) - entered(support, starved)
    if violation > VIOLATED:
        note(finds, starved, violation)
    for start in range(len(starts) + 1):
        become(region, support, loads, starts[start] if start < len(starts) else starved)
        bags = -(-region.net[0] // loads.bag)
        _polish(region, support, loads, max(1, bags + (random_unit(state) < 0.3)), finds, state)
    offset = random_below(state, size)
    for step in range(seeds):
        _grow(support, loads, (offset + step * size // seeds) % size, finds, state)
    return finds


@kernel
def pool_violations(support: Support, members: np.ndarray, needed: np.ndarray) -> np.ndarray:
    """Return by how much each remembered set is entered too seldom. `members` has one line for each node."""
    violation = needed.copy()
    for node in range(len(support.visits)):
        for at in range(support.first[node], support.first[node + 1]):
            if support.other[at] > node:
                here, there, weight = members[node], members[support.other[at]], np.float32(support.weight[at])
                for kept in range(len(violation)):
                    violation[kept] -= weight * np.float32(here[kept] ^ there[kept])
    return violation


@kernel
def undecided_sets(support: Support, loads: Loads, state: np.ndarray) -> Finds:
    """Return sets that are entered about a whole number of times and a half. The score is that number."""
    size = len(support.visits)
    finds = new_finds(4 * size, size)
    for seed in range(size):
        region, node, greed, noted = new_region(size), seed, 0.3 * random_unit(state), 0
        pending, border = region.inside.copy(), 0.0
        for _ in range(min(size // 2, 40)):
            flip(region, support, loads, node)
            if border > 0 and region.border[0] > border + ZERO:
                note(finds, pending, border)
                border, noted = 0.0, noted + 1
            if 0.25 < region.border[0] % 1 < 0.75:
                pending, border = region.inside.copy(), region.border[0]
            node = best_neighbour(region, support, loads, greed)
            if node < 0 or noted == 3:
                break
    return finds


@kernel
def varied(sets: np.ndarray, score: np.ndarray, most: int) -> np.ndarray:
    """Choose up to `most` sets, highest score first, passing over those much like one that is chosen."""
    chosen, count, size = np.empty(most, np.int64), 0, sets.shape[1]
    for candidate in np.argsort(-score):
        members = sets[candidate].sum()
        alike = 0.15 * min(members, size - members)
        for kept in chosen[:count]:
            differing = 0
            for node in range(size):
                differing += sets[candidate, node] != sets[kept, node]
            if min(differing, size - differing) <= alike:
                break
        else:
            chosen[count] = candidate
            count += 1
            if count == most:
                break
    return chosen[:count]
