"""`exportrounds`, from a plan to the files that people open."""

import csv
import os
import re
import runpy
import shutil
import sqlite3
import subprocess
from contextlib import closing
from pathlib import Path
from xml.etree import ElementTree

import pytest
from layers import CRS, at, grid_clients, grid_streets, layer, new_context
from plan_rules import Log, orders, run, table
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsLayoutItemPage,
    QgsLayoutItemPicture,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsPrintLayout,
    QgsProcessingAlgRunnerTask,
    QgsProcessingException,
    QgsProject,
    QgsReadWriteContext,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QEventLoop, QTimer
from qgis.PyQt.QtGui import QImage
from qgis.PyQt.QtXml import QDomDocument
from roundsman.engine.messages.records import Report
from roundsman.gis.handouts import template
from roundsman.gis.plan_file import PlanFile
from walks import Drop, Load, grid, make_plan, save, serpentine

ROOT = Path(__file__).resolve().parents[2]
GPX = {"": "http://www.topografix.com/GPX/1/1"}
LISTS = ["loading-list.csv", "stops.csv"]
APART = template.DEFAULT.with_name("large-maps.qpt")  # the template of the first release, as users have copied it
FIRST = [Load(20, 0, 3, "Kiosk"), Drop(60, 0, 5, 1, "left", "Zoë Griffith"), Drop(80, 0, 6, 2, "right", "João")]
SECOND = [Load(20, 0, 4), (0, 0), Drop(0, 50, 1, 4), Load(0, 80, 2, "Shed"), Drop(0, 90, 3, 2), (0, 0)]


@pytest.fixture
def rows():
    return make_plan(grid(), FIRST, SECOND)


@pytest.fixture
def plan(rows, tmp_path):
    return save(rows, tmp_path / "plan.gpkg")


@pytest.fixture
def out(tmp_path):
    return tmp_path / "out"


def export(plan, out, **more):
    """Return the results, and the log as one text."""
    log = Log()
    return run("exportrounds", log, PLAN=plan, FOLDER=out, **{"SEPARATOR": 1, **more}), "\n".join(log.lines)


def names(out):
    return sorted(path.name for path in out.iterdir() if path.name != ".roundsman-handouts.json")


def contents(out):
    return {path.name: path.is_file() and path.read_bytes() for path in out.iterdir()}


def pages(path):
    text = subprocess.run(["pdftotext", "-raw", str(path), "-"], capture_output=True, check=True).stdout.decode()
    return [" ".join(page.split()) for page in text.split("\f")[:-1]]


def sizes(path):
    return re.findall(r"size: +(\d+)\S* x (\d+)", subprocess.check_output(["pdfinfo", "-l", "9", path], text=True))


def listed(path, separator=","):
    assert path.read_bytes().startswith(b"\xef\xbb\xbf")
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file, delimiter=separator))


def carriers(plan):
    return [district.carrier for district in PlanFile(plan).read(["districts"]).districts]


def sql(plan, statement):
    with closing(sqlite3.connect(plan)) as connection, connection:
        for name in ("ST_IsEmpty", "ST_MinX", "ST_MaxX", "ST_MinY", "ST_MaxY"):
            connection.create_function(name, 1, lambda _: 0)
        connection.execute(statement)


def test_the_sheets_have_a_map_and_directions_in_real_text(plan, out):
    before = plan.read_bytes()
    result, _ = export(plan, out, CREDIT="© The town")
    assert names(out) == [f"district-00{k}.{kind}" for k in (1, 2) for kind in ("gpx", "html", "pdf")] + [
        *LISTS,
        "time-sheets.xlsx",
    ]
    assert (result["FOLDER"], result["DISTRICT_COUNT"], result["SKIPPED"]) == (str(out), 2, "")
    words, times = pages(out / "district-001.pdf")
    for text in ("District 1", "Ash Avenue", "Start and finish: D1", "© The town", "Page 1 of 2"):
        assert text in words
    assert "Time sheet" in times and "Copies: 3" in times
    assert re.search(r"Take 3 copies.*1\. 5 Ash Avenue Zoë Griffith left × 1 2\. 6 Ash Avenue João right × 2", words)
    assert plan.read_bytes() == before


