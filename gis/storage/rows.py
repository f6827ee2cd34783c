"""A plan's rows as records, and records as rows.

SQL is put together only from the names of the records' tables and fields. Values are always bound.
"""

from __future__ import annotations

import sqlite3
from collections.abc import Callable, Sequence
from dataclasses import MISSING, Field
from operator import attrgetter
from typing import Any

from ...engine.messages.errors import PlanFileError
from ...engine.messages.plan import COLUMNS, TABLES, Edit
from ...engine.messages.text import tr
from .. import geopackage
from ..plan_schema import attributes, is_spatial, kind
from . import tables
from .layout import Layout


def named(table: str, column: str = "") -> str:
    """Return the name of a table, or of one of its fields, as SQL writes it."""
    if column not in ("", *COLUMNS[table]):
        raise KeyError(f"{table} has no field {column}")
    return tables.quoted(column or table)


def expression(layout: Layout, table: str, column: str) -> tuple[str, list[Any]]:
    """Return SQL for a field's value, and what to bind. A field that an old plan lacks has its default."""
    name = named(table, column)
    if column in layout.fields(table):
        return name, []
    _stored_fields(layout, table)
    return "?", [field.default for field in attributes(table) if field.name == column]


def read(layout: Layout, table: str, where: dict[str, Any]) -> list[Any]:
    """Return the rows with these values. A table that an old plan lacks is empty."""
    if not layout.has(table):
        return []
    fields = _stored_fields(layout, table)
    columns = [named(table, field.name) for field in fields] + ["geom" if is_spatial(table) else "NULL"]
    conditions = ["1"]
    bound = []
    for name, value in where.items():
        left, default = expression(layout, table, name)
        conditions.append(f"{left} IS ?")
        bound += [*default, value]
    first = COLUMNS[table][0]
    order = f"{named(table, first)}, fid" if first.endswith("_id") else "fid"
    query = f"SELECT {', '.join(columns)} FROM {named(table)} WHERE {' AND '.join(conditions)} ORDER BY {order}"  # nosec B608
    return list(map(_record_maker(layout, table, fields), layout.connection.execute(query, bound)))


def condition(edit: Edit) -> tuple[str, list[list[Any]]]:
    """Return the SQL that picks the rows which an edit removes, and what to bind each time that it is run."""
    if edit.column:
        return f"{named(edit.table, edit.column)} IS ?", [[value] for value in edit.values]
    return "1", [[]]


def apply(connection: sqlite3.Connection, edit: Edit) -> None:
    """Remove an edit's old rows, and add its new ones."""
    where, bindings = condition(edit)
    fids = _kept_fids(connection, edit)
    connection.executemany(f"DELETE FROM {named(edit.table)} WHERE {where}", bindings)  # nosec B608
    if edit.rows:
        _insert(connection, edit.table, edit.rows, fids)


def _kept_fids(connection: sqlite3.Connection, edit: Edit) -> list[int | None]:
    """Let each new row take the fid of the old one with its id: an open attribute table knows rows by nothing else."""
    key = COLUMNS[edit.table][0]
    if key != f"{edit.table.removesuffix('s')}_id" and edit.table not in ("rounds", "problems"):
        return [None] * len(edit.rows)
    where, bindings = condition(edit)
    query = f"SELECT {named(edit.table, key)}, fid FROM {named(edit.table)} WHERE {where}"  # nosec B608
    old = {value: fid for bound in bindings for value, fid in connection.execute(query, bound)}
    return [old.pop(getattr(row, key), None) for row in edit.rows]


def _stored_fields(layout: Layout, table: str) -> list[Field]:
    stored = layout.fields(table)
    for field in attributes(table):
        if field.name not in stored and field.default is MISSING:
            message = tr("{path} is damaged: its table {table} lacks {field}. Restore a copy, or plan again.")
            raise PlanFileError(message.format(path=layout.path, table=table, field=field.name))
    return [field for field in attributes(table) if field.name in stored]


def _record_maker(layout: Layout, table: str, fields: Sequence[Field]) -> Callable[[Sequence[Any]], Any]:
    """Return the function that turns these fields' values, and then the geometry, into a record."""
    record = TABLES[table]
    names = [field.name for field in fields]
    flags = [field.name for field in fields if kind(field) == "bool"]
    nullable = {field.name for field in fields if "None" in str(field.type)}  # another blank takes its default
    has_shape = "shape" in COLUMNS[table]

    def make(row: Sequence[Any]) -> Any:
        values = {name: value for name, value in zip(names, row) if value is not None or name in nullable}
        for name in flags:
            if values.get(name) is not None:
                values[name] = bool(values[name])
        try:
            return record(**values, **_geometry(row[-1], has_shape))
        except ValueError as cause:
            message = tr(
                "A row of table {table} in {path} has a damaged geometry ({row}). Draw it again, or delete it."
            )
            raise PlanFileError(message.format(table=table, path=layout.path, row=row[0]), str(cause)) from cause
        except TypeError as cause:
            message = tr("A row of table {table} in {path} lacks its id or geometry ({row}). Fill it in, or delete it.")
            raise PlanFileError(message.format(table=table, path=layout.path, row=row[0]), str(cause)) from cause

    return make


def _geometry(blob: Any, has_shape: bool) -> dict[str, Any]:
    """Return the facts of a record that its stored geometry gives."""
    if geopackage.is_empty(blob):
        return {}
    return {"shape": geopackage.shape_of(blob)} if has_shape else dict(zip("xy", geopackage.point_of(blob)))


def _insert(connection: sqlite3.Connection, table: str, rows: Sequence[Any], fids: Sequence[int | None]) -> None:
    names = [field.name for field in attributes(table)]
    values = ((fid, *own) for fid, own in zip(fids, map(attrgetter(*names), rows)))
    if not is_spatial(table):
        tables.insert(connection, table, ["fid", *names], values)
        return
    query = "SELECT srs_id FROM gpkg_geometry_columns WHERE table_name = ?"
    (srs_id,) = connection.execute(query, [table]).fetchone()
    if "shape" in COLUMNS[table]:
        blobs = [geopackage.shape_blob(row.shape, srs_id) for row in rows]
    else:
        blobs = [geopackage.point_blob(row.x, row.y, srs_id) for row in rows]
    _widen_extent(connection, table, [geopackage.envelope(blob) for blob in blobs if blob])
    tables.insert(connection, table, ["fid", *names, "geom"], ((*own, blob) for own, blob in zip(values, blobs)))


def _widen_extent(connection: sqlite3.Connection, table: str, envelopes: list[geopackage.Envelope]) -> None:
    if envelopes:
        west, east, south, north = zip(*envelopes)
        connection.execute(
            "UPDATE gpkg_contents SET min_x = min(ifnull(min_x, ?1), ?1), max_x = max(ifnull(max_x, ?2), ?2),"
            " min_y = min(ifnull(min_y, ?3), ?3), max_y = max(ifnull(max_y, ?4), ?4),"
            " last_change = strftime('%Y-%m-%dT%H:%M:%fZ', 'now') WHERE table_name = ?5",
            [min(west), max(east), min(south), max(north), table],
        )
