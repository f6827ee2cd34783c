"""District one connected piece of a graph: find the fewest districts that fit, then improve them."""

from __future__ import annotations

import math
from concurrent.futures import Executor

import numpy as np

from ..budget import Budget
from ..compiled import random_state
from .cutting import cut
from .graph import SLACK, Graph
from .reshape import resize, skeleton, split_overloaded
from .search import Rules, Search

USUAL_SWEEPS = 10_000  # a sweep is one trial for each stretch, and is this method's iteration
TRIALS_PER_SECOND = 1e7  # only sets the length of a pass when the limit is in seconds
PASSES = 60
SWEEPS_PER_PASS = (20, 300)
CUT_TRIES = 8
ATTEMPT_SHARE = 0.4  # of the budget that is left may go to a count that does not fit yet
STALL = 6  # passes over which an overload's decline is judged
SETTLED = (4, 16)  # passes without gain that end a sticky search, with even loads and without


def lower_bound(minutes: np.ndarray, max_load: float) -> int:
    """Return a number of districts that no districting can go below."""
    return max(1, math.ceil(minutes.sum() / (max_load + SLACK)), int((minutes > max_load / 2 + SLACK).sum()))


class Piece:
    """A connected graph, its mended start if there is one, and its share of the budget."""

    def __init__(
        self, graph: Graph, start: np.ndarray | None, rules: Rules, budget: Budget, seed: int, pool: Executor | None
    ) -> None:
        self._graph, self._start, self._rules, self._seed, self._pool = graph, start, rules, seed, pool
        self._clock = budget.start(USUAL_SWEEPS)
        self._random = random_state(seed)
        self._done = 0.0
        sweeps = math.inf if self._clock.iterations is None else self._clock.iterations
        if budget.seconds is not None:
            sweeps = min(sweeps, budget.seconds * TRIALS_PER_SECOND / len(graph.minutes))
        self._sweeps = int(np.clip(sweeps / PASSES, *SWEEPS_PER_PASS))

    def with_count(self, count: int, spare: int) -> np.ndarray:
        """Return that many districts. New ones are numbered from `spare`."""
        return self._finish(self._begin(count, spare))

    def fewest(self, spare: int) -> np.ndarray:
        """Raise the count from its bound until the loads fit, then try the counts that were skipped."""
        graph, max_load = self._graph, self._rules.max_load
        held = np.full(len(graph.minutes), -1) if self._start is None else skeleton(graph, self._start)
        held_loads = np.bincount(held + 1, graph.minutes)[1:]
        forced = (held_loads - max_load).clip(0).sum()
        least = max(lower_bound(graph.minutes, max_load + forced), len(np.unique(held[held >= 0])))
        best = None
        if self._start is not None:
            present = Search(graph, self._start, self._rules, self._seed)
            least = max(least, present.count) if self._rules.sticky else least
            best = present if self._overload(present) <= forced + SLACK else None
        count, failures = least, 0
        while best is None or (least < best.count and self._spent() < 0.7):
            search = self._begin(count, spare)
            if self._attempt(search, forced):
                best = search if best is None or search.count < best.count else best
                least = min(least, best.count) if search.count == count else best.count
            else:
                least, failures = count + 1, failures + 1
                if self._spent() >= 0.9 or search.count < count:
                    best = best or self._split(search, spare)
                    break
            step = max((self._overload(search) - forced) / max_load, count * 0.004 * 2**failures, 1)
            count = (least + best.count - 1) // 2 if best else min(count + int(step), len(graph.minutes))
        return self._finish(best)

    def _begin(self, count: int, spare: int) -> Search:
        if self._start is None:
            named = cut(self._graph, count, CUT_TRIES, self._random) + spare
        else:
            named = resize(self._graph, self._start, count, spare, self._random)
        return Search(self._graph, named, self._rules, self._seed)

    def _split(self, search: Search, spare: int) -> Search:
        named = search.named()
        named = split_overloaded(self._graph, named, self._rules.max_load, max(spare, named.max() + 1), self._random)
        return Search(self._graph, named, self._rules, self._seed)

    def _overload(self, search: Search) -> float:
        return float((search.loads() - self._rules.max_load - SLACK).clip(0).sum())

    def _attempt(self, search: Search, forced: float) -> bool:
        """Search until the loads fit, or until the overload falls too slowly to be gone in time."""
        began = self._spent()
        limit = began + ATTEMPT_SHARE * (1 - began)
        history = [(began, self._overload(search) - forced)]
        while history[-1][1] > 0 and history[-1][0] < limit and search.count > 1:
            self._pass(search)
            now, left = self._spent(), self._overload(search) - forced
            history.append((now, left))
            if len(history) > STALL and left > 0.02 * self._rules.max_load:
                then, earlier = history[-1 - STALL]
                if 3 * (earlier - left) * (limit - now) < left * (now - then):
                    break
        return history[-1][1] <= 0

    def _finish(self, search: Search) -> np.ndarray:
        """Spend the rest of the budget, unless nothing can change or a sticky start has settled."""
        if self._rules.sticky and search.even() and np.array_equal(search.named(), self._graph.home):
            return search.named()
        while 1 < search.count < len(self._graph.minutes) and self._spent() < 1:
            self._pass(search)
            if self._rules.sticky and search.idle >= SETTLED[not search.even()]:
                break
        return search.named()

    def _pass(self, search: Search) -> None:
        self._done += search.run_pass(self._sweeps, self._pool, lambda: self._spent() >= 1)

    def _spent(self) -> float:
        return self._clock.spent(int(self._done))
