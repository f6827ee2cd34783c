"""What each carrier delivered on their last run. It is kept in the folder of the papers, as one file for each day."""

from __future__ import annotations

import gzip
import json
import os
import zlib
from collections.abc import Iterable
from datetime import date, timedelta
from pathlib import Path
from typing import NamedTuple

from ...engine.messages.errors import InputError
from ...engine.messages.plan import Plan
from ...engine.messages.records import District
from ...engine.messages.subscriptions import due_on
from ...engine.messages.text import tr
from ..handouts.bundles import Delivery
from ..plan_file import PlanFile, explained
from .day import DayRound, Door, RoundMaker, visits_by_district

FOLDER = ".roundsman-runs"
ENDING = ".json.gz"
ASSUMED = "-before"  # marks what was taken from the plan, for want of an earlier run
DAYS_KEPT = 14
TABLES = ("clients", "stops", "districts", "depots", "visits")


class Run(NamedTuple):
    """A round as it was walked on a day. A pick-up is a depot's id, and how many doors come before it."""

    day: str
    name: str  # the district's
    carrier: str
    doors: list[Door]
    pickups: list[tuple[int, int]]

    @classmethod
    def of(cls, round_: DayRound, day: date) -> Run:
        """Return what is remembered of a round."""
        pickups = [(one.depot.depot_id, one.after.number if one.after else 0) for one in round_.bundles]
        return cls(day.isoformat(), round_.district.name, round_.district.carrier, round_.doors, pickups)

    def district(self, district_id: int) -> District:
        """Return the district as far as it is remembered."""
        return District(district_id, 0, carrier=self.carrier, name=self.name)


Runs = dict[int, Run]  # by district


class History:
    """The runs before one day. A run of that same day, or of a later one, is never looked at."""

    def __init__(self, folder: Path, day: date, file: PlanFile) -> None:
        self._folder = folder / FOLDER
        self._day = day
        earlier = [name for name in self._days() if name < day.isoformat()]
        path = self._path(earlier[-1] if earlier else f"{day}{ASSUMED}")
        self._assumed = None if path.exists() else path
        self.last_runs = _assumed_runs(file.read(TABLES), day) if self._assumed else _read(path)

    def save(self, rounds: Iterable[DayRound], districts: Iterable[int]) -> None:
        """Remember the day's rounds, and the last run of each of the other `districts`, which have the day off."""
        runs = {key: self.last_runs[key] for key in districts if key in self.last_runs}
        runs.update({round_.district.district_id: Run.of(round_, self._day) for round_ in rounds})
        with explained(self._folder):
            self._folder.mkdir(exist_ok=True)
            if self._assumed:  # the plan may be brought up to date before the night is run again
                _write(self._assumed, self.last_runs)
            _write(self._path(self._day.isoformat()), runs)
            so_far = [name for name in self._days() if name <= self._day.isoformat()]
            for name in so_far[:-DAYS_KEPT]:
                self._path(name).unlink()
                self._path(name + ASSUMED).unlink(missing_ok=True)

    def _days(self) -> list[str]:
        return sorted(path.name.removesuffix(ENDING) for path in self._folder.glob(f"????-??-??{ENDING}"))

    def _path(self, name: str) -> Path:
        return self._folder / f"{name}{ENDING}"


def _assumed_runs(plan: Plan, day: date) -> Runs:
    """Return the plan's rounds, each with its clients of the last day in the week before on which it had any."""
    visits = visits_by_district(plan)
    runs: Runs = {}
    for earlier in (day - timedelta(back) for back in range(1, 8)):
        if waiting := [row for row in plan.districts if row.district_id in visits.keys() - runs.keys()]:
            maker = RoundMaker(plan, due_on(plan.clients, earlier))
            rounds = (maker.of(district, visits[district.district_id]) for district in waiting)
            runs.update({one.district.district_id: Run.of(one, earlier) for one in rounds if one.doors})
    return runs


def _write(path: Path, runs: Runs) -> None:
    scratch = path.with_name(f"{path.name}.partial")
    scratch.write_bytes(gzip.compress(json.dumps(sorted(runs.items())).encode(), compresslevel=1, mtime=0))
    os.replace(scratch, path)


def _read(path: Path) -> Runs:
    try:
        return {
            key: Run(day, name, carrier, list(map(_door, doors)), [(depot, after) for depot, after in pickups])
            for key, (day, name, carrier, doors, pickups) in json.loads(gzip.decompress(path.read_bytes()))
        }
    except (OSError, EOFError, ValueError, TypeError, zlib.error) as cause:
        message = tr("{path}, which says what the carriers last delivered, cannot be read. Delete it, and run again.")
        raise InputError(message.format(path=path), repr(cause)) from cause


def _door(stored: list) -> Door:
    door = Door(*stored)
    return door._replace(deliveries=[Delivery(*delivery) for delivery in door.deliveries])
