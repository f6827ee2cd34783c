"""Read the roster: each carrier's name and workday, and perhaps where their day starts and ends."""

from __future__ import annotations

from collections.abc import Sequence

from ...engine.messages.durations import DAY_MINUTES, written_minutes
from ...engine.messages.errors import InputError
from ...engine.messages.records import Carrier
from ...engine.messages.rules import name_key
from ...engine.messages.text import tr
from .frame import Frame, Point
from .points import guess_columns, locate
from .spreadsheet_marks import TOTAL
from .table import Table
from .values import BadValueError
from .vocabulary import find

LEAST_MINUTES = 15  # a smaller bare number is far more likely to be hours
HOURS = "hours"


def read_roster(table: Table, frame: Frame) -> list[Carrier]:
    """Return a carrier for each row, in the table's order."""
    name_field = needed_field(table, "carrier", "carrier")
    day_field = find(table.names, "workday") or find(table.names, HOURS) or needed_field(table, "workday", "workday")
    in_hours = day_field == find(table.names, HOURS)
    if not table.rows:
        raise InputError(tr('"{layer}" is empty. Add carriers to it, or do not choose it.').format(layer=table.name))
    name = table.cell([name_field])
    workday = table.cell([day_field])
    starts = _points(table, frame, _columns(table, "start") or table.coordinates or guess_columns(table), table.spatial)
    ends = _points(table, frame, _columns(table, "end"), False)
    roster: list[Carrier] = []
    taken: set[str] = set()
    for row, start, end in zip(table.rows, starts, ends):
        if row.fault:
            raise table.error(row, row.fault)
        if roster and TOTAL.match(name(row)):
            message = tr("Row {row} seems to be a total of other rows, and is not taken for a carrier.")
            table.note("row", message.format(row=row.number), row.number)
            continue
        field = name_field
        try:
            check_name(name(row), taken)
            field = day_field
            minutes = day_length(workday(row), in_hours)
        except BadValueError as cause:
            raise table.error(row, cause, field) from cause
        taken.add(name_key(name(row)))
        roster.append(Carrier(len(roster) + 1, name(row), minutes, *(start or (None, None)), *(end or (None, None))))
    return roster


def needed_field(table: Table, meaning: str, usual_name: str) -> str:
    """Return the field with this meaning, or refuse a table that has none."""
    field = find(table.names, meaning)
    if field is None:
        message = tr('"{layer}" has no column called {name}. Give one that header. It has: {fields}.')
        raise InputError(message.format(layer=table.name, name=usual_name, fields=", ".join(table.names)))
    return field


def check_name(name: str, taken: set[str]) -> None:
    """Refuse a name that is blank, or whose `name_key` is taken."""
    if not name:
        raise BadValueError(tr("The carrier has no name. Give one, or delete the row."))
    if name_key(name) in taken:
        raise BadValueError(tr('"{name}" is on the roster twice. Make the names differ.').format(name=name))


def day_length(written: str, in_hours: bool = False) -> float:
    """Read the minutes of one day's work. With `in_hours`, a bare number counts hours."""
    minutes = (in_hours and written_minutes(f"{written} h")) or written_minutes(written)
    if minutes is None:
        message = tr('"{value}" is not a time. Write minutes, such as 90, or hours and minutes, such as 1:30.')
    elif minutes < LEAST_MINUTES:
        message = tr('"{value}" is too few minutes for a day. Write hours with their minutes, such as 4:00.')
    elif minutes > DAY_MINUTES:
        message = tr('"{value}" is more minutes than a day has. Give the time for one day.')
    else:
        return minutes
    raise BadValueError(message.format(value=written[:60]))


def _columns(table: Table, end: str) -> tuple[str, str] | None:
    x = find(table.names, f"{end}_x")
    y = find(table.names, f"{end}_y")
    if bool(x) != bool(y):
        message = tr('"{layer}" has the column "{field}", but none for the other coordinate. Add it.')
        raise InputError(message.format(layer=table.name, field=x or y))
    return (x, y) if x and y else None


def _points(table: Table, frame: Frame, columns: tuple[str, str] | None, has_shapes: bool) -> Sequence[Point | None]:
    if not columns and not has_shapes:
        return [None] * len(table.rows)
    points = []
    for row, spot in zip(table.rows, locate(table, frame, columns)):
        if isinstance(spot, str):
            raise table.error(row, spot)
        if spot and not frame.is_near(spot):
            raise table.error(row, tr("Its point is far from the streets. Correct it, or leave it blank."))
        points.append(spot)
    return points
