"""What a map says about crossing, entering and pushing, from the reader to the finished network."""

import pytest
from layers import box, layer, line, read, run
from roundsman.algorithms.preparestreets import PrepareStreets
from roundsman.engine.messages.errors import InputError
from test_reading_osm import ring, write_osm

ALL, RIDERS = "foot bicycle motorcycle", "bicycle motorcycle"
# Tags, and the class, who enters only to deliver, and who pushes.
WAYS = {
    "highway=tertiary_link": ("main", "", ""),
    "highway=primary access=no": ("main", "", ""),
    "highway=residential": ("quiet", "", ""),
    "highway=residential access=private": ("quiet", ALL, ""),
    "highway=residential access=private foot=yes": ("quiet", RIDERS, ""),
    "highway=residential access=destination": ("quiet", "motorcycle", ""),
    "highway=residential bicycle=no": ("quiet", "bicycle", "bicycle"),
    "highway=service service=driveway": ("path", ALL, ""),
    "highway=living_street": ("path", "", ""),
    "highway=pedestrian": ("path", "motorcycle", RIDERS),
    "highway=footway bicycle=yes": ("path", "motorcycle", "motorcycle"),
    "highway=cycleway bicycle=dismount": ("path", "motorcycle", RIDERS),
    "highway=footway footway=sidewalk": ("pavement", "motorcycle", RIDERS),
    "highway=steps": ("steps", "bicycle", "bicycle"),
    "highway=steps ramp:bicycle=yes": ("steps", "", "bicycle"),
    "man_made=pier": ("path", "motorcycle", RIDERS),
}


def prepared(streets, output="memory:", **parameters):
    return run(PrepareStreets(), {"STREETS": streets, "OUTPUT": output, **parameters})["OUTPUT"]


def facts(streets, *names):
    return [tuple(feature[name] or "" for name in names) for feature in streets.getFeatures()]


def test_tags_give_the_class_and_who_delivers_or_pushes(tmp_path):
    path = write_osm(tmp_path / "a.osm", [(tags, [(0, 9 * row), (9, 9 * row)]) for row, tags in enumerate(WAYS)])
    for streets in (path, prepared(path, str(tmp_path / "a.shp"))):
        found = [(one.road_class, one.private_for, one.pushed_by) for one in read(STREETS=streets).plan.source_streets]
        assert found == list(WAYS.values())


def test_a_main_road_is_cut_at_its_crossings_and_keeps_them_when_prepared_again(tmp_path):
    ways = [("highway=primary", [(0, 0), (10, 0), (20, 0), (30, 0)]), ("highway=residential", [(0, 0), (0, 5), (0, 9)])]
    nodes = [
        ("highway=crossing", [(10, 0)]),
        ("highway=crossing crossing=no", [(20, 0)]),
        ("highway=crossing", [(0, 5)]),
    ]
    once = prepared(write_osm(tmp_path / "a.osm", ways, nodes))
    for streets in (once, prepared(once)):
        assert facts(streets, "rm_class", "rm_xfrom", "rm_xto") == [("main", "", 1), ("main", 1, ""), ("quiet", "", "")]


@pytest.mark.parametrize(
    ("barrier", "closed"),
    [
        ("barrier=gate", ""),
        ("barrier=gate locked=yes access=private", ALL),
        ("barrier=gate access=no foot=yes", RIDERS),
        ("barrier=bollard", "motorcycle"),
        ("barrier=bollard motorcycle=yes", ""),
        ("barrier=stile", RIDERS),
    ],
)
def test_a_barrier_shuts_its_way_unless_it_is_the_only_way_in(tmp_path, barrier, closed):
    link = ("highway=residential", [(0, 0), (5, 0), (10, 0)])
    detour = ("highway=residential", [(0, 0), (5, 20), (10, 0)])
    nodes = [(barrier, [(5, 0)])]
    rows = facts(prepared(write_osm(tmp_path / "a.osm", [link, detour], nodes)), "rm_foot", "rm_bicycle", "rm_motor")
    assert [name for name, ways in zip(ALL.split(), zip(*rows)) if "none" in ways] == closed.split()
    rows = facts(prepared(write_osm(tmp_path / "b.osm", [link], nodes)), "rm_foot", "rm_motor", "rm_private")
    assert [row for row in rows if row != ("both", "both", "")] == ([("both", "both", closed)] if closed else [])


def test_a_gate_drawn_on_a_junction_shuts_the_side_way_only(tmp_path):
    ways = [("highway=residential name=Road", [(0, 0), (5, 0), (10, 0)]), ("highway=service", [(5, 0), (5, 9)])]
    streets = prepared(write_osm(tmp_path / "a.osm", ways, [("barrier=gate access=private", [(5, 0)])]))
    assert facts(streets, "rm_name", "rm_private") == [("Road", ""), ("Road", ""), ("", ALL), ("", "")]


@pytest.mark.parametrize(
    ("road", "path", "walked"),
    [
        ("sidewalk=separate", "footway=sidewalk", "none"),
        ("foot=use_sidepath", "", "none"),
        ("sidewalk:left=separate sidewalk:right=yes", "footway=sidewalk", "both"),
    ],
)
def test_a_mapped_pavement_stands_for_its_road(tmp_path, road, path, walked):
    ways = [
        (f"highway=primary name=Avenue {road}", [(0, 0), (30, 0)]),
        (f"highway=footway {path}", [(0, 1), (30, 1)]),
        ("highway=footway footway=crossing", [(0, 0), (0, 1)]),
        ("highway=footway footway=crossing", [(30, 0), (30, 1)]),
    ]
    assert facts(prepared(write_osm(tmp_path / "a.osm", ways)), "rm_class", "rm_foot", "rm_skipped")[:3] == [
        ("main", walked, "foot"),
        ("pavement", "both", RIDERS),
        ("path", "both", ALL),
    ]


