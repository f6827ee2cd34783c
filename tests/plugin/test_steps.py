"""The step algorithms, one after another on a plan file."""

import json
import shutil

import pytest
from layers import box, grid_addresses, grid_clients, grid_streets, layer
from plan_rules import Log, check, grouped, orders, run, table
from qgis.core import QgsProcessingException
from roundsman.engine.messages.plan import append, upsert
from roundsman.engine.messages.records import MANUAL, ForbiddenLeg
from roundsman.gis.plan_file import PlanFile
from test_planrounds import TOWN_CLIENTS, depots, town


@pytest.fixture(scope="module")
def made(tmp_path_factory):
    """The plan after each step, each written as a copy of the one before."""
    folder = tmp_path_factory.mktemp("steps")
    addressed = {"CLIENTS": grid_clients(points=False), "ADDRESS_FIELD": "address", "POINT_ADDRESS_FIELD": "address"}
    run("district", **town(**addressed), ADDRESS_POINTS=grid_addresses(), OUTPUT=folder / "districted.gpkg")
    run("placedepots", PLAN=folder / "districted.gpkg", OUTPUT=folder / "stocked.gpkg")
    run("route", PLAN=folder / "stocked.gpkg", OUTPUT=folder / "routed.gpkg")
    return folder


@pytest.fixture
def routed(made, tmp_path):
    return shutil.copy(made / "routed.gpkg", tmp_path / "routed.gpkg")


@pytest.fixture
def districted(made, tmp_path):
    return shutil.copy(made / "districted.gpkg", tmp_path / "districted.gpkg")


def step(algorithm, plan, feedback=None, **parameters):
    return run(algorithm, feedback, PLAN=plan, OUTPUT=plan, **parameters)


def owners(plan):
    return {stop["stop_id"]: stop["district_id"] for stop in table(plan, "stops")}


def as_order(calls):
    return " ".join(f"s{stop}" if stop else f"d{depot}" for stop, depot, _ in calls)


def test_the_steps_end_in_true_workdays_and_leave_their_inputs_alone(made):
    days = [district["routed_minutes"] for district in check(made / "routed.gpkg", TOWN_CLIENTS, 70, 20)]
    assert max(days) - min(days) <= 0.05 * 70
    for status in ("districted", "stocked", "routed"):
        assert {row["status"] for name in ("zones", "districts") for row in table(made / f"{status}.gpkg", name)} == {
            status
        }
    assert sum(depot["stock"] for depot in table(made / "stocked.gpkg", "depots")) == 213
    assert [row["step"] for row in table(made / "routed.gpkg", "runs")] == [
        "start",
        "district",
        "depots",
        "route",
    ]


def test_alternatives_are_kept_and_one_is_accepted_later(districted):
    before = owners(districted)
    count = len(set(before.values()))
    step("district", districted, EXTRA=1, ACCEPT=False, SEED=3)
    step("district", districted, VEHICLE=1, ACCEPT=False)
    assert owners(districted) == before
    kept = table(districted, "alternatives")
    carriers = [json.loads(row["figures"])["carriers"] for row in kept]
    assert carriers[:3] == [count, count, count + 1] and carriers[3] < count
    step("district", districted, ALTERNATIVE=kept[3]["alternative_id"])
    assert [row["vehicle"] for row in table(districted, "districts")] == ["bicycle"] * carriers[3]
    assert [row["accepted"] for row in table(districted, "alternatives")] == [False, False, False, True]
    step("district", districted, ALTERNATIVE=kept[0]["alternative_id"])
    assert owners(districted) == before


@pytest.mark.parametrize("improve", [False, True])
def test_locked_stretches_stay_in_their_district(districted, improve):
    held = [segments[0] for segments in grouped(s for s in table(districted, "segments") if s["minutes"]).values()]
    PlanFile(districted).update([("segments", {"locked": True}, {"stretch_id": s["stretch_id"]}) for s in held])
    step("district", districted, COUNT=len(held) + 1, IMPROVE=improve, SEED=9)
    now = {(s["street_id"], s["start"]): s for s in table(districted, "segments")}
    assert len(table(districted, "districts")) == len(held) + 1
    assert all(now[s["street_id"], s["start"]]["district_id"] == s["district_id"] for s in held)


def test_short_stock_is_told_by_district_and_blocks_routing(districted):
    result = step("placedepots", districted, DEPOTS=depots((0, 0, 100), (400, 400, 80)), STOCK_FIELD="stock")
    assert result["SHORTFALL"] == 33 == sum(row["shortfall"] for row in table(districted, "districts"))
    with pytest.raises(QgsProcessingException, match=r"short by 33 copies: \d+ in District"):
        step("route", districted)
    PlanFile(districted).update([("depots", {"stock": 140}, {"stock": 100})])
    assert step("placedepots", districted, KEEP=True)["SHORTFALL"] == 0
    step("route", districted)
    check(districted, TOWN_CLIENTS, 70, 20)


