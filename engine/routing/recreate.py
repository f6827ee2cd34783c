"""The second half of a search step: put the calls back, and add or drop depot visits where that pays.

A copy that cannot be delivered, for lack of room in the bag or of stock, costs `price` units of distance.
"""

from __future__ import annotations

import numpy as np

from ..compiled import kernel_step, random_below, random_unit
from .stock import bag_room, carry_in, obtainable, pick_up, settle
from .tour import Index, Tour, between, put_call, put_depot, take_call, take_depot, trip_before
from .workspace import Workspace


@kernel_step
def _lacking(tour: Tour, trip: Index, copies: int) -> int:
    """Return how many of these further copies a trip could not deliver."""
    room = min(copies, bag_room(tour, trip))
    if tour.left[tour.visits[trip].node] < room:
        room = min(room, obtainable(tour, trip, room))
    return copies - max(room, 0)


@kernel_step
def _detour(tour: Tour, node: Index, after: Index) -> int:
    own = tour.visits[after]
    return tour.distance[own.node, node] + tour.distance[node, tour.visits[own.next].node] - own.leg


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


@kernel_step
def _best_place(tour: Tour, work: Workspace, call: Index, price: float) -> tuple[float, Index, float, Index]:
    """Return the cheapest place for a call with its cost, and then the same for distance alone.

    The places tried are in the gaps, beside the call's neighbours and, when those are poor, beside the depots.
    """
    visits, P = tour.visits, work.P
    node, copies = visits[call].node, visits[call].copies
    best, place, shortest, nearest = np.inf, call, np.inf, call
    skipped = work.near[call, random_below(work.random, work.near.shape[1])] if random_unit(work.random) < P.blink * 48 else call
    for gap in work.gaps[: work.state.gaps]:
        if visits[gap].placed and gap != skipped:
            detour = _detour(tour, node, gap)
            if detour < best:
                cost = detour + price * _lacking(tour, visits[gap].trip, copies)
                if cost < best:
                    best, place = cost, gap
                if detour < shortest:
                    shortest, nearest = detour, gap
    tried = 0
    for other in work.near[call, 1 : int(P.most)]:
        if visits[other].placed and other != skipped:
            tried += 1
            if tried > P.least and tour.distance[node, visits[other].node] >= best:
                break
            before = visits[other].previous
            ahead, behind = _detour(tour, node, other), _detour(tour, node, before)
            detour, after = (ahead, other) if ahead < behind else (behind, before)
            if detour < best and after != skipped:
                cost = detour + price * _lacking(tour, visits[other].trip, copies)
                if cost < best:
                    best, place = cost, after
                if detour < shortest:
                    shortest, nearest = detour, after
    if place == call or best > shortest or random_unit(work.random) < P.legs:
        for trip in range(tour.tally.calls, tour.tally.end):
            if visits[Index(trip)].placed:
                for after in (Index(trip), visits[Index(trip)].previous):
                    if price * (copies - max(0, bag_room(tour, visits[after].trip))) < best:
                        detour = _detour(tour, node, after)
                        if detour < best:
                            cost = detour + price * _lacking(tour, visits[after].trip, copies)
                            if cost < best:
                                best, place = cost, after
                            if detour < shortest:
                                shortest, nearest = detour, after
    return best, place, shortest, nearest


@kernel_step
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


@kernel_step
def _insert(tour: Tour, work: Workspace, call: Index, price: float, cutting: bool) -> None:
    """Place a call where it costs least, with a new depot visit if that is cheaper."""
    visits = tour.visits
    cost, after, shortest, nearest = _best_place(tour, work, call, price)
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


@kernel_step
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
            if visits[earlier].node == own.node or obtainable(tour, earlier, taken) >= taken:
                take_depot(tour, visit)
                settle(tour)


@kernel_step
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
    P = work.P
    _sort_pool(tour, work)
    overload, overdrawn = settle(tour)
    if overload + overdrawn and random_unit(work.random) < P.early:
        mend(tour, price)
    cutting = limit == np.inf or random_unit(work.random) < P.cut
    for call in work.pool[: work.state.waiting]:
        if tour.tally.length > limit:
            return False
        _insert(tour, work, call, price, cutting)
    if tour.tally.length > limit:
        return False
    mend(tour, price)
    prune(tour)
    return True
