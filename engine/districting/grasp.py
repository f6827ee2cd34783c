"""The thesis's GRASP (section 2.2): build districts one by one, then even them by single and double exchanges."""

from __future__ import annotations

import math
from concurrent.futures import ThreadPoolExecutor
from typing import NamedTuple

import numpy as np

from ..budget import Budget
from ..compiled import kernel_step, random_below, random_state
from .graph import SLACK, Graph, components
from .moves import touches

RCL = 30
ITERATIONS = 10_000
STRETCHES_PER_BATCH = 4_000  # iterations run in batches of about this much work
LEAST_GAIN = 1e-9


class Work(NamedTuple):
    """One iteration's districts, and scratch arrays. Each has an entry for every stretch, or possible district."""

    label: np.ndarray
    load: np.ndarray
    head: np.ndarray  # a district's stretches are a list: `head`, then `after`, until -1
    after: np.ndarray
    joint: np.ndarray  # 1 for an articulation point of its district, or its only stretch
    free: np.ndarray  # neighbours without a district
    pool: np.ndarray
    candidates: np.ndarray
    mark: np.ndarray
    tally: np.ndarray
    depth: np.ndarray
    low: np.ndarray
    arc: np.ndarray
    stack: np.ndarray
    spent: np.ndarray  # 1 for a district that has no exchange left to make


