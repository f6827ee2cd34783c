"""Simulated annealing of a few districts. As it cools, uneven loads cost more and more."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..compiled import kernel_inline, kernel_step, random_below, random_unit
from .graph import SLACK, Graph
from .moves import BORDER, State, enlist, keep, place_cost, shift, touches, undo

SWAP_SHARE = 0.35  # of trials exchange two stretches
BOLD_SHARE = 0.05  # of trials go ahead though they look bad, since a branch or a chain may come along
LONGEST_CHAIN = 12  # stretches without work that one trial may cross
PARTNER_SCAN = 48  # entries of the border list in which to look for a swap
SWEEPS_PER_STEP = 2  # between two changes of temperature and centres
MOST_LEAN = 0.6  # of the way from a district's centre to its anchor
OVERLOAD = 50.0  # a minute over the workday against one outside the band, when results are compared


class Goal(NamedTuple):
    """Loads from `low` to `high` are even. None may pass `cap`."""

    low: float
    high: float
    cap: float
    per_minute: float  # one over a typical stretch's minutes
    strictness: float  # the cost of unevenness when results are compared
    breach: float = 1.0  # the unevenness that any overload counts as, however slight


class Schedule(NamedTuple):
    """Temperature, and the cost of unevenness, each change geometrically from the first value to the last."""

    sweeps: int
    first_heat: float
    last_heat: float
    first_pressure: float
    last_pressure: float
    overload: float  # what stands for OVERLOAD while stretches move


class Step(NamedTuple):
    """One step of a schedule."""

    heat: float
    pressure: float
    overload: float


@kernel_inline
def unevenness(goal: Goal, load: float, overload: float) -> float:
    """Return a convex penalty, so that passing an excess on towards a district with room always pays."""
    outside = max(load - goal.high, goal.low - load, 0.0) * goal.per_minute
    over = max(load - goal.cap, 0.0) * goal.per_minute
    return outside * (1.0 + outside) + overload * over * (1.0 + over)


@kernel_inline
def _district_cost(goal: Goal, size: float, load: float, overload: float) -> float:
    """Weigh a level by its district's size, so that a minute costs the same in any two that are equally full."""
    return size * unevenness(goal, load / size, overload)


@kernel_inline
def _load_cost(goal: Goal, state: State) -> float:
    """Return what the loads add to a result's cost."""
    total = 0.0
    for district, minutes in enumerate(state.load):
        size = state.size[district]
        breach = goal.breach if minutes / size > goal.cap + SLACK else 0.0
        total += _district_cost(goal, size, minutes, OVERLOAD) + breach
    return goal.strictness * total


@kernel_inline
def _pair_cost(goal: Goal, now: Step, state: State, source: int, target: int, moved: float) -> float:
    """Return what two districts' loads would cost if so many minutes went from one to the other."""
    one = _district_cost(goal, state.size[source], state.load[source] - moved, now.overload)
    other = _district_cost(goal, state.size[target], state.load[target] + moved, now.overload)
    return now.pressure * (one + other)


@kernel_inline
def _lean(state: State, district: int) -> None:
    """Shift a centre towards its anchor, which draws the district there. A limit keeps it compact if that is far."""
    east = state.anchor[district, 0] - state.centre[district, 0]
    north = state.anchor[district, 1] - state.centre[district, 1]
    share = min(MOST_LEAN, state.anchor[district, 2] / (math.sqrt(east * east + north * north) + 1e-9))
    state.centre[district, 0] += share * east
    state.centre[district, 1] += share * north


@kernel_step
def _survey(graph: Graph, state: State) -> float:
    """Recompute loads and centres, and return the sum of the place costs."""
    centre = state.centre
    for district in range(len(state.load)):
        state.load[district] = state.fixed[district]
        centre[district, 0] = centre[district, 1] = centre[district, 2] = 0.0
    for v, district in enumerate(state.label):
        state.load[district] += graph.minutes[v]
        centre[district, 0] += graph.weight[v] * graph.x[v]
        centre[district, 1] += graph.weight[v] * graph.y[v]
        centre[district, 2] += graph.weight[v]
    for district in range(len(state.load)):
        centre[district, 0] /= centre[district, 2]
        centre[district, 1] /= centre[district, 2]
        _lean(state, district)
    total = 0.0
    for v, district in enumerate(state.label):
        total += place_cost(graph, state, v, district)
    return total


@kernel_step
def cost(graph: Graph, state: State, goal: Goal) -> float:
    """Return the figure by which results are compared."""
    return _survey(graph, state) + _load_cost(goal, state)