def test_routing_before_depots_names_the_missing_step(districted):
    with pytest.raises(QgsProcessingException, match="Place its depots first"):
        step("route", districted)


def test_a_forbidden_leg_changes_only_its_own_district(routed):
    before = orders(routed)
    first, second = next((a[0], b[0]) for a, b in zip(before[1], before[1][1:]) if a[0] and b[0])
    PlanFile(routed).write([append("forbidden_legs", [ForbiddenLeg(first, second)])])
    step("route", routed, DISTRICT_IDS="1", BALANCE=False)
    check(routed, TOWN_CLIENTS, None, 20)
    after = orders(routed)
    assert {first, second} not in [{a[0], b[0]} for a, b in zip(after[1], after[1][1:])]
    assert {**after, 1: before[1]} == before


def test_no_round_uses_a_closed_street(routed):
    street = table(routed, "stops")[40]["street_id"]
    PlanFile(routed).update([("streets", {"closed": True}, {"street_id": street})])
    step("route", routed)
    check(routed, TOWN_CLIENTS, 70, 20)
    assert street not in {piece[0] for visit in table(routed, "visits") for piece in json.loads(visit["path"])}


def test_an_order_by_hand_is_checked_kept_and_undone_by_an_alternative(routed):
    step("route", routed, DISTRICT_IDS="1", BALANCE=False)
    calls = orders(routed)[1]
    k = next(k for k in range(len(calls)) if calls[k][0] and calls[k + 1][0])
    swapped = [*calls[:k], calls[k + 1], calls[k], *calls[k + 2 :]]
    step("route", routed, DISTRICT_IDS="1", ORDER=as_order(swapped))
    assert as_order(orders(routed)[1]) == as_order(swapped)
    with pytest.raises(QgsProcessingException, match="bag"):
        step("route", routed, DISTRICT_IDS="1", ORDER=as_order([calls[0], *(call for call in calls if call[0])]))
    first = next(row for row in table(routed, "alternatives") if row["district_id"] == 1)
    step("route", routed, ALTERNATIVE=first["alternative_id"])
    assert as_order(orders(routed)[1]) == as_order(calls)


def test_a_client_placed_by_hand_survives_and_changes_only_its_round(routed):
    file, before = PlanFile(routed), orders(routed)
    client = file.read(["clients"]).clients[0]
    district = owners(routed)[client.stop_id]
    client.x, client.method = client.x + 3, MANUAL
    file.write([upsert("clients", [client])])
    file.update([("zones", {"status": "new"}, {"zone_id": 1})])
    step("placeclients", routed)
    assert file.read(["clients"]).clients[0].x == client.x
    assert not any(row["outdated"] for row in table(routed, "districts"))
    assert {**orders(routed), district: before[district]} == before
    assert [stop for stop, _, _ in orders(routed)[district] if stop] == [
        stop for stop, _, _ in before[district] if stop
    ]
    step("planzones", routed)
    check(routed, TOWN_CLIENTS, 70, 20)
    assert table(routed, "zones")[0]["status"] == "complete"


@pytest.mark.parametrize("setup", [0, 2])
def test_the_exact_solver_proves_a_small_round(tmp_path, setup):
    plan, log = tmp_path / "small.gpkg", Log()
    run(
        "planrounds",
        STREETS=grid_streets(2),
        CLIENTS=grid_clients(2, every=8),
        COPIES_FIELD="copies",
        CAPACITY=10,
        PLAN=plan,
    )
    searched = table(plan, "rounds")[0]["metres"]
    assert step("routeexact", plan, log, SECONDS=60, SETUP=setup)["GAP"] == 0
    check(plan, 12, capacity=10)
    (proved,) = table(plan, "rounds")
    assert proved["optimal"] and proved["lower_bound"] == proved["metres"] <= searched
    assert any("proven" in text for text in log.lines)


@pytest.mark.parametrize(
    ("wrong", "message"), [({"ZONE_IDS": "7"}, "no zone 7"), ({"DISTRICT_IDS": "1-3"}, "whole numbers")]
)
def test_wrong_ids_are_named(routed, wrong, message):
    with pytest.raises(QgsProcessingException, match=message):
        step("route", routed, **wrong)


def test_zones_planned_one_at_a_time_leave_each_other_enough_stock(tmp_path):
    plan = tmp_path / "zones.gpkg"
    zones = layer("Polygon", [box(-50, -50, 200, 450), box(200, -50, 450, 450)])
    own = {"DEPOTS": depots((100, 200, 150), (400, 400, 63)), "STOCK_FIELD": "stock"}
    run("startplan", **town(WORKDAY=120), ZONES=zones, **own, PLAN=plan)
    for zone in ("2", "1"):
        for algorithm in ("district", "route"):
            step(algorithm, plan, ZONE_IDS=zone)
    check(plan, TOWN_CLIENTS, 120, 20)
