"""True workdays: district, route, correct the estimates by what the rounds took, and district again."""

from __future__ import annotations

import math

import numpy as np

from .dividing import divide, halve, mend
from .goal import Goal
from .planner import Outcome, RegionPlanner
from .staffing import has_roster, roster_too_short, seats, seats_needed
from .trading import REVISE_EFFORT, settle

PROBE_EFFORT = 0.08  # of a whole search, for the first look at what the rounds take
PROBE_EXCESS = 1.012  # how much longer its workdays are than a whole search's
ATTEMPTS = 5  # numbers of districts tried before overfull ones are simply halved


class Balancer:
    """Finds one region's number of districts, and makes their rounds meet a goal."""

    def __init__(self, planner: RegionPlanner, goal: Goal) -> None:
        self._planner = planner
        self._region = planner.region
        self._goal = goal

    def afresh(self) -> None:
        """Find districts and rounds from nothing."""
        if self._goal.settings.method == "grasp":
            self._shrink_until_it_fits()
        else:
            self._district(self._probe_count(), PROBE_EFFORT, cold=True)
            self._after_a_probe(cold=True)

    def improve(self) -> None:
        """Improve the present districts' shapes and loads, and use fewer if they fit. Some may be only a few locks."""
        if not self._region.is_whole():
            self._district(max(self._probe_count(), len(self._region.districts())), PROBE_EFFORT, cold=False)
        self._after_a_probe(cold=False)

    def hold(self) -> None:
        """Route the present districts, and change them only as far as the workday demands."""
        mend(self._region)
        self._search_counts(self._planner.route(1.0), cold=False, hold=True)

    def _possible(self, count: int) -> int:
        return min(count, len(seats(self._region)) if has_roster(self._region) else len(self._region.labels))

    def _probe_count(self) -> int:
        by_estimate = max(1, math.ceil(self._region.minutes().sum() / self._goal.settings.usable))
        if has_roster(self._region):
            by_estimate = seats_needed(self._region, float(self._region.minutes().sum()))
        return self._possible(self._goal.count or by_estimate)

    def _district(self, count: int, effort: float, cold: bool, move_cost: np.ndarray | None = None) -> None:
        self._planner.district(self._goal.problem(self._region, count, move_cost), count, effort, cold)

    def _after_a_probe(self, cold: bool) -> None:
        probe = self._planner.route(PROBE_EFFORT)
        self._planner.learn()
        needed = self._possible(self._goal.districts_needed(probe.minutes / PROBE_EXCESS, self._region))
        self._district(self._goal.count or needed, 1.0, cold)
        for district in self._region.districts():
            self._region.draft.drop_round(district)
        self._search_counts(self._planner.route(1.0), cold, hold=False)

    def _search_counts(self, outcome: Outcome, cold: bool, hold: bool) -> None:
        """Settle the present number of districts, then others while that promises a fit, or a fit with fewer."""
        goal = self._goal
        best = outcome
        too_few = 0
        for attempt in range(1, ATTEMPTS + 1):
            outcome = settle(self._planner, goal, outcome)
            best = min(best, outcome, key=goal.rank)
            if not goal.fits(outcome):
                too_few = max(too_few, outcome.count)
            wanted = self._possible(max(goal.districts_needed(outcome.minutes, self._region), too_few + 1))
            saves_little = best.count - wanted < 0.01 * outcome.count
            is_good_enough = goal.fits(best) and (hold or saves_little)
            if goal.count or wanted == outcome.count or is_good_enough or attempt == ATTEMPTS:
                break
            is_far_off = abs(wanted - outcome.count) > 0.04 * outcome.count
            outcome = self._try_count(wanted, anew=cold and is_far_off, hold=hold)
        self._planner.restore(best)
        if has_roster(self._region):
            self._take_more_carriers(best, cold, hold)
        else:
            while not goal.count and not goal.fits(best):
                best = settle(self._planner, goal, self._halve_overfull(best))
        self._planner.learn()

    def _take_more_carriers(self, outcome: Outcome, cold: bool, hold: bool) -> None:
        """Go down the roster until the work fits. If it never does, only districts that exist already are kept."""
        goal = self._goal
        if goal.count or goal.fits(outcome):
            return
        for count in range(outcome.count + 1, len(seats(self._region)) + 1):
            outcome = settle(self._planner, goal, self._try_count(count, anew=False, hold=hold))
            if goal.fits(outcome):
                return
        if cold:
            raise roster_too_short(self._region, goal.missing_minutes(outcome))
        self._region.draft.crew.missing_minutes += goal.missing_minutes(outcome)

    def _try_count(self, count: int, anew: bool, hold: bool) -> Outcome:
        self._planner.learn()
        self._district(count, 1.0 if anew else 0.5, anew, self._region.move_cost() if hold else None)
        return self._planner.route(1.0 if anew else 2 * REVISE_EFFORT)

    def _halve_overfull(self, outcome: Outcome) -> Outcome:
        self._planner.learn()
        overfull = [district for district, is_over in zip(outcome.rounds, self._goal.overfull(outcome)) if is_over]
        halve(self._region, overfull)
        return self._planner.route(2 * REVISE_EFFORT)

    def _shrink_until_it_fits(self) -> None:
        """The thesis's method takes no start, so each pass begins anew with corrected, stricter estimates."""
        for attempt in range(ATTEMPTS):
            max_load = self._goal.settings.usable * 0.98**attempt
            divide(self._region, max_load, None, self._planner.router.workers.threads)
            outcome = self._planner.route(1.0)
            if self._goal.fits(outcome):
                return
            self._planner.learn()
        while not self._goal.fits(outcome):
            outcome = self._halve_overfull(outcome)
