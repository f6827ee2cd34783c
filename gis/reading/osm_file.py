"""The streets and the addresses of an OpenStreetMap file, as tables."""

from __future__ import annotations

from pathlib import Path
from typing import Callable

from qgis.core import QgsCoordinateReferenceSystem

from ...engine.messages.errors import InputError
from ...engine.messages.text import tr
from .osm import Element, Extract, Relation, Tags, Wanted, Way, is_osm_file, read_extract
from .osm.addresses import ADDRESSES, Houses
from .osm.shapes import line_of, member_ways, site_of
from .osm_ways import kind_of
from .table import Row, Table, check_size

__all__ = ["is_osm_file", "read_addressed", "read_ways"]

NAMES = ["osm_id", "name", "highway", "other_tags"]


def _is_area(tags: Tags) -> bool:
    return tags.get("type") in ("multipolygon", "boundary")


def _is_square(tags: Tags) -> bool:
    return _is_area(tags) and "highway" in tags


STREETS = Wanted(
    node_keys=frozenset({"barrier", "highway", "crossing"}),
    way_keys=frozenset({"highway", "man_made", "waterway", "natural", "railway", "barrier"}),
    relation=lambda tags: _is_square(tags) or tags.get("type", "").startswith("restriction"),
)


def read_ways(path: Path, name: str, most: int, check: Callable[[], None]) -> Table:
    """Read the highways and piers. A square is given as its outline, which is how the ways that lead to it meet."""

    def watch(found: Extract) -> None:
        check()
        check_size(name, len(found.ways), most)

    extract = read_extract(path, STREETS, watch)
    table = _table(path, name, extract)
    highways: list[Way | Relation] = [way for way in extract.ways.values() if kind_of(way.tags)]
    highways += [relation for relation in extract.relations.values() if _is_square(relation.tags)]
    check_size(name, len(highways), most)
    shapeless = []
    broken = []
    for highway in highways:
        check()
        line = line_of(highway, extract)
        if line is None:
            shapeless.append(highway.id)
            continue
        table.rows.append(Row(highway.id, _values(highway), line, element=highway))
        if not all(map(Way.is_whole, [highway] if isinstance(highway, Way) else member_ways(highway, extract))):
            broken.append(highway.id)
    message = tr("Ways with no geometry, as the file lacks their nodes, were left out: {count} ({rows}).")
    table.note_rows("no_length", message, shapeless)
    message = tr("Ways that stop short or have a gap, as the file lacks some of their nodes: {count} ({rows}).")
    table.note_rows("no_length", message, broken)
    if shapeless and not table.rows:
        message = tr('"{layer}" has ways but not their nodes. Download it again with the nodes, or with "out geom".')
        raise InputError(message.format(layer=name))
    return table


def read_addressed(path: Path, name: str, most: int, check: Callable[[], None]) -> Table:
    """Read the points, buildings and other outlines that have a house's number or name, and those interpolated."""

    def watch(found: Extract) -> None:
        check()
        check_size(name, len(found.nodes) + len(found.ways), most)

    extract = read_extract(path, ADDRESSES, watch)
    table = _table(path, name, extract)
    houses = Houses(extract)
    for element in houses:
        check()
        table.rows.append(Row(element.id, _values(element), site_of(element, extract), element=element))
        check_size(name, len(table.rows), most)
    message = tr("Lines of interpolated addresses that lack a number at an end were left out: {count} ({rows}).")
    table.note_rows("reference", message, houses.unread)
    return table


def _table(path: Path, name: str, extract: Extract) -> Table:
    crs = QgsCoordinateReferenceSystem("EPSG:4326")
    return Table(name, list(NAMES), [], crs, spatial=True, osm_file=str(path.resolve()), extract=extract)


def _values(element: Element) -> list[str]:
    """Return the values for `NAMES`. The other tags are written as GDAL does, which QGIS's expressions can read."""
    tags = element.tags
    others = [f'"{_escaped(key)}"=>"{_escaped(tags[key])}"' for key in tags if key not in ("name", "highway")]
    return [str(element.id), tags.get("name", ""), tags.get("highway", ""), ",".join(others)]


def _escaped(word: str) -> str:
    return word.replace("\\", "\\\\").replace('"', '\\"')
