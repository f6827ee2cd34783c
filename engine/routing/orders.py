"""Kernels on an order of visits, held as an array of nodes that starts at a depot."""

from __future__ import annotations

import numpy as np

from ..compiled import kernel_step, random_below, random_unit, wide
from .flow import Flow, add_carry, add_share, add_trip, clear, on_its_way, open_junction, sent_along, supply
from .rules import Rules


@kernel_step
def length_of(distance: np.ndarray, order: np.ndarray) -> int:
    """Return the length of the closed walk."""
    length = 0
    for at in range(len(order)):
        length += distance[order[at - 1], order[at]]
    return length


@kernel_step
def _lay_out(rules: Rules, flow: Flow, order: np.ndarray, arcs: np.ndarray) -> int:
    """Add the order's trips to the flow, note the arc of each pick-up and shared call, and count the trips."""
    depots, trips = len(rules.stock), wide(0)
    clear(flow, rules.stock)
    for node in order:
        if rules.calls[node] > 1:
            open_junction(flow, node, rules.demand[node])
    for at in range(len(order)):
        if order[at] < depots:
            load, ahead = wide(0), at + 1
            while ahead < len(order) and order[ahead] >= depots:
                load += rules.demand[order[ahead]] if rules.calls[order[ahead]] == 1 else 0
                ahead += 1
            arcs[at] = add_trip(flow, trips, order[at], load)
            if trips:
                add_carry(flow, trips - 1, trips)
            trips += 1
        elif rules.calls[order[at]] > 1:
            arcs[at] = add_share(flow, trips - 1, order[at])
    return trips


@kernel_step
def fill(rules: Rules, flow: Flow, order: np.ndarray, copies: np.ndarray, closed: bool) -> int:
    """Work out the copies of each visit, and return how many cannot be delivered. Those are left out of `copies`.

    Unless the walk is `closed`, the bag is empty at its first visit.
    """
    depots = len(rules.stock)
    trips = _lay_out(rules, flow, order, copies)
    if closed and trips > 1:
        add_carry(flow, trips - 1, wide(0))
    for trip in range(trips):
        supply(flow, on_its_way(flow, trip))
    for node in order:
        if rules.calls[node] > 1:
            supply(flow, node)
    trip, lacking, short = trips - 1, 0, rules.demand.sum()
    for at in range(len(order) - 1, -1, -1):
        node = order[at]
        if node < depots:
            copies[at] = sent_along(flow, copies[at])
            short -= copies[at]
            trip, lacking = trip - 1, 0
        elif rules.calls[node] > 1:
            copies[at] = sent_along(flow, copies[at])
        else:
            missed = min(rules.demand[node], flow.junctions[on_its_way(flow, trip)].need - lacking)
            copies[at] = rules.demand[node] - missed
            lacking += missed
    return short


@kernel_step
def _least_load(rules: Rules, order: np.ndarray, at: int, step: int) -> int:
    """Return the fewest copies that the calls beside a depot visit can take, up to the next one on that side."""
    load, at = 0, (at + step) % len(order)
    while order[at] >= len(rules.stock):
        load += rules.demand[order[at]] - (rules.calls[order[at]] - 1) * rules.capacity
        at = (at + step) % len(order)
    return load


@kernel_step
def _may_go(rules: Rules, order: np.ndarray, at: int) -> bool:
    """Tell whether the walk is no longer without this depot visit, and one bag might do for both its trips."""
    before, depot, after = order[at - 1], order[at], order[(at + 1) % len(order)]
    if rules.distance[before, after] > rules.distance[before, depot] + rules.distance[depot, after]:
        return False
    return _least_load(rules, order, at, wide(-1)) + _least_load(rules, order, at, wide(1)) <= rules.capacity


@kernel_step
def _leave_out(order: np.ndarray, at: int, depots: int, shorter: np.ndarray) -> bool:
    """Copy the order without one visit, from its first remaining depot visit. False if none remains."""
    for first in range(len(order)):
        if first != at and order[first] < depots:
            size = 0
            for step in range(len(order)):
                source = (first + step) % len(order)
                if source != at:
                    shorter[size] = order[source]
                    size += 1
            return True
    return False


@kernel_step
def drop_useless(rules: Rules, flow: Flow, order: np.ndarray, spare: np.ndarray) -> int:
    """Remove depot visits from a feasible order until each one is needed or shortens it. Return its new size.

    `spare` is two rows of working space as long as the order.
    """
    size, at, unchanged = len(order), len(order) - 1, 0
    while unchanged < size:
        unchanged += 1
        if order[at] < len(rules.stock) and _may_go(rules, order[:size], at):
            shorter = spare[0][: size - 1]
            anchored = _leave_out(order[:size], at, len(rules.stock), shorter)
            if anchored and fill(rules, flow, shorter, spare[1], size > 0) == 0:
                size, unchanged = size - 1, 0
                for index in range(size):
                    order[index] = shorter[index]
        at = (at - 1) % size
    return size


@kernel_step
def _draw_depot(distance: np.ndarray, left: np.ndarray, before: int, after: int, rank: int) -> int:
    """Return the depot with stock left whose detour is the shortest but `rank`."""
    chosen, passed = -1, -1
    for _ in range(rank + 1):
        best, least = -1, 0
        for depot in range(len(left)):
            way = distance[before, depot] + distance[depot, after]
            fresh = way > passed or (way == passed and depot > chosen)
            if left[depot] > 0 and fresh and (best < 0 or way < least):
                best, least = depot, way
        chosen, passed = best, least
    return chosen


@kernel_step
def insert_depots(
    rules: Rules, given: np.ndarray, made: np.ndarray, left: np.ndarray, rcl: int, alpha: float, random: np.ndarray
) -> int:
    """Follow an order with a bag that is filled at every depot, and add a depot visit wherever it would run out.

    This is the thesis's construction. The depot is drawn from the `rcl` with the shortest detour, and one is also
    added early with probability exp(-alpha * bag). `given` and `made` have a row of nodes and one of their copies.
    No copy is lost on the way, so the result is feasible whenever there is stock enough. Returns its size.
    """
    depots, bag, size, before = len(left), 0, 0, given[0, -1]
    stocked = 0
    for depot in range(depots):
        left[depot] = rules.stock[depot]
        stocked += left[depot] > 0
    for at in range(given.shape[1]):
        node, wanted = given[0, at], given[1, at]
        early = bag < rules.capacity and random_unit(random) < np.exp(-alpha * max(bag, 1e-9))
        due = node < depots or size == 0 or (early and stocked > 0)
        while due or (node >= depots and bag < wanted):
            depot = node if node < depots else 0
            if node >= depots and stocked:
                depot = _draw_depot(rules.distance, left, before, node, random_below(random, min(rcl, stocked)))
            taken = min(rules.capacity - bag, left[depot])
            bag, left[depot] = bag + taken, left[depot] - taken
            stocked -= taken > 0 and left[depot] == 0
            made[0, size], made[1, size] = depot, 0
            size, before, due = size + 1, depot, False
        if node >= depots:
            made[0, size], made[1, size] = node, wanted
            size, before, bag = size + 1, node, bag - wanted
    return size
