"""The lines and areas that elements stand for, in degrees."""

from __future__ import annotations

import itertools
import struct
from collections.abc import Iterator, Sequence

from qgis.core import QgsGeometry, QgsPointXY

from .elements import Element, Extract, Node, Relation, Way

LINE, POLYGON, LINES = 2, 3, 5  # the types of WKB


def line_of(element: Way | Relation, extract: Extract) -> QgsGeometry | None:
    """Return a way's line, or those of a relation's ways. A missing node leaves a gap, and never a short cut."""
    ways = [element] if isinstance(element, Way) else member_ways(element, extract)
    return _lines([run for way in ways for run in _runs(way)])


def site_of(element: Element, extract: Extract) -> QgsGeometry | None:
    """Return where something stands: a closed outline's area, or else a point."""
    if isinstance(element, Node):
        return _point(element.place)
    area = _way_area(element) if isinstance(element, Way) else _relation_area(element, extract)
    if area is not None:
        return area
    line = line_of(element, extract)
    return _point(element.centre) if element.centre or line is None else line.centroid()


def member_ways(relation: Relation, extract: Extract) -> list[Way]:
    """Return a relation's ways. One that the file lacks has no nodes."""
    return [extract.ways.get(one.id) or Way(one.id, {}) for one in relation.members if one.kind == "way"]


def _runs(way: Way) -> Iterator[Sequence[float]]:
    """Yield the coordinates of each row of two or more nodes that the file has."""
    if way.is_whole():
        runs = [way.coordinates]
    else:
        groups = itertools.groupby(way.places(), bool)
        runs = [[value for place in places for value in place or ()] for _, places in groups]
    return (run for run in runs if len(run) >= 4)


def _lines(runs: list[Sequence[float]]) -> QgsGeometry | None:
    parts = [struct.pack(f"<BII{len(run)}d", 1, LINE, len(run) // 2, *run) for run in runs]
    if len(parts) > 1:
        return _from_wkb(struct.pack("<BII", 1, LINES, len(parts)) + b"".join(parts))
    return _from_wkb(parts[0]) if parts else None


def _way_area(way: Way) -> QgsGeometry | None:
    if len(way.nodes) < 4 or way.nodes[0] != way.nodes[-1] or not way.is_whole():
        return None
    return _from_wkb(struct.pack(f"<BIII{len(way.coordinates)}d", 1, POLYGON, 1, len(way.nodes), *way.coordinates))


def _relation_area(relation: Relation, extract: Extract) -> QgsGeometry | None:
    outer = _enclosed(relation._replace(members=[one for one in relation.members if one.role != "inner"]), extract)
    inner = _enclosed(relation._replace(members=[one for one in relation.members if one.role == "inner"]), extract)
    area = outer if outer is None or inner is None else outer.difference(inner)
    return None if area is None or area.isEmpty() else area


def _enclosed(relation: Relation, extract: Extract) -> QgsGeometry | None:
    lines = line_of(relation, extract)
    faces = QgsGeometry() if lines is None else QgsGeometry.polygonize([lines])
    return None if faces.isEmpty() else QgsGeometry.unaryUnion(faces.asGeometryCollection())


def _point(place: tuple[float, float] | None) -> QgsGeometry | None:
    return None if place is None else QgsGeometry.fromPointXY(QgsPointXY(*place))


def _from_wkb(wkb: bytes) -> QgsGeometry:
    geometry = QgsGeometry()
    geometry.fromWkb(wkb)
    return geometry
