"""Districting from a start: mending, numbering, locks and least change."""

from dataclasses import replace

import numpy as np
import pytest
from district_cases import assert_sound, line, tiny, town
from roundsman.engine.budget import Budget
from roundsman.engine.districting import solve
from roundsman.engine.messages.errors import InfeasibleError, InputError

QUICK = Budget(iterations=1000)
MEND = Budget(iterations=0)


@pytest.fixture(scope="module")
def planned():
    problem = town(20, 8, fill=0.93)
    return problem, solve(problem, Budget()).district


def sticky(problem, **fields):
    return replace(problem, move_cost=np.ones(len(problem.minutes)), **fields)


def test_no_iterations_only_make_a_start_whole_and_connected():
    found = solve(line([1] * 9, 3, gaps=(7,)), MEND, start=np.array([1, 1, -1, 1, 0, 0, 0, 1, -1]))
    assert found.district.tolist() == [1, 1, 1, 0, 0, 0, 0, 0, 2]
    assert not found.feasible


def test_numbers_below_the_count_are_kept_and_the_others_fill_the_gaps():
    assert solve(line([1] * 4, 1), MEND, start=np.array([10**12, 2, 7, 0])).district.tolist() == [3, 2, 1, 0]


@pytest.mark.parametrize("count", [None, 8])
def test_a_sticky_start_that_is_even_does_not_change(planned, count):
    problem, start = planned
    assert np.array_equal(solve(sticky(problem), Budget(), start=start, count=count).district, start)


def test_a_sticky_start_moves_only_what_the_loads_need():
    problem = sticky(line([1] * 12, 4))
    found = solve(problem, QUICK, start=np.repeat([2, 0, 1], [5, 4, 3]))
    assert found.district.tolist() == [2] * 4 + [0] * 4 + [1] * 4


def test_a_heavier_district_is_relieved_by_few_moves(planned):
    problem, start = planned
    problem = sticky(problem, minutes=problem.minutes * np.where(start == 3, 1.06, 1))
    found = solve(problem, Budget(), start=start, count=8)
    assert np.ptp(found.loads) <= 0.01 * problem.max_load
    assert 0 < (found.district != start).sum() <= 15


def test_a_chain_of_empty_stretches_is_crossed_to_reach_work():
    problem = sticky(line([1] * 6 + [0] * 10 + [1] * 2, 4))
    assert solve(problem, Budget(), start=np.repeat([0, 1], [16, 2]), count=2).loads.tolist() == [4, 4]


def test_a_warm_start_is_refined_not_melted(planned):
    problem, start = planned
    found = solve(problem, QUICK, 2, start=start)
    assert (found.district == start).mean() > 0.85
    assert found.radius <= solve(problem, MEND, start=start).radius * 1.001


@pytest.mark.parametrize("count", [6, 10])
def test_districts_are_added_or_dissolved_to_reach_a_count(planned, count):
    problem, start = planned
    found = solve(sticky(problem), Budget(), start=start, count=count)
    assert_sound(problem, found)
    assert len(found.loads) == count
    assert np.ptp(found.loads) <= 0.02 * problem.max_load


def test_without_a_count_spare_districts_go_unless_moves_have_a_price():
    problem, start = line([1] * 12, 6), np.repeat([0, 1, 2], 4)
    assert len(solve(problem, QUICK, start=start).loads) == 2
    assert len(solve(sticky(problem), QUICK, start=start).loads) == 3
    assert solve(sticky(problem, max_load=3), QUICK, start=start).loads.tolist() == [3] * 4


@pytest.mark.parametrize("count", [None, 9])
def test_locked_stretches_stay(planned, count):
    problem, start = planned
    locked = np.random.default_rng(0).random(len(start)) < 0.05
    problem = replace(problem, locked=locked, minutes=problem.minutes * np.where(start < 2, 1.15, 1))
    found = solve(problem, QUICK, start=start, count=count)
    assert_sound(problem, found)
    assert found.feasible
    assert np.array_equal(found.district[locked], start[locked])


def test_locks_that_overload_a_district_spoil_no_other():
    problem = line([1] * 12, 3, locked=np.isin(np.arange(12), [0, 5]))
    found = solve(problem, QUICK, start=np.zeros(12, int))
    assert (found.loads.tolist(), found.feasible) == ([6, 3, 3], False)


def test_locked_stretches_are_joined_through_another_district_or_refused():
    start = np.array([0, 1, 0, 1, 1])
    found = solve(line([1] * 5, 9, locked=start == 0), MEND, start=start)
    assert found.district.tolist() == [0, 0, 0, 1, 1]
    with pytest.raises(InfeasibleError, match="cannot be joined"):
        solve(line([1] * 5, 9, locked=np.ones(5, bool)), MEND, start=start)


@pytest.mark.parametrize("seed", range(200))
def test_any_start_gives_sound_districts_or_a_clear_refusal(seed):
    problem, dice = tiny(seed), np.random.default_rng(seed)
    size = len(problem.minutes)
    start, locked = dice.integers(-1, 4, size), dice.random(size) < 0.25
    problem = replace(problem, locked=locked, move_cost=dice.random(size) if seed % 2 else None)
    count = int(dice.integers(1, size + 1)) if seed % 3 else None
    try:
        found = solve(problem, Budget(iterations=200), seed, start=start, count=count)
    except (InputError, InfeasibleError) as refusal:
        assert "cannot be joined" in refusal.message or (count and "cannot be made" in refusal.message)
        return
    assert_sound(problem, found)
    assert count in (None, len(found.loads))
    assert found.feasible or count or locked.any()
    held = locked & (start >= 0)
    pairs = set(zip(start[held], found.district[held]))
    assert len(pairs) == len(set(start[held])) == len(set(found.district[held]))
