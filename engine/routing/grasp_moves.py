"""The thesis's local search: 2-opt, Or-opt and variable-depth moves that keep a round's depot visits.

A move that shortens the round is built in `trial`, and replaces `rows` only if it passes the thesis's test.
"""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from ..compiled import kernel_step, record, wide

DEEPEST = 50  # exchanges in one variable-depth move
PROGRESS = record(
    visits=np.int64,
    capacity=np.int64,
    loaded=np.bool_,  # false while the first tour is made, which has no depots and no test
    stage=np.int64,
    improved=np.bool_,
    iterations=np.int64,
    best_size=np.int64,
    best_length=np.int64,
)


class Cycle(NamedTuple):
    """`rows` and `trial` hold a row of nodes and one of their copies. `sums` has the rows named below."""

    rows: np.ndarray
    trial: np.ndarray
    sums: np.ndarray
    distance: np.ndarray
    stock: np.ndarray
    left: np.ndarray
    progress: Any


SINCE = 0  # the copies delivered since the last depot, up to and with this position
UNTIL = 1  # those still to deliver before the next depot, from and with this position
DEPOTS = 2  # the depot visits up to and with this position
BACKWARDS = 3  # how much longer the way to this position is when walked the other way


@kernel_step
def survey(cycle: Cycle) -> None:
    """Bring `sums` up to date. They reject most moves that overfill the bag before the full test is needed."""
    nodes, copies, sums, size = cycle.rows[0], cycle.rows[1], cycle.sums, cycle.progress.visits
    since, until = 0, 0
    for _ in range(2):
        for at in range(size):
            back = size - 1 - at
            since = since + copies[at] if nodes[at] >= len(cycle.stock) else 0
            until = until + copies[back] if nodes[back] >= len(cycle.stock) else 0
            sums[SINCE, at], sums[UNTIL, back] = since, until
    visits, extra = 0, 0
    for at in range(size):
        visits += nodes[at] < len(cycle.stock)
        if at:
            extra += cycle.distance[nodes[at], nodes[at - 1]] - cycle.distance[nodes[at - 1], nodes[at]]
        sums[DEPOTS, at], sums[BACKWARDS, at] = visits, extra


@kernel_step
def _visits_served(cycle: Cycle, first: int) -> int:
    """Count the trial's visits that a bag lasts for, if it starts empty at `first` and is filled at every depot."""
    nodes, left, size = cycle.trial[0], cycle.left, cycle.progress.visits
    for depot in range(len(left)):
        left[depot] = cycle.stock[depot]
    bag, at = 0, first
    for served in range(size):
        if nodes[at] < len(left):
            taken = min(cycle.progress.capacity - bag, left[nodes[at]])
            left[nodes[at]] -= taken
            bag += taken
        else:
            bag -= cycle.trial[1, at]
            if bag < 0:
                return served
        at = at + 1 if at + 1 < size else 0
    return size


@kernel_step
def _passes(cycle: Cycle) -> bool:
    """The thesis's test: start at a depot, and again at the next one after each failure. It rejects some rounds."""
    first = wide(0)
    while first < cycle.progress.visits:
        if cycle.trial[0, first] < len(cycle.stock):
            served = _visits_served(cycle, first)
            if served == cycle.progress.visits:
                return True
            first += served
        first += 1
    return False


@kernel_step
def _adopt(cycle: Cycle) -> bool:
    """Make the trial the round if it passes the test."""
    passes, size = not cycle.progress.loaded or _passes(cycle), cycle.progress.visits
    if passes:
        for at in range(size):
            cycle.rows[0, at], cycle.rows[1, at] = cycle.trial[0, at], cycle.trial[1, at]
        survey(cycle)
    return passes


@kernel_step
def _begin_trial(cycle: Cycle, first: int) -> None:
    """Copy the round into the trial, from position `first` on."""
    size = cycle.progress.visits
    for at in range(size):
        source = first + at if first + at < size else first + at - size
        cycle.trial[0, at], cycle.trial[1, at] = cycle.rows[0, source], cycle.rows[1, source]


@kernel_step
def _reverse(rows: np.ndarray, first: int, last: int) -> None:
    while first < last:
        rows[0, first], rows[0, last] = rows[0, last], rows[0, first]
        rows[1, first], rows[1, last] = rows[1, last], rows[1, first]
        first, last = first + 1, last - 1


@kernel_step
def two_opt(cycle: Cycle) -> bool:
    """Reverse each part of the round in turn where that shortens it. Tell whether any did."""
    nodes, sums, distance, size = cycle.rows[0], cycle.sums, cycle.distance, cycle.progress.visits
    improved = False
    for i in range(size - 2):
        for j in range(i + 2, size):
            k = j + 1 if j + 1 < size else 0
            change = distance[nodes[i], nodes[j]] + distance[nodes[i + 1], nodes[k]]
            change -= distance[nodes[i], nodes[i + 1]] + distance[nodes[j], nodes[k]]
            if change + sums[BACKWARDS, j] - sums[BACKWARDS, i + 1] >= 0:
                continue
            fullest = max(sums[SINCE, i] + sums[SINCE, j], sums[UNTIL, i + 1] + sums[UNTIL, k])
            if 0 < sums[DEPOTS, j] - sums[DEPOTS, i] < sums[DEPOTS, size - 1] and fullest > cycle.progress.capacity:
                continue
            _begin_trial(cycle, wide(0))
            _reverse(cycle.trial, i + 1, j)
            improved |= _adopt(cycle)
    return improved


