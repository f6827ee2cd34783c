"""Join a rider's lanes by turns.

A turn is a crossing if it turns round on a road, goes over to its far kerb or back, or comes from or goes to a lesser
street across a main road.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy import sparse

from ...messages.records import Turn
from .corners import corners
from .lanes import NO_STREET, Joints, Lanes
from .places import street_index


def riding_joints(lanes: Lanes, bearings: np.ndarray, turns: Sequence[Turn]) -> Joints:
    """Return one vertex for a node where every turn is free, and elsewhere one for each end of each lane."""
    turns = [turn for turn in turns if 0 <= turn.node < lanes.nodes]
    is_complex = np.zeros(lanes.nodes, bool)
    is_complex[lanes.ends[lanes.is_road]] = True
    is_complex[np.array([turn.node for turn in turns], np.int64)] = True
    street, way, kerb = np.nonzero(lanes.is_open)
    start = lanes.ends[street, way]
    end = lanes.ends[street, 1 - way]
    leaving = np.flatnonzero(is_complex[start])
    arriving = np.flatnonzero(is_complex[end])
    tail = start.copy()
    head = end.copy()
    tail[leaving] = lanes.nodes + np.arange(len(leaving))
    head[arriving] = lanes.nodes + len(leaving) + np.arange(len(arriving))
    before, after = _meetings(arriving, end, leaving, start, lanes.nodes)
    is_far = lanes.is_road[street] & ~lanes.is_own_kerb[way, kerb]
    turns_round = (street[before] == street[after]) & (way[before] != way[after]) & lanes.is_road[street[before]]
    crossed = np.full(len(before), NO_STREET)
    crossed = np.where(turns_round | (is_far[before] & ~is_far[after]), street[before], crossed)
    crossed = np.where(is_far[after] & ~is_far[before], street[after], crossed)
    corner, _ = corners(lanes, bearings, lanes.is_main)
    changes_corner = corner[street, 1 - way, kerb][before] != corner[street, way, kerb][after]
    stays_on_main_roads = lanes.is_main[street[before]] & lanes.is_main[street[after]]
    crossed = np.where(changes_corner & ~stays_on_main_roads, _main_road_at(lanes)[end[before]], crossed)
    allowed = (crossed == NO_STREET) | lanes.can_cross_at[end[before]]
    allowed &= ~_is_forbidden(street[before], street[after], end[before], turns)
    return Joints(
        tail=_by_lane(lanes, tail),
        head=_by_lane(lanes, head),
        node=np.concatenate([np.arange(lanes.nodes), start[leaving], end[arriving]]),
        links=np.column_stack([head[before], tail[after]])[allowed],
        crossed=crossed[allowed],
    )


def _main_road_at(lanes: Lanes) -> np.ndarray:
    """Return a main road that ends at each node, if any does."""
    found = np.full(lanes.nodes, NO_STREET)
    main = np.flatnonzero(lanes.is_main)
    found[lanes.ends[main]] = main[:, None]
    return found


def _meetings(
    arriving: np.ndarray, end: np.ndarray, leaving: np.ndarray, start: np.ndarray, nodes: int
) -> tuple[np.ndarray, np.ndarray]:
    """Return each pair of an arriving lane and one that leaves the same node."""
    arrives = sparse.csr_matrix((np.ones(len(arriving)), (arriving, end[arriving])), shape=(len(end), nodes))
    leaves = sparse.csr_matrix((np.ones(len(leaving)), (start[leaving], leaving)), shape=(nodes, len(start)))
    return (arrives @ leaves).nonzero()


def _is_forbidden(before: np.ndarray, after: np.ndarray, node: np.ndarray, turns: Sequence[Turn]) -> np.ndarray:
    banned = {(street_index(turn.from_street), street_index(turn.to_street), turn.node) for turn in turns}
    forbidden = np.zeros(len(node), bool)
    for k in np.flatnonzero(np.isin(node, [turn.node for turn in turns])):
        forbidden[k] = (before[k], after[k], node[k]) in banned
    return forbidden


def _by_lane(lanes: Lanes, of_open_lanes: np.ndarray) -> np.ndarray:
    vertices = np.zeros(lanes.is_open.shape, np.int64)
    vertices[lanes.is_open] = of_open_lanes
    return vertices
