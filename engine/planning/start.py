"""The jobs that start a plan, and that place its clients again."""

from __future__ import annotations

import time
from collections import defaultdict
from dataclasses import replace
from typing import Any

from .. import geocoding, streets
from ..job import Job
from ..messages.errors import InputError
from ..messages.plan import Edit, Plan
from ..messages.records import COMPLETE, MANUAL, NEW, Client, Entry, Run, Zone
from ..messages.settings import Settings
from ..messages.text import tr
from .draft import Draft
from .regions import regions
from .saving import Saver, now
from .stops import PLACING_KINDS, assign_zones, place, problem
from .trial import mend
from .workspace import Workspace, usual_settings

STREET_NOTICES = ("island", "doubled", "no_length", "turn")


def start_plan(job: Job) -> dict[str, Any]:
    """Build the network, and locate each client in a zone. With the option `stops`, gather them into stops too."""
    began, plan = time.perf_counter(), job.plan
    settings = Settings().changed(job.options.get("settings", {}))
    plan.plan.append(Entry("settings", settings.to_json()))
    job.progress(0.0, tr("Joining the streets"))
    build_network(plan, job.options)
    joined = time.perf_counter()
    job.progress(0.2, tr("Locating the clients"))
    plan.zones = plan.zones or [Zone(1, tr("Whole area"))]
    locate_clients(plan, job)
    peopled = {client.zone_id for client in plan.clients}
    for zone in plan.zones:
        zone.status = NEW if zone.zone_id in peopled or settings.walk_every_street else COMPLETE
    plan.plan += [Entry(key, str(float(job.options[key]))) for key in ("tolerance", "join_crossings")]
    workspace = Workspace(replace(job, send=lambda edits: None))  # the rows are sent once, when they are final
    workspace.rows[None].notices += workspace.ground(settings).depots.notices
    if job.options.get("stops"):
        _gather(workspace, [zone for zone in plan.zones if zone.status == NEW])
    plan.zones = list(workspace.zones.values())
    plan.runs = [Run("start", None, settings.to_json(), settings.seed, round(time.perf_counter() - began, 2), now())]
    edits = [Edit(table, getattr(plan, table)) for table in ("plan", "streets", "forbidden_turns", "zones", "runs")]
    for table in ("clients", "problems", "notices", "stops"):
        edits.append(Edit(table, [row for rows in workspace.rows.values() for row in getattr(rows, table)]))
    job.send(edits)
    return {"timings": {"streets": joined - began, "clients": time.perf_counter() - joined}}


def place_clients(job: Job) -> dict[str, Any]:
    """Geocode again, keeping manual fixes, and bring up to date each zone whose clients have changed."""
    plan = job.plan
    before = _by_zone(plan.clients)
    stop_of = {client.client_id: client.stop_id for client in plan.clients}
    unserved = [row for row in plan.problems if row.kind in PLACING_KINDS]
    locate_clients(plan, job)
    after = _by_zone(plan.clients)
    moved = {zone.zone_id for zone in plan.zones if before[zone.zone_id] != after[zone.zone_id] or zone.status == NEW}
    again = moved.union(job.options.get("zones", ()))
    plan.problems += [row for row in unserved if row.zone_id not in again]
    for client in plan.clients:
        client.stop_id = stop_of[client.client_id] if client.zone_id and client.zone_id not in again else None
    plan.alternatives = [replace(row, outdated=row.outdated or row.zone_id in moved) for row in plan.alternatives]
    job.send([Edit(table, getattr(plan, table)) for table in ("clients", "problems", "alternatives")])
    _gather(Workspace(job), [zone for zone in plan.zones if zone.zone_id in again])
    return {"zones": sorted(again)}


def build_network(plan: Plan, options: dict[str, Any]) -> None:
    """Fill in the plan's streets, forbidden turns, and the notices on them."""
    tolerance, join_crossings = options["tolerance"], bool(options["join_crossings"])
    plan.streets, plan.forbidden_turns, notices = streets.build(
        plan.source_streets, plan.source_turns, tolerance, join_crossings
    )
    plan.notices += notices
    if not plan.streets:
        raise InputError(tr("STREETS holds no line with any length. Choose a layer of street centrelines."))


def locate_clients(plan: Plan, job: Job) -> None:
    """Give each client a point and a zone, or a problem. Only the problems that the reader found are kept."""
    fixed = {client.client_id for client in plan.clients if client.method == MANUAL}
    faults = [
        row
        for row in plan.problems
        if row.kind in geocoding.READER_KINDS and not (row.kind == "coordinates" and row.client_id in fixed)
    ]
    plan.problems = faults
    guesses = usual_settings(plan).place_guesses
    if any(client.address or client.x is None for client in plan.clients):
        plan.clients, missed = geocoding.locate(plan, lambda share: job.progress(0.2 + 0.6 * share, ""), guesses)
        plan.problems = faults + missed
    faulty = {row.client_id for row in plan.problems}
    lost = [client for client in plan.clients if client.x is None and client.client_id not in faulty]
    plan.problems += [
        problem(client, "no_address", tr("It has neither a position nor an address. Give it one.")) for client in lost
    ]
    for client in plan.clients:
        client.zone_id = None
    outside = assign_zones([client for client in plan.clients if client.x is not None], plan.zones)
    plan.problems += [row for row in outside if row.client_id not in faulty]
    zone_of = {client.client_id: client.zone_id for client in plan.clients}
    for row in plan.problems:
        row.zone_id = zone_of[row.client_id]


def _by_zone(clients: list[Client]) -> dict[int | None, set[tuple]]:
    found: dict[int | None, set[tuple]] = defaultdict(set)
    for client in clients:
        found[client.zone_id].add((client.client_id, client.x, client.y, client.street, client.number))
    return found


def _gather(workspace: Workspace, zones: list[Zone]) -> None:
    """Gather clients into stops. Districts that exist take in the change."""
    saver = Saver(workspace, "clients")
    for done, zone in enumerate(zones):
        began = time.perf_counter()
        workspace.job.progress(0.8 + 0.2 * done / len(zones), "")
        if workspace.rows[zone.zone_id].districts:
            draft = workspace.draft(zone)
            for region in regions(draft):
                mend(region)
        else:
            settings = workspace.settings(zone)
            ground = workspace.ground(settings)
            placement = place(workspace.located_clients(zone), ground.snapper, settings)
            draft = Draft(zone, settings, ground.network, placement, [])
        saver.save(draft, time.perf_counter() - began)
