"""The clients that no round serves, and that somebody has to look after all the same."""

from __future__ import annotations

from typing import NamedTuple

from ...engine.messages.plan import Plan
from ...engine.messages.text import tr
from .lines import Point
from .words import plain


class Unserved(NamedTuple):
    """A row of the subscriber list, and why it has no stop."""

    source_row: int
    name: str
    address: str
    locality: str
    postcode: str
    copies: int | None  # None if the list's cell could not be read
    zone: str
    reason: str
    point: Point | None
    customer_number: str
    title: str


def unserved(plan: Plan) -> list[Unserved]:
    """Return the clients in the problems, and those that were added or moved by hand and have no stop yet."""
    problems = {problem.client_id: problem for problem in plan.problems}
    stops = {stop.stop_id for stop in plan.stops}
    zones = {zone.zone_id: plain(zone.name) for zone in plan.zones if zone.shape}
    found = []
    for client in plan.clients:
        problem = problems.get(client.client_id)
        if problem or client.stop_id not in stops:
            found.append(
                Unserved(
                    client.source_row,
                    plain(client.name),
                    plain(client.address),
                    plain(client.locality),
                    plain(client.postcode),
                    problem.copies if problem else client.copies,
                    zones.get(client.zone_id or 0, ""),
                    plain(problem.reason) if problem else tr("It has no stop yet. Place the plan's clients again."),
                    None if client.x is None or client.y is None else (client.x, client.y),
                    plain(client.customer_number),
                    plain(client.title),
                )
            )
    return found
