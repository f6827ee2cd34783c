"""Lengths of time as people write them in a roster or on a time sheet."""

from __future__ import annotations

import re

from . import numbers

DAY_MINUTES = 24 * 60
# How a spreadsheet's cell of hours and minutes arrives: as a time of day, perhaps on its day zero, or as PT2H30M.
AS_TIME = re.compile(r"(?:1899.12.3[01][T ])?(\d\d?:\d\d(?::\d\d)?)(?:\.0+)?")
AS_DURATION = re.compile(r"PT(\d{1,3})H(\d\d?)M(?:0+S)?")


def written_minutes(written: str) -> float | None:
    """Read 150, 2:30, 2h30, 150 min or 2.5 h as minutes, or return None."""
    if match := AS_DURATION.fullmatch(written):
        return 60.0 * int(match[1]) + int(match[2])
    as_time = AS_TIME.fullmatch(written)
    clock = numbers.clock_minutes(as_time[1] if as_time else written)
    if clock is not None:
        return float(clock)
    figure, worth = numbers.split_unit(written, numbers.MINUTES)
    amount = numbers.number(figure)
    return None if amount is None else amount * worth
