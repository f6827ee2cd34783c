"""The roster, from the planner's table to the saved plan."""

import shutil

import pytest
from plan_rules import check, orders, run, table
from qgis.core import QgsProcessingException
from roundsman.engine.messages.errors import InputError
from roundsman.gis.editing import roster
from roundsman.gis.editing.store import Store
from roundsman.gis.editing.stretches import overflows
from roundsman.gis.editing.view import read_zone
from roundsman.gis.handouts import facts, rounds, words
from test_planrounds import TOWN_CLIENTS, town


def listed(folder, text):
    path = folder / "list.csv"
    path.write_text(text, encoding="utf-8")
    return path


@pytest.fixture(scope="module")
def staffed(tmp_path_factory):
    folder = tmp_path_factory.mktemp("roster")
    carriers = listed(folder, "Carrier;Workday\nAnn;1:30\nBo;120\nCé;2,5 h\nDi;6:00\nEd;6:00\n")
    run("planrounds", **town(), ROSTER=carriers, PLAN=folder / "plan.gpkg")
    return folder / "plan.gpkg"


def test_each_district_fits_the_hours_of_its_carrier(staffed):
    workdays = {row["carrier"]: row["workday"] for row in table(staffed, "roster")}
    assert workdays == {"Ann": 90, "Bo": 120, "Cé": 150, "Di": 360, "Ed": 360}
    districts = check(staffed, TOWN_CLIENTS, workday=None)
    assert sorted(row["carrier"] for row in districts) == list(workdays)[: len(districts)]
    shares = [row["routed_minutes"] / workdays[row["carrier"]] for row in districts]
    assert len(shares) > 1 and max(shares) <= 1 and max(shares) - min(shares) <= 0.1


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("carrier,shift\nAnn,90\n", "no column called workday"),
        ("carrier,workday\nAnn,90\n ann ,90\n", "row 3.*twice"),
        ("carrier,workday\nAnn,90\n,90\n", "row 3.*no name"),
        ("carrier,workday\nAnn,90\nBo,4\n", "row 3.*such as 4:00"),
        ("carrier,workday\nAnn,90\nBo,long\n", "row 3.*not a time"),
        ("carrier,workday,end_x\nAnn,90,5\n", "other coordinate"),
    ],
)
def test_a_faulty_roster_is_refused_by_its_row(tmp_path, text, complaint):
    with pytest.raises(QgsProcessingException, match=complaint):
        run("startplan", **town(), ROSTER=listed(tmp_path, text), PLAN=tmp_path / "plan.gpkg")


def test_a_total_under_the_roster_is_no_carrier(tmp_path):
    plan = tmp_path / "plan.gpkg"
    run("startplan", **town(), ROSTER=listed(tmp_path, "carrier,workday\nAnn,90\nBo,120\nTotal,210\n"), PLAN=plan)
    assert [row["carrier"] for row in table(plan, "roster")] == ["Ann", "Bo"]
    assert any("Row 4 seems to be a total" in row["message"] for row in table(plan, "notices"))


def test_a_cover_is_a_plan_of_its_own(staffed, tmp_path):
    before = orders(staffed)
    result = run("coverround", PLAN=staffed, AWAY="ann", HELPERS="Bo", OUTPUT=tmp_path / "day.gpkg")
    carriers = {row["carrier"]: row["district_id"] for row in table(staffed, "districts")}
    assert result["DISTRICT_IDS"] == str(carriers["Bo"])
    day = {row["carrier"]: row["stops"] for row in table(result["OUTPUT"], "districts")}
    assert day.keys() == carriers.keys() - {"Ann"} and sum(day.values()) == len(table(staffed, "stops"))
    with pytest.raises(QgsProcessingException, match="standing plan"):
        run("coverround", PLAN=staffed, AWAY="Ann", OUTPUT=staffed)
    with pytest.raises(QgsProcessingException, match='no district or carrier "Zoe"'):
        run("coverround", PLAN=staffed, AWAY="Zoe", OUTPUT=tmp_path / "day.gpkg")
    assert orders(staffed) == before


def test_edits_of_the_roster_reach_the_districts_and_can_be_undone(staffed, tmp_path):
    store = Store(shutil.copy(staffed, tmp_path))
    before = store.read(["roster", "districts"])
    edits = [
        lambda: roster.rename(store, 1, " Anna "),
        lambda: roster.set_workday(store, 1, "0:45"),
        lambda: roster.remove(store, 2),
        lambda: roster.move(store, 3, -1),
        lambda: roster.add(store, 200),
    ]
    done = []
    for edit in edits:
        done.append(edit())
        store.write(done[-1].edits())
    view = read_zone(store, 1)
    assert [row.carrier for row in roster.in_order(view.rows.roster)] == ["Cé", "Anna", "Di", "Ed", "Carrier 5"]
    assert [row.carrier for row in view.districts.values() if row.carrier and overflows(view, row)] == ["Anna"]
    assert "Bo" not in {row.carrier for row in view.districts.values()}
    with pytest.raises(InputError, match="twice"):
        roster.rename(store, 1, "DI")
    with pytest.raises(InputError, match="no time after"):
        roster.set_workday(store, 1, "20")
    for amendment in reversed(done):
        store.write(amendment.inverse(store).edits())
    assert roster.in_order(store.rows("roster")) == before.roster


def test_the_hand_outs_give_a_carriers_own_workday(staffed):
    plan = Store(staffed).read(rounds.TABLES)
    (ann,) = (row for row in plan.districts if row.carrier == "Ann")
    assert f"Workday: {words.duration(90)}." in facts.of(rounds.Rounds(plan).of(ann))["summary"]