@pytest.mark.parametrize("large", [False, True])
def test_each_map_is_on_one_page_with_its_own_stops(tmp_path, out, large):
    rows = make_plan(grid(), serpentine(3, 4))
    export(save(rows, tmp_path / "long.gpkg"), out, LARGE_TYPE=large, PHONE=False)
    overview, *maps, times = pages(out / "district-001.pdf")
    assert "Overview" in overview and "Time sheet" in times and len(maps) == (3 if large else 2)
    found = []
    for number, page in enumerate(maps, 1):
        first, last = map(int, re.search(rf"Map {number} of {len(maps)}: stops (\d+) to (\d+)", page).groups())
        stops = re.findall(r"(\d+)\. (\d+ \w+ Avenue)", page)
        assert [int(stop) for stop, _ in stops] == list(range(first, last + 1))
        found += [address for _, address in stops]
    assert found == [stop.address for stop in rows.stops]


def test_the_page_is_turned_to_suit_the_round(tmp_path, out):
    wide = [Load(0, 0, 1), (100, 0), Drop(200, 0, 1), (100, 0)]
    tall = [Load(0, 0, 1), (0, 100), Drop(0, 200, 1), (0, 100)]
    export(save(make_plan(grid(), wide, tall), tmp_path / "plan.gpkg"), out, PHONE=False)
    upright, turned = ("595", "842"), ("842", "595")
    assert [sizes(out / f"district-00{k}.pdf") for k in (1, 2)] == [[upright, upright], [turned, upright]]


def test_a_template_with_maps_apart_has_an_overview_then_maps_in_order_then_every_stop(tmp_path, out):
    rows = make_plan(grid(), serpentine(3, 6))
    export(save(rows, tmp_path / "long.gpkg"), out, TEMPLATE=APART, PHONE=False)
    printed = pages(out / "district-001.pdf")[:-1]
    headings = [re.search(r"Overview|Map \d+ of|Directions", page)[0] for page in printed]
    maps = [f"Map {k} of" for k in range(1, len(printed) - headings.count("Directions"))]
    assert len(maps) > 1 and headings == ["Overview", *maps, *["Directions"] * headings.count("Directions")]
    stops = re.findall(r"(\d+)\. (\d+ \w+ Avenue)", " ".join(printed[1 + len(maps) :]))
    assert stops == [(str(k), stop.address) for k, stop in enumerate(rows.stops, 1)]


def test_gpx_is_in_degrees_and_in_order(plan, out):
    export(plan, out, PDF=False)
    root = ElementTree.parse(out / "district-002.gpx").getroot()
    assert [name.text for name in root.findall("wpt/name", GPX)] == [
        *("D1 (Kiosk, Ash Avenue)", "1. 1 Baker Street", "D2 (Shed, Baker Street)", "2. 3 Baker Street")
    ]
    tracks = QgsVectorLayer(f"{out / 'district-002.gpx'}|layername=tracks", "tracks", "ogr")
    (track,) = (feature.geometry() for feature in tracks.getFeatures())
    track.transform(QgsCoordinateTransform(tracks.crs(), QgsCoordinateReferenceSystem(CRS), QgsProject.instance()))
    points = [(point.x(), point.y()) for point in track.vertices()]
    assert track.length() == pytest.approx(220, abs=0.1)
    assert points[0] == points[-1] == pytest.approx(at(20, 0), abs=0.02)


def test_the_lists_add_up_and_suit_either_kind_of_spreadsheet(plan, out):
    export(plan, out, PDF=False, SEPARATOR=2)
    stops, loads = listed(out / "stops.csv", ";"), listed(out / "loading-list.csv", ";")
    assert [(row["District"], row["Stop"], row["Copies"], row["Clients"], row["Filled at"]) for row in stops] == [
        *(("1", "1", "1", "Zoë Griffith", "D1"), ("1", "2", "2", "João", "D1")),
        *(("2", "1", "4", "", "D1"), ("2", "2", "2", "", "D2")),
    ]
    assert [(row["Name"], row["Copies"], row["Bundles"]) for row in loads] == [
        *(("Kiosk", "7", "District 1: 3 / District 2: 4"), ("Shed", "2", "District 2: 2"))
    ]
    assert stops[0]["Latitude"].startswith("49,4") and loads[0]["Longitude"].startswith("11,2")


