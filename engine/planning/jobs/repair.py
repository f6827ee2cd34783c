"""The job that mends a plan after updates, changing as little as it can."""

from __future__ import annotations

import time
from collections import Counter

from ...job import Job
from ...messages.jobs import RepairOptions, RepairResult
from ...messages.plan import Edit, Plan
from ...messages.records import COMPLETE
from ..plan_zone import Aim, balances, mend_regions, plan_zone
from ..saving.saver import FinishedZone, Saver
from ..updates.changes import list_changes
from ..updates.habits import Habit
from ..updates.reordering import reorderings
from ..updates.updated_plan import UpdatedZone, apply_updates

AIM = Aim(even=False, review_depots=False)


def repair(job: Job, options: RepairOptions) -> RepairResult:
    """Fit the updates into the rounds as carriers know them, and move stretches only where a workday overflows."""
    updated = apply_updates(job, options.joining)
    workspace = updated.workspace
    zones = updated.open_zones(strict=True)
    saver = Saver(workspace, "repair", reuse_ids=False)
    saver.save(edits=updated.edits)
    after = Plan()
    kept: set[int] = set()
    for zone in job.each(zones):
        intact = dict(zone.draft.rounds)
        saver.save([_repaired(zone, options.reorder)])
        kept.update(key for key, found in zone.draft.rounds.items() if intact.get(key) is found)
        rows = workspace.rows[zone.draft.zone.zone_id]
        after.stops += rows.stops
        after.districts += rows.districts
        after.rounds += rows.rounds
        after.visits += rows.visits
    changes = list_changes(updated.before, after, workspace.supplied, kept)
    stops = {stop.stop_id for stop in after.stops}
    legs = [leg for leg in job.plan.forbidden_legs if {leg.from_stop, leg.to_stop} <= stops]
    saver.save(edits=[Edit("changes", changes), Edit("forbidden_legs", legs)])
    kinds = Counter(change.kind for change in changes)
    return RepairResult(
        kinds["joined"],
        kinds["left"],
        kinds["moved"],
        len(kept),
        len(after.rounds) - len(kept),
        kinds["order"],
        kinds["start"],
    )


def _repaired(zone: UpdatedZone, reorder: bool) -> FinishedZone:
    began = time.perf_counter()
    draft = zone.draft
    if zone.wants_rounds:
        if reorder:
            _reorder(zone)
        plan_zone(zone.router, zone.regions, AIM)
    elif draft.saved_districts:
        mend_regions(zone.regions)
    return FinishedZone(
        draft,
        time.perf_counter() - began,
        within_workday=zone.wants_rounds and balances(draft, AIM),
        sign_off=draft.zone.status == COMPLETE,
    )


def _reorder(zone: UpdatedZone) -> None:
    """Give a new order to each round where that pays. It comes first, since it may cure an overflow."""
    router = zone.router
    mend_regions(zone.regions)
    router.route([district for region in zone.regions for district in region.unrouted()])
    for district, (found, _, pays) in reorderings(router).items():
        if pays:
            zone.draft.set_round(district, found)
            router.habits[district] = Habit.of(found)
