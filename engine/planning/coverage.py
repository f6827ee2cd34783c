"""Which parts of the streets belong to a zone."""

from __future__ import annotations

from collections.abc import Collection, Sequence

import numpy as np
import shapely
from scipy.sparse import csgraph

from ..messages.records import Stop
from .network import Network, pieces, undirected

BOUNDARY_METRES = 15.0  # a street this close to a zone for most of its length runs along the boundary
MOSTLY = 0.8
Spans = dict[int, tuple[float, float]]  # the metres from and to, by street index


def zone_spans(
    network: Network, area: shapely.Geometry | None, stops: Sequence[Stop], walked: Collection[int]
) -> Spans:
    """Return the zone's share of each street, connected wherever the network is.

    A street along the boundary belongs to both zones, each serving its own side. One across it is cut there. Parts
    of the zone that meet only outside it are joined by the shortest streets. Parts without stops are left out,
    except on the islands whose every street is to be `walked`.
    """
    if area is None:
        spans = {street: (0.0, float(network.metres[street])) for street in np.flatnonzero(network.usable).tolist()}
    else:
        spans = _inside(network, area)
    wanted = {street for street in spans if network.island[street] in walked} if walked else set()
    for stop in stops:
        street = stop.street_id - 1
        start, finish = spans.get(street, (stop.along, stop.along))
        spans[street] = max(min(start, stop.along - 1), 0.0), min(max(finish, stop.along + 1), network.metres[street])
        wanted.add(street)
    spans = {street: _anchored(span, float(network.metres[street])) for street, span in spans.items()}
    if not wanted:
        return {}
    needed = np.array([_anchor(network, street, spans[street]) for street in sorted(wanted)])
    for street in _links(network, _whole(network, spans), needed):
        spans[street] = 0.0, float(network.metres[street])
    piece = pieces(network.ends[_whole(network, spans)], network.nodes)
    kept = set(piece[needed].tolist())
    return {street: span for street, span in sorted(spans.items()) if piece[_anchor(network, street, span)] in kept}


def _inside(network: Network, area: shapely.Geometry) -> Spans:
    wider = area.buffer(BOUNDARY_METRES)
    streets = network.tree.query(wider, predicate="intersects")
    streets = streets[network.usable[streets]]
    lines, metres = network.lines[streets], network.metres[streets]
    whole = shapely.length(shapely.intersection(lines, wider)) >= MOSTLY * metres
    spans = {street: (0.0, length) for street, length in zip(streets[whole].tolist(), metres[whole].tolist())}
    for street, part in zip(streets[~whole].tolist(), shapely.intersection(lines[~whole], area)):
        if part.length > BOUNDARY_METRES:
            along = shapely.line_locate_point(network.lines[street], shapely.points(shapely.get_coordinates(part)))
            spans[street] = float(along.min()), float(along.max())
    return spans


def _anchored(span: tuple[float, float], metres: float) -> tuple[float, float]:
    """Stretch a span to the nearer end of its street, and to any end that it all but reaches."""
    start, finish = span
    return 0.0 if start < 1 or start <= metres - finish else start, (
        metres if metres - finish < 1 or start > metres - finish else float(finish)
    )


def _anchor(network: Network, street: int, span: tuple[float, float]) -> int:
    return int(network.ends[street, 0 if span[0] == 0 else 1])


def _whole(network: Network, spans: Spans) -> np.ndarray:
    return np.array([street for street, span in spans.items() if span == (0, network.metres[street])], np.int64)


def _links(network: Network, own: np.ndarray, needed: np.ndarray) -> list[int]:
    """Return streets that join the needed nodes, by a spanning tree over the shortest paths between their pieces."""
    piece = pieces(network.ends[own], network.nodes)
    roots = needed[np.unique(piece[needed], return_index=True)[1]]
    if len(roots) < 2:
        return []
    cost = network.metres.copy()
    cost[own] = 0
    usable = np.flatnonzero(network.usable)
    first, second = network.ends[usable].T
    graph = undirected(network.ends[usable], cost[usable], network.nodes)
    far, before, root = csgraph.dijkstra(graph, False, roots, return_predecessors=True, min_only=True)
    bridges = np.flatnonzero(root[first] != root[second])
    group = {node: node for node in roots.tolist()}
    links = []
    for k in bridges[np.argsort((far[first] + cost[usable] + far[second])[bridges], kind="stable")]:
        one, other = group[root[first[k]]], group[root[second[k]]]
        if one != other:
            group = {node: one if name == other else name for node, name in group.items()}
            links.append(int(usable[k]))
            for node in (int(first[k]), int(second[k])):
                while before[node] >= 0:
                    if piece[node] != piece[before[node]]:
                        links.append(network.street_between[min(node, before[node]), max(node, before[node])])
                    node = int(before[node])
    return links
