"""The walk that the search works on: a ring of linked visits whose changes can be kept or undone."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from ..compiled import kernel_step, record
from .layout import Layout
from .rules import Rules

Index = np.uint16  # unsigned, so that compiled code need not test for an index from the end
MOST_VISITS = 2**16 - 1
VISIT = record(
    next=Index,
    previous=Index,
    node=Index,
    next_node=Index,
    trip=Index,  # the depot visit at which this visit's trip starts
    placed=np.bool_,
    changed=np.bool_,
    leg=np.int64,  # the distance to the next visit
    copies=np.int64,  # of a call, or of all the calls in a depot visit's trip
    carry=np.int64,  # the copies that a trip brings to the next one
)
TALLY = record(
    length=np.int64,
    kept_length=np.int64,
    changes=np.int64,
    calls=np.int64,
    end=np.int64,  # no visit from here on is placed
    capacity=np.int64,
)


class Tour(NamedTuple):
    """The first `tally.calls` visits are the calls, by node. The others are depot visits, or free to become one.

    `kept` differs from `visits` only at the entries listed in `changed`, and in `carry`, which is working space.
    """

    visits: np.ndarray
    kept: np.ndarray
    changed: np.ndarray
    distance: np.ndarray
    towards: np.ndarray
    stock: np.ndarray
    left: np.ndarray
    tally: Any


def new_tour(rules: Rules, layout: Layout, depot_visits: int) -> Tour:
    """Return a tour with nothing placed."""
    calls = layout.calls.shape[1]
    visits = np.zeros(calls + depot_visits, VISIT)
    visits["node"][:calls], visits["copies"][:calls] = layout.calls
    tally = np.array([(0, 0, 0, calls, calls, rules.capacity)], TALLY)[0]
    kept, changed = np.zeros(len(visits), VISIT), np.empty(len(visits) + 1, Index)
    return Tour(visits, kept, changed, layout.distance, layout.towards, rules.stock, rules.stock.copy(), tally)


@kernel_step
def edit(tour: Tour, visit: Index) -> Any:
    """Return a visit's record, noted as changed."""
    own = tour.visits[visit]
    tour.changed[np.uint64(tour.tally.changes)] = visit
    tour.tally.changes += not own.changed
    own.changed = True
    return own


@kernel_step
def keep(tour: Tour) -> None:
    """Make the changes last."""
    tally = tour.tally
    for visit in tour.changed[: tally.changes]:
        tour.visits[visit].changed = False
        tour.kept[visit] = tour.visits[visit]
    tally.changes, tally.kept_length = 0, tally.length
    while tally.end > tally.calls and not tour.visits[tally.end - 1].placed:
        tally.end -= 1


@kernel_step
def undo(tour: Tour) -> None:
    """Go back to the tour that was last kept."""
    for visit in tour.changed[: tour.tally.changes]:
        tour.visits[visit] = tour.kept[visit]
    tour.tally.changes, tour.tally.length = 0, tour.tally.kept_length


@kernel_step
def between(tour: Tour, a: Index, b: Index) -> int:
    """Return the distance from one visit to another."""
    return tour.distance[tour.visits[a].node, tour.visits[b].node]


@kernel_step
def join(tour: Tour, a: Index, b: Index) -> None:
    """Make `b` follow `a`."""
    first, leg = edit(tour, a), between(tour, a, b)
    tour.tally.length += leg - first.leg
    first.next, first.next_node, first.leg = b, tour.visits[b].node, leg
    edit(tour, b).previous = a


@kernel_step
def trip_before(tour: Tour, trip: Index) -> Index:
    """Return the trip that ends where this one starts."""
    return tour.visits[tour.visits[trip].previous].trip


@kernel_step
def recount(tour: Tour, trip: Index) -> None:
    """Claim the calls that follow a depot visit for its trip, and add up their copies."""
    load, visit = 0, tour.visits[trip].next
    while visit < tour.tally.calls:
        if tour.visits[visit].trip != trip:
            edit(tour, visit).trip = trip
        load += tour.visits[visit].copies
        visit = tour.visits[visit].next
    edit(tour, trip).copies = load


@kernel_step
def _link(tour: Tour, visit: Index, after: Index) -> None:
    join(tour, visit, tour.visits[after].next)
    join(tour, after, visit)
    tour.visits[visit].placed = True


@kernel_step
def _unlink(tour: Tour, visit: Index) -> None:
    own = edit(tour, visit)
    join(tour, own.previous, own.next)
    tour.tally.length -= own.leg
    own.placed, own.leg = False, 0


@kernel_step
def put_call(tour: Tour, call: Index, after: Index) -> None:
    """Place a call, and draw its copies from its trip's depot."""
    _link(tour, call, after)
    own = tour.visits[call]
    own.trip = tour.visits[after].trip
    trip = edit(tour, own.trip)
    trip.copies += own.copies
    tour.left[trip.node] -= own.copies


@kernel_step
def take_call(tour: Tour, call: Index) -> None:
    """Take a call out, and give its copies back to its trip's depot."""
    _unlink(tour, call)
    own = tour.visits[call]
    trip = edit(tour, own.trip)
    trip.copies -= own.copies
    tour.left[trip.node] += own.copies


@kernel_step
def put_depot(tour: Tour, depot: Index, after: Index) -> Index:
    """Cut a trip in two with a depot visit, and return that. If no visit is free, change nothing and return `after`."""
    free = tour.tally.calls
    while free < len(tour.visits) and tour.visits[free].placed:
        free += 1
    if free == len(tour.visits):
        return after
    tour.tally.end = max(tour.tally.end, free + 1)
    visit = Index(free)
    own = edit(tour, visit)
    own.node, own.trip, own.carry = depot, visit, 0
    _link(tour, visit, after)
    recount(tour, visit)
    edit(tour, tour.visits[after].trip).copies -= own.copies
    return visit


@kernel_step
def take_depot(tour: Tour, visit: Index) -> None:
    """Merge a trip into the one before it, unless it is the only one."""
    earlier = trip_before(tour, visit)
    if earlier != visit:
        _unlink(tour, visit)
        if tour.visits[visit].copies or tour.visits[visit].next < tour.tally.calls:
            recount(tour, earlier)


@kernel_step
def lay(tour: Tour, sequence: np.ndarray, nodes: np.ndarray) -> None:
    """Make the ring of these visits at these nodes, and of no others."""
    for visit in range(len(tour.visits)):
        own = edit(tour, Index(visit))
        own.placed, own.leg = False, 0
    tour.tally.length, tour.tally.end = 0, len(tour.visits)
    for at in range(len(sequence)):
        own = tour.visits[sequence[at]]
        own.node, own.trip, own.placed = nodes[at], sequence[at], True
    for at in range(len(sequence)):
        join(tour, Index(sequence[at - 1]), Index(sequence[at]))
    for visit in sequence:
        if visit >= tour.tally.calls:
            recount(tour, Index(visit))
    keep(tour)


@kernel_step
def write_out(tour: Tour, rows: np.ndarray) -> int:
    """Write the nodes, from a depot visit, into one row and their copies into another. Return how many there are."""
    first = tour.tally.calls
    while not tour.visits[first].placed:
        first += 1
    visit, size = first, 0
    while size == 0 or visit != first:
        rows[0, size], rows[1, size] = tour.visits[visit].node, tour.visits[visit].copies
        visit, size = tour.visits[visit].next, size + 1
    return size
