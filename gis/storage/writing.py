"""Make edits in a plan of the present format, inside the caller's transaction."""

from __future__ import annotations

from collections.abc import Sequence

from ...engine.messages.plan import Edit
from ...engine.messages.text import tr
from .. import announcements
from . import rows
from .added_fields import SET_ASIDE, AddedFields
from .layout import Layout, stamp


def apply(layout: Layout, edits: Sequence[Edit]) -> None:
    """Make the edits in order, and keep the values of the planner's own fields."""
    touched = dict.fromkeys(edit.table for edit in edits)
    added = {table: AddedFields(layout, table) for table in touched if layout.added_fields(table)}
    for edit in edits:
        if edit.table in added:
            added[edit.table].remember(edit)
        rows.apply(layout.connection, edit)
    for table, fields in added.items():
        if gone := fields.restore():
            message = tr("Rows of {table} that are gone had values in your own fields: {count}. See the table {kept}.")
            announcements.log(message.format(table=table, count=gone, kept=SET_ASIDE))
    if "plan" in touched:  # a job hands back the entries as it read them, before any upgrade
        stamp(layout.connection)
