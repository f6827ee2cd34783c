"""The pieces of a district that is held as given: groups of its stops that its own streets do not join."""

from __future__ import annotations

from collections.abc import Collection, Iterable

import networkx as nx
from scipy.cluster.hierarchy import DisjointSet

from ...messages.records import Segment
from ..zone.draft import Contents, Draft
from ..zone.keys import DistrictKey, district_of

LONGEST_LINK_METRES = 1500.0  # of empty street, by which two pieces still count as one district


def count_pieces(contents: Contents) -> int:
    """Return how many pieces a district's stops lie in."""
    return len(_pieces(contents.segments, {stop.segment_id for stop in contents.stops}))


def join_pieces(draft: Draft) -> None:
    """Hand a district the empty streets between its pieces, unless that breaks another. No stop changes district."""
    served = {stop.segment_id for stop in draft.placement.stops}
    held = {key: {row.segment_id: row for row in own.segments} for key, own in draft.contents().items()}
    empty = nx.Graph()
    for segment in draft.segments:
        if segment.segment_id not in served:
            empty.add_edge(segment.from_node, segment.to_node, weight=segment.finish - segment.start, segment=segment)
    for district, own in held.items():
        for piece in _pieces(own.values(), served)[:-1]:
            others = {node for nodes in _pieces(own.values(), served) if not nodes & piece for node in nodes}
            link = [row for row in _way(empty, piece, others) if district_of(row) != district]
            if all(_can_spare(held[donor], link, served) for donor in set(map(district_of, link))):
                _hand_over(link, district, held)


def _pieces(segments: Iterable[Segment], served: Collection[int | None]) -> list[set[int]]:
    """Return the nodes of each piece that has stops, the largest last."""
    joined = DisjointSet()
    with_stops = []
    for segment in segments:
        joined.add(segment.from_node)
        joined.add(segment.to_node)
        joined.merge(segment.from_node, segment.to_node)
        if segment.segment_id in served:
            with_stops.append(segment.from_node)
    return sorted(map(joined.subset, dict.fromkeys(joined[node] for node in with_stops)), key=len)


def _way(empty: nx.Graph, start: set[int], goals: set[int]) -> list[Segment]:
    """Return the shortest way over empty streets, or nothing."""
    sources = sorted(node for node in start if node in empty)
    if not sources or not goals:
        return []
    metres, paths = nx.multi_source_dijkstra(empty, sources, cutoff=LONGEST_LINK_METRES)
    _, nearest = min(((metres[node], node) for node in goals if node in metres), default=(0, None))
    path = paths.get(nearest, [])
    return [empty.edges[step]["segment"] for step in zip(path, path[1:])]


def _can_spare(own: dict[int, Segment], link: list[Segment], served: Collection[int | None]) -> bool:
    taken = {segment.segment_id for segment in link}
    left = [segment for key, segment in own.items() if key not in taken]
    return len(_pieces(left, served)) <= len(_pieces(own.values(), served))


def _hand_over(link: list[Segment], district: DistrictKey, held: dict[DistrictKey, dict[int, Segment]]) -> None:
    for segment in link:
        held[district][segment.segment_id] = held[district_of(segment)].pop(segment.segment_id)
        segment.district_id = district
