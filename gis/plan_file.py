"""A plan's GeoPackage. Each write is one transaction, so a failure leaves the last good state.

SQL is put together only from the names of the records' tables and fields. Values are always bound.
"""

from __future__ import annotations

import os
import sqlite3
import uuid
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing, contextmanager
from dataclasses import MISSING
from operator import attrgetter
from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem

from ..engine import VERSION
from ..engine.messages.errors import PlanFileError
from ..engine.messages.plan import COLUMNS, TABLES, Edit, Plan, upsert
from ..engine.messages.records import Entry
from ..engine.messages.text import tr
from . import geopackage, plan_schema, styles
from .plan_schema import FORMAT, attributes, kind


@contextmanager
def explained(path: Path) -> Iterator[None]:
    """Turn a failure of the disk or the database into a message with its cure."""
    try:
        yield
    except (sqlite3.Error, OSError, RuntimeError) as cause:
        words = str(cause).lower()
        if "locked" in words or "busy" in words:
            message = tr(
                "{path} is locked. Save or discard edits to its layers, close it in other programs, and try again."
            )
        elif "full" in words or "no space" in words or "i/o error" in words:
            message = tr("{path} cannot be saved: the disk is full or failing. Free some space, and try again.")
        elif "not a database" in words:
            message = tr("{path} is not a Roundsman plan. Choose a GeoPackage that Roundsman made.")
        elif "readonly" in words or "read-only" in words or "permission" in words:
            message = tr("{path} is read-only. Copy it to a folder that you may write in.")
        else:
            message = tr("{path} cannot be used ({cause}). Check the file and its folder.")
        raise PlanFileError(message.format(path=path, cause=cause), repr(cause)) from cause