@kernel_step
def _overfills(cycle: Cycle, first: int, last: int, after: int) -> bool:
    """Tell whether moving a chain plainly overfills the trip that it leaves or the one that it joins."""
    sums, size, capacity = cycle.sums, cycle.progress.visits, cycle.progress.capacity
    passed = sums[DEPOTS, after] - sums[DEPOTS, last] if after > last else sums[DEPOTS, first - 1] - sums[DEPOTS, after]
    own = sums[DEPOTS, last] - (sums[DEPOTS, first - 1] if first else 0)
    if passed == 0 or passed + own == sums[DEPOTS, size - 1]:
        return False
    if own:
        return sums[SINCE, (first - 1) % size] + sums[UNTIL, (last + 1) % size] > capacity
    chain = sums[SINCE, last] - sums[SINCE, (first - 1) % size]
    return sums[SINCE, after] + chain + sums[UNTIL, (after + 1) % size] > capacity


@kernel_step
def or_opt(cycle: Cycle, length: int, forward: bool) -> bool:
    """Move each chain of `length` visits to the first later, or earlier, place that shortens the round."""
    nodes, distance, size = cycle.rows[0], cycle.distance, cycle.progress.visits
    improved = False
    for first in range(size - length + 1 if size > length + 1 else 0):
        last = first + length - 1
        before, head, tail, beyond = nodes[(first - 1) % size], nodes[first], nodes[last], nodes[(last + 1) % size]
        saving = distance[before, head] + distance[tail, beyond] - distance[before, beyond]
        for after in range(last + 1, size - (first == 0)) if forward else range(first - 2, -1, -1):
            a, b = nodes[after], nodes[after + 1 if after + 1 < size else 0]
            if distance[a, head] + distance[tail, b] - distance[a, b] >= saving or _overfills(
                cycle, first, last, after
            ):
                continue
            low, middle, high = (first, last, after) if forward else (after + 1, first - 1, last)
            _begin_trial(cycle, wide(0))
            _reverse(cycle.trial, low, middle)
            _reverse(cycle.trial, middle + 1, high)
            _reverse(cycle.trial, low, high)
            if _adopt(cycle):
                improved = True
                break
    return improved


@kernel_step
def _was_added(added: np.ndarray, depth: int, a: int, b: int) -> bool:
    for step in range(depth):
        if (added[0, step] == a and added[1, step] == b) or (added[0, step] == b and added[1, step] == a):
            return True
    return False


@kernel_step
def _nearest_link(cycle: Cycle, added: np.ndarray, depth: int) -> int:
    """Return the position of the trial's visit that is nearest to its loose end and may be joined to it, or -1."""
    if cycle.progress.visits <= 3:  # the loose end has only its neighbours, or does not exist
        return -1
    nodes, chosen = cycle.trial[0], -1
    ways = cycle.distance[nodes[1]]
    for at in range(3, cycle.progress.visits):
        if chosen < 0 or ways[nodes[at]] < ways[nodes[chosen]]:
            undoes = depth > 0 and at == added[2, depth - 1]
            if not undoes and not _was_added(added, depth, nodes[at - 1], nodes[at]):
                chosen = at
    return chosen


@kernel_step
def _deepen(cycle: Cycle, first: int, added: np.ndarray) -> int:
    """Chain 2-opt moves from the leg that leaves `first` while they promise a gain. Return the best depth.

    `added` gets the two nodes of each new leg, and the position up to which that move reversed the trial.
    """
    nodes, distance = cycle.trial[0], cycle.distance
    _begin_trial(cycle, first)
    gain, best_gain, best_depth = 0, 0, 0
    for depth in range(DEEPEST):
        at = _nearest_link(cycle, added, depth)
        if at < 0:
            break
        gain += distance[nodes[0], nodes[1]] - distance[nodes[1], nodes[at]]
        if gain <= best_gain:
            break
        gain += distance[nodes[at - 1], nodes[at]] - distance[nodes[0], nodes[at - 1]]
        for step in range(1, at - 1):
            gain += distance[nodes[step], nodes[step + 1]] - distance[nodes[step + 1], nodes[step]]
        added[0, depth], added[1, depth], added[2, depth] = nodes[1], nodes[at], at
        _reverse(cycle.trial, wide(1), at - 1)
        if gain > best_gain:
            best_gain, best_depth = gain, depth + 1
    return best_depth


@kernel_step
def variable_depth(cycle: Cycle, added: np.ndarray) -> bool:
    """From each visit, make the best of a chain of exchanges, as Lin and Kernighan do. Tell whether any helped."""
    improved = False
    for first in range(cycle.progress.visits):
        depth = _deepen(cycle, first, added)
        if depth:
            _begin_trial(cycle, first)
            for step in range(depth):
                _reverse(cycle.trial, wide(1), added[2, step] - 1)
            improved |= _adopt(cycle)
    return improved
