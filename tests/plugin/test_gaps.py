"""Gaps that cut clients off: listing them, and linking them."""

import pytest
from layers import layer, line, point
from plan_rules import run, table
from qgis.core import QgsProcessingException
from test_reading_osm import write_osm

STREETS = [
    (line((0, 0), (3000, 0)), {"name": "Main"}),
    (line((100, 4), (100, 60)), {"name": "Near"}),
    (line((100, 75), (100, 130)), {"name": "Beyond"}),
    (line((500, -60), (500, 60)), {"name": "Across"}),  # with no junction
    (line((800, 3), (800, 50)), {"name": "Empty"}),
    (line((900, 3), (900, 50)), {"name": "Empty too"}),
]
CLIENTS = [point(50, 5), point(105, 50), point(105, 120), point(95, 125), point(505, 55)]


def start(tmp_path, algorithm="startplan", **more):
    inputs = {"STREETS": layer("LineString", STREETS), "CLIENTS": layer("Point", CLIENTS), **more}
    return run(algorithm, **inputs, PLAN=tmp_path / "plan.gpkg")["PLAN"]


def gaps(plan):
    return [(round(gap["metres"]), gap["clients"], gap["from_name"], gap["to_name"]) for gap in table(plan, "gaps")]


def links(plan):
    return sorted(round(street["metres"]) for street in table(plan, "streets") if street["unmapped"])


def test_gaps_with_clients_beyond_are_listed_and_empty_islands_share_a_notice(tmp_path):
    plan = start(tmp_path)
    assert gaps(plan) == [(0, 1, "Across", "Main"), (4, 3, "Near", "Main"), (15, 2, "Beyond", "Near")]
    assert (len(table(plan, "problems")), links(plan)) == (4, [])
    *peopled, empty = (notice["message"] for notice in table(plan, "notices") if notice["kind"] == "island")
    assert len(peopled) == 3 and "no clients: 2, of 94 m" in empty


def test_link_gaps_links_up_to_its_width_now_and_in_a_repair(tmp_path):
    plan = start(tmp_path, "planrounds", LINK_GAPS=4)
    assert (links(plan), gaps(plan)) == ([3, 3, 3, 4], [(15, 2, "Beyond", "Near")])
    plan = run("repairplan", PLAN=plan, LINK_GAPS=20, REPAIRED=tmp_path / "wider.gpkg")["REPAIRED"]
    assert (gaps(plan), table(plan, "problems")) == ([], [])
    streets = layer("LineString", STREETS[:3])
    assert links(run("repairplan", PLAN=plan, STREETS=streets, REPAIRED=tmp_path / "new.gpkg")["REPAIRED"]) == [4, 15]


def test_one_gap_is_linked_and_stays_linked_on_a_new_map(tmp_path):
    plan = start(tmp_path)
    with pytest.raises(QgsProcessingException, match="no gap 9"):
        run("repairplan", PLAN=plan, GAP_IDS="9", REPAIRED=tmp_path / "linked.gpkg")
    linked = run("repairplan", PLAN=plan, GAP_IDS="1, 2", REPAIRED=tmp_path / "linked.gpkg")["REPAIRED"]
    assert (links(linked), len(table(linked, "problems")), links(plan)) == ([3, 4], 2, [])
    again = run("repairplan", PLAN=linked, STREETS=layer("LineString", STREETS), REPAIRED=tmp_path / "again.gpkg")
    assert links(again["REPAIRED"]) == [3, 4]


@pytest.mark.parametrize(
    ("between", "island", "count"),
    [
        ("amenity=bench", "", 1),
        ("waterway=stream tunnel=culvert", "", 1),
        ("waterway=river", "", 0),
        ("railway=rail", "", 0),
        ("highway=motorway", "", 0),
        ("amenity=bench", "bridge=yes", 0),
    ],
)
def test_no_link_crosses_an_obstacle_or_changes_level(tmp_path, between, island, count):
    ways = [
        ("highway=residential", [(0, 0), (400, 0)]),
        (between, [(0, 1), (400, 1)]),
        (f"highway=residential {island}", [(10, 2), (10, 9)]),
    ]
    clients = layer("Point", ["POINT (11.0011 49.0008)"], "EPSG:4326")
    assert (
        len(links(start(tmp_path, STREETS=write_osm(tmp_path / "a.osm", ways), CLIENTS=clients, LINK_GAPS=40))) == count
    )
