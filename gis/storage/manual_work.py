"""What a plan holds that planning again from the same layers would not bring back."""

from __future__ import annotations

from datetime import datetime
from typing import Any

from ...engine.messages.plan import Edit, upsert
from ...engine.messages.records import Entry
from . import tables
from .added_fields import SET_ASIDE
from .layout import Layout
from .tables import quoted

EDITED = "edited"  # the entry that holds the time of the last edit in the panel
# A table, the fields that say what was done, and which rows were touched by hand.
TRACES = (
    ("plan", "key value", f"key = '{EDITED}'"),
    ("districts", "district_id carrier", "carrier != ''"),
    ("segments", "district_id street_id start locked", "locked"),
    ("streets", "street_id closed one_side", "closed OR one_side"),
    ("clients", "address method geom", "method = 'manual'"),
    ("depots", "origin name fixed_stock geom", "origin = 'own' OR fixed_stock"),
    ("rounds", "by_hand geom", "by_hand"),
    ("runs", "step created", "step = 'reorder'"),  # all that shows an order by hand in format 1
    ("forbidden_legs", "from_stop to_stop", "1"),
    ("notes", "text created", "1"),
    ("reports", "kind text created", "1"),
)


def edited_now() -> Edit:
    """Return what marks a plan as edited by hand. Some edits, such as moving a stretch, leave no other trace."""
    return upsert("plan", [Entry(EDITED, datetime.now().astimezone().isoformat(timespec="seconds"))])


def manual_work(layout: Layout) -> set[tuple[Any, ...]]:
    """Return each piece of the planner's work, in a form that is equal in two plans that both hold it."""
    found = set()
    for table, fields, condition in TRACES:
        if set(fields.split()) <= {*layout.fields(table), "geom"}:
            found |= _rows(layout, table, fields.split(), condition)
    for table in layout.tables():
        for name in layout.added_fields(table):
            found |= _rows(layout, table, ["fid", name], f"{quoted(name)} != ''")
    if tables.columns(layout.connection, SET_ASIDE):
        found |= _rows(layout, SET_ASIDE, ["row", "value"], "1")
    return found


def _rows(layout: Layout, table: str, fields: list[str], condition: str) -> set[tuple[Any, ...]]:
    query = f"SELECT {', '.join(map(quoted, fields))} FROM {quoted(table)} WHERE {condition}"  # nosec B608
    return {(table, *row) for row in layout.connection.execute(query)}
