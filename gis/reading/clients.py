"""Read a subscriber list. Every row becomes a client, and a faulty one also gets a problem."""

from __future__ import annotations

import json
from typing import Callable, NamedTuple

from qgis.core import QgsCoordinateReferenceSystem

from ...engine.messages.errors import InputError
from ...engine.messages.records import GIVEN, Client, Problem
from ...engine.messages.text import tr
from . import geocoded
from .addresses import address_cell
from .frame import Frame
from .own_fields import has_fields
from .points import Spot, guess_columns, locate
from .table import Chosen, Row, Table
from .values import BadValueError, count, number
from .vocabulary import find, find_address

MOST_COPIES = 100_000


class Placing(NamedTuple):
    """How clients get their place."""

    has_reference: bool  # there is something to match addresses to
    addresses_win: bool = False  # a row with both an address and a point is placed by its address
    crs: QgsCoordinateReferenceSystem | None = None  # of the coordinate columns


def read_clients(
    table: Table, chosen: Chosen, frame: Frame, placing: Placing, check: Callable[[], None]
) -> tuple[list[Client], list[Problem]]:
    """Return a client for each row of the table, in its order, and the problems of those that cannot be served."""
    if not table.rows:
        raise InputError(tr('"{layer}" has no clients.').format(layer=table.name))
    if "ADDRESS_FIELD" not in chosen or not placing.has_reference:
        placing = placing._replace(addresses_win=False)
    is_geocoded = has_fields(table, geocoded.FIELDS)
    chosen = {**geocoded.DEFAULTS, **chosen} if is_geocoded else chosen
    columns, names = _columns_and_address(table, chosen, placing)
    address = address_cell(table, names)
    copies, name = table.cell(chosen.get("COPIES_FIELD")), table.cell(chosen.get("CLIENT_NAME_FIELD"))
    locality, postcode = table.cell(chosen.get("LOCALITY_FIELD")), table.cell(chosen.get("POSTCODE_FIELD"))
    addresses = list(map(address, table.rows))
    spots = _spots(table, frame, columns, placing, addresses)
    restore = _match_reader(table) if is_geocoded else None
    clients: list[Client] = []
    problems, blank = [], []
    for row, written, spot in zip(table.rows, addresses, spots):
        check()
        client = Client(len(clients) + 1, row.number, None, None, 1, name(row), written, locality(row), postcode(row))
        if isinstance(spot, tuple) and not row.fault:
            (client.x, client.y), client.method, client.confidence = spot, GIVEN, 1.0
        if restore:
            restore(client, row)
        clients.append(client)
        if problem := _check(client, row, spot, copies(row)):
            problems.append(problem)
        elif "COPIES_FIELD" in chosen and not copies(row):
            blank.append(client.source_row)
    table.note_rows("copies", tr("Clients whose copies are blank get one each: {count} (rows {rows})."), blank)
    if "COPIES_FIELD" not in chosen and (unused := find(table.names, "copies")):
        message = tr('Each client gets one copy. If "{field}" holds their copies, choose it as the copies field.')
        table.note("copies", message.format(field=unused))
    return clients, problems


def _columns_and_address(table: Table, chosen: Chosen, placing: Placing) -> tuple[tuple[str, str] | None, list[str]]:
    """Settle the coordinate columns and the address fields. Columns are guessed only if addresses cannot serve."""
    if ("X_FIELD" in chosen) != ("Y_FIELD" in chosen):
        raise InputError(tr("Choose both coordinate columns, X and Y, or neither."))
    columns = (chosen["X_FIELD"][0], chosen["Y_FIELD"][0]) if "X_FIELD" in chosen else table.coordinates
    names = list(chosen.get("ADDRESS_FIELD", ()))
    if not columns and not (names and placing.has_reference) and (columns := guess_columns(table)):
        table.note_guess(tr("Coordinates"), columns)
    if not (names or columns or table.spatial):
        names = find_address(table.names)
        if not names:
            message = tr('"{layer}" has no points. Choose its address field or its coordinate columns, from: {fields}.')
            raise InputError(message.format(layer=table.name, fields=", ".join(table.names)))
        table.note_guess(tr("Addresses"), names)
    return columns, names


def _spots(
    table: Table, frame: Frame, columns: tuple[str, str] | None, placing: Placing, addresses: list[str]
) -> list[Spot]:
    """Locate the rows whose own point counts. The others may be anywhere, in any CRS."""
    used = [index for index, address in enumerate(addresses) if not (placing.addresses_win and address)]
    spots: list[Spot] = [None] * len(addresses)
    located = locate(table.part(used), frame, columns, placing.crs if columns else None)
    for index, spot in zip(used, located):
        spots[index] = spot
    return spots


def _check(client: Client, row: Row, spot: Spot, copies: str) -> Problem | None:
    """Set the client's copies, and return the first thing that is wrong with its row."""
    kind = reason = ""
    try:
        client.copies = count(copies, 1, MOST_COPIES) if copies else 1
    except BadValueError as cause:
        client.copies = 0
        kind, reason = "copies", tr("The copies cannot be used: {cause}").format(cause=cause)
    if row.fault:
        kind, reason = "row", row.fault
    elif not kind and isinstance(spot, str):
        kind, reason = "coordinates", spot
    elif not kind and spot is None and not client.address:
        kind, reason = "row", tr("It has neither an address nor a point.")
    if not kind:
        return None
    known = client.copies or None
    return Problem(client.client_id, client.source_row, kind, reason, client.address, known, None, client.x, client.y)


def _match_reader(table: Table) -> Callable[[Client, Row], None]:
    """Return the function that gives a client back what `geocodeclients` found for it."""
    cells = {name: table.cell([name]) for name in geocoded.FIELDS}

    def restore(client: Client, row: Row) -> None:
        client.source_row = int(number(cells["rm_row"](row)) or row.number)
        method = cells["rm_method"](row)
        if client.x is not None and method:
            client.method = method if method.startswith(GIVEN) else f"{GIVEN}:{method}"  # so it is not matched again
            client.confidence = number(cells["rm_confid"](row))
            client.doubt, client.street = cells["rm_doubt"](row), cells["rm_street"](row)
            client.number, client.candidates = cells["rm_number"](row), _json(row.values[table.column("rm_options")])

    return restore


def _json(value: object) -> str:
    """Return the candidates' text. GeoJSON hands it back parsed, and a shapefile may have cut it short."""
    if isinstance(value, list):
        return json.dumps(value)
    try:
        return value if isinstance(value, str) and json.loads(value) else ""
    except ValueError:
        return ""
