"""Put one plan in the place of another, in the caller's transaction, and leave all else in that file alone."""

from __future__ import annotations

from ...engine.messages.plan import TABLES, Edit
from . import tables
from .added_fields import SET_ASIDE, AddedFields
from .layout import Layout
from .upgrade import renaming_messages


def replace(old: Layout, new: Layout) -> list[str]:
    """Give the old plan's file the new plan's tables. Return what the planner should be told."""
    target = old.connection
    added = [AddedFields(old, table) for table in old.tables() if old.added_fields(table)]
    for fields in added:
        fields.remember(Edit(fields.table, []))
    renamed: dict[str, str] = {}
    for table in TABLES:
        if not old.has(table):
            renamed.update(tables.make_way(target, table))
    for table in (*TABLES, SET_ASIDE):
        tables.drop(target, table)
    present = {name.lower() for name in tables.names(target)}
    for table in tables.layers(new.connection):
        if table.lower() not in present:  # the planner's layers come along, but never over those of this file
            tables.copy(new.connection, target, table)
    for fields in added:
        fields.restore_in_another_plan()
    return renaming_messages(renamed)
