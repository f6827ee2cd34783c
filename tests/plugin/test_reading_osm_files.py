"""Every form of an OpenStreetMap file gives the same nodes, ways and relations."""

import bz2
import gzip

import pytest
from layers import read
from osgeo import ogr
from osm_files import NODES, RELATIONS, WAYS, document, nodes_xml, pbf, relations_xml, ways_xml, xml
from qgis.core import QgsVectorLayer
from roundsman.engine.messages.errors import InputError
from roundsman.gis.reading import osm_file
from roundsman.gis.reading.osm import files, is_osm_file

TAGGED = [node for node, (_, _, tags) in NODES.items() if tags]
FORMS = {
    "plain.osm": xml(),
    "nodes-last.osm": document(*relations_xml(), *ways_xml(), *nodes_xml()).encode(),
    "nodes-twice.osm": document(*nodes_xml(TAGGED), *ways_xml(), *relations_xml(), *nodes_xml(tagged=False)).encode(),
    "geom.osm": document(*nodes_xml(TAGGED), *ways_xml(True), *relations_xml(True)).encode(),
    "blank-line.osm": b"\r\n" + xml(),
    "map.osm.gz": gzip.compress(xml()),
    "MAP.OSM.BZ2": bz2.compress(xml()[:300]) + bz2.compress(xml()[300:]),
    "still-packed.osm": gzip.compress(xml()),
    "interpreter": xml(),
    "export.xml": xml(),
    "dense.osm.pbf": pbf(),
    "sparse.osm.pbf": pbf(dense=False, packed=False, backwards=True),
}


def saved(tmp_path, content, name="map.osm"):
    path = tmp_path / name
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return path


def notices(inputs):
    return [notice.message for notice in inputs.plan.notices]


@pytest.mark.parametrize("name", FORMS)
def test_every_form_gives_the_same_elements(tmp_path, name):
    inputs = read(STREETS=str(saved(tmp_path, FORMS[name], name)))
    table = inputs.table("STREETS")
    assert [row.number for row in table.rows] == [10, 11, 21]
    assert notices(inputs) == []
    assert inputs.plan.source_streets[0].name == WAYS[10][1]["name"]
    extract = table.extract
    for way in (10, 11):
        assert (list(extract.ways[way].nodes), extract.ways[way].tags) == WAYS[way]
    for way, (nodes, _) in WAYS.items():
        assert extract.ways[way].places() == [NODES[node][:2] for node in nodes]
    assert {node.id: (*node.place, node.tags) for node in extract.nodes.values()} == {k: NODES[k] for k in (2, -7, 3)}
    assert {one.id: (one.members, one.tags) for one in extract.relations.values()} == {
        k: RELATIONS[k] for k in (20, 21)
    }


@pytest.mark.parametrize("name", ["plain.osm", "dense.osm.pbf"])
def test_addresses_come_with_their_relations(tmp_path, name):
    table = osm_file.read_addressed(saved(tmp_path, FORMS[name], name), name, 10, lambda: None)
    tags = {**NODES[5][2], "addr:street": "Eck"}
    assert [(row.element.tags, row.geometry.asWkt(3)) for row in table.rows] == [(tags, "Point (11.003 49.001)")]
    house, street = map(table.extract.member, table.extract.relations[22].members)
    assert house.id == table.rows[0].element.id
    assert list(street.nodes) == [1, 2, 3]


def test_gdal_agrees_that_the_test_file_is_pbf(tmp_path):
    source = ogr.Open(str(saved(tmp_path, pbf(), "map.osm.pbf")))
    gate = source.GetLayerByName("points").GetNextFeature()
    assert (gate["barrier"], gate.GetGeometryRef().GetPoint_2D()) == ("gate", pytest.approx(NODES[2][:2]))


