"""The engine's side of `preparestreets`."""

from __future__ import annotations

from ..job import Job
from ..messages.jobs import StreetsOptions, StreetsResult
from ..messages.plan import Edit, append
from .network import build_network


def prepare(job: Job, options: StreetsOptions) -> StreetsResult:
    """Send the streets, forbidden turns and notices of the plan's source lines."""
    plan = job.plan
    joining = options.joining
    network = build_network(plan.source_streets, plan.source_turns, joining.tolerance, joining.join_crossings)
    streets = network.streets
    job.send([Edit("streets", streets), Edit("forbidden_turns", network.turns), append("notices", network.notices)])
    return StreetsResult(
        streets=len(streets),
        metres=sum(street.metres for street in streets),
        islands=max(street.island for street in streets),
        origins=[list(origins) for origins in network.origins],
    )
