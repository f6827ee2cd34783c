"""Time sheets: on paper and in the workbook, they explain the minutes that are in the plan."""

import re
from dataclasses import replace

import pytest
from layers import grid_clients, grid_streets
from old_plans import unpack
from osgeo import ogr
from plan_rules import Log, run, table
from roundsman.engine.messages.records import Round, Stop
from roundsman.engine.messages.settings import Settings
from roundsman.gis.handouts.time_sheet import FIELDS, time_sheet
from test_export import export, pages

STOPS = [Stop(1, 0, 0, 1, 1, 0, "left", copies=130, extra_minutes=1.5), Stop(2, 0, 0, 1, 1, 0, "left", copies=10)]
MINUTES = dict(zip(FIELDS, (20.0, 32.0, 2.5, 7.0, 4.0, 17.0, 6.0)))
RIDDEN = Round(1, 1, b"", 6150, 88.5, 2, **MINUTES, pushed_metres=150, quiet_crossings=10, main_crossings=3)
RIDDEN = replace(RIDDEN, ascent_metres=40, steps_metres=75, door_metres=300)


def lines(row):
    items = time_sheet(row, STOPS, Settings("bicycle")).items
    assert sum(item.minutes for item in items) == pytest.approx(row.minutes)
    return [(item.label, item.quantity_text, item.rate_text, item.minutes) for item in items]


def sheets(path):
    book = ogr.Open(str(path))
    return [[feature.items() for feature in book.GetLayer(k)] for k in range(2)]


def test_each_item_is_a_quantity_at_a_rate():
    assert lines(RIDDEN) == [
        ("Preparation", "", "", 20),
        ("Riding", "6000 m", "12 km/h", 30),
        ("Pushing", "150 m", "4.5 km/h", 2),
        ("Crossing quiet streets", "10", "6 s", 1),
        ("Crossing main roads", "3", "30 s", 1.5),
        ("Extra on steps", "75 m", "0.8 s/m", 1),
        ("Extra on slopes", "40 m up", "", 6),
        ("To the doors and back", "300 m", "4.5 km/h", 4),
        ("Stops", "3", "30 s", 1.5),
        ("Copies", "140", "6 s", 14),
        ("Clients' extra minutes", "", "", 1.5),
        ("Reloads", "2", "3 min", 6),
    ]


def test_minutes_that_no_rate_gives_are_shown_without_one():
    measured = lines(replace(RIDDEN, service_minutes=40.0, minutes=111.5))
    assert measured[-2] == ("Service at the stops", "", "", 40) and "Copies" not in [line[0] for line in measured]


def test_paper_and_workbook_agree_with_the_plan(tmp_path):
    plan, log = tmp_path / "town.gpkg", Log()
    town = {"STREETS": grid_streets(), "CLIENTS": grid_clients(), "STREET_NAME_FIELD": "name"}
    run("planrounds", **town, WORKDAY=200, CAPACITY=20, PLAN=plan)
    export(plan, tmp_path, START_TIME="23:30", CARRIERS="=1+1")
    rounds = table(plan, "rounds")
    districts, items = sheets(tmp_path / "time-sheets.xlsx")
    assert districts[0]["Carrier"] == "=1+1"
    assert [list(row.values())[3:11] for row in districts] == [[row[k] for k in (*FIELDS, "minutes")] for row in rounds]
    assert sum(item["Minutes"] for item in items) == pytest.approx(sum(row["minutes"] for row in rounds))
    printed, first = pages(tmp_path / "district-001-1-1.pdf")[-1], rounds[0]
    crossings = first["quiet_crossings"]
    assert crossings and f"Crossing quiet streets {crossings} × 6 s = {crossings / 10:.2f}" in printed
    clocks = [60 * int(hours) + int(rest) for hours, rest in re.findall(r"(\d+):(\d\d) ___", printed)]
    since = [(clock - 1410) % 1440 for clock in clocks]
    assert since == sorted(since) and since[:2] == [0, 20] and abs(since[-1] - first["minutes"]) <= 0.5
    assert max(later - earlier for earlier, later in zip(since, since[1:])) < 30
    run("placedepots", log, PLAN=plan, OUTPUT=plan)
    logged = [line.split(" | ") for line in log.lines if re.match(r"\d+ \| ", line)]
    options = table(plan, "depot_options")
    assert len(logged) > 1 and [(int(row[0]), float(row[3])) for row in logged] == [
        (o["depots"], o["saving"]) for o in options
    ]


def test_a_round_of_format_1_is_itemised_from_its_settings(tmp_path):
    plan = unpack(1, tmp_path)
    export(plan, tmp_path / "out")
    districts, items = sheets(tmp_path / "out" / "time-sheets.xlsx")
    assert districts and all(row["Crossings"] == row["Walks to the doors"] == 0 for row in districts)
    assert all(sum(list(row.values())[3:10]) == pytest.approx(row["Minutes"]) for row in districts)
    assert {"Preparation", "Walking", "Stops", "Copies"} <= {item["Item"] for item in items}
    assert "Leave depot" in pages(min((tmp_path / "out").glob("*.pdf")))[-1]
