"""Where to reload along a fixed order of visits. This works on arrays, and knows no map.

Gap `g` lies just before visit `g`. The depot of gap 0 is where the round starts and ends.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

PRICE_PASSES = 12
FIRST_PRICE_MINUTES = 0.5  # for a whole bag from a depot that is overdrawn
PRICE_RISE = 1.6


class Reload(NamedTuple):
    """A visit to the depot of this index."""

    gap: int
    depot: int


@dataclass(frozen=True)
class Course:
    """A fixed order of n visits, and m depots.

    Where a stop's bags follow each other, its copies can be split in many ways. So the copies delivered before a gap
    lie between `least` and `most`. Both have a last entry for the end of the round.
    """

    detour: np.ndarray  # [m, n]: the minutes that a reload adds in each gap
    least: np.ndarray  # [n + 1]
    most: np.ndarray
    forced: np.ndarray  # [n]: the gaps that must have a reload
    capacity: int
    stock: np.ndarray  # [m]


def choices(course: Course) -> Iterator[list[Reload]]:
    """Yield the cheapest reloads, and then others that lean less and less on the depots that those overdraw."""
    price = np.zeros(len(course.stock))  # for a copy
    for _ in range(PRICE_PASSES):
        reloads, drawn = _cheapest(course, price)
        yield reloads
        overdrawn = drawn > course.stock
        price[overdrawn] = np.maximum(price[overdrawn] * PRICE_RISE, FIRST_PRICE_MINUTES / course.capacity)


def by_filling_up(course: Course) -> list[Reload]:
    """Fill the bag at the handiest depot whenever it would run out. That works whenever there is stock enough."""
    left = course.stock.copy()
    reloads: list[Reload] = []
    bag = 0
    for gap, wanted in enumerate(np.diff(course.most).tolist()):
        is_due = bool(course.forced[gap])
        while is_due or bag < wanted:
            detour = course.detour[:, gap]
            stocked = np.flatnonzero(left > 0)
            if gap == 0 and not reloads:  # the start may be fixed, stock or no stock
                stocked = np.flatnonzero(np.isfinite(detour))
            depot = int(stocked[detour[stocked].argmin()] if len(stocked) else detour.argmin())
            taken = min(course.capacity - bag, left[depot])
            bag += taken
            left[depot] -= taken
            reloads.append(Reload(gap, depot))
            is_due = False
        bag -= wanted
    return reloads


def _cheapest(course: Course, price: np.ndarray) -> tuple[list[Reload], np.ndarray]:
    """Return the best reloads at these prices, and what they draw. A state is a gap and the copies delivered so far."""
    splits = course.most - course.least + 1
    gap = np.repeat(np.arange(len(splits)), splits)
    first_of_gap = np.cumsum(splits) - splits
    delivered = course.least[gap] + np.arange(len(gap)) - first_of_gap[gap]
    last_forced = np.maximum.accumulate(np.where(course.forced, np.arange(len(course.forced)), 0))
    within_a_bag = np.searchsorted(delivered, delivered - course.capacity)
    earliest = np.maximum(within_a_bag, first_of_gap[last_forced[gap - 1]]).tolist()
    beyond = first_of_gap[gap].tolist()
    worth = delivered[:, None] * price
    leaving = course.detour.T[gap[:-1]] - worth[:-1]  # by state and depot; the way there is added below
    came_from = [(0, 0)] * len(gap)
    for state in range(1, len(gap)):
        ways = leaving[earliest[state] : beyond[state]] + worth[state]
        row, depot = divmod(int(ways.argmin()), len(price))
        came_from[state] = (earliest[state] + row, depot)
        leaving[state : state + 1] += ways[row, depot]
    reloads = []
    drawn = np.zeros(len(price), np.int64)
    state = len(gap) - 1
    while state:
        before, depot = came_from[state]
        reloads.append(Reload(int(gap[before]), depot))
        drawn[depot] += delivered[state] - delivered[before]
        state = before
    return reloads[::-1], drawn
