"""The job that improves a plan while only a given share of its stops change district."""

from __future__ import annotations

import time
from dataclasses import replace

from ...job import Job
from ...messages.jobs import CurvePoint, ImproveOptions, ImproveResult, Scope
from ...messages.names import district_name
from ...messages.plan import Edit, Plan
from ...messages.records import COMPLETE, Change
from ...messages.rules import day_minutes
from ...messages.text import tr
from ..districts.pieces import count_pieces
from ..districts.staffing import staff_districts
from ..opening.workspace import Workspace
from ..opening.zone_stock import Request, zone_stocks
from ..plan_zone import open_regions
from ..present.curve import added_up, fresh_point, point_of
from ..present.improver import Improver
from ..rounds.router import Progress, Router
from ..saving.saver import FinishedZone, Saver
from ..zone.draft import Draft

STEPS = (0.0, 2.0, 5.0, 10.0, 20.0, 40.0)  # per cent of the stops


def improve(job: Job, options: ImproveOptions) -> ImproveResult:
    """Each zone may move that share of its own stops. The curve changes nothing about the plan that is saved."""
    edits = [Edit("roster", job.incoming.roster)] if job.incoming.roster else []
    job.plan.apply(edits)
    workspace = Workspace(job, options.tuning)
    saver = Saver(workspace, "improve", reuse_ids=False)
    drafts = [_open(workspace, zone_id) for zone_id in workspace.districts_in(Scope())]
    drafts = [draft for draft in drafts if draft.segments]
    stocks = zone_stocks(workspace, [Request(draft, workspace.eligible_depots(draft)) for draft in drafts])
    steps = sorted(step for step in {*STEPS, options.most_moved} if options.curve or step <= options.most_moved)
    progresses = job.progress_of_parts([len(draft.placement.stops) + 1 for draft in drafts])
    job.progress(0.0, tr("Looking for changes that save most"))
    curves = []
    for draft, stock, progress in zip(drafts, stocks, progresses):
        began = time.perf_counter()
        today = {stop.stop_id: draft.district_of(stop) for stop in draft.placement.stops}
        points: list[CurvePoint | None] = [*_climb(workspace.router(draft, stock), steps, options.most_moved, progress)]
        curves.append([*points, fresh_point(workspace, draft.zone, today, stock) if options.curve else None])
        _release(workspace, draft)
        saver.save([FinishedZone(draft, time.perf_counter() - began, sign_off=draft.zone.status == COMPLETE)])
    changes = _changes(job.plan, [workspace.rows[draft.zone.zone_id] for draft in drafts])
    saver.save(edits=[*edits, Edit("changes", changes)])
    curve = [added_up(points) for points in zip(*curves) if all(points)]
    minutes = round(sum(map(day_minutes, job.plan.districts)), 2)
    return ImproveResult(sum(len(draft.placement.stops) for draft in drafts), minutes, curve)


def _open(workspace: Workspace, zone_id: int) -> Draft:
    """Open a zone as given, whether or not it was imported, so that every stop which moves is counted."""
    rows = workspace.rows[zone_id]
    held = [replace(district, as_given=True, order_given=False) for district in rows.districts]
    return workspace.open_zone(workspace.zones[zone_id], replace(rows, districts=held))


def _climb(router: Router, steps: list[float], wanted: float, progress: Progress) -> list[CurvePoint]:
    """Return a point for each step, and leave the draft as it is at the one that is wanted."""
    draft = router.draft
    today = {stop.stop_id: draft.district_of(stop) for stop in draft.placement.stops}
    staff_districts(draft)
    improver = Improver(router, open_regions(draft))
    states = {}
    points = []
    for step in steps:
        if step:
            improver.allow(int(step * len(today) / 100))
        states[step] = improver.best
        points.append(point_of(draft, today, step))
        progress(len(points) / (len(steps) + 1))
    improver.restore(states[wanted])
    return points


def _release(workspace: Workspace, draft: Draft) -> None:
    """A zone that was not imported is not held as given, unless a district in pieces would then be mended."""
    was_given = any(district.as_given for district in workspace.rows[draft.zone.zone_id].districts)
    if not was_given and all(count_pieces(contents) <= 1 for contents in draft.contents().values()):
        draft.saved_districts = {key: replace(row, as_given=False) for key, row in draft.saved_districts.items()}


def _changes(before: Plan, zones: list[Plan]) -> list[Change]:
    was = {stop.stop_id: stop.district_id for stop in before.stops}
    districts = [*before.districts, *(district for rows in zones for district in rows.districts)]
    names: dict[int | None, str] = {district.district_id: district_name(district) for district in districts}
    text = tr("Stop {stop} goes from district {old} to {district}.")
    changes = []
    for stop in (stop for rows in zones for stop in rows.stops):
        if was.get(stop.stop_id) not in (None, stop.district_id):
            words = {"old": names[was[stop.stop_id]], "district": names[stop.district_id]}
            message = text.format(stop=stop.address or stop.stop_id, **words)
            changes.append(Change("moved", message, stop.district_id, stop.stop_id, stop.x, stop.y))
    return changes