@pytest.mark.parametrize("name", ['=1+1 "a" <b>&amp;', "../../[% 6*7 %]\\'x'", "@a\x00\x0b{title}\ufffe$CURRENT_DATE"])
def test_names_stay_text(rows, tmp_path, out, name):
    rows.districts[0].carrier = rows.clients[0].name = rows.stops[0].address = name
    rows.depots[0].name = rows.zones[0].name = rows.streets[0].name = name
    export(save(rows, tmp_path / "odd.gpkg"), out, DISTRICT_IDS="1", CREDIT=name)
    shown = re.sub("[\x00\x0b\ufffe]+", " ", name)
    assert sorted(path.name for path in tmp_path.iterdir()) == ["odd.gpkg", "out"]
    assert len(names(out)) == 6 and all(re.fullmatch(r"[\w-]+\.\w+", file) for file in names(out))
    words, times = pages(next(out.glob("*.pdf")))
    assert f"District 1 – {shown}" in words and words.count(shown) >= 7 and times.count(shown) == 3
    assert f"Head east along {shown}" in words
    assert ElementTree.parse(next(out.glob("*.gpx"))).findall("wpt/name", GPX)[1].text == f"1. {shown}"
    cell = shown if shown[0] == "." else f"'{shown}"
    stop, load = listed(out / "stops.csv")[0], listed(out / "loading-list.csv")[0]
    assert {stop["Carrier"], stop["Zone"], stop["Address"], stop["Clients"], load["Name"], load["Street"]} == {cell}


@pytest.mark.parametrize(
    ("given", "expected", "warning"),
    [
        ("Ann, Bo", ["Ann", "Bo"], ""),
        ("Silva, Ana; Bo;", ["Silva, Ana", "Bo"], ""),
        ("Bo\r\n\r\n1=Ann; Jr\r\n", ["Ann; Jr", "Bo"], ""),
        ("2=Silva, Ana, 1: Bo", ["Bo", "Silva, Ana"], ""),
        ("Ann", ["Ann", ""], "Districts with no carrier: 2."),
        ("Ann;Ann;Cy", ["Ann", "Ann"], 'No district is left for: Cy.\n"Ann" has several districts: 1, 2.'),
    ],
)
def test_typed_carriers_are_saved_in_the_plan(plan, out, given, expected, warning):
    _, log = export(plan, out, PDF=False, CARRIERS=given)
    assert carriers(plan) == expected and warning in log
    export(plan, out, PDF=False)
    assert [row["Carrier"] for row in listed(out / "stops.csv")[::2]] == expected


def test_carriers_are_given_to_districts_by_the_names_on_the_sheets(rows, tmp_path, out):
    rows.districts[0].name, rows.districts[1].name = "0412-B", "1"
    plan = save(rows, tmp_path / "named.gpkg")
    export(plan, out, PDF=False, CARRIERS="1=Bo; 0412-b = Ann")
    assert carriers(plan) == ["Ann", "Bo"]
    export(plan, out, PDF=False, CARRIER_TABLE=layer("None", [(None, {"carrier": "Cy", "district": "0412-B"})]))
    assert carriers(plan) == ["Cy", "Bo"]


