"""A plan that was edited as layers, without the panel: the export says what changed, and its cure works."""

import shutil

import pytest
from layers import at, grid_clients, grid_streets
from plan_rules import check, run
from qgis.core import QgsFeature, QgsGeometry, QgsPointXY, QgsProcessingException, QgsVectorLayer, edit
from roundsman.gis.plan_file import PlanFile
from test_export import export, listed

WORKDAY, BAG = 60, 20


@pytest.fixture(scope="module")
def planned(tmp_path_factory):
    plan = tmp_path_factory.mktemp("planned") / "plan.gpkg"
    town = {"STREETS": grid_streets(3), "CLIENTS": grid_clients(3), "STREET_NAME_FIELD": "name"}
    run("planrounds", **town, ADDRESS_FIELD="address", COPIES_FIELD="copies", WORKDAY=WORKDAY, CAPACITY=BAG, PLAN=plan)
    return plan


@pytest.fixture
def plan(planned, tmp_path):
    return shutil.copy(planned, tmp_path / "plan.gpkg")


def change(plan, table, key, action):
    """Edit a feature as the attribute table and the map's tools do."""
    layer = QgsVectorLayer(f"{plan}|layername={table}", table, "ogr")
    with edit(layer):
        action(layer, next(layer.getFeatures(f"{table[:-1]}_id = {key}")))


def delete(layer, feature):
    assert layer.deleteFeature(feature.id())


def setting(**values):
    def action(layer, feature):
        for name, value in values.items():
            assert layer.changeAttributeValue(feature.id(), layer.fields().indexOf(name), value)

    return action


def moving(east, north):
    def action(layer, feature):
        assert layer.translateFeature(feature.id(), east, north) == 0

    return action


def first_of_district_1(plan, table):
    visits = PlanFile(plan).read(["visits"], district_id=1).visits
    ids = (visit.depot_id if table == "depots" else visit.stop_id for visit in visits)
    return next(filter(None, ids))  # a stop has the id of its first client


def cure(plan):
    run("placeclients", PLAN=plan, OUTPUT=plan)
    run("planzones", PLAN=plan, OUTPUT=plan)


def assert_all_is_handed_out(plan, out):
    result, _ = export(plan, out, PDF=False)
    clients = PlanFile(plan).read(["clients"]).clients
    assert (result["SKIPPED"], result["UNSERVED_COUNT"]) == ("", 0)
    for name in ("stops.csv", "loading-list.csv"):
        assert sum(int(row["Copies"]) for row in listed(out / name)) == sum(client.copies for client in clients)
    check(plan, len(clients), WORKDAY, BAG)


@pytest.mark.parametrize(
    ("table", "action", "reason"),
    [
        ("clients", delete, "clients or their copies have changed"),
        ("clients", setting(copies=9), "clients or their copies have changed"),
        ("clients", moving(95, 140), "a client has moved"),
        ("clients", setting(address="77 Elm Avenue"), "a client has moved, or has another address"),
        ("depots", moving(40, 60), "a depot has moved"),
        ("depots", delete, "a depot of the round is gone"),
        ("depots", setting(stock=1, fixed_stock=True), "a depot holds fewer copies"),
        ("stops", setting(district_id=2), "the round no longer matches the stops"),
        ("stops", delete, "the round no longer matches the stops"),
        ("stops", moving(40, 60), "a stop has moved"),
    ],
)
def test_an_edit_is_named_and_the_cure_takes_it_in(plan, tmp_path, table, action, reason):
    change(plan, table, first_of_district_1(plan, table), action)
    with pytest.raises(QgsProcessingException, match=f"District 1: {reason}.*Place a plan's clients again"):
        export(plan, tmp_path / "out", PDF=False, DISTRICT_IDS="1")
    cure(plan)
    assert_all_is_handed_out(plan, tmp_path / "out")


def test_a_moved_depot_is_listed_at_its_new_place_without_its_old_address(plan, tmp_path):
    key = first_of_district_1(plan, "depots")
    (before,) = PlanFile(plan).read(["depots"], depot_id=key).depots
    change(plan, "depots", key, moving(40, 60))
    cure(plan)
    export(plan, tmp_path / "out", PDF=False)
    (after,) = PlanFile(plan).read(["depots"], depot_id=key).depots
    (row,) = (row for row in listed(tmp_path / "out" / "loading-list.csv") if row["Depot"] == f"D{key}")
    assert (after.x, after.y) == pytest.approx((before.x + 40, before.y + 60))
    assert before.name and row["Name"] != before.name and row["Street"]


def test_a_client_that_is_added_is_unserved_until_the_cure(plan, tmp_path):
    def add(layer, _):
        feature = QgsFeature(layer.fields())
        feature["client_id"], feature["source_row"], feature["copies"], feature["name"] = 900, 900, 2, "Newcomer"
        feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(*at(133, 106))))
        assert layer.addFeature(feature)

    change(plan, "clients", 1, add)
    assert export(plan, tmp_path / "out", PDF=False)[0]["UNSERVED_COUNT"] == 1
    cure(plan)
    assert_all_is_handed_out(plan, tmp_path / "out")
    assert "Newcomer" in [row["Clients"] for row in listed(tmp_path / "out" / "stops.csv")]


def test_a_new_name_needs_no_cure_and_nor_does_a_repaired_plan(plan, tmp_path):
    change(plan, "clients", 1, setting(name="Ann"))
    assert_all_is_handed_out(plan, tmp_path / "out")
    assert "Ann" in [row["Clients"] for row in listed(tmp_path / "out" / "stops.csv")]
    fields = {"ADDRESS_FIELD": "address", "COPIES_FIELD": "copies"}
    run("repairplan", PLAN=plan, CLIENTS=grid_clients(3, every=2), **fields, REPAIRED=tmp_path / "repaired.gpkg")
    assert_all_is_handed_out(tmp_path / "repaired.gpkg", tmp_path / "out")
