"""True workdays: district, route, correct the estimates by what the rounds took, and district again."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Callable

import numpy as np

from .. import districting
from ..budget import Budget
from ..districting.problem import DistrictProblem
from ..messages.errors import InfeasibleError
from ..messages.settings import EVEN_SHARE
from ..messages.text import tr
from .depots import too_far_from_depots
from .regions import Region
from .router import Router, budget
from .timing import burdens
from .tour import Tour

PROBE_EFFORT = 0.12  # of a whole search, for the first look at what the rounds take
REVISE_EFFORT = 0.25  # for a district that gained or lost a few stretches
PASSES = 8  # with one number of districts
ATTEMPTS = 5  # numbers of districts tried before overfull ones are simply split
SPREAD_AIM = 0.03  # of the workday: tighter than the promise, since a new round differs from its estimate
RESERVE = 0.012  # of the workday: what each of many districts needs to spare for all to fit
MEMORY = 0.4  # of the old estimate, kept at each correction


@dataclass(frozen=True)
class _Outcome:
    """A routed districting that can be gone back to."""

    labels: np.ndarray
    estimates: list[float]
    tours: dict[int, Tour]
    minutes: np.ndarray  # routed, less preparation


@dataclass
class Balancer:
    """Works on one region. Without a `count` it finds the fewest districts; without `even` it only cures overflow."""

    region: Region
    router: Router
    effort: float = 1.0
    threads: int = 1
    count: int | None = None
    even: bool = True
    progress: Callable[[float], None] = lambda share: None
    _passes: int = 0

    def __post_init__(self) -> None:
        self._draft = self.region.draft
        self._settings = self._draft.settings
        self._usable = self._settings.usable

    def afresh(self) -> None:
        """Find districts and rounds from nothing."""
        if self._settings.method == "grasp":
            return self._shrink_until_it_fits()
        probe = self.count or max(1, math.ceil(self.region.minutes().sum() / self._usable))
        self._district(min(probe, len(self.region.labels)), PROBE_EFFORT, cold=True)
        outcome = self._route(PROBE_EFFORT)
        count = self.count or self._needed(outcome.minutes * 0.98)  # a whole search will shorten the probe's rounds
        self._correct()
        self._district(count, 1.0, cold=True)
        for district in self.region.districts():
            self._draft.drop_round(district)
        return self._search_counts(self._route(1.0), reshape=True)

    def improve(self) -> None:
        """Improve the present districts' shapes and loads, and use fewer if they fit."""
        mend(self.region)
        outcome = self._route(PROBE_EFFORT)
        self._correct()
        self._district(self.count or self._needed(outcome.minutes * 0.98), 1.0)
        for district in self.region.districts():
            self._draft.drop_round(district)
        self._search_counts(self._route(1.0), reshape=False)

    def hold(self) -> None:
        """Route the present districts, and change them only as far as the workday demands."""
        mend(self.region)
        self._search_counts(self._route(1.0), reshape=False, fewer=False)

    def learn(self) -> None:
        """Set the estimates to what the rounds took, for a districting that is saved without them."""
        self._correct()

    def _search_counts(self, outcome: _Outcome, reshape: bool, fewer: bool = True) -> None:
        best, too_few = outcome, 0
        for _ in range(ATTEMPTS):
            outcome = self._settle(outcome)
            best = min(best, outcome, key=self._rank)
            count, needed = len(outcome.minutes), self._needed(outcome.minutes)
            if not self._fits(outcome):
                too_few = max(too_few, count)
            wanted = min(max(needed, too_few + 1), len(self.region.labels))
            if self.count or wanted == count or (self._fits(best) and (wanted >= len(best.minutes) or not fewer)):
                break
            self._restore(outcome)
            self._correct()
            cold = reshape and abs(wanted - count) > 0.05 * count
            self._district(wanted, 1.0 if cold else 0.5, cold=cold, sticky=not fewer)
            outcome = self._route(1.0 if cold else REVISE_EFFORT)
            best = min(best, outcome, key=self._rank)
        self._restore(best)
        while not self.count and not self._fits(best):
            self._split_overfull(best)
            best = self._settle(self._route(REVISE_EFFORT))
            self._restore(best)

    def _settle(self, outcome: _Outcome) -> _Outcome:
        """Move stretches among the same number of districts until the routed workdays hold. Return the best seen."""
        best = outcome
        for _ in range(PASSES):
            if len(outcome.minutes) < 2 or (self._fits(outcome) and self._is_even(outcome)):
                break
            hopeless = outcome.minutes.mean() > self._usable and (not self.count or self._is_even(outcome))
            if hopeless:
                break
            self._correct()
            self._district(len(outcome.minutes), REVISE_EFFORT, sticky=True)
            if all(district in self._draft.tours for district in self.region.districts()):
                break  # the solver sees no move that helps
            outcome = self._route(REVISE_EFFORT)
            best = min(best, outcome, key=self._rank)
        return best

    def _district(self, count: int, effort: float, cold: bool = False, sticky: bool = False) -> None:
        region, usable = self.region, self._usable
        spare = usable - region.minutes().sum() / count
        max_load = usable - min(0.4 * spare, RESERVE * usable) if spare > 0 else usable - spare * 1.1 + 1
        tolerance = (SPREAD_AIM if sticky else 0.015) if self.even else 1.0
        start = None if cold else region.start()
        locked = len(np.unique(region.labels[region.locked & (region.labels != 0)]))
        found = districting.solve(
            region.problem(max_load, tolerance, sticky),
            budget(self._settings, effort * min(self.effort, 1.0)),
            self._settings.seed + self._passes,
            start=start,
            count=max(count, locked),
            threads=self.threads,
        )
        region.adopt(found.district, keep_ids=not cold or count == 1)

    def _route(self, effort: float) -> _Outcome:
        """Route the districts that have no round."""
        draft, districts = self._draft, self.region.districts()
        left = 0.7**self._passes
        self._passes += 1
        self.router.progress = lambda share: self.progress(1 - left * (1 - 0.3 * share))
        self.router.route([district for district in districts if district not in draft.tours], effort * self.effort)
        shares, tours = draft.shares(), {district: draft.tours[district] for district in districts}
        minutes = [sum(burdens(draft, shares[district], tour).values()) for district, tour in tours.items()]
        return _Outcome(self.region.labels, [s.minutes for s in self.region.segments], tours, np.array(minutes))

    def _correct(self) -> None:
        """Make each district's estimates add up to what its round took, leaning to where the time was spent."""
        shares = self._draft.shares()
        for district in self.region.districts():
            segments = shares[district].segments
            spent = burdens(self._draft, shares[district], self._draft.tours[district])
            scale = sum(spent.values()) / max(sum(segment.minutes for segment in segments), 1e-9)
            for segment in segments:
                segment.minutes = MEMORY * scale * segment.minutes + (1 - MEMORY) * spent.get(segment.segment_id, 0.0)

    def _restore(self, outcome: _Outcome) -> None:
        self.region.relabel(outcome.labels)
        for segment, minutes in zip(self.region.segments, outcome.estimates):
            segment.minutes = minutes
        for district, tour in outcome.tours.items():
            self._draft.tours[district], self._draft.supplies[district] = tour, tour.draws()

    def _needed(self, minutes: np.ndarray) -> int:
        bare = max(minutes.sum() / self._usable, 1.0)
        return min(math.ceil(bare / (1 - RESERVE * (1 - bare**-0.5))), len(self.region.labels))

    def _fits(self, outcome: _Outcome) -> bool:
        return bool(outcome.minutes.max(initial=0) <= self._usable)

    def _is_even(self, outcome: _Outcome) -> bool:
        return (
            not self.even
            or len(outcome.minutes) < 2
            or bool(np.ptp(outcome.minutes) <= EVEN_SHARE * self._settings.workday)
        )

    def _rank(self, outcome: _Outcome) -> tuple:
        if not self._fits(outcome):
            return 1, outcome.minutes.max()
        return 0, len(outcome.minutes), 0 if self._is_even(outcome) else np.ptp(outcome.minutes)

    def _split_overfull(self, outcome: _Outcome) -> None:
        """Halve each overfull district. One that is a single unit gives up its heaviest stop, so this always ends."""
        region, draft = self.region, self._draft
        self._correct()
        shares, minutes, labels = draft.shares(), region.minutes(), region.labels.copy()
        for district in np.array(region.districts())[outcome.minutes > self._usable].tolist():
            units = np.flatnonzero(labels == district)
            if len(units) > 1:
                inner = np.searchsorted(units, region.edges[np.isin(region.edges, units).all(axis=1)])
                problem = DistrictProblem(minutes[units].sum() + 1, minutes[units], inner, region.xy[units])
                halves = districting.solve(problem, budget(self._settings, PROBE_EFFORT), count=2).district
                labels[units[halves == 1]] = draft.new_district()
            elif shares[district].stops:
                heaviest = max(shares[district].stops, key=lambda stop: stop.copies)
                draft.placement.give_up({heaviest.stop_id: too_far_from_depots()})
                draft.drop_round(district)
                if len(shares[district].stops) == 1:
                    beside = region.edges[(region.edges == units[0]).any(axis=1)].ravel()
                    labels[units] = next((label for label in labels[beside] if label != district), 0)
                    for segment in shares[district].segments:
                        segment.minutes = 0.0
            else:
                message = tr("{street} is too far from the depots to be walked in a workday. Add a depot near it.")
                raise InfeasibleError(message.format(street=shares[district].segments[0].name or draft.zone.name))
        region.relabel(labels)

    def _shrink_until_it_fits(self) -> None:
        """The thesis's method takes no start, so each pass begins anew with corrected, stricter estimates."""
        for attempt in range(ATTEMPTS):
            divide(self.region, self._usable * 0.98**attempt, None, self.threads)
            outcome = self._route(1.0)
            if self._fits(outcome):
                return
            self._correct()
        while not self._fits(outcome):
            self._split_overfull(outcome)
            outcome = self._route(1.0)


def divide(region: Region, max_load: float, count: int | None, threads: int, improve: bool = False) -> None:
    """District a region once, by its estimates alone."""
    settings = region.draft.settings
    start = region.start() if improve and region.districts() else None
    found = districting.solve(
        region.problem(max_load),
        budget(settings, 1.0),
        settings.seed,
        method=settings.method,
        start=start,
        count=count,
        threads=threads,
    )
    region.adopt(found.district, keep_ids=start is not None)


def mend(region: Region) -> None:
    """Give every unit a district and make every district connected, changing nothing else."""
    count = len(region.districts())
    if not count:
        divide(region, region.draft.settings.usable, None, 1)
    elif not region.whole():
        problem = region.problem(region.draft.settings.usable, 1.0, sticky=True)
        found = districting.solve(problem, Budget(iterations=0), start=region.start(), count=count)
        region.adopt(found.district, keep_ids=True)
