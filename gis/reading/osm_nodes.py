"""Cut OpenStreetMap's ways at the nodes that matter to a carrier: crossings of main roads, and barriers."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from qgis.core import QgsGeometry, QgsPointXY

from ...engine.messages.records import MAIN, NONE, QUIET, SourceStreet
from .frame import Projection
from .lines import Line, split
from .osm import Extract, Tags, Way
from .osm_ways import (
    BICYCLE,
    CLASS_OF_KIND,
    CLOSED,
    DISMOUNT,
    MOTORCYCLE,
    OPEN,
    PRIVATE,
    VEHICLES,
    general_access,
    kind_of,
    own_access,
)

BARRIER_METRES = 0.5  # a barrier holds for this much of its way, to either side
SAME_PLACE = 0.01  # metres
# Who cannot pass each kind of barrier unless its tags say otherwise. Any other, such as a gate, is open.
STOPPED = {
    **dict.fromkeys(("wall", "fence", "hedge", "retaining_wall", "ditch", "debris"), VEHICLES),
    **dict.fromkeys(("stile", "turnstile", "full-height_turnstile", "kissing_gate"), (BICYCLE, MOTORCYCLE)),
    **dict.fromkeys(
        ("bollard", "block", "cycle_barrier", "motorcycle_barrier", "chain", "jersey_barrier", "planter", "log"),
        (MOTORCYCLE,),
    ),
}


class _Mark(NamedTuple):
    """A node `along` metres down a line. A crossing has no `access`, and a barrier has it for each vehicle."""

    along: float
    access: dict[str, str]


class NodeCutter:
    """Cuts the lines of one file."""

    def __init__(self, extract: Extract, projection: Projection) -> None:
        self._nodes = extract.nodes
        self._projection = projection
        self._crossings = {node.id for node in extract.nodes.values() if _is_crossing(node.tags)}
        self._barriers = _barriers_by_way(extract)

    def cut(self, line: Line) -> Iterator[Line]:
        """Yield the parts of a line, in order."""
        way = line.row.element
        if not isinstance(way, Way):
            yield line
            return
        nodes = dict(self._barriers.get(way.id, {}))
        crossings = self._crossings.intersection(way.nodes) if line.street.road_class == MAIN else set()
        if not nodes and not crossings:
            yield line
            return
        shape = QgsGeometry()
        shape.fromWkb(line.street.shape)
        found = [*nodes.items(), *((node, {}) for node in crossings)]
        marks = [_Mark(along, access) for node, access in found if (along := self._along(shape, node)) is not None]
        yield from _parts(line, shape, marks)

    def _along(self, shape: QgsGeometry, node: int) -> float | None:
        """Return how far down a line a node lies, unless it is on another part of a broken way."""
        place = self._nodes[node].place
        xy = place and self._projection.point(place)
        if not xy:
            return None
        point = QgsGeometry.fromPointXY(QgsPointXY(*xy))
        return float(shape.lineLocatePoint(point)) if shape.distance(point) < SAME_PLACE else None


def _is_crossing(tags: Tags) -> bool:
    if "crossing" in tags:
        return tags["crossing"] not in ("no", "impossible")
    return tags.get("highway") in ("crossing", "traffic_signals")


def _barrier_access(tags: Tags) -> dict[str, str]:
    """Return what a barrier allows each vehicle that it hinders."""
    stopped = VEHICLES if tags.get("locked") == "yes" else STOPPED.get(tags["barrier"], ())
    found = {}
    for vehicle in VEHICLES:
        usual = CLOSED if vehicle in stopped else general_access(tags, vehicle)
        access = own_access(tags, vehicle) or usual or OPEN
        if access == PRIVATE and vehicle in stopped:  # the carrier has no key
            access = CLOSED
        if access in (PRIVATE, DISMOUNT, CLOSED):
            found[vehicle] = access
    return found


def _barriers_by_way(extract: Extract) -> dict[int, dict[int, dict[str, str]]]:
    """Return the barriers on each way. One that is drawn on a junction shuts the side way, and not the road."""
    access = {node.id: _barrier_access(node.tags) for node in extract.nodes.values() if "barrier" in node.tags}
    hindering = {node for node in access if access[node]}
    ways_at = defaultdict(list)
    for way in extract.ways.values() if hindering else ():
        for node in hindering.intersection(way.nodes) if kind_of(way.tags) in CLASS_OF_KIND else ():
            ways_at[node].append(way)
    found: dict[int, dict[int, dict[str, str]]] = defaultdict(dict)
    for node, ways in ways_at.items():
        greatest = max(_rank(way, node) for way in ways)
        for way in [way for way in ways if _rank(way, node) < greatest] or ways:
            found[way.id][node] = access[node]
    return found


def _rank(way: Way, node: int) -> tuple[bool, bool]:
    runs_through = node not in (way.nodes[0], way.nodes[-1])
    return CLASS_OF_KIND[kind_of(way.tags)] in (MAIN, QUIET), runs_through


def _parts(line: Line, shape: QgsGeometry, marks: list[_Mark]) -> Iterator[Line]:
    metres = shape.length()
    crossings = [mark.along for mark in marks if not mark.access]
    barriers = [mark for mark in marks if _hinders(line.street, mark.access)]
    cuts = [0.0]
    for along in sorted(crossings + [mark.along + side * BARRIER_METRES for mark in barriers for side in (-1, 1)]):
        if cuts[-1] + SAME_PLACE < along < metres - SAME_PLACE:
            cuts.append(along)
    spans = list(zip(cuts, [*cuts[1:], metres]))
    curve = shape.constGet()
    pieces = [(bytes(curve.curveSubstring(start, finish).asWkb()), finish - start) for start, finish in spans]
    for part, (start, finish) in zip(split(line, pieces), spans):
        part.street.from_crossing = any(abs(along - start) <= SAME_PLACE for along in crossings)
        part.street.to_crossing = any(abs(along - finish) <= SAME_PLACE for along in crossings)
        for barrier in barriers:
            if abs((start + finish) / 2 - barrier.along) < BARRIER_METRES:
                part.street = replace(_behind(part.street, barrier.access), doorless=True)
        yield part


def _hinders(street: SourceStreet, access: dict[str, str]) -> bool:
    return _behind(street, access) != street


def _behind(street: SourceStreet, access: dict[str, str]) -> SourceStreet:
    """Return the part of a way that a barrier stands on."""

    def joined(vehicles: str, meaning: str) -> str:
        hindered = [vehicle for vehicle in access if access[vehicle] == meaning and getattr(street, vehicle) != NONE]
        return " ".join(vehicle for vehicle in VEHICLES if vehicle in vehicles.split() or vehicle in hindered)

    return replace(
        street,
        private_for=joined(street.private_for, PRIVATE),
        pushed_by=joined(street.pushed_by, DISMOUNT),
        barred_for=joined(street.barred_for, CLOSED),
    )
