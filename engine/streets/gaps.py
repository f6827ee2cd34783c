"""Find where a short link would join an island to other streets."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import shapely
from scipy.cluster.hierarchy import DisjointSet

from ..messages.records import MAIN, NONE, PATH, Obstacle, SourceStreet, Street
from .islands import number_islands

FIRST_WIDTH = 5.0  # metres; the search widens from here, for the islands that are still apart
CORNER_METRES = 2.0
CLEARANCE = 0.05  # metres; a link may start on an obstacle, such as a quay


class Link(NamedTuple):
    """A straight line across a gap, between the streets of these indexes."""

    line: shapely.LineString
    gap: float
    one: int
    other: int


def link_line(line: shapely.LineString) -> SourceStreet:
    """Return a path that is not on the planner's map."""
    return SourceStreet(0, line.wkb, road_class=PATH, unmapped=True, doorless=True)


def walking_islands(streets: Sequence[Street]) -> np.ndarray:
    """Return each street's island for a walker, counting from 1 by falling length. One that is not walked has 0."""
    walked = [street for street in streets if street.foot != NONE]
    island = np.zeros(len(streets), np.int64)
    if walked:
        from_node, to_node = np.array([(street.from_node, street.to_node) for street in walked]).T
        metres = np.array([street.metres for street in walked])
        island[[street.foot != NONE for street in streets]] = number_islands(from_node, to_node, metres)
    return island


def find_links(
    streets: Sequence[Street], island: np.ndarray, obstacles: Sequence[Obstacle], widest: float
) -> list[Link]:
    """Return the fewest and shortest links that join as many islands as links of up to `widest` metres can.

    A link runs between streets that can be walked, on one level, and meets no obstacle, no main road and no way
    that is closed to walkers.
    """
    if island.max() <= 1 or widest <= 0:
        return []
    shapes = shapely.from_wkb([street.shape for street in streets])
    level = np.array([street.level for street in streets])
    ends = np.flatnonzero(list(map(_takes_links, streets)))
    tree = shapely.STRtree(shapes[ends])
    barriers = _barriers(streets, obstacles)
    joined = DisjointSet(range(island.max() + 1))
    links = []
    width = 0.0
    while width < widest:
        width = min(widest, max(FIRST_WIDTH, 2 * width))
        group = np.array([joined[number] for number in range(island.max() + 1)])[island]
        apart = ends[group[ends] != joined[1]]
        own, near = tree.query(shapes[apart], predicate="dwithin", distance=width + 1e-6)
        one, other = apart[own], ends[near]
        fits = (group[one] != group[other]) & (level[one] == level[other])
        for link in _clear_links(shapes, one[fits], other[fits], barriers):
            if joined.merge(island[link.one], island[link.other]):
                links.append(_long_enough(link, shapes))
    return links


def _takes_links(street: Street) -> bool:
    return street.foot != NONE and not street.closed and not (street.level and street.doorless)


def _barriers(streets: Sequence[Street], obstacles: Sequence[Obstacle]) -> shapely.STRtree:
    roads = [
        street for street in streets if street.foot == NONE or (street.road_class == MAIN and _takes_links(street))
    ]
    return shapely.STRtree(shapely.from_wkb([row.shape for row in obstacles] + [road.shape for road in roads]))


def _clear_links(shapes: np.ndarray, one: np.ndarray, other: np.ndarray, barriers: shapely.STRtree) -> list[Link]:
    """Return the shortest line between each pair of streets, unless something is in its way, narrowest first."""
    lines = shapely.shortest_line(shapes[one], shapes[other])
    gaps = shapely.length(lines)
    xy = shapely.get_coordinates(lines).reshape(-1, 2, 2)
    wide = np.flatnonzero(gaps > 2 * CLEARANCE)
    inward = (xy[wide, ::-1] - xy[wide]) * (CLEARANCE / gaps[wide])[:, None, None]
    blocked = wide[barriers.query(shapely.linestrings(xy[wide] + inward), predicate="intersects")[0]]
    clear = np.setdiff1d(np.arange(len(lines)), blocked)
    clear = clear[np.lexsort((other[clear], one[clear], gaps[clear].round(3)))]
    return list(map(Link, lines[clear], gaps[clear].tolist(), one[clear].tolist(), other[clear].tolist()))


def _long_enough(link: Link, shapes: np.ndarray) -> Link:
    """Where two lines cross with no junction, cut the corner between them."""
    if link.gap >= 2 * CLEARANCE:
        return link
    ends = []
    for street in shapes[[link.one, link.other]]:
        along = street.project(shapely.get_point(link.line, 0))
        along += CORNER_METRES if along < street.length / 2 else -CORNER_METRES
        ends.append(street.interpolate(max(along, 0.0)))
    return link._replace(line=shapely.LineString(ends))
