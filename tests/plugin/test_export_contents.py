"""What the hand-outs must say: everybody once, in their own script, with the map's credit."""

import re
import unicodedata

import pytest
from layers import at, grid_clients, grid_streets
from plan_rules import run
from qgis.PyQt.QtGui import QFont
from roundsman.engine.messages.records import Client, Problem
from roundsman.gis import numbering
from roundsman.gis.handouts.credit import OPENSTREETMAP
from roundsman.gis.handouts.lettering import Type
from roundsman.gis.plan_file import PlanFile
from test_export import FIRST, SECOND, export, listed, names, pages, sql
from walks import Drop, Load, add_clients, grid, make_plan, save, serpentine

NILE = "شارع النيل"
OSM = """<osm version="0.6">
<node id="1" lat="49.4513" lon="11.2076"/><node id="2" lat="49.4513" lon="11.2104"/>
<way id="1"><nd ref="1"/><nd ref="2"/><tag k="highway" v="residential"/><tag k="name" v="Ash Avenue"/></way></osm>"""


@pytest.fixture
def out(tmp_path):
    return tmp_path / "out"


def test_clients_on_no_round_are_counted_and_listed_until_they_are_gone(tmp_path, out):
    rows = make_plan(grid(), FIRST, SECOND)
    rows.clients += [Client(1, 7, copies=2, name="=Ann", address="1 Nowhere"), Client(2, 9, *at(20, 0), name="Bo")]
    rows.problems = [Problem(1, 7, "no_street", "No such street.", "1 Nowhere", 2)]
    plan = save(rows, tmp_path / "plan.gpkg")
    result, log = export(plan, out, PDF=False, STOP_LIST=False, DISTRICT_IDS="1")
    assert result["UNSERVED_COUNT"] == 2 and "nothing: 2. They are listed in unserved.csv." in log
    assert [(row["Row"], row["Name"], row["Copies"], row["Reason"]) for row in listed(out / "unserved.csv")] == [
        ("7", "'=Ann", "2", "No such street."),
        ("9", "Bo", "1", "It has no stop yet. Place the plan's clients again."),
    ]
    assert [row["Latitude"] for row in listed(out / "unserved.csv")] == ["", "49.451570"]
    sql(plan, "DELETE FROM clients WHERE client_id < 3")
    assert export(plan, out, PDF=False)[0]["UNSERVED_COUNT"] == 0 and "unserved.csv" not in names(out)


def test_each_call_names_only_the_clients_that_it_serves(tmp_path, out):
    rows = make_plan(grid(), [Load(20, 0, 4), Drop(60, 0, 5, 4), Load(20, 0, 4), Drop(60, 0, 5, 4)])
    add_clients(rows, rows.stops[0], ("Ann", 1), ("Bo", 2), ("Cy", 3), ("", 1), ("Di", 1))
    export(save(rows, tmp_path / "plan.gpkg"), out, PDF=False)
    assert [row["Clients"] for row in listed(out / "stops.csv")] == ["Ann / Bo (2) / Cy (1 of 3)", "Cy (2 of 3) / Di"]


def test_a_tower_far_from_its_depot_takes_few_pages_and_names_everybody_once(tmp_path, out):
    trip = [Load(20, 0, 50), (100, 0), (200, 0), Drop(290, 0, 5, 50), (200, 0), (100, 0)]
    rows = make_plan(grid(), trip * 40)
    everybody = [f"Name{number}" for number in range(2000)]
    add_clients(rows, rows.stops[0], *((name, 1) for name in everybody))
    export(save(rows, tmp_path / "plan.gpkg"), out)
    printed = pages(out / "district-001.pdf")
    assert len(printed) <= 12 and all("Map " in page for page in printed[1:-1])
    for text in (" ".join(printed), (out / "district-001.gpx").read_text(), (out / "stops.csv").read_text()):
        assert re.findall(r"Name\d+", text) == everybody


def test_the_panel_numbers_calls_as_the_sheets_do(tmp_path, out):
    rows = make_plan(grid(), [Load(20, 0, 2), Drop(60, 0, 5), Drop(70, 0, 7), Load(80, 0, 2), Drop(60, 0, 5, 2)])
    export(save(rows, tmp_path / "plan.gpkg"), out, PDF=False)
    waypoints = re.findall(r"<wpt.*\s*<name>(\w+)", (out / "district-001.gpx").read_text())
    assert numbering.tags(rows.visits) == waypoints == ["D1", "1", "2", "D2", "1"]


def test_arabic_letters_are_joined_and_latin_ones_are_not(tmp_path, out):
    font = Type(QFont("DejaVu Sans"), 9)
    assert font.width("سسسس") < 0.85 * 4 * font.width("س")
    rows = make_plan(grid(), FIRST)
    rows.streets[0].name = rows.districts[0].carrier = NILE
    rows.zones[0].name = rows.clients[0].name = "Duffield"
    export(save(rows, tmp_path / "plan.gpkg"), out)
    for page in pages(next(out.glob("*.pdf"))):
        forms = {unicodedata.name(letter, "").rpartition(" FORM")[0].rpartition(" ")[2] for letter in page}
        assert "MEDIAL" in forms and "ش" not in page and "Duffield" in page


