"""Moves that join the ends of a ruined tour in another way, which no reinsertion of calls could do."""

from __future__ import annotations

import numpy as np

from ..compiled import kernel_step, random_below, random_unit
from .tour import Index, Tour, between, join, recount
from .workspace import Workspace

PATCH_NEIGHBOURS = 4
SHORTER_SIDE = 0.9  # the chance that a flip turns the side with fewer visits


@kernel_step
def _shorter_first(tour: Tour, a: Index, b: Index) -> tuple[Index, Index]:
    """Order two visits so that the way from the first to the second has the fewer visits."""
    from_a, from_b = a, b
    while from_a != b and from_b != a:
        from_a, from_b = tour.visits[from_a].next, tour.visits[from_b].next
    return (a, b) if from_a == b else (b, a)


@kernel_step
def flip(tour: Tour, work: Workspace, a: Index, b: Index) -> None:
    """Walk backwards between two gaps: a 2-opt move, mostly on the side with fewer visits."""
    visits = tour.visits
    if random_unit(work.random) < SHORTER_SIDE:
        a, b = _shorter_first(tour, a, b)
    trip, beyond, visit = visits[a].trip, visits[b].next, visits[a].next
    follower, passes_depot = beyond, False
    while visit != beyond:
        onward = visits[visit].next
        join(tour, visit, follower)
        passes_depot |= visit >= tour.tally.calls
        follower, visit = visit, onward
    join(tour, a, b)
    if passes_depot and tour.tally.end > tour.tally.calls + 1:
        recount(tour, trip)
        visit = b
        while visit != beyond:
            if visit >= tour.tally.calls:
                recount(tour, visit)
            visit = visits[visit].next


@kernel_step
def _exchange(tour: Tour, a: Index, b: Index) -> None:
    """Swap what follows two visits. That cuts one ring in two, or makes one of two."""
    after_a, after_b = tour.visits[a].next, tour.visits[b].next
    join(tour, a, after_b)
    join(tour, b, after_a)


@kernel_step
def _exchange_cost(tour: Tour, a: Index, b: Index) -> int:
    first, second = tour.visits[a], tour.visits[b]
    return between(tour, a, second.next) + between(tour, b, first.next) - first.leg - second.leg


@kernel_step
def _common_depot(tour: Tour, work: Workspace) -> tuple[int, int]:
    """Return a marked and an unmarked visit to one depot, where two rings join for nothing, or else (-1, -1)."""
    visits, marks, mark = tour.visits, work.marks, work.state.mark
    first, trips = tour.tally.calls, tour.tally.end - tour.tally.calls
    offset = random_below(work.random, trips)
    for step in range(trips):
        inner = first + (offset + step) % trips
        if visits[inner].placed and marks[inner] == mark:
            for outer in range(first, first + trips):
                if marks[outer] != mark and visits[outer].placed and visits[outer].node == visits[inner].node:
                    return inner, outer
    return -1, -1


@kernel_step
def _cheapest_patch(tour: Tour, work: Workspace, a: Index, b: Index) -> tuple[Index, Index]:
    """Find where the marked ring of `b` rejoins that of `a` most cheaply, other than where they were parted."""
    visits, marks, mark = tour.visits, work.marks, work.state.mark
    best, least, inner = (b, a), np.inf, b
    while True:
        if inner < tour.tally.calls:
            for other in work.near[inner, 1 : 1 + PATCH_NEIGHBOURS]:
                outer = visits[other].previous
                if marks[other] != mark and visits[other].placed and (inner != b or outer != a):
                    cost = _exchange_cost(tour, inner, outer)
                    if cost < least:
                        best, least = (inner, outer), cost
        for outer in work.gaps[: work.state.gaps]:
            if marks[outer] != mark and outer != a:
                cost = _exchange_cost(tour, inner, outer)
                if cost < least:
                    best, least = (inner, outer), cost
        inner = visits[inner].next
        if inner == b:
            return best


@kernel_step
def swap(tour: Tour, work: Workspace, a: Index, b: Index) -> None:
    """Swap what follows two gaps, and rejoin the two rings elsewhere. No visit changes direction."""
    visits = tour.visits
    a, b = _shorter_first(tour, a, b)
    _exchange(tour, a, b)
    work.state.mark += 1
    visit = b
    while work.marks[visit] != work.state.mark:
        work.marks[visit] = work.state.mark
        visit = visits[visit].next
    inner, outer = _common_depot(tour, work)
    c, d = (Index(inner), Index(outer)) if inner >= 0 else _cheapest_patch(tour, work, a, b)
    _exchange(tour, c, d)
    if tour.tally.end > tour.tally.calls + 1:
        for trip in (visits[a].trip, visits[b].trip, visits[c].trip, visits[d].trip):
            recount(tour, trip)
