"""Clients become stops, or problems."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np
import shapely

from ..messages.records import Client, Problem, Stop, Zone
from ..messages.settings import Settings
from ..messages.text import tr
from .snapping import Snapper

ZONE_GAP_METRES = 25.0  # a client in a gap between zones joins the nearest one this close
SAME_ADDRESS_METRES = 30.0
# Problems that depend on the vehicle, the workday or the depots, and so are found again whenever those change.
PLACING_KINDS = frozenset({"too_far", "island", "unreachable", "too_heavy", "no_depot"})


@dataclass
class Placement:
    """A zone's stops. Each takes the lowest id among its clients, so its id outlives any new run."""

    stops: list[Stop] = field(default_factory=list)
    clients: dict[int, list[Client]] = field(default_factory=dict)  # by stop
    problems: list[Problem] = field(default_factory=list)

    def give_up(self, reasons: dict[int, tuple[str, str]]) -> None:
        """Turn stops into problems, given the kind and reason for each."""
        self.stops = [stop for stop in self.stops if stop.stop_id not in reasons]
        for stop_id, (kind, reason) in reasons.items():
            self.problems += [problem(client, kind, reason) for client in self.clients.pop(stop_id)]


def problem(client: Client, kind: str, reason: str) -> Problem:
    """Return the record of a client that is not served."""
    return Problem(
        client.client_id,
        client.source_row,
        kind,
        reason,
        client.address,
        client.copies,
        client.zone_id,
        client.x,
        client.y,
    )


def assign_zones(clients: Sequence[Client], zones: Sequence[Zone]) -> list[Problem]:
    """Put each of these located clients in one zone, the first where zones overlap. Return those in none."""
    if zones[0].shape is None or not clients:
        for client in clients:
            client.zone_id = zones[0].zone_id
        return []
    areas = shapely.from_wkb([zone.shape for zone in zones])
    points = shapely.points([(client.x, client.y) for client in clients])
    chosen = np.full(len(clients), len(zones))
    area, point = shapely.STRtree(points).query(areas, predicate="intersects")
    np.minimum.at(chosen, point, area)
    outside = np.flatnonzero(chosen == len(zones))
    point, area = shapely.STRtree(areas).query_nearest(points[outside], ZONE_GAP_METRES, all_matches=False)
    chosen[outside[point]] = area
    for client, index in zip(clients, chosen.tolist()):
        client.zone_id = zones[index].zone_id if index < len(zones) else None
    reason = tr("It lies outside every zone. Correct its position, or extend a zone over it.")
    return [problem(client, "no_zone", reason) for client in clients if client.zone_id is None]


def place(clients: Sequence[Client], snapper: Snapper, settings: Settings) -> Placement:
    """Land a zone's located clients on the streets, and gather those at one address."""
    placement = Placement()
    clients = sorted(clients, key=lambda client: client.client_id)
    xy = np.array([(client.x, client.y) for client in clients], np.float64)
    at_address: dict[tuple, list[tuple[Stop, list[float]]]] = defaultdict(list)
    for client, point, landing in zip(clients, xy.tolist(), snapper.land(xy, [client.street for client in clients])):
        if landing.kind:
            placement.problems.append(problem(client, landing.kind, landing.reason))
            continue
        others = at_address[(client.street, client.number) if client.street and client.number else _spot(client, point)]
        stop = next((stop for stop, first in others if math.dist(first, point) <= SAME_ADDRESS_METRES), None)
        if stop is None:
            stop = Stop(
                client.client_id, landing.x, landing.y, client.zone_id or 0, landing.street + 1, landing.along,
                landing.side, copies=0, clients=0, address=_label(client), number=client.number,
            )  # fmt: skip
            others.append((stop, point))
            placement.stops.append(stop)
        stop.copies += client.copies
        stop.clients += 1
        placement.clients.setdefault(stop.stop_id, []).append(client)
    placement.give_up(_too_heavy(placement.stops, settings))
    return placement


def _spot(client: Client, point: list[float]) -> tuple:
    return round(point[0], 1), round(point[1], 1), client.number


def _label(client: Client) -> str:
    return client.address or " ".join(part for part in (client.street, client.number) if part)


def _too_heavy(stops: Sequence[Stop], settings: Settings) -> dict[int, tuple[str, str]]:
    pace, reasons = settings.pace, {}
    for stop in stops:
        minutes = pace.service(stop.copies) + (stop.copies - 1) // pace.capacity * pace.reload_minutes
        if minutes > settings.usable:
            reason = tr(
                "The {copies} copies at this address take {minutes:.0f} minutes, more than one workday holds. "
                "Check the copies, lengthen the workday, or deliver them by van."
            )
            reasons[stop.stop_id] = "too_heavy", reason.format(copies=stop.copies, minutes=minutes)
    return reasons
