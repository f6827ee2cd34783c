"""Copy, rename and drop whole tables of a GeoPackage, inside the caller's transaction.

GDAL can do each of these, but only in a transaction of its own. Every name in the SQL is quoted, and values are bound.
"""

from __future__ import annotations

import re
import sqlite3
import struct
from collections.abc import Collection, Iterable
from typing import Any

# The tables that describe other tables, each with the column that names the one described.
REGISTERS = {
    "gpkg_contents": "table_name",
    "gpkg_geometry_columns": "table_name",
    "gpkg_ogr_contents": "table_name",
    "gpkg_extensions": "table_name",
    "gpkg_data_columns": "table_name",
    "gpkg_tile_matrix_set": "table_name",
    "gpkg_tile_matrix": "table_name",
}
INDEX_PARTS = ("node", "parent", "rowid")  # the tables in which SQLite keeps a spatial index


def quoted(name: str) -> str:
    """Return any name as SQL writes it."""
    return '"' + name.replace('"', '""') + '"'


def columns(connection: sqlite3.Connection, table: str) -> dict[str, str]:
    """Return a table's columns in order, with their types. A table that does not exist has none."""
    return dict(connection.execute("SELECT name, type FROM pragma_table_info(?)", [table]))


def names(connection: sqlite3.Connection) -> list[str]:
    """Return the names of all tables and views."""
    return [name for (name,) in connection.execute("SELECT name FROM sqlite_master WHERE type IN ('table', 'view')")]


def layers(connection: sqlite3.Connection) -> list[str]:
    """Return the tables and views that QGIS lists, and the table in which it keeps projects."""
    listed = [name for (name,) in connection.execute("SELECT table_name FROM gpkg_contents ORDER BY rowid")]
    return [name for name in dict.fromkeys([*listed, "qgis_projects"]) if _definition(connection, name)]


def free_name(name: str, taken: Collection[str]) -> str:
    """Return what a planner's table or field is called once Roundsman needs its name."""
    lower = {other.lower() for other in taken}
    while name.lower() in lower:
        name += "_own"
    return name


def insert(connection: sqlite3.Connection, table: str, fields: Collection[str], rows: Iterable[Any]) -> None:
    """Add rows of values."""
    marks = ", ".join("?" * len(fields))
    query = f"INSERT INTO {quoted(table)} ({', '.join(map(quoted, fields))}) VALUES ({marks})"  # nosec B608
    connection.executemany(query, rows)


def copy(source: sqlite3.Connection, target: sqlite3.Connection, table: str) -> None:
    """Give a GeoPackage a table of another, with its rows, its CRS and its indexes."""
    old_srs, new_srs = _share_crs(source, target, table)
    target.execute(_definition(source, table))
    fields = list(columns(source, table))
    geometry = _geometry_column(source, table)
    rows: Iterable[Any] = source.execute(f"SELECT {', '.join(map(quoted, fields))} FROM {quoted(table)}")  # nosec B608
    if geometry and old_srs != new_srs:
        rows = (_in_crs(row, fields.index(geometry), new_srs) for row in rows)
    if not _definition(source, table).upper().startswith("CREATE VIEW"):
        insert(target, table, fields, rows)
    _copy_spatial_index(source, target, f"rtree_{table}_{geometry}")
    _copy_registration(source, target, table, new_srs)
    for _, statement in dependants(source, table, "index") + dependants(source, table, "trigger"):
        target.execute(statement)


def drop(connection: sqlite3.Connection, table: str) -> None:
    """Remove a table and what describes it. Its style stays."""
    index = f"rtree_{table}_{_geometry_column(connection, table)}"
    for name in (table, index):
        connection.execute(f"DROP TABLE IF EXISTS {quoted(name)}")
    for register, column in REGISTERS.items():
        if columns(connection, register):
            connection.execute(f"DELETE FROM {register} WHERE {column} = ? COLLATE NOCASE", [table])  # nosec B608


def make_way(connection: sqlite3.Connection, wanted: str) -> dict[str, str]:
    """Rename the planner's table that has a name which Roundsman needs, if any. Return the new name by the old."""
    taken = names(connection)
    renamed = {name: free_name(name, taken) for name in taken if name.lower() == wanted}
    for old, new in renamed.items():
        _rename(connection, old, new)
    return renamed


def dependants(connection: sqlite3.Connection, table: str, kind: str) -> list[tuple[str, str]]:
    """Return the name and SQL of each "index" or "trigger" of a table."""
    query = "SELECT name, sql FROM sqlite_master WHERE tbl_name = ? COLLATE NOCASE AND type = ? AND sql IS NOT NULL"
    return connection.execute(query, [table, kind]).fetchall()


