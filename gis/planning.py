"""Run the engine's jobs on plan files."""

from __future__ import annotations

import hashlib
import json
import time
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingFeedback

from ..engine import VERSION
from ..engine.messages import wire
from ..engine.messages.errors import CancelledError, InfeasibleError, InputError, PlanFileError
from ..engine.messages.jobs import ImportOptions, Options, Result, Scope, StartOptions, Totals, Tuning, ZonesOptions
from ..engine.messages.plan import TABLES, Edit, Plan, append
from ..engine.messages.records import COMPLETE, Entry
from ..engine.messages.text import tr
from ..engine.messages.typed import to_plain
from .launcher import run_job
from .plan_basis import Basis
from .plan_file import PlanFile, check_target, remove

REFERENCES = ("source_streets", "source_turns", "ground", "obstacles", "address_points")
# What the steps after geocoding read.
WORKING_TABLES = [table for table in TABLES if table not in (*REFERENCES, "runs", "notes", "reports", "changes")]
REVIEW_TABLES = [*WORKING_TABLES, *REFERENCES, "reports"]
LARGE_TABLES = ("clients", "stops", "segments", "rounds", "visits")


class Start(NamedTuple):
    """What a plan starts from: the layers' rows, their CRS, and the options of the engine's start job."""

    inputs: Plan
    crs: QgsCoordinateReferenceSystem
    options: StartOptions


def start_file(start: Start, target: Path, feedback: QgsProcessingFeedback) -> PlanFile:
    """Write a plan whose clients are gathered into stops."""
    run_job(replace(start.options, gather_stops=True), start.inputs, feedback)
    return PlanFile.create(target, start.crs, start.inputs)


def run_step(
    options: Options[Result],
    source: PlanFile,
    target: Path,
    feedback: QgsProcessingFeedback,
    tables: Sequence[str] = WORKING_TABLES,
    grace: float = 0.0,
    incoming: Plan | None = None,
) -> Result:
    """Run a job on a plan, and save all its edits at once: in that plan, or in a copy if `target` is another file."""
    check_target(target)
    edits: list[Edit] = []
    scope = Scope() if incoming and incoming.as_edits() else options.rows_needed()
    basis = Basis(source, tables, lambda: _rows_for(source, tables, scope))
    is_partial = bool(scope.zones or scope.districts)
    totals = Totals(sum(source.count("clients").values()), source.last_id("segments")) if is_partial else None
    result = run_job(options, basis.rows, feedback, edits.extend, grace, incoming, totals)
    if same_file(source.path, target):
        basis.write(edits)
    else:
        basis.write_as(target, edits)
    return result


def _rows_for(file: PlanFile, tables: Sequence[str], scope: Scope) -> Plan:
    """Read what a job needs. One that names a few zones or districts gets only their part of the large tables."""
    if not scope.zones and not scope.districts:
        return file.read(tables)
    plan = file.read(table for table in tables if table not in LARGE_TABLES)
    zones = {*scope.zones, *(row.zone_id for row in plan.districts if row.district_id in scope.districts)}
    for zone_id in sorted(zones):
        rows = file.read(LARGE_TABLES, zone_id=zone_id)
        plan.apply(append(table, getattr(rows, table)) for table in LARGE_TABLES)
    if len(plan.zones) > len(zones) and (plan.sites or any(depot.zone_id is None for depot in plan.depots)):
        plan.stops = file.read(["stops"]).stops  # the other zones have a claim on the same stock
    return plan


def same_file(one: Path, other: Path) -> bool:
    """Say whether two paths name one file."""
    return one.exists() and other.exists() and one.samefile(other)


def finish_zones(file: PlanFile, options: ZonesOptions, feedback: QgsProcessingFeedback) -> dict[str, float]:
    """Plan the zones that are not complete, saving each as it is done. Return the seconds of each part."""
    saving = 0.0
    basis = Basis(file, WORKING_TABLES)

    def save(edits: Sequence[Edit]) -> None:
        nonlocal saving
        if feedback.isCanceled():
            raise CancelledError(tr("Cancelled."))
        began = time.perf_counter()
        basis.write(edits)
        saving += time.perf_counter() - began

    return {**run_job(options, basis.rows, feedback, save).timings, "saving zones": saving}


def plan_all(start: Start, target: Path, feedback: QgsProcessingFeedback) -> dict[str, float]:
    """Make a whole plan, and return the seconds of each part.

    The work goes on in a file beside the target, so the target is never half a plan, and a run with the same inputs
    takes up where a killed or cancelled one stopped.
    """
    inputs, crs, options = start
    partial = Path(f"{target}.partial")
    mark = _fingerprint(inputs, crs, options)
    timings = {}
    file = _resumable(partial, mark)
    if file:
        feedback.pushInfo(tr("Resuming an earlier run. Zones already finished: {done}.").format(done=_done(file)))
    else:
        remove(partial)
        timings = run_job(options, inputs, _Part(feedback, 0, 15)).timings
        began = time.perf_counter()
        inputs.plan.append(Entry("inputs", mark))
        file = PlanFile.create(partial, crs, inputs)
        timings["writing inputs"] = time.perf_counter() - began
    inputs.apply([Edit(table, []) for table in TABLES])  # a city's rows need not be in memory twice
    try:
        zones = ZonesOptions(tuning=Tuning(threads=options.tuning.threads))
        timings.update(finish_zones(file, zones, _Part(feedback, 15, 100)))
    except BaseException as error:
        if isinstance(error, (InputError, InfeasibleError)) or not _done(file):
            remove(partial)
        else:
            feedback.pushInfo(tr("The finished zones are kept in {path}. Run again to resume.").format(path=partial))
        raise
    if feedback.isCanceled():
        raise CancelledError(tr("Cancelled."))
    file.move_to(target)
    return timings


def import_all(
    start: Start, options: ImportOptions, areas: Plan, target: Path, feedback: QgsProcessingFeedback
) -> None:
    """Write a plan of today's rounds. The zones of `areas` are today's districts."""
    run_job(start.options, start.inputs, _Part(feedback, 0, 30))
    working = Plan(
        **{table: getattr(start.inputs, table) for table in (REVIEW_TABLES if options.ranges else WORKING_TABLES)}
    )
    edits: list[Edit] = []
    run_job(options, working, _Part(feedback, 30, 100), edits.extend, incoming=areas)
    start.inputs.apply(edits)
    PlanFile.create(target, start.crs, start.inputs)


class _Part:
    """Shows a job's progress as a part of the whole bar."""

    def __init__(self, whole: QgsProcessingFeedback, start: float, end: float) -> None:
        self.isCanceled = whole.isCanceled
        self.setProgressText = whole.setProgressText
        self.setProgress = lambda percent: whole.setProgress(start + (end - start) * percent / 100)


def _fingerprint(inputs: Plan, crs: QgsCoordinateReferenceSystem, options: StartOptions) -> str:
    shaping = [to_plain(options.joining), options.tuning.settings]
    digest = hashlib.sha256(json.dumps([VERSION, crs.toWkt(), shaping], sort_keys=True).encode())
    for text in wire.edit_lines(inputs.as_edits()):
        digest.update(text)
    return digest.hexdigest()


def _resumable(partial: Path, mark: str) -> PlanFile | None:
    try:
        file = PlanFile(partial)
        return file if file.entry("inputs") == mark else None
    except PlanFileError:
        return None


def _done(file: PlanFile) -> int:
    """Return how many zones with districts are complete."""
    planned = file.count("districts", "zone_id")
    return sum(zone.status == COMPLETE and zone.zone_id in planned for zone in file.read(["zones"]).zones)
