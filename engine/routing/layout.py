"""What every search of one round reads and none changes: the calls, their neighbours and the distances."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from .rules import Rules, calls_of

NEIGHBOURS = 48
ROWS_AT_ONCE = 64
DISTANCE_BITS = 40  # longer legs are counted in a coarser unit, so that a cost and a visit fit in one number


@dataclass(frozen=True)
class Layout:
    """`calls` has a row of nodes and one of copies. `near` lists each call itself and then its nearest calls."""

    calls: np.ndarray
    near: np.ndarray
    distance: np.ndarray
    towards: np.ndarray  # `distance` transposed, so that the ways to a node lie in one row too


def _neighbours(distance: np.ndarray, towards: np.ndarray, nodes: np.ndarray) -> np.ndarray:
    """List for each call itself, and then the others by the shorter of the ways there and back.

    Ties go to the closest numbers, which keeps many calls at one place from all listing the same few.
    """
    count, width = len(nodes), min(len(nodes), NEIGHBOURS)
    near, numbers = np.empty((count, width), np.uint16), np.arange(count)
    offsets = np.arange(1 - count, count)
    ranks = sliding_window_view(2 * np.abs(offsets) + (offsets > 0), count)[::-1]
    for first in range(0, count, ROWS_AT_ONCE):
        rows = slice(first, first + ROWS_AT_ONCE)
        ways = distance[nodes[rows]]
        keys = (ways if towards is distance else np.minimum(ways, towards[nodes[rows]])).take(nodes, axis=1)
        np.fill_diagonal(keys[:, first:], 0)
        keys <<= 16
        keys |= ranks[rows]
        keys.partition(width - 1, axis=1)
        nearest = np.sort(keys[:, :width], axis=1) & 0xFFFF
        near[rows] = numbers[rows, None] + np.where(nearest & 1, nearest >> 1, -(nearest >> 1))
    return near


def layout_of(rules: Rules) -> Layout:
    """Work out a round's layout."""
    calls, distance = calls_of(rules), rules.distance
    excess = int(distance.max()).bit_length() - DISTANCE_BITS
    if excess > 0:
        distance = distance >> excess
    towards = distance if np.array_equal(distance, distance.T) else distance.T.copy()
    return Layout(calls, _neighbours(distance, towards, calls[0]), distance, towards)