def _rename(connection: sqlite3.Connection, old: str, new: str) -> None:
    geometry = _geometry_column(connection, old)
    triggers = dependants(connection, old, "trigger")
    for name, _ in triggers:
        connection.execute(f"DROP TRIGGER {quoted(name)}")
    for pattern in ("{table}", "rtree_{table}_{geometry}"):
        before, after = (pattern.format(table=table, geometry=geometry) for table in (old, new))
        if columns(connection, before):
            connection.execute(f"ALTER TABLE {quoted(before)} RENAME TO {quoted(after)}")
    for _, statement in triggers:  # they hold the table's name in their own names and in texts, too
        connection.execute(re.sub(rf"(?<![a-zA-Z0-9]){re.escape(old)}(?![a-zA-Z0-9])", new, statement))
    for register, column in {**REGISTERS, "layer_styles": "f_table_name"}.items():
        if columns(connection, register):
            connection.execute(f"UPDATE {register} SET {column} = ? WHERE {column} = ?", [new, old])  # nosec B608
    connection.execute("UPDATE gpkg_contents SET identifier = ? WHERE identifier = ?", [new, old])


def _definition(connection: sqlite3.Connection, table: str) -> str:
    row = connection.execute("SELECT sql FROM sqlite_master WHERE name = ? COLLATE NOCASE", [table]).fetchone()
    return str(row[0]) if row else ""


def _geometry_column(connection: sqlite3.Connection, table: str) -> str:
    row = connection.execute("SELECT column_name FROM gpkg_geometry_columns WHERE table_name = ?", [table]).fetchone()
    return str(row[0]) if row else ""


def _records(connection: sqlite3.Connection, table: str, column: str, value: Any) -> list[dict[str, Any]]:
    fields = columns(connection, table)
    query = f"SELECT * FROM {table} WHERE {column} = ?"  # nosec B608
    return [dict(zip(fields, row)) for row in connection.execute(query, [value])] if fields else []


def _add_record(connection: sqlite3.Connection, table: str, record: dict[str, Any]) -> None:
    """Add as much of a record as the table has columns for, which depends on the GDAL that made it."""
    fields = [name for name in columns(connection, table) if name in record]
    insert(connection, table, fields, [[record[name] for name in fields]])


def _share_crs(source: sqlite3.Connection, target: sqlite3.Connection, table: str) -> tuple[int, int]:
    """Make a table's CRS known in the target, and return its id in each file. Ids of custom ones may clash."""
    contents = _records(source, "gpkg_contents", "table_name", table)
    found = _records(source, "gpkg_spatial_ref_sys", "srs_id", contents[0]["srs_id"]) if contents else []
    if not found:
        return 0, 0
    crs = {"definition_12_063": "undefined", **found[0]}
    same = target.execute(
        "SELECT srs_id FROM gpkg_spatial_ref_sys WHERE (definition = :definition AND definition != 'undefined')"
        " OR (srs_id = :srs_id AND organization = :organization AND (organization = 'EPSG' OR srs_id <= 0))"
        " ORDER BY srs_id != :srs_id",
        crs,
    ).fetchone()
    if same:
        return crs["srs_id"], same[0]
    taken = [srs_id for (srs_id,) in target.execute("SELECT srs_id FROM gpkg_spatial_ref_sys")]
    srs_id = max(taken) + 1 if crs["srs_id"] in taken else crs["srs_id"]
    _add_record(target, "gpkg_spatial_ref_sys", {**crs, "srs_id": srs_id})
    return crs["srs_id"], srs_id


def _in_crs(row: tuple[Any, ...], position: int, srs_id: int) -> list[Any]:
    values = list(row)
    if blob := row[position]:
        values[position] = blob[:4] + struct.pack("<i" if blob[3] & 1 else ">i", srs_id) + blob[8:]
    return values


def _copy_spatial_index(source: sqlite3.Connection, target: sqlite3.Connection, index: str) -> None:
    """Copy the finished tree, which is many times as fast as growing it again."""
    if not columns(source, index):
        return
    target.execute(_definition(source, index))
    for part in (f"{index}_{ending}" for ending in INDEX_PARTS):
        target.execute(f"DELETE FROM {quoted(part)}")  # nosec B608
        insert(target, part, columns(source, part), source.execute(f"SELECT * FROM {quoted(part)}"))  # nosec B608


def _copy_registration(source: sqlite3.Connection, target: sqlite3.Connection, table: str, srs_id: int) -> None:
    for register, column in REGISTERS.items():
        for record in _records(source, register, column, table):
            if not columns(target, register):
                target.execute(_definition(source, register))
            if record.get("srs_id") is not None:
                record["srs_id"] = srs_id
            _add_record(target, register, record)
    if not _records(target, "layer_styles", "f_table_name", table) and columns(target, "layer_styles"):
        for record in _records(source, "layer_styles", "f_table_name", table):
            _add_record(target, "layer_styles", {**record, "id": None})
