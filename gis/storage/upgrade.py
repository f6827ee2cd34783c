"""Bring a plan of an earlier format up to the present one, inside the caller's transaction.

A new table, or a new field with a default, needs nothing here: it is added from its record.
"""

from __future__ import annotations

import sqlite3
import tempfile
from contextlib import closing
from dataclasses import MISSING, Field
from pathlib import Path
from typing import Callable

from ...engine.messages.plan import TABLES
from ...engine.messages.text import tr
from .. import geopackage, plan_schema
from ..plan_schema import FORMAT, attributes
from . import tables
from .layout import Layout, stamp
from .tables import quoted

# What else turns the data of format N into those of format N + 1, by N. A step finds every present table and field
# in place. A plan that is only read has had no step, so its readers must still make sense of the defaults.
DATA_STEPS: dict[int, Callable[[sqlite3.Connection], None]] = {}


def is_due(layout: Layout) -> bool:
    """Say whether a plan must be upgraded before it is written to."""
    return layout.format < FORMAT or any(not layout.has(table) or _lacking(layout, table) for table in TABLES)


def upgrade(layout: Layout) -> list[str]:
    """Add what the plan lacks and convert its data. Return what the planner should be told."""
    connection = layout.connection
    renamed: dict[str, str] = {}
    with tempfile.TemporaryDirectory(prefix="roundsman-") as folder:
        path = Path(folder, "empty.gpkg")
        plan_schema.create_tables(path, plan_schema.stored_crs(connection))
        with closing(geopackage.connect(path)) as empty:
            for table in TABLES:
                if layout.has(table):
                    renamed.update(_add_fields(layout, table, empty))
                else:
                    renamed.update(tables.make_way(connection, table))
                    tables.copy(empty, connection, table)
    for earlier in range(layout.format, FORMAT):
        if earlier in DATA_STEPS:
            DATA_STEPS[earlier](connection)
    stamp(connection)
    return renaming_messages(renamed)


def renaming_messages(renamed: dict[str, str]) -> list[str]:
    """Return the words for the planner's tables and fields that had to make way."""
    message = tr('Your own "{old}" is now called "{new}", because Roundsman needs that name.')
    return [message.format(old=old, new=new) for old, new in renamed.items()]


def _lacking(layout: Layout, table: str) -> list[Field]:
    """Return the fields that can be added. Reading reports the loss of a whole table, or of any other field."""
    stored = layout.fields(table)
    return [
        field for field in attributes(table) if stored and field.name not in stored and field.default is not MISSING
    ]


def _add_fields(layout: Layout, table: str, empty: sqlite3.Connection) -> dict[str, str]:
    connection = layout.connection
    types = tables.columns(empty, table)
    theirs = {name.lower(): name for name in layout.added_fields(table)}
    renamed = {}
    for field in _lacking(layout, table):
        if old := theirs.get(field.name):
            new = tables.free_name(old, [*types, *tables.columns(connection, table)])
            connection.execute(f"ALTER TABLE {quoted(table)} RENAME COLUMN {quoted(old)} TO {quoted(new)}")
            renamed[f"{table}.{old}"] = f"{table}.{new}"
        connection.execute(f"ALTER TABLE {quoted(table)} ADD COLUMN {quoted(field.name)} {types[field.name]}")
        if field.default is not None:
            connection.execute(f"UPDATE {quoted(table)} SET {quoted(field.name)} = ?", [field.default])  # nosec B608
    indexed = dict(tables.dependants(connection, table, "index"))
    for name, statement in tables.dependants(empty, table, "index"):
        if name not in indexed and layout.fields(table):
            connection.execute(statement)
    return renamed
