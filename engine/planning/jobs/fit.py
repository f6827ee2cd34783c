"""The job that fits the pace to time sheets, and times the plan's rounds again."""

from __future__ import annotations

import math
import time
from collections import defaultdict
from dataclasses import replace
from typing import Any

import numpy as np

from ... import fitting
from ...job import Job
from ...messages.errors import InputError
from ...messages.fit_job import FitOptions, FitResult, FittedFigure, JudgedSheet, TimeSheet, VehicleFit
from ...messages.jobs import Scope, Tuning
from ...messages.plan import upsert
from ...messages.records import Entry
from ...messages.rules import day_minutes, fits_workday, own_settings
from ...messages.settings import Settings
from ...messages.text import tr
from ..opening.workspace import Workspace, usual_settings
from ..roads.path_times import path_times
from ..rounds.day_items import SLOWER, DayItems, DayTimer, rates
from ..rounds.timing import work_minutes
from ..saving.saver import FinishedZone, Saver
from ..zone.draft import Draft
from ..zone.keys import DistrictKey

FIGURES = ("speed", "stop_minutes", "copy_minutes", "reload_minutes")  # in the order of `rates`
MOST_FACTOR = 3.0  # sheets that are further from the plan than this hold something else than its days


def fit_times(job: Job, options: FitOptions) -> FitResult:
    """Every round keeps its stops, order and path. Zones with one vehicle share one fit."""
    began = time.perf_counter()
    workspace = Workspace(job, Tuning())
    drafts = [workspace.open_zone(zone) for zone in job.each(workspace.zones_in(Scope()), 0.0, 0.4)]
    fits = _fit_vehicles(workspace, drafts, options.sheets)
    finished = []
    for draft in job.each([draft for draft in drafts if _kind(draft.settings) in fits], 0.6, 1.0):
        timed = _timed_again(workspace, draft, _fitted(draft.settings, fits[_kind(draft.settings)]))
        finished.append(FinishedZone(timed, time.perf_counter() - began))
    usual = usual_settings(job.plan)
    if _kind(usual) in fits:
        usual = _fitted(usual, fits[_kind(usual)])
    Saver(workspace, "fit").save(finished, [upsert("plan", [Entry("settings", usual.to_json())])])
    overfull = [
        row.district_id
        for draft in (one.draft for one in finished)
        for row in workspace.rows[draft.zone.zone_id].districts
        if not fits_workday(day_minutes(row), own_settings(draft.settings, job.plan.roster, row.carrier))
    ]
    return FitResult(list(fits.values()), overfull)


def _kind(settings: Settings) -> tuple[str, bool]:
    """The minutes for a stop mean something else where they include the walk to the door."""
    return settings.vehicle, settings.door_walk


def _fit_vehicles(workspace: Workspace, drafts: list[Draft], sheets: list[TimeSheet]) -> dict[tuple, VehicleFit]:
    days = defaultdict(list)
    present: dict[tuple, Settings] = {}
    unmatched = {sheet.district: sheet for sheet in sheets}
    for draft in drafts:
        own = [sheet for sheet in sheets if sheet.district in draft.rounds]
        if not own:
            continue
        settings = draft.settings
        timer = DayTimer(draft, workspace.vehicle_map(replace(settings, speed=settings.pace.speed / SLOWER)).network)
        present.setdefault(_kind(settings), settings)
        for sheet in own:
            days[_kind(settings)].append((sheet, timer.items(DistrictKey(sheet.district), sheet.date)))
            unmatched.pop(sheet.district, None)
    if unmatched:
        message = tr("Row {row} of the time sheets is of a district whose round is out of date. Route it first.")
        raise InputError(message.format(row=min(sheet.row for sheet in unmatched.values())))
    return {kind: _fit(present[kind], own) for kind, own in days.items()}


def _fit(settings: Settings, timed: list[tuple[TimeSheet, DayItems]]) -> VehicleFit:
    days = fitting.Days(
        district=np.array([sheet.district for sheet, _ in timed]),
        observed=np.array([sheet.minutes for sheet, _ in timed]),
        fixed=np.array([day.fixed for _, day in timed]),
        items=np.array([day.amounts for _, day in timed]) * rates(settings.pace),
    )
    found, is_outlier = fitting.fit(days)
    ratio = np.median(days.observed / days.predicted(np.ones(len(FIGURES))))
    if not 1 / MOST_FACTOR <= ratio <= MOST_FACTOR or found.factors.min() < fitting.LEAST_FACTOR:
        message = tr(
            "The time sheets have about {observed:.0f} minutes a day, and the plan {planned:.0f}. "
            "Check that they are of this plan, and in minutes for one day."
        )
        planned = np.median([day.minutes for _, day in timed])
        raise InputError(message.format(observed=np.median(days.observed), planned=planned))
    judged = zip(timed, days.predicted(found.factors).tolist(), fitting.left_out(days).tolist(), is_outlier.tolist())
    sheets = [JudgedSheet(sheet, day.minutes, after, _known(out), odd) for (sheet, day), after, out, odd in judged]
    figures = [_figure(settings, found, item) for item in range(len(FIGURES))]
    return VehicleFit(settings.vehicle, settings.door_walk, figures, sheets)


def _figure(settings: Settings, found: fitting.Fit, item: int) -> FittedFigure:
    before = getattr(settings.pace, FIGURES[item])
    factor = float(found.factors[item])
    after = before / factor if item == fitting.TRAVEL else before * factor
    group = next((number for number, own in enumerate(found.groups) if item in own), None)
    return FittedFigure(FIGURES[item], before, round(after, 3), group, _known(float(found.errors[item])))


def _known(value: float) -> float | None:
    return None if math.isnan(value) else value


def _fitted(settings: Settings, found: VehicleFit) -> Settings:
    figures: dict[str, Any] = {one.name: one.after for one in found.figures if one.group is not None}
    return replace(settings, **figures)


def _timed_again(workspace: Workspace, before: Draft, settings: Settings) -> Draft:
    """Return a zone under other figures, with the very same paths. Its estimates change as its rounds do."""
    network = workspace.vehicle_map(settings).network
    rounds = {
        key: replace(found, legs=path_times(network, found.paths).legs, lower_bound_minutes=None, optimal=False)
        for key, found in before.rounds.items()
    }
    draft = replace(before, settings=settings, network=network, rounds=rounds, depot_options=[])
    contents = draft.contents()
    then = {key: work_minutes(before, contents[key], found) for key, found in before.rounds.items()}
    now = {key: work_minutes(draft, contents[key], found) for key, found in rounds.items()}
    usual = sum(now.values()) / sum(then.values()) if sum(then.values()) else 1.0
    for key, own in contents.items():
        for segment in own.segments:
            segment.minutes *= now[key] / then[key] if then.get(key) else usual
    return draft
