"""Addresses as OpenStreetMap holds them, from the file to the placed client."""

from xml.sax.saxutils import quoteattr

import pytest
from layers import layer, read, run
from osm_files import document
from qgis.core import QgsProcessingException
from roundsman.algorithms.geocodeclients import GeocodeClients
from roundsman.algorithms.preparestreets import PrepareStreets
from roundsman.gis import sample
from roundsman.gis.reading.osm.addresses import numbers_between

DEGREE = 111_320  # metres, on the equator


def tagged(tags):
    """The keyword `addr_street` is the tag "addr:street"."""
    keys = {key: key.replace("addr_", "addr:").replace("name_", "name:") for key in tags}
    return "".join(f"<tag k={quoteattr(keys[key])} v={quoteattr(value)}/>" for key, value in tags.items())


def node(number, x, y, **tags):
    return f'<node id="{number}" lon="{9 + x / DEGREE:.7f}" lat="{y / DEGREE:.7f}">{tagged(tags)}</node>'


def way(number, nodes, **tags):
    return f'<way id="{number}">' + "".join(f'<nd ref="{each}"/>' for each in nodes) + f"{tagged(tags)}</way>"


def house(number, x, y=12, **tags):
    return node(number, x, y, **{f"addr_{key}": value for key, value in tags.items()})


def saved(tmp_path, *parts, **names):
    """Write a map where Maple Road runs east for 400 m, and Mill Lane north from its start."""
    corners = node(1, 0, 0), node(2, 400, 0), node(3, 0, 300)
    maple = way(1, [1, 2], highway="residential", **{"name": "Maple Road", **names})
    path = tmp_path / "map.osm"
    path.write_text(document(*corners, maple, way(2, [1, 3], highway="residential", name="Mill Lane"), *parts), "utf-8")
    return str(path)


def placed(path, *addresses):
    """Return how far east each client stands, in order, or None. None has a doubt."""
    clients = layer("None", [(None, {"n": at, "address": text}) for at, text in enumerate(addresses)])
    parameters = {"STREETS": path, "CLIENTS": clients, "ADDRESS_FIELD": "address", "OUTPUT": "memory:"}
    features = list(run(GeocodeClients(), parameters)["OUTPUT"].getFeatures())
    assert not any(feature["rm_doubt"] for feature in features)
    found = {feature["n"]: round(feature.geometry().asPoint().x() - 500_000) for feature in features}
    return [found.get(at) for at in range(len(addresses))]


def reference(path):
    plan = read(STREETS=path, CLIENTS=layer("None", [(None, {"address": "1 Maple Road"})])).plan
    return plan.address_points, " ".join(notice.message for notice in plan.notices)


def test_a_relation_names_the_street_of_its_houses(tmp_path):
    members = '<member type="node" ref="10" role="house"/><member type="way" ref="1" role="street"/>'
    relation = f'<relation id="1">{members}{tagged({"type": "associatedStreet", "name": "Maple Road"})}</relation>'
    path = saved(tmp_path, house(10, 10, 90, housenumber="7"), relation)  # it stands by Mill Lane
    assert placed(path, "7 Maple Road") == [10]


def test_a_line_of_interpolation_is_followed_round_its_bend(tmp_path):
    ends = house(10, 100, housenumber="1"), node(11, 200, 12), house(12, 200, 112, housenumber="9")
    path = saved(tmp_path, *ends, way(10, [10, 11, 12], addr_interpolation="odd", addr_street="Maple Road"))
    assert placed(path, "1 Maple Road", "3 Maple Road", "7 Maple Road") == [100, 150, 200]
    assert [point.number for point in reference(path)[0] if point.interpolated] == ["3", "5", "7"]


@pytest.mark.parametrize(
    ("first", "last", "rule", "between"),
    [
        ("10", "2", "even", "8 6 4"),
        ("1", "4", "all", "2 3"),
        ("1", "13", "4", "5 9"),
        ("7", "7c", "alphabetic", "7a 7b"),
        ("1", "999999", "odd", ""),
        ("x", "9", "odd", ""),
        ("1", "9", "yes", ""),
    ],
)
def test_each_rule_of_interpolation(first, last, rule, between):
    assert numbers_between(first, last, rule) == between.split()


def test_names_terraces_and_lists(tmp_path):
    path = saved(
        tmp_path,
        house(10, 20, street="Maple Road", housenumber="3"),
        house(11, 100, street="Maple Road", housename="Block 3"),
        house(12, 200, street="Maple Road", substreet="Hillside", housenumber="3"),
        house(13, 250, place="Kiln Cottages", parentstreet="Maple Road", housenumber="3"),
        house(14, 300, street="Maple Road", housenumber="31-39", interpolation="odd"),
        house(15, 350, street="Maple Road", housenumber="41a-41c;43"),
    )
    named = ["Block 3, Maple Road", "3 Hillside, Maple Road", "3 Kiln Cottages", "3 Maple Road"]
    assert placed(path, *named, "35 Maple Road", "41b Maple Road") == [100, 200, 250, 20, 300, 350]


def test_a_czech_house_goes_by_its_street_or_by_its_village(tmp_path):
    tags = {"street": "Lipová", "place": "Podhájí", "conscriptionnumber": "655", "streetnumber": "5"}
    path = saved(tmp_path, house(10, 160, **tags), name="Lipová")
    assert placed(path, "Lipová 5", "Lipová 655/5", "Podhájí 655") == [160] * 3


def test_a_number_with_no_street_goes_to_the_one_beside_it_or_is_counted(tmp_path):
    beside, corner = house(10, 200, housenumber="21"), house(11, 15, 15, housenumber="1")
    hamlet, lost = house(12, 900, 900, housenumber="4", hamlet="Farend"), house(13, 700, 900, housenumber="5")
    loose_line = way(10, [1, 10], addr_interpolation="odd")
    points, said = reference(saved(tmp_path, beside, corner, hamlet, lost, loose_line))
    assert [(point.street, point.number) for point in points] == [("Maple Road", "21"), ("Farend", "4")]
    assert "stand clearly by none, were left out: 2 (11, 13)" in said
    assert "lack a number at an end were left out: 1 (10)" in said


def test_other_names_are_found_even_through_prepared_streets(tmp_path):
    names = {"name_cy": "Ffordd Masarn", "old_name": "King's Road;Post Road", "name_etymology": "Acer Road"}
    path = saved(tmp_path, house(10, 100, street="Maple Road", housenumber="5"), **names)
    prepared = run(PrepareStreets(), {"STREETS": path, "OUTPUT": "memory:"})["OUTPUT"]
    for streets in (path, prepared):
        assert placed(streets, "5 Ffordd Masarn", "5 Kings Rd", "5 Post Rd", "5 Acer Road") == [100, 100, 100, None]


def test_addresses_by_block_are_counted_and_refused_by_name(tmp_path):
    path = saved(tmp_path, house(10, 100, neighbourhood="若葉二丁目", block_number="3", housenumber="4"))
    assert "by blocks, as in Japan, are not read, and were left out: 1" in reference(path)[1]
    with pytest.raises(QgsProcessingException, match="blocks, as in Japan"):
        placed(path, "若葉二丁目3-4")
    with pytest.raises(Exception, match=r"no located addresses.*blocks"):
        read(ADDRESS_POINTS=path)


def test_the_sample_opens_with_no_doubt():
    inputs = {name: value for name, value in sample.parameters(zones=True).items() if name not in ("WORKDAY", "SEED")}
    results = run(GeocodeClients(), {**inputs, "OUTPUT": "memory:"})
    assert (results["PLACED"], results["DOUBTFUL"]) == (2000, 0)
