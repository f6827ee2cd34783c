"""The job that plans whole zones: districts, depots and rounds."""

from __future__ import annotations

import time
from concurrent.futures import ThreadPoolExecutor
from typing import Any, Callable

from ..job import Job
from ..messages.plan import Plan
from ..messages.records import COMPLETE
from ..messages.text import tr
from .areas import district_areas
from .balance import Balancer
from .course import trace
from .draft import Draft
from .regions import Region, regions
from .router import Router
from .saving import Saver
from .trial import Trial, divide, mend
from .workspace import Stock, Workspace

FULL_EFFORT_STOPS = 1000  # a larger plan gets shorter searches, so that a city takes minutes


def plan_effort(stops: int) -> float:
    """Return the share of the usual search that each district of a plan this size gets."""
    return float(min(1.0, FULL_EFFORT_STOPS / max(stops, 1)) ** (1 / 3))


def plan_zones(job: Job) -> dict[str, Any]:
    """Finish the zones that are not complete, saving each as it is done. Districts and depots that exist are kept."""
    began, workspace = time.perf_counter(), Workspace(job)
    zones = [zone for zone in workspace.chosen_zones() if zone.status != COMPLETE]
    job.progress(0.0, tr("Gathering stops and cutting stretches"))
    drafts = [workspace.draft(zone) for zone in zones]
    stocks = workspace.stock([(draft, offer(workspace, draft)) for draft in drafts])
    effort = plan_effort(len(job.plan.clients))
    sizes = [len(draft.placement.stops) + 1 for draft in drafts]
    shares = [0.0] * len(drafts)
    drafted = time.perf_counter()
    job.progress(0.0, tr("Making districts, depots and rounds"))

    def finish(index: int) -> tuple[dict, float]:
        def progress(share: float) -> None:
            shares[index] = max(shares[index], share * sizes[index] / sum(sizes))
            job.progress(sum(shares), "")

        draft, start = drafts[index], time.perf_counter()
        complete_zone(workspace, draft, stocks[index], effort, progress)
        for tour in draft.tours.values():
            trace(draft, tour)
        progress(1.0)
        return district_areas(draft), time.perf_counter() - start

    saver = Saver(workspace, "plan")
    with ThreadPoolExecutor(workspace.threads) as pool:
        try:
            for draft, (areas, seconds) in zip(drafts, pool.map(finish, range(len(drafts)))):
                saver.save(draft, seconds, within_workday=True, complete=True, areas=areas)
                draft.tours, draft.stale_tours, workspace.rows[draft.zone.zone_id] = {}, {}, Plan()  # free the memory
        finally:
            pool.shutdown(wait=False, cancel_futures=True)
    return {"zones": len(zones), "timings": {"stretches": drafted - began, "search": time.perf_counter() - drafted}}


def offer(workspace: Workspace, draft: Draft) -> list:
    """Return the depots that a zone chooses from: those it has already, and any more that its settings allow."""
    book, zone_id = workspace.book(draft), draft.zone.zone_id
    if not draft.segments:
        return []
    return list(dict.fromkeys(book.standing(zone_id) + book.choices(zone_id, draft.settings)))


def complete_zone(
    workspace: Workspace, draft: Draft, stock: Stock, effort: float, progress: Callable[[float], None]
) -> None:
    """Give every region of a zone its districts and rounds."""
    router = Router(draft, stock, workspace.pool, workspace.book(draft).proposes(draft.settings))
    found = regions(draft)
    router.refuse_shortage()
    tell_of_regions(draft, found)
    for region in found:
        if draft.settings.true_workdays:
            balancer = Balancer(Trial(region, router, effort, workspace.threads, progress))
            (balancer.hold if region.districts() else balancer.afresh)()
        else:
            if region.districts():
                mend(region)
            else:
                divide(region, draft.settings.usable, None, workspace.threads)
            router.progress = progress
            router.route([district for district in region.districts() if district not in draft.tours], effort)


def tell_of_regions(draft: Draft, found: list[Region]) -> None:
    """Point out each part of a zone that needs carriers of its own."""
    for region in sorted(found, key=lambda region: -region.stops.sum())[1:]:
        own = {segment.segment_id for segment in region.segments}
        at = next((stop for stop in draft.placement.stops if stop.segment_id in own), None)
        message = tr(
            "{stops} stops around {street} are cut off or far from the rest of {zone}, and get a district of their own."
        )
        street = (
            (at and (draft.segment_of(at).name or at.address)) or region.segments[0].name or tr("an unnamed street")
        )
        draft.tell("apart", message.format(stops=region.stops.sum(), street=street, zone=draft.zone.name), at)
