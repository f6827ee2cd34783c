"""Carry the fields that the planner added to a plan's table, such as gate codes, over to the rows that a write makes.

A value whose row is gone waits in the table `SET_ASIDE`, and returns if the row does, as after an undo.
"""

from __future__ import annotations

import json
import sqlite3
from collections.abc import Sequence
from typing import Any

from ...engine.messages.plan import Edit
from . import matching, rows, tables
from .layout import Layout
from .matching import Row
from .tables import quoted

SET_ASIDE = "roundsman_set_aside"


class AddedFields:
    """One table's added fields, through one transaction: `remember` before rows go, and `restore` at the end."""

    def __init__(self, layout: Layout, table: str) -> None:
        self._connection = layout.connection
        self.table = table
        types = tables.columns(self._connection, table)
        self._fields = {name: types[name] for name in layout.added_fields(table)}
        self._old: dict[int, Row] = {}
        self._last_fid = self._connection.execute(f"SELECT max(fid) FROM {quoted(table)}").fetchone()[0] or 0  # nosec B608

    def remember(self, edit: Edit) -> None:
        """Note the rows that an edit is about to remove, unless this transaction made them."""
        for row in self._select(*rows.condition(edit)):
            if row["fid"] <= self._last_fid:
                self._old.setdefault(row["fid"], row)

    def restore(self) -> int:
        """Fill in the rows that were written. Return how many old rows had values, and no row to pass them to."""
        new = self._select("fid > ?", [[self._last_fid]]) + self._select("fid = ?", [[fid] for fid in self._old])
        heirs, passed = self._pass_on(new, same_ids=True)
        self._take_back([row for row in new if row["fid"] not in heirs])
        gone = [row for fid, row in self._old.items() if fid not in passed and self._values(row)]
        self._set_aside(gone)
        return len(gone)

    def restore_in_another_plan(self) -> None:
        """Add the fields to the table of a plan that has taken this one's place, and fill in the rows that match."""
        present = {name.lower() for name in tables.columns(self._connection, self.table)}
        self._fields = {name: kind for name, kind in self._fields.items() if name.lower() not in present}
        for name, kind in self._fields.items():
            self._connection.execute(f"ALTER TABLE {quoted(self.table)} ADD COLUMN {quoted(name)} {kind}")
        if self._fields:
            self._pass_on(self._select("1", [[]]), same_ids=False)

    def _select(self, condition: str, bindings: Sequence[Sequence[Any]]) -> list[Row]:
        names = list(tables.columns(self._connection, self.table))
        query = f"SELECT {', '.join(map(quoted, names))} FROM {quoted(self.table)} WHERE {condition} ORDER BY fid"  # nosec B608
        return [dict(zip(names, row)) for bound in bindings for row in self._connection.execute(query, bound)]

    def _values(self, row: Row) -> Row:
        return {name: row[name] for name in self._fields if row[name] not in (None, "")}

    def _set(self, fid: int, values: Row) -> None:
        setting = ", ".join(f"{quoted(name)} = ?" for name in values)
        query = f"UPDATE {quoted(self.table)} SET {setting} WHERE fid = ?"  # nosec B608
        self._connection.execute(query, [*values.values(), fid])

    def _pass_on(self, new: Sequence[Row], same_ids: bool) -> tuple[set[int], set[int]]:
        """Return the fids of the new rows that had an old one, and those of the old rows whose values live on."""
        heirs = set()
        passed = set()
        for was, now in matching.pairs(self.table, list(self._old.values()), new, same_ids):
            if any(was[name] != now[name] for name in self._fields):
                self._set(now["fid"], {name: was[name] for name in self._fields})
            heirs.add(now["fid"])
            passed.add(was["fid"])
        return heirs, passed

    def _label(self, row: Row) -> str:
        return json.dumps(matching.identity(self.table, row), ensure_ascii=False)

    def _set_aside(self, gone: Sequence[Row]) -> None:
        if gone and not tables.columns(self._connection, SET_ASIDE):
            _create_set_aside(self._connection)
        for row in gone:
            label = self._label(row)
            values = [(self.table, label, name, _exact(value)) for name, value in self._values(row).items()]
            tables.insert(self._connection, SET_ASIDE, ["table_name", "row", "field", "value"], values)

    def _take_back(self, new: Sequence[Row]) -> None:
        if not new or not tables.columns(self._connection, SET_ASIDE):
            return
        query = f"SELECT row, field, fid, value FROM {SET_ASIDE} WHERE table_name = ? ORDER BY fid"  # nosec B608
        waiting = {(label, name): rest for label, name, *rest in self._connection.execute(query, [self.table])}
        for row in new if waiting else ():
            label = self._label(row)
            for name in (name for name in self._fields if (label, name) in waiting):
                fid, value = waiting.pop((label, name))
                self._set(row["fid"], {name: value})
                self._connection.execute(f"DELETE FROM {SET_ASIDE} WHERE fid = ?", [fid])  # nosec B608


def _exact(value: Any) -> Any:
    """SQLite would round a number to 15 digits as it made text of it."""
    return repr(value) if isinstance(value, float) else value


def _create_set_aside(connection: sqlite3.Connection) -> None:
    connection.execute(
        f"CREATE TABLE {SET_ASIDE} (fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL,"
        ' table_name TEXT, "row" TEXT, field TEXT, value TEXT)'
    )
    query = "INSERT OR REPLACE INTO gpkg_contents (table_name, data_type, identifier) VALUES (?1, 'attributes', ?1)"
    connection.execute(query, [SET_ASIDE])
