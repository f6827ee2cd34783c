import random
from dataclasses import replace

import pytest
import shapely
from made_towns import grid_town, line, planned, run, stop_order, town
from roundsman.engine.messages import jobs
from roundsman.engine.messages.errors import EngineError, InputError
from roundsman.engine.messages.plan import Plan
from roundsman.engine.messages.records import GIVEN, MANUAL, Client, Depot, Zone
from roundsman.engine.planning.saving import marks


def imported(plan, ranges=(), areas=(), **settings):
    run(plan, jobs.StartOptions(tuning=jobs.Tuning({"effort": 0.05, **settings})))
    run(plan, jobs.ImportOptions(ranges=list(ranges)), Plan(zones=list(areas)))
    return plan


def muddled(seed, doors=80, names=("0412-B", "North", "7")):
    """Return a town whose clients have districts and orders at random."""
    plan = grid_town(doors=doors, seed=seed)
    draw = random.Random(seed)
    for client in plan.clients:
        client.present_district = draw.choice(names)
        client.present_order = draw.random()
    return plan


def held(plan):
    return {row.name: stop_order(plan, row.district_id) for row in plan.districts}


def as_listed(plan):
    listed = {}
    for client in sorted(plan.clients, key=lambda client: client.present_order):
        listed.setdefault(client.present_district, []).append(client.client_id)
    return listed


def kinds(plan, kind):
    return [notice for notice in plan.notices if notice.kind == kind]


@pytest.mark.parametrize("settings", [{}, {"vehicle": "bicycle"}, {"walk_every_street": True}])
def test_any_districts_and_orders_are_held_exactly_and_marked(settings):
    plan = imported(muddled(1), workday=45, capacity=9, **settings)
    assert held(plan) == as_listed(plan)
    assert all(row.as_given and row.order_given and "workday" in row.breaks for row in plan.districts)
    assert any("pieces" in row.breaks for row in plan.districts)
    assert "District 0412-B takes" in " ".join(notice.message for notice in kinds(plan, "overfull"))
    assert [row.district_id for row in plan.districts if row.name == "7"] == [7]


@pytest.mark.parametrize(
    "steps",
    [
        [jobs.RouteOptions()],
        [jobs.DepotsOptions(), jobs.RouteOptions()],
        [jobs.DepotsOptions(), jobs.ZonesOptions()],
        [jobs.ClientsOptions()],
        [jobs.RepairOptions()],
    ],
)
def test_no_later_step_mends_them(steps):
    plan = imported(muddled(2), workday=60, capacity=9)
    for step in steps:
        run(plan, step)
    assert held(plan) == as_listed(plan)
    assert all(row.order_given and "workday" in row.breaks for row in plan.districts)


def test_a_repair_keeps_districts_and_orders_and_puts_a_new_client_where_the_list_says():
    plan = imported(muddled(3), workday=60)
    before = held(plan)
    listed = [*muddled(3).clients[5:], Client(999, 999, 150, 108, method=GIVEN, present_district="north")]
    run(plan, jobs.RepairOptions(), Plan(clients=listed))
    (new,) = (client.stop_id for client in plan.clients if client.source_row == 999)
    assert new in held(plan)["North"]
    for name, order in held(plan).items():
        assert [stop for stop in order if stop != new] == [stop for stop in before[name] if stop > 5]


def test_a_client_who_is_placed_elsewhere_stays_in_the_district():
    plan = imported(muddled(4))
    plan.clients[0] = replace(plan.clients[0], x=250, y=208, method=MANUAL)
    run(plan, jobs.ClientsOptions())
    run(plan, jobs.ZonesOptions())
    assert held(plan) == as_listed(plan)


def test_the_planner_can_ask_for_new_orders_or_new_districts():
    plan = imported(muddled(5), workday=90)
    before = sum(row.minutes for row in plan.rounds)
    run(plan, jobs.RouteOptions(afresh=True))
    assert {name: set(order) for name, order in held(plan).items()} == {k: set(v) for k, v in as_listed(plan).items()}
    assert sum(row.minutes for row in plan.rounds) < before
    assert not any(row.order_given for row in plan.districts)
    run(plan, jobs.DistrictOptions(improve=True))
    assert not any(row.as_given or row.breaks for row in plan.districts)


