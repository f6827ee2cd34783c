"""The job that makes a zone's districts, keeps alternatives, and accepts one."""

from __future__ import annotations

import time
from collections.abc import Sequence
from dataclasses import replace
from typing import Any, Callable

import numpy as np

from ..job import Job
from ..messages.errors import InputError
from ..messages.plan import Plan, append
from ..messages.records import Alternative, Zone
from ..messages.settings import Settings
from ..messages.text import tr
from . import alternatives
from .areas import district_areas
from .balance import Balancer
from .draft import Draft
from .regions import Region, regions
from .router import Router
from .saving import Saver
from .trial import Trial, divide, mend
from .workspace import Workspace
from .zones_job import offer, plan_effort, tell_of_regions


def district(job: Job) -> dict[str, Any]:
    """Options: `count`, `extra` counts to try, `improve` the present districts, `accept`, or an `alternative`."""
    workspace = Workspace(job)
    saver = Saver(workspace, "district")
    if job.options.get("alternative"):
        chosen = alternatives.find(job.plan.alternatives, job.options["alternative"], of_round=False)
        _accept(workspace, saver, chosen, [])
        return {"alternatives": [chosen.alternative_id]}
    zones, made = workspace.chosen_zones(), []
    extra = job.options.get("extra", 0)
    for done, zone in enumerate(zones):
        found: list[Alternative] = []
        count = job.options.get("count") or None
        for tried in range(extra + 1):
            began, step = time.perf_counter(), done * (extra + 1) + tried
            draft = _districts(
                workspace,
                zone,
                count,
                lambda share, step=step: job.progress((step + share) / len(zones) / (extra + 1), ""),  # type: ignore[misc]
            )
            seconds = time.perf_counter() - began
            found.append(
                alternatives.districting_alternative(next(saver.alternative_ids), draft, district_areas(draft), seconds)
            )
            count = len(draft.shares().keys() - {0}) + 1
            if count > len({segment.stretch_id for segment in draft.segments if segment.minutes}):
                break
        if job.options.get("accept", True):
            _accept(workspace, saver, found[0], found[1:])
        else:
            job.send([append("alternatives", found)])
        made += [row.alternative_id for row in found]
    return {"alternatives": made}


def _districts(workspace: Workspace, zone: Zone, count: int | None, progress: Callable[[float], None]) -> Draft:
    """Return a draft with new districts, and with trial rounds if its workdays are to be true."""
    present = workspace.rows[zone.zone_id]
    improve = workspace.job.options.get("improve", False)
    locked = [segment for segment in present.segments if segment.locked]
    draft = workspace.draft(zone, None if improve else Plan(segments=locked) if locked else Plan())
    settings, found = draft.settings, regions(draft)
    if settings.method == "grasp" and (count or improve or locked):
        raise InputError(tr("The thesis's method takes no number of districts, locks or start. Use the search."))
    router = _trial_router(workspace, draft)
    for region, own_count in zip(found, _apportion(found, count, zone)):
        if settings.true_workdays:
            effort = plan_effort(len(draft.placement.stops))
            balancer = Balancer(Trial(region, router, effort, workspace.threads, progress), own_count)
            (balancer.improve if region.districts() else balancer.afresh)()
        else:
            divide(region, settings.usable, own_count, workspace.threads, improve=True)
    return draft


def _trial_router(workspace: Workspace, draft: Draft) -> Router:
    """Stock that falls short is for the next step to report, so a trial then goes on as if there were enough."""
    draft.supplies.clear()
    for key in list(draft.tours):
        draft.drop_round(key)
    stock = workspace.stock([(draft, offer(workspace, draft))], strict=False)[0]
    router = Router(draft, stock, workspace.pool, workspace.book(draft).proposes(draft.settings))
    router.overlook_shortage()
    return router


def _apportion(found: list[Region], count: int | None, zone: Zone) -> Sequence[int | None]:
    """Share a number of districts among regions, each time to the one whose districts are heaviest."""
    if not count or not found:
        return [None] * len(found)
    units = np.array([len(region.labels) for region in found])
    if not len(found) <= count <= units.sum():
        message = tr("{zone} can have from {least} to {most} districts, not {count}. Change COUNT.")
        raise InputError(message.format(zone=zone.name, least=len(found), most=units.sum(), count=count))
    loads, counts = np.array([region.minutes().sum() + 1 for region in found]), np.ones(len(found), np.int64)
    for _ in range(count - len(found)):
        counts[np.argmax(loads / counts * (counts < units))] += 1
    return counts.tolist()


def _accept(workspace: Workspace, saver: Saver, chosen: Alternative, others: list[Alternative]) -> None:
    zone = workspace.zones[chosen.zone_id]
    rows = alternatives.districting_rows(chosen, workspace.rows[zone.zone_id])
    draft = workspace.draft(zone, rows, Settings.from_json(chosen.settings))
    draft.districts = {key: replace(row, outdated=False, status="districted") for key, row in draft.districts.items()}
    found = regions(draft)
    tell_of_regions(draft, found)
    for region in found:
        mend(region)
    saver.save(draft, chosen.seconds, alternatives=[replace(chosen, accepted=True), *others])
