"""Streets, zones and depots in any CRS and any state of repair."""

import math

import pytest
from layers import CRS, at, box, grid_addresses, grid_clients, grid_streets, layer, line, point, polygon, read
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsGeometry,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProject,
    QgsWkbTypes,
)
from roundsman.engine.messages.errors import CancelledError, InputError
from roundsman.engine.messages.jobs import Joining

RANGES = {"LEFT_FROM_FIELD": "l_from", "LEFT_TO_FIELD": "l_to", "RIGHT_FROM_FIELD": "r_from", "RIGHT_TO_FIELD": "r_to"}


def shape(record):
    geometry = QgsGeometry()
    geometry.fromWkb(record.shape)
    return geometry


def moved(source, crs, labelled=None):
    """Copy a layer's shapes into another CRS, and perhaps give the copy a false one."""
    transform = QgsCoordinateTransform(source.crs(), QgsCoordinateReferenceSystem(crs), QgsProject.instance())
    shapes = [feature.geometry() for feature in source.getFeatures()]
    for geometry in shapes:
        geometry.transform(transform)
    copy = layer(QgsWkbTypes.displayString(source.wkbType()), [one.asWkt() for one in shapes], crs, source.name())
    if labelled is not None:
        copy.setCrs(QgsCoordinateReferenceSystem(labelled))
    return copy


def streets_with(field, values, **parameters):
    rows = [(line((0, 10 * row), (100, 10 * row)), {field: value}) for row, value in enumerate(values)]
    return read(STREETS=layer("LineString", rows, name="roads"), **parameters).plan


@pytest.mark.parametrize(
    ("crs", "chosen"),
    [(CRS, CRS), ("EPSG:31468", "EPSG:31468"), ("EPSG:4326", "EPSG:32632"), ("EPSG:3857", "EPSG:32632")],
)
def test_lengths_are_metres_whatever_the_crs(crs, chosen):
    inputs = read(STREETS=moved(grid_streets(), crs), CLIENTS=moved(layer("Point", [point(50, 8)]), "EPSG:3035"))
    assert inputs.crs.authid() == chosen
    assert shape(inputs.plan.source_streets[0]).length() == pytest.approx(400, abs=0.5)
    client = inputs.plan.clients[0]
    place = QgsGeometry.fromWkt(f"POINT ({client.x} {client.y})")
    assert shape(inputs.plan.source_streets[0]).distance(place) == pytest.approx(8, abs=1.5)


def test_feet_become_metres():
    inputs = read(STREETS=layer("LineString", ["LINESTRING (760000 2960000, 761000 2960000)"], "EPSG:2249"))
    assert inputs.crs.authid() == "EPSG:32619"
    assert shape(inputs.plan.source_streets[0]).length() == pytest.approx(304.8, abs=0.2)


def test_a_forced_crs_is_used_and_guards_against_far_layers():
    forced = QgsCoordinateReferenceSystem(CRS)
    inputs = read(forced, CLIENTS=moved(layer("Point", [point(50, 8)]), "EPSG:4326"))
    assert (inputs.crs, inputs.plan.clients[0].x) == (forced, pytest.approx(at(50, 8)[0]))
    with pytest.raises(InputError, match="far from the plan"):
        read(forced, CLIENTS=layer("Point", ["POINT (-44 -19)"], "EPSG:4326"))


@pytest.mark.parametrize(
    ("crs", "labelled", "message"),
    [
        (CRS, "", '"streets" has no CRS'),
        (CRS, "EPSG:4326", "wrong CRS.*impossible in EPSG:4326"),
        ("EPSG:4326", CRS, "wrong CRS.*look like degrees"),
        ("EPSG:4326", "EPSG:3857", "wrong CRS.*look like degrees"),
    ],
)
def test_a_missing_or_plainly_wrong_crs_is_named(crs, labelled, message):
    with pytest.raises(InputError, match=message):
        read(STREETS=moved(grid_streets(), crs, labelled))


@pytest.mark.parametrize(
    ("name", "kind", "wkt"),
    [("CLIENTS", "Point", point(5, 5)), ("DEPOTS", "Point", point(5, 5)), ("ZONES", "Polygon", box(0, 0, 99, 99))],
)
def test_layers_far_apart_are_named(name, kind, wkt):
    with pytest.raises(InputError, match=r'"far" lies 4\d\d km from "streets".*EPSG:25833 and EPSG:25832'):
        read(STREETS=grid_streets(), **{name: layer(kind, [wkt], "EPSG:25833", "far")})


