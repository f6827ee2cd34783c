"""Solve a round by either method, and check the result."""

from __future__ import annotations

import functools
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from copy import copy
from dataclasses import replace
from threading import Event
from typing import Callable

import numpy as np

from ..budget import Budget, Clock
from ..messages.errors import EngineError, InputError
from ..messages.text import tr
from .checking import check
from .flow import new_flow
from .grasp import ITERATIONS, GraspSettings, grasp
from .layout import layout_of
from .loading import loaded
from .orders import drop_useless, length_of
from .problem import RouteProblem, Walk
from .rules import Detours, Rules, known_nodes, rules_of
from .search import Search, usual_steps

METHODS = ("search", "grasp")
MOST_THREADS = 64
THESIS_SETTINGS = GraspSettings()


def solve(
    problem: RouteProblem,
    budget: Budget,
    seed: int = 1,
    *,
    method: str = "search",
    start: Sequence[int] | None = None,
    threads: int = 1,
    grasp_settings: GraspSettings = THESIS_SETTINGS,
) -> Walk:
    """Return the shortest round found. It keeps every rule, and each of its depot visits is needed or shortens it.

    `start` is a sequence of nodes. It may lack stops or depots, or break rules; if it is a round, the result is no
    longer. A budget of 0 iterations only completes and repairs it. Each of `threads` runs its own search.
    """
    _require_method(method)
    if budget.seconds is not None:
        warm_up(method)  # so that no time limit pays for compiling
    rules = rules_of(problem)
    given = known_nodes(rules, [] if start is None else start)
    calls = int(rules.calls.sum())
    clock = budget.start(ITERATIONS if method == "grasp" else usual_steps(calls))
    detours = Detours(problem, rules)
    priced = detours.rules
    if not calls:
        orders = [rules.distance.diagonal()[: len(rules.stock)].argmin().reshape(1)]
    elif method == "grasp" and clock.iterations != 0:
        orders = [Search(priced, layout_of(priced), given, seed, 0).order] if len(given) else []
        orders += _in_threads(lambda own, stream: grasp(priced, own, seed, stream, grasp_settings), clock, threads)
    else:
        layout = layout_of(priced)
        orders = _in_threads(lambda own, stream: Search(priced, layout, given, seed, stream).run(own), clock, threads)
    order = min((_tidied(priced, order) for order in orders), key=lambda order: length_of(priced.distance, order))
    if detours.depot:
        order = _tidied(detours.barred(), detours.spelt_out(order))
    walk = loaded(rules, new_flow(rules, len(order)), order)
    if walk is None:
        raise EngineError(tr("The search returned a round that runs out of copies. Try another seed, and report this."))
    check(problem, walk)
    return walk


@functools.cache
def warm_up(method: str = "search") -> None:
    """Compile or load every kernel that a method uses."""
    distance = np.abs(np.arange(4)[:, None] - np.arange(4))
    problem = RouteProblem(2, np.array([9]), np.array([1, 2, 1]), distance)
    solve(problem, Budget(iterations=1), method=method, start=[1])


def _require_method(method: str) -> None:
    if method not in METHODS:
        message = tr("There is no routing method called {method}. Choose one of: {methods}.")
        raise InputError(message.format(method=method, methods=", ".join(METHODS)))


def _tidied(rules: Rules, order: np.ndarray) -> np.ndarray:
    spare = np.empty((2, len(order)), np.int64)
    return order[: drop_useless(rules, new_flow(rules, len(order)), order, spare)]


def _in_threads(run: Callable[[Clock, int], np.ndarray], clock: Clock, threads: int) -> list[np.ndarray]:
    """Run searches side by side. The first runs in the caller's thread, and alone reports progress."""
    if threads <= 1 or clock.iterations == 0:
        return [run(clock, 0)]
    failed, quiet = Event(), copy(clock)
    quiet.budget = replace(
        clock.budget, progress=lambda share: None, cancelled=lambda: failed.is_set() or clock.budget.cancelled()
    )
    with ThreadPoolExecutor(min(threads, MOST_THREADS) - 1) as pool:
        others = [pool.submit(run, quiet, stream) for stream in range(1, min(threads, MOST_THREADS))]
        try:
            return [run(clock, 0), *(other.result() for other in others)]
        finally:
            failed.set()
