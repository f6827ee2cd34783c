"""Read time sheets: how long each district took, day by day."""

from __future__ import annotations

from collections.abc import Sequence

from ...engine.messages.errors import InputError
from ...engine.messages.fit_job import TimeSheet
from ...engine.messages.names import district_finder
from ...engine.messages.records import District
from ...engine.messages.status import has_current_round
from ...engine.messages.text import tr
from .dates import DateReader
from .roster import HOURS, day_length, needed_field
from .table import Row, Table
from .values import BadValueError
from .vocabulary import find, found


def read_time_sheets(table: Table, districts: Sequence[District]) -> list[TimeSheet]:
    """Return the sheets that can be used. The table's notices name each other row, with the reason."""
    reader = _Reader(table, districts)
    sheets = []
    for row in table.rows:
        try:
            sheets.append(reader.sheet(row))
        except BadValueError as cause:
            table.note("sheet", tr("Row {row} is left out. {reason}").format(row=row.number, reason=cause), row.number)
    if not sheets:
        message = tr('"{layer}" has no time sheet that can be used.').format(layer=table.name)
        raise InputError(" ".join([message, *(notice.message for notice in table.notices[-1:])]))
    return sheets


class _Reader:
    def __init__(self, table: Table, districts: Sequence[District]) -> None:
        hours = None if find(table.names, "sheet_minutes") else find(table.names, HOURS)
        self._in_hours = bool(hours)
        self._district = table.cell([needed_field(table, "sheet_district", "district")])
        self._minutes = table.cell([hours or needed_field(table, "sheet_minutes", "minutes")])
        self._date = table.cell(found(table.names, "sheet_date"))
        self._dates = DateReader(map(self._date, table.rows))
        self._find = district_finder(districts)

    def sheet(self, row: Row) -> TimeSheet:
        if row.fault:
            raise BadValueError(row.fault)
        district = self._find(self._district(row))
        if district is None:
            raise BadValueError(tr('The plan has no district "{name}".').format(name=self._district(row)[:60]))
        if not has_current_round(district):
            raise BadValueError(tr("Its district has no round that is up to date."))
        minutes = day_length(self._minutes(row), self._in_hours)
        return TimeSheet(row.number, district.district_id, self._dates.read(self._date(row)), minutes)