def test_one_remote_client_or_street_does_not_stop_the_reading():
    clients = layer("Point", ["POINT (11.21 49.45)", "POINT (-44 -19)", "POINT (660000 5480000)"], "EPSG:4326")
    lines = ["LINESTRING (11.21 49.45, 11.22 49.45)"] * 2 + [line((0, 0), (9, 9))]
    plan = read(STREETS=layer("LineString", lines, "EPSG:4326"), CLIENTS=clients).plan
    assert [(problem.client_id, problem.kind) for problem in plan.problems] == [(3, "coordinates")]
    assert (len(plan.source_streets), plan.notices[0].kind, plan.notices[0].source_row) == (2, "crs", 3)


def test_curves_parts_heights_and_empty_shapes():
    (x, y), (far, _) = at(0, 0), at(200, 0)
    rows = [
        f"MULTICURVE ZM (CIRCULARSTRING ZM ({x} {y} 1 1, {x + 100} {y + 100} 50 2, {far} {y} 1 3))",
        (f"MULTILINESTRING (({x} {y}, {x} {y - 30}), ({far} {y}, {far} {y - 10}))", {"minutes": 8.0}),
        (None, {"minutes": 1.0}),
        ("MULTILINESTRING EMPTY", {"minutes": 1.0}),
        f"MULTILINESTRING (({x} {y}, {x} {y}))",
    ]
    plan = read(STREETS=layer("MultiCurveZM", rows), MINUTES_FIELD="minutes").plan
    assert {shape(street).wkbType() for street in plan.source_streets} == {QgsWkbTypes.Type.LineString}
    assert [shape(street).length() for street in plan.source_streets] == pytest.approx([100 * math.pi, 30, 10], abs=0.1)
    assert [(street.source_row, street.minutes) for street in plan.source_streets] == [(1, None), (2, 6), (2, 2)]
    assert "left out: 3 (3, 4, 5)" in plan.notices[0].message


def test_the_parts_of_a_line_share_its_house_numbers():
    parts = ", ".join(line(*ends)[11:] for ends in (((0, 0), (25, 0)), ((40, 0), (115, 0))))
    rows = [(f"MULTILINESTRING ({parts})", {"l_from": 1.0, "l_to": 15.0, "r_from": "16", "r_to": " 2"})]
    streets = read(STREETS=layer("MultiLineString", rows), **RANGES).plan.source_streets
    found = [(one.left_from, one.left_to, one.right_from, one.right_to) for one in streets]
    assert found == [("1", "3", "16", "14"), ("5", "15", "12", "2")]


@pytest.mark.parametrize(
    ("values", "ways"),
    [
        (["1", "-1", "0", None, "Yes", "TF", "FT", "não"], "forward backward both both forward backward forward both"),
        ([1.0, -1.0, 0.0], "forward backward both"),
        ([True, False], "forward both"),
        (["T", "F"], "forward both"),
        (["T", "F", "B"], "backward forward both"),
    ],
)
def test_one_way_values_bind_vehicles_and_not_walkers(values, ways):
    streets = streets_with("way", values, ONE_WAY_FIELD="way").source_streets
    assert [(one.foot, one.bicycle, one.motorcycle) for one in streets] == [("both", way, way) for way in ways.split()]


def test_access_values():
    plan = streets_with("who", [None, "Foot, bicycle", "closed", "motorcycle"], ACCESS_FIELD="who")
    found = [(one.source_row, one.foot, one.bicycle, one.motorcycle) for one in plan.source_streets]
    assert found == [(1, "both", "both", "both"), (2, "both", "both", "none"), (4, "none", "none", "both")]


@pytest.mark.parametrize(
    ("field", "values", "levels"),
    [
        ("bridge", ["yes", "no", None], [1, 0, 0]),
        ("is_tunnel", [1, 0], [-1, 0]),
        ("level", [2, -1, 0], [2, -1, 0]),
        ("kind", ["Viaduto", "Túnel", "Rua"], [1, -1, 0]),
    ],
)
def test_levels(field, values, levels):
    assert [street.level for street in streets_with(field, values, LEVEL_FIELD=field).source_streets] == levels


def test_one_side_and_measured_minutes():
    assert [one.one_side for one in streets_with("a", ["x", None], ONE_SIDE_FIELD="a").source_streets] == [True, False]
    assert [one.minutes for one in streets_with("a", ["1,5", ""], MINUTES_FIELD="a").source_streets] == [1.5, None]


@pytest.mark.parametrize("parameter", ["ONE_WAY_FIELD", "ACCESS_FIELD", "ONE_SIDE_FIELD", "MINUTES_FIELD"])
def test_a_value_that_means_nothing_is_an_error_by_feature(parameter):
    with pytest.raises(InputError, match='"roads", row 2, field "code": "perhaps"'):
        streets_with("code", [None, "perhaps"], **{parameter: "code"})


