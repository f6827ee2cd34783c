"""A round's calls in an order that the planner is still arranging. The engine checks it when it is handed in."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import replace

from qgis.core import QgsGeometry

from ...engine.messages.records import Depot, Visit
from . import shapes
from .view import ZoneView


def visits_of(view: ZoneView, district_id: int) -> list[Visit]:
    """Return a district's visits as they were saved."""
    return sorted((row for row in view.rows.visits if row.district_id == district_id), key=lambda row: row.sequence)


def moved(order: Sequence[Visit], chosen: Collection[int], before: int) -> list[Visit]:
    """Put the visits with these `sequence`s in front of the one at a position, or at the end."""
    block = [visit for visit in order if visit.sequence in chosen]
    before = max(before, 0)
    head, tail = (
        [visit for visit in part if visit.sequence not in chosen] for part in (order[:before], order[before:])
    )
    return head + block + tail


def reversed_part(order: Sequence[Visit], chosen: Collection[int]) -> list[Visit]:
    """Turn round the chosen visits, leaving the others in their places."""
    block = [visit for visit in order if visit.sequence in chosen]
    return [block.pop() if visit.sequence in chosen else visit for visit in order]


def with_reload(order: Sequence[Visit], position: int, depot: Depot) -> list[Visit]:
    """Add a call at a depot in front of a position."""
    sequence = max(visit.sequence for visit in order) + 1
    call = replace(order[0], sequence=sequence, stop_id=None, depot_id=depot.depot_id, x=depot.x, y=depot.y)
    return [*order[:position], call, *order[position:]]


def as_text(order: Sequence[Visit]) -> str:
    """Return an order as the `route` algorithm takes it."""
    return " ".join(f"s{visit.stop_id}" if visit.stop_id else f"d{visit.depot_id}" for visit in order)


def leg(shape: bytes, order: Sequence[Visit], position: int) -> QgsGeometry:
    """Return the part of a round's line from a saved visit to the next."""
    line, total = shapes.geometry(shape), sum(visit.metres for visit in order)
    if not total or line.isNull() or not order[position].metres:
        return QgsGeometry()
    scale, start = line.length() / total, sum(visit.metres for visit in order[:position])
    return QgsGeometry(line.constGet().curveSubstring(start * scale, (start + order[position].metres) * scale))
