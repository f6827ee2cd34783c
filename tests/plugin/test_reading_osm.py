"""OpenStreetMap files, and layers exported from them."""

import pytest
from layers import layer, line, point, read, run
from osgeo import gdal
from qgis.core import QgsVectorLayer
from roundsman.algorithms.geocodeclients import GeocodeClients
from roundsman.algorithms.preparestreets import PrepareStreets
from roundsman.engine.messages.errors import InputError

B, F, R, N = "both", "forward", "backward", "none"
# Tags, and the directions for a walker, a bicycle and a motorcycle. None is a line that nobody travels.
CASES = {
    "highway=residential": (B, B, B),
    "highway=motorway": (N, N, F),
    "highway=trunk motorroad=yes": (N, N, B),
    "highway=primary oneway=yes": (B, F, F),
    "highway=primary oneway=-1 oneway:bicycle=no": (B, B, R),
    "highway=residential oneway=yes cycleway:left=opposite_lane": (B, B, F),
    "highway=tertiary junction=roundabout": (B, F, F),
    "highway=steps": (B, B, N),
    "highway=cycleway foot=no": (N, B, N),
    "highway=track motor_vehicle=agricultural foot=no": (N, B, N),
    "highway=service access=destination": (B, B, B),
    "highway=service access=no": None,
    "highway=construction foot=yes": None,
    "highway=proposed": None,
    "waterway=stream": None,
}


def tags_xml(tags):
    return "".join('<tag k="{}" v="{}"/>'.format(*pair.replace("~", " ").split("=")) for pair in tags.split())


def write_osm(path, ways, nodes=()):
    """Ways and nodes are (tags, places), with places in ten-thousandths of a degree. Ids fall, as an editor's do."""
    ids = {}
    for place in [place for _, places in [*ways, *nodes] for place in places]:
        ids.setdefault(place, 9000 - len(ids))
    tagged = {places[0]: tags for tags, places in nodes}
    parts = [
        f'<node id="{node}" lon="{11 + x / 1e4}" lat="{49 + y / 1e4}">{tags_xml(tagged.get((x, y), ""))}</node>'
        for (x, y), node in ids.items()
    ]
    for way, (tags, places) in enumerate(ways, 101):
        members = "".join(f'<nd ref="{ids[place]}"/>' for place in places)
        parts.append(f'<way id="{way}">{members}{tags_xml(tags)}</way>')
    path.write_text('<?xml version="1.0"?>\n<osm version="0.6">\n' + "\n".join(parts) + "\n</osm>\n", "utf-8")
    return str(path)


def ring(x, y):
    return [(x, y), (x + 1, y), (x + 1, y + 1), (x, y + 1), (x, y)]


@pytest.fixture
def village(tmp_path):
    ways = [
        ("highway=residential name=Hauptstraße name:en=High~Street", [(0, 0), (10, 0), (20, 0)]),
        ("highway=pedestrian area=yes name=Markt", ring(20, 0)),
        ("highway=footway bridge=yes layer=2", [(5, -5), (5, 5)]),
        ("building=yes addr:street=Hauptstraße addr:housenumber=3;5 addr:postcode=91207", ring(8, 1)),
    ]
    nodes = [("addr:street=Hauptstraße addr:housenumber=1", [(2, 1)]), ("amenity=bench", [(3, 1)])]
    return write_osm(tmp_path / "village.osm", ways, nodes)


def exported(path):
    gdal.SetConfigOption("OSM_USE_CUSTOM_INDEXING", "NO")
    gdal.VectorTranslate(f"{path}.gpkg", path, layers=["lines"])
    gdal.SetConfigOption("OSM_USE_CUSTOM_INDEXING", None)
    return f"{path}.gpkg"


def as_columns(_):
    rows = [dict(pair.replace(":", "_").split("=") for pair in tags.split()) for tags in CASES]
    return layer("LineString", [(line((0, 9 * row), (50, 9 * row)), tags) for row, tags in enumerate(rows)])


@pytest.mark.parametrize(
    "given",
    [
        str,
        lambda path: f"{path}|layername=lines",
        lambda path: QgsVectorLayer(f"{path}|layername=lines"),
        exported,
        as_columns,
    ],
    ids=["file", "lines", "layer", "exported", "columns"],
)
def test_tags_say_who_travels_which_way(tmp_path, given):
    path = write_osm(tmp_path / "a.osm", [(tags, [(0, row), (9, row)]) for row, tags in enumerate(CASES)])
    streets = read(STREETS=given(path)).plan.source_streets
    assert [(one.foot, one.bicycle, one.motorcycle) for one in streets] == [ways for ways in CASES.values() if ways]


def test_names_ids_levels_and_squares(village):
    found = [(one.source_row, one.key, one.name, one.level) for one in read(STREETS=village).plan.source_streets]
    assert found == [(101, "101", "Hauptstraße", 0), (102, "102", "Markt", 0), (103, "103", "", 2)]
    assert read(STREETS=village, STREET_NAME_FIELD="name:en").plan.source_streets[0].name == "High Street"


def test_the_file_is_the_reference_when_no_other_is_given(village):
    clients = layer("None", [(None, {"address": "Hauptstraße 3"})])
    for reference in ({}, {"ADDRESS_POINTS": village}):
        points = read(STREETS=village, CLIENTS=clients, **reference).plan.address_points
        assert [(one.street, one.number, one.postcode) for one in points] == [
            ("Hauptstraße", "1", ""),
            ("Hauptstraße", "3", "91207"),
            ("Hauptstraße", "5", "91207"),
        ]
    own = layer("Point", [("POINT (11 49)", {"address": "Markt 1"})], "EPSG:4326")
    assert len(read(STREETS=village, CLIENTS=clients, ADDRESS_POINTS=own).plan.address_points) == 1


def test_prepared_streets_still_lead_to_the_addresses_of_their_file(village):
    streets = run(PrepareStreets(), {"STREETS": village, "OUTPUT": "memory:"})["OUTPUT"]
    clients = layer("None", [(None, {"address": "Hauptstr. 3"})])
    assert run(GeocodeClients(), {"STREETS": streets, "CLIENTS": clients, "OUTPUT": "memory:"})["PLACED"] == 1


@pytest.mark.parametrize(
    "values",
    [
        {"other_tags": '"addr:street"=>"Am \\"Eck\\"","addr:housenumber"=>"4"'},
        {"addr:street": 'Am "Eck"', "addr:housenumber": "4"},
        {"addr_stree": 'Am "Eck"', "addr_house": 4},
    ],
)
def test_address_tags_in_exported_layers(values):
    (found,) = read(ADDRESS_POINTS=layer("Point", [(point(0, 0), values)])).plan.address_points
    assert (found.street, found.number) == ('Am "Eck"', "4")


def test_a_municipal_field_called_highway_is_no_tag():
    streets = layer("LineString", [(line((0, 0), (9, 9)), {"HIGHWAY": "N"})])
    assert len(read(STREETS=streets).plan.source_streets) == 1


def test_a_file_cut_short_is_refused(village, tmp_path):
    content = (tmp_path / "village.osm").read_bytes()
    (tmp_path / "village.osm").write_bytes(content[:-200])
    with pytest.raises(InputError, match="cannot be read"):
        read(STREETS=village)
