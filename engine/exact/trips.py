"""The set-partitioning relaxation: the programme chooses whole trips, and its rows stay written on links."""

from __future__ import annotations

import math
from typing import Callable

import numpy as np
from scipy import sparse

from .edge_model import EdgeModel
from .glop import AT_UPPER, BASIC, Basis, Entries
from .labelling import MEMORIES, NEIGHBOURS, Stops, best_trips, new_labels, spread
from .model import degree_rows
from .network import Columns, Network
from .relaxation import ROUNDING, TOLERANCE, Dual, Relaxation, Start
from .rows import Block, entries

FINEST_LOAD = 200
LONGEST_MEAN_TRIP = 16
WEIGHTLESS_SHARE = 0.05
LABELS = 4_000_000
MOST_BUCKETS = 100_000
SMOOTHING = (0.92, 0.5, 0.0)
GUESSED_SHARE = 0.9
NEGLIGIBLE = 0.05


def _weights(network: Network) -> tuple[int, np.ndarray]:
    """Round the copies down to a scale that keeps the search short, and return the bag and each call's weight."""
    bag = min(network.loads.bag, FINEST_LOAD, MOST_BUCKETS // network.size)
    return bag, np.array([drop * bag // network.loads.bag for drop in network.least_drop[network.depots :].tolist()])


def trips_are_short(network: Network) -> bool:
    """Whether trips are short enough to be searched, and few calls weigh nothing."""
    bag, weight = _weights(network)
    weightless = (weight == 0).sum()
    return bool(weightless <= WEIGHTLESS_SHARE * bag and weight.mean() * LONGEST_MEAN_TRIP >= bag)


class TripFinder:
    """Finds trips, as lists of the model's columns. The other columns stand alone."""

    def __init__(self, network: Network, columns: Columns) -> None:
        self._depots = depots = network.depots
        bag, weight = _weights(network)
        bag, weight = bag + int((weight == 0).sum()), np.maximum(weight, 1)  # every real trip still fits
        between = (network.distance + network.distance.T)[depots:, depots:].astype(float)
        np.fill_diagonal(between, math.inf)
        neighbours = np.argsort(between, axis=1, kind="stable")[:, : min(NEIGHBOURS, len(weight) - 1)].copy()
        bit = np.zeros(between.shape, np.int64)
        np.put_along_axis(bit, neighbours, 1 << np.arange(neighbours.shape[1]), axis=1)
        self._stops = Stops(bag, weight, neighbours, bit)
        room = min(LABELS, MEMORIES * (len(weight) * (bag + 1) + 1))
        self._labels = [new_labels(self._stops, room) for _ in range(1 + network.directed)]
        self._link = np.full((network.size, network.size), -1)
        self._link[network.links.tail, network.links.head] = np.arange(len(network.links.cost))
        if not network.directed:
            self._link = np.maximum(self._link, self._link.T)
        self._weights = weight * network.calls[depots:]
        self.too_often = network.calls.max() + 1.0
        self.alone = np.flatnonzero(np.maximum(columns.tail, columns.head) < depots)

    def cheapest(self, reduced: np.ndarray) -> tuple[float, np.ndarray]:
        """Return the least that the trips of a round can cost in all, at most 0, and the best trip through each stop.

        Share each trip's cost among its calls by weight: no call pays less than the best rate through its stop.
        """
        legs, depots = np.append(reduced, math.inf)[self._link], self._depots
        for way, labels in zip((legs, legs.T), self._labels):
            into = np.ascontiguousarray(way[depots:, depots:].T)
            if not spread(self._stops, way[:depots, depots:].min(axis=0), into, labels):
                return -math.inf, np.zeros((0, 1), np.int64)
        stops, rates = best_trips(self._stops, self._labels[0], self._labels[-1])
        return float(np.minimum(rates, 0) @ self._weights), self._links_of(stops[stops[:, 0] >= 0], legs)

    def singles(self, cost: np.ndarray) -> np.ndarray:
        """Return the cheapest trip to each stop alone, where its links exist."""
        legs, depots = np.append(cost, math.inf)[self._link], self._depots
        stops = np.flatnonzero(np.isfinite(legs[:depots, depots:].min(axis=0) + legs[depots:, :depots].min(axis=1)))
        return self._links_of(np.column_stack([stops, np.full_like(stops, -1)]), legs)

    def _links_of(self, stops: np.ndarray, legs: np.ndarray) -> np.ndarray:
        """Join each list of stops to its cheapest depots, and return the distinct trips."""
        depots, lines, length = self._depots, np.arange(len(stops)), (stops >= 0).sum(axis=1)
        calls = stops[:, : length.max(initial=0) + 1] + depots
        nodes = np.column_stack([legs[:depots, calls[:, 0]].argmin(axis=0), calls])
        nodes[lines, length + 1] = legs[nodes[lines, length], :depots].argmin(axis=1)
        links = np.where(np.arange(calls.shape[1]) <= length[:, None], self._link[nodes[:, :-1], nodes[:, 1:]], -1)
        links = -np.sort(-links, axis=1)
        return links[list({trip.tobytes(): line for line, trip in enumerate(links)}.values())]


def _stacked(parts: list[np.ndarray]) -> np.ndarray:
    """Stack tables of trips, filling short lines with -1."""
    width = max(part.shape[1] for part in parts)
    table = np.vstack([np.pad(part, ((0, 0), (0, width - part.shape[1])), constant_values=-1) for part in parts])
    return table[:, (table >= 0).any(axis=0)]


def _sums(values: np.ndarray, trips: np.ndarray) -> np.ndarray:
    return np.where(trips >= 0, values[trips], 0).sum(axis=1)


def _makeup(trips: np.ndarray) -> tuple[np.ndarray, sparse.csr_matrix]:
    """Return the columns that some trips use, and how often each trip uses each."""
    trip, place = np.nonzero(trips >= 0)
    used, column = np.unique(trips[trip, place], return_inverse=True)
    return used, sparse.csr_matrix((np.ones(len(column)), (column, trip)), (len(used), len(trips)))


def _trip_entries(block: Block, columns: Columns, used: np.ndarray, makeup: sparse.csr_matrix) -> Entries:
    rows, places, values = entries(block, columns, used)
    first = np.searchsorted(rows, np.arange(len(block.lower) + 1))
    matrix = sparse.csr_matrix((values, places, first), (len(block.lower), len(used))) @ makeup
    matrix.sort_indices()
    return np.repeat(np.arange(len(block.lower)), np.diff(matrix.indptr)), matrix.indices, matrix.data


class TripRelaxation(Relaxation):
    """`active` has a line of columns for each variable: first those that stand alone, then the trips."""

    generates_columns = True

    def __init__(self, model: TripModel, start: Start, unit: float, stopped: Callable[[], bool]) -> None:
        self._finder, self._width = model.finder, model.width
        self._centre: tuple[float, Dual] | None = None
        self._found = np.zeros((0, 1), np.int64)
        super().__init__(model.columns, start, unit, stopped)
        if start.basis is None:
            self._centre = self._worth(model.guess), model.guess
            self.bound = self._centre[0]

    def _variables(self) -> tuple[np.ndarray, np.ndarray]:
        self._used, self._makeup = _makeup(self.active)
        upper = np.full(len(self.active), self._finder.too_often)
        upper[: len(self._finder.alone)] = self.columns.upper[self._finder.alone]
        return _sums(self.columns.cost, self.active), upper

    def _entries(self, block: Block) -> Entries:
        return _trip_entries(block, self.columns, self._used, self._makeup)

    def _point(self, values: np.ndarray) -> np.ndarray:
        return np.bincount(self._used, self._makeup @ values, len(self.columns.cost))

    def _worth(self, dual: Dual) -> float:
        finder = self._finder
        least, self._found = finder.cheapest(dual.reduced)
        alone = np.minimum(dual.reduced[finder.alone], 0) @ self.columns.upper[finder.alone]
        return dual.constant + float(alone) + least

    def _bound_from(self, dual: Dual) -> float:
        """The latest multipliers swing widely, so search near the best so far first."""
        for share in SMOOTHING if self._centre else (0.0,):
            centre = self._centre[1] if self._centre else dual
            constant = share * centre.constant + (1 - share) * dual.constant
            blend = Dual(constant, share * centre.reduced + (1 - share) * dual.reduced)
            worth = self._worth(blend)
            if self._centre is None or worth > self._centre[0]:
                self._centre = worth, blend
            if len(self._entering()) or self.stopped():
                break
        return self._centre[0] if self._centre else -math.inf

    def _entering(self) -> np.ndarray:
        return self._found[_sums(self.reduced, self._found) < -10 * TOLERANCE * self.unit]

    def _price(self, cutoff: float) -> bool:
        """Stop short of the last trips, which would move the bound by little of what it still lacks."""
        entering, basis = self._entering(), self._simplex.basis()
        if not len(entering) or self.objective - self.bound < NEGLIGIBLE * (cutoff - self.objective):
            return False
        if basis is not None and len(self.active) > 2 * self._width + len(self.rows):
            active, statuses = self._narrowed(basis, self._width)
            self.restart(Start(active, self.rows, self.kept, Basis(statuses, basis.rows)))
        found = _trip_entries(self.block, self.columns, *_makeup(entering))
        self._simplex.add_columns(_sums(self.columns.cost, entering) / self.unit, self._finder.too_often, found)
        self.active = _stacked([self.active, entering])
        self._variables()
        return True

    def _narrowed(self, basis: Basis, width: int) -> tuple[np.ndarray, np.ndarray]:
        chosen = (basis.columns == BASIC) | (basis.columns == AT_UPPER)
        chosen[np.argsort(_sums(self.reduced, self.active), kind="stable")[: width + chosen.sum()]] = True
        chosen[: len(self._finder.alone)] = True
        return self.active[chosen], basis.columns[chosen]


class TripModel(EdgeModel):
    """The edge model's rows, cuts and branching over trips."""

    def __init__(self, network: Network, seed: int) -> None:
        super().__init__(network, seed)
        self.width = 3 * network.size
        self.finder = TripFinder(network, self.columns)
        self.guess = Dual(0.0, self.columns.cost)

    def start(self, nodes: list[int]) -> Start:
        """Begin with the trips that serve one stop. Those of a good round would stall the simplex at their corner."""
        self.guess = self._guess(float(self.network.walked(nodes) @ self.network.links.cost))
        rows = degree_rows(self.network, self.network.depots) + self._use_rows()
        return Start(_stacked([self.finder.alone[:, None], self.finder.singles(self.columns.cost)]), rows, len(rows))

    def _guess(self, length: float) -> Dual:
        """Price each call at its share of the way to a depot, and share out the rest by how far its neighbours are."""
        network, depots = self.network, self.network.depots
        apart = np.sort(network.distance + network.distance.T, axis=1)
        home = (network.distance[:, :depots] + network.distance[:depots].T).min(axis=1)
        radial = home * (network.least_drop / network.loads.bag)
        local = (apart[:, 1:4].mean(axis=1) + 1e-3) * (network.calls > 0)
        prices = radial + local * max(0.0, GUESSED_SHARE * length - radial @ network.calls) / (local @ network.calls)
        charge = (prices[self.columns.tail] + prices[self.columns.head]) / 2
        return Dual(float(prices @ network.calls) * (1 - ROUNDING), self.columns.cost - charge)

    def relax(self, start: Start, unit: float, stopped: Callable[[], bool]) -> Relaxation:
        """Return the relaxation of a branch."""
        return TripRelaxation(self, start, unit, stopped)
