"""A zone's stretches as districting problems.

Each stretch without work joins the nearest one with work, and together they form a unit. So the search sees only
choices that matter, and a district never snakes through empty streets to a far stop.
"""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass

import numpy as np
import shapely
from scipy import sparse
from scipy.sparse import csgraph

from ..districting.problem import DistrictProblem
from ..messages.records import Segment
from .draft import Draft
from .network import pieces, undirected

WORTHWHILE_SHARE = 0.9  # of a workday: no district spans a gap that takes longer to cross and recross
NEAR_METRES = 200.0  # of empty street between two units, which are then always neighbours


@dataclass
class Region:
    """Connected units. `unit` gives the unit of each of `segments`."""

    draft: Draft
    segments: list[Segment]
    unit: np.ndarray
    edges: np.ndarray
    xy: np.ndarray
    locked: np.ndarray
    labels: np.ndarray  # each unit's district, 0 for none
    stops: np.ndarray  # how many each unit holds
    gaps: np.ndarray  # metres of empty street along each edge

    def minutes(self) -> np.ndarray:
        """Return each unit's estimated workload."""
        return np.bincount(self.unit, [segment.minutes for segment in self.segments])

    def move_cost(self) -> np.ndarray:
        """Return how loath we are to move each unit: for its stops, and since one on a long link upsets both rounds."""
        longest = np.zeros(len(self.stops))
        np.maximum.at(longest, self.edges, self.gaps[:, None])
        return self.stops + 0.1 + self.draft.settings.pace.travel(longest)

    def safe_edges(self, limit: float) -> np.ndarray:
        """Return the edges that districts may trade over: those up to `limit` metres, and more only where none joins.

        The walk over a long link is in no estimate until some round takes it.
        """
        keep = self.labels[self.edges[:, 0]] == self.labels[self.edges[:, 1]]
        while (piece := pieces(self.edges[keep], len(self.labels))).any():
            keep |= (self.gaps <= limit) & (piece[self.edges[:, 0]] != piece[self.edges[:, 1]])
            limit *= 1.5
        return self.edges[keep]

    def districts(self) -> list[int]:
        """Return the ids of its districts."""
        return [label for label in np.unique(self.labels).tolist() if label]

    def whole(self) -> bool:
        """Say whether every unit has a district and every district is connected."""
        inner = self.edges[self.labels[self.edges[:, 0]] == self.labels[self.edges[:, 1]]]
        return bool(self.labels.all()) and pieces(inner, len(self.labels)).max() + 1 == len(self.districts())

    def problem(self, max_load: float, tolerance: float = 0.01, move_cost: np.ndarray | None = None) -> DistrictProblem:
        """Pose the region to the solver. With a `move_cost` for each unit, it moves as little as it can."""
        minutes = self.minutes().clip(max=max_load)
        weight = (minutes / max(minutes.mean(), 1e-9)).clip(0.25, 4)
        locked = self.locked & (self.labels != 0)
        return DistrictProblem(
            max_load, minutes, self.edges, self.xy, weight, locked if locked.any() else None, move_cost, tolerance
        )

    def start(self) -> np.ndarray:
        """Return the districts as the solver numbers them."""
        return np.where(self.labels == 0, -1, np.searchsorted(self.districts(), self.labels))

    def adopt(self, found: np.ndarray, keep_ids: bool) -> None:
        """Take the solver's districts. Each may keep the id of the present one that it overlaps most."""
        ids: dict[int, int] = {}
        overlap: Counter[tuple[int, int]] = Counter()
        for number, label, stops, locked in zip(found.tolist(), self.labels.tolist(), self.stops, self.locked):
            overlap[number, label] += stops + 1 + 10**6 * int(locked)
        for (number, label), _ in overlap.most_common() if keep_ids else ():
            if label and number not in ids and label not in ids.values():
                ids[number] = label
        for number in np.unique(found).tolist():
            if number not in ids:
                ids[number] = self.draft.new_district()
        self.relabel(np.array([ids[number] for number in found.tolist()]))

    def relabel(self, labels: np.ndarray) -> None:
        """Set each unit's district. A district that gains or loses a unit loses its round."""
        moved = labels != self.labels
        for district in {*labels[moved].tolist(), *self.labels[moved].tolist()}:
            self.draft.drop_round(district)
        self.labels = labels
        for segment, label in zip(self.segments, labels[self.unit].tolist()):
            segment.district_id = label or None


