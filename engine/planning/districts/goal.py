"""What a region's workdays should be like, and how far an outcome is from that."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...districting.problem import DistrictProblem
from ...messages.rules import even_band, work_fits
from ...messages.settings import Settings
from .planner import Outcome
from .region import Region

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

    def fits(self, outcome: Outcome) -> bool:
        """Say whether every round fits the workday."""
        return work_fits(float(outcome.minutes.max(initial=0)), self.settings)

    def could_fit(self, outcome: Outcome) -> bool:
        """Say whether the rounds would fit if they were all alike."""
        return work_fits(float(outcome.minutes.mean()), self.settings)

    def overfull(self, outcome: Outcome) -> np.ndarray:
        """Mark the rounds that do not fit."""
        return np.array([not work_fits(minutes, self.settings) for minutes in outcome.minutes.tolist()], bool)

    def is_even(self, outcome: Outcome) -> bool:
        """Say whether the workdays lie within the band."""
        return outcome.count < 2 or bool(np.ptp(outcome.minutes) <= self.band)

    def rank(self, outcome: Outcome) -> tuple[float, ...]:
        """Return what is least for the best outcome: first a fit, then few districts, then evenness."""
        if not self.fits(outcome):
            return 1, (outcome.minutes - self.settings.usable).clip(0).sum()
        return 0, outcome.count, 0 if self.is_even(outcome) else np.ptp(outcome.minutes)

    def districts_needed(self, minutes: np.ndarray) -> int:
        """Return how many districts it takes to hold this work. The more there are, the more each must spare."""
        bare = max(float(minutes.sum()) / self.settings.usable, 1.0)
        reserve = min(MOST_RESERVE, 0.004 * (bare - 1) ** (1 / 3))
        return math.ceil(bare / (1 - reserve))

    def top(self, outcome: Outcome) -> float:
        """Return the upper end of the band that the workdays should lie in."""
        top = float(np.median(outcome.minutes)) + self.band / 2
        must_overflow = self.count and not self.could_fit(outcome)
        return top if must_overflow else min(top, self.settings.usable)

    def faults(self, outcome: Outcome, top: float) -> np.ndarray:
        """Return a penalty for each district outside the band."""
        outside = np.maximum(outcome.minutes - top, top - self.band - outcome.minutes).clip(0)
        overflows = outcome.minutes > max(self.settings.usable, top)
        return (outside + 2) * outside * np.where(overflows, OVERFLOW_WEIGHT, 1)

    def problem(
        self, region: Region, count: int, move_cost: np.ndarray | None = None, few_faults: bool = False
    ) -> DistrictProblem:
        """Aim well inside the limits, since a round differs from its estimate; but spare the sound when most are."""
        usable = self.settings.usable
        spare = usable - region.minutes().sum() / count
        if few_faults:
            margin_share = 0.001
            band_share = 0.95
        else:
            margin_share = 0.012
            band_share = 0.3 if move_cost is None else 0.5
        margin = min(0.4 * spare, margin_share * usable) if spare > 0 else 1.1 * spare - 1
        max_load = usable - margin
        return region.problem(max_load, min(band_share * self.band / max_load, 1.0), move_cost)
