"""Our method: make a feasible first round from whatever start there is, then anneal it."""

from __future__ import annotations

import numpy as np

from ..budget import Clock
from .annealing import anneal
from .flow import new_flow
from .layout import Layout
from .orders import drop_useless, fill, insert_depots, length_of
from .recreate import recreate
from .rules import Rules
from .tour import MOST_VISITS, Index, lay, new_tour, write_out
from .workspace import new_workspace

# Temperatures, in mean legs: with no start, with one that lacks its depot visits, with a whole one, and at the end.
HOT, LUKEWARM, WARM, COLD = 1.2, 0.5, 0.15, 0.02
STEPS_PER_CALL = 1000  # between two looks at the clock


def usual_steps(calls: int) -> int:
    """Return the steps that suit a round of this size when the budget sets no limit."""
    return min(200 + 20 * calls * calls, 1000 * calls, 240_000 + 200 * calls)


def _cooling_steps(calls: int) -> int:
    """Return the steps beyond which a second cooling gains more than a slower one."""
    return 100 + 3 * calls**2 + calls**4 // 500


class Search:
    """One run of the search. From its creation on, `order` is the shortest feasible order so far."""

    def __init__(self, rules: Rules, layout: Layout, start: np.ndarray, seed: int, stream: int) -> None:
        self.rules, self.nodes = rules, layout.calls[0]
        self.calls, self.depots = len(self.nodes), len(rules.stock)
        depot_visits = int((start < self.depots).sum())
        self.most_trips = min(depot_visits + self.calls + 2 * self.depots + 8, MOST_VISITS - self.calls)
        self.tour = new_tour(rules, layout, self.most_trips)
        self.work = new_workspace(self.tour, layout.near, seed, stream)
        self.best = np.empty((2, self.most_trips + 2 * self.calls + self.depots + 1), np.int64)
        self.flow = new_flow(rules, self.best.shape[1])
        self.shared = np.flatnonzero(rules.calls[self.nodes] > 1).astype(Index)
        start = start[(self._visits_of(start) >= 0) & ((start >= self.depots) | (depot_visits <= self.most_trips))]
        self.given = start
        self.first = self._repaired(self._completed(start))
        self._begin(self.first)

    @property
    def order(self) -> np.ndarray:
        """Return the best order's nodes. The first is compared in full, as the tour's distances may be coarser."""
        best = self.best[0, : self.work.state["best_size"]].copy()
        return min(self.first, best, key=lambda order: length_of(self.rules.distance, order))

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
        tour.visits["trip"] = self.calls  # a place beside a waiting call is priced, as in some trip, and then barred
        lay(tour, visits, start)
        work.state["waiting"] = count = int(missing.sum())
        work.pool[:count] = np.flatnonzero(missing)
        work.gaps[:] = np.arange(len(work.gaps))  # with so much missing, every place is worth a try
        work.state["gaps"] = self.calls + int((start < self.depots).sum())
        recreate(tour, work, 2.0 * float(tour.distance[: self.depots].max()) + 1, np.inf)
        return self.best[:, : write_out(tour, self.best)].copy()

    def _with_depots(self, stops: np.ndarray) -> np.ndarray:
        """Return an order of stops with depot visits in it. With no stops, that is the most central stocked depot."""
        rules = self.rules
        if not len(stops):
            remoteness = rules.distance[: self.depots, self.nodes].sum(axis=1)
            return np.lexsort((remoteness, rules.stock == 0))[:1]
        return self._swept(np.stack((stops, self.tour.visits["copies"][self._visits_of(stops)])))[0]

    def _swept(self, rows: np.ndarray) -> np.ndarray:
        """Add the nearest stocked depot wherever the bag would run out."""
        size = insert_depots(self.rules, rows, self.best, self.tour.left, 1, np.inf, self.work.random)
        return self.best[:, :size].copy()

    def _repaired(self, rows: np.ndarray) -> np.ndarray:
        """Return a feasible order with the same calls in the same sequence, and no useless depot visit."""
        if fill(self.rules, self.flow, rows[0], np.empty_like(rows[0]), True):
            rows = self._swept(rows)
        if rows.shape[1] > self.calls + self.most_trips:
            rows = self._swept(np.ascontiguousarray(rows[:, rows[0] >= self.depots]))
        return rows[0, : drop_useless(self.rules, self.flow, rows[0], self.best)]

    def _begin(self, order: np.ndarray) -> None:
        """Make a feasible order both the tour and the best so far."""
        state, copies, visits = self.work.state, np.empty_like(order), self._visits_of(order)
        fill(self.rules, self.flow, order, copies, True)
        self.tour.visits["copies"][visits] = copies
        lay(self.tour, visits, order)
        self.best[0, : len(order)] = order
        state["best_size"], state["best_length"], state["short"] = len(order), self.tour.tally["length"], 0
        state["price"] = 3 * self._mean_leg() * self.calls / max(1, int(self.rules.demand.sum()))

    def _mean_leg(self) -> float:
        return max(float(self.work.state["best_length"]), 1.0) / int(self.work.state["best_size"])

    def _first_heat(self) -> float:
        """Return a temperature that disturbs the start the less, the more of the first round it gave."""
        calls = int((self.given >= self.depots).sum())
        if 2 * calls <= self.calls:
            return HOT
        return WARM if 2 * (len(self.given) - calls + 1) > len(self.first) - self.calls else LUKEWARM

    def run(self, clock: Clock) -> np.ndarray:
        """Spend the budget on one cooling, or on several if it is more than this round needs. Return the best order."""
        heat, done = self._first_heat(), 0
        while clock.spent(done) < 1:
            done = self._cool(clock, done, heat)
            heat = HOT
        return self.order

    def _cool(self, clock: Clock, done: int, heat: float) -> int:
        """Cool from `heat`, in mean legs, within the budget that is left. Return the steps done by then."""
        span = _cooling_steps(self.calls)
        if clock.iterations is not None:
            rest = clock.iterations - done
            span = -(-rest // max(1, round(rest / span)))
        began, last, phase, fall = clock.spent(done), done + span, 0.0, COLD / heat
        steps, pace = min(span, STEPS_PER_CALL if clock.budget.seconds is None else 100), 1 / span
        while phase < 1 and began < 1:
            steps = min(steps, last - done)
            now = float(self._mean_leg() * heat * fall**phase)
            anneal(self.tour, self.work, self.flow, self.shared, self.best, steps, now, float(fall**pace))
            done += steps
            reached = max(1 - (last - done) / span, (clock.spent(done) - began) / (1 - began))
            pace, phase = (reached - phase) / steps, reached
            steps = max(1, int(min(STEPS_PER_CALL, (1 - phase) / max(pace, 1e-12) + 1)))
        return done
