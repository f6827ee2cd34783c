"""The thesis's method: one tour of the stops, then many times over, random depot insertion and local search."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..budget import Clock
from ..compiled import kernel_step, random_below, random_state
from ..messages.errors import InputError
from ..messages.text import tr
from .grasp_moves import DEEPEST, PROGRESS, Cycle, or_opt, survey, two_opt, variable_depth
from .orders import insert_depots, length_of
from .rules import Rules, calls_of

ITERATIONS = 10_000
MOVES_PER_CALL = 2_000_000  # moves looked at between two looks at the clock
# The stages of the local search. Between these lie Or-opt of 1, 2 and 3 visits, each forward and then backward.
TWO_OPT, VARIABLE_DEPTH, FINISHED = 0, 7, 8


@dataclass(frozen=True)
class GraspSettings:
    """The thesis's parameters: how many depots a visit is drawn from, and how seldom one comes early."""

    rcl: int = 5
    alpha: float = 0.1

    def __post_init__(self) -> None:
        if not (self.rcl >= 1 and self.alpha >= 0):
            raise InputError(tr("GRASP needs an RCL of 1 or more and an alpha of 0 or more. Correct them."))


@kernel_step
def _nearest_first(distance: np.ndarray, rows: np.ndarray) -> None:
    """Reorder the calls so that each is the nearest of those that are left."""
    for at in range(1, rows.shape[1]):
        ways, nearest = distance[rows[0, at - 1]], at
        for other in range(at + 1, rows.shape[1]):
            if ways[rows[0, other]] < ways[rows[0, nearest]]:
                nearest = other
        for row in range(2):
            rows[row, at], rows[row, nearest] = rows[row, nearest], rows[row, at]


@kernel_step
def _next_stage(cycle: Cycle, added: np.ndarray) -> None:
    """Search one neighbourhood. 2-opt and Or-opt of one visit run as a group, and any gain leads back to them."""
    progress = cycle.progress
    if progress.stage == TWO_OPT:
        progress.improved = two_opt(cycle)
    elif progress.stage == VARIABLE_DEPTH:
        progress.improved = variable_depth(cycle, added)
    else:
        progress.improved |= or_opt(cycle, (progress.stage + 1) // 2, progress.stage % 2 == 1)
    progress.stage = TWO_OPT if progress.improved and progress.stage >= 2 else progress.stage + 1


@kernel_step
def _start_anywhere(tour: np.ndarray, random: np.ndarray, turned: np.ndarray) -> None:
    first, size = random_below(random, tour.shape[1]), tour.shape[1]
    for at in range(size):
        turned[0, at], turned[1, at] = tour[0, (first + at) % size], tour[1, (first + at) % size]


@kernel_step
def _note_best(cycle: Cycle, best: np.ndarray) -> None:
    progress = cycle.progress
    length = length_of(cycle.distance, cycle.rows[0][: progress.visits])
    if length < progress.best_length:
        progress.best_length, progress.best_size = length, progress.visits
        for at in range(progress.visits):
            best[at] = cycle.rows[0, at]


@kernel_step
def _iterate(
    rules: Rules,
    cycle: Cycle,
    tours: np.ndarray,
    added: np.ndarray,
    best: np.ndarray,
    settings: tuple[int, float],
    random: np.ndarray,
    last_iteration: int,
) -> None:
    """Go on constructing and improving rounds for a short while. `best` is always the shortest met so far."""
    progress, moves = cycle.progress, 0
    while moves < MOVES_PER_CALL and progress.iterations < last_iteration:
        if progress.stage == FINISHED:
            _start_anywhere(tours[0], random, tours[1])
            progress.visits = insert_depots(rules, tours[1], cycle.rows, cycle.left, settings[0], settings[1], random)
            progress.stage = TWO_OPT
            survey(cycle)
        _next_stage(cycle, added)
        _note_best(cycle, best)
        moves += progress.visits**2
        progress.iterations += progress.stage == FINISHED


def _first_tour(cycle: Cycle, calls: np.ndarray, added: np.ndarray, clock: Clock) -> np.ndarray:
    """Return a tour of the calls alone: nearest first, and then the same local search without its test."""
    count = calls.shape[1]
    _nearest_first(cycle.distance, calls)
    cycle.rows[:, :count], cycle.progress["visits"] = calls, count
    survey(cycle)
    while cycle.progress["stage"] != FINISHED and clock.spent(0) < 1:
        _next_stage(cycle, added)
    return cycle.rows[:, :count]


def grasp(rules: Rules, clock: Clock, seed: int, stream: int, settings: GraspSettings) -> np.ndarray:
    """Return the shortest order found. A stop over one bag becomes a call for each full bag and one for the rest."""
    calls = calls_of(rules)
    room = 2 * calls.shape[1] + len(rules.stock) + 1
    rows, trial, sums = (np.empty((height, room), np.int64) for height in (2, 2, 4))
    progress = np.zeros(1, PROGRESS)[0]
    progress["capacity"], progress["best_length"] = rules.capacity, np.iinfo(np.int64).max
    cycle = Cycle(rows, trial, sums, rules.distance, rules.stock, rules.stock.copy(), progress)
    added, best = np.empty((3, DEEPEST), np.int64), np.empty(room, np.int64)
    tours = np.array([_first_tour(cycle, calls, added, clock)] * 2)
    progress["loaded"], progress["stage"] = True, FINISHED
    random, chosen = random_state(seed, stream), (int(settings.rcl), float(settings.alpha))
    last = np.iinfo(np.int64).max if clock.iterations is None else max(1, int(clock.iterations))
    while True:
        _iterate(rules, cycle, tours, added, best, chosen, random, last)
        if clock.spent(int(progress["iterations"])) >= 1:
            order = best[: progress["best_size"]]
            return np.roll(order, -int((order < len(rules.stock)).argmax()))
