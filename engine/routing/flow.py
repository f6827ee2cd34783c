"""The exact test of stock and bag: a maximum flow from the depots, along the trips, to the stops.

A trip runs from one depot visit to the next. It has two junctions, the bag being packed and the bag on its way, and
the arc between them holds one bag. What a trip does not deliver flows on to the next. A stop with several calls is
a junction that each of its trips may feed. The flow may run round the whole walk: taking the least carried amount
off every trip changes no pick-up, and leaves a depot where the bag is empty.
"""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from ..compiled import kernel_step, record, wide
from .rules import Rules

UNLIMITED = 2**62
NO_ARC = -1
CUT_OFF = 2**62  # the `seen` mark of a junction that no spare stock can reach
JUNCTION = record(need=np.int64, seen=np.int64, first=np.int64, onward=np.int64)
ARC = record(room=np.int64, tail=np.int64, sibling=np.int64)
COUNTS = record(arcs=np.int64, searches=np.int64, nodes=np.int64, capacity=np.int64)


class Flow(NamedTuple):
    """Junctions are the problem's nodes and then two for each trip. Arc `a ^ 1` undoes arc `a`.

    A junction lists the arcs that enter it, from `first` through `sibling`. A negative `need` is spare stock.
    """

    junctions: np.ndarray
    arcs: np.ndarray
    queue: np.ndarray
    counts: Any


def new_flow(rules: Rules, trips: int) -> Flow:
    """Make room for a walk of up to so many trips."""
    size = len(rules.demand) + 2 * trips
    counts = np.array([(0, 0, len(rules.demand), rules.capacity)], COUNTS)[0]
    arcs = np.empty(6 * trips + 2 * int(rules.calls.sum()), ARC)
    return Flow(np.zeros(size, JUNCTION), arcs, np.empty(size, np.int64), counts)


@kernel_step
def open_junction(flow: Flow, junction: int, need: int) -> None:
    """Make a junction ready for use, with no arcs."""
    own = flow.junctions[junction]
    own.need, own.seen, own.first = need, 0, NO_ARC


@kernel_step
def _add_arc(flow: Flow, tail: int, head: int, limit: int, sent: int) -> int:
    arc = flow.counts.arcs
    flow.counts.arcs += 2
    forth, back = flow.arcs[arc], flow.arcs[arc + 1]
    forth.room, forth.tail, forth.sibling = limit - sent, tail, flow.junctions[head].first
    back.room, back.tail, back.sibling = sent, head, flow.junctions[tail].first
    flow.junctions[head].first, flow.junctions[tail].first = arc, arc + 1
    flow.junctions[head].need -= sent
    flow.junctions[tail].need += sent
    return arc


@kernel_step
def clear(flow: Flow, stock: np.ndarray) -> None:
    """Forget every arc, and fill the depots."""
    flow.counts.arcs = 0
    for depot in range(len(stock)):
        open_junction(flow, depot, -stock[depot])


@kernel_step
def on_its_way(flow: Flow, trip: int) -> int:
    """Return the junction from which a trip delivers."""
    return flow.counts.nodes + 2 * trip + 1


@kernel_step
def add_trip(flow: Flow, trip: int, depot: int, load: int) -> int:
    """Add a trip whose one-call stops need `load`, served by its own depot where possible. Return the pick-up's arc."""
    way = on_its_way(flow, trip)
    open_junction(flow, way - 1, wide(0))
    open_junction(flow, way, load)
    sent = min(load, flow.counts.capacity, -flow.junctions[depot].need)
    _add_arc(flow, way - 1, way, flow.counts.capacity, sent)
    return _add_arc(flow, depot, way - 1, wide(UNLIMITED), sent)


@kernel_step
def add_carry(flow: Flow, trip: int, following: int) -> None:
    """Let copies stay in the bag from one trip to the next."""
    _add_arc(flow, on_its_way(flow, trip), on_its_way(flow, following) - 1, wide(UNLIMITED), wide(0))


@kernel_step
def add_share(flow: Flow, trip: int, stop: int) -> int:
    """Let a trip serve any part of a stop whose junction is open. Return the arc."""
    return _add_arc(flow, on_its_way(flow, trip), stop, wide(UNLIMITED), wide(0))


@kernel_step
def sent_along(flow: Flow, arc: int) -> int:
    """Return the copies that an arc carries."""
    return flow.arcs[arc + 1].room


@kernel_step
def _nearest_spare(flow: Flow, target: int) -> int:
    """Search backwards for spare stock, leaving the way from it in `onward`. Return -1 if there is none."""
    junctions, queue = flow.junctions, flow.queue
    flow.counts.searches += 1
    mark = flow.counts.searches
    queue[0], done, size = target, 0, 1
    junctions[target].seen = mark
    while done < size:
        arc = junctions[queue[done]].first
        done += 1
        while arc != NO_ARC:
            tail = flow.arcs[arc].tail
            if flow.arcs[arc].room > 0 and junctions[tail].seen < mark:
                junctions[tail].seen, junctions[tail].onward = mark, arc
                if junctions[tail].need < 0:
                    return tail
                queue[size] = tail
                size += 1
            arc = flow.arcs[arc].sibling
    for index in range(size):
        junctions[queue[index]].seen = CUT_OFF
    return -1


@kernel_step
def supply(flow: Flow, target: int) -> int:
    """Bring a junction all that can reach it without taking from another, and return what it still lacks."""
    junctions, arcs = flow.junctions, flow.arcs
    while junctions[target].need > 0 and junctions[target].seen != CUT_OFF:
        source = _nearest_spare(flow, target)
        if source < 0:
            break
        copies, at = min(junctions[target].need, -junctions[source].need), source
        while at != target:
            copies = min(copies, arcs[junctions[at].onward].room)
            at = arcs[junctions[at].onward ^ 1].tail
        at = source
        while at != target:
            arc = junctions[at].onward
            arcs[arc].room -= copies
            arcs[arc ^ 1].room += copies
            at = arcs[arc ^ 1].tail
        junctions[source].need += copies
        junctions[target].need -= copies
    return junctions[target].need
