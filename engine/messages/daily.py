"""What the nightly job is asked, and what it answers. The annotations are read at run time, as in `jobs.py`."""

from dataclasses import dataclass

from .jobs import Options

MOST_LOST = 20.0  # percent of the subscribers


@dataclass(frozen=True)
class Overflow:
    """A round that takes longer today than its carrier's workday."""

    district: int
    minutes: float
    workday: float


@dataclass(frozen=True)
class Shortage:
    """A depot that must hand out more copies today than it holds."""

    depot: int
    copies: int
    stock: int


@dataclass(frozen=True)
class DailyResult:
    """`van_order` has the ids of the day's depots."""

    van_order: list[int]
    overflows: list[Overflow]
    shortages: list[Shortage]


@dataclass(frozen=True)
class DailyOptions(Options[DailyResult]):
    """Make one day's rounds from the standing ones and the incoming clients.

    The job sends three sets of edits. The first brings the plan up to date, and the second turns that into the day's
    plan; either may be empty if it is not wanted. The third fills an empty plan with what the day's papers need.
    """

    job = "daily"
    day: str  # as 2027-01-04
    capacity: int = 0  # of today's bag; 0 is the plan's
    most_lost: float = MOST_LOST
    wants_standing: bool = False
    wants_day: bool = False
