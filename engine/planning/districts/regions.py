"""Split a zone into regions, where no district could span it: between islands, and across gaps that eat a workday."""

from __future__ import annotations

from collections import Counter
from typing import NamedTuple

import numpy as np
import shapely
from scipy import sparse
from scipy.sparse import csgraph

from ...messages.records import Segment
from ...messages.text import tr
from ..roads.graphs import components, undirected
from ..zone.crew import for_longest_day
from ..zone.draft import Draft
from ..zone.keys import NO_DISTRICT, district_of
from .region import Region

WORTHWHILE_SHARE = 0.9  # of a workday: no district spans a gap that takes longer to cross and recross
NEAR_METRES = 200.0  # of empty street between two units, which are then always neighbours


class _Stretches(NamedTuple):
    """`of_segment` has an entry for each segment, and the other arrays for each stretch."""

    of_segment: np.ndarray
    label: np.ndarray
    locked: np.ndarray
    stops: np.ndarray
    has_work: np.ndarray
    idle_metres: np.ndarray  # its length, if it has no work
    xy: np.ndarray


class _Links(NamedTuple):
    """Pairs of stretches, and the metres of empty street between them."""

    ends: np.ndarray
    metres: np.ndarray


def find_regions(draft: Draft) -> list[Region]:
    """Return a zone's regions. Their labels say which district each unit should be in, and no segment is touched."""
    if not draft.segments:
        return []
    stretches = _stretches(draft)
    touching = _touching(draft.segments, stretches)
    head, far = _nearest_with_work(touching, stretches)
    links = _links_between_units(draft, stretches, touching, head, far)
    part = components(links.ends, len(head))
    labels = stretches.label if draft.as_given else _labels_in_one_part(stretches, part)
    head_of_segment = head[stretches.of_segment]
    found = []
    for number in np.unique(part[stretches.has_work]):
        heads = np.flatnonzero(stretches.has_work & (part == number))
        members = np.flatnonzero(np.isin(head_of_segment, heads))
        inside = part[links.ends[:, 0]] == number
        region = Region(
            draft,
            segments=[draft.segments[k] for k in members],
            unit=np.searchsorted(heads, head_of_segment[members]),
            edges=np.searchsorted(heads, links.ends[inside]),
            gaps=links.metres[inside],
            xy=stretches.xy[heads],
            locked=stretches.locked[heads],
            stops=stretches.stops[heads],
            labels=labels[heads],
        )
        found.append(region)
    return found


def split_into_regions(draft: Draft) -> list[Region]:
    """Find a zone's regions, and put each segment in its unit's district."""
    regions = find_regions(draft)
    before = [draft.district_of(stop) for stop in draft.placement.stops]
    for region in regions:
        region.relabel(region.labels)
    for stop, district in zip(draft.placement.stops, before):
        if draft.district_of(stop) != district:
            draft.drop_round(district)
    return regions


def tell_of_regions(draft: Draft, regions: list[Region]) -> None:
    """Point out each part of a zone that needs carriers of its own."""
    if draft.as_given:
        return
    for region in sorted(regions, key=lambda region: -region.stops.sum())[1:]:
        own = {segment.segment_id for segment in region.segments}
        at = next((stop for stop in draft.placement.stops if stop.segment_id in own), None)
        near_stop = (draft.segment_of(at).name or at.address) if at else ""
        street = near_stop or region.segments[0].name or tr("an unnamed street")
        message = tr(
            "{stops} stops around {street} are cut off or far from the rest of {zone}, and get a district of their own."
        )
        draft.tell("apart", message.format(stops=region.stops.sum(), street=street, zone=draft.zone.name), at)


def _stretches(draft: Draft) -> _Stretches:
    segments = draft.segments
    _, first, of_segment = np.unique([s.stretch_id for s in segments], return_index=True, return_inverse=True)
    label = np.array([district_of(segments[k]) for k in first])
    locked = np.array([segments[k].locked for k in first])
    stop_segments = np.array([(stop.segment_id or 0) - 1 for stop in draft.placement.stops], np.int64)
    stops = np.bincount(of_segment[stop_segments], minlength=len(first))
    minutes = np.bincount(of_segment, [segment.minutes for segment in segments])
    has_work = (stops > 0) | locked | (minutes > 0)
    metres = np.bincount(of_segment, [segment.finish - segment.start for segment in segments])
    middles = shapely.get_coordinates(shapely.centroid(shapely.from_wkb([segment.shape for segment in segments])))
    xy = np.column_stack([np.bincount(of_segment, axis) for axis in middles.T]) / np.bincount(of_segment)[:, None]
    return _Stretches(of_segment, label, locked, stops, has_work, metres * ~has_work, xy)


