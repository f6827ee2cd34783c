"""Redraw districts' areas around stretches that were moved. The engine draws them in full at its next step."""

from __future__ import annotations

import math
from collections.abc import Sequence

from qgis.core import QgsGeometry, QgsPointXY, QgsRectangle, QgsSpatialIndex

from ...engine.messages.records import Segment
from . import shapes
from .amendment import Amendment
from .store import Store

SAMPLE_METRES = 40.0  # between the points of a street that claim the land around them
REACH_METRES = 150.0  # how far from a moved stretch land may change hands
VERGE_METRES = 8.0  # what a stretch takes with it in any case


def redraw(store: Store, move: Amendment) -> Amendment:
    """Return the change of areas that follows a move which is saved already."""
    amendment, moved = Amendment(move.label), move.new_rows("segments")
    if not any(segment.minutes for segment in moved):  # a street that only connects has no land
        return amendment
    districts = store.by_id("districts", [row.district_id for row in (*moved, *move.reversed().new_rows("segments"))])
    (target,) = (district for district in districts if district.district_id == moved[0].district_id)
    givers = [(district, shapes.geometry(district.shape)) for district in districts if district is not target]
    streets = shapes.lines([segment.shape for segment in moved])
    land = _land(store, moved, streets).intersection(QgsGeometry.unaryUnion([area for _, area in givers]))
    gained = shapes.area_shape(QgsGeometry.unaryUnion([land, streets.buffer(VERGE_METRES, 2)]))
    if gained:
        land = shapes.geometry(gained)
        whole = QgsGeometry.unaryUnion([shapes.geometry(target.shape), land.buffer(0.01, 1)])
        amendment.change("districts", target, shape=shapes.area_shape(whole) or target.shape)
        for district, area in givers:
            amendment.change("districts", district, shape=shapes.area_shape(area.difference(land)) or district.shape)
    return amendment


def _land(store: Store, moved: Sequence[Segment], streets: QgsGeometry) -> QgsGeometry:
    """Return the land near the moved streets that is nearer to their new district than to any other."""
    box = streets.boundingBox().buffered(REACH_METRES)
    near = [row for row in store.within("segments", box) if row.minutes and row.zone_id == moved[0].zone_id]
    owners = {at: row.district_id == moved[0].district_id for row in (*near, *moved) for at in _samples(row)}
    index, is_ours = QgsSpatialIndex(), list(owners.values())
    for number, at in enumerate(owners):
        index.addFeature(number, QgsRectangle(*at, *at))
    cells = shapes.points(owners).voronoiDiagram(QgsGeometry.fromRect(box)).asGeometryCollection()
    won = [cell for cell in cells if is_ours[index.nearestNeighbor(QgsPointXY(cell.centroid().asPoint()), 1)[0]]]
    return QgsGeometry.unaryUnion(won).intersection(streets.buffer(REACH_METRES, 2))


def _samples(segment: Segment) -> list[shapes.XY]:
    line = shapes.geometry(segment.shape)
    length = line.length()
    count = math.ceil(length / SAMPLE_METRES)
    found = [line.interpolate((step + 0.5) * length / count).asPoint() for step in range(count)]
    return [(round(at.x(), 1), round(at.y(), 1)) for at in found]
