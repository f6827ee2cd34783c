"""The second half of a search step: put the calls back, and add or drop depot visits where that pays.

A copy that cannot be delivered, for lack of room in the bag or of stock, costs `price` units of distance.
"""

from __future__ import annotations

import numpy as np

from ..compiled import kernel_inline, kernel_step, random_below, random_unit, wide
from .stock import bag_room, carry_in, obtainable, pick_up, settle
from .tour import Index, Tour, between, put_call, put_depot, take_call, take_depot, trip_before
from .workspace import Workspace

NEAR = 11  # the neighbours beside which a call is tried
FAR = 24  # and those when the best place costs more than WIDENING times the way to the last of the near ones
WIDENING = 6
DEPOT_LEGS = 0.2  # the chance that places beside depots are tried although the nearest place has room
CUTTING = 0.5  # that a step may add a depot visit along with any call; less with a single depot
MENDING = 0.85  # that it adds depot visits to short trips; without them, the exact test may find a way
MENDING_FIRST = 0.8  # and that it does so before the calls go back as well as after
PLACE_BITS = 16
DEAREST = 2.0**44
NO_OFFER = 2**61
BARRED = 2**61 + 2**60  # added to the offer of a place that may not be used


@kernel_inline
def _lacking(tour: Tour, trip: Index, copies: int) -> int:
    """Return how many of these further copies a trip could not deliver."""
    room = min(copies, bag_room(tour, trip))
    if tour.left[tour.visits[trip].node] < room:
        room = min(room, obtainable(tour, trip, room))
    return copies - max(room, 0)


@kernel_inline
def _detour(tour: Tour, node: Index, after: Index) -> int:
    own = tour.visits[after]
    return tour.towards[node, own.node] + tour.distance[node, own.next_node] - own.leg


@kernel_step
def _best_cut(tour: Tour, trip: Index, price: float, limit: float) -> tuple[float, Index, Index]:
    """Find the depot visit that best relieves a trip: its detour less the relief, if below `limit`, and its place."""
    visits, capacity = tour.visits, tour.tally.capacity
    need = visits[trip].copies + visits[trip].carry
    stocked = max(0, need + obtainable(tour, trip, capacity - need))
    packed = min(capacity, stocked)
    best, place, chosen = limit, trip, Index(0)
    after, served = trip, 0
    while True:
        unserved = need - max(served, packed)
        room = capacity - max(0, packed - served)
        relief = min(unserved, room)
        if relief > 0 and -price * relief < best:
            for depot in range(len(tour.left)):
                spare = stocked - packed if depot == visits[trip].node else tour.left[depot]
                if spare > 0:
                    cost = _detour(tour, Index(depot), after) - price * min(relief, spare)
                    if cost < best:
                        best, place, chosen = cost, after, Index(depot)
        after = visits[after].next
        if after >= tour.tally.calls:
            return best, place, chosen
        served += visits[after].copies


@kernel_inline
def _offer(tour: Tour, node: Index, after: Index) -> int:
    """Return a place and its detour as one number, so that the best of many is found without a branch."""
    return (_detour(tour, node, after) << PLACE_BITS) + wide(after)


@kernel_inline
def _surcharge(tour: Tour, trip: Index, copies: int, price: float) -> int:
    """Return what a trip's lack of these further copies adds to an offer."""
    return int(min(price * _lacking(tour, trip, copies), DEAREST)) << PLACE_BITS


@kernel_inline
def _best_place(tour: Tour, work: Workspace, call: Index, price: float) -> tuple[int, int]:
    """Return the best offer for a call, and then the best by distance alone.

    The places tried are in the gaps, beside the call's neighbours and, when those are poor, beside the depots. One
    neighbour is passed over at random, so that the same ruin does not always end the same way.
    """
    visits = tour.visits
    node, copies = visits[call].node, visits[call].copies
    best, shortest = NO_OFFER, NO_OFFER
    near = work.near[call]
    skipped = near[random_below(work.random, len(near))]
    for gap in work.gaps[: work.state.gaps]:
        offer = _offer(tour, node, gap) + BARRED * ((gap == skipped) | (not visits[gap].placed))
        best, shortest = min(best, offer + _surcharge(tour, visits[gap].trip, copies, price)), min(shortest, offer)
    done = 1
    for reach in (NEAR, FAR):
        for other in near[done:reach]:
            offer = min(_offer(tour, node, other), _offer(tour, node, visits[other].previous))
            offer += BARRED * ((other == skipped) | (not visits[other].placed))
            best, shortest = (
                min(best, offer + _surcharge(tour, visits[other].trip, copies, price)),
                min(shortest, offer),
            )
        done = min(reach, len(near))
        if best >> PLACE_BITS <= tour.distance[node, visits[near[done - 1]].node] * WIDENING:
            break
    if best > shortest or best >= NO_OFFER or random_unit(work.random) < DEPOT_LEGS:
        for trip in range(tour.tally.calls, tour.tally.end):
            own = visits[Index(trip)]
            leaving, arriving = _offer(tour, node, Index(trip)), _offer(tour, node, own.previous)
            if own.placed and min(leaving, arriving) < best:
                best = min(best, leaving + _surcharge(tour, Index(trip), copies, price))
                best = min(best, arriving + _surcharge(tour, visits[own.previous].trip, copies, price))
                shortest = min(shortest, leaving, arriving)
    return best, shortest


