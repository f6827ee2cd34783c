"""A plan's GeoPackage. Each write is one transaction, so a failure leaves the last good state."""

from __future__ import annotations

import os
import sqlite3
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import ExitStack, closing, contextmanager
from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem

from ..engine import VERSION
from ..engine.messages.errors import PlanFileError
from ..engine.messages.plan import COLUMNS, TABLES, Edit, Plan, upsert
from ..engine.messages.records import Entry
from ..engine.messages.text import tr
from . import geopackage, plan_schema
from .announcements import announcer
from .plan_schema import FORMAT
from .storage import copies, rows, upgrade
from .storage.copies import remove, scratch_beside
from .storage.layout import Layout, stamp
from .storage.rows import named

__all__ = ["PlanFile", "check_target", "explained", "remove", "scratch_beside"]
Tell = Callable[[str], None]


def _tell_nobody(message: str) -> None:
    pass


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
    """An existing plan of a format that this version reads. It holds no connection, so any thread may use it.

    Reading never alters the file. The first write upgrades a plan of an earlier format, and `tell` hears of that.
    """

    def __init__(self, path: str | Path, tell: Tell = _tell_nobody) -> None:
        self.path = Path(path)
        self.tell = tell
        if not self.path.is_file():
            raise PlanFileError(tr("There is no plan at {path}. Choose a plan's GeoPackage.").format(path=path))
        with self._reading():  # not with open(): closing a file drops all of QGIS's locks on it
            pass

    @classmethod
    def create(cls, path: str | Path, crs: QgsCoordinateReferenceSystem, plan: Plan) -> PlanFile:
        """Write a new, styled plan. It takes the place of `path` only once it is whole."""
        with scratch_beside(Path(path)) as scratch, explained(Path(path)):
            plan_schema.create_tables(scratch, crs)
            with closing(geopackage.connect(scratch)) as connection:
                stamp(connection)
            made = cls(scratch)
            made.write([*plan.as_edits(), upsert("plan", [Entry("version", VERSION)])])
            return made.move_to(path)

    @contextmanager
    def _open(self) -> Iterator[sqlite3.Connection]:
        with explained(self.path), closing(geopackage.connect(self.path)) as connection:
            yield connection

    @contextmanager
    def _reading(self) -> Iterator[Layout]:
        with self._open() as connection:
            connection.execute("BEGIN")
            yield Layout(connection, self.path)

    @contextmanager
    def _writing(self, keep_copy: bool = True) -> Iterator[Layout]:
        """Give a transaction on a plan of the present format. If it fails, the upgrade is undone with it."""
        messages = []
        with self._open() as connection, ExitStack() as kept, connection:
            connection.execute("BEGIN IMMEDIATE")
            layout = Layout(connection, self.path)
            if layout.format < FORMAT and keep_copy:
                copy = kept.enter_context(copies.kept_copy(self.path, f"format-{layout.format}"))
                message = tr("The plan was upgraded for this version of Roundsman. It is kept as it was in {path}.")
                messages.append(message.format(path=copy))
            if upgrade.is_due(layout):
                messages += upgrade.upgrade(layout)
                layout = Layout(connection, self.path)
            yield layout
        self._announce(messages)

    def _announce(self, messages: Sequence[str]) -> None:
        if messages:
            self.tell(" ".join(messages))
            announcer.announced.emit(" ".join(messages))

    def entry(self, key: str) -> str:
        """Return a fact about the plan, or nothing."""
        return next((str(row.value) for row in self.read(["plan"], key=key).plan), "")

    def set_entry(self, key: str, value: str) -> None:
        """Record a fact about the plan."""
        self.write([upsert("plan", [Entry(key, value)])])

    def crs(self) -> QgsCoordinateReferenceSystem:
        """Return the CRS of every table, which is in metres."""
        with self._open() as connection:
            return plan_schema.stored_crs(connection)

    def read(self, tables: Iterable[str] = TABLES, **where: Any) -> Plan:
        """Return whole tables as of one moment, or only their rows with these values, such as `zone_id=3`."""
        with self._reading() as layout:
            return Plan(**{table: rows.read(layout, table, where) for table in tables})

    def read_each(self, table: str, wanted: Iterable[dict[str, Any]]) -> list[Any]:
        """Return the rows of a table that have any of these sets of values."""
        with self._reading() as layout:
            return [row for where in wanted for row in rows.read(layout, table, where)]

    def count(self, table: str, by: str = "") -> dict[Any, int]:
        """Return how many rows a table has for each value of a column, or in all under None."""
        with self._reading() as layout:
            if not layout.has(table):
                return {}
            value, bound = rows.expression(layout, table, by) if by else ("NULL", [])
            query = f"SELECT {value}, count(*) FROM {named(table)} GROUP BY 1"  # nosec B608
            return dict(layout.connection.execute(query, bound))

    def last_id(self, table: str) -> int:
        """Return the highest id in a table, or 0."""
        query = f"SELECT max({named(table, COLUMNS[table][0])}) FROM {named(table)}"  # nosec B608
        with self._reading() as layout:
            return int(layout.connection.execute(query).fetchone()[0] or 0) if layout.has(table) else 0

    def write(self, edits: Sequence[Edit]) -> None:
        """Make all the edits, or none."""
        with self._writing() as layout:
            _apply(layout, edits)

    def write_as(self, path: Path, edits: Sequence[Edit]) -> None:
        """Save the plan with these edits in another file, and leave this one as it is."""
        with scratch_beside(path) as scratch:
            copy = self.copy_to(scratch)
            copy.tell = self.tell
            with copy._writing(keep_copy=False) as layout:
                _apply(layout, edits)
            copy.move_to(path)

    def update(self, changes: Iterable[tuple[str, dict[str, Any], dict[str, Any]]]) -> None:
        """Set fields in place, all or none. A change is a table, new values, and the values to match."""
        with self._writing() as layout:
            for table, values, where in changes:
                setting = ", ".join(f"{named(table, name)} = ?" for name in values)
                condition = " AND ".join(f"{named(table, name)} IS ?" for name in where)
                query = f"UPDATE {named(table)} SET {setting} WHERE {condition}"  # nosec B608
                layout.connection.execute(query, [*values.values(), *where.values()])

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


def _apply(layout: Layout, edits: Sequence[Edit]) -> None:
    for edit in edits:
        rows.apply(layout.connection, edit)
    if any(edit.table == "plan" for edit in edits):  # a job hands back the entries as it read them, before any upgrade
        stamp(layout.connection)
