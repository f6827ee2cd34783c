"""Find where each row of a table is, from its shape or from its coordinate columns."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Union

from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsRectangle, QgsWkbTypes

from ...engine.messages.errors import InputError
from ...engine.messages.text import tr
from .frame import Frame, Point, Projection, degrees, fits_degrees, label, middle
from .table import Cell, Row, Table
from .values import coordinate
from .vocabulary import find

# A row's point, or the reason why the one it gives is unusable, or None when it gives none.
Spot = Union[Point, str, None]
POINT, POLYGON = QgsWkbTypes.GeometryType.PointGeometry, QgsWkbTypes.GeometryType.PolygonGeometry


def guess_columns(table: Table) -> tuple[str, str] | None:
    """Return the columns that seem to hold the coordinates of a table without shapes."""
    x, y = find(table.names, "x"), find(table.names, "y")
    return (x, y) if x and y and not table.spatial else None


def locate_all(table: Table, frame: Frame) -> list[Spot]:
    """Locate the rows of a table that is of no use without coordinates."""
    columns = table.coordinates or guess_columns(table)
    if not columns and not table.spatial:
        message = tr(
            '"{layer}" has neither points nor coordinate columns. Call those "longitude" and "latitude", '
            "or choose a point layer."
        )
        raise InputError(message.format(layer=table.name))
    return locate(table, frame, columns)


def locate(
    table: Table, frame: Frame, columns: tuple[str, str] | None, crs: QgsCoordinateReferenceSystem | None = None
) -> list[Spot]:
    """Return each row's spot in the plan's CRS. `crs` is that of the columns, if the planner has said it."""
    if columns:
        x, y = table.cell(columns[:1]), table.cell(columns[1:])
        spots = [_from_cells(row, x, y) for row in table.rows]
    else:
        spots = [_from_shape(row.geometry) if row.geometry is not None else None for row in table.rows]
    points = [spot for spot in spots if isinstance(spot, tuple)]
    if not points:
        return spots
    sample = points[:: len(points) // 1000 + 1]
    if crs is None:
        stated = table.crs.isValid() and (not columns or columns == table.coordinates)
        is_layer = table.fields is not None and not columns
        crs = table.crs if stated or is_layer else _assume_crs(table, frame, sample)
    projection = frame.projection(table, crs, sample)
    moved = [_project(spot, projection, crs) if isinstance(spot, tuple) else spot for spot in spots]
    _check_near(table, frame, crs, moved, projection.point(middle(sample)[::-1]))
    return moved


def _from_cells(row: Row, read_x: Cell, read_y: Cell) -> Spot:
    written = read_x(row), read_y(row)
    if not any(written):
        return None
    x, y = map(coordinate, written)
    if x is None or y is None:
        return tr('The coordinates "{x}" and "{y}" are not two numbers.').format(x=written[0], y=written[1])
    if x == y == 0:
        return tr("The coordinates are 0, 0, which stands for an unknown place. Correct them or leave them blank.")
    return x, y


def _from_shape(geometry: QgsGeometry) -> Spot:
    kind = geometry.type()
    if kind == POINT:
        members = geometry.asMultiPoint() if geometry.isMultipart() else [geometry.asPoint()]
        places = {(member.x(), member.y()) for member in members}
        return places.pop() if len(places) == 1 else tr("It has several points. Keep one, or make a row for each.")
    if kind == POLYGON:
        inside = geometry.pointOnSurface()
        vertex = (geometry if inside.isEmpty() else inside).vertexAt(0)
        return vertex.x(), vertex.y()
    return tr("Its shape is neither a point nor an area.")


def _assume_crs(table: Table, frame: Frame, sample: Sequence[Point]) -> QgsCoordinateReferenceSystem:
    if fits_degrees(middle(sample)):
        return degrees()
    if frame.street_crs is None or frame.street_crs.isGeographic():
        message = tr(
            '"{layer}" has no CRS, and coordinates such as {x:.0f}, {y:.0f} are not degrees. '
            "Choose the CRS of the coordinate columns, or add the file as a point layer with its CRS."
        )
        x, y = middle(sample)
        raise InputError(message.format(layer=table.name, x=x, y=y))
    message = tr("Its coordinates have no CRS, and were taken to be in that of the streets, {crs}.")
    table.note("crs", message.format(crs=label(frame.street_crs)))
    return frame.street_crs


def _project(point: Point, projection: Projection, crs: QgsCoordinateReferenceSystem) -> Spot:
    return projection.point(point) or tr("The coordinates {x}, {y} are impossible here in {crs}.").format(
        x=point[0], y=point[1], crs=label(crs)
    )


def _check_near(
    table: Table, frame: Frame, crs: QgsCoordinateReferenceSystem, spots: list[Spot], swapped: Point | None
) -> None:
    """Refuse a layer that is wholly elsewhere. Single remote points are for the plan to report."""
    points = [spot for spot in spots if isinstance(spot, tuple)]
    if not any(map(frame.is_near, points)):
        gap = min((frame.gap(QgsRectangle(*point, *point)) for point in points), default=math.inf)
        raise frame.too_far(table, crs, gap, frame.is_near(swapped))
