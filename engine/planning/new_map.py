"""Put a plan on a corrected map: new street lines, and what the field reports say about them."""

from __future__ import annotations

import json
from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby
from typing import Any

import numpy as np
import shapely

from ..messages.errors import InputError
from ..messages.plan import Plan
from ..messages.records import BACKWARD, BOTH, FORWARD, NONE, Report, Segment, SourceStreet, Street
from ..messages.text import tr
from .start import STREET_NOTICES, build_network

REPORT_METRES = 30.0  # a report must lie this close to its street
SAMPLE_METRES = 10.0  # a changed street takes the district of the old one nearest to each such step
MOVED_METRES = 30.0
RANGES = ("left_from", "left_to", "right_from", "right_to", "left_postcode", "right_postcode", "locality")
STREET_REPORTS = ("closed", "no_link", "one_way", "two_way")


def renew_map(plan: Plan, new: Plan, options: dict[str, Any]) -> bool:
    """Update the plan's streets, and renumber the rows that refer to them. Return whether anything changed."""
    pending = [report for report in plan.reports if not report.applied]
    links = [report for report in (plan.reports if new.source_streets else pending) if report.kind == "link"]
    reports = [report for report in pending if report.kind in STREET_REPORTS]
    old = sorted(plan.streets, key=lambda street: street.street_id)
    if new.source_streets or links:
        if new.source_streets:
            plan.source_streets = _with_addresses(new.source_streets, plan.source_streets)
            plan.source_turns = new.source_turns or plan.source_turns
        plan.source_streets = plan.source_streets + _link_lines(links, plan.source_streets)
        plan.notices = [notice for notice in plan.notices if notice.kind not in STREET_NOTICES]
        build_network(plan, {**options, "tolerance": max(options["tolerance"], 0.01)})
        _keep_closures(old, plan.streets)
        _renumber(plan, old)
        reports = [row for row in plan.reports if row.applied and row.kind in ("one_way", "two_way")] + reports
    else:
        plan.streets = [replace(street) for street in old]
    _apply_reports(reports, plan.streets)
    return bool(new.source_streets or links or reports)


def _keys(rows: Sequence[Any]) -> list[bytes]:
    """Return each row's line to the centimetre."""
    lines = shapely.transform(shapely.from_wkb([row.shape for row in rows]), lambda xy: xy.round(2))
    return list(shapely.to_wkb(lines))


def _with_addresses(new: list[SourceStreet], old: list[SourceStreet]) -> list[SourceStreet]:
    """A corrected map that was given without its names or number ranges takes them from the lines it kept."""
    before = dict(zip(_keys(old), old))
    lacking = [
        name for group in (("name",), RANGES) if not any(getattr(s, k) for s in new for k in group) for name in group
    ]
    return [
        replace(line, **{name: getattr(before[key], name) for name in lacking}) if key in before else line
        for line, key in zip(new, _keys(new))
    ]


def _street_at(tree: shapely.STRtree, report: Report, x: float | None, y: float | None) -> int:
    found = tree.query_nearest(shapely.Point(x, y), REPORT_METRES) if x is not None and y is not None else []
    if not len(found):
        message = tr("Field report {report} lacks a point within {metres:g} m of a street. Move it, or delete it.")
        raise InputError(message.format(report=report.report_id, metres=REPORT_METRES))
    return int(found[0])


def _link_lines(links: list[Report], sources: list[SourceStreet]) -> list[SourceStreet]:
    tree = shapely.STRtree(shapely.from_wkb([line.shape for line in sources]))
    found = []
    for link in links:
        ends = []
        for x, y in ((link.x, link.y), (link.to_x, link.to_y)):
            line = tree.geometries[_street_at(tree, link, x, y)]
            ends.append(line.interpolate(line.project(shapely.Point(x, y))))
        found.append(SourceStreet(0, shapely.LineString(ends).wkb))
    return found


def _middles(rows: Sequence[Street]) -> np.ndarray:
    return shapely.line_interpolate_point(shapely.from_wkb([row.shape for row in rows]), 0.5, normalized=True)


def _keep_closures(old: list[Street], new: list[Street]) -> None:
    closed = shapely.from_wkb([street.shape for street in old if street.closed])
    if len(closed):
        for index in shapely.STRtree(_middles(new)).query(closed, predicate="dwithin", distance=0.1)[1]:
            new[index].closed = True


def _apply_reports(reports: list[Report], streets: list[Street]) -> None:
    tree = shapely.STRtree(shapely.from_wkb([street.shape for street in streets])) if reports else None
    for report in reports:
        try:
            index = _street_at(tree, report, report.x, report.y)
        except InputError:
            if report.applied:  # the new map has dropped its street
                continue
            raise
        street, way = streets[index], BOTH
        if report.kind in ("closed", "no_link"):
            street.closed = True
            continue
        if report.kind == "one_way":
            _street_at(tree, report, report.to_x, report.to_y)
            line = shapely.from_wkb(street.shape)
            start, end = (line.project(shapely.Point(xy)) for xy in ((report.x, report.y), (report.to_x, report.to_y)))
            way = FORWARD if end >= start else BACKWARD
        street.bicycle = street.bicycle if street.bicycle == NONE else way
        street.motorcycle = street.motorcycle if street.motorcycle == NONE else way


def _renumber(plan: Plan, old: list[Street]) -> None:
    """Move segments and paths to the new streets' ids. A path along a street that has changed is emptied."""
    new_id = dict(zip(_keys(plan.streets), (street.street_id for street in plan.streets)))
    ids = {street.street_id: new_id[key] for street, key in zip(old, _keys(old)) if key in new_id}
    kept = set(ids.values())
    changed = [street for street in plan.streets if street.street_id not in kept]
    lost = [segment for segment in plan.segments if segment.street_id not in ids]
    plan.segments = [replace(s, street_id=ids[s.street_id]) for s in plan.segments if s.street_id in ids]
    for _, segments in groupby(sorted(lost, key=lambda s: s.zone_id), key=lambda s: s.zone_id):
        plan.segments += _inherited(changed, list(segments))
    plan.stops = [replace(stop, street_id=ids.get(stop.street_id, 1)) for stop in plan.stops]
    visits = []
    for visit in plan.visits:
        path = [[ids.get(street), start, finish] for street, start, finish in json.loads(visit.path)]
        visits.append(replace(visit, path=json.dumps(path, separators=(",", ":")) if all(p[0] for p in path) else "[]"))
    plan.visits = visits


def _inherited(streets: list[Street], lost: list[Segment]) -> list[Segment]:
    """Return segments that give new streets the districts of one zone's vanished segments near them."""
    tree = shapely.STRtree(shapely.from_wkb([segment.shape for segment in lost]))
    lines = shapely.from_wkb([street.shape for street in streets])
    found = []
    for index in np.unique(tree.query(lines, predicate="dwithin", distance=MOVED_METRES)[0]) if streets else ():
        street = streets[index]
        cuts = np.linspace(0, lines[index].length, int(street.metres / SAMPLE_METRES) + 2)
        samples = shapely.line_interpolate_point(lines[index], (cuts[:-1] + cuts[1:]) / 2)
        near = zip(*tree.query_nearest(samples, MOVED_METRES, all_matches=False))
        for _, run in groupby(near, key=lambda pair: (lost[pair[1]].district_id, lost[pair[1]].locked)):
            steps = list(run)
            start, finish = float(cuts[steps[0][0]]), float(cuts[steps[-1][0] + 1])
            found.append(
                replace(lost[steps[0][1]], street_id=street.street_id, start=start, finish=finish, minutes=0.0)
            )
    return found
