"""Read the located addresses that clients are matched to."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ...engine.messages.errors import InputError
from ...engine.messages.records import AddressPoint, SourceStreet
from ...engine.messages.text import tr
from .frame import Frame
from .osm_addresses import tagged_points
from .points import Spot, locate_all
from .table import Cell, Chosen, Row, Table
from .vocabulary import find_address
from .walls import wall_metres

HOUSE_NUMBER = re.compile(r"\d+ ?(?:[-/] ?\d+|[^\W\d]|bis|ter)?|s/?n", re.IGNORECASE)


def address_cell(table: Table, names: Sequence[str]) -> Cell:
    """Return the function that writes a row's address as one line, from its columns in the order given.

    A comma goes before a house number that follows its street, so that "Rua 7" and "12" stay apart, and before
    whatever follows both. Nothing else is parted, so that "Rua", "7" and "12", "Main", "St" read as they are said.
    """
    if len(names) < 2:
        return table.cell(names)
    cells = [table.cell([name]) for name in names]
    numbers = _number_column(table, cells)

    def address(row: Row) -> str:
        parts = [cell(row) for cell in cells]
        if numbers is None:
            return ", ".join(filter(None, parts))
        if numbers == 0:
            return " ".join(filter(None, parts))
        house, rest = parts[numbers], parts[numbers + 1 :]
        if house and rest and len(rest[0]) == 1 and rest[0].isalpha():
            house += rest.pop(0)
        return ", ".join(filter(None, [" ".join(filter(None, parts[:numbers])), house, *rest]))

    return address


def _number_column(table: Table, cells: Sequence[Cell]) -> int | None:
    """Find the first column that mostly holds house numbers. Postcodes look alike, but are all long."""
    sample = table.rows[:: len(table.rows) // 500 + 1]
    for index, cell in enumerate(cells):
        values = list(filter(None, map(cell, sample)))
        numbers = sum(bool(HOUSE_NUMBER.fullmatch(value)) for value in values)
        if 5 * numbers > 3 * len(values) and (index < 2 or min(map(len, values)) < 5):
            return index
    return None


def read_address_points(
    table: Table, chosen: Chosen, frame: Frame, streets: Sequence[SourceStreet] = ()
) -> list[AddressPoint]:
    """Read the chosen address fields, or else OpenStreetMap's tags, or else the fields that seem to be an address."""
    spots = locate_all(table, frame)
    points = _read_points(table, chosen, spots, streets)
    walls = dict(zip(spots, wall_metres(table, frame, spots)))
    for point in points:
        point.wall_metres = walls.get((point.x, point.y), 0.0)
    return points


def _read_points(
    table: Table, chosen: Chosen, spots: list[Spot], streets: Sequence[SourceStreet]
) -> list[AddressPoint]:
    names = [] if table.osm_file else chosen.get("POINT_ADDRESS_FIELD", [])
    if all(name.lower().startswith("addr:") or name == "other_tags" for name in names):
        points = tagged_points(table, spots, streets)
        if points or table.osm_file:
            return points
    if not names:
        names = find_address(table.names)
        if not names:
            message = tr('Choose the address field of "{layer}", from: {fields}.')
            raise InputError(message.format(layer=table.name, fields=", ".join(table.names)))
        table.note_guess(tr("Addresses"), names)
    return _from_fields(table, spots, names, chosen)


def _from_fields(table: Table, spots: list[Spot], names: Sequence[str], chosen: Chosen) -> list[AddressPoint]:
    address = address_cell(table, names)
    locality, postcode = table.cell(chosen.get("POINT_LOCALITY_FIELD")), table.cell(chosen.get("POINT_POSTCODE_FIELD"))
    cells = [table.cell([name]) for name in names]
    numbers = _number_column(table, cells) if len(cells) == 2 else None
    points, unusable = [], []
    for row, spot in zip(table.rows, spots):
        written = address(row)
        if row.fault or not written or not isinstance(spot, tuple):
            unusable.append(row.number)
        elif numbers is None:
            points.append(AddressPoint(*spot, written, "", "", locality(row), postcode(row)))
        else:
            street, house = cells[1 - numbers](row), cells[numbers](row)
            points.append(AddressPoint(*spot, "", street, house, locality(row), postcode(row)))
    table.note_rows(
        "reference", tr("Rows with no address or no usable point were left out: {count} ({rows})."), unusable
    )
    return points
