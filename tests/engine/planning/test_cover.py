"""Covering for a carrier who is away."""

import copy

import pytest
from made_towns import grid_town, planned, run, stop_order
from roundsman.engine.messages.cover_job import CoverOptions
from roundsman.engine.messages.errors import InputError
from test_roster import roster


def once_each(order):
    return list(dict.fromkeys(order))


@pytest.mark.parametrize(
    "settings", [{}, {"vehicle": "bicycle"}, {"capacity": 2, "workday": 300}, {"walk_every_street": True}]
)
@pytest.mark.parametrize("helpers", [[], [1, 4]])
def test_each_helper_takes_one_unbroken_run_and_keeps_their_own_order(settings, helpers):
    usual = planned(grid_town(7, 6, 400), **{"workday": 100, **settings})
    day = copy.deepcopy(usual)
    result = run(day, CoverOptions(2, helpers))
    away = once_each(stop_order(usual, 2))
    assert len(result.helpers) > 1 and set(result.helpers) <= set(helpers or result.helpers)
    assert [row.district_id for row in day.rounds] == [row.district_id for row in usual.rounds if row.district_id != 2]
    runs = []
    for row in day.districts:
        order = once_each(stop_order(day, row.district_id))
        taken = [stop for stop in order if stop in away]
        assert [stop for stop in order if stop not in away] == once_each(stop_order(usual, row.district_id))
        assert bool(taken) == (row.district_id in result.helpers)
        if taken:
            assert order[order.index(taken[0]) :][: len(taken)] == taken
            runs.append(taken)
    assert [stop for taken in sorted(runs, key=lambda taken: away.index(taken[0])) for stop in taken] == away


def test_the_helper_with_hours_to_spare_takes_the_most():
    plan = planned(grid_town(7, 6, 400, roster=roster(180, 180, 180)))
    district = {row.carrier: row.district_id for row in plan.districts}
    plan.roster[2].workday = 400
    result = run(plan, CoverOptions(district["A"], [district["B"], district["C"]]))
    assert (result.helpers, result.overfull) == ([district["C"]], [])
    assert [row.carrier for row in plan.roster] == ["B", "C"]


def test_a_cover_that_cannot_be_is_refused():
    plan = planned(grid_town(), workday=400)
    with pytest.raises(InputError, match="No other round"):
        run(plan, CoverOptions(1))
    with pytest.raises(InputError, match="District 1 cannot cover for District 1"):
        run(plan, CoverOptions(1, [1]))
