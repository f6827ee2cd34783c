"""Read the rivers, railways, cliffs and walls that OpenStreetMap data has beside its streets."""

from __future__ import annotations

from collections.abc import Iterator

from qgis.core import QgsGeometry

from ...engine.messages.records import Obstacle
from .frame import Projection
from .lines import parts
from .osm import Tags
from .osm.shapes import line_of
from .osm_tags import holds_ways, tag_reader
from .osm_ways import is_off_ground
from .table import Table

KINDS = {
    "waterway": dict.fromkeys(("river", "canal", "stream", "riverbank"), "water"),
    "natural": {"water": "water", "coastline": "water", "cliff": "cliff"},
    "railway": dict.fromkeys(("rail", "light_rail", "narrow_gauge", "subway", "funicular"), "railway"),
    "barrier": dict.fromkeys(("wall", "fence", "retaining_wall", "city_wall"), "wall"),
}


def read_obstacles(table: Table, projection: Projection) -> list[Obstacle]:
    """Return the obstacles in a street layer. One that is not from OpenStreetMap has none."""
    found = []
    for number, kind, geometry in _candidates(table):
        shape = None if geometry is None or geometry.isEmpty() else projection.shape(geometry)
        if shape is not None:
            found += [Obstacle(line, kind, number) for line, _ in parts(shape)]
    return found


def _candidates(table: Table) -> Iterator[tuple[int, str, QgsGeometry | None]]:
    if table.extract is not None:
        for way in table.extract.ways.values():
            if kind := _kind(way.tags):
                yield way.id, kind, line_of(way, table.extract)
    elif holds_ways(table):
        for row, tags in zip(table.rows, map(tag_reader(table), table.rows)):
            if kind := _kind(tags):
                yield row.number, kind, row.geometry


def _kind(tags: Tags) -> str:
    kind = next((kinds[tags[key]] for key, kinds in KINDS.items() if tags.get(key) in kinds), "")
    return "" if kind and is_off_ground(tags) else kind
