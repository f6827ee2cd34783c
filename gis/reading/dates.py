"""Dates as lists hold them, such as 2027-01-04, 4.1.2027, 04/01/27 and 20270104."""

from __future__ import annotations

import re
from collections.abc import Iterable
from contextlib import suppress
from datetime import date, timedelta

from ...engine.messages.text import tr
from .values import BadValueError

_TIME = r"(?:[ T]\d\d?:[\d:.+-]+Z?(?: ?[AP]M)?)?"
YEAR_FIRST = re.compile(rf"(\d{{4}})(?:[-/.](\d\d?)[-/.](\d\d?)|(\d\d)(\d\d)){_TIME}")
YEAR_LAST = re.compile(rf"(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{{4}}|\d\d){_TIME}")
SERIAL = re.compile(r"[2-6]\d{4}")  # a spreadsheet's count of days, in a cell that has lost its format
SERIAL_ZERO = date(1899, 12, 30)
NO_DATE = re.compile(r"[-0./: ]*|null", re.I)  # as databases write it
LAST_SHORT_YEAR = 69  # two digits up to this are of the present century


class DateReader:
    """Reads the dates of one list. Whether 04/01/2027 has its day first is told by the others."""

    def __init__(self, cells: Iterable[str] = ()) -> None:
        matches = [match for match in map(YEAR_LAST.fullmatch, set(cells)) if match and match[2] != "."]
        self._day_first = any(int(match[3]) <= 12 < int(match[1]) for match in matches)
        self._month_first = any(int(match[1]) <= 12 < int(match[3]) for match in matches)

    def read(self, written: str) -> str:
        """Return a date as 2027-01-04, or a blank for none."""
        if NO_DATE.fullmatch(written):
            return ""
        if SERIAL.fullmatch(written):
            return (SERIAL_ZERO + timedelta(int(written))).isoformat()
        if parts := self._parts(written):
            with suppress(ValueError):
                return date(*parts).isoformat()
        raise BadValueError(tr('"{value}" is not a date. Write it as 2027-01-04.').format(value=written[:60]))

    def _parts(self, written: str) -> tuple[int, int, int] | None:
        """Return the year, the month and the day."""
        if match := YEAR_FIRST.fullmatch(written):
            year, month, day = map(int, filter(None, match.groups()))
            return year, month, day
        if not (match := YEAR_LAST.fullmatch(written)):
            return None
        first, second, year = map(int, match.group(1, 3, 4))
        if len(match[4]) == 2:
            year += 2000 if year <= LAST_SHORT_YEAR else 1900
        if match[2] == "." or first == second or first > 12:
            return year, second, first
        if second <= 12 and self._day_first == self._month_first:
            message = tr('"{value}" may have its day or its month first. Write it as 2027-01-04.')
            raise BadValueError(message.format(value=written))
        return (year, first, second) if second > 12 or self._month_first else (year, second, first)
