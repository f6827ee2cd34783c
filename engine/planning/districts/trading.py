"""Move stretches between districts until their real rounds meet a goal."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..roads.graphs import components
from .goal import Goal
from .planner import Outcome, RegionPlanner

REVISE_EFFORT = 0.2  # of a whole search, for a district that gained or lost a few stretches
PASSES = 30  # with one number of districts
PATIENCE = 5  # passes in a row that bring next to nothing
TRADE_METRES = 100.0  # the longest empty street that stretches are traded across, until that stops helping


def settle(planner: RegionPlanner, goal: Goal, outcome: Outcome) -> Outcome:
    """Make the workdays hold with the same districts. If seeking both fails, seek a fit, then evenness."""
    move_cost = planner.region.move_cost()
    outcome = _trade(planner, goal, outcome, move_cost)
    if goal.even and not goal.fits(outcome) and goal.could_fit(outcome):
        outcome = _trade(planner, replace(goal, even=False), outcome, move_cost)
        if goal.fits(outcome):
            outcome = _trade(planner, goal, outcome, move_cost)
    return outcome


def _trade(planner: RegionPlanner, goal: Goal, outcome: Outcome, move_cost: np.ndarray) -> Outcome:
    """Trade until the goal is met, or no move helps any more. Moves that failed are made dearer in `move_cost`."""
    idle_passes = 0
    for _ in range(PASSES):
        if idle_passes >= PATIENCE or not _is_worth_trading(goal, outcome):
            break
        planner.learn()
        top = goal.top(outcome)
        faults = goal.faults(outcome, top)
        problem = goal.problem(planner.region, outcome.count, move_cost, few_faults=bool(np.mean(faults > 0) < 0.3))
        edges = planner.region.safe_edges(TRADE_METRES * 2.5**idle_passes)
        planner.district(replace(problem, edges=edges), outcome.count, REVISE_EFFORT, cold=False)
        tried = planner.route(REVISE_EFFORT, keep_depots=True)
        gains = faults - goal.faults(tried, top)
        if goal.fits(outcome):  # a fit is never given up for evenness
            gains[goal.overfull(tried)] = -np.inf
        outcome = _keep_what_helps(planner, outcome, tried, gains)
        move_cost[tried.labels != outcome.labels] *= 4
        helped = goal.faults(outcome, top).sum() <= 0.9 * faults.sum()
        idle_passes = 0 if helped else idle_passes + 1
    return outcome


def _is_worth_trading(goal: Goal, outcome: Outcome) -> bool:
    if outcome.count < 2:
        return False
    if goal.could_fit(outcome):
        return not (goal.fits(outcome) and goal.is_even(outcome))
    return bool(goal.count) and not goal.is_even(outcome)  # too few were asked for, so all they can be is even


def _keep_what_helps(planner: RegionPlanner, before: Outcome, after: Outcome, gains: np.ndarray) -> Outcome:
    """Keep each cluster of districts that traded stretches only if its real rounds have improved."""
    districts = list(before.rounds)
    if districts != list(after.rounds):
        return after
    trades = np.searchsorted(districts, np.column_stack([before.labels, after.labels]))
    cluster = components(trades, len(districts))
    kept = (np.bincount(cluster, gains) > 0)[cluster]
    mixed = Outcome(
        np.where(kept[trades[:, 0]], after.labels, before.labels),
        {district: (after if keep else before).rounds[district] for district, keep in zip(districts, kept)},
        np.where(kept, after.minutes, before.minutes),
        before.workdays,
    )
    planner.restore(mixed)
    if not planner.router.is_within_stock():
        mixed = after if gains.sum() > 0 else before
        planner.restore(mixed)
    return mixed
