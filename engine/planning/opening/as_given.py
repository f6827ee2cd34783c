"""Open a zone whose districts are held as given. There the stops say who serves what, and the segments follow."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Mapping

import numpy as np
from scipy.sparse import csgraph

from ...messages.names import district_name
from ...messages.plan import Plan
from ...messages.records import Segment, Stop
from ...messages.text import tr
from ..districts.pieces import join_pieces
from ..roads.graphs import components, undirected
from ..roads.places import street_index
from ..zone.draft import Draft
from ..zone.keys import DistrictKey, district_of
from ..zone.stops import Placement

Owners = Mapping[int, DistrictKey]  # by stop


def given_owners(placement: Placement, earlier: Plan) -> Owners:
    """Return each stop's district: the one that it had, or for a new stop the one that its clients name."""
    served = [stop for stop in earlier.stops if stop.district_id]
    by_id = {stop.stop_id: district_of(stop) for stop in served}
    by_door = {_door(stop): district_of(stop) for stop in served}  # a stop's id changes when its first client leaves
    by_name = {district_name(row).casefold(): DistrictKey(row.district_id) for row in earlier.districts}
    owners = {}
    for stop in placement.stops:
        named = (by_name.get(client.present_district.casefold()) for client in placement.clients[stop.stop_id])
        owner = by_id.get(stop.stop_id) or by_door.get(_door(stop)) or next(filter(None, named), None)
        if owner:
            owners[stop.stop_id] = owner
    return owners


def follow_owners(draft: Draft, owners: Owners, is_first_time: bool) -> None:
    """Put each segment in the district of its stops, or else leave it where it was, or else in the nearest."""
    for stop in draft.placement.stops:
        if stop.stop_id in owners:
            draft.segment_of(stop).district_id = owners[stop.stop_id]
    _let_go_of_other_islands(draft)
    _fill_along_streets(draft.segments)
    if any(segment.district_id is None for segment in draft.segments):
        _fill_from_nearest(draft)
    if is_first_time:
        join_pieces(draft)


def _door(stop: Stop) -> tuple:
    return round(stop.x, 1), round(stop.y, 1), stop.number


def _let_go_of_other_islands(draft: Draft) -> None:
    """No round can span two islands, so a district stays only on the one with most of its stops."""

    def island(row: Segment | Stop) -> int:
        return int(draft.network.island[street_index(row.street_id)])

    for district, contents in draft.contents().items():
        if not district or not contents.stops:
            continue
        home, _ = Counter(map(island, contents.stops)).most_common(1)[0]
        for segment in contents.segments:
            if island(segment) != home:
                segment.district_id = None
        if cut_off := [stop for stop in contents.stops if island(stop) != home]:
            message = tr(
                "{district}: no street leads to {stops} of its stops from the others, so another district serves "
                "them. If there is a way, correct the map."
            )
            draft.tell("cut_off", message.format(district=draft.name_of(district), stops=len(cut_off)), cut_off[0])


def _fill_along_streets(segments: list[Segment]) -> None:
    """A side of a street goes on in the district that it begins in."""
    kerbs = defaultdict(list)
    for segment in segments:
        kerbs[segment.street_id, segment.side].append(segment)
    for kerb in kerbs.values():
        known = [segment for segment in kerb if segment.district_id]
        for segment in kerb if known else ():
            if segment.district_id is None:
                _, district = min((abs(other.start - segment.start), district_of(other)) for other in known)
                segment.district_id = district


def _fill_from_nearest(draft: Draft) -> None:
    """Streets that no district can reach become a new one."""
    segments = draft.segments
    nodes, ends = np.unique([(segment.from_node, segment.to_node) for segment in segments], return_inverse=True)
    ends = ends.reshape(-1, 2)
    at_node = {node: segment.district_id for segment, own in zip(segments, ends) for node in own if segment.district_id}
    part = components(ends, len(nodes))
    reached = {part[node] for node in at_node}
    for number, node in zip(*np.unique(part, return_index=True)):
        if number not in reached:
            at_node[node] = draft.add_district()
    graph = undirected(ends, np.array([segment.finish - segment.start for segment in segments]), len(nodes))
    far, _, source = csgraph.dijkstra(graph, False, list(at_node), return_predecessors=True, min_only=True)
    for segment, own in zip(segments, ends):
        if segment.district_id is None:
            segment.district_id = at_node[source[own[far[own].argmin()]]]
