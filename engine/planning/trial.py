"""The moves that true workdays are found with: district, route, learn from the rounds, and go back."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass
from typing import Callable

import numpy as np

from .. import districting
from ..budget import Budget
from ..districting.problem import DistrictProblem
from ..messages.errors import InfeasibleError
from ..messages.text import tr
from .depots import too_far_from_depots
from .regions import Region
from .router import Router, budget
from .timing import burdens
from .tour import PlacedDepot, Tour

MEMORY = 0.5  # of the old estimate, kept at each correction


@dataclass(frozen=True)
class Outcome:
    """A routed districting of a region. `minutes` are each round's, less preparation, in the order of `tours`."""

    labels: np.ndarray
    tours: dict[int, Tour]
    minutes: np.ndarray


@dataclass
class Trial:
    """A region being worked on. `effort` scales every search."""

    region: Region
    router: Router
    effort: float = 1.0
    threads: int = 1
    progress: Callable[[float], None] = lambda share: None
    passes: int = 0

    def district(self, problem: DistrictProblem, count: int, effort: float, cold: bool) -> None:
        """Make this many districts, from nothing or from the present ones."""
        region, settings = self.region, self.region.draft.settings
        locked = len(np.unique(region.labels[region.locked & (region.labels != 0)]))
        found = districting.solve(
            problem,
            budget(settings, effort * self.effort**0.5),
            settings.seed + self.passes,
            start=None if cold else region.start(),
            count=max(count, locked),
            threads=self.threads,
        )
        region.adopt(found.district, keep_ids=not cold or count == 1)

    def unrouted(self) -> list[int]:
        """Return the districts that have no round."""
        return [district for district in self.region.districts() if district not in self.region.draft.tours]

    def route(self, effort: float, keep_depots: bool = False) -> Outcome:
        """Route the districts that have no round."""
        draft, left = self.region.draft, 0.75**self.passes
        self.passes += 1
        self.router.progress = lambda share: self.progress(1 - left * (1 - 0.25 * share))
        self.router.route(self.unrouted(), effort * self.effort, keep_depots)
        shares, tours = draft.shares(), {district: draft.tours[district] for district in self.region.districts()}
        minutes = [sum(burdens(draft, shares[district], tour).values()) for district, tour in tours.items()]
        return Outcome(self.region.labels, tours, np.array(minutes))

    def learn(self) -> None:
        """Make each district's estimates add up to what its round took, leaning to where the time was spent."""
        draft = self.region.draft
        shares = draft.shares()
        for district in self.region.districts():
            segments = shares[district].segments
            spent = burdens(draft, shares[district], draft.tours[district])
            scale = sum(spent.values()) / max(sum(segment.minutes for segment in segments), 1e-9)
            for segment in segments:
                segment.minutes = MEMORY * scale * segment.minutes + (1 - MEMORY) * spent.get(segment.segment_id, 0.0)

    def restore(self, outcome: Outcome) -> None:
        """Go back to an outcome's districts and rounds. What was learnt since is kept."""
        draft = self.region.draft
        self.region.relabel(outcome.labels)
        for district, tour in outcome.tours.items():
            draft.tours[district], draft.supplies[district] = tour, tour.draws()

    def within_stock(self) -> bool:
        """Say whether the zone's rounds together draw no more than it has."""
        drawn: Counter[PlacedDepot] = Counter()
        for draws in self.region.draft.supplies.values():
            drawn.update(draws)
        return all(copies <= self.router.stock.get(depot, depot.limit) for depot, copies in drawn.items())

    def split(self, districts: list[int]) -> None:
        """Halve these districts. A single unit gives up its heaviest stop instead, so repeating this always ends."""
        region, draft = self.region, self.region.draft
        shares, minutes, labels = draft.shares(), region.minutes(), region.labels.copy()
        for district in districts:
            units, share = np.flatnonzero(labels == district), shares[district]
            if len(units) > 1:
                inner = np.searchsorted(units, region.edges[np.isin(region.edges, units).all(axis=1)])
                problem = DistrictProblem(minutes[units].sum() + 1, minutes[units], inner, region.xy[units])
                halves = districting.solve(problem, Budget(effort=0.1), count=2).district
                labels[units[halves == 1]] = draft.new_district()
            elif share.stops:
                heaviest = max(share.stops, key=lambda stop: stop.copies)
                draft.placement.give_up({heaviest.stop_id: too_far_from_depots()})
                draft.drop_round(district)
                if len(share.stops) == 1:
                    beside = region.edges[(region.edges == units[0]).any(axis=1)].ravel()
                    labels[units] = next((label for label in labels[beside] if label != district), 0)
                    for segment in share.segments:
                        segment.minutes = 0.0
            else:
                message = tr("{street} is too far from the depots to be walked in a workday. Add a depot near it.")
                raise InfeasibleError(message.format(street=share.segments[0].name or draft.zone.name))
        region.relabel(labels)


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
        problem = region.problem(region.draft.settings.usable, 1.0, region.move_cost())
        found = districting.solve(problem, Budget(iterations=0), start=region.start(), count=count)
        region.adopt(found.district, keep_ids=True)
