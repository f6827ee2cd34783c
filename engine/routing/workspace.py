"""What one search knows besides its tour: each call's neighbours, the calls taken out, and its random numbers."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from ..compiled import kernel_step, random_state
from .rules import Rules, record
from .tour import Index, Tour

NEIGHBOURS = 48
STATE = record(
    waiting=np.int64,  # the entries of `pool` in use
    gaps=np.int64,  # and of `gaps`
    mark=np.int64,  # the latest value written to `marks`
    price=np.float64,  # the distance that one undelivered copy is worth
    short=np.int64,  # the undelivered copies of the tour last kept
    best_length=np.int64,
    best_size=np.int64,
    steps=np.int64,
    feasible_steps=np.int64,
)


class Workspace(NamedTuple):
    """`pool` holds the calls that wait for a place, and `gaps` the visits that they used to follow."""

    near: np.ndarray
    pool: np.ndarray
    keys: np.ndarray
    gaps: np.ndarray
    marks: np.ndarray
    random: np.ndarray
    state: Any
    P: Any


@kernel_step
def _find_neighbours(distance: np.ndarray, nodes: np.ndarray, near: np.ndarray, ways: np.ndarray) -> None:
    """List for each call itself, and then the others by the distance there and back."""
    count, width = near.shape
    for call in range(count):
        near[call, 0], ways[0], size = call, -1, 1
        for step in range(1, count):
            # Calls with close numbers tend to be close, so they go first and the list fills with good entries.
            other = call + ((step + 1) >> 1 if step & 1 else -(step >> 1))
            other += count if other < 0 else -count if other >= count else 0
            there = distance[nodes[call], nodes[other]]
            if size == width and there >= ways[width - 1]:
                continue
            way = there + distance[nodes[other], nodes[call]]
            if size < width or way < ways[width - 1]:
                size = min(size + 1, width)
                at = size - 1
                while ways[at - 1] > way:
                    near[call, at], ways[at] = near[call, at - 1], ways[at - 1]
                    at -= 1
                near[call, at], ways[at] = other, way


def neighbours(rules: Rules) -> np.ndarray:
    """Return each call's nearest calls, itself first."""
    nodes = np.repeat(np.arange(len(rules.calls)), rules.calls).astype(Index)
    near = np.empty((len(nodes), min(len(nodes), NEIGHBOURS)), Index)
    _find_neighbours(rules.distance, nodes, near, np.empty(NEIGHBOURS, np.int64))
    return near


DEFAULTS = dict(removed=10, string=10, apart=0.8, split_string=0.5, cross=0.3, drop=0.3, add=0.05, flip=0.1, swap=0.1,
    blink=0.01, least=6, most=24, legs=0.2, cut=0.3, abort=0.9, target=0.5, hot=0.4, cold=0.01, warm=0.08, cycle=30, early=0.5, soft=0.2, a=0,b=0,c=0,d=0)
PARAMS = np.array([tuple(DEFAULTS.values())], record(**{k: np.float64 for k in DEFAULTS}))[0]


def new_workspace(tour: Tour, near: np.ndarray, seed: int, stream: int) -> Workspace:
    """Return a workspace that shares only `near` with other searches."""
    size = len(tour.visits)
    pool, gaps = np.empty(size, Index), np.empty(size, Index)
    state = np.zeros(1, STATE)[0]
    return Workspace(near, pool, np.empty(size), gaps, np.zeros(size, np.int64), random_state(seed, stream), state, PARAMS)