def test_buildings_stand_where_they_are_however_they_are_drawn(tmp_path):
    number = '<tag k="addr:housenumber" v="1"/>'
    ring = f'<way id="1"><nd ref="4"/><nd ref="5"/><nd ref="6"/><nd ref="4"/>{number}</way>'
    centre = f'<way id="2"><center lon="11.5" lat="49.5"/><nd ref="98"/><nd ref="99"/>{number}</way>'
    halves = relations_xml()[1].replace("<tag ", number + "<tag ", 1)
    path = saved(tmp_path, document(*nodes_xml([4, 5, 6], tagged=False), ring, centre, *ways_xml(), halves))
    ring, centre, halves = (row.geometry for row in osm_file.read_addressed(path, "map", 10, lambda: None).rows)
    assert ring.area() == pytest.approx(5e-7) == halves.area()
    assert centre.asWkt() == "Point (11.5 49.5)"


@pytest.mark.parametrize("mark", ['action="delete"', 'visible="false"'])
def test_what_an_editor_deleted_is_gone(tmp_path, mark):
    content = xml().decode().replace('<way id="11"', f'<way id="11" {mark}')
    content = content.replace('<relation id="21"', f'<relation id="21" {mark}')
    inputs = read(STREETS=str(saved(tmp_path, content)))
    assert {street.key for street in inputs.plan.source_streets} == {"10"}
    assert notices(inputs) == []


def test_missing_nodes_leave_a_counted_gap_and_no_short_cut(tmp_path):
    road = '<tag k="highway" v="residential"/>'
    cut = '<way id="1">' + "".join(f'<nd ref="{node}"/>' for node in (1, 2, 99, 4, 5)) + road + "</way>"
    path = saved(tmp_path, document(*nodes_xml(), cut, f'<way id="2"><nd ref="98"/><nd ref="99"/>{road}</way>'))
    inputs = read(STREETS=str(path))
    assert [len(part.points()) for part in inputs.table("STREETS").rows[0].geometry.constParts()] == [2, 2]
    assert notices(inputs) == [
        "map.osm: Ways with no geometry, as the file lacks their nodes, were left out: 1 (2).",
        "map.osm: Ways that stop short or have a gap, as the file lacks some of their nodes: 1 (1).",
    ]


def test_a_filtered_layer_has_whole_ways_though_qgis_straightens_them(tmp_path):
    path = saved(tmp_path, document(*nodes_xml([1, 3, 4]), *ways_xml(), *nodes_xml([2])))
    lines = QgsVectorLayer(f"{path}|layername=lines")
    assert lines.setSubsetString("highway = 'residential'")
    (row,) = read(STREETS=lines).table("STREETS").rows
    assert row.geometry.constGet().nCoordinates() == 3


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (document(*ways_xml()), "has ways but not their nodes"),
        (xml().replace(b"</osm>", b"<remark> runtime error: Query timed out </remark></osm>"), "incomplete.*timed out"),
        (b"<html><body>Too many requests</body></html>", "cannot be read"),
        (b'<!DOCTYPE osm [<!ENTITY a "b">]><osm version="0.6"/>', "cannot be read"),
        (b"", "cannot be read"),
        (gzip.compress(xml())[:-30], "cannot be read"),
        (bz2.compress(xml())[:-30], "cannot be read"),
        (pbf()[:-5], "cannot be read"),
        (pbf(feature=b"HistoricalInformation"), "cannot be read"),
    ],
    ids=["no nodes", "timed out", "html", "entity", "empty", "gz", "bz2", "pbf", "history"],
)
def test_an_incomplete_file_is_refused(tmp_path, content, message):
    with pytest.raises(InputError, match=message):
        read(STREETS=str(saved(tmp_path, content)))


def test_the_limit_holds_for_what_a_small_file_unpacks_to(tmp_path, monkeypatch):
    monkeypatch.setattr(files, "MOST_XML_MEGABYTES", 1)
    path = saved(tmp_path, gzip.compress(document(" " * 3_000_000).encode()), "map.osm.gz")
    with pytest.raises(InputError, match="more than 1 MB"):
        read(STREETS=str(path))


def test_other_files_with_vague_names_are_left_to_qgis(tmp_path):
    assert not is_osm_file(saved(tmp_path, "<gml:FeatureCollection/>", "streets.xml"))
    assert not is_osm_file(saved(tmp_path, gzip.compress(b"name,address"), "clients.csv.gz"))
