"""Solve a round by either method, and check the result."""

from __future__ import annotations

from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from threading import Event

import numpy as np

from ..budget import Budget, Clock
from ..messages.errors import EngineError, InputError
from ..messages.text import tr
from .checking import check
from .flow import new_flow
from .loading import loaded
from .orders import drop_useless, length_of
from .problem import RouteProblem, Walk
from .rules import Detours, Rules, known_nodes, rules_of
from .search import Search, usual_steps
from .workspace import neighbours

METHODS = ("search", "grasp")


def solve(
    problem: RouteProblem,
    budget: Budget,
    seed: int = 1,
    *,
    method: str = "search",
    start: Sequence[int] | None = None,
    threads: int = 1,
) -> Walk:
    """Return the shortest round found."""
    rules = rules_of(problem)
    given = known_nodes(rules, [] if start is None else start)
    clock = budget.start(usual_steps(int(rules.calls.sum())))
    detours = Detours(problem, rules)
    if rules.calls.any():
        order = Search(detours.rules, neighbours(detours.rules), given, seed, 0).run(clock)
    else:
        order = rules.distance.diagonal()[: len(rules.stock)].argmin(keepdims=True)
    flow = new_flow(rules, 2 * len(order))
    order = order[: drop_useless(detours.rules, flow, order, np.empty((2, len(order)), np.int64))]
    walk = loaded(rules, flow, detours.spelt_out(order))
    check(problem, walk)
    return walk


def warm_up(method: str = "search") -> None:
    """Compile or load every kernel that a method uses."""
    distance = np.abs(np.arange(4)[:, None] - np.arange(4))
    solve(RouteProblem(2, np.array([9]), np.array([1, 2, 1]), distance), Budget(iterations=1), method=method, start=[1])