class PlanFile:
    """An existing plan of a format that this version reads. It holds no connection, so any thread may use it."""

    def __init__(self, path: str | Path) -> None:
        self.path = Path(path)
        if not self.path.is_file():
            raise PlanFileError(tr("There is no plan at {path}. Choose a plan's GeoPackage.").format(path=path))
        version = self._entries().get("format", "")
        if not version.isdecimal():
            message = tr("{path} is not a Roundsman plan. Choose a GeoPackage that Roundsman made.")
            raise PlanFileError(message.format(path=path))
        if int(version) > FORMAT:
            message = tr(
                "{path} is a plan of format {found}, and this Roundsman reads up to {known}. Update the plugin."
            )
            raise PlanFileError(message.format(path=path, found=version, known=FORMAT))

    @classmethod
    def create(cls, path: str | Path, crs: QgsCoordinateReferenceSystem, plan: Plan) -> PlanFile:
        """Write a new, styled plan. It takes the place of `path` only once it is whole."""
        with scratch_beside(Path(path)) as scratch, explained(Path(path)):
            plan_schema.create_tables(scratch, crs)
            with closing(geopackage.connect(scratch)) as connection, connection:
                connection.execute("BEGIN")
                connection.execute("INSERT INTO plan (key, value) VALUES ('format', ?)", [str(FORMAT)])
                connection.executemany(
                    "INSERT INTO layer_styles (f_table_catalog, f_table_schema, f_table_name, f_geometry_column,"
                    " styleName, styleQML, styleSLD, useAsDefault) VALUES ('', '', ?1, 'geom', ?1, ?2, '', 1)",
                    styles.documents().items(),
                )
            facts = upsert("plan", [Entry("format", str(FORMAT)), Entry("version", VERSION)])
            made = cls(scratch)
            made.write([*plan.as_edits(), facts])
            return made.move_to(path)

    @contextmanager
    def _open(self) -> Iterator[sqlite3.Connection]:
        with explained(self.path), closing(geopackage.connect(self.path)) as connection:
            yield connection

    def _entries(self) -> dict[str, str]:
        with self._open() as connection:  # not with open(): closing a file drops all of QGIS's locks on it
            if not {"key", "value"} <= _columns(connection, "plan"):
                return {}
            return {key: str(value) for key, value in connection.execute("SELECT key, value FROM plan")}

    def entry(self, key: str) -> str:
        """Return a fact about the plan, or nothing."""
        return self._entries().get(key, "")

    def set_entry(self, key: str, value: str) -> None:
        """Record a fact about the plan."""
        self.write([upsert("plan", [Entry(key, value)])])

    def crs(self) -> QgsCoordinateReferenceSystem:
        """Return the CRS of every table, which is in metres."""
        with self._open() as connection:
            body, code, text = connection.execute(
                "SELECT organization, organization_coordsys_id, definition FROM gpkg_spatial_ref_sys WHERE srs_id = ?",
                [_srs_id(connection)],
            ).fetchone()
        known = QgsCoordinateReferenceSystem(f"EPSG:{code}") if body.upper() == "EPSG" else None
        return known or QgsCoordinateReferenceSystem.fromWkt(text)

    def read(self, tables: Iterable[str] = TABLES, **where: Any) -> Plan:
        """Return whole tables as of one moment, or only their rows with these values, such as `zone_id=3`."""
        plan = Plan()
        with self._open() as connection:
            connection.execute("BEGIN")
            for table in tables:
                setattr(plan, table, self._rows(connection, table, where))
        return plan

    def count(self, table: str, by: str = "") -> dict[Any, int]:
        """Return how many rows a table has for each value of a column, or in all under None."""
        column = _quoted(table, by) if by else "NULL"
        with self._open() as connection:
            return dict(connection.execute(f"SELECT {column}, count(*) FROM {_quoted(table)} GROUP BY 1"))  # nosec B608

    def last_id(self, table: str) -> int:
        """Return the highest id in a table, or 0."""
        query = f"SELECT max({_quoted(table, COLUMNS[table][0])}) FROM {_quoted(table)}"  # nosec B608
        with self._open() as connection:
            return int(connection.execute(query).fetchone()[0] or 0)

    def _rows(self, connection: sqlite3.Connection, table: str, where: dict[str, Any]) -> list[Any]:
        record, own, stored = TABLES[table], attributes(table), _columns(connection, table)
        spatial, first = len(own) < len(COLUMNS[table]), COLUMNS[table][0]
        lost = [field.name for field in own if field.name not in stored and field.default is MISSING]
        if lost:
            message = tr("{path} is damaged: its table {table} lacks {field}. Restore a copy, or plan again.")
            raise PlanFileError(message.format(path=self.path, table=table, field=lost[0]))
        own = [field for field in own if field.name in stored]
        names = [field.name for field in own]
        columns = ", ".join([*(_quoted(table, name) for name in names), "geom" if spatial else "NULL"])
        condition = " AND ".join(f"{_quoted(table, name)} IS ?" for name in where) or "1"
        order = f"{_quoted(table, first)}, fid" if first.endswith("_id") else "fid"
        query = f"SELECT {columns} FROM {_quoted(table)} WHERE {condition} ORDER BY {order}"  # nosec B608
        flags = [field.name for field in own if kind(field) == "bool"]
        nullable = {field.name for field in own if "None" in str(field.type)}  # another blank takes its default
        rows = []
        for row in connection.execute(query, list(where.values())):
            values = {name: value for name, value in zip(names, row) if value is not None or name in nullable}
            for name in flags:
                values[name] = bool(values.get(name))
            if row[-1] and "shape" in COLUMNS[table]:
                values["shape"] = geopackage.shape_of(row[-1])
            elif row[-1]:
                values["x"], values["y"] = geopackage.point_of(row[-1])
            try:
                rows.append(record(**values))
            except TypeError as cause:
                message = tr(
                    "A row of table {table} in {path} lacks its id or geometry ({row}). Fill it in, or delete it."
                )
                raise PlanFileError(message.format(table=table, path=self.path, row=row[0]), str(cause)) from cause
        return rows

    def write(self, edits: Sequence[Edit]) -> None:
        """Make all the edits, or none."""
        with self._open() as connection, connection:
            connection.execute("BEGIN IMMEDIATE")
            srs_id = _srs_id(connection)
            for edit in edits:
                if edit.column:
                    query = f"DELETE FROM {_quoted(edit.table)} WHERE {_quoted(edit.table, edit.column)} IS ?"  # nosec B608
                    connection.executemany(query, ([value] for value in edit.values))
                else:
                    connection.execute(f"DELETE FROM {_quoted(edit.table)}")  # nosec B608
                if edit.rows:
                    _insert(connection, edit.table, edit.rows, srs_id)

    def update(self, changes: Iterable[tuple[str, dict[str, Any], dict[str, Any]]]) -> None:
        """Set fields in place, all or none. A change is a table, new values, and the values to match."""
        with self._open() as connection, connection:
            connection.execute("BEGIN IMMEDIATE")
            for table, values, where in changes:
                setting = ", ".join(f"{_quoted(table, name)} = ?" for name in values)
                condition = " AND ".join(f"{_quoted(table, name)} IS ?" for name in where)
                query = f"UPDATE {_quoted(table)} SET {setting} WHERE {condition}"  # nosec B608
                connection.execute(query, [*values.values(), *where.values()])

    def copy_to(self, path: Path) -> PlanFile:
        """Copy the plan into a new file, or over an earlier plan, which may be open in QGIS."""
        with self._open() as source, explained(path), closing(sqlite3.connect(path)) as target:
            geopackage.copy_database(source, target)
        return PlanFile(path)

    def move_to(self, path: str | Path) -> PlanFile:
        """Put the plan in its final place, all at once."""
        path = Path(path)
        with explained(path):
            if path.is_file() and path.stat().st_size:
                self.copy_to(path)
                self.path.unlink()
            else:
                remove(path)
                os.replace(self.path, path)
        return PlanFile(path)


