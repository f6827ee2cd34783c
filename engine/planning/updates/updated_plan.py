"""A plan with its updates applied: what an assessment reports on, and what a repair starts from."""

from __future__ import annotations

from collections import Counter, defaultdict
from dataclasses import dataclass, replace

from ...job import Job
from ...messages.jobs import Joining, Tuning
from ...messages.plan import Edit, Plan
from ...messages.records import Stop, Visit
from ...messages.status import overtaken, was_routed
from ..districts.region import Region
from ..opening.gap_survey import survey_gaps
from ..opening.workspace import Workspace, usual_settings
from ..opening.zone_stock import Request, zone_stocks
from ..plan_zone import open_regions
from ..zone.draft import Draft
from .habits import OrderKeeper, saved_habits
from .new_clients import renew_clients
from .new_map import renew_map

NEW_DEPOT_CAUTION = 3.0  # a repair opens a depot only for this many times the usual saving
MAP_TABLES = ("source_streets", "source_turns", "streets", "forbidden_turns", "segments", "stops", "visits")


class Before:
    """What a plan had before its updates, by id."""

    def __init__(self, plan: Plan) -> None:
        self.stops = {stop.stop_id: stop for stop in plan.stops}
        self.districts = {district.district_id: district for district in plan.districts}
        self.depots = {depot.depot_id: depot for depot in plan.depots}
        self.metres = {row.district_id: row.metres for row in plan.rounds}
        self.visits: dict[int, list[Visit]] = defaultdict(list)  # by district
        for visit in sorted(plan.visits, key=lambda visit: visit.sequence):
            self.visits[visit.district_id].append(visit)
        self.pending_reports = [report for report in plan.reports if not report.applied]
        self.supplied: Counter[int] = Counter()
        for supply in plan.supplies:
            self.supplied[supply.depot_id] += supply.copies
        self._by_district: dict[int | None, dict[int, Stop]] = defaultdict(dict)
        for stop in plan.stops:
            self._by_district[stop.district_id][stop.stop_id] = stop

    def stops_of(self, district: int) -> dict[int, Stop]:
        """Return the stops that a district had."""
        return self._by_district.get(district, {})


@dataclass
class UpdatedZone:
    """Districts whose rounds still hold have them in the draft."""

    draft: Draft
    regions: list[Region]
    router: OrderKeeper
    wants_rounds: bool  # it had rounds, or had nothing to deliver


@dataclass
class UpdatedPlan:
    """The updates are applied in memory. `edits` would save them."""

    before: Before
    workspace: Workspace
    edits: list[Edit]

    def open_zones(self, strict: bool) -> list[UpdatedZone]:
        """Open every zone that has clients or had stops. With `strict`, short stock is an error."""
        workspace = self.workspace
        drafts = [
            workspace.open_zone(zone) for zone in workspace.zones.values() if _has_rows(workspace.rows[zone.zone_id])
        ]
        habits = [saved_habits(draft, workspace.rows[draft.zone.zone_id]) for draft in drafts]
        regions = [open_regions(draft) for draft in drafts]
        wanted = [was_routed(draft.zone) for draft in drafts]
        requests = [
            Request(draft, workspace.eligible_depots(draft) if wants_rounds else [])
            for draft, wants_rounds in zip(drafts, wanted)
        ]
        stocks = zone_stocks(workspace, requests, strict and all(wanted))
        routers = [workspace.router(draft, stock, caution=NEW_DEPOT_CAUTION) for draft, stock in zip(drafts, stocks)]
        return list(map(UpdatedZone, drafts, regions, map(OrderKeeper, routers, habits), wanted))


def apply_updates(job: Job, joining: Joining) -> UpdatedPlan:
    """Lay the job's incoming layers and the plan's field reports over the plan."""
    plan = job.plan
    before = Before(plan)
    tables = ["clients", "problems", "notices", "alternatives", "reports", "gaps"]
    if renew_map(plan, job.incoming, joining):
        tables += [*MAP_TABLES, "plan", "ground", "obstacles"]
    if job.incoming.address_points:
        tables.append("address_points")
    if job.incoming.plan:
        tables.append("plan")
        plan.plan = list({entry.key: entry for entry in plan.plan + job.incoming.plan}.values())
    plan.notices += job.incoming.notices
    renew_clients(plan, job.incoming, job.progress_between(0.2, 0.8))
    plan.alternatives = [overtaken(row) for row in plan.alternatives]
    plan.reports = [replace(report, applied=True) for report in plan.reports]
    workspace = Workspace(job, Tuning())
    survey_gaps(plan, workspace.vehicle_map(usual_settings(plan)).snapper)
    return UpdatedPlan(before, workspace, [Edit(table, getattr(plan, table)) for table in tables])


def _has_rows(rows: Plan) -> bool:
    return bool(rows.clients or rows.segments or rows.stops)
