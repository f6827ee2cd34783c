"""What the job that covers for a carrier is asked, and what it answers. See `jobs.py`."""

from dataclasses import dataclass, field

from .jobs import Options


@dataclass(frozen=True)
class CoverResult:
    """The districts that took a part of the round, and a sentence on each."""

    helpers: list[int]
    overfull: list[int]
    remarks: list[str]


@dataclass(frozen=True)
class CoverOptions(Options[CoverResult]):
    """Share the round of the district `away` among `helpers`, or if there are none, among its neighbours."""

    job = "cover"
    away: int = 0
    helpers: list[int] = field(default_factory=list)
