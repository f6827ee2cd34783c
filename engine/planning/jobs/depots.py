"""The job that chooses depots, and works out what each must hold for each district."""

from __future__ import annotations

import time

from ...job import Job
from ...messages.jobs import DepotsOptions, DepotsResult
from ...messages.plan import Edit
from ...messages.records import OWN
from ..opening.workspace import Workspace
from ..opening.zone_stock import Request, zone_stocks
from ..plan_zone import mend_zone
from ..rounds.depot_review import review_depots
from ..rounds.router import Progress, Router
from ..saving.saver import FinishedZone, Saver
from ..updates.new_depots import new_depot_edits
from ..zone.draft import Draft
from ..zone.keys import DistrictKey, is_new


def place_depots(job: Job, options: DepotsOptions) -> DepotsResult:
    """Take in any new layer of depots or sites, and then supply the districts."""
    edits = new_depot_edits(job.plan, job.incoming)
    job.plan.apply(edits)
    workspace = Workspace(job, options.tuning)
    chosen = workspace.districts_in(options.scope)
    requests = [_request(workspace, zone_id, districts, options.keep) for zone_id, districts in chosen.items()]
    edits.append(Edit("notices", workspace.depots(requests[0].draft).notices, "kind", ["depot"]))
    stocks = zone_stocks(workspace, requests, strict=False)
    finished = []
    for (draft, _), stock, progress in zip(requests, stocks, job.progress_of_parts([1] * len(requests))):
        began = time.perf_counter()
        router = workspace.router(draft, stock, may_propose=not options.keep)
        _supply(router, _waiting(draft, chosen[draft.zone.zone_id]), progress)
        finished.append(FinishedZone(draft, time.perf_counter() - began))
    Saver(workspace, "depots").save(finished, edits)
    return DepotsResult(sum(sum(draft.shortfall.values()) for draft, _ in requests))


def _request(workspace: Workspace, zone_id: int, districts: list[DistrictKey], keep: bool) -> Request:
    """Open a zone. Unless its depots are to be kept, those chosen for these districts get no head start."""
    draft = workspace.open_zone(workspace.zones[zone_id])
    mend_zone(draft)
    if keep:
        return Request(draft, workspace.existing_depots(draft))
    for district in districts:
        draft.drop_round(district)
    in_use = draft.drawn()
    eligible = workspace.eligible_depots(draft)
    return Request(draft, [d for d in eligible if d.record.origin == OWN or d.record.site_id or d in in_use])


def _waiting(draft: Draft, named: list[DistrictKey]) -> list[DistrictKey]:
    return [key for key in draft.districts() if (is_new(key) or key in named) and key not in draft.supplies]


def _supply(router: Router, districts: list[DistrictKey], progress: Progress) -> None:
    """Find each district's needs by a trial round, or where stock is short, by nearness alone."""
    draft = router.draft
    allotment = router.allotment()
    if router.proposals or not any(allotment.lacks[district] for district in districts):
        router.route(districts, progress=progress)
        review_depots(router, districts)
        draft.number_stops()
        for district in districts:
            del draft.rounds[district]
    else:
        for district in districts:
            draft.supplies[district] = allotment.needed[district]
            draft.shortfall[district] = sum(lack.copies for lack in allotment.lacks[district])
