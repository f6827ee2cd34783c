"""What the branch and cut asks of a model, and the rows that both models share."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from typing import Callable

import numpy as np

from .network import Columns, Network
from .relaxation import Relaxation, Start
from .rows import Row, plain_row

WHOLE = 1e-5
Split = tuple[Row, Row]


class Model(ABC):
    """A relaxation of the round whose first columns are the network's links."""

    network: Network
    columns: Columns
    width: int  # the columns that a branch hands to its children
    patience: float  # cutting ends when three passes close less than this share of the gap

    @abstractmethod
    def start(self, nodes: list[int]) -> Start:
        """Return the first programme, given a round to take columns from."""

    def relax(self, start: Start, unit: float, stopped: Callable[[], bool]) -> Relaxation:
        """Return the relaxation of a branch."""
        return Relaxation(self.columns, start, unit, stopped)

    @abstractmethod
    def cuts(self, relaxation: Relaxation, depth: int) -> list[Row]:
        """Return rows that every round keeps and the relaxation's point breaks."""

    @abstractmethod
    def split(self, relaxation: Relaxation, cutoff: float, depth: int) -> Split | None:
        """Return two rows, one of which every round keeps, or None if the point's links are whole and even."""


def degree_rows(network: Network, balanced: int | None = None) -> list[Row]:
    """Every stop gets its calls (3.30), and the round leaves a node as often as it arrives (3.31, 3.32).

    The second is asked only of the first `balanced` nodes, if that is given.
    """
    rows = [
        Row("calls", network.only(stop)[None], 2.0 * network.calls[stop], 2.0 * network.calls[stop])
        for stop in range(network.depots, network.size)
    ]
    for arriving, leaving in network.arcs_at_nodes()[1:balanced] if network.directed else ():
        rows.append(net_row("balance", network.size, arriving, leaving, 0, 0))
    return rows


def net_row(family: str, size: int, plus: np.ndarray, minus: np.ndarray, lower: float, upper: float) -> Row:
    """Bound the sum of some columns less the sum of others."""
    signs = np.repeat([1, -1], [len(plus), len(minus)])
    return plain_row(family, size, np.concatenate([plus, minus]), signs, lower, upper)


def entry_row(family: str, inside: np.ndarray, entries: int) -> Row:
    """The round enters a set at least so often, and leaves it as often."""
    return Row(family, inside[None].copy(), 2.0 * entries)


def column_split(size: int, column: int, most: int) -> Split:
    """A column is at most `most`, or more."""
    row = plain_row("branch", size, np.array([column]), np.ones(1), -math.inf, most)
    return row, row._replace(lower=most + 1.0, upper=math.inf)


def fractional_links(network: Network, point: np.ndarray) -> np.ndarray:
    """Return the links whose values are not whole, those nearest a half first."""
    doubt = np.abs(point[: len(network.links.cost)] % 1 - 0.5)
    links = np.flatnonzero(doubt < 0.5 - WHOLE)
    return links[np.argsort(doubt[links], kind="stable")]
