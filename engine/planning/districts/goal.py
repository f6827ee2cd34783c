"""What a region's workdays should be like, and how far an outcome is from that."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...districting.problem import DistrictProblem
from ...messages.rules import even_band, usual_work, work_fits
from ...messages.settings import Settings
from .planner import Outcome
from .region import Region
from .staffing import has_roster, places_of, seats, seats_needed

MOST_RESERVE = 0.02  # of the workday: what each of very many districts needs to spare for all to fit
OVERFLOW_WEIGHT = 5  # how much worse it is to be over the workday than to be uneven


@dataclass(frozen=True)
class Goal:
    """Without a `count` the fewest districts are sought. Without `even` only overflow is cured."""

    settings: Settings
    count: int | None = None
    even: bool = True

    @property
    def band(self) -> float:
        """How many minutes apart the workdays may be."""
        return even_band(self.settings) if self.even else math.inf

    def levels(self, outcome: Outcome) -> np.ndarray:
        """Return the rounds' minutes in the form in which carriers with different workdays are compared."""
        if outcome.workdays is None:
            return outcome.minutes
        return usual_work(outcome.minutes, outcome.workdays, self.settings)

    def fits(self, outcome: Outcome) -> bool:
        """Say whether every round fits the workday."""
        return work_fits(float(self.levels(outcome).max(initial=0)), self.settings)

    def could_fit(self, outcome: Outcome) -> bool:
        """Say whether the rounds would fit if they were all alike."""
        return work_fits(float(np.average(self.levels(outcome), weights=outcome.workdays)), self.settings)

    def overfull(self, outcome: Outcome) -> np.ndarray:
        """Mark the rounds that do not fit."""
        return np.array([not work_fits(minutes, self.settings) for minutes in self.levels(outcome).tolist()], bool)

    def is_even(self, outcome: Outcome) -> bool:
        """Say whether the workdays lie within the band."""
        return outcome.count < 2 or bool(np.ptp(self.levels(outcome)) <= self.band)

    def rank(self, outcome: Outcome) -> tuple[float, ...]:
        """Return what is least for the best outcome: first a fit, then few districts, then evenness."""
        if not self.fits(outcome):
            return 1, (self.levels(outcome) - self.settings.usable).clip(0).sum()
        return 0, outcome.count, 0 if self.is_even(outcome) else np.ptp(self.levels(outcome))

    def districts_needed(self, minutes: np.ndarray, region: Region | None = None) -> int:
        """Return how many districts it takes to hold this work. The more there are, the more each must spare."""
        bare = max(float(minutes.sum()) / self.settings.usable, 1.0)
        reserve = min(MOST_RESERVE, 0.004 * (bare - 1) ** (1 / 3))
        if region and has_roster(region):
            return seats_needed(region, float(minutes.sum()), 1 - reserve)
        return math.ceil(bare / (1 - reserve))

    def missing_minutes(self, outcome: Outcome) -> float:
        """Return by how much the rounds are over their workdays: in all if the hours are too few, else one by one."""
        workdays = self.settings.workday if outcome.workdays is None else outcome.workdays
        over = outcome.minutes + self.settings.preparation - workdays
        return float(over.clip(0).sum() if self.could_fit(outcome) else over.sum())

    def top(self, outcome: Outcome) -> float:
        """Return the upper end of the band that the workdays should lie in."""
        top = float(np.median(self.levels(outcome))) + self.band / 2
        must_overflow = (self.count or outcome.workdays is not None) and not self.could_fit(outcome)
        return top if must_overflow else min(top, self.settings.usable)

    def faults(self, outcome: Outcome, top: float) -> np.ndarray:
        """Return a penalty for each district outside the band."""
        outside = np.maximum(self.levels(outcome) - top, top - self.band - self.levels(outcome)).clip(0)
        overflows = self.levels(outcome) > max(self.settings.usable, top)
        return (outside + 2) * outside * np.where(overflows, OVERFLOW_WEIGHT, 1)

    def problem(
        self, region: Region, count: int, move_cost: np.ndarray | None = None, few_faults: bool = False
    ) -> DistrictProblem:
        """Aim well inside the limits, since a round differs from its estimate; but spare the sound when most are."""
        usable = self.settings.usable
        minutes = region.minutes().sum()
        level = places_of(region, seats(region)[:count]).even_level(minutes) if has_roster(region) else minutes / count
        spare = usable - level
        if few_faults:
            margin_share = 0.001
            band_share = 0.95
        else:
            margin_share = 0.012
            band_share = 0.3 if move_cost is None else 0.5
        margin = min(0.4 * spare, margin_share * usable) if spare > 0 else 1.1 * spare - 1
        max_load = usable - margin
        return region.problem(max_load, min(band_share * self.band / max_load, 1.0), move_cost)