def test_the_audit_refuses_a_fault_that_is_not_marked(monkeypatch):
    monkeypatch.setattr(marks, "count_pieces", lambda contents: 1)
    with pytest.raises(EngineError):
        imported(muddled(1))


def test_two_districts_share_a_street_one_side_each():
    doors = [(x, y) for x in range(10, 200, 20) for y in (8, -8)]
    plan = town([line((0, 0), (200, 0), name="High St")], doors)
    for client in plan.clients:
        client.present_district = "odd" if client.y > 0 else "even"
    imported(plan)
    assert {(segment.side, segment.district_id) for segment in plan.segments} == {("left", 2), ("right", 1)}
    assert [row.breaks for row in plan.districts] == ["", ""]
    assert len(kinds(plan, "no_order")) == 2
    run(plan, jobs.RepairOptions(), Plan(clients=[*plan.clients, Client(99, 99, 61, -9, method=GIVEN)]))
    assert {row.name: row.stops for row in plan.districts} == {"even": 11, "odd": 10}


def test_odd_clients_are_reported_and_served():
    plan = grid_town(columns=9, doors=200)
    for client in plan.clients:
        client.present_district = "West" if client.x < 400 else "East"
    west = sorted(plan.clients, key=lambda client: client.x)
    west[0].present_district = "East"
    west[30].present_district = ""
    plan.clients.append(replace(west[80], client_id=201, source_row=201, present_district="East"))
    imported(plan)
    assert [notice.source_row for notice in kinds(plan, "stray")] == [west[0].source_row]
    assert [notice.source_row for notice in kinds(plan, "no_district")] == [west[30].source_row]
    assert [notice.source_row for notice in kinds(plan, "shared_door")] == [201]
    assert {west[0].client_id, 201} <= set(held(plan)["East"])
    assert {west[30].client_id, west[80].client_id} <= set(held(plan)["West"])


def test_districts_come_from_ranges_and_then_from_areas():
    numbers = {"left_from": "1", "left_to": "19", "right_from": "2", "right_to": "20"}
    plan = town([line((0, 0), (200, 0), name="High Street", **numbers)], [])
    plan.clients = [Client(k, k, address=f"{k} High Street") for k in range(1, 21)]
    ranges = [jobs.NumberRange(1, "A", "High St", 1, 19, 1), jobs.NumberRange(2, "B", "HIGH STREET", 1, 10)]
    areas = [Zone(1, "C", shapely.box(-50, -50, 250, 50).wkb)]
    imported(plan, [*ranges, jobs.NumberRange(3, "D", "Quince Parade")], areas)
    found = {name: sorted(order) for name, order in held(plan).items()}
    assert found == {"A": [11, 13, 15, 17, 19], "B": list(range(1, 11)), "C": [12, 14, 16, 18, 20]}
    assert [notice.source_row for notice in kinds(plan, "range")] == [3]
    with pytest.raises(InputError, match="has a district"):
        imported(grid_town())


def test_a_district_on_two_islands_is_served_whole_and_told_of():
    plan = town([line((0, 0), (1200, 0)), line((0, 900), (1200, 900))], [(10, 5), (50, 5), (70, 905)])
    for client in plan.clients:
        client.present_district = "A"
    imported(plan)
    assert sorted(row.stops for row in plan.districts) == [1, 2]
    assert len(kinds(plan, "cut_off")) == 1


def test_a_plan_of_ours_comes_back_with_the_same_rounds_and_minutes():
    def inputs():
        return grid_town(6, 4, doors=150, depots=[Depot(1, 105, 150), Depot(2, 405, 150)])

    ours = planned(inputs(), workday=120, capacity=20)
    again = inputs()
    for client, stop in zip(again.clients, ours.stops):
        client.present_district = str(stop.district_id)
        client.present_order = stop.sequence
    imported(again, workday=120, capacity=20)
    assert len(ours.districts) > 2
    assert held(again) == {str(row.district_id): stop_order(ours, row.district_id) for row in ours.districts}
    assert [row.minutes for row in again.rounds] == pytest.approx([row.minutes for row in ours.rounds], abs=0.05)
    assert not any(row.breaks for row in again.districts)
