"""The job that chooses depots, and works out what each must hold for each district."""

from __future__ import annotations

import time
from dataclasses import replace
from typing import Any

from ..job import Job
from ..messages.errors import InputError
from ..messages.plan import Edit, append, upsert
from ..messages.records import DISTRICTED, OWN
from ..messages.text import tr
from .draft import Draft
from .regions import regions
from .router import Router
from .rows import note_order
from .saving import Saver
from .tour import PlacedDepot
from .trial import mend
from .workspace import Workspace
from .zones_job import offer, plan_effort, tell_of_regions


def place_depots(job: Job) -> dict[str, Any]:
    """With the option `keep`, no depot is added, and only districts whose supply no longer holds get a new one."""
    _take_new_depots(job)
    workspace, keep = Workspace(job), job.options.get("keep", False)
    chosen = workspace.chosen_districts()
    unusable = workspace.ground(workspace.settings(workspace.zones[next(iter(chosen))])).depots.notices
    job.send([Edit("notices", unusable, "kind", ["depot"])])
    offers, waiting = [], []
    for zone_id, districts in chosen.items():
        draft = open_zone(workspace, zone_id)
        for district in () if keep else districts:
            draft.drop_round(district)
        named = {key for key in draft.shares() if key < 0 or key in districts}
        waiting.append(sorted(named - draft.supplies.keys()))
        depots = standing(workspace, draft) if keep else offer(workspace, draft)
        held = {depot for draws in draft.supplies.values() for depot in draws}
        if not keep:  # what was chosen before has no head start
            depots = [d for d in depots if d.record.origin == OWN or d.record.site_id or d in held]
        offers.append((draft, depots))
    saver, short = Saver(workspace, "depots"), 0
    for done, ((draft, _), stock, districts) in enumerate(zip(offers, workspace.stock(offers, strict=False), waiting)):
        began = time.perf_counter()
        router = Router(draft, stock, workspace.pool, not keep and workspace.book(draft).proposes(draft.settings))
        router.progress = lambda share, done=done: job.progress((done + share) / len(offers), "")  # type: ignore[misc]
        _supply(draft, router, districts)
        short += sum(draft.shortfall.values())
        saver.save(draft, time.perf_counter() - began)
    return {"shortfall": short}


def _take_new_depots(job: Job) -> None:
    """Put a layer of depots or sites that came with the job in place of the plan's. What they supplied is void."""
    plan, new = job.plan, job.incoming
    if not new.depots and not new.sites:
        return
    replaced = {OWN} if new.depots else set()
    gone = {
        d.depot_id for d in plan.depots if (d.origin in replaced and d.zone_id is None) or (new.sites and d.site_id)
    }
    last = max((depot.depot_id for depot in plan.depots), default=0)
    added = [replace(depot, depot_id=last + depot.depot_id) for depot in new.depots]
    void = sorted({supply.district_id for supply in plan.supplies if supply.depot_id in gone})
    districts = [
        replace(d, status=DISTRICTED, outdated=True, routed_minutes=None)
        for d in plan.districts
        if d.district_id in void
    ]
    zones = [
        replace(z, status=DISTRICTED, outdated=True) for z in plan.zones if z.zone_id in {d.zone_id for d in districts}
    ]
    edits = [Edit(table, [], "district_id", void) for table in ("supplies", "rounds", "visits")]
    edits += [Edit("depots", added, "depot_id", sorted(gone)), Edit("sites", new.sites or plan.sites)]
    job.commit([*edits, upsert("districts", districts), upsert("zones", zones), append("notices", new.notices)])


def open_zone(workspace: Workspace, zone_id: int) -> Draft:
    """Return a districted zone's draft, with any district that was broken or lacks new streets made whole."""
    draft = workspace.draft(workspace.zones[zone_id])
    found = regions(draft)
    tell_of_regions(draft, found)
    for region in found:
        if not region.whole():
            mend(region)
            draft.tell("mended", tr("Stretches changed district, so that every district is connected."))
    return draft


def standing(workspace: Workspace, draft: Draft) -> list[PlacedDepot]:
    """Return the depots that a zone has, which must be some."""
    depots = workspace.book(draft).standing(draft.zone.zone_id)
    if not depots and draft.segments:
        raise InputError(tr("{zone} has no depot near a street. Place its depots first.").format(zone=draft.zone.name))
    return depots


def _supply(draft: Draft, router: Router, districts: list[int]) -> None:
    """Find each district's needs by a trial round, or where stock is short, by nearness alone."""
    allotment = router.allot(districts)
    if router.proposes or not any(allotment.short[district] for district in districts):
        router.route(districts, plan_effort(len(draft.placement.stops)))
        note_order(draft)
        for district in districts:
            del draft.tours[district]
    else:
        for district in districts:
            draft.supplies[district] = allotment.needed[district]
            draft.shortfall[district] = sum(copies for _, copies in allotment.short[district])
