"""The job that says what news breaks in a plan, and what to do about it."""

from __future__ import annotations

import math
from typing import Any

import shapely

from ..job import Job
from ..messages.records import District, Report, Stop
from ..messages.text import tr
from .balance import REVISE_EFFORT
from .draft import Draft, Share
from .review import Review, ZoneReview
from .timing import routed_minutes
from .trial import mend
from .zones_job import plan_effort

ADVICE = ("keep", "repair", "afresh")
AFRESH_SHARE = 0.3  # of a zone's stops, gone or new
COUNT_SHARE = 0.05  # of its carriers, too many or too few
FULL_SHARE = 0.96  # of the workday: how full a fresh plan can be counted on to make its districts


def assess(job: Job) -> dict[str, Any]:
    """Return the findings: `advice`, and rows of `districts`, `remarks` and `problems`. Nothing is saved."""
    review = Review(job)
    zones, had = review.zones(strict=False), review.stops_by_district()
    districts, remarks = [], [_remark(report, review) for report in review.reports]
    problems = list(job.plan.problems)
    for done, zone in enumerate(zones):
        job.progress(done / len(zones), "")
        rows, notes = _assess_zone(review, zone, had)
        districts += rows
        remarks += notes
        problems += zone.draft.placement.problems
    return {
        "advice": max((row["advice"] for row in districts), key=ADVICE.index, default="keep"),
        "districts": districts,
        "remarks": remarks,
        "problems": [
            [row.source_row, row.address, row.reason] for row in sorted(problems, key=lambda row: row.source_row)
        ],
    }


def _assess_zone(
    review: Review, zone: ZoneReview, had: dict[int | None, dict[int, Stop]]
) -> tuple[list[dict], list[str]]:
    draft = zone.draft
    if not zone.routed:
        return [], [tr("{zone} has no rounds yet, so there is nothing to assess in it.").format(zone=draft.zone.name)]
    for region in zone.regions:
        mend(region)
    kept, shares = set(draft.tours), draft.shares()
    short = zone.router.overlook_shortage()
    zone.router.route(sorted(shares.keys() - kept - {0}), REVISE_EFFORT * plan_effort(len(review.stops)))
    minutes = {key: routed_minutes(draft, shares[key], tour) for key, tour in draft.tours.items()}
    rows = []
    for key in sorted({*draft.districts, *minutes}, key=lambda key: (key < 0, abs(key))):
        was, share = draft.districts.get(key, District(0, 0)), shares.get(key, Share())
        faults = [] if key in kept else _faults(review, draft, key, had.get(key, {}), share, minutes.get(key, 0.0))
        rows.append(
            {
                "district": key if key > 0 else tr("New"),
                "zone": draft.zone.name,
                "carrier": was.carrier,
                "stops": [was.stops, len(share.stops)],
                "copies": [was.copies, share.copies],
                "minutes": [was.routed_minutes, minutes.get(key)],
                "faults": faults,
                "advice": "keep" if key in kept else "repair",
            }
        )
    reason = "" if kept == minutes.keys() == draft.districts.keys() else _why_afresh(zone, had, minutes)
    for row in rows if reason else ():
        row["advice"] = "afresh"
    return rows, [text for text in (short, reason) if text]


def _faults(review: Review, draft: Draft, key: int, before: dict[int, Stop], share: Share, minutes: float) -> list[str]:
    now = {stop.stop_id: stop for stop in share.stops}
    both = now.keys() & before.keys()
    cut_off = {problem.client_id for problem in draft.placement.problems} & before.keys()
    everywhere = draft.placement.clients.keys()
    counts = [
        (tr("New stops: {count}."), len(now.keys() - review.stops.keys())),
        (tr("Stops gone: {count}."), len(before.keys() - everywhere - cut_off)),
        (tr("Stops that can no longer be served: {count}."), len(cut_off)),
        (tr("Stops no longer connected to it: {count}."), len((before.keys() & everywhere) - now.keys())),
        (
            tr("Stops taken over from other districts: {count}."),
            len((now.keys() & review.stops.keys()) - before.keys()),
        ),
        (tr("Stops with other copies: {count}."), sum(now[k].copies != before[k].copies for k in both)),
        (
            tr("Stops that have moved: {count}."),
            sum(math.hypot(now[k].x - before[k].x, now[k].y - before[k].y) > 1 for k in both),
        ),
    ]
    faults = [text.format(count=number) for text, number in counts if number]
    if not faults:
        faults.append(tr("Its round can no longer be walked or stocked as it is."))
    if key in draft.tours and key in review.metres:
        faults.append(
            tr("Its round changes by {metres:+.0f} m.").format(metres=draft.tours[key].metres - review.metres[key])
        )
    if minutes > draft.settings.workday + 0.01:
        faults.append(
            tr("It is {minutes:.1f} minutes over the workday.").format(minutes=minutes - draft.settings.workday)
        )
    return faults


def _why_afresh(zone: ZoneReview, had: dict[int | None, dict[int, Stop]], minutes: dict[int, float]) -> str:
    """Return why a zone should be planned afresh, or nothing."""
    draft, settings = zone.draft, zone.draft.settings
    before = {stop_id for key in draft.districts for stop_id in had.get(key, {})}
    changed = len(before ^ draft.placement.clients.keys()) / max(len(before), 1)
    if changed > AFRESH_SHARE:
        text = tr("In {zone}, the stops that are gone or new come to {share:.0%} of those it had.")
        return text.format(zone=draft.zone.name, share=changed)
    days = [
        sum(minutes[key] - settings.preparation for key in region.districts()) / settings.usable
        for region in zone.regions
    ]
    least, most = (sum(max(1, math.ceil(day / full)) for day in days) for full in (1.0, FULL_SHARE))
    count = len(draft.districts)
    needed = min(max(count, least), most)
    if abs(needed - count) > COUNT_SHARE * count:
        text = tr("{zone} now has work for {needed} carriers, and the plan has {count}.")
        return text.format(zone=draft.zone.name, needed=needed, count=count)
    return ""


def _remark(report: Report, review: Review) -> str:
    kinds = {
        "closed": tr("closed street"),
        "no_link": tr("link that does not exist"),
        "link": tr("missing link"),
        "one_way": tr("one-way street"),
        "two_way": tr("two-way street"),
        "misplaced": tr("misplaced client"),
    }
    point = shapely.Point(report.x, report.y)
    areas = {key: shapely.from_wkb(row.shape) for key, row in review.districts.items() if row.shape}
    district = min(areas, key=lambda key: areas[key].distance(point), default="–")
    text = tr("Field report {report}, {kind}, near district {district}. {text}")
    return text.format(
        report=report.report_id, kind=kinds.get(report.kind, tr("remark")), district=district, text=report.text
    )
