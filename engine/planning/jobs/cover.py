"""The job that shares the round of a carrier who is away among others, as a plan for that day."""

from __future__ import annotations

import time
from dataclasses import replace

import numpy as np
import shapely
from scipy.spatial import KDTree

from ...job import Job
from ...messages.cover_job import CoverOptions, CoverResult
from ...messages.errors import InputError
from ...messages.jobs import Scope, Tuning
from ...messages.plan import Edit, Plan
from ...messages.rules import fits_workday, name_key
from ...messages.text import tr
from ..opening.workspace import Workspace
from ..opening.zone_stock import zone_stock
from ..rounds.covering import Run, share_round
from ..rounds.timing import routed_minutes
from ..saving.saver import FinishedZone, Saver
from ..zone.draft import Draft
from ..zone.keys import DistrictKey

MOST_HELPERS = 10
MOST_NEIGHBOURS = 6  # that are asked, if the planner chose none
NEIGHBOUR_METRES = 100.0  # beyond the nearest stop of the nearest district


def cover(job: Job, options: CoverOptions) -> CoverResult:
    """Helpers keep the order of their own stops. The zone is then held as given, since a day may run over."""
    began = time.perf_counter()
    workspace = Workspace(job, Tuning())
    ((zone_id, (away,)),) = workspace.districts_in(Scope(districts=[options.away])).items()
    if workspace.districts_in(Scope(districts=[away, *options.helpers])).keys() != {zone_id}:
        raise InputError(tr("Only carriers of the same zone can cover for each other. Choose other HELPERS."))
    usual = workspace.open_zone(workspace.zones[zone_id])
    helpers = _helpers(usual, away, [DistrictKey(key) for key in dict.fromkeys(options.helpers)])
    runs = share_round(usual, away, helpers)
    draft = workspace.open_zone(usual.zone, _handed_over(workspace.rows[zone_id], away, runs))
    for run in runs:
        draft.drop_round(run.helper)
        draft.last_orders[run.helper] = run.order(usual.rounds[run.helper].order)
    router = workspace.router(draft, zone_stock(workspace, draft, workspace.existing_depots(draft)), may_propose=False)
    router.route([key for key in draft.districts() if key in usual.rounds and key not in draft.rounds])
    contents = draft.contents()
    days = {run.helper: routed_minutes(draft, contents[run.helper], draft.rounds[run.helper]) for run in runs}
    remarks = [_remark(usual, away, run, days[run.helper]) for run in runs if run.stops]
    for remark in remarks:
        draft.tell("cover", remark)
    absent = name_key(usual.carrier_name(away))
    present = Edit("roster", [row for row in job.plan.roster if name_key(row.carrier) != absent])
    Saver(workspace, "cover").save([FinishedZone(draft, time.perf_counter() - began, sign_off=True)], [present])
    overfull = [key for key, minutes in days.items() if not fits_workday(minutes, draft.settings_of(key))]
    return CoverResult(sorted(days), sorted(overfull), remarks)


def _helpers(draft: Draft, away: DistrictKey, chosen: list[DistrictKey]) -> list[DistrictKey]:
    if away not in draft.rounds:
        raise InputError(tr("{district} has no round to share. Route it first.").format(district=draft.name_of(away)))
    if len(chosen) > MOST_HELPERS:
        raise InputError(tr("At most {most} carriers can share a round. Choose fewer.").format(most=MOST_HELPERS))
    contents = draft.contents()
    island = {key: draft.network.island[found.visits[0].place.street] for key, found in draft.rounds.items()}
    able = [key for key in draft.rounds if key != away and contents[key].stops and island[key] == island[away]]
    for helper in chosen:
        if helper not in able:
            message = tr(
                "{helper} cannot cover for {away}. Choose another district, with a round that is up to date and a "
                "street that leads there."
            )
            raise InputError(message.format(helper=draft.name_of(helper), away=draft.name_of(away)))
    if not able:
        message = tr("No other round of its zone can reach {district}. Give it a stand-in as its carrier.")
        raise InputError(message.format(district=draft.name_of(away)))
    return chosen or _neighbours(draft, away, able)


def _neighbours(draft: Draft, away: DistrictKey, able: list[DistrictKey]) -> list[DistrictKey]:
    contents = draft.contents()
    tree = KDTree(shapely.get_coordinates(shapely.from_wkb([segment.shape for segment in contents[away].segments])))
    metres = {key: np.min(tree.query([(stop.x, stop.y) for stop in contents[key].stops])[0]) for key in able}
    near = [key for key in able if metres[key] <= min(metres.values()) + NEIGHBOUR_METRES]
    return sorted(near, key=metres.__getitem__)[:MOST_NEIGHBOURS]


def _handed_over(rows: Plan, away: DistrictKey, runs: list[Run]) -> Plan:
    """Return a zone's rows without a district. Each of its streets goes with the nearest of its stops."""
    taker = {stop.stop_id: run.helper for run in runs for stop in run.stops}
    doors = [stop for run in runs for stop in run.stops]
    tree = shapely.STRtree([shapely.Point(stop.x, stop.y) for stop in doors])

    def heir(shape: bytes) -> DistrictKey:
        return taker[doors[tree.nearest(shapely.from_wkb(shape))].stop_id] if doors else runs[0].helper

    helpers = {run.helper for run in runs}
    return replace(
        rows,
        stops=[replace(row, district_id=taker.get(row.stop_id, row.district_id)) for row in rows.stops],
        segments=[
            replace(row, district_id=heir(row.shape)) if row.district_id == away else row for row in rows.segments
        ],
        districts=[
            replace(row, as_given=True, order_given=row.order_given or row.district_id in helpers)
            for row in rows.districts
            if row.district_id != away
        ],
    )


def _remark(usual: Draft, away: DistrictKey, run: Run, minutes: float) -> str:
    text = tr(
        "{helper} takes {stops} stops of {away}, from {first} to {last}. "
        "The day is {minutes:.0f} minutes, and the workday {workday:g}."
    )
    first, last = (stop.address or usual.segment_of(stop).name or "?" for stop in (run.stops[0], run.stops[-1]))
    return text.format(
        helper=usual.carrier_name(run.helper) or usual.name_of(run.helper),
        stops=len(run.stops),
        away=usual.name_of(away),
        first=first,
        last=last,
        minutes=minutes,
        workday=usual.settings_of(run.helper).workday,
    )