def _touching(segments: list[Segment], stretches: _Stretches) -> _Links:
    """Return the pairs of stretches that share a node."""
    nodes = np.array([(segment.from_node, segment.to_node) for segment in segments]).ravel()
    touches = sparse.csr_matrix((np.ones(len(nodes)), (np.repeat(stretches.of_segment, 2), nodes)))
    ends = np.column_stack(sparse.triu(touches @ touches.T, 1).nonzero())
    return _Links(ends, stretches.idle_metres[ends].sum(axis=1) / 2)


def _nearest_with_work(touching: _Links, stretches: _Stretches) -> tuple[np.ndarray, np.ndarray]:
    """Return each stretch's nearest one with work, in its own district where that has any, and the metres to it."""
    size = len(stretches.label)
    head = np.where(stretches.has_work, np.arange(size), -1)
    far = np.zeros(size)
    one, other = stretches.label[touching.ends].T
    for passable in (one == other, np.ones(len(one), bool)):
        known = np.flatnonzero(head >= 0)
        if 0 < len(known) < size:
            graph = undirected(touching.ends[passable], touching.metres[passable], size)
            distance, _, source = csgraph.dijkstra(graph, False, known, return_predecessors=True, min_only=True)
            new = (head < 0) & (source >= 0)
            far[new] = far[source[new]] + distance[new]
            head[new] = head[source[new]]
    return head, far


def _links_between_units(
    draft: Draft, stretches: _Stretches, touching: _Links, head: np.ndarray, far: np.ndarray
) -> _Links:
    """Return the shortest link between each two units that are neighbours. A unit goes by its stretch with work."""
    gap = far[touching.ends[:, 0]] + touching.metres + far[touching.ends[:, 1]]
    ends = head[touching.ends]
    apart = (ends[:, 0] != ends[:, 1]) & (ends[:, 0] >= 0)
    ends = ends[apart]
    gap = gap[apart]
    usable = for_longest_day(draft.settings, draft.crew.roster).usable
    worthwhile = draft.settings.pace.travel(2 * gap) <= WORTHWHILE_SHARE * usable
    one, other = stretches.label[ends].T
    in_one_district = (one == other) & (one != NO_DISTRICT)
    joined = (worthwhile & _natural(ends, gap, len(head))) | in_one_district
    shortest_first = np.flatnonzero(joined)[np.argsort(gap[joined], kind="stable")]
    pairs, kept = np.unique(np.sort(ends[shortest_first], axis=1), axis=0, return_index=True)
    return _Links(pairs, gap[shortest_first[kept]])


def _natural(ends: np.ndarray, gap: np.ndarray, size: int) -> np.ndarray:
    """Mark the links to keep: all but the long ones whose ends are also joined by far shorter steps.

    Such a link, a path through woods say, would lend a district a few stops at the price of a long walk.
    """
    keep = gap <= NEAR_METRES
    reach = NEAR_METRES
    while reach < gap.max(initial=0):
        part = components(ends[gap <= max(reach / 2, NEAR_METRES)], size)
        in_this_band = (gap > reach) & (gap <= 1.5 * reach)
        keep |= in_this_band & (part[ends[:, 0]] != part[ends[:, 1]])
        reach *= 1.5
    return keep


def _labels_in_one_part(stretches: _Stretches, part: np.ndarray) -> np.ndarray:
    """Return the labels, with a district that a changed map has torn apart left only where most of its stops are."""
    labels = stretches.label.copy()
    held: Counter[tuple[int, int]] = Counter()
    for stretch in np.flatnonzero(stretches.has_work & (labels != NO_DISTRICT)):
        held[int(labels[stretch]), part[stretch]] += stretches.stops[stretch]
    seen = set()
    for (district, number), _ in held.most_common():
        if district in seen:
            labels[(labels == district) & (part == number)] = NO_DISTRICT
        seen.add(district)
    return labels
