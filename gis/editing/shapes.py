"""A record's WKB as QGIS geometry, and back."""

from __future__ import annotations

import math
import struct
from collections.abc import Iterable, Sequence
from typing import Any

from qgis.core import QgsGeometry, QgsPointXY, QgsRectangle, QgsWkbTypes

XY = tuple[float, float]
MULTI_LINE = 5  # in WKB


def geometry(shape: bytes | None) -> QgsGeometry:
    """Return a stored shape, or a null geometry for none."""
    made = QgsGeometry()
    if shape:
        made.fromWkb(shape)
    return made


def lines(shapes: Sequence[bytes]) -> QgsGeometry:
    """Return many lines as one geometry, without parsing each on its own."""
    return geometry(struct.pack("<BII", 1, MULTI_LINE, len(shapes)) + b"".join(shapes))


def point(at: XY) -> QgsGeometry:
    """Return one point."""
    return QgsGeometry.fromPointXY(QgsPointXY(*at))


def points(places: Iterable[XY]) -> QgsGeometry:
    """Return many points as one geometry."""
    return QgsGeometry.fromMultiPointXY([QgsPointXY(*at) for at in places])


def path(places: Iterable[XY]) -> QgsGeometry:
    """Return the straight line through some points."""
    return QgsGeometry.fromPolylineXY([QgsPointXY(*at) for at in places])


def around(at: XY, metres: float) -> QgsRectangle:
    """Return the square that reaches so far from a point."""
    return QgsRectangle(at[0] - metres, at[1] - metres, at[0] + metres, at[1] + metres)


def area_shape(area: QgsGeometry) -> bytes | None:
    """Return the polygons of a geometry as a plan stores them."""
    kind = QgsWkbTypes.GeometryType.PolygonGeometry
    parts = [part for part in area.asGeometryCollection() if part.type() == kind and part.area() > 1]
    if not parts:
        return None
    whole = QgsGeometry.collectGeometry(parts)
    whole.convertToMultiType()
    return bytes(whole.asWkb())


def nearest(rows: Iterable[Any], at: XY, metres: float = math.inf) -> Any:
    """Return the record with `x` and `y` that is nearest to a point, or None if none is within reach."""
    found = min(rows, key=lambda row: math.dist((row.x, row.y), at), default=None)
    return found if found and math.dist((found.x, found.y), at) <= metres else None
