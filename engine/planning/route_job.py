"""The job that routes districts from the depots that they have, or in an order that the planner gives."""

from __future__ import annotations

import re
import time
from collections import Counter
from dataclasses import replace
from typing import Any

import numpy as np

from .. import routing
from ..budget import Budget
from ..job import Job
from ..messages.errors import InfeasibleError, InputError
from ..messages.records import ROUTED
from ..messages.text import tr
from . import alternatives
from .balance import Balancer
from .course import Course, duties
from .depot_job import open_zone, standing
from .draft import Draft
from .regions import regions
from .router import Router
from .saving import Saver
from .tour import PlacedDepot
from .trial import Trial
from .workspace import Workspace
from .zones_job import plan_effort


def route(job: Job) -> dict[str, Any]:
    """Options: `districts`; `afresh` to ignore their last rounds; `balance`; or an `order` or `alternative` to take."""
    workspace = Workspace(job)
    if job.options.get("alternative") or job.options.get("order"):
        return _take_order(workspace)
    chosen, offers = workspace.chosen_districts(), []
    for zone_id, districts in chosen.items():
        draft = open_zone(workspace, zone_id)
        for district in districts:
            draft.drop_round(district)
        if job.options.get("afresh"):
            _forget_orders(draft, districts)
        spoilt = [key for key, row in draft.districts.items() if row.status == ROUTED and key not in draft.tours]
        districts += spoilt  # by a street closed next door, say
        offers.append((draft, standing(workspace, draft)))
    saver = Saver(workspace, "route")
    for done, ((draft, _), stock) in enumerate(zip(offers, workspace.stock(offers))):
        began, effort = time.perf_counter(), plan_effort(len(draft.placement.stops))

        def progress(share: float, done: int = done) -> None:
            job.progress((done + share) / len(offers), "")

        router = Router(draft, stock, workspace.pool, progress=progress)
        districts = [key for key in sorted(draft.shares()) if key < 0 or key in chosen[draft.zone.zone_id]]
        router.route(districts, effort)
        balance = (
            job.options.get("balance", True) and draft.settings.true_workdays and draft.settings.method == "search"
        )
        balance = balance and draft.tours.keys() == draft.shares().keys() - {0}
        before = [segment.district_id for segment in draft.segments]
        for region in regions(draft) if balance else ():
            Balancer(Trial(region, router, effort, workspace.threads, progress)).hold()
        moved = sum(
            draft.segment_of(stop).district_id != before[(stop.segment_id or 0) - 1] for stop in draft.placement.stops
        )
        if moved:
            draft.tell("balanced", tr("{stops} stops changed district, so that the workdays hold.").format(stops=moved))
        seconds = time.perf_counter() - began
        named = [key for key in job.options.get("districts") or () if key in draft.tours]
        kept = [alternatives.round_alternative(next(saver.alternative_ids), draft, key, seconds) for key in named]
        saver.save(draft, seconds, within_workday=balance, alternatives=kept)
    return {}


def _forget_orders(draft: Draft, districts: list[int]) -> None:
    for district, share in draft.shares().items():
        if district in districts:
            draft.stale_tours.pop(district, None)
            for stop in share.stops:
                stop.sequence = None


def sole_stock(workspace: Workspace, draft: Draft, district: int) -> dict[PlacedDepot, int]:
    """Release a district's supply, and return all that it could draw without taking any other district's."""
    draft.drop_round(district)
    left = Counter(workspace.stock([(draft, standing(workspace, draft))])[0])
    for draws in draft.supplies.values():
        left.subtract(draws)
    return {depot: max(copies, 0) for depot, copies in left.items()}


def _take_order(workspace: Workspace) -> dict[str, Any]:
    began, options = time.perf_counter(), workspace.job.options
    chosen = options.get("alternative") and alternatives.find(workspace.plan.alternatives, options["alternative"], True)
    if chosen:
        options["districts"], options["order"] = [chosen.district_id], chosen.content
    if len(options.get("districts") or ()) != 1:
        raise InputError(tr("An ORDER is for one district. Name it in DISTRICTS."))
    ((zone_id, (district,)),) = workspace.chosen_districts().items()
    draft = open_zone(workspace, zone_id)
    share = draft.shares().get(district)
    if not share:
        raise InputError(
            tr("District {district} has no stops left. Make the districts again.").format(district=district)
        )
    stock = sole_stock(workspace, draft, district)
    known: dict[str, Any] = {f"s{stop.stop_id}": stop.stop_id for stop in share.stops}
    known.update({f"d{depot.record.depot_id}": depot for depot in stock})
    words = re.findall(r"[^\s,;]+", options["order"].lower())
    for word in words:
        if word not in known:
            message = tr(
                "ORDER names {word}, which is no stop (s12) of district {district} and no depot (d3) open to it."
            )
            raise InputError(message.format(word=word, district=district))
    keys = [known[word] for word in words]
    course = Course(draft, share, duties(draft, share), {depot: stock[depot] for depot in stock if depot in keys})
    if not course.depots:
        raise InputError(tr("The order has no depot to start from. Add one, such as d3."))
    every = np.arange(course.depots)
    problem, nodes = course.problem(every), course.order(keys, every)
    if draft.settings.walk_every_street:
        walk = routing.solve(problem, Budget(iterations=0), start=nodes)  # puts the waypoints back in
    else:
        walk = _loaded(course, nodes)
    draft.tours[district] = course.tour(walk, every)
    draft.supplies[district] = draft.tours[district].draws()
    saver, seconds = Saver(workspace, "reorder"), time.perf_counter() - began
    kept = (
        replace(chosen, accepted=True)
        if chosen
        else alternatives.round_alternative(next(saver.alternative_ids), draft, district, seconds)
    )
    saver.save(draft, seconds, alternatives=[kept])
    return {}


def _loaded(course: Course, nodes: list[int]) -> routing.Walk:
    """Work out the pick-ups for an order, or say which call breaks which rule."""
    try:
        return routing.load(course.problem(np.arange(course.depots)), nodes)
    except (InfeasibleError, InputError) as error:
        node = getattr(error, "node", None)
        if node is None or not 0 <= node < len(course.calls):
            raise
        call = course.calls[node]
        where = (
            f"s{call.stop.stop_id} {call.stop.address}"
            if call.stop
            else f"d{call.depot and call.depot.record.depot_id}"
        )
        raise InputError(f"{where.strip()}: {error.message}") from error
