"""The job that makes a zone's districts, keeps alternatives, and accepts one."""

from __future__ import annotations

import time
from dataclasses import replace

from ...job import Job
from ...messages.errors import InputError
from ...messages.jobs import DistrictOptions, Done
from ...messages.plan import Plan, append
from ...messages.records import Alternative, Zone
from ...messages.settings import Settings
from ...messages.status import district_redrawn
from ...messages.text import tr
from ..districts.staffing import take_back
from ..opening.workspace import Workspace
from ..opening.zone_stock import zone_stock
from ..plan_zone import Aim, mend_zone, open_regions, plan_zone
from ..rounds.problem import trace_all
from ..rounds.router import Progress, Router
from ..saving.alternatives import districting_alternative, districting_rows, find_alternative
from ..saving.saver import FinishedZone, Saver
from ..zone.draft import Draft


def district(job: Job, options: DistrictOptions) -> Done:
    """Keep each result as an alternative, and accept the first unless that is not wanted."""
    workspace = Workspace(job, options.tuning)
    saver = Saver(workspace, "district")
    if options.alternative:
        chosen = find_alternative(job.plan.alternatives, options.alternative, of_round=False)
        saver.save([_accepted(workspace, chosen, [])])
        return Done()
    zones = workspace.zones_in(options.scope)
    tries = options.extra + 1
    progresses = job.progress_of_parts([1] * len(zones) * tries)
    for number, zone in enumerate(zones):
        found = _alternatives(workspace, saver, zone, options, progresses[number * tries : (number + 1) * tries])
        if options.accept:
            saver.save([_accepted(workspace, found[0], found[1:])])
        else:
            saver.save(edits=[append("alternatives", found)])
    return Done()


def _alternatives(
    workspace: Workspace, saver: Saver, zone: Zone, options: DistrictOptions, progresses: list[Progress]
) -> list[Alternative]:
    """Make the districting that is asked for, and then further ones with one district more each time."""
    found = []
    count = options.count
    for progress in progresses:
        began = time.perf_counter()
        draft = _districted(workspace, zone, count, options.improve, progress)
        found.append(districting_alternative(saver.ids.take_alternative_id(), draft, time.perf_counter() - began))
        count = len(draft.districts()) + 1
        has_nobody_left = draft.crew.roster and not draft.free_carriers()
        if has_nobody_left or count > len({segment.stretch_id for segment in draft.segments if segment.minutes}):
            break
    return found


def _districted(workspace: Workspace, zone: Zone, count: int, improve: bool, progress: Progress) -> Draft:
    """Make a draft with new districts, and with trial rounds if its workdays are to be true."""
    locked = [segment for segment in workspace.rows[zone.zone_id].segments if segment.locked]
    draft = workspace.open_zone(zone, None if improve else Plan(segments=locked))
    draft.saved_districts = {key: district_redrawn(row) for key, row in draft.saved_districts.items()}
    regions = open_regions(draft)
    if draft.settings.method == "grasp" and (count or improve or locked):
        raise InputError(tr("The thesis's method takes no number of districts, locks or start. Use the search."))
    plan_zone(_trial_router(workspace, draft), regions, Aim(redraw=True, count=count), progress)
    draft.number_stops()
    trace_all(draft)
    return draft


def _trial_router(workspace: Workspace, draft: Draft) -> Router:
    """Stock that falls short is for the next step to report, so a trial then goes on as if there were enough."""
    for key in list(draft.supplies):
        draft.drop_round(key)
    router = workspace.router(draft, zone_stock(workspace, draft, workspace.eligible_depots(draft), strict=False))
    router.overlook_shortage()
    return router


def _accepted(workspace: Workspace, chosen: Alternative, others: list[Alternative]) -> FinishedZone:
    zone = workspace.zones[chosen.zone_id]
    rows, carriers = districting_rows(chosen, workspace.rows[zone.zone_id])
    draft = workspace.open_zone(zone, rows, Settings.from_json(chosen.settings))
    draft.saved_districts = {key: district_redrawn(row) for key, row in draft.saved_districts.items()}
    take_back(draft, carriers)
    mend_zone(draft, tell=False)
    return FinishedZone(draft, chosen.seconds, alternatives=[replace(chosen, accepted=True), *others])
