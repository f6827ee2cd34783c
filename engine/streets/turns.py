"""Find the junctions that a table of forbidden turns speaks of."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from ..messages.records import Notice, SourceTurn, Street, Turn
from ..messages.text import tr


def locate_turns(rows: Sequence[SourceTurn], by_key: Mapping[str, list[Street]]) -> tuple[list[Turn], list[Notice]]:
    """Forbid every turn from the one line into the other. A line named twice forbids turning back on it."""
    turns: set[tuple[int, int, int]] = set()
    notices = []
    for row in rows:
        found = {
            (one.street_id, other.street_id, node)
            for one in by_key.get(row.from_key, ())
            for other in by_key.get(row.to_key, ())
            if (one is other) == (row.from_key == row.to_key)
            for node in {one.from_node, one.to_node} & {other.from_node, other.to_node}
        }
        turns |= found
        if not found:
            notices.append(Notice("turn", _why_unused(row, by_key), row.source_row))
    return [Turn(*turn) for turn in sorted(turns)], notices


def _why_unused(row: SourceTurn, by_key: Mapping[str, list[Street]]) -> str:
    for key in (row.from_key, row.to_key):
        if key not in by_key:
            message = tr('Row {row} of the forbidden turns is not used: no street has the id "{key}".')
            return message.format(row=row.source_row, key=key)
    message = tr('Row {row} of the forbidden turns is not used: the streets "{one}" and "{other}" do not meet.')
    return message.format(row=row.source_row, one=row.from_key, other=row.to_key)
