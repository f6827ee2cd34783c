"""The job that starts a plan."""

from __future__ import annotations

import time

from ...job import Job
from ...messages.jobs import Done, StartOptions
from ...messages.plan import Edit
from ...messages.records import NEW, Entry, Zone
from ...messages.settings import Settings
from ...messages.status import zone_at_start
from ...messages.text import tr
from ..opening.gap_survey import survey_gaps
from ..opening.locating import build_network, locate_clients
from ..opening.workspace import Workspace
from ..saving.runs import run_row
from ..saving.saver import FinishedZone, Saver

TABLES = ("plan", "streets", "forbidden_turns", "gaps", "zones", "runs", "clients", "problems", "notices")


def start_plan(job: Job, options: StartOptions) -> Done:
    """Build the network, and locate each client in a zone."""
    began = time.perf_counter()
    plan = job.plan
    settings = Settings().changed(options.tuning.settings)
    plan.plan += [Entry("settings", settings.to_json()), *options.joining.as_entries()]
    job.progress(0.0, tr("Joining the streets"))
    build_network(plan, options.joining)
    joined = time.perf_counter()
    job.progress(0.2, tr("Locating the clients"))
    plan.zones = plan.zones or [Zone(1, tr("Whole area"))]
    locate_clients(plan, job.progress_between(0.2, 0.8))
    peopled = {client.zone_id for client in plan.clients}
    plan.zones = [zone_at_start(zone, zone.zone_id in peopled or settings.walk_every_street) for zone in plan.zones]
    workspace = Workspace(job, options.tuning)
    survey_gaps(plan, workspace.vehicle_map(settings).snapper)
    plan.notices += workspace.vehicle_map(settings).depots.notices
    waiting = [zone for zone in plan.zones if options.gather_stops and zone.status == NEW]
    gathered = [FinishedZone(workspace.open_stops(zone), None) for zone in job.each(waiting, 0.8, 1.0)]
    plan.runs = [run_row("start", None, settings, time.perf_counter() - began)]
    Saver(workspace, "start").save(gathered, [Edit(table, getattr(plan, table)) for table in TABLES])
    return Done({"streets": joined - began, "clients": time.perf_counter() - joined})