def test_carriers_come_from_a_table(plan, out, tmp_path):
    staff = layer("None", [(None, {"who": "Bo", "area": 2}), (None, {"who": "Ann", "area": 1})])
    export(plan, out, PDF=False, CARRIER_TABLE=staff, CARRIER_FIELD="who", CARRIER_DISTRICT_FIELD="area")
    assert carriers(plan) == ["Ann", "Bo"]
    _, log = export(plan, out, PDF=False, CARRIER_TABLE=staff, CARRIER_FIELD="who")
    assert carriers(plan) == ["Bo", "Ann"] and "take the districts in order" in log
    export(plan, out, PDF=False, CARRIERS="1=Ann;2=")
    assert carriers(plan) == ["Ann", ""]
    file = tmp_path / "staff.csv"
    file.write_text("Distrito;Entregador\r\n2;João\r\n", encoding="cp1252")
    export(plan, out, PDF=False, CARRIERS=file)
    assert carriers(plan) == ["Ann", "João"] and "district-002-João.gpx" in names(out)
    for content, message in (
        ("Cy\nDi\n", "no column called carrier"),
        ("district,name\n1,\n", "names no carrier"),
        ("district,name\nx,Cy\n", 'row 2.*no district x to give to "Cy"'),
    ):
        file.write_text(content)
        with pytest.raises(QgsProcessingException, match=message):
            export(plan, out, PDF=False, CARRIERS=file)


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({"DISTRICT_IDS": "1, 9"}, "no district 9"),
        ({"START_TIME": "25:00"}, "Give a time of day"),
        ({"ZONE_IDS": "4"}, "no zone 4"),
        ({"CARRIERS": "7=Ann"}, 'no district 7 to give to "Ann"'),
        ({"CARRIERS": "1=Ann;1=Bo"}, 'both "Ann" and "Bo"'),
        ({"CARRIERS": "Ann", "TEMPLATE": "missing.qpt"}, "missing.qpt cannot be opened"),
        (dict.fromkeys(("PDF", "GPX", "STOP_LIST", "LOADING_LIST"), False), "nothing to write"),
    ],
)
def test_bad_settings_change_nothing(plan, out, given, message):
    with pytest.raises(QgsProcessingException, match=message):
        export(plan, out, **given)
    assert not out.exists() and carriers(plan) == ["", ""]


def test_the_toolbox_may_leave_the_folder_temporary(plan):
    folder = Path(export(plan, "TEMPORARY_OUTPUT", PDF=False)[0]["FOLDER"])
    assert folder.name == "FOLDER" and set(LISTS) <= set(names(folder))


def test_a_folder_that_is_a_file_is_refused(plan, out):
    out.write_text("mine")
    with pytest.raises(QgsProcessingException, match="cannot be saved in"):
        export(plan, out)


@pytest.mark.parametrize(
    ("statement", "reason"),
    [
        ("UPDATE districts SET outdated = 1 WHERE district_id = 2", "the round is outdated"),
        ("DELETE FROM visits WHERE district_id = 2", "there is no round yet"),
        ("UPDATE stops SET district_id = NULL WHERE stop_id = 504", "the round no longer matches the stops"),
        ("DELETE FROM clients WHERE stop_id = 504", "clients or their copies have changed"),
        ("DELETE FROM rounds WHERE district_id = 2", "there is no round yet"),
        ("DELETE FROM depots WHERE depot_id = 2", "a depot of the round is gone"),
        ("DELETE FROM streets WHERE name = 'Baker Street'", "the round no longer matches the streets"),
        ("UPDATE streets SET closed = 1 WHERE name = 'Baker Street'", "the round uses a closed street"),
    ],
)
def test_a_district_with_no_current_round_is_named_and_its_old_files_go(plan, out, statement, reason):
    export(plan, out, PDF=False)
    sql(plan, statement)
    with pytest.raises(QgsProcessingException, match=f"Nothing was exported. District 2: {reason}"):
        export(plan, out, DISTRICT_IDS="2")
    result, log = export(plan, out, PDF=False)
    assert result["SKIPPED"] == "2" and f"District 2: {reason}" in log and "cover 1 of the plan's 2" in log
    assert names(out) == ["district-001.gpx", *LISTS]
    assert [row["Copies"] for row in listed(out / "loading-list.csv")] == ["3"]


def test_field_reports_that_wait_are_pointed_out(rows, tmp_path, out):
    rows.reports = [Report(1, "closed", *at(50, 0)), Report(2, "remark", *at(50, 0))]
    assert "do not yet allow for: 1." in export(save(rows, tmp_path / "told.gpkg"), out, PDF=False)[1]


