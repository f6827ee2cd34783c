"""Moves of stretches between districts. Every district stays connected and keeps at least one stretch."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..compiled import kernel_inline
from .graph import Graph
from .problem import Places

BORDER, LOGGED, STAMP = range(3)  # the entries of `State.tally`


class State(NamedTuple):
    """A districting under change, with scratch arrays."""

    label: np.ndarray
    load: np.ndarray
    centre: np.ndarray  # x, y and weight of each district, as of the last survey
    border: np.ndarray  # holds every free stretch that touches another district, and some that no longer do
    listed: np.ndarray
    log: np.ndarray  # the stretches moved in this trial
    came_from: np.ndarray
    tally: np.ndarray
    seen: np.ndarray  # above the stamp: reached from neighbour number `seen - stamp - 1`
    queue: np.ndarray
    merged: np.ndarray  # for each of those neighbours, the one that stands for its component
    waiting: np.ndarray  # how many stretches of that component are still in the queue
    size: np.ndarray  # of each district: see `Places`
    fixed: np.ndarray  # the part of `load` that is no stretch's
    anchor: np.ndarray  # x and y, and how many metres a district's centre may lean that way


def new_state(graph: Graph, label: np.ndarray, count: int, places: Places | None = None, lean: float = 0.0) -> State:
    """Return a state that changes `label` in place."""
    border, listed, seen, queue, merged, waiting = np.zeros((6, len(label)), np.int64)
    log, came_from = np.zeros((2, 2 * len(label)), np.int64)
    load, centre, tally = np.zeros(count), np.zeros((count, 3)), np.zeros(3, np.int64)
    size = np.ones(count)
    fixed = np.zeros(count)
    anchor = np.zeros((count, 3))
    if places:
        size[:] = places.size
        fixed[:] = places.fixed
        anchor[:, :2] = np.nan_to_num(places.anchor)
        anchor[:, 2] = lean * np.isfinite(places.anchor[:, 0])
    scratch = (border, listed, log, came_from, tally, seen, queue, merged, waiting)
    return State(label, load, centre, *scratch, size, fixed, anchor)


@kernel_inline
def place_cost(graph: Graph, state: State, v: int, district: int) -> float:
    """Return what a stretch costs in a district: nothing at home, elsewhere its price and its distance."""
    if graph.home[v] == district:
        return 0.0
    x, y = graph.x[v] - state.centre[district, 0], graph.y[v] - state.centre[district, 1]
    return graph.price[v] + graph.weight[v] * math.sqrt(x * x + y * y)


@kernel_inline
def touches(graph: Graph, label: np.ndarray, v: int, district: int) -> bool:
    """Say whether a stretch has a neighbour in a district."""
    found = False
    for arc in range(graph.first[v], graph.first[v + 1]):
        found |= label[graph.near[arc]] == district
    return found


@kernel_inline
def enlist(graph: Graph, state: State, v: int) -> None:
    """Put a free stretch in the border list, once."""
    if not state.listed[v] and not graph.locked[v]:
        state.listed[v] = 1
        state.border[state.tally[BORDER]] = v
        state.tally[BORDER] += 1


@kernel_inline
def _merge(state: State, own: int, other: int, sources: int) -> None:
    """Make one component of two whose searches have met."""
    state.waiting[own] += state.waiting[other]
    for source in range(sources):
        if state.merged[source] == other:
            state.merged[source] = own


@kernel_inline
def _explore(graph: Graph, state: State, v: int) -> tuple[int, int, int]:
    """Search the district from all of v's neighbours at once, until one component at most is still growing.

    Return the stamp, how many stretches are in the queue, and the component that stays (-1 if v is alone).
    """
    label, seen, queue, merged, waiting = state.label, state.seen, state.queue, state.merged, state.waiting
    stamp, district, sources = state.tally[STAMP], label[v], 0
    for arc in range(graph.first[v], graph.first[v + 1]):
        u = graph.near[arc]
        if label[u] == district:
            queue[sources], merged[sources], waiting[sources] = u, sources, 1
            sources += 1
            seen[u] = stamp + sources
    state.tally[STAMP] += sources
    growing, head, reached, whole = sources, 0, sources, True
    while growing > 1:
        w = queue[head]
        head += 1
        own = merged[seen[w] - stamp - 1]
        for arc in range(graph.first[w], graph.first[w + 1]):
            u = graph.near[arc]
            if label[u] != district or u == v:
                continue
            if seen[u] <= stamp:
                seen[u], queue[reached] = seen[w], u
                reached += 1
                waiting[own] += 1
            elif merged[seen[u] - stamp - 1] != own:
                _merge(state, own, merged[seen[u] - stamp - 1], sources)
                growing -= 1
        waiting[own] -= 1
        if not waiting[own]:
            growing -= 1
            whole = False
    if not sources:
        return stamp, 0, -1
    return stamp, 0 if whole else reached, merged[seen[queue[min(head, reached - 1)]] - stamp - 1]


@kernel_inline
def _put(graph: Graph, state: State, v: int, district: int) -> float:
    old, logged = state.label[v], state.tally[LOGGED]
    state.log[logged], state.came_from[logged] = v, old
    state.tally[LOGGED] += 1
    state.label[v] = district
    state.load[old] -= graph.minutes[v]
    state.load[district] += graph.minutes[v]
    if graph.locked[v]:
        return math.inf
    return place_cost(graph, state, v, district) - place_cost(graph, state, v, old)


@kernel_inline
def shift(graph: Graph, state: State, v: int, district: int) -> float:
    """Move a stretch, with the branches that hang from it, to a district that it touches.

    Return the change in place costs. It is infinite if the move is forbidden and must be undone.
    """
    stamp, reached, staying = _explore(graph, state, v)
    if staying < 0:
        return math.inf
    change = _put(graph, state, v, district)
    for index in range(reached):
        u = state.queue[index]
        if state.merged[state.seen[u] - stamp - 1] != staying:
            change += _put(graph, state, u, district)
    return change


@kernel_inline
def undo(graph: Graph, state: State) -> None:
    """Take back the trial's moves."""
    for index in range(state.tally[LOGGED] - 1, -1, -1):
        v, old = state.log[index], state.came_from[index]
        state.load[state.label[v]] -= graph.minutes[v]
        state.load[old] += graph.minutes[v]
        state.label[v] = old
    state.tally[LOGGED] = 0


@kernel_inline
def keep(graph: Graph, state: State) -> None:
    """Accept the trial's moves, and list the stretches that they brought to a border."""
    for index in range(state.tally[LOGGED]):
        v = state.log[index]
        for arc in range(graph.first[v], graph.first[v + 1]):
            if state.label[graph.near[arc]] != state.label[v]:
                enlist(graph, state, graph.near[arc])
                enlist(graph, state, v)
    state.tally[LOGGED] = 0
