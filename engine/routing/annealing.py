"""The search's steps: ruin, reconnect, recreate, and accept as in simulated annealing."""

from __future__ import annotations

import numpy as np

from ..compiled import kernel_step, random_below, random_unit
from .flow import Flow
from .reconnect import flip, swap
from .recreate import recreate
from .ruin import open_depot, ruin
from .stock import settle, shortage
from .tour import Tour, keep, undo, write_out
from .workspace import Workspace

PRICE_PERIOD = 100


@kernel_step
def _disturb(tour: Tour, work: Workspace) -> None:
    """Now and then, join two gaps crosswise or put a depot visit into one."""
    P, gaps = work.P, work.state.gaps
    choice = random_unit(work.random)
    if gaps > 1 and choice < P.flip + P.swap:
        a = random_below(work.random, gaps)
        b = (a + 1 + random_below(work.random, gaps - 1)) % gaps
        if work.gaps[a] != work.gaps[b]:
            if choice < P.flip:
                flip(tour, work, work.gaps[a], work.gaps[b])
            else:
                swap(tour, work, work.gaps[a], work.gaps[b])
    if gaps and random_unit(work.random) < P.add:
        open_depot(tour, work)


@kernel_step
def _adjust_price(work: Workspace, floor: float, ceiling: float) -> None:
    """Steer the price of an undelivered copy so that the tour is feasible for a set share of the steps."""
    state = work.state
    state.steps += 1
    state.feasible_steps += state.short == 0
    if state.steps == PRICE_PERIOD:
        state.price *= 1.05 if state.feasible_steps < work.P.target * PRICE_PERIOD else 1 / 1.05
        state.price = min(max(state.price, floor), ceiling)
        state.steps, state.feasible_steps = 0, 0


@kernel_step
def anneal(
    tour: Tour, work: Workspace, flow: Flow, shared: np.ndarray, best: np.ndarray, steps: int, heat: float, cooling: float
) -> None:
    """Take some steps, multiplying `heat` by `cooling` at each. `best` always holds the shortest feasible tour."""
    state, tally, P = work.state, tour.tally, work.P
    for _ in range(steps):
        heat *= cooling
        limit = tally.length + state.price * state.short - heat * np.log(1.0 - random_unit(work.random))
        ruin(tour, work, len(shared) > 0)
        _disturb(tour, work)
        price = state.price * (random_unit(work.random) if random_unit(work.random) < P.soft else 1.0)
        accepted = False
        if recreate(tour, work, price, limit if random_unit(work.random) < P.abort else np.inf) and tally.length <= limit:
            overload, overdrawn = settle(tour)
            short = overload + overdrawn
            if short and (len(shared) or (overdrawn and tally.length + state.price * overload <= limit)):
                short = shortage(tour, flow, shared)
            if short == 0 and tally.length < state.best_length:
                state.best_length, state.best_size = tally.length, write_out(tour, best)
            accepted = tally.length + state.price * short <= limit
            if accepted:
                state.short = short
                keep(tour)
        if not accepted:
            undo(tour)
        _adjust_price(work, heat / tally.capacity, state.best_length + 1.0)
