"""Where a tour's copies come from: a quick estimate to steer insertions, and the exact shortage to judge them.

The estimate draws each trip's load from its own depot, and moves what that overdraws to the depots visited just
before it. `tour.left` is then what each depot has left, and is negative for one that is still overdrawn.
"""

from __future__ import annotations

import numpy as np

from ..compiled import kernel_inline, kernel_step, wide
from .flow import Flow, add_carry, add_share, add_trip, clear, on_its_way, open_junction, sent_along, supply
from .tour import Index, Tour, edit, trip_before

LONGEST_CARRY = 12  # the trips that the estimate looks back over


@kernel_step
def bag_room(tour: Tour, trip: Index) -> int:
    """Return the room in the bag as a trip starts."""
    return tour.tally.capacity - tour.visits[trip].copies - tour.visits[trip].carry


@kernel_step
def pick_up(tour: Tour, trip: Index) -> int:
    """Return the copies that a trip takes from its own depot."""
    return tour.visits[trip].copies + tour.visits[trip].carry - tour.visits[trip_before(tour, trip)].carry


@kernel_step
def obtainable(tour: Tour, trip: Index, wanted: int) -> int:
    """Return the spare copies at a trip's depot, and those that could be carried to it to make up `wanted`."""
    depot = tour.visits[trip].node
    found, source = tour.left[depot], trip
    lacking = wanted - found
    for _ in range(LONGEST_CARRY):
        if lacking <= 0:
            break
        source = trip_before(tour, source)
        if source == trip:
            break
        lacking = min(lacking, bag_room(tour, source))
        if tour.visits[source].node != depot:
            given = max(0, min(lacking, tour.left[tour.visits[source].node]))
            found, lacking = found + given, lacking - given
    return found


@kernel_step
def carry_in(tour: Tour, trip: Index) -> None:
    """Relieve a trip's overdrawn depot with copies carried from earlier ones."""
    depot, source = tour.visits[trip].node, trip
    lacking = min(-tour.left[depot], pick_up(tour, trip))
    for _ in range(LONGEST_CARRY):
        source = trip_before(tour, source)
        lacking = min(lacking, bag_room(tour, source))
        if lacking <= 0 or source == trip:
            break
        given = min(lacking, tour.left[tour.visits[source].node])
        if given > 0:
            tour.left[tour.visits[source].node] -= given
            tour.left[depot] += given
            lacking -= given
            carrier = trip
            while carrier != source:
                carrier = trip_before(tour, carrier)
                tour.visits[carrier].carry += given


@kernel_step
def settle(tour: Tour) -> tuple[int, int]:
    """Make the estimate afresh. Return the copies that fit no bag, and those overdrawn."""
    visits, left, overload = tour.visits, tour.left, 0
    for depot in range(len(left)):
        left[depot] = tour.stock[depot]
    for trip in range(tour.tally.calls, tour.tally.end):
        own = visits[Index(trip)]
        load = own.copies * own.placed
        own.carry = 0
        left[own.node] -= load
        overload += max(0, load - tour.tally.capacity)
    if _overdrawn(left) == 0:
        return overload, 0
    for trip in range(tour.tally.calls, tour.tally.end):
        if visits[Index(trip)].placed and left[visits[Index(trip)].node] < 0:
            carry_in(tour, Index(trip))
    return overload, _overdrawn(left)


@kernel_step
def _overdrawn(left: np.ndarray) -> int:
    copies = 0
    for depot in range(len(left)):
        copies += max(0, -left[depot])
    return copies


@kernel_step
def set_copies(tour: Tour, call: Index, copies: int) -> None:
    """Change a call's share of its stop."""
    own = edit(tour, call)
    if own.placed:
        edit(tour, own.trip).copies += copies - own.copies
    own.copies = copies


@kernel_inline
def _lay_out(tour: Tour, flow: Flow, shared: np.ndarray) -> int:
    """Add the tour's trips to the flow. Return the arc of the first `shared` call; the others' arcs follow it."""
    visits, first = tour.visits, tour.tally.calls
    clear(flow, tour.stock)
    for call in shared:
        open_junction(flow, wide(visits[call].node), wide(0))
    for call in shared:
        flow.junctions[visits[call].node].need += visits[call].copies
        visits[visits[call].trip].copies -= visits[call].copies
    for trip in range(first, tour.tally.end):
        if visits[trip].placed:
            add_trip(flow, trip - first, wide(visits[trip].node), visits[trip].copies)
    first_share = flow.counts.arcs
    for call in shared:
        visits[visits[call].trip].copies += visits[call].copies
        add_share(flow, visits[call].trip - first, wide(visits[call].node))
    for trip in range(first, tour.tally.end):
        if visits[trip].placed:
            add_carry(flow, trip_before(tour, Index(trip)) - first, trip - first)
    return first_share


@kernel_step
def shortage(tour: Tour, flow: Flow, shared: np.ndarray) -> int:
    """Return exactly how many copies cannot be delivered. If none, the `shared` calls get a split that works."""
    visits, first = tour.visits, tour.tally.calls
    first_share = _lay_out(tour, flow, shared)
    short = 0
    for trip in range(first, tour.tally.end):
        if visits[trip].placed and flow.junctions[on_its_way(flow, trip - first)].need > 0:
            short += supply(flow, on_its_way(flow, trip - first))
    for call in shared:
        if call == 0 or visits[call - 1].node != visits[call].node:
            short += supply(flow, wide(visits[call].node))
    if short == 0:
        for index in range(len(shared)):
            set_copies(tour, shared[index], sent_along(flow, first_share + 2 * index))
    return short