@kernel_inline
def _draw(graph: Graph, state: State, random: np.ndarray) -> tuple[int, int]:
    """Return a listed stretch and another district that it touches. If there is none, unlist it and give -1."""
    spot = random_unit(random) * state.tally[BORDER]
    index = int(spot)
    v = state.border[index]
    begin, end = graph.first[v], graph.first[v + 1]
    arc = begin + int((spot - index) * (end - begin))
    for _ in range(end - begin):
        if state.label[graph.near[arc]] != state.label[v]:
            return v, state.label[graph.near[arc]]
        arc = arc + 1 if arc + 1 < end else begin
    state.tally[BORDER] -= 1
    state.border[index] = state.border[state.tally[BORDER]]
    state.listed[v] = 0
    return v, -1


@kernel_inline
def _partner(graph: Graph, state: State, source: int, target: int, random: np.ndarray) -> int:
    """Return a stretch of `target` that touches `source`, or -1."""
    listed = state.tally[BORDER]
    index = random_below(random, listed)
    for _ in range(min(PARTNER_SCAN, listed)):
        u = state.border[index]
        if state.label[u] == target and touches(graph, state.label, u, source):
            return u
        index = index + 1 if index + 1 < listed else 0
    return -1


@kernel_inline
def _shift_chain(graph: Graph, state: State, v: int, target: int, length: int, random: np.ndarray) -> float:
    """Shift a stretch, and go on into its district, up to `length` stretches, until some work has moved."""
    source, before, change = state.label[v], state.load[target], 0.0
    for _ in range(length):
        change += shift(graph, state, v, target)
        if length == 1 or change == math.inf or state.load[target] > before:
            break
        choices, last = 0, v
        for arc in range(graph.first[last], graph.first[last + 1]):
            if state.label[graph.near[arc]] == source:
                choices += 1
                if random_unit(random) * choices < 1.0:
                    v = graph.near[arc]
    return change


@kernel_inline
def _trial(graph: Graph, state: State, goal: Goal, now: Step, random: np.ndarray) -> float:
    """Try one move or swap. Return the change in place costs, or infinity if nothing changed."""
    v, target = _draw(graph, state, random)
    if target < 0:
        return math.inf
    source, kind = state.label[v], random_unit(random)
    u = _partner(graph, state, source, target, random) if kind < SWAP_SHARE else -1
    bold = kind > 1.0 - BOLD_SHARE or kind < SWAP_SHARE * BOLD_SHARE
    allowed = _pair_cost(goal, now, state, source, target, 0.0)
    allowed -= now.heat * math.log(1.0 - random_unit(random))
    if not bold:
        minutes = graph.minutes[v]
        guess = place_cost(graph, state, v, target) - place_cost(graph, state, v, source)
        if u >= 0:
            minutes -= graph.minutes[u]
            guess += place_cost(graph, state, u, source) - place_cost(graph, state, u, target)
        if guess + _pair_cost(goal, now, state, source, target, minutes) > allowed:
            return math.inf
    change, mover, district = 0.0, v, target
    while mover >= 0 and change < math.inf and touches(graph, state.label, mover, district):
        change += _shift_chain(graph, state, mover, district, LONGEST_CHAIN if bold else 1, random)
        mover, district, u = u, source, -1
    if change + _pair_cost(goal, now, state, source, target, 0.0) > allowed:
        undo(graph, state)
        return math.inf
    keep(graph, state)
    return change


@kernel_step
def _copy(source: np.ndarray, target: np.ndarray) -> None:
    for index, value in enumerate(source):
        target[index] = value


@kernel_step
def anneal(graph: Graph, state: State, goal: Goal, plan: Schedule, best: np.ndarray, random: np.ndarray) -> float:
    """Leave in `best`, and in the state, the cheapest districting met. Return its cost.

    The last step starts from the best so far and takes only moves that improve it.
    """
    steps = max(plan.sweeps // SWEEPS_PER_STEP, 2)
    lowest = cost(graph, state, goal)
    _copy(state.label, best)
    for step in range(steps + 1):
        heat = plan.first_heat * (plan.last_heat / plan.first_heat) ** (step / steps)
        pressure = plan.first_pressure * (plan.last_pressure / plan.first_pressure) ** (step / steps)
        now = Step(heat, pressure, plan.overload)
        if step == steps:
            now = Step(0.0, goal.strictness, OVERLOAD)
            _copy(best, state.label)
        if step == 0 or step == steps:
            for v in range(len(best)):
                enlist(graph, state, v)
        places = _survey(graph, state)
        for _ in range(SWEEPS_PER_STEP * len(best)):
            if not state.tally[BORDER]:
                break
            change = _trial(graph, state, goal, now, random)
            if change < math.inf:
                places += change
                if places < lowest and places + _load_cost(goal, state) < lowest - 1e-9:
                    lowest = places + _load_cost(goal, state)
                    _copy(state.label, best)
    _copy(best, state.label)
    return cost(graph, state, goal)
