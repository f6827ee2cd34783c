"""A plan laid over its news: what an assessment reports on, and what a repair starts from."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass, replace

from ..job import Job
from ..messages.plan import Edit
from ..messages.records import COMPLETE, ROUTED, District, Stop
from .draft import Draft
from .new_clients import renew_clients
from .new_map import renew_map
from .regions import Region, regions
from .router import Router
from .workspace import Workspace
from .zones_job import offer

NEW_DEPOT_FACTOR = 3.0  # a repair opens a depot only for this many times the usual saving


@dataclass
class ZoneReview:
    """A zone with its news. Districts whose rounds still hold have them in the draft."""

    draft: Draft
    regions: list[Region]
    router: Router
    routed: bool  # it had rounds, or had nothing to deliver, so it should have rounds now


class Review:
    """Applies the job's incoming layers and the plan's field reports, in memory. `edits` would save that."""

    def __init__(self, job: Job) -> None:
        plan = job.plan
        self.stops: dict[int, Stop] = {stop.stop_id: stop for stop in plan.stops}
        self.districts: dict[int, District] = {district.district_id: district for district in plan.districts}
        self.metres = {line.district_id: line.metres for line in plan.rounds}
        self.reports = [report for report in plan.reports if not report.applied]
        tables = ["clients", "problems", "notices", "alternatives", "reports"]
        if renew_map(plan, job.incoming, job.options):
            tables += ["source_streets", "source_turns", "streets", "forbidden_turns", "segments", "stops", "visits"]
        tables += ["address_points"] if job.incoming.address_points else []
        plan.notices += job.incoming.notices
        renew_clients(job)
        plan.alternatives = [replace(row, outdated=True) for row in plan.alternatives]
        plan.reports = [replace(report, applied=True) for report in plan.reports]
        self.edits = [Edit(table, getattr(plan, table)) for table in tables]
        self.workspace = Workspace(job)
        self.supplied = dict(self.workspace.supplied)

    def zones(self, strict: bool) -> list[ZoneReview]:
        """Open every zone that has clients or had stops. With `strict`, short stock is an error."""
        workspace = self.workspace
        rows = workspace.rows
        drafts = [
            workspace.draft(zone)
            for key, zone in workspace.zones.items()
            if rows[key].clients or rows[key].segments or rows[key].stops
        ]
        found = [regions(draft) for draft in drafts]
        routed = [draft.zone.status in (ROUTED, COMPLETE) or draft.zone.outdated for draft in drafts]
        offers = [(draft, offer(workspace, draft) if wanted else []) for draft, wanted in zip(drafts, routed)]
        stocks = workspace.stock(offers, strict and all(routed))
        return [
            ZoneReview(
                draft,
                own,
                Router(draft, stock, workspace.pool, workspace.book(draft).proposes(draft.settings), NEW_DEPOT_FACTOR),
                wanted,
            )
            for draft, own, stock, wanted in zip(drafts, found, stocks, routed)
        ]

    def stops_by_district(self) -> dict[int | None, dict[int, Stop]]:
        """Return the stops that each district had."""
        held: dict[int | None, dict[int, Stop]] = defaultdict(dict)
        for stop in self.stops.values():
            held[stop.district_id][stop.stop_id] = stop
        return held
