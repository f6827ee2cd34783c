"""The round as a graph whose links are the columns of a linear programme."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..routing.problem import RouteProblem


class Loads(NamedTuple):
    """What the nodes want and hold."""

    bag: int
    depots: int
    net: np.ndarray  # int64[nodes]: a stop's copies, or minus a depot's stock


class Columns(NamedTuple):
    """Every variable of a model, each from 0 to `upper`. One that is no link has the same tail and head."""

    tail: np.ndarray
    head: np.ndarray
    cost: np.ndarray
    upper: np.ndarray

    def extended(self, upper: np.ndarray) -> Columns:
        """Return these columns followed by some that cost nothing and are no links."""
        zeros = np.zeros(len(upper), np.int64)
        return Columns(*(np.concatenate(pair) for pair in zip(self, (zeros, zeros, zeros, upper))))


def called_stops(problem: RouteProblem) -> np.ndarray:
    """Return the stops that a round calls at."""
    return np.flatnonzero((problem.demand > 0) | problem.visit_all)


class Network:
    """The depots, the stops that get a call, and the links that a round of at most `longest` may walk.

    A link is an edge where direction never matters, and an arc otherwise. A stop that wants several bags stays one
    node with several calls, so nothing here depends on how its copies are split.
    """

    def __init__(self, problem: RouteProblem, longest: int, directed: bool = False) -> None:
        self.problem = problem
        self.depots = depots = len(problem.stock)
        stops = called_stops(problem)
        self.nodes = np.concatenate([np.arange(depots), depots + stops])
        self.size = len(self.nodes)
        demand = problem.demand[stops].astype(np.int64)
        self.copies = int(demand.sum())
        bag = max(1, min(int(problem.capacity), self.copies))
        self.loads = Loads(bag, depots, np.concatenate([-np.minimum(problem.stock, self.copies), demand]))
        self.calls = np.concatenate([np.zeros(depots, np.int64), np.maximum(1, -(-demand // bag))])
        self.least_drop = np.where(self.calls > 0, self.loads.net - (self.calls - 1) * bag, 0)
        self.distance = problem.distance[np.ix_(self.nodes, self.nodes)].astype(np.int64)
        allowed = self._allowed()
        self.directed = directed or not ((self.distance == self.distance.T).all() and (allowed == allowed.T).all())
        self.links = self._links(allowed if self.directed else np.triu(allowed), longest)

    def _allowed(self) -> np.ndarray:
        """Two calls at one stop, or at two stops that overfill the bag, never follow each other."""
        legal = ~np.eye(len(self.problem.distance), dtype=bool)
        for before, after in self.problem.forbidden:
            legal[before, after] = False
        fits = self.least_drop[:, None] + self.least_drop <= self.loads.bag
        return legal[np.ix_(self.nodes, self.nodes)] & fits

    def _links(self, allowed: np.ndarray, longest: int) -> Columns:
        """Between two calls a shortest round needs at most one simple path to each depot, which bounds depot links."""
        tail, head = np.nonzero(allowed & (self.distance <= longest))
        cost = self.distance[tail, head]
        upper = np.maximum(self.calls[tail], self.calls[head]) * (1 if self.directed else 2)
        upper[(tail >= self.depots) & (head >= self.depots)] = 1
        upper[(tail < self.depots) & (head < self.depots)] = self.depots * self.calls.sum()
        upper = np.where(cost > 0, np.minimum(upper, longest // np.maximum(cost, 1)), upper)
        return Columns(tail.copy(), head.copy(), cost.astype(np.float64), upper.astype(np.float64))

    def arcs_at_nodes(self) -> list[tuple[np.ndarray, np.ndarray]]:
        """Return the arcs that arrive at each node, and those that leave it."""
        arriving, leaving = (
            np.split(np.argsort(end, kind="stable"), np.cumsum(np.bincount(end, minlength=self.size))[:-1])
            for end in (self.links.head, self.links.tail)
        )
        return list(zip(arriving, leaving))

    def plain_bound(self) -> int:
        """Return a bound that needs no programme: every call is reached from somewhere."""
        others = np.where(np.eye(self.size, dtype=bool), self.distance.max(), self.distance)
        return sum(calls * nearest for calls, nearest in zip(self.calls.tolist(), others.min(axis=0).tolist()))

    def only(self, nodes: int | list[int] | np.ndarray) -> np.ndarray:
        """Return some nodes as a set."""
        inside = np.zeros(self.size, np.bool_)
        inside[nodes] = True
        return inside

    def walked(self, nodes: list[int]) -> np.ndarray:
        """Return how often a closed walk, in the problem's own node numbers, takes each link."""
        here = np.searchsorted(self.nodes, nodes)
        legs = np.zeros((self.size, self.size))
        np.add.at(legs, (here, np.roll(here, -1)), 1)
        return (legs if self.directed else legs + legs.T)[self.links.tail, self.links.head]
