"""How far inside its building a client's or an address's point lies."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsGeometry, QgsPointXY

from .frame import Frame
from .points import POLYGON, Spot
from .table import Table


def wall_metres(table: Table, frame: Frame, spots: Sequence[Spot]) -> list[float]:
    """Return for each row the metres from its spot to its outline, or zero if it is not the point of an area."""
    found = [0.0] * len(spots)
    areas = [
        (index, row.geometry, spot)
        for index, (row, spot) in enumerate(zip(table.rows, spots))
        if isinstance(spot, tuple) and row.geometry is not None and row.geometry.type() == POLYGON
    ]
    if not areas or not table.crs.isValid():
        return found
    projection = frame.projection(table, table.crs, [])
    for index, geometry, spot in areas:
        outline = projection.shape(geometry)
        point = QgsGeometry.fromPointXY(QgsPointXY(*spot))
        if outline is not None and outline.boundingBox().contains(point.asPoint()):
            found[index] = round(QgsGeometry(outline.constGet().boundary()).distance(point), 2)
    return found
