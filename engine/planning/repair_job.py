"""The job that mends a plan after news, changing as little as it can."""

from __future__ import annotations

import time
from collections import Counter
from typing import Any

from ..job import Job
from ..messages.plan import Edit, Plan
from ..messages.records import COMPLETE, Change, Stop
from ..messages.text import tr
from .balance import Balancer
from .review import Review, ZoneReview
from .saving import Saver
from .trial import Trial, mend
from .zones_job import plan_effort, tell_of_regions


def repair(job: Job) -> dict[str, Any]:
    """Route the districts that the news touches, and move stretches only where a workday overflows."""
    review = Review(job)
    zones = review.zones(strict=True)
    job.send(review.edits)
    saver, after, kept = Saver(review.workspace, "repair", reuse_ids=False), Plan(), set()
    for done, zone in enumerate(zones):
        job.progress(done / len(zones), "")
        began, draft = time.perf_counter(), zone.draft
        intact = dict(draft.tours)
        _mend_zone(review, zone)
        kept |= {key for key, tour in draft.tours.items() if intact.get(key) is tour}
        promised = zone.routed and draft.settings.true_workdays
        rows = saver.save(draft, time.perf_counter() - began, promised, complete=draft.zone.status == COMPLETE)
        after.stops += rows.stops
        after.districts += rows.districts
        after.rounds += rows.rounds
    changes = _stop_changes(review, after) + _district_changes(review, after, kept)
    stops = {stop.stop_id for stop in after.stops}
    legs = [leg for leg in job.plan.forbidden_legs if {leg.from_stop, leg.to_stop} <= stops]
    job.send([Edit("changes", changes), Edit("forbidden_legs", legs)])
    kinds = Counter(change.kind for change in changes)
    figures = {kind: kinds[kind] for kind in ("joined", "left", "moved")}
    return {**figures, "kept": len(kept), "changed": len(after.rounds) - len(kept)}


def _mend_zone(review: Review, zone: ZoneReview) -> None:
    draft, effort = zone.draft, plan_effort(len(review.workspace.plan.clients))
    if not zone.routed and not draft.districts:
        return
    tell_of_regions(draft, zone.regions)
    for region in zone.regions:
        if zone.routed and draft.settings.true_workdays:
            balancer = Balancer(
                Trial(region, zone.router, effort, review.workspace.threads), even=not region.districts()
            )
            (balancer.hold if region.districts() else balancer.afresh)()
        else:
            mend(region)
            if zone.routed:
                zone.router.route([key for key in region.districts() if key not in draft.tours], effort)


def _stop_changes(review: Review, after: Plan) -> list[Change]:
    def change(kind: str, text: str, stop: Stop, **values: Any) -> Change:
        message = text.format(
            stop=stop.address or stop.stop_id, copies=stop.copies, district=stop.district_id, **values
        )
        return Change(kind, message, stop.district_id, stop.stop_id, stop.x, stop.y)

    now = {stop.stop_id: stop for stop in after.stops}
    changes = [change("left", tr("Stop {stop} is gone."), stop) for key, stop in review.stops.items() if key not in now]
    for key, stop in now.items():
        was = review.stops.get(key)
        if was is None:
            changes.append(change("joined", tr("Stop {stop} is new. Copies: {copies}."), stop))
            continue
        if was.district_id != stop.district_id:
            changes.append(
                change("moved", tr("Stop {stop} goes from district {old} to {district}."), stop, old=was.district_id)
            )
        if was.copies != stop.copies:
            changes.append(
                change("copies", tr("Stop {stop} gets {copies} copies instead of {old}."), stop, old=was.copies)
            )
    return changes


def _district_changes(review: Review, after: Plan, kept: set[int]) -> list[Change]:
    now = {district.district_id for district in after.districts}
    gone, new = tr("District {district} is gone."), tr("District {district} is new, and needs a carrier.")
    changes = [Change("district_gone", gone.format(district=key), key) for key in review.districts if key not in now]
    changes += [Change("district_new", new.format(district=key), key) for key in sorted(now - review.districts.keys())]
    for line in after.rounds:
        if line.district_id in review.metres and line.district_id not in kept:
            text = tr("District {district} has a new round, of {metres:.0f} m instead of {old:.0f} m.")
            text = text.format(district=line.district_id, metres=line.metres, old=review.metres[line.district_id])
            changes.append(Change("round", text, line.district_id))
    before = {depot.depot_id: depot for depot in review.workspace.plan.depots}
    for key, copies in sorted(review.workspace.supplied.items()):
        held = review.supplied.get(key, 0)
        if copies != held:
            text = tr("Depot {depot} supplies {copies} copies instead of {old}.").format(
                depot=key, copies=copies, old=held
            )
            depot = before.get(key)
            changes.append(Change("depot", text, x=depot.x if depot else None, y=depot.y if depot else None))
    return changes