def test_a_road_whose_pavements_are_not_on_the_map_can_still_be_served(tmp_path):
    path = write_osm(tmp_path / "a.osm", [("highway=residential sidewalk=separate", [(0, 0), (30, 0)])])
    assert facts(prepared(path), "rm_foot") == [("both",)]


def restricted(tmp_path, tags, members):
    """Ways 101 and 102 run east from (0, 0) to (20, 0), and 103 on. 104 and 105 leave north from their joints."""
    places = [[(0, 0), (10, 0)], [(10, 0), (20, 0)], [(20, 0), (30, 0)], [(10, 0), (10, 9)], [(20, 0), (20, 9)]]
    path = tmp_path / "a.osm"
    write_osm(path, [(f"highway=residential oneway={'yes' if len(members) > 3 else 'no'}", one) for one in places])
    body = "".join('<member type="{}" ref="{}" role="{}"/>'.format(*member.split()) for member in members[:3])
    body += "".join('<tag k="{}" v="{}"/>'.format(*pair.split("=")) for pair in f"type=restriction {tags}".split())
    path.write_text(path.read_text().replace("</osm>", f'<relation id="7">{body}</relation></osm>'))
    return str(path)


AT_NODE = ["way 101 from", "node 8999 via", "way 104 to"]
BY_WAY = ["way 101 from", "way 102 via", "way 105 to"]


@pytest.mark.parametrize(
    ("tags", "members", "turns"),
    [
        ("restriction=no_left_turn", AT_NODE, {"101": '[[1,"104",""]]'}),
        ("restriction=no_left_turn except=psv;bicycle", AT_NODE, {"101": '[[1,"104","bicycle"]]'}),
        ("restriction:bicycle=no_left_turn", AT_NODE, {"101": '[[1,"104","motorcycle"]]'}),
        ("restriction:hgv=no_left_turn", AT_NODE, {}),
        ("restriction=only_left_turn", AT_NODE, {"101": '[[1,"101",""],[1,"102",""]]'}),
        ("restriction=no_left_turn", [*BY_WAY, "one-way"], {"102": '[[1,"105",""]]'}),
        ("restriction=only_left_turn", [*BY_WAY, "one-way"], {"101": '[[1,"104",""]]', "102": '[[1,"103",""]]'}),
    ],
)
def test_turn_restrictions_are_read_and_survive_preparing(tmp_path, tags, members, turns):
    once = prepared(restricted(tmp_path, tags, members))
    for streets in (once, prepared(once)):
        assert {key: written for key, written in facts(streets, "rm_key", "rm_turns") if written} == turns


def test_a_restriction_that_single_turns_cannot_express_is_reported(tmp_path):
    parameters = {"STREETS": restricted(tmp_path, "restriction=no_left_turn", BY_WAY), "OUTPUT": "memory:"}
    notices = run(PrepareStreets(), {**parameters, "NOTICES": "memory:"})["NOTICES"]
    assert facts(notices, "kind", "source_row") == [("turn", 7)]


def classed(*values):
    return layer("LineString", [(line((0, 9 * row), (50, 9 * row)), {"kind": one}) for row, one in enumerate(values)])


@pytest.mark.parametrize(
    ("values", "listed", "classes"),
    [
        ((1, 0, None), "", "main quiet quiet"),
        (("S1200", "S1400", "S1710", "S1720"), "", "main quiet path steps"),
        (("Minor Arterial", "Local road", "Via Coletora", "Calçada"), "", "main quiet main pavement"),
        ((1, 2, 7), "1; 2", "main main quiet"),
        (("Arterial", "Collector", "Alley"), "arterial", "main quiet path"),
    ],
)
def test_a_class_field_of_any_layer(values, listed, classes):
    plan = read(STREETS=classed(*values), CLASS_FIELD="kind", MAIN_VALUES=listed).plan
    assert [street.road_class for street in plan.source_streets] == classes.split()
    assert not plan.notices


def test_a_field_that_ranks_major_roads():
    streets = layer(
        "LineString", [(line((0, row), (50, row)), {"MajorRoad": one}) for row, one in enumerate((2, 1, 0))]
    )
    found = read(STREETS=streets, CLASS_FIELD="MajorRoad").plan.source_streets
    assert [street.road_class for street in found] == ["main", "main", "quiet"]


def test_class_values_that_mean_nothing_are_reported():
    (notice,) = read(STREETS=classed(1, 2, 7), CLASS_FIELD="kind").plan.notices
    assert '"1", "2", "7"' in notice.message
    with pytest.raises(InputError, match='No street has "9"'):
        read(STREETS=classed(1, 2), CLASS_FIELD="kind", MAIN_VALUES="9")


def test_a_building_knows_its_walls_and_a_client_its_extra_minutes(tmp_path):
    clients = layer("Polygon", [(box(0, 10, 30, 22), {"more": "1,5"}), (box(40, 10, 48, 30), {"more": ""})])
    found = read(STREETS=classed(1), CLIENTS=clients, EXTRA_MINUTES_FIELD="more").plan.clients
    assert [(client.wall_metres, client.extra_minutes) for client in found] == [(6, 1.5), (4, 0)]
    faulty = read(CLIENTS=layer("Polygon", [(box(0, 0, 9, 9), {"more": "-2"})]), EXTRA_MINUTES_FIELD="more")
    assert "not a number of minutes" in faulty.plan.problems[0].reason
    path = write_osm(tmp_path / "a.osm", [("building=yes addr:street=A addr:housenumber=3", ring(8, 1))])
    assert read(ADDRESS_POINTS=path).plan.address_points[0].wall_metres == pytest.approx(3.66, abs=0.05)
