"""Branch and cut, lowest bound first."""

from __future__ import annotations

import heapq
import itertools
import math
from typing import Callable, NamedTuple

import numpy as np

from ..routing.problem import Walk
from .model import Model, Split, column_split, fractional_links
from .relaxation import Relaxation, Start
from .rows import Row
from .walks import realise

ROOT_PATIENCE = 0.002


class Branch(NamedTuple):
    """The rounds that keep the rows of `start` and `row`. None of them is shorter than `bound`."""

    bound: float
    number: int
    depth: int
    start: Start
    row: Row | None = None


class Tree:
    """Every round shorter than `walk` is in an open branch, or is no shorter than a branch that was given up."""

    def __init__(self, model: Model, walk: Walk, stopped: Callable[[], bool]) -> None:
        self.model = model
        self.walk = walk
        self.branches_done = 0
        self._stopped = stopped
        self._numbers = itertools.count(1)
        self._unit = max(walk.cost, 1) / model.network.size
        self._given_up = math.inf
        self._working: Relaxation | None = None
        self._unwalkable: set[bytes] = set()
        start = model.start([node for node, _ in walk.visits])
        self._open = [Branch(model.network.plain_bound(), 0, 0, start)]

    @property
    def cutoff(self) -> int:
        """The longest round that would be an improvement."""
        return self.walk.cost - 1

    @property
    def lower_bound(self) -> int:
        """No round is shorter than this."""
        return math.ceil(min(self.walk.cost, self._given_up, self._current, *(each.bound for each in self._open[:1])))

    @property
    def _current(self) -> float:
        return self._working.bound if self._working else math.inf

    @property
    def finished(self) -> bool:
        """Whether no branch is left that could hold a shorter round."""
        return not self._open or self._open[0].bound > self.cutoff

    def offer(self, walk: Walk) -> None:
        """Keep a round if it is the shortest yet."""
        if walk.cost < self.walk.cost:
            self.walk = walk

    def step(self) -> None:
        """Close or split the branch with the lowest bound. If stopped on the way, keep the bound that it reached."""
        branch = heapq.heappop(self._open)
        start = branch.start.with_row(branch.row) if branch.row else branch.start
        self._working = relaxation = self.model.relax(start, self._unit, self._stopped)
        relaxation.bound = max(relaxation.bound, branch.bound)
        if self.cut(relaxation, branch.depth):
            self._split(relaxation, branch.depth)
        elif self._current <= self.cutoff:
            self._given_up = min(self._given_up, self._current)
        self._working = None
        self.branches_done += 1

    def cut(self, relaxation: Relaxation, depth: int) -> bool:
        """Add cuts while they pay. Return whether the branch is solved and still open."""
        history: list[float] = []
        while True:
            if not relaxation.solve(self.cutoff):
                return False
            history.append(relaxation.objective)
            if self._stalled(history, depth) and len(fractional_links(self.model.network, relaxation.point)):
                return True
            rows = self.model.cuts(relaxation, depth)
            if self._stopped():
                return False
            if not rows:
                return True
            if len(history) % 5 == 0 and history[-1] > history[-5] + 1e-6 * self._unit:
                relaxation.restart(relaxation.essentials(2 * self.model.width))
            relaxation.add(rows)

    def _stalled(self, history: list[float], depth: int) -> bool:
        passes, patience = (3, self.model.patience) if depth else (10, ROOT_PATIENCE)
        return len(history) > passes and history[-1] - history[-1 - passes] < patience * (self.walk.cost - history[-1])

    def _split(self, relaxation: Relaxation, depth: int) -> None:
        start = relaxation.essentials(self.model.width)
        split = self.model.split(relaxation, self.cutoff, depth)
        if split is None:
            counts = np.rint(relaxation.point[: len(self.model.network.links.cost)]).astype(np.int64)
            self._walk_over(counts)
            split = self._split_off(counts, start.rows[: start.kept])
        for row in split or ():
            heapq.heappush(self._open, Branch(self._current, -next(self._numbers), depth + 1, start, row))

    def _walk_over(self, counts: np.ndarray) -> None:
        """Take the round over these links, or learn that there is none."""
        key = np.repeat(np.arange(len(counts)), counts).tobytes()
        if key in self._unwalkable:
            return
        verdict = realise(self.model.network, counts, self._stopped)
        if verdict.walk:
            self.offer(verdict.walk)
            return
        self._unwalkable.add(key)
        if not verdict.certain:
            self._given_up = min(self._given_up, self._current)

    def _split_off(self, counts: np.ndarray, rows: list[Row]) -> Split | None:
        """Split a branch at a whole point that has been dealt with. None if the branch holds no other point.

        Once every link is held at its count or above, the stops are full and only links between depots can grow.
        """
        network = self.model.network
        lower, upper = np.zeros(len(self.model.columns.cost)), self.model.columns.upper.copy()
        for row in rows:
            if row.family == "branch" and len(row.columns):
                lower[row.columns] = np.maximum(lower[row.columns], row.lower)
                upper[row.columns] = np.minimum(upper[row.columns], row.upper)
        for link in np.flatnonzero(lower[: len(counts)] < counts)[:1].tolist():
            return column_split(network.size, link, int(counts[link]) - 1)
        between_depots = np.maximum(network.links.tail, network.links.head) < network.depots
        for link in np.flatnonzero(between_depots & (upper[: len(counts)] > counts))[:1].tolist():
            return column_split(network.size, link, int(counts[link]))
        return None
