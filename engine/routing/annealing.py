"""The search's steps: ruin, reconnect, recreate, and accept as in simulated annealing."""

from __future__ import annotations

import numpy as np

from ..compiled import kernel_inline, kernel_step, random_below, random_unit
from .flow import Flow
from .reconnect import flip, swap
from .recreate import recreate
from .ruin import open_depot, ruin
from .stock import settle, shortage
from .tour import Tour, keep, undo, write_out
from .workspace import Workspace

FLIPPING = 0.2  # the chance that a step makes a 2-opt move
SWAPPING = 0.3  # that it swaps what follows two gaps
OPENING = 0.05  # that it adds a depot visit; more on a small round
THOROUGH = 0.1  # that it goes on with a tour that already seems too long, as a detour may be a short cut
SHORT_TRIP = 20
FEASIBLE_SHARE = 0.55
PRICE_PERIOD = 100
PRICE_STEP = 1.05


@kernel_inline
def _disturb(tour: Tour, work: Workspace) -> None:
    """Now and then, join two gaps crosswise or put a depot visit into one."""
    gaps = work.state.gaps
    choice = random_unit(work.random)
    if len(tour.stock) == 1 and tour.tally.calls < SHORT_TRIP * (tour.tally.end - tour.tally.calls - 1):
        choice *= 3  # short loops from one depot seldom gain from these moves, which take long
    if gaps > 1 and choice < FLIPPING + SWAPPING:
        a = random_below(work.random, gaps)
        b = (a + 1 + random_below(work.random, gaps - 1)) % gaps
        if work.gaps[a] != work.gaps[b]:
            if choice < FLIPPING:
                flip(tour, work, work.gaps[a], work.gaps[b])
            else:
                swap(tour, work, work.gaps[a], work.gaps[b])
    chance = OPENING + 1 / (1 + tour.tally.calls)
    while gaps and random_unit(work.random) < chance:
        open_depot(tour, work)
        chance = 0.25


@kernel_step
def _adjust_price(work: Workspace, floor: float, ceiling: float) -> None:
    """Steer the price of an undelivered copy so that the tour is feasible for a set share of the steps."""
    state = work.state
    state.steps += 1
    state.feasible_steps += state.short == 0
    if state.steps == PRICE_PERIOD:
        state.price *= PRICE_STEP if state.feasible_steps < FEASIBLE_SHARE * PRICE_PERIOD else 1 / PRICE_STEP
        state.price = min(max(state.price, floor), ceiling)
        state.steps, state.feasible_steps = 0, 0


@kernel_inline
def _judge(tour: Tour, work: Workspace, flow: Flow, shared: np.ndarray, best: np.ndarray, limit: float) -> bool:
    """Tell whether the tour's length and the price of its shortage stay within `limit`, and note a new best."""
    state, length = work.state, tour.tally.length
    overload, overdrawn = settle(tour)
    short = overload + overdrawn
    if short and (len(shared) or (overdrawn and length + state.price * overload <= limit)):
        short = shortage(tour, flow, shared)
    if short == 0 and length < state.best_length:
        state.best_length, state.best_size = length, write_out(tour, best)
    if length + state.price * short > limit:
        return False
    state.short = short
    return True


@kernel_step
def anneal(
    tour: Tour, work: Workspace, flow: Flow, shared: np.ndarray, best: np.ndarray, steps: int, heat: float, fall: float
) -> None:
    """Take some steps, multiplying `heat` by `fall` at each. `best` always holds the shortest feasible tour.

    `shared` lists the calls at stops that have several.
    """
    state, tally = work.state, tour.tally
    for _ in range(steps):
        heat *= fall
        limit = tally.length + state.price * state.short - heat * np.log(1.0 - random_unit(work.random))
        ruin(tour, work, len(shared) > 0)
        _disturb(tour, work)
        whole = recreate(tour, work, state.price, np.inf if random_unit(work.random) < THOROUGH else limit)
        if whole and tally.length <= limit and _judge(tour, work, flow, shared, best, limit):
            keep(tour)
        else:
            undo(tour)
        _adjust_price(work, heat / tally.capacity, state.best_length + 1.0)
