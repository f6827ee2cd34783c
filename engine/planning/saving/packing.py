"""Rows packed into the text of an alternative's `content`. They are stored by field name, so that records can grow."""

from __future__ import annotations

import base64
import json
import zlib
from collections.abc import Iterator
from typing import Any

from ...messages.plan import COLUMNS, TABLES, Plan

# Plans of format 1 hold their rows by position, in this order.
FORMAT_1_COLUMNS = {
    "segments": [
        *("segment_id", "shape", "zone_id", "street_id", "start", "finish", "from_node", "to_node"),
        *("name", "stretch_id", "minutes", "district_id", "locked"),
    ],
    "stops": [
        *("stop_id", "x", "y", "zone_id", "street_id", "along", "side", "copies", "clients", "address", "number"),
        *("stretch_id", "district_id", "segment_id", "sequence"),
    ],
}


def pack(plan: Plan) -> str:
    """Return a plan's rows as text, without their shapes."""
    lines = []
    for edit in plan.as_edits():
        columns = [name for name in COLUMNS[edit.table] if name != "shape"]
        rows = [[getattr(row, name) for name in columns] for row in edit.rows]
        message = {"edit": edit.table, "columns": columns, "rows": rows}
        lines.append(json.dumps(message, separators=(",", ":"), default=lambda number: number.item()))
    return base64.b64encode(zlib.compress("\n".join(lines).encode("ascii"))).decode("ascii")


def unpack(content: str) -> Plan:
    """Return the rows that `pack` was given, in this version or any earlier one. A missing field takes its default."""
    plan = Plan()
    for table, stored in _stored_rows(content):
        values = {name: stored[name] for name in COLUMNS[table] if name in stored}
        if "shape" in COLUMNS[table]:
            values["shape"] = b""
        getattr(plan, table).append(TABLES[table](**values))
    return plan


def _stored_rows(content: str) -> Iterator[tuple[str, dict[str, Any]]]:
    table = ""
    columns: list[str] = []
    for line in zlib.decompress(base64.b64decode(content)).splitlines():
        message = json.loads(line)
        if "edit" in message:
            table = message["edit"]
            columns = message.get("columns") or FORMAT_1_COLUMNS[table]
        for row in message.get("rows", ()):
            yield table, dict(zip(columns, row))
