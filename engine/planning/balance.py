"""True workdays: district, route, correct the estimates by what the rounds took, and district again."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ..districting.problem import DistrictProblem
from ..messages.settings import EVEN_SHARE
from .network import pieces
from .trial import Outcome, Trial, divide, mend

PROBE_EFFORT = 0.08  # of a whole search, for the first look at what the rounds take
PROBE_EXCESS = 1.012  # how much longer its workdays are than a whole search's
REVISE_EFFORT = 0.2  # for a district that gained or lost a few stretches
PASSES = 30  # with one number of districts
PATIENCE = 5  # passes in a row that bring next to nothing
TRADE_METRES = 100.0  # the longest empty street that stretches are traded across, until that stops helping
ATTEMPTS = 5  # numbers of districts tried before overfull ones are simply split
MOST_RESERVE = 0.02  # of the workday: what each of very many districts needs to spare for all to fit


class Balancer:
    """Works on one region. Without a `count` it finds the fewest districts; without `even` it only cures overflow."""

    def __init__(self, trial: Trial, count: int | None = None, even: bool = True) -> None:
        self._trial, self._region, self._count = trial, trial.region, count
        self._settings = trial.region.draft.settings
        self._usable = self._settings.usable
        self._band = EVEN_SHARE * self._settings.workday if even else math.inf

    def afresh(self) -> None:
        """Find districts and rounds from nothing."""
        if self._settings.method == "grasp":
            self._shrink_until_it_fits()
        else:
            self._district(self._probe_count(), PROBE_EFFORT, cold=True)
            self._after_a_probe(cold=True)

    def improve(self) -> None:
        """Improve the present districts' shapes and loads, and use fewer if they fit. Some may be only a few locks."""
        if not self._region.whole():
            self._district(max(self._probe_count(), len(self._region.districts())), PROBE_EFFORT, cold=False)
        self._after_a_probe(cold=False)

    def hold(self) -> None:
        """Route the present districts, and change them only as far as the workday demands."""
        mend(self._region)
        self._search_counts(self._trial.route(1.0), cold=False, hold=True)

    def _probe_count(self) -> int:
        count = self._count or max(1, math.ceil(self._region.minutes().sum() / self._usable))
        return min(count, len(self._region.labels))

    def _after_a_probe(self, cold: bool) -> None:
        probe = self._trial.route(PROBE_EFFORT)
        self._trial.learn()
        self._district(self._count or self._needed(probe.minutes / PROBE_EXCESS), 1.0, cold)
        for district in self._region.districts():
            self._region.draft.drop_round(district)
        self._search_counts(self._trial.route(1.0), cold, hold=False)

    def _search_counts(self, outcome: Outcome, cold: bool, hold: bool) -> None:
        """Settle the present number of districts, then others while that promises a fit, or a fit with fewer."""
        trial, best, too_few = self._trial, outcome, 0
        for attempt in range(ATTEMPTS):
            outcome = self._settle(outcome)
            best = min(best, outcome, key=self._rank)
            count = len(outcome.minutes)
            too_few = too_few if self._fits(outcome) else max(too_few, count)
            wanted = min(max(self._needed(outcome.minutes), too_few + 1), len(self._region.labels))
            gain = len(best.minutes) - wanted
            content = self._fits(best) and (hold or gain < 0.01 * count)
            if self._count or wanted == count or content or attempt == ATTEMPTS - 1:
                break
            trial.learn()
            anew = cold and abs(wanted - count) > 0.04 * count
            self._district(wanted, 1.0 if anew else 0.5, anew, self._region.move_cost() if hold else None)
            outcome = trial.route(1.0 if anew else 2 * REVISE_EFFORT)
        trial.restore(best)
        while not self._count and not self._fits(best):
            best = self._settle(self._split_overfull(best))
        trial.learn()

    def _settle(self, outcome: Outcome) -> Outcome:
        """Make the workdays hold with the same districts. If seeking both fails, seek a fit, then evenness."""
        move_cost = self._region.move_cost()
        outcome = self._trade(outcome, move_cost)
        if not self._fits(outcome) and self._band < math.inf and outcome.minutes.mean() <= self._usable:
            outcome = Balancer(self._trial, self._count, even=False)._trade(outcome, move_cost)
            if self._fits(outcome):
                outcome = self._trade(outcome, move_cost)
        return outcome

    def _trade(self, outcome: Outcome, move_cost: np.ndarray) -> Outcome:
        """Move stretches between districts until the routed workdays hold, or no move helps any more."""
        trial, idle = self._trial, 0
        for _ in range(PASSES):
            if len(outcome.minutes) < 2 or (self._fits(outcome) and self._is_even(outcome)) or idle >= PATIENCE:
                break
            if outcome.minutes.mean() > self._usable and (not self._count or self._is_even(outcome)):
                break
            trial.learn()
            top = self._top(outcome)
            faults = self._faults(outcome, top)
            problem = self._problem(len(faults), move_cost, few_faults=bool(np.mean(faults > 0) < 0.3))
            edges = self._region.safe_edges(TRADE_METRES * 2.5**idle)
            trial.district(replace(problem, edges=edges), len(faults), REVISE_EFFORT, cold=False)
            tried = trial.route(REVISE_EFFORT, keep_depots=True)
            gains = faults - self._faults(tried, top)
            if self._fits(outcome):  # a fit is never given up for evenness
                gains[tried.minutes > self._usable] = -np.inf
            outcome = self._keep_what_helps(outcome, tried, gains)
            move_cost[tried.labels != outcome.labels] *= 4  # so that the next pass tries other stretches
            idle = idle + 1 if self._faults(outcome, top).sum() > 0.9 * faults.sum() else 0
        return outcome

    def _keep_what_helps(self, before: Outcome, after: Outcome, gains: np.ndarray) -> Outcome:
        """Keep each cluster of districts that traded stretches only if its real rounds have improved."""
        districts = np.array(list(before.tours))
        if list(before.tours) != list(after.tours):
            return after
        trades = np.searchsorted(districts, np.column_stack([before.labels, after.labels]))
        cluster = pieces(trades, len(districts))
        kept = (np.bincount(cluster, gains) > 0)[cluster]
        mixed = Outcome(
            np.where(kept[trades[:, 0]], after.labels, before.labels),
            {key: (after if keep else before).tours[key] for key, keep in zip(before.tours, kept)},
            np.where(kept, after.minutes, before.minutes),
        )
        self._trial.restore(mixed)
        if not self._trial.within_stock():
            mixed = after if gains.sum() > 0 else before
            self._trial.restore(mixed)
        return mixed

    def _district(self, count: int, effort: float, cold: bool, move_cost: np.ndarray | None = None) -> None:
        self._trial.district(self._problem(count, move_cost), count, effort, cold)

    def _problem(self, count: int, move_cost: np.ndarray | None, few_faults: bool = False) -> DistrictProblem:
        """Aim well inside the limits, since a round differs from its estimate; but spare the sound when most are."""
        usable = self._usable
        spare = usable - self._region.minutes().sum() / count
        margin = min(0.4 * spare, (0.001 if few_faults else 0.012) * usable) if spare > 0 else 1.1 * spare - 1
        width = (0.95 if few_faults else 0.5 if move_cost is not None else 0.3) * self._band
        return self._region.problem(usable - margin, min(width / (usable - margin), 1.0), move_cost)

    def _needed(self, minutes: np.ndarray) -> int:
        bare = max(minutes.sum() / self._usable, 1.0)
        reserve = min(MOST_RESERVE, 0.004 * (bare - 1) ** (1 / 3))
        return min(math.ceil(bare / (1 - reserve)), len(self._region.labels))

    def _top(self, outcome: Outcome) -> float:
        """Return the upper end of the band that the workdays should lie in."""
        top = float(np.median(outcome.minutes)) + self._band / 2
        return top if self._count and outcome.minutes.mean() > self._usable else min(top, self._usable)

    def _faults(self, outcome: Outcome, top: float) -> np.ndarray:
        """Return a penalty for each district outside the band. Overflow is the worse fault."""
        outside = np.maximum(outcome.minutes - top, top - self._band - outcome.minutes).clip(0)
        return (outside + 2) * outside * np.where(outcome.minutes > max(self._usable, top), 5, 1)

    def _fits(self, outcome: Outcome) -> bool:
        return bool(outcome.minutes.max(initial=0) <= self._usable)

    def _is_even(self, outcome: Outcome) -> bool:
        return len(outcome.minutes) < 2 or bool(np.ptp(outcome.minutes) <= self._band)

    def _rank(self, outcome: Outcome) -> tuple:
        if not self._fits(outcome):
            return 1, (outcome.minutes - self._usable).clip(0).sum()
        return 0, len(outcome.minutes), 0 if self._is_even(outcome) else np.ptp(outcome.minutes)

    def _split_overfull(self, outcome: Outcome) -> Outcome:
        self._trial.learn()
        self._trial.split([key for key, minutes in zip(outcome.tours, outcome.minutes) if minutes > self._usable])
        return self._trial.route(2 * REVISE_EFFORT)

    def _shrink_until_it_fits(self) -> None:
        """The thesis's method takes no start, so each pass begins anew with corrected, stricter estimates."""
        for attempt in range(ATTEMPTS):
            divide(self._region, self._usable * 0.98**attempt, None, self._trial.threads)
            outcome = self._trial.route(1.0)
            if self._fits(outcome):
                return
            self._trial.learn()
        while not self._fits(outcome):
            outcome = self._split_overfull(outcome)