def grasp(
    graph: Graph, max_load: float, budget: Budget, seed: int, extra: int = 0, threads: int = 1, rcl: int = RCL
) -> list[np.ndarray]:
    """Return the most even districting of each count met, from the lowest to `extra` above it."""
    size = len(graph.minutes)
    if graph.minutes.sum() <= max_load and not extra:
        return [components(graph, np.zeros(size, np.int64))]
    clock, done = budget.start(ITERATIONS), 0
    batch = max(1, min(STRETCHES_PER_BATCH // size, 50))
    best: dict[int, tuple[float, np.ndarray]] = {}

    def run(first: int) -> list[tuple[int, float, np.ndarray]]:
        label, *others = np.zeros((len(Work._fields) - 1, size + 1), np.int64)
        work, found = Work(label[:size], np.zeros(size), *others), []
        random, most = random_state(seed, first), min(best, default=size) + extra
        for _ in range(max(1, min(batch, limit - first))):
            count = _construct(graph, work, max_load + SLACK, rcl, random)
            if count <= most:  # exchanges never lower the count, so no other districting can win
                squares = _local_search(graph, work, count, max_load + SLACK)
                found.append((count, squares, work.label.copy()))
        return found

    limit = 2**62 if clock.iterations is None else clock.iterations
    with ThreadPoolExecutor(max(threads, 1)) as pool:
        while not best or clock.spent(done) < 1:
            firsts = range(done, max(min(done + batch * max(threads, 1), limit), 1), batch)
            for found in list(pool.map(run, firsts) if threads > 1 else map(run, firsts)):
                for count, squares, label in found:
                    if squares < best.get(count, (math.inf,))[0]:
                        best[count] = squares, label
            done = firsts[-1] + batch
    return [best[count][1] for count in sorted(best) if count <= min(best) + extra]


@kernel_step
def _construct(graph: Graph, work: Work, max_load: float, rcl: int, random: np.ndarray) -> int:
    """Figure 2.6: fill one district at a time from a random root. Return how many there are."""
    size, count = len(work.label), 0
    for v in range(size):
        work.label[v], work.mark[v], work.pool[v] = -1, -1, v
        work.free[v] = graph.first[v + 1] - graph.first[v]
    for left in range(size, 0, -1):
        index = random_below(random, left)
        v = work.pool[index]
        work.pool[index] = work.pool[left - 1]
        if work.label[v] < 0:
            _fill(graph, work, v, count, max_load, rcl, random)
            count += 1
    return count


@kernel_step
def _fill(graph: Graph, work: Work, v: int, district: int, max_load: float, rcl: int, random: np.ndarray) -> None:
    """Grow a district until no free neighbour fits."""
    work.load[district], work.head[district], waiting = 0.0, -1, 0
    while True:
        _add(graph, work, v, district)
        for arc in range(graph.first[v], graph.first[v + 1]):
            u = graph.near[arc]
            work.free[u] -= 1
            if work.label[u] < 0 and work.mark[u] != district:
                work.mark[u], work.candidates[waiting] = district, u
                waiting += 1
        fitting = 0
        for u in work.candidates[:waiting]:
            if work.label[u] < 0 and work.load[district] + graph.minutes[u] <= max_load:
                work.candidates[fitting] = u
                fitting += 1
        waiting = fitting
        if not waiting:
            return
        v = _pick(work, waiting, rcl, random)


@kernel_step
def _pick(work: Work, waiting: int, rcl: int, random: np.ndarray) -> int:
    """Draw one of the `rcl` candidates with the fewest free neighbours. Ties go to the earliest."""
    rank = random_below(random, min(rcl, waiting))
    candidates = work.candidates[:waiting]
    if waiting <= rcl:
        return candidates[rank]
    for u in candidates:
        work.tally[work.free[u]] += 1
    level = 0
    while rank >= work.tally[level]:
        rank -= work.tally[level]
        level += 1
    chosen = -1
    for u in candidates:
        work.tally[work.free[u]] = 0
        if work.free[u] == level:
            chosen = u if rank == 0 else chosen
            rank -= 1
    return chosen


@kernel_step
def _add(graph: Graph, work: Work, v: int, district: int) -> None:
    work.label[v], work.after[v], work.head[district] = district, work.head[district], v
    work.load[district] += graph.minutes[v]


@kernel_step
def _move(graph: Graph, work: Work, v: int, district: int) -> None:
    old = work.label[v]
    work.load[old] -= graph.minutes[v]
    u = work.head[old]
    if u == v:
        work.head[old] = work.after[v]
    else:
        while work.after[u] != v:
            u = work.after[u]
        work.after[u] = work.after[v]
    _add(graph, work, v, district)


@kernel_step
def _find_joints(graph: Graph, work: Work, district: int) -> None:
    """Mark a district's articulation points, by depth-first search."""
    root = v = work.head[district]
    while v >= 0:
        work.depth[v], work.joint[v], work.arc[v] = -1, 0, graph.first[v]
        v = work.after[v]
    work.stack[0], work.depth[root], work.low[root], top, children = root, 0, 0, 0, 0
    while top >= 0:
        v = work.stack[top]
        if work.arc[v] < graph.first[v + 1]:
            u = graph.near[work.arc[v]]
            work.arc[v] += 1
            if work.label[u] == district and work.depth[u] < 0:
                top += 1
                work.stack[top], work.depth[u], work.low[u] = u, top, top
            elif work.label[u] == district:
                work.low[v] = min(work.low[v], work.depth[u])
            continue
        top -= 1
        if top >= 0:
            parent = work.stack[top]
            work.low[parent] = min(work.low[parent], work.low[v])
            work.joint[parent] |= work.low[v] >= top
            children += top == 0
    work.joint[root] = children != 1


@kernel_step
def _changed(graph: Graph, work: Work, district: int) -> None:
    """Renew a district's articulation points, and give it and its neighbours a new chance to exchange."""
    _find_joints(graph, work, district)
    v = work.head[district]
    while v >= 0:
        for arc in range(graph.first[v], graph.first[v + 1]):
            work.spent[work.label[graph.near[arc]]] = 0
        v = work.after[v]


@kernel_step
def _single_exchange(graph: Graph, work: Work, district: int, max_load: float) -> bool:
    """Figure 2.10: give a district the adjacent stretch that lowers the deviation most."""
    best, chosen, v = LEAST_GAIN, -1, work.head[district]
    while v >= 0:
        for arc in range(graph.first[v], graph.first[v + 1]):
            u = graph.near[arc]
            gain = graph.minutes[u] * (work.load[work.label[u]] - work.load[district] - graph.minutes[u])
            if gain > best and not work.joint[u] and work.load[district] + graph.minutes[u] <= max_load:
                best, chosen = gain, u
        v = work.after[v]
    if chosen >= 0:
        other = work.label[chosen]
        _move(graph, work, chosen, district)
        _changed(graph, work, district)
        _changed(graph, work, other)
    return chosen >= 0


@kernel_step
def _stays_joined(graph: Graph, work: Work, v: int, leaving: int) -> bool:
    """Say whether v touches the district of `leaving` elsewhere than at `leaving`."""
    district = work.label[leaving]
    work.label[leaving] = -1
    joined = touches(graph, work.label, v, district)
    work.label[leaving] = district
    return joined


@kernel_step
def _double_exchange(graph: Graph, work: Work, district: int) -> bool:
    """Figure 2.11: make the swap with a neighbouring district that lowers the deviation most.

    A gain leaves both loads between the old two, so neither can pass the workday.
    """
    offered, v = 0, work.head[district]
    while v >= 0:
        for arc in range(graph.first[v], graph.first[v + 1]):
            u = graph.near[arc]
            if work.label[u] != district and not work.joint[u] and not work.tally[u]:
                work.tally[u], work.candidates[offered] = 1, u
                offered += 1
        v = work.after[v]
    best, given, taken, v = LEAST_GAIN, -1, -1, work.head[district]
    while v >= 0:
        for arc in range(graph.first[v], graph.first[v] if work.joint[v] else graph.first[v + 1]):
            other = work.label[graph.near[arc]]
            for u in work.candidates[: 0 if other == district else offered]:
                net = graph.minutes[u] - graph.minutes[v]
                gain = net * (work.load[other] - work.load[district] - net) if work.label[u] == other else 0.0
                if gain > best and _stays_joined(graph, work, v, u) and _stays_joined(graph, work, u, v):
                    best, given, taken = gain, v, u
        v = work.after[v]
    for u in work.candidates[:offered]:
        work.tally[u] = 0
    if given >= 0:
        other = work.label[taken]
        _move(graph, work, given, other)
        _move(graph, work, taken, district)
        _changed(graph, work, district)
        _changed(graph, work, other)
    return given >= 0


@kernel_step
def _local_search(graph: Graph, work: Work, count: int, max_load: float) -> float:
    """Exchange, lightest district first, until neither kind helps. Return the sum of the squared loads."""
    mean = 0.0
    for district in range(count):
        _find_joints(graph, work, district)
        mean += work.load[district] / count
    improved = True
    while improved:
        _exhaust(graph, work, count, mean, max_load)
        improved = _exhaust(graph, work, count, math.inf, max_load)
    squares = 0.0
    for load in work.load[:count]:
        squares += load * load
    return squares


@kernel_step
def _exhaust(graph: Graph, work: Work, count: int, below: float, max_load: float) -> bool:
    """Make single exchanges into districts lighter than `below` or, if that is infinite, double exchanges."""
    improved = False
    for district in range(count):
        work.spent[district] = 0
    while True:
        lightest, least = -1, below
        for district in range(count):
            if not work.spent[district] and work.load[district] < least:
                lightest, least = district, work.load[district]
        if lightest < 0:
            return improved
        work.spent[lightest] = 1
        if below < math.inf:
            improved |= _single_exchange(graph, work, lightest, max_load)
        else:
            improved |= _double_exchange(graph, work, lightest)
