"""Divide depots' stock among groups of stops, which are zones or districts."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from ..messages.records import Stop
from .network import Network
from .tour import UNLIMITED, PlacedDepot

CELL_METRES = 200.0  # stops this close together are supplied as one
NEAREST = 6  # depots that a cell has an interest in, each half as much as the one before
FIRST_TRY = 24  # depots offered to each cell before all are


@dataclass
class Claim:
    """A group's stops. One that is `supplied` already asks only for its part of what is spare."""

    group: int
    stops: Sequence[Stop]
    supplied: bool = False


@dataclass
class Allotment:
    """For each group: what it may draw, the part of that which it needs, and what it lacks around which stops."""

    quota: dict[int, dict[PlacedDepot, int]] = field(default_factory=lambda: defaultdict(dict))
    needed: dict[int, dict[PlacedDepot, int]] = field(default_factory=lambda: defaultdict(dict))
    short: dict[int, list[tuple[Stop, int]]] = field(default_factory=lambda: defaultdict(list))


def share_stock(network: Network, claims: Sequence[Claim], stock: dict[PlacedDepot, int]) -> Allotment:
    """Meet every claim with the least carrying, as the crow flies, then share the spare stock by nearness.

    A depot serves only its own island, and only its own zone if it has one.
    """
    cells: dict[tuple, list[Stop]] = defaultdict(list)
    for claim in claims:
        for stop in claim.stops:
            where = network.island[stop.street_id - 1], stop.x // CELL_METRES, stop.y // CELL_METRES
            cells[claim.group, claim.supplied, where].append(stop)
    allotment, depots = Allotment(), list(stock)
    if not cells:
        return allotment
    groups, group = np.unique([key[0] for key in cells], return_inverse=True)
    copies = np.array([sum(stop.copies for stop in stops) for stops in cells.values()])
    need = np.where([key[1] for key in cells], 0, copies)
    heads = [stops[0] for stops in cells.values()]
    held = np.array([stock[depot] for depot in depots], np.int64)
    metres = _metres(network, heads, depots)
    order = np.argsort(metres, axis=1, kind="stable")
    cell, depot, flow = _transport(metres, order[:, :FIRST_TRY], need, held)
    if flow.sum() < need.sum() and len(depots) > FIRST_TRY:
        cell, depot, flow = _transport(metres, order, need, held)
    needed = np.zeros((len(groups), len(depots)), np.int64)
    np.add.at(needed, (group[cell], depot), flow)
    near = order[:, :NEAREST]
    liking = copies[:, None] * 0.5 ** np.arange(near.shape[1]) * np.isfinite(np.take_along_axis(metres, near, axis=1))
    interest = needed.astype(np.float64)
    np.add.at(interest, (group[:, None], near), liking)
    spare = (held - needed.sum(axis=0)) * (interest / interest.sum(axis=0).clip(1e-9))
    for row, column in zip(*np.nonzero(interest)):
        allotment.quota[int(groups[row])][depots[column]] = int(needed[row, column] + spare[row, column] * (1 + 1e-15))
        if needed[row, column]:
            allotment.needed[int(groups[row])][depots[column]] = int(needed[row, column])
    lacking = need - np.bincount(cell, flow, len(need)).astype(np.int64)
    for row in np.flatnonzero(lacking):
        allotment.short[int(groups[group[row]])].append((heads[row], int(lacking[row])))
    return allotment


def _metres(network: Network, stops: list[Stop], depots: list[PlacedDepot]) -> np.ndarray:
    """Return the straight distance from each stop to each depot, infinite where the depot may not serve it."""
    x, y, island, zone = np.array([(s.x, s.y, network.island[s.street_id - 1], s.zone_id) for s in stops]).T[..., None]
    theirs = [(d.record.x, d.record.y, network.island[d.place[0]], d.record.zone_id or 0) for d in depots]
    depot_x, depot_y, depot_island, depot_zone = np.array(theirs).reshape(-1, 4).T
    serves = (island == depot_island) & ((zone == depot_zone) | (depot_zone == 0))
    return np.where(serves, np.hypot(x - depot_x, y - depot_y), np.inf)


def _transport(metres: np.ndarray, offered: np.ndarray, need: np.ndarray, held: np.ndarray) -> tuple[np.ndarray, ...]:
    """Return the cell, depot and copies of each shipment in the cheapest of the largest flows."""
    if (held >= UNLIMITED // 2).all():
        offered = offered[:, :1]
    cell, depot = np.repeat(np.arange(len(need)), offered.shape[1]), offered.ravel()
    possible = np.isfinite(metres[cell, depot])
    cell, depot = cell[possible], depot[possible]
    if offered.shape[1] <= 1 and (np.bincount(depot, need[cell], len(held)) <= held).all():
        return cell, depot, need[cell]
    from ortools.graph.python.min_cost_flow import SimpleMinCostFlow  # slow to import, and most plans have no need

    solver = SimpleMinCostFlow()
    arcs = solver.add_arcs_with_capacity_and_unit_cost(
        len(need) + depot, cell, need[cell], np.rint(metres[cell, depot]).astype(np.int64)
    )
    solver.set_nodes_supplies(np.arange(len(need) + len(held)), np.concatenate([-need, held.clip(max=need.sum())]))
    solver.solve_max_flow_with_min_cost()
    return cell, depot, solver.flows(arcs)
