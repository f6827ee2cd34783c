"""Telling namesakes apart by the clients that belong with a client: the rows around it, or those of its district."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence
from functools import cached_property
from itertools import groupby
from statistics import median
from typing import NamedTuple

import numpy as np

from .axes import Point
from .choice import Option

REACH = 700.0  # metres from a street to the clients that it belongs with
MARGIN = 1000.0  # metres further that any rival must be
RUNS = 3  # streets before and after a row that are its neighbours
FEW_STEPS = 20  # from street to street, under which a list's order cannot be told from chance
SORTED = 0.35  # the usual step of a sorted list, as a share of the usual distance between any two rows
WIDEST_GROUP = 2000.0  # metres from its middle to its usual client. A wider group is a town, and tells nothing.
MOST_WITNESSES = 400
CELL = 300.0  # metres
CROWD = 20  # clients in nine cells
PROBED_ROWS = 4000

Run = tuple[Hashable, list[Point]]  # a street's name, and its sure spots


class Row(NamedTuple):
    """What one client tells of the others."""

    street: Hashable  # the name that it gives
    spot: Point | None  # if that is beyond doubt
    groups: tuple[Hashable, ...]  # its district, and the places that it names which the reference does not


class Leaning(NamedTuple):
    """The option that a client's neighbours point to."""

    option: Option
    is_firm: bool


class Neighbours:
    """The rows of a list, in order. A street never speaks for its own name, since its namesakes may be mixed in."""

    def __init__(self, row: Callable[[int], Row], count: int, is_needed: bool) -> None:
        middle = range(max(count - PROBED_ROWS, 0) // 2, min((count + PROBED_ROWS) // 2, count))
        # Most long lists are in no order, and a part of one shows that at a fraction of the cost.
        may_tell = is_needed or _order_of(_runs_of(map(row, middle))[0], among_all=False)[1]
        self._rows = [row(at) for at in range(count)] if may_tell else []
        self._runs, self._run_of = _runs_of(self._rows)
        self._steps, self._is_sorted = _order_of(self._runs, among_all=True)
        members = defaultdict(list)
        for each in self._rows:
            for group in each.groups if each.spot else ():
                members[group].append(each)
        self._groups = {group: _witnesses(own) for group, own in members.items()}

    @cached_property
    def _cells(self) -> Counter[tuple[float, float]]:
        return Counter((row.spot[0] // CELL, row.spot[1] // CELL) for row in self._rows if row.spot)

    def crowd(self, option: Option) -> bool:
        """Say whether the list has many clients around a spot, and so very likely some on its street."""
        column, row = option.estimate.x // CELL, option.estimate.y // CELL
        return sum(self._cells[column + i, row + j] for i in (-1, 0, 1) for j in (-1, 0, 1)) >= CROWD

    def leaning(self, at: int, options: Sequence[Option]) -> Leaning | None:
        """Return the option of a row that its groups point to, or else the rows around it. Discord settles nothing."""
        if not self._rows:
            return None
        row = self._rows[at]
        if not (self._is_sorted or any(map(self._groups.get, row.groups))):
            return None
        spots = np.array([option.estimate[:2] for option in options])
        leanings = [each for group in row.groups if (each := self._by_group(group, row.street, spots))]
        if self._is_sorted and not leanings and (by_rows := self._by_rows(at, spots)):
            leanings = [by_rows]
        if len({index for index, _ in leanings}) != 1:
            return None
        option = options[leanings[0][0]]
        if sum(each.street is option.street for each in options) > 1:
            return None  # they tell which street it is, and not where on it
        return Leaning(option, any(is_firm for _, is_firm in leanings))

    def _by_group(self, group: Hashable, street: Hashable, spots: np.ndarray) -> tuple[int, bool] | None:
        witnesses = [row.spot for row in self._groups.get(group, ()) if row.street != street]
        nearest = _clearly_nearest(spots, witnesses) if witnesses else None
        return None if nearest is None else (nearest, len(witnesses) > 1)

    def _by_rows(self, at: int, spots: np.ndarray) -> tuple[int, bool] | None:
        run, street = self._run_of[at], self._rows[at].street
        before = [own[-1] for name, own in self._runs[max(run - RUNS, 0) : run] if own and name != street]
        after = [own[0] for name, own in self._runs[run + 1 : run + 1 + RUNS] if own and name != street]
        if not (before or after):
            return None
        nearest = _clearly_nearest(spots, before + after)
        if nearest is None:  # where the list passes from one quarter to the next, the closest rows may still agree
            nearest = _clearly_nearest(spots, before[-1:] + after[:1]) if before and after else None
        return None if nearest is None else (nearest, self._steps >= FEW_STEPS and len(before + after) > 1)


def _witnesses(rows: Sequence[Row]) -> Sequence[Row]:
    rows = rows[:: len(rows) // MOST_WITNESSES + 1]
    spots = np.array([row.spot for row in rows])
    spread = np.median(np.hypot(*(spots - np.median(spots, axis=0)).T))
    return rows if spread <= WIDEST_GROUP else []


def _runs_of(rows: Iterable[Row]) -> tuple[list[Run], list[int]]:
    """Return the runs of rows that name one street, and the run of each row."""
    runs: list[Run] = []
    run_of: list[int] = []
    for street, run in groupby(rows, lambda row: row.street):
        own = list(run)
        run_of += [len(runs)] * len(own)
        runs.append((street, [row.spot for row in own if row.spot]))
    return runs, run_of


def _order_of(runs: Sequence[Run], among_all: bool) -> tuple[int, bool]:
    """Return how many steps a list takes between sure streets, and whether they are short enough to be an order."""
    sure = [spots for _, spots in runs if spots]
    steps = [math.dist(one[-1], other[0]) for one, other in zip(sure, sure[1:])]
    if len(steps) < FEW_STEPS:
        return len(steps), bool(sure) or not among_all
    apart = [math.dist(sure[at][0], sure[at - len(sure) // 2][0]) for at in range(len(sure))]
    return len(steps), median(steps) <= (min(SORTED * median(apart), REACH) if among_all else REACH)


def _clearly_nearest(spots: np.ndarray, witnesses: Sequence[Point | None]) -> int | None:
    """Return the one spot that the witnesses are near. Where there are several, one alone is not believed."""
    metres = np.linalg.norm(spots[:, None] - np.array(witnesses)[None], axis=2)
    metres.sort(axis=1)
    near = metres[:, min(len(witnesses), 2) - 1]
    best = int(near.argmin())
    rival = np.delete(near, best).min(initial=math.inf)
    return best if near[best] <= REACH and rival >= near[best] + MARGIN else None