def test_exporting_again_keeps_what_still_holds_and_removes_the_rest(plan, out):
    export(plan, out, CARRIERS="Ann;Bo", PHONE=False, TIME_SHEETS=False)
    export(plan, out, PDF=False, DISTRICT_IDS="1", CARRIERS="Cy")
    assert names(out) == ["district-001-Cy.gpx", "district-002-Bo.gpx", "district-002-Bo.pdf", *LISTS]
    assert len(listed(out / "stops.csv")) == 4
    sql(plan, "UPDATE clients SET name = 'New' WHERE stop_id = 504")
    _, log = export(plan, out, PDF=False, STOP_LIST=False, DISTRICT_IDS="1")
    assert names(out) == ["district-001-Cy.gpx", "loading-list.csv"] and "district-002-Bo.pdf" in log


def test_the_users_files_are_never_touched(plan, out):
    out.mkdir()
    own = {"district-001.gpx": b"mine", "district-077.pdf": b"mine too", "notes.txt": b"mine as well"}
    for name, content in own.items():
        (out / name).write_bytes(content)
    export(plan, out, PDF=False)
    own["stops.csv"] = (out / "stops.csv").read_bytes() + b"my sums"
    (out / "stops.csv").write_bytes(own["stops.csv"])
    export(plan, out, PDF=False)
    _, log = export(plan, out, PDF=False)
    assert own.items() <= contents(out).items() and "district-001.gpx, stops.csv" in log
    assert set(names(out)) - set(own) == {"district-001 (2).gpx", "district-002.gpx", LISTS[0], "stops (2).csv"}


def test_a_cancelled_export_changes_nothing(plan, out):
    export(plan, out, PDF=False)
    before, log = contents(out), Log()
    log.progressChanged.connect(lambda _: log.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("exportrounds", log, PLAN=plan, FOLDER=out, CARRIERS="Ann;Bo")
    assert contents(out) == before and carriers(plan) == ["", ""]


def test_when_the_carriers_cannot_be_saved_the_old_files_come_back(plan, out):
    export(plan, out, PDF=False)
    before = contents(out)
    sql(plan, "CREATE TRIGGER refuse BEFORE UPDATE ON districts BEGIN SELECT RAISE(ABORT, 'locked'); END")
    with pytest.raises(QgsProcessingException, match="is locked"):
        export(plan, out, PDF=False, CARRIERS="Ann;Bo")
    assert contents(out) == before


def edited(tmp_path, *changes):
    text = APART.read_text(encoding="utf-8")
    for old, new in changes:
        assert old in text
        text = text.replace(old, new)
    (tmp_path / "own.qpt").write_text(text, encoding="utf-8")
    return tmp_path / "own.qpt"


def test_an_edited_template_is_followed(plan, out, tmp_path):
    own = edited(
        tmp_path, ("[% @roundsman_title %]", "Morning Post [% @roundsman_stops * 11 %]"), ('id="key"', 'id=""')
    )
    export(plan, out, TEMPLATE=own, DISTRICT_IDS="1")
    printed = pages(out / "district-001.pdf")[:-1]
    assert (
        len(printed) == 2 and all("Morning Post 22" in page for page in printed) and "on to a depot" not in printed[0]
    )


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ([('id="overview_map"', 'id=""')], 'lacks a map with the item id "overview_map"'),
        ([('id="detail_map"', 'id=""')], 'lacks a map with the item id "detail_map"'),
        ([('id="directions"', 'id=""')], 'lacks a label with the item id "directions"'),
        ([('id="detail_map"', 'id="overview_map"')], "in several places"),
        ([('id="summary"', 'id="directions"')], "too small"),
        ([("</Layout>", "")], "is not a layout template"),
        ([('htmlState="0"', 'htmlState="1"')], "renders HTML"),
    ],
)
def test_a_template_that_cannot_work_says_why(plan, out, tmp_path, changes, message):
    with pytest.raises(QgsProcessingException, match=message):
        export(plan, out, TEMPLATE=edited(tmp_path, *changes))


def test_a_round_with_no_stops_is_still_printed(tmp_path, out):
    export(save(make_plan(grid(), [Load(0, 0, 0), (100, 0), (100, 100), (0, 100)]), tmp_path / "post.gpkg"), out)
    assert "Start at depot D1 (Ash Avenue). Head east" in pages(out / "district-001.pdf")[0]
    assert listed(out / "stops.csv") == listed(out / "loading-list.csv") == []


