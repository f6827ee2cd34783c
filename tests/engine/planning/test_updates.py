"""A new list, a new map, new depots and field reports laid over a plan."""

import copy

import pytest
from made_towns import grid_lines, grid_town, line, planned, run, stop_order, streets_walked, town
from roundsman.engine.messages.jobs import AssessOptions, DepotsOptions, RepairOptions, RepairResult
from roundsman.engine.messages.plan import Plan
from roundsman.engine.messages.records import Depot, Report


def made():
    return grid_town(6, 3, 120)


@pytest.fixture(scope="module")
def routed():
    return planned(made(), workday=90)


def test_the_same_list_changes_nothing(routed):
    plan = copy.deepcopy(routed)
    assert run(plan, AssessOptions(), Plan(clients=made().clients)).advice == "keep"
    assert run(plan, RepairOptions(), Plan(clients=made().clients)) == RepairResult(0, 0, 0, len(routed.rounds), 0)
    assert plan.visits == routed.visits


def test_a_client_who_leaves_changes_one_round(routed):
    plan = copy.deepcopy(routed)
    gone = routed.stops[0]
    findings = run(plan, AssessOptions(), Plan(clients=made().clients[1:])).districts
    assert [(row.district, row.faults[0]) for row in findings if row.faults] == [(gone.district_id, "Stops gone: 1.")]
    result = run(plan, RepairOptions(), Plan(clients=made().clients[1:]))
    assert (result.left, result.changed) == (1, 1)
    assert [change.stop_id for change in plan.changes if change.kind == "left"] == [gone.stop_id]


@pytest.mark.parametrize("every_street", [False, True])
def test_a_map_in_another_order_keeps_every_round_with_its_crossings(every_street):
    plan = planned(made(), workday=90, walk_every_street=every_street)
    before = copy.deepcopy(plan)
    assert run(plan, RepairOptions(), town(grid_lines(6, 3)[::-1], [])).changed == 0
    assert [row.minutes for row in plan.rounds] == pytest.approx([row.minutes for row in before.rounds], abs=0.02)
    assert stop_order(plan) == stop_order(before)


def test_a_street_that_is_reported_closed_is_walked_no_more():
    lines = [line((0, 0), (0, 100), name="Short"), line((0, 0), (300, 0), (300, 100), (0, 100), name="Loop")]
    plan = planned(town(lines, [(30, 106)], depots=[Depot(1, 30, -5)]))
    plan.reports = [Report(1, "closed", 1, 50)]
    run(plan, RepairOptions())
    assert streets_walked(plan) == {"Loop"} and plan.reports[0].applied


def test_new_depots_void_what_the_old_ones_supplied():
    plan = planned(grid_town(depots=[Depot(1, 20, 5)]))
    assert run(plan, DepotsOptions(), Plan(depots=[Depot(1, 280, 5, 30, fixed_stock=True)])).shortfall > 0
    assert [depot.x for depot in plan.depots] == [280]
    assert not plan.rounds and plan.districts[0].outdated and plan.zones[0].outdated