def regions(draft: Draft) -> list[Region]:
    """Split a zone where no district could span it: between islands, and across gaps that eat a workday."""
    segments = draft.segments
    if not segments:
        return []
    _, first, stretch = np.unique([s.stretch_id for s in segments], return_index=True, return_inverse=True)
    label = np.array([segments[k].district_id or 0 for k in first])
    locked = np.array([segments[k].locked for k in first])
    at = stretch[np.array([(stop.segment_id or 0) - 1 for stop in draft.placement.stops], np.int64)]
    stops = np.bincount(at, minlength=len(first))
    loaded = (stops > 0) | locked | (np.bincount(stretch, [s.minutes for s in segments]) > 0)
    idle_metres = np.bincount(stretch, [s.finish - s.start for s in segments]) * ~loaded
    one, other = _neighbours(segments, stretch)
    metres = (idle_metres[one] + idle_metres[other]) / 2
    head, far = _nearest_loaded(one, other, metres, label, loaded)
    gap = far[one] + metres + far[other]
    one, other = head[one], head[other]
    apart = (one != other) & (one >= 0)
    one, other, gap = one[apart], other[apart], gap[apart]
    worthwhile = draft.settings.pace.travel(2 * gap) <= WORTHWHILE_SHARE * draft.settings.usable
    joined = (worthwhile & _natural(one, other, gap, len(first))) | ((label[one] == label[other]) & (label[one] != 0))
    shortest = np.flatnonzero(joined)[np.argsort(gap[joined], kind="stable")]
    edges, kept = np.unique(np.sort(np.column_stack([one, other])[shortest], axis=1), axis=0, return_index=True)
    gaps = gap[shortest[kept]]
    piece = pieces(edges, len(first))
    middles = shapely.get_coordinates(shapely.centroid(shapely.from_wkb([s.shape for s in segments])))
    xy = np.column_stack([np.bincount(stretch, axis) for axis in middles.T]) / np.bincount(stretch)[:, None]
    _keep_in_one_piece(draft, label, piece, np.flatnonzero(loaded), stops)
    found = []
    for number in np.unique(piece[loaded]):
        heads = np.flatnonzero(loaded & (piece == number))
        members = np.flatnonzero(np.isin(head[stretch], heads))
        unit = np.searchsorted(heads, head[stretch[members]])
        inside = piece[edges[:, 0]] == number
        inner = np.searchsorted(heads, edges[inside])
        own = [segments[k] for k in members]
        found.append(
            Region(draft, own, unit, inner, xy[heads], locked[heads], label[heads], stops[heads], gaps[inside])
        )
        found[-1].relabel(label[heads])
    return found


def _neighbours(segments: list[Segment], stretch: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Return the pairs of stretches that share a node."""
    nodes = np.array([(segment.from_node, segment.to_node) for segment in segments]).ravel()
    touches = sparse.csr_matrix((np.ones(len(nodes)), (np.repeat(stretch, 2), nodes)))
    return sparse.triu(touches @ touches.T, 1).nonzero()


def _natural(one: np.ndarray, other: np.ndarray, gap: np.ndarray, size: int) -> np.ndarray:
    """Mark the links to keep: all but the long ones whose ends are also joined by far shorter steps.

    Such a link, a path through woods say, would lend a district a few stops at the price of a long walk.
    """
    keep, reach = gap <= NEAR_METRES, NEAR_METRES
    while reach < gap.max(initial=0):
        piece = pieces(np.column_stack([one, other])[gap <= max(reach / 2, NEAR_METRES)], size)
        keep |= (gap > reach) & (gap <= 1.5 * reach) & (piece[one] != piece[other])
        reach *= 1.5
    return keep


def _nearest_loaded(
    one: np.ndarray, other: np.ndarray, metres: np.ndarray, label: np.ndarray, loaded: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Return each stretch's nearest loaded one, in its own district where that has any, and the metres to it."""
    head, far = np.where(loaded, np.arange(len(loaded)), -1), np.zeros(len(loaded))
    for passable in (label[one] == label[other], np.ones(len(one), bool)):
        known = np.flatnonzero(head >= 0)
        if 0 < len(known) < len(head):
            graph = undirected(np.column_stack([one, other])[passable], metres[passable], len(head))
            distance, _, source = csgraph.dijkstra(graph, False, known, return_predecessors=True, min_only=True)
            new = (head < 0) & (source >= 0)
            head[new], far[new] = head[source[new]], far[source[new]] + distance[new]
    return head, far


def _keep_in_one_piece(
    draft: Draft, label: np.ndarray, piece: np.ndarray, heads: np.ndarray, stops: np.ndarray
) -> None:
    """Leave a district that a changed map has torn apart only where most of its stops are."""
    held: Counter[tuple[int, int]] = Counter()
    for head in heads[label[heads] != 0]:
        held[int(label[head]), piece[head]] += stops[head]
    seen = set()
    for (district, number), _ in held.most_common():
        if district in seen:
            label[(label == district) & (piece == number)] = 0
            draft.drop_round(district)
        seen.add(district)
