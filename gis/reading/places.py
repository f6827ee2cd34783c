"""Read the planner's zones, depots and candidate sites."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

from qgis.core import QgsGeometry

from ...engine.messages.errors import InputError
from ...engine.messages.records import OWN, Depot, Site, Zone
from ...engine.messages.text import tr
from .frame import FAR, Frame, Point, sample_points
from .points import POLYGON, locate_all
from .table import Chosen, Row, Table
from .values import BadValueError, count
from .vocabulary import find, found

MOST_STOCK = 1_000_000_000


def read_zones(table: Table, chosen: Chosen, frame: Frame) -> list[Zone]:
    """Return a zone for each feature that has an area, as a valid multipolygon."""
    zones = _read_areas(table, _names(table, chosen, "ZONE_NAME_FIELD", "zone"), frame, tr("Zone {number}"))
    if not zones:
        raise InputError(tr('"{layer}" has no areas. Choose a polygon layer as the zones.').format(layer=table.name))
    return zones


def read_districts(table: Table, chosen: Chosen, frame: Frame) -> list[Zone]:
    """Return the areas of today's districts, in the form of zones."""
    names = _names(table, chosen, "DISTRICT_NAME_FIELD", "district") or found(table.names, "zone")
    if names and "DISTRICT_NAME_FIELD" not in chosen:
        table.note_guess(tr("District names"), names)
    areas = _read_areas(table, names, frame, tr("Area {number}"))
    if not areas:
        message = tr('"{layer}" has no areas. Choose a polygon layer as the districts.')
        raise InputError(message.format(layer=table.name))
    return areas


def _read_areas(table: Table, names: Sequence[str], frame: Frame, unnamed: str) -> list[Zone]:
    name = table.cell(names)
    projection = frame.projection(table, table.crs, sample_points(table))
    zones: list[Zone] = []
    unusable, mended, gap = [], [], math.inf
    for row in table.rows:
        shape = None if row.geometry is None else projection.shape(row.geometry)
        is_valid = shape is not None and shape.isGeosValid()
        areas = [] if shape is None else _areas(shape if is_valid else _mend(shape))
        if not areas:
            unusable.append(row.number)
            continue
        if not is_valid:
            mended.append(row.number)
        area = QgsGeometry.collectGeometry(areas)
        area.convertToMultiType()
        gap = min(gap, frame.gap(area.boundingBox()))
        zone_id = len(zones) + 1
        zones.append(Zone(zone_id, name(row) or unnamed.format(number=zone_id), bytes(area.asWkb())))
    if zones and gap > FAR:
        raise frame.too_far(table, table.crs, gap, swapped=False)
    table.note_rows("zone", tr("Features with no area were left out: {count} ({rows})."), unusable)
    table.note_rows("zone", tr("Zones with an invalid outline were mended: {count} ({rows})."), mended)
    return zones


def _mend(shape: QgsGeometry) -> QgsGeometry:
    """Mend each part alone, so that where two parts overlap is inside the zone and not a hole."""
    return QgsGeometry.unaryUnion([area for part in shape.asGeometryCollection() for area in _areas(part.makeValid())])


def _areas(shape: QgsGeometry) -> list[QgsGeometry]:
    if shape.isMultipart():
        return [area for part in shape.asGeometryCollection() for area in _areas(part)]
    return [shape] if shape.type() == POLYGON and shape.area() > 0 else []


def read_depots(table: Table, chosen: Chosen, frame: Frame) -> list[Depot]:
    """Return the planner's own depots. One with no stock given holds as much as is needed."""
    places = _places(table, frame, _names(table, chosen, "DEPOT_NAME_FIELD", "depot"), chosen.get("STOCK_FIELD"))
    depots = [
        Depot(depot_id, *point, stock, name, OWN, stock is not None, row.number)
        for depot_id, (row, point, name, stock) in enumerate(places, 1)
    ]
    if "STOCK_FIELD" in chosen:
        blank = [depot.source_row or 0 for depot in depots if depot.stock is None]
        table.note_rows("stock", tr("Depots whose stock is blank hold as much as is needed: {count} ({rows})."), blank)
    elif (unused := find(table.names, "stock")) and any(map(table.cell([unused]), table.rows)):
        message = tr(
            'EACH DEPOT HOLDS AS MUCH AS IS NEEDED, although it has the field "{field}". '
            "To keep to that, choose it as the stock field (STOCK_FIELD) and run again."
        )
        table.alarm("unused_field", message.format(field=unused))
    return depots


def read_sites(table: Table, chosen: Chosen, frame: Frame) -> list[Site]:
    """Return the places where the planner could have a depot."""
    places = _places(table, frame, _names(table, chosen, "SITE_NAME_FIELD", "depot"), chosen.get("SITE_SIZE_FIELD"))
    return [Site(site_id, *point, name, size) for site_id, (_, point, name, size) in enumerate(places, 1)]


def _names(table: Table, chosen: Chosen, parameter: str, meaning: str) -> Sequence[str]:
    return chosen.get(parameter) or found(table.names, meaning)


def _places(
    table: Table, frame: Frame, names: Sequence[str], stock_names: Sequence[str] | None
) -> Iterator[tuple[Row, Point, str, int | None]]:
    if not table.rows:
        raise InputError(tr('"{layer}" is empty. Add points to it, or do not choose it.').format(layer=table.name))
    name, stock = table.cell(names), table.cell(stock_names)
    for row, spot in zip(table.rows, locate_all(table, frame)):
        if row.fault or not isinstance(spot, tuple):
            raise table.error(row, row.fault or spot or tr("It has no point. Give it one, or delete the row."))
        try:
            copies = count(stock(row), 0, MOST_STOCK) if stock(row) else None
        except BadValueError as cause:
            raise table.error(row, cause, (stock_names or [""])[0]) from cause
        yield row, spot, name(row), copies