def test_faults_in_the_choice_of_fields():
    with pytest.raises(InputError, match=r'"streets" has no field "road".*name, l_from, l_to'):
        read(STREETS=grid_streets(), STREET_NAME_FIELD="road")
    with pytest.raises(InputError, match="both LEFT_FROM_FIELD and LEFT_TO_FIELD"):
        read(STREETS=grid_streets(), LEFT_FROM_FIELD="l_from")
    with pytest.raises(InputError, match="has no lines"):
        read(STREETS=layer("LineString", []))


def test_forbidden_turns_by_street_id(tmp_path):
    (tmp_path / "turns.csv").write_text("from;to\n7;8\n")
    plan = streets_with("id", [7.0, 8.0], STREET_ID_FIELD="id", TURNS=str(tmp_path / "turns.csv"))
    assert [street.key for street in plan.source_streets] == ["7", "8"]
    assert [(turn.source_row, turn.from_key, turn.to_key) for turn in plan.source_turns] == [(2, "7", "8")]
    with pytest.raises(InputError, match="id field"):
        streets_with("id", [7, 8], TURNS=str(tmp_path / "turns.csv"))


def test_address_points_from_one_field_two_fields_or_buildings():
    first = read(ADDRESS_POINTS=grid_addresses(), POINT_ADDRESS_FIELD="address").plan.address_points[0]
    assert (first.address, first.x, first.y) == ("1 Ash Avenue", *at(12.5, 8))
    rows = [(box(0, 0, 10, 10), {"n": "12a", "s": "Rua 7"}), (None, {"n": "14", "s": "Rua 7"})]
    plan = read(ADDRESS_POINTS=layer("Polygon", rows), POINT_ADDRESS_FIELD=["n", "s"]).plan
    assert [(one.street, one.number, one.x, one.y) for one in plan.address_points] == [("Rua 7", "12a", *at(5, 5))]
    assert plan.notices[0].source_row == 2


def test_zones_are_valid_multipolygons_with_names():
    overlap = f"MULTIPOLYGON ({box(0, 0, 20, 10)[8:]}, {box(10, 0, 30, 10)[8:]})"
    rows = [(polygon((0, 0), (10, 10), (10, 0), (0, 10)), {"name": "Bow"}), (None, {"name": "Lost"}), overlap]
    plan = read(ZONES=layer("MultiPolygon", rows)).plan
    assert [(zone.zone_id, zone.name, shape(zone).area()) for zone in plan.zones] == [
        (1, "Bow", 50),
        (2, "Zone 2", 300),
    ]
    assert all(shape(zone).isGeosValid() and shape(zone).isMultipart() for zone in plan.zones)
    assert [notice.source_row for notice in plan.notices] == [2, 1]


def test_depots_and_sites():
    places = layer(
        "Point", [(point(0, 0), {"name": "Kiosk", "held": "300"}), point(9, 9), (point(5, 5), {"held": "0"})]
    )
    plan = read(DEPOTS=places, STOCK_FIELD="held", CANDIDATES=places, SITE_SIZE_FIELD="held").plan
    found = [(one.depot_id, one.name, one.stock, one.fixed_stock, one.origin) for one in plan.depots]
    assert found == [(1, "Kiosk", 300, True, "own"), (2, "", None, False, "own"), (3, "", 0, True, "own")]
    assert [(site.site_id, site.stock) for site in plan.sites] == [(1, 300), (2, None), (3, 0)]
    assert {(depot.stock, depot.fixed_stock) for depot in read(DEPOTS=places).plan.depots} == {(None, False)}


@pytest.mark.parametrize(("wkt", "stock"), [(point(0, 0), "-5"), (point(0, 0), "lots"), (None, "5")])
def test_a_bad_depot_is_an_error_by_row(wkt, stock):
    with pytest.raises(InputError, match='"depots", row 2'):
        read(DEPOTS=layer("Point", [point(0, 0), (wkt, {"stock": stock})], name="depots"), STOCK_FIELD="stock")


def test_selected_features_only():
    streets, clients = QgsProject.instance().addMapLayers([grid_streets(), grid_clients()])
    streets.selectByIds([2])
    clients.selectByIds([3, 5])
    chosen = {
        name: QgsProcessingFeatureSourceDefinition(one.id(), True)
        for name, one in (("STREETS", streets), ("CLIENTS", clients))
    }
    plan = read(**chosen).plan
    QgsProject.instance().removeAllMapLayers()
    assert [street.name for street in plan.source_streets] == ["Baker Street"]
    assert [(client.client_id, client.source_row) for client in plan.clients] == [(1, 3), (2, 5)]


def test_options_and_cancel():
    assert read().joining == Joining(1.0, False)
    assert read(TOLERANCE=0, JOIN_CROSSINGS="true").joining == Joining(0.0, True)
    feedback = QgsProcessingFeedback()
    feedback.cancel()
    with pytest.raises(CancelledError):
        read(feedback=feedback, STREETS=grid_streets())
