"""Districts as areas on the map, and their colours."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable

import numpy as np
import shapely

from ..messages.records import District
from .draft import Draft

SAMPLE_METRES = 40.0  # between the points of a street that claim the land around them
MARGIN_METRES = 45.0  # an area reaches this far beyond its streets
CLOSING_METRES = 110.0  # and fills gaps up to twice as wide as this
NEIGHBOUR_METRES = 150.0
COLOURS = 10


def district_areas(draft: Draft) -> dict[int, shapely.Geometry]:
    """Return the land nearest to each district's stops and working streets. Areas of one zone never overlap."""
    stops = draft.placement.stops
    served = {stop.segment_id for stop in stops}
    working = [s for s in draft.segments if s.district_id and (s.minutes > 0 or s.segment_id in served or s.locked)]
    if not working:
        return {}
    lines = shapely.from_wkb([segment.shape for segment in working])
    line_district = np.array([segment.district_id for segment in working])
    samples = np.ceil(shapely.length(lines) / SAMPLE_METRES).astype(np.int64).clip(1)
    line = np.repeat(np.arange(len(lines)), samples)
    share = (np.arange(len(line)) - np.repeat(np.cumsum(samples) - samples, samples) + 0.5) / samples[line]
    doors = np.array([(stop.x, stop.y) for stop in stops]).reshape(-1, 2)
    xy = np.vstack(
        [doors, shapely.get_coordinates(shapely.line_interpolate_point(lines[line], share, normalized=True))]
    )
    owner = np.concatenate([[draft.segment_of(stop).district_id for stop in stops], line_district[line]])
    lands = _nearest_land(xy, owner) if len(set(line_district)) > 1 else {}
    zone = shapely.from_wkb(draft.zone.shape)
    areas = {}
    for district in np.unique(line_district).tolist():
        streets = shapely.simplify(lines[line_district == district], 5)
        area = shapely.union_all(shapely.buffer(streets, MARGIN_METRES + CLOSING_METRES, quad_segs=3))
        area = area.buffer(-CLOSING_METRES, quad_segs=3)
        if zone is not None:
            own = shapely.points(doors[owner[: len(doors)] == district])
            outside = shapely.buffer(own[~shapely.intersects(zone, own)], 1, quad_segs=1)
            area = area.intersection(shapely.union_all([zone, *outside]))
        area = area.intersection(lands[district]) if district in lands else area
        parts = shapely.get_parts(shapely.get_parts(area))
        areas[district] = shapely.MultiPolygon([part for part in parts if part.geom_type == "Polygon" and part.area])
    return areas


def _nearest_land(xy: np.ndarray, owner: np.ndarray) -> dict[int, shapely.Geometry]:
    """Return the union of each owner's Voronoi cells."""
    keep = np.unique(xy.round(1), axis=0, return_index=True)[1]
    # Evenly spaced points lie on common circles, where the diagram is not robust.
    points = shapely.points(xy[keep] + np.random.default_rng(0).uniform(-0.01, 0.01, (len(keep), 2)))
    cloud = shapely.multipoints(points)
    frame = shapely.envelope(cloud).buffer(2 * (MARGIN_METRES + CLOSING_METRES), quad_segs=1)
    cells = shapely.get_parts(shapely.voronoi_polygons(cloud, extend_to=frame))
    cell, point = shapely.STRtree(points).query(cells, predicate="contains")
    return {int(key): _merged(cells[cell[owner[keep][point] == key]]) for key in np.unique(owner)}


def _merged(cells: np.ndarray) -> shapely.Geometry:
    try:
        land = shapely.coverage_union_all(cells)
    except shapely.errors.GEOSException:
        land = None
    return land if land is not None and land.is_valid else shapely.union_all(shapely.make_valid(cells))


class Painter:
    """Gives each district a colour that none of its neighbours has, in any zone. Those in the plan keep theirs."""

    def __init__(self, districts: Iterable[District]) -> None:
        self._areas = {d.district_id: (shapely.from_wkb(d.shape), d.colour) for d in districts if d.shape}

    def paint(self, gone: Iterable[int], areas: dict[int, shapely.Geometry]) -> dict[int, int]:
        """Replace some districts by others, and return their colours. The most hemmed in is always painted next."""
        before = {key: self._areas.pop(key)[1] for key in gone if key in self._areas}
        colour = {key: painted for key, (_, painted) in self._areas.items()}
        keys = [*self._areas, *areas]
        tree = shapely.STRtree([area for area, _ in self._areas.values()] + list(areas.values()))
        near = {
            key: [keys[k] for k in tree.query(area, predicate="dwithin", distance=NEIGHBOUR_METRES) if keys[k] != key]
            for key, area in areas.items()
        }
        used, waiting = Counter(colour.values()), set(areas)
        while waiting:
            seen = {key: Counter(colour[other] for other in near[key] if other in colour) for key in waiting}
            key = max(waiting, key=lambda key: (key in before, len(seen[key]), len(near[key]), -key))
            colour[key] = min(range(COLOURS), key=lambda c: (seen[key][c], c != before.get(key), used[c]))
            used[colour[key]] += 1
            waiting.remove(key)
            self._areas[key] = areas[key], colour[key]
        return {key: colour[key] for key in areas}
