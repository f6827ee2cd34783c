"""Put a plan on a corrected map: new street lines, and what the field reports say about them."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import groupby

import numpy as np
import shapely

from ...messages.jobs import Joining
from ...messages.legs import read_leg, with_leg
from ...messages.plan import Plan
from ...messages.records import Report, Segment, SourceStreet, Street, Visit
from ..opening.locating import STREET_NOTICES, build_network
from .reports import CLOSING_KINDS, DIRECTION_KINDS, apply_reports, link_lines

SAMPLE_METRES = 10.0  # a changed street takes the district of the old one nearest to each such step
MOVED_METRES = 30.0
RANGES = ("left_from", "left_to", "right_from", "right_to", "left_postcode", "right_postcode", "locality")


def renew_map(plan: Plan, new: Plan, joining: Joining) -> bool:
    """Update the plan's streets, and renumber the rows that refer to them. Return whether anything changed."""
    plan.reports = plan.reports + new.reports
    pending = [report for report in plan.reports if not report.applied]
    links = [report for report in (plan.reports if new.source_streets else pending) if report.kind == "link"]
    reports = [report for report in pending if report.kind in CLOSING_KINDS + DIRECTION_KINDS]
    old = sorted(plan.streets, key=lambda street: street.street_id)
    entries = {entry.key: entry.value for entry in plan.plan}
    is_joined_anew = joining != Joining.from_entries(lambda key: entries.get(key, ""))
    is_rebuilt = bool(new.source_streets or new.ground or links) or is_joined_anew
    if is_rebuilt:
        _rebuild(plan, new, links, joining)
        _keep_closures(old, plan.streets)
        _renumber(plan, old)
        reports = [report for report in plan.reports if report.applied and report.kind in DIRECTION_KINDS] + reports
    else:
        plan.streets = [replace(street) for street in old]
    apply_reports(reports, plan.streets)
    return is_rebuilt or bool(reports)


def _rebuild(plan: Plan, new: Plan, links: list[Report], joining: Joining) -> None:
    if new.source_streets:
        plan.source_streets = _with_addresses(new.source_streets, plan.source_streets)
        # A table of turns is kept until another is given. The map's own restrictions go with the map.
        keeps_table = all(turn.on_map for turn in new.source_turns)
        plan.source_turns = new.source_turns + [turn for turn in plan.source_turns if keeps_table and not turn.on_map]
        plan.obstacles = new.obstacles or plan.obstacles
    plan.ground = new.ground or plan.ground
    plan.source_streets = plan.source_streets + link_lines(links, plan.source_streets)
    plan.notices = [notice for notice in plan.notices if notice.kind not in STREET_NOTICES]
    plan.plan = list({entry.key: entry for entry in plan.plan + joining.as_entries()}.values())
    build_network(plan, joining)


def _rounded_lines(rows: Sequence[Street | SourceStreet]) -> list[bytes]:
    """Return each row's line to the centimetre, by which it is known from one map to the next."""
    lines = shapely.transform(shapely.from_wkb([row.shape for row in rows]), lambda xy: xy.round(2))
    return list(shapely.to_wkb(lines))


def _with_addresses(new: list[SourceStreet], old: list[SourceStreet]) -> list[SourceStreet]:
    """A corrected map that was given without its names or number ranges takes them from the lines it kept."""
    lacking: list[str] = []
    for group in (("name",), RANGES):
        if not any(getattr(line, name) for line in new for name in group):
            lacking += group
    before = dict(zip(_rounded_lines(old), old))
    return [
        replace(line, **{name: getattr(before[key], name) for name in lacking}) if key in before else line
        for line, key in zip(new, _rounded_lines(new))
    ]


def _keep_closures(old: list[Street], new: list[Street]) -> None:
    closed = shapely.from_wkb([street.shape for street in old if street.closed])
    if len(closed):
        middles = shapely.line_interpolate_point(shapely.from_wkb([row.shape for row in new]), 0.5, normalized=True)
        for index in shapely.STRtree(middles).query(closed, predicate="dwithin", distance=0.1)[1]:
            new[index].closed = True


def _renumber(plan: Plan, old: list[Street]) -> None:
    """Move segments, stops and paths to the new streets' ids."""
    id_of_line = dict(zip(_rounded_lines(plan.streets), (street.street_id for street in plan.streets)))
    ids = {street.street_id: id_of_line[line] for street, line in zip(old, _rounded_lines(old)) if line in id_of_line}
    kept = set(ids.values())
    changed = [street for street in plan.streets if street.street_id not in kept]
    lost = sorted((row for row in plan.segments if row.street_id not in ids), key=lambda row: row.zone_id)
    plan.segments = [replace(row, street_id=ids[row.street_id]) for row in plan.segments if row.street_id in ids]
    for _, segments in groupby(lost, key=lambda row: row.zone_id):
        plan.segments += _inherited(changed, list(segments))
    plan.stops = [replace(stop, street_id=ids.get(stop.street_id, 1)) for stop in plan.stops]
    plan.visits = [_renumbered_visit(visit, ids) for visit in plan.visits]


def _renumbered_visit(visit: Visit, ids: Mapping[int, int]) -> Visit:
    """A path along a street that has changed is emptied."""
    path = read_leg(visit)
    if not all(street_id in ids for piece in path for street_id in (piece.street_id, *piece.crossed)):
        path = []
    renumbered = [
        piece._replace(street_id=ids[piece.street_id], crossed=tuple(ids[street_id] for street_id in piece.crossed))
        for piece in path
    ]
    return with_leg(visit, renumbered, has_sides=bool(visit.sides))


def _inherited(streets: list[Street], lost: list[Segment]) -> list[Segment]:
    """Return segments that give new streets the districts of one zone's vanished segments near them."""
    if not streets:
        return []
    tree = shapely.STRtree(shapely.from_wkb([segment.shape for segment in lost]))
    lines = shapely.from_wkb([street.shape for street in streets])
    found = []
    for index in np.unique(tree.query(lines, predicate="dwithin", distance=MOVED_METRES)[0]):
        street = streets[index]
        cuts = np.linspace(0, lines[index].length, int(street.metres / SAMPLE_METRES) + 2).tolist()
        samples = shapely.line_interpolate_point(lines[index], (np.array(cuts[:-1]) + cuts[1:]) / 2)
        steps = [(step, lost[k]) for step, k in zip(*tree.query_nearest(samples, MOVED_METRES, all_matches=False))]
        for _, alike in groupby(steps, key=lambda pair: (pair[1].district_id, pair[1].locked)):
            run = list(alike)
            first, model = run[0]
            last, _ = run[-1]
            found.append(
                replace(model, street_id=street.street_id, start=cuts[first], finish=cuts[last + 1], minutes=0)
            )
    return found
