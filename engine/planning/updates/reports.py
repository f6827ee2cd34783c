"""What reports from the field do to the streets."""

from __future__ import annotations

from collections.abc import Sequence

import shapely

from ...messages.errors import InputError
from ...messages.records import BACKWARD, BOTH, FORWARD, NONE, Report, SourceStreet, Street
from ...messages.text import tr
from ...streets.gaps import link_line

REPORT_METRES = 30.0  # a report must lie this close to its street
CLOSING_KINDS = ("closed", "no_link")
DIRECTION_KINDS = ("one_way", "two_way")


def link_lines(links: Sequence[Report], sources: Sequence[SourceStreet]) -> list[SourceStreet]:
    """Return a line for each missing link, between the streets at its two points."""
    tree = shapely.STRtree(shapely.from_wkb([line.shape for line in sources]))
    found = []
    for link in links:
        ends = []
        for x, y in ((link.x, link.y), (link.to_x, link.to_y)):
            line = tree.geometries[_street_at(tree, link, x, y)]
            ends.append(line.interpolate(line.project(shapely.Point(x, y))))
        found.append(link_line(shapely.LineString(ends)))
    return found


def apply_reports(reports: Sequence[Report], streets: Sequence[Street]) -> None:
    """Close streets, and set their directions."""
    if not reports:
        return
    tree = shapely.STRtree(shapely.from_wkb([street.shape for street in streets]))
    for report in reports:
        if report.applied and _nearest(tree, report.x, report.y) is None:  # a new map has dropped its street
            continue
        street = streets[_street_at(tree, report, report.x, report.y)]
        if report.kind in CLOSING_KINDS:
            street.closed = True
            continue
        way = _direction(tree, report, street) if report.kind == "one_way" else BOTH
        for vehicle in ("bicycle", "motorcycle"):
            if getattr(street, vehicle) != NONE and vehicle not in street.pushed_by:
                setattr(street, vehicle, way)


def _direction(tree: shapely.STRtree, report: Report, street: Street) -> str:
    _street_at(tree, report, report.to_x, report.to_y)
    line = shapely.from_wkb(street.shape)
    start = line.project(shapely.Point(report.x, report.y))
    end = line.project(shapely.Point(report.to_x, report.to_y))
    return FORWARD if end >= start else BACKWARD


def _nearest(tree: shapely.STRtree, x: float | None, y: float | None) -> int | None:
    found = [] if x is None or y is None else tree.query_nearest(shapely.Point(x, y), REPORT_METRES)
    return int(found[0]) if len(found) else None


def _street_at(tree: shapely.STRtree, report: Report, x: float | None, y: float | None) -> int:
    index = _nearest(tree, x, y)
    if index is None:
        message = tr("Field report {report} lacks a point within {metres:g} m of a street. Move it, or delete it.")
        raise InputError(message.format(report=report.report_id, metres=REPORT_METRES))
    return index
