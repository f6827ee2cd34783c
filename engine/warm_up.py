"""Compile every kernel, so that no planner waits for it in the middle of a job."""

from __future__ import annotations

import time
from typing import Callable

import numpy as np

from . import districting, exact, routing
from .planning import paths, siting


def _planning() -> None:
    arcs = paths.Arcs(np.array([0, 1, 2]), np.array([1, 0]), np.ones(2))
    both = np.arange(2)
    paths.arc_distances(arcs, both, both)
    paths.arc_paths(arcs, both[None], np.ones((1, 2)), both[None], np.ones((1, 2)))
    offer = siting.Reloads(np.ones((2, 2)), np.ones((2, 2)), both, 1, np.ones(2), both, 1)
    siting.choose_sites(offer, both, 2)


def compile_all() -> None:
    """Compile or load the kernels, with a line for each group."""
    steps: dict[str, Callable[[], None]] = {
        "street distances and depots": _planning,
        "the district search": lambda: districting.warm_up("search"),
        "the thesis's districting": lambda: districting.warm_up("grasp"),
        "the round search": lambda: routing.warm_up("search"),
        "the thesis's routing": lambda: routing.warm_up("grasp"),
        "the exact solver": exact.warm_up,
    }
    for number, (name, step) in enumerate(steps.items(), 1):
        began = time.perf_counter()
        step()
        print(f"Compiled {name} ({number} of {len(steps)}, {time.perf_counter() - began:.0f} s)", flush=True)
