"""What one search knows besides its tour: each call's neighbours, the calls taken out, and its random numbers."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from ..compiled import random_state, record
from .tour import Index, Tour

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


def new_workspace(tour: Tour, near: np.ndarray, seed: int, stream: int) -> Workspace:
    """Return a workspace that shares only `near` with other searches."""
    size = len(tour.visits)
    pool, gaps = np.empty(size, Index), np.empty(size, Index)
    keys, marks = np.empty(size), np.zeros(size, np.int64)
    return Workspace(near, pool, keys, gaps, marks, random_state(seed, stream), np.zeros(1, STATE)[0])
