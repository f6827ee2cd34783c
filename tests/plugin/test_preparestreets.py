"""The `preparestreets` algorithm, and its output as the input of a later step."""

import pytest
from layers import at, grid_streets, layer, line, read, run
from qgis.core import QgsProcessingException, QgsVectorLayer
from roundsman.algorithms.preparestreets import PrepareStreets

RANGES = {"LEFT_FROM_FIELD": "first", "LEFT_TO_FIELD": "last"}
CHOSEN = {
    "STREET_NAME_FIELD": "label",
    "STREET_ID_FIELD": "code",
    "ONE_WAY_FIELD": "way",
    "ACCESS_FIELD": "who",
    "ONE_SIDE_FIELD": "busy",
    "LEVEL_FIELD": "bridge",
    "MINUTES_FIELD": "time",
}


def prepare(streets, output="memory:", **parameters):
    return run(PrepareStreets(), {"STREETS": streets, "OUTPUT": output, "NOTICES": "memory:", **parameters})


@pytest.fixture
def town():
    """A main road with a side street, a bridge over it, and a double drawn the other way under another name."""
    main = {"label": "Main", "code": "m", "way": 1, "busy": 1, "time": 10.0, "first": 1, "last": 19}
    double = {"label": "Route 9", "code": "r", "way": -1, "first": 100, "last": 118}
    rows = [
        (line((0, 0), (100, 0)), main),
        (line((30, 0.5), (30, 50)), {"label": "Side", "code": "s", "who": "foot"}),
        (line((30, 50), (60, 0), (60, -40)), {"label": "Span", "code": "b", "bridge": "yes"}),
        (line((100, 0), (0, 0)), double),
    ]
    return layer("LineString", rows)


def test_a_grid_is_cut_at_its_junctions_and_keeps_its_fields():
    results = prepare(grid_streets())
    assert (results["SEGMENTS"], results["METRES"], results["ISLANDS"]) == (40, 4000, 0)
    features = list(results["OUTPUT"].getFeatures())
    assert [feature.geometry().length() for feature in features] == [100] * 40
    assert [features[0][name] for name in ("name", "l_to", "rm_name", "rm_island")] == [
        "Ash Avenue",
        31,
        "Ash Avenue",
        1,
    ]


def test_an_island_has_a_notice_in_its_gap_until_the_tolerance_closes_it():
    streets = layer("LineString", [line((0, 0), (100, 0)), line((30, 4), (30, 50))])
    (notice,) = prepare(streets)["NOTICES"].getFeatures()
    assert (notice["kind"], notice["source_row"], tuple(notice.geometry().asPoint())) == ("island", 2, at(30, 2))
    assert prepare(streets, TOLERANCE=5)["ISLANDS"] == 0


def test_crossings_are_joined_on_request():
    streets = layer("LineString", [line((0, 0), (100, 0)), line((30, -9), (30, 50))])
    assert [prepare(streets, JOIN_CROSSINGS=flag)["SEGMENTS"] for flag in (False, True)] == [2, 4]


@pytest.mark.parametrize("output", ["memory:", "streets.gpkg", "streets.geojson", "streets.shp"])
def test_the_output_read_again_loses_nothing(town, tmp_path, output):
    first = prepare(town, output if output == "memory:" else str(tmp_path / output), **CHOSEN)
    second = prepare(first["OUTPUT"], JOIN_CROSSINGS=True)
    assert (first["SEGMENTS"], second["SEGMENTS"]) == (4, 4)
    for results in (first, second):
        found = [
            (one.name, one.key, one.foot, one.bicycle, one.level, one.one_side, one.minutes, one.left_from, one.left_to)
            for one in read(STREETS=results["OUTPUT"], **RANGES).plan.source_streets
        ]
        assert found == [
            ("Main", "m", "both", "forward", 0, True, pytest.approx(10), "1", "19"),
            ("Side", "s", "both", "none", 0, False, None, "", ""),
            ("Span", "b", "both", "both", 1, False, None, "", ""),
            ("Route 9", "r", "both", "backward", 0, True, None, "100", "118"),
        ]


def test_fields_chosen_only_afterwards_are_shared_among_the_pieces(town):
    streets = prepare(town)["OUTPUT"]
    streets.dataProvider().deleteFeatures([2])
    main = read(STREETS=streets, MINUTES_FIELD="time", **RANGES).plan.source_streets[0]
    assert (main.minutes, main.left_from, main.left_to) == (pytest.approx(3), "1", "5")


def test_an_edit_of_the_prepared_access_holds_for_merged_lines_too(town):
    streets = prepare(town, **CHOSEN)["OUTPUT"]
    column = streets.fields().indexOf("rm_foot")
    streets.dataProvider().changeAttributeValues({1: {column: "none"}})
    assert [feature["rm_foot"] for feature in prepare(streets)["OUTPUT"].getFeatures()][:2] == ["none", "both"]


def test_the_ids_of_a_geopackage_survive_the_cutting_of_its_lines(tmp_path):
    streets = layer("LineString", [(line((0, 0), (100, 0)), {"fid": 7}), (line((30, 0), (30, 50)), {"fid": 9})])
    output = prepare(streets, str(tmp_path / "cut.gpkg"))["OUTPUT"]
    assert [street.key for street in read(STREETS=output, STREET_ID_FIELD="fid").plan.source_streets] == ["7", "7", "9"]


def test_a_refusal_is_a_plain_message_and_writes_nothing(tmp_path):
    with pytest.raises(QgsProcessingException, match=r'^"roads" has no lines'):
        prepare(QgsVectorLayer("LineString?crs=EPSG:4326", "roads", "memory"), str(tmp_path / "none.gpkg"))
    assert list(tmp_path.iterdir()) == []