def check_target(path: Path) -> None:
    """Refuse, before any work is done, to write where a plan cannot go or where it would destroy other data."""
    with explained(path):
        path.parent.mkdir(parents=True, exist_ok=True)
        if not os.access(path.parent, os.W_OK):
            raise PermissionError("permission denied")
        taken = path.exists() and (path.is_dir() or path.stat().st_size > 0)
    if taken:
        try:
            PlanFile(path)
        except PlanFileError as cause:
            message = tr("{path} exists, and would be lost. Choose another name for the new plan. {cause}")
            raise PlanFileError(message.format(path=path, cause=cause.message)) from cause


@contextmanager
def scratch_beside(path: Path) -> Iterator[Path]:
    """Give a temporary name on the same disk, and clear it away afterwards."""
    scratch = path.with_name(f".roundsman-{uuid.uuid4().hex[:8]}.gpkg")
    try:
        yield scratch
    finally:
        remove(scratch)


def remove(path: Path) -> None:
    """Delete a database and its journals."""
    for ending in ("", "-journal", "-wal", "-shm"):
        Path(f"{path}{ending}").unlink(missing_ok=True)


def _quoted(table: str, column: str = "") -> str:
    if column not in ("", *COLUMNS[table]):
        raise KeyError(f"{table} has no field {column}")
    return f'"{column or table}"'


def _columns(connection: sqlite3.Connection, table: str) -> set[str]:
    return {name for (name,) in connection.execute("SELECT name FROM pragma_table_info(?)", [table])}


def _srs_id(connection: sqlite3.Connection) -> int:
    return int(
        connection.execute("SELECT srs_id FROM gpkg_geometry_columns WHERE table_name = 'streets'").fetchone()[0]
    )


def _insert(connection: sqlite3.Connection, table: str, rows: Sequence[Any], srs_id: int) -> None:
    names = [field.name for field in attributes(table)]
    columns, values = [_quoted(table, name) for name in names], map(attrgetter(*names), rows)
    if len(names) < len(COLUMNS[table]):
        if "shape" in COLUMNS[table]:
            blobs = [geopackage.shape_blob(row.shape, srs_id) for row in rows]
        else:
            blobs = [geopackage.point_blob(row.x, row.y, srs_id) for row in rows]
        _widen_extent(connection, table, [geopackage.envelope(blob) for blob in blobs if blob])
        columns.append("geom")
        values = map(lambda own, blob: (*own, blob), values, blobs)
    query = f"INSERT INTO {_quoted(table)} ({', '.join(columns)}) VALUES ({', '.join('?' * len(columns))})"  # nosec B608
    connection.executemany(query, values)


def _widen_extent(connection: sqlite3.Connection, table: str, envelopes: list[geopackage.Envelope]) -> None:
    if envelopes:
        west, east, south, north = zip(*envelopes)
        connection.execute(
            "UPDATE gpkg_contents SET min_x = min(ifnull(min_x, ?1), ?1), max_x = max(ifnull(max_x, ?2), ?2),"
            " min_y = min(ifnull(min_y, ?3), ?3), max_y = max(ifnull(max_y, ?4), ?4),"
            " last_change = strftime('%Y-%m-%dT%H:%M:%fZ', 'now') WHERE table_name = ?5",
            [min(west), max(east), min(south), max(north), table],
        )
