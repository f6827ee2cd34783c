"""A finished draft as the rows of a plan."""

from __future__ import annotations

import json
from collections.abc import Mapping
from dataclasses import replace

import shapely

from ..messages.plan import Plan
from ..messages.records import DISTRICTED, ROUTED, STATUSES, STOCKED, District, Notice, Round, Supply, Visit
from ..messages.settings import EVEN_SHARE
from ..messages.text import tr
from . import travel
from .course import trace
from .draft import Draft, Share
from .timing import routed_minutes
from .tour import Tour

LIGHT_SHARE = 0.25  # of the workday: a lighter district is pointed out


def note_order(draft: Draft) -> None:
    """Let each stop remember its place in its district's round."""
    for tour in draft.tours.values():
        stops = {call.key: call.stop for call in tour.calls if call.stop}
        for sequence, stop in enumerate(stops.values(), 1):
            stop.sequence = sequence


def round_line(draft: Draft, tour: Tour) -> shapely.LineString:
    """Return a round as a line along the streets."""
    trace(draft, tour)
    return travel.line(draft.network, [piece for path in tour.paths for piece in path])


def zone_rows(draft: Draft, ids: Mapping[int, int], areas: Mapping[int, shapely.Geometry], offset: int) -> Plan:
    """Return the zone's rows, with the districts' final `ids` and with segment ids that follow `offset`."""
    rows, zone_id = Plan(), draft.zone.zone_id
    note_order(draft)
    for key, share in sorted(draft.shares().items(), key=lambda item: ids.get(item[0], 0)):
        if not key:
            continue
        tour = draft.tours.get(key)
        rows.districts.append(_district(draft, key, ids[key], share, areas.get(key)))
        draws = draft.supplies.get(key, {})
        rows.supplies += [Supply(zone_id, ids[key], depot.record.depot_id, copies) for depot, copies in draws.items()]
        if tour:
            minutes, shape = rows.districts[-1].routed_minutes or 0.0, round_line(draft, tour).wkb
            metres = round(sum(map(travel.length, tour.paths)), 1)
            bound = tour.lower_bound and min(tour.lower_bound, metres)
            rows.rounds.append(Round(ids[key], zone_id, shape, metres, minutes, tour.reloads, bound, tour.optimal))
            rows.visits += _visits(tour, ids[key], zone_id)
    rows.segments = [
        replace(
            segment,
            segment_id=segment.segment_id + offset,
            stretch_id=segment.stretch_id + offset,
            district_id=ids.get(segment.district_id or 0),
            minutes=round(segment.minutes, 6),
        )
        for segment in draft.segments
    ]
    for stop in draft.placement.stops:
        on = rows.segments[stop.segment_id - 1] if stop.segment_id else None
        links = {"segment_id": on.segment_id, "stretch_id": on.stretch_id, "district_id": on.district_id} if on else {}
        rows.stops.append(replace(stop, **links))  # type: ignore[arg-type]
    rows.notices = draft.notices + _notices(draft, rows)
    return rows


def _district(draft: Draft, key: int, district_id: int, share: Share, area: shapely.Geometry | None) -> District:
    settings, tour, before = draft.settings, draft.tours.get(key), draft.districts.get(key)
    routed = routed_minutes(draft, share, tour) if tour else None
    estimate = sum(segment.minutes for segment in share.segments)
    if routed and estimate > settings.usable and routed <= settings.workday:  # the round has proved the estimate wrong
        for segment in share.segments:
            segment.minutes *= (routed - settings.preparation) / estimate
    supplied = key in draft.supplies and not draft.shortfall.get(key)
    status = ROUTED if tour else STOCKED if supplied else DISTRICTED
    return District(
        district_id,
        draft.zone.zone_id,
        None if area is None else area.wkb,
        minutes=round(settings.preparation + sum(segment.minutes for segment in share.segments), 2),
        routed_minutes=routed and round(routed, 2),
        stops=len(share.stops),
        copies=share.copies,
        shortfall=draft.shortfall.get(key, 0),
        carrier=before.carrier if before else "",
        vehicle=settings.vehicle,
        status=status,
        outdated=bool(
            before and not tour and (before.outdated or STATUSES.index(before.status) > STATUSES.index(status))
        ),
    )


def _visits(tour: Tour, district_id: int, zone_id: int) -> list[Visit]:
    """A waypoint is no visit: its leg goes on the end of the one before."""
    calls: list[tuple] = []
    for call, path in zip(tour.calls, tour.paths):
        if call.stop or call.depot:
            calls.append((call, []))
        calls[-1][1].extend(path)
    visits, bag = [], 0
    for sequence, (call, path) in enumerate(calls, 1):
        bag += -call.copies if call.stop else call.copies
        at = call.stop or call.depot.record
        text = json.dumps([[street + 1, round(a, 2), round(b, 2)] for street, a, b in path], separators=(",", ":"))
        stop_id, depot_id = (at.stop_id, None) if call.stop else (None, at.depot_id)
        metres = round(travel.length(path), 1)
        visits.append(
            Visit(district_id, zone_id, sequence, stop_id, depot_id, call.copies, bag, metres, text, at.x, at.y)
        )
    return visits


def _notices(draft: Draft, rows: Plan) -> list[Notice]:
    workday, found = draft.settings.workday, []
    days = {district.district_id: district.routed_minutes or district.minutes for district in rows.districts}
    somewhere = {stop.district_id: stop for stop in rows.stops}
    for district in rows.districts:
        minutes = days[district.district_id]
        if district.shortfall:
            kind, text = (
                "shortfall",
                tr("District {district} is {copies} copies short. Raise the stock, or add a depot."),
            )
        elif minutes > workday + 0.01:
            kind, text = (
                "overfull",
                tr(
                    "District {district} takes {minutes:.0f} minutes, and the workday is {workday:g}. "
                    "Use more districts, or turn on TRUE_WORKDAYS."
                ),
            )
        elif minutes < LIGHT_SHARE * workday and len(days) > 1:
            kind, text = (
                "light",
                tr(
                    "District {district} has only {minutes:.0f} minutes of work. "
                    "Check whether its streets are cut off or far from the rest."
                ),
            )
        else:
            continue
        text = text.format(district=district.district_id, minutes=minutes, workday=workday, copies=district.shortfall)
        at = somewhere.get(district.district_id)
        found.append(Notice(kind, text, None, draft.zone.zone_id, at.x if at else None, at.y if at else None))
    spread = max(days.values(), default=0) - min(days.values(), default=0)
    if len(rows.rounds) == len(days) and spread > EVEN_SHARE * workday + 0.02:
        text = tr("The workdays in {zone} are {minutes:.0f} minutes apart.").format(
            zone=draft.zone.name, minutes=spread
        )
        found.append(Notice("uneven", text, zone_id=draft.zone.zone_id))
    return found
