"""Divide depots' stock among groups of stops, which are zones or districts."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from ...messages.records import Stop
from ..roads.network import Network
from ..roads.places import street_index
from ..zone.visits import UNLIMITED, PlacedDepot, Stock

CELL_METRES = 200.0  # stops this close together are supplied as one
NEAREST = 6  # depots that a cell has an interest in, each half as much as the one before
FIRST_TRY = 24  # depots offered to each cell before all are


@dataclass
class Claim:
    """A group's stops. One that is `supplied` already asks only for its part of what is spare."""

    group: int
    stops: Sequence[Stop]
    supplied: bool = False


class Lack(NamedTuple):
    """Copies that are missing around a stop."""

    stop: Stop
    copies: int


@dataclass
class Allotment:
    """For each group: what it may draw, the part of that which it needs, and what it lacks."""

    quota: dict[int, Stock] = field(default_factory=dict)
    needed: dict[int, Stock] = field(default_factory=dict)
    lacks: dict[int, list[Lack]] = field(default_factory=dict)


class _Cells(NamedTuple):
    """Each array has an entry for each cell."""

    heads: list[Stop]  # the first stop of each
    groups: list[int]
    group: np.ndarray  # an index into `groups`
    copies: np.ndarray
    need: np.ndarray  # its copies, or 0 if it is supplied already


class _Shipments(NamedTuple):
    """Each array has an entry for each shipment."""

    cell: np.ndarray
    depot: np.ndarray
    copies: np.ndarray


def share_stock(network: Network, claims: Sequence[Claim], stock: Stock) -> Allotment:
    """Meet every claim with the least carrying, as the crow flies, then share the spare stock by nearness.

    A depot serves only its own island, and only its own zone if it has one.
    """
    allotment = Allotment()
    for claim in claims:
        allotment.quota[claim.group] = {}
        allotment.needed[claim.group] = {}
        allotment.lacks[claim.group] = []
    if not any(claim.stops for claim in claims):
        return allotment
    cells = _cells(network, claims)
    depots = list(stock)
    held = np.array(list(stock.values()), np.int64)
    metres = _metres(network, cells.heads, depots)
    nearest_first = np.argsort(metres, axis=1, kind="stable")
    shipments = _transport(metres, nearest_first[:, :FIRST_TRY], cells.need, held)
    if shipments.copies.sum() < cells.need.sum() and len(depots) > FIRST_TRY:
        shipments = _transport(metres, nearest_first, cells.need, held)
    needed = np.zeros((len(cells.groups), len(depots)), np.int64)
    np.add.at(needed, (cells.group[shipments.cell], shipments.depot), shipments.copies)
    interest = _interest(cells, needed, metres, nearest_first[:, :NEAREST])
    spare = (held - needed.sum(axis=0)) * (interest / interest.sum(axis=0).clip(1e-9))
    for row, column in zip(*np.nonzero(interest)):
        group = cells.groups[row]
        allotment.quota[group][depots[column]] = int(needed[row, column] + spare[row, column] * (1 + 1e-15))
        if needed[row, column]:
            allotment.needed[group][depots[column]] = int(needed[row, column])
    lacking = cells.need - np.bincount(shipments.cell, shipments.copies, len(cells.need)).astype(np.int64)
    for cell in np.flatnonzero(lacking):
        allotment.lacks[cells.groups[cells.group[cell]]].append(Lack(cells.heads[cell], int(lacking[cell])))
    return allotment


def _cells(network: Network, claims: Sequence[Claim]) -> _Cells:
    members: dict[tuple, list[Stop]] = defaultdict(list)
    for claim in claims:
        for stop in claim.stops:
            square = (network.island[street_index(stop.street_id)], stop.x // CELL_METRES, stop.y // CELL_METRES)
            members[claim.group, claim.supplied, square].append(stop)
    groups, group = np.unique([group for group, _, _ in members], return_inverse=True)
    copies = np.array([sum(stop.copies for stop in stops) for stops in members.values()])
    need = np.where([supplied for _, supplied, _ in members], 0, copies)
    return _Cells([stops[0] for stops in members.values()], groups.tolist(), group, copies, need)


def _metres(network: Network, stops: list[Stop], depots: list[PlacedDepot]) -> np.ndarray:
    """Return the straight distance from each stop to each depot, infinite where the depot may not serve it."""
    ours = [(stop.x, stop.y, network.island[street_index(stop.street_id)], stop.zone_id) for stop in stops]
    x, y, island, zone = np.array(ours).T[..., None]
    theirs = [(d.record.x, d.record.y, network.island[d.place.street], d.record.zone_id or 0) for d in depots]
    depot_x, depot_y, depot_island, depot_zone = np.array(theirs).reshape(-1, 4).T
    serves = (island == depot_island) & ((zone == depot_zone) | (depot_zone == 0))
    return np.where(serves, np.hypot(x - depot_x, y - depot_y), np.inf)


def _interest(cells: _Cells, needed: np.ndarray, metres: np.ndarray, near: np.ndarray) -> np.ndarray:
    """Return how strong a claim each group has on each depot's spare stock."""
    can_serve = np.isfinite(np.take_along_axis(metres, near, axis=1))
    liking = cells.copies[:, None] * 0.5 ** np.arange(near.shape[1]) * can_serve
    interest = needed.astype(np.float64)
    np.add.at(interest, (cells.group[:, None], near), liking)
    return interest


def _transport(metres: np.ndarray, offered: np.ndarray, need: np.ndarray, held: np.ndarray) -> _Shipments:
    """Return the cheapest of the largest flows, from the depots that are offered to each cell."""
    if (held >= UNLIMITED // 2).all():
        offered = offered[:, :1]
    cell = np.repeat(np.arange(len(need)), offered.shape[1])
    depot = offered.ravel()
    possible = np.isfinite(metres[cell, depot])
    cell = cell[possible]
    depot = depot[possible]
    if offered.shape[1] <= 1 and (np.bincount(depot, need[cell], len(held)) <= held).all():
        return _Shipments(cell, depot, need[cell])
    from ortools.graph.python.min_cost_flow import SimpleMinCostFlow  # slow to import, and most plans have no need

    solver = SimpleMinCostFlow()
    cost = np.rint(metres[cell, depot]).astype(np.int64)
    arcs = solver.add_arcs_with_capacity_and_unit_cost(len(need) + depot, cell, need[cell], cost)
    solver.set_nodes_supplies(np.arange(len(need) + len(held)), np.concatenate([-need, held.clip(max=need.sum())]))
    solver.solve_max_flow_with_min_cost()
    return _Shipments(cell, depot, solver.flows(arcs))
