"""The worker's job."""

from __future__ import annotations

from collections import Counter
from typing import Any

from ..job import Job
from ..messages.errors import CancelledError
from ..messages.plan import Edit
from ..messages.text import tr
from .clients import READER_KINDS, locate


def geocode(job: Job) -> dict[str, Any]:
    """Place the clients, and commit them with their problems. Nothing is committed after a cancel."""

    def progress(share: float) -> None:
        if job.cancelled():
            raise CancelledError(tr("Geocoding was cancelled."))
        job.progress(share, "")

    clients, found = locate(job.plan, progress, job.options.get("settings", {}).get("place_guesses", False))
    kept = [problem for problem in job.plan.problems if problem.kind in READER_KINDS]
    problems = sorted(kept + found, key=lambda problem: problem.client_id)
    job.commit([Edit("clients", clients), Edit("problems", problems)])
    failed = {problem.client_id for problem in problems}
    placed = [client for client in clients if client.client_id not in failed]
    return {
        "clients": len(clients),
        "placed": len(placed),
        "doubtful": sum(bool(client.doubt) for client in placed),
        "problems": len(problems),
        "methods": dict(Counter(client.method for client in placed)),
        "kinds": dict(Counter(problem.kind for problem in problems)),
    }
