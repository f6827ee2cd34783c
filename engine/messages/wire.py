"""Lines of JSON between QGIS and the engine.

To the engine: edits that fill an empty plan, closed by `{"plan"}`; edits that fill a second one with new inputs,
closed by `{"job", "options", "totals", "catalogue"}`; and later perhaps `{"stop"}`.
From the engine: `{"progress", "text"}`, edits closed by `{"commit"}`, and last `{"result"}` or `{"error"}`.
Rows travel in short lines, so that no single decoding holds QGIS's interpreter for long.
"""

from __future__ import annotations

import json
from collections.abc import Iterable, Iterator
from itertools import chain
from operator import attrgetter
from typing import Any

from .errors import EngineError
from .plan import COLUMNS, TABLES, Edit, Plan
from .text import tr

ROWS_PER_LINE = 1000


def line(message: dict[str, Any]) -> bytes:
    """Encode one message."""
    return json.dumps(message, separators=(",", ":"), default=_plain).encode("ascii") + b"\n"


def _plain(value: Any) -> Any:
    """Turn WKB into hexadecimal, and NumPy's numbers into Python's."""
    return value.hex() if isinstance(value, (bytes, bytearray)) else value.item()


def edit_lines(edits: Iterable[Edit]) -> Iterator[bytes]:
    """Encode edits, each as a heading and then its rows."""
    for edit in edits:
        yield line({"edit": edit.table, "column": edit.column, "values": list(edit.values)})
        values = attrgetter(*COLUMNS[edit.table])
        for first in range(0, len(edit.rows), ROWS_PER_LINE):
            yield line({"rows": [values(row) for row in edit.rows[first : first + ROWS_PER_LINE]]})


class PackedPlan(Plan):
    """A plan that is only to be sent. Its rows are held encoded, in a tenth of the memory that their records take."""

    def __init__(self, parts: Iterable[Plan]) -> None:
        super().__init__()
        self.lines = [text for part in parts for text in edit_lines(part.as_edits())]


def _plan_lines(plan: Plan) -> Iterable[bytes]:
    return plan.lines if isinstance(plan, PackedPlan) else edit_lines(plan.as_edits())


def request_lines(plan: Plan, incoming: Plan, request: dict[str, Any]) -> Iterator[bytes]:
    """Encode a job, from the tables as they are now."""
    return chain(_plan_lines(plan), [line({"plan": True})], _plan_lines(incoming), [line(request)])


def messages(lines: Iterable[bytes]) -> Iterator[tuple[dict[str, Any], list[Edit]]]:
    """Decode a stream into its messages, each with the edits that came just before it."""
    try:
        yield from _decoded(lines)
    except (ValueError, TypeError, LookupError) as cause:
        message = tr("The engine is broken ({cause}). Install it again with Plugins > Roundsman > Install engine.")
        raise EngineError(message.format(cause=cause), repr(cause)) from cause


def _decoded(lines: Iterable[bytes]) -> Iterator[tuple[dict[str, Any], list[Edit]]]:
    edits: list[Edit] = []
    rows: list[Any] = []
    for text in lines:
        if not text.endswith(b"\n"):  # the sender died in mid-line
            return
        message = json.loads(text)
        if not isinstance(message, dict):
            raise ValueError("a line is no message")
        if "edit" in message:
            rows = []
            edits.append(Edit(message["edit"], rows, message["column"], message["values"]))
        elif "rows" in message:
            rows.extend(_records(edits[-1].table, message["rows"]))
        else:
            yield message, edits
            edits = []


def _records(table: str, rows: list[list[Any]]) -> list[Any]:
    found = [TABLES[table](*row) for row in rows]
    if "shape" in COLUMNS[table]:
        for record in found:
            record.shape = None if record.shape is None else bytes.fromhex(record.shape)
    return found
