"""Telling namesakes apart by the clients that belong with a client: the rows around it, or those of its district."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Hashable, Sequence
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

    def __init__(self, rows: Sequence[Row]) -> None:
        self._rows = rows
        self._runs: list[tuple[Hashable, list[Point]]] = []
        self._run_of: list[int] = []
        members = defaultdict(list)
        for street, run in groupby(rows, lambda row: row.street):
            own = list(run)
            self._run_of += [len(self._runs)] * len(own)
            self._runs.append((street, [row.spot for row in own if row.spot]))
        for row in rows:
            for group in row.groups if row.spot else ():
                members[group].append(row)
        self._groups = {group: _witnesses(own) for group, own in members.items()}
        self._steps, self._is_sorted = _order_of([spots for _, spots in self._runs if spots])

    def leaning(self, at: int, options: Sequence[Option]) -> Leaning | None:
        """Return the option of a row that its groups point to, or else the rows around it. Discord settles nothing."""
        row = self._rows[at]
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


def _order_of(runs: Sequence[Sequence[Point]]) -> tuple[int, bool]:
    """Return how many steps a list takes between sure streets, and whether they are short enough to be an order."""
    steps = [math.dist(one[-1], other[0]) for one, other in zip(runs, runs[1:])]
    if len(steps) < FEW_STEPS:
        return len(steps), bool(runs)
    apart = [math.dist(runs[at][0], runs[at - len(runs) // 2][0]) for at in range(len(runs))]
    return len(steps), median(steps) <= min(SORTED * median(apart), REACH)


def _clearly_nearest(spots: np.ndarray, witnesses: Sequence[Point | None]) -> int | None:
    """Return the one spot that the witnesses are near. Where there are several, one alone is not believed."""
    metres = np.linalg.norm(spots[:, None] - np.array(witnesses)[None], axis=2)
    metres.sort(axis=1)
    near = metres[:, min(len(witnesses), 2) - 1]
    best = int(near.argmin())
    rival = np.delete(near, best).min(initial=math.inf)
    return best if near[best] <= REACH and rival >= near[best] + MARGIN else None
