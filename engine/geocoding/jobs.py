"""The worker's job."""

from __future__ import annotations

from ..job import Job
from ..messages.errors import CancelledError
from ..messages.jobs import GeocodeOptions, GeocodeResult
from ..messages.plan import Edit
from ..messages.settings import Settings
from ..messages.text import tr
from .clients import READER_KINDS, locate
from .detection import choose_vocabulary, described
from .houses import names_in


def geocode(job: Job, options: GeocodeOptions) -> GeocodeResult:
    """Place the clients, and send them with their problems. Nothing is sent after a cancel."""

    def progress(share: float) -> None:
        if job.cancelled():
            raise CancelledError(tr("Geocoding was cancelled."))
        job.progress(share, "")

    settings = Settings().changed(options.tuning.settings)
    clients, found = locate(job.plan, progress, settings.place_guesses, settings.languages)
    kept = [problem for problem in job.plan.problems if problem.kind in READER_KINDS]
    problems = sorted(kept + found, key=lambda problem: problem.client_id)
    job.send([Edit("clients", clients), Edit("problems", problems)])
    failed = {problem.client_id for problem in problems}
    placed = [client for client in clients if client.client_id not in failed]
    doubtful = sum(bool(client.doubt) for client in placed)
    languages = described(choose_vocabulary(names_in(job.plan), settings.languages))
    return GeocodeResult(len(clients), len(placed), doubtful, len(problems), languages)