@kernel_inline
def _best_loop(tour: Tour, call: Index, limit: float) -> Index:
    """Return a depot visit from which a trip to this call alone costs less than `limit`, or else the call."""
    own, chosen = tour.visits[call], call
    for depot in range(len(tour.left)):
        cost = tour.distance[own.node, depot] + tour.distance[depot, own.node]
        if cost < limit and tour.left[depot] >= own.copies:
            for trip in range(tour.tally.calls, tour.tally.end):
                if tour.visits[trip].placed and tour.visits[trip].node == depot:
                    limit, chosen = cost, Index(trip)
                    break
    return chosen


@kernel_inline
def _insert(tour: Tour, work: Workspace, call: Index, price: float, cutting: bool) -> None:
    """Place a call where it costs least, with a new depot visit if that is cheaper."""
    visits = tour.visits
    offer, plain_offer = _best_place(tour, work, call, price)
    cost, after = float(offer >> PLACE_BITS), Index(offer)
    shortest, nearest = float(plain_offer >> PLACE_BITS), Index(plain_offer)
    if cost > shortest:
        trip = visits[nearest].trip
        if cutting:
            plain = shortest + price * _lacking(tour, trip, visits[call].copies)
            put_call(tour, call, nearest)
            change, place, depot = _best_cut(tour, trip, price, cost - plain)
            if change < cost - plain:
                put_depot(tour, depot, place)
                settle(tour)
                return
            take_call(tour, call)
        start = _best_loop(tour, call, cost)
        if start != call:
            put_depot(tour, visits[start].node, start)
            put_call(tour, call, start)
            settle(tour)
            return
    put_call(tour, call, after)
    if tour.left[visits[visits[call].trip].node] < 0:
        carry_in(tour, visits[call].trip)


@kernel_step
def mend(tour: Tour, price: float) -> None:
    """Add depot visits to the changed trips that run short, as long as that pays."""
    index = 0
    while index < tour.tally.changes:
        trip = tour.changed[index]
        index += 1
        own = tour.visits[trip]
        if trip >= tour.tally.calls and own.placed:
            for _ in range(len(tour.left)):
                if bag_room(tour, trip) >= 0 and tour.left[own.node] >= 0:
                    break
                change, place, depot = _best_cut(tour, trip, price, 0.0)
                if change >= 0:
                    break
                put_depot(tour, depot, place)
                settle(tour)


@kernel_inline
def prune(tour: Tour) -> None:
    """Drop the changed depot visits that the trip before can do without."""
    visits = tour.visits
    for visit in tour.changed[: tour.tally.changes]:
        own = visits[visit]
        if visit >= tour.tally.calls and own.placed:
            earlier, taken = trip_before(tour, visit), pick_up(tour, visit)
            if earlier == visit or taken > bag_room(tour, earlier):
                continue
            if between(tour, own.previous, own.next) > visits[own.previous].leg + own.leg:
                continue
            left, tour.left[own.node] = tour.left[own.node], 0  # nothing can be carried from a visit that is dropped
            supplied = visits[earlier].node == own.node or obtainable(tour, earlier, taken) >= taken
            tour.left[own.node] = left
            if supplied:
                take_depot(tour, visit)
                settle(tour)


@kernel_inline
def _sort_pool(tour: Tour, work: Workspace) -> None:
    """Order the waiting calls at random, or the largest first, or by their distance from the depot they had."""
    pool, keys, choice = work.pool, work.keys, 11 * random_unit(work.random)
    for index in range(work.state.waiting):
        call = pool[index]
        key = random_unit(work.random)
        if choice >= 8:
            key += between(tour, tour.visits[call].trip, call) * (1 if choice >= 10 else -1)
        elif choice >= 4:
            key -= tour.visits[call].copies
        at = index
        while at > 0 and keys[at - 1] > key:
            pool[at], keys[at] = pool[at - 1], keys[at - 1]
            at -= 1
        pool[at], keys[at] = call, key


@kernel_step
def recreate(tour: Tour, work: Workspace, price: float, limit: float) -> bool:
    """Put every waiting call back. Give up, returning False, once the tour is longer than `limit`."""
    _sort_pool(tour, work)
    overload, overdrawn = settle(tour)
    mending = limit == np.inf or random_unit(work.random) < MENDING
    if mending and overload + overdrawn and random_unit(work.random) < MENDING_FIRST:
        mend(tour, price)
    cutting = limit == np.inf or random_unit(work.random) < (CUTTING if len(tour.stock) > 1 else CUTTING / 3)
    for call in work.pool[: work.state.waiting]:
        if tour.tally.length > limit:
            return False
        _insert(tour, work, call, price, cutting)
    if tour.tally.length > limit:
        return False
    if mending:
        mend(tour, price)
    prune(tour)
    return True