def test_it_runs_as_a_background_task(plan, out):
    algorithm = QgsApplication.processingRegistry().algorithmById("roundsman:exportrounds")
    context, log, loop, ended = new_context(), Log(), QEventLoop(), []
    task = QgsProcessingAlgRunnerTask(algorithm, {"PLAN": str(plan), "FOLDER": str(out)}, context, log)
    task.executed.connect(lambda succeeded, _: (ended.append(succeeded), loop.quit()))
    QTimer.singleShot(300_000, loop.quit)
    QgsApplication.taskManager().addTask(task)
    loop.exec()
    assert ended == [True] and "Start and finish: D1" in pages(out / "district-002.pdf")[0]


def test_it_runs_in_qgis_process_without_the_engine(plan, out, tmp_path):
    runpy.run_path(str(ROOT / "tools" / "desktop.py"))["make_profile"](tmp_path).symlink_to(ROOT)
    variables = {name: value for name, value in os.environ.items() if name != "ROUNDSMAN_PYTHON"}
    program = shutil.which("qgis_process.bin") or "qgis_process"
    subprocess.run(
        [program, "run", "roundsman:exportrounds", "--", f"PLAN={plan}", f"FOLDER={out}", "CARRIERS=Griffith, Ana;Bo"],
        env={**variables, "QGIS_CUSTOM_CONFIG_PATH": str(tmp_path)},
        check=True,
    )
    assert "District 1 – Griffith, Ana" in pages(out / "district-001-Griffith-Ana.pdf")[0]


def test_a_plan_from_planrounds_is_handed_out_whole(tmp_path, out):
    plan, town = tmp_path / "town.gpkg", {"STREETS": grid_streets(), "CLIENTS": grid_clients()}
    run("planrounds", **town, STREET_NAME_FIELD="name", COPIES_FIELD="copies", WORKDAY=120, CAPACITY=20, PLAN=plan)
    export(plan, out)
    calls = [(key, stop, copies) for key, visits in sorted(orders(plan).items()) for stop, _, copies in visits if stop]
    stops = listed(out / "stops.csv")
    assert [(int(row["District"]), int(row["Stop id"]), int(row["Copies"])) for row in stops] == calls
    stock = {f"D{depot['depot_id']}": str(depot["stock"]) for depot in table(plan, "depots")}
    assert {row["Depot"]: row["Copies"] for row in listed(out / "loading-list.csv")} == stock
    assert len(list(out.glob("*.pdf"))) == len(table(plan, "districts"))


def test_a_template_may_turn_its_pages_add_one_and_use_a_picture_beside_it(plan, out, tmp_path):
    layout, document, context = QgsPrintLayout(QgsProject.instance()), QDomDocument(), QgsReadWriteContext()
    document.setContent(APART.read_bytes())
    layout.loadFromTemplate(document, context)
    page, picture = QgsLayoutItemPage(layout), QgsLayoutItemPicture(layout)
    page.setPageSize("A5", QgsLayoutItemPage.Orientation.Landscape)
    layout.pageCollection().addPage(page)
    layout.addLayoutItem(picture)
    picture.attemptResize(QgsLayoutSize(30, 30))
    picture.attemptMove(QgsLayoutPoint(10, 10), page=3)
    picture.setPicturePath("./logo.png")
    logo = QImage(37, 37, QImage.Format.Format_RGB32)
    logo.fill(0x336699)
    assert logo.save(str(tmp_path / "logo.png")) and layout.saveAsTemplate(str(tmp_path / "own.qpt"), context)
    export(plan, out, TEMPLATE=tmp_path / "own.qpt", DISTRICT_IDS="1")
    pdf = str(out / "district-001.pdf")
    assert sizes(pdf) == [("595", "842"), ("595", "842"), ("595", "420"), ("595", "842")]
    assert re.search(r"^ +3 +0 image +37 +37", subprocess.check_output(["pdfimages", "-list", pdf], text=True), re.M)