def test_letters_that_no_font_has_are_pointed_out(tmp_path, out):
    rows = make_plan(grid(), FIRST, SECOND)
    rows.clients[0].name = f"{NILE} Öhman Щукин"
    plan = save(rows, tmp_path / "plan.gpkg")
    assert "No font" not in export(plan, out, DISTRICT_IDS="1")[1]
    sql(plan, "UPDATE clients SET name = '\U00030001'")  # a Chinese character that is very rare
    assert "has letters such as \U00030001, so" in export(plan, out, DISTRICT_IDS="1")[1]


def test_numbers_notes_and_titles_are_in_every_hand_out(tmp_path, out):
    rows = make_plan(grid(), [Load(20, 0, 3), Drop(60, 0, 5, 3), Load(80, 0, 2), Drop(90, 0, 7, 2, name="Cy")])
    add_clients(rows, rows.stops[0], ("Ann", 2), ("Bo", 1))
    for client, own in zip(rows.clients, [("9", "", "Post"), ("007", "Dog", "Post"), ("008", "", "Times")]):
        client.customer_number, client.note, client.title = own
    rows.districts[0].name = "0412/B"
    export(save(rows, tmp_path / "plan.gpkg"), out, COMPACT_LIST=True)
    texts = [" ".join(pages(out / f"district-0412-B.{ending}")) for ending in ("pdf", "list.pdf")]
    for text in texts + [(out / f"district-0412-B.{ending}").read_text() for ending in ("gpx", "html")]:
        for told in ("District 0412/B", "3 copies (2 × Post, 1 × Times)", "2 copies (2 × Post)", "Ann #007: Dog", "#9"):
            assert told in text
    stop = listed(out / "stops.csv")[0]
    assert [stop[key] for key in ("District", "Customer numbers", "Titles", "Notes", "Clients")] == [
        *("0412/B", "007 / 008", "2 × Post / 1 × Times", "Ann #007: Dog", "Ann #007: Post (2) / Bo #008: Times")
    ]
    assert [row["Titles"] for row in listed(out / "loading-list.csv")] == ["2 × Post / 1 × Times", "2 × Post"]


def test_districts_whose_names_make_one_file_name_both_get_their_files(tmp_path, out):
    rows = make_plan(grid(), FIRST, SECOND)
    rows.districts[0].name, rows.districts[1].name = "../N 1", "n:1"
    export(save(rows, tmp_path / "plan.gpkg"), out, PDF=False)
    assert names(out)[:2] == ["district-N-1_1.gpx", "district-n-1_2.gpx"]


def test_a_dense_round_is_a_compact_list_of_two_pages(tmp_path, out):
    rows = make_plan(grid(), serpentine(3, 20))
    for client in rows.clients:
        client.name = f"Name{client.client_id}"
    export(save(rows, tmp_path / "plan.gpkg"), out, PDF=False, GPX=False, COMPACT_LIST=True)
    printed = pages(out / "district-001.list.pdf")
    assert len(printed) == 2 and len(rows.clients) == 480
    assert re.findall(r"(\d+) (Name\d+)", " ".join(printed)) == [(one.number, one.name) for one in rows.clients]


def osm_town(tmp_path):
    (tmp_path / "town.osm").write_text(OSM)
    (tmp_path / "clients.csv").write_text("name,lon,lat\nAnn,11.208,49.4514\nBo,11.209,49.4514\n")
    return {"STREETS": tmp_path / "town.osm", "CLIENTS": tmp_path / "clients.csv"}


def test_sheets_from_openstreetmap_carry_its_credit_beside_any_other(tmp_path, out):
    plan = tmp_path / "plan.gpkg"
    run("planrounds", **osm_town(tmp_path), PLAN=plan)
    for given, expected in (
        ("", OPENSTREETMAP),
        ("Our firm", f"Our firm · {OPENSTREETMAP}"),
        ("Mapa: OpenStreetMap", "Mapa: OpenStreetMap"),
    ):
        export(plan, out, CREDIT=given)
        overview = pages(out / "district-001.pdf")[0]
        assert expected in overview and overview.count("OpenStreetMap") == 1
        assert expected in (out / "district-001.gpx").read_text()


def test_only_a_repair_that_brings_in_openstreetmap_adds_its_credit(tmp_path):
    plan, repaired = tmp_path / "plan.gpkg", tmp_path / "repaired.gpkg"
    run("planrounds", STREETS=grid_streets(2), CLIENTS=grid_clients(2), CREDIT="The town", PLAN=plan)
    assert PlanFile(plan).entry("credit") == "The town"
    result = run("repairplan", PLAN=plan, **osm_town(tmp_path), REPAIRED=repaired)
    assert PlanFile(repaired).entry("credit") == f"The town · {OPENSTREETMAP}"
    assert result["SUMMARY"].startswith("Stops: 2 new")
