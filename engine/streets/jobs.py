"""The engine's side of `preparestreets`."""

from __future__ import annotations

from typing import Any

from ..job import Job
from ..messages.plan import Edit, append
from .network import build_network


def prepare(job: Job) -> dict[str, Any]:
    """Commit the streets, forbidden turns and notices of the plan's source lines.

    The options are "tolerance" and "join_crossings". With "origins", the result lists each street's `Origin`s.
    """
    plan, options = job.plan, job.options
    network = build_network(plan.source_streets, plan.source_turns, options["tolerance"], options["join_crossings"])
    streets = network.streets
    job.commit([Edit("streets", streets), Edit("forbidden_turns", network.turns), append("notices", network.notices)])
    figures = {
        "streets": len(streets),
        "metres": sum(street.metres for street in streets),
        "islands": max(street.island for street in streets),
    }
    return {**figures, "origins": network.origins} if options.get("origins") else figures
