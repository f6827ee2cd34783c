"""The job that proves rounds optimal, or says how far from the best they can be."""

from __future__ import annotations

import time
from typing import Any

import numpy as np

from .. import exact, routing
from ..budget import Budget
from ..job import Job
from ..messages.errors import InputError
from ..messages.text import tr
from . import alternatives
from .course import SCALE, Course, duties
from .depot_job import open_zone
from .draft import Draft
from .route_job import sole_stock
from .saving import Saver
from .sharing import Claim, share_stock
from .workspace import Workspace


def route_exactly(job: Job) -> dict[str, Any]:
    """Options: `districts`, `seconds` for each, and `setup`. A stop request saves the best round and bound so far."""
    workspace = Workspace(job)
    saver, chosen = Saver(workspace, "exact"), workspace.chosen_districts()
    results: list[dict[str, Any]] = []
    total = sum(map(len, chosen.values()))
    for zone_id, districts in chosen.items():
        if job.cancelled():
            break
        began, draft, kept = time.perf_counter(), open_zone(workspace, zone_id), []
        if draft.settings.walk_every_street:
            raise InputError(tr("The exact solver cannot bound a round that walks every street. Use the search."))
        for district in districts:
            if district in draft.shares() and not job.cancelled():
                start = time.perf_counter()
                results.append(_prove(workspace, draft, district, len(results), total))
                kept.append(
                    alternatives.round_alternative(
                        next(saver.alternative_ids), draft, district, time.perf_counter() - start
                    )
                )
        saver.save(draft, time.perf_counter() - began, alternatives=kept)
    return {"rounds": results}


def _prove(workspace: Workspace, draft: Draft, district: int, done: int, total: int) -> dict[str, Any]:
    job, share, before = workspace.job, draft.shares()[district], draft.tours.get(district)
    stock = sole_stock(workspace, draft, district)
    near = {*share_stock(draft.network, [Claim(0, share.stops)], stock).quota[0], *(before.draws() if before else ())}
    course = Course(draft, share, duties(draft, share), {depot: stock[depot] for depot in stock if depot in near})
    every = np.arange(course.depots)
    problem = course.problem(every)
    nodes = course.order(draft.stale_tours.get(district, []), every)
    start = routing.solve(problem, Budget(iterations=0), start=nodes) if nodes else None
    shown = [0.0]

    def report(cost: int, bound: int) -> None:
        if time.monotonic() - shown[0] > 1:
            shown[0] = time.monotonic()
            text = tr("District {district}: best round {metres:.0f} m, none shorter than {bound:.0f} m")
            job.progress(shown[1], text.format(district=district, metres=cost / SCALE, bound=bound / SCALE))

    def progress(spent: float) -> None:
        shown[1] = (done + spent) / total
        job.progress(shown[1], "")

    shown.append(done / total)
    limit = Budget(job.options.get("seconds") or None, progress=progress, cancelled=job.cancelled)
    proof = exact.solve(
        problem, limit, draft.settings.seed, setup=job.options.get("setup", "default"), start=start, report=report
    )
    tour = draft.tours[district] = course.tour(proof.walk, every)
    draft.supplies[district] = tour.draws()
    tour.optimal = bool(proof.optimal)
    tour.lower_bound = round(tour.metres * proof.lower_bound / proof.walk.cost if proof.walk.cost else 0.0, 1)
    return {
        "district": district,
        "metres": tour.metres,
        "lower_bound": tour.lower_bound,
        "optimal": tour.optimal,
    }
