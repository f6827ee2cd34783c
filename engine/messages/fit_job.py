"""What the job that fits the times is asked, and what it answers. See `jobs.py`."""

from dataclasses import dataclass, field
from typing import Optional

from .jobs import Options


@dataclass(frozen=True)
class TimeSheet:
    """How long a district took on one day. `row` is its place in the planner's table, and `date` may be blank."""

    row: int
    district: int
    date: str
    minutes: float


@dataclass(frozen=True)
class JudgedSheet:
    """A time sheet beside the minutes that the plan gives its day: before the fit, and after it."""

    sheet: TimeSheet
    before: float
    after: float
    left_out: Optional[float]  # by a fit that saw no sheet of its district
    is_outlier: bool


@dataclass(frozen=True)
class FittedFigure:
    """A field of `Pace`. Those of one `group` could not be told apart, and changed by one factor."""

    name: str
    before: float
    after: float
    group: Optional[int]  # None if the sheets say too little about it, so that it stays
    error: Optional[float]  # the standard error, as a share of `after`


@dataclass(frozen=True)
class VehicleFit:
    """The figures that were fitted to the sheets of one vehicle."""

    vehicle: str
    door_walk: bool
    figures: list[FittedFigure]
    sheets: list[JudgedSheet]


@dataclass(frozen=True)
class FitResult:
    """`overfull` names the districts that do not fit their workdays at the fitted times."""

    fits: list[VehicleFit]
    overfull: list[int]


@dataclass(frozen=True)
class FitOptions(Options[FitResult]):
    """Fit the speed and the minutes for a stop, a copy and a reload, and time the plan's rounds again."""

    job = "fit"
    sheets: list[TimeSheet] = field(default_factory=list)
