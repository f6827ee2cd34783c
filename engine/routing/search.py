"""Our method: make a feasible first round from whatever start there is, then anneal it."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..budget import Clock
from .annealing import anneal
from .flow import new_flow
from .orders import drop_useless, fill, insert_depots, length_of
from .recreate import recreate
from .rules import Rules
from .tour import Index, keep, lay, new_tour, write_out
from .workspace import PARAMS, new_workspace


def usual_steps(calls: int) -> int:
    """Return the steps that suit a round of this size when the budget sets no limit."""
    return min(40 * calls * calls, 1000 * calls, 300_000 + 200 * max(0, calls - 300))


class Search:
    """One run of the search. `order` is the shortest feasible order so far."""

    def __init__(self, rules: Rules, near: np.ndarray, start: np.ndarray, seed: int, stream: int) -> None:
        self.rules, self.calls, self.depots = rules, len(near), len(rules.stock)
        most_trips = self.calls + 2 * self.depots + int((start < self.depots).sum()) + 8
        self.tour = new_tour(rules, most_trips)
        self.work = new_workspace(self.tour, near, seed, stream)
        self.flow = new_flow(rules, 2 * most_trips)
        self.nodes = self.tour.visits["node"][: self.calls].astype(np.int64)
        self.shared = np.flatnonzero(rules.calls[self.nodes] > 1).astype(Index)
        self.best = np.empty((2, 2 * len(self.tour.visits)), np.int64)
        self.warm = 2 * int((start >= self.depots).sum()) > self.calls
        self._begin(self._repaired(self._completed(start)))

    @property
    def order(self) -> np.ndarray:
        """Return the best order's nodes."""
        return self.best[0, : self.work.state["best_size"]].copy()

    def _visits_of(self, order: np.ndarray) -> np.ndarray:
        """Number an order's visits as the tour does. A call beyond those that its stop gets is -1."""
        by_node = np.argsort(order, kind="stable")
        earlier = np.empty_like(order)
        earlier[by_node] = np.arange(len(order)) - np.searchsorted(order[by_node], order[by_node])
        calls = np.where(earlier < self.rules.calls[order], np.searchsorted(self.nodes, order) + earlier, -1)
        return np.where(order < self.depots, self.calls - 1 + np.cumsum(order < self.depots), calls)

    def _completed(self, start: np.ndarray) -> np.ndarray:
        """Return rows of nodes and copies with every call in them. The start's own calls keep their order."""
        rules, tour, work = self.rules, self.tour, self.work
        start = start[self._visits_of(start) >= 0]
        if not (start < self.depots).any():
            start = self._with_depots(start)
        start = np.roll(start, -int((start < self.depots).argmax()))
        visits = self._visits_of(start)
        missing = np.ones(self.calls, bool)
        missing[visits[visits < self.calls]] = False
        if not missing.any():
            copies = np.empty_like(start)
            if not fill(rules, self.flow, start, copies, True):
                return np.stack((start, copies))
        lay(tour, visits, start)
        work.state["waiting"] = count = int(missing.sum())
        work.pool[:count] = np.flatnonzero(missing)
        recreate(tour, work, 2.0 * float(rules.distance[: self.depots].max()) + 1, np.inf)
        return self.best[:, : write_out(tour, self.best)].copy()

    def _with_depots(self, stops: np.ndarray) -> np.ndarray:
        """Return an order of stops with depot visits in it. With no stops, that is the most central stocked depot."""
        rules = self.rules
        if not len(stops):
            remoteness = rules.distance[: self.depots, self.nodes].sum(axis=1)
            return np.lexsort((remoteness, rules.stock == 0))[:1]
        return self._swept(np.stack((stops, self.tour.visits["copies"][self._visits_of(stops)])))[0]

    def _swept(self, rows: np.ndarray) -> np.ndarray:
        size = insert_depots(self.rules, rows, self.best, self.tour.left, 1, np.inf, self.work.random)
        return self.best[:, :size].copy()

    def _repaired(self, rows: np.ndarray) -> np.ndarray:
        """Return a feasible order with the same calls in the same sequence, and no useless depot visit."""
        if fill(self.rules, self.flow, rows[0], np.empty_like(rows[0]), True):
            rows = self._swept(rows)
        order = rows[0]
        return order[: drop_useless(self.rules, self.flow, order, self.best)]

    def _begin(self, order: np.ndarray) -> None:
        """Make a feasible order both the tour and the best so far."""
        state, copies, visits = self.work.state, np.empty_like(order), self._visits_of(order)
        fill(self.rules, self.flow, order, copies, True)
        self.tour.visits["copies"][visits] = copies
        lay(self.tour, visits, order)
        self.best[0, : len(order)] = order
        state["best_size"], state["best_length"], state["short"] = len(order), self.tour.tally["length"], 0

    def run(self, clock: Clock) -> np.ndarray:
        """Spend the budget on one cooling, or on several if it is more than this round needs. Return the best order."""
        P = PARAMS
        state, done = self.work.state, 0
        spent = clock.spent(done)
        leg = max(float(state["best_length"]), 1.0) / (self.calls + 1)
        state["price"] = 3 * leg * self.calls / max(1, int(self.rules.demand.sum()))
        hot = P["warm"] if self.warm else P["hot"]
        cycle = max(500, int(P["cycle"] * self.calls**2))
        chunk = min(1000, cycle // 4)
        while spent < 1:
            began, first, phase, pace = spent, done, 0.0, 0.0
            while phase < 1:
                steps = chunk
                if clock.iterations is not None:
                    steps = min(steps, clock.iterations - done)
                    pace = max(pace, 1 / (clock.iterations - first))
                pace = max(pace, 1 / cycle)
                leg = max(float(state["best_length"]), 1.0) / state["best_size"]
                fall = P["cold"] / hot
                anneal(self.tour, self.work, self.flow, self.shared, self.best, steps, leg * hot * fall**phase, fall**pace)
                done += steps
                spent = clock.spent(done)
                phase = max((done - first) / cycle, (spent - began) / (1 - began))
                pace = 0.0
            hot = P["hot"]
        return self.order
