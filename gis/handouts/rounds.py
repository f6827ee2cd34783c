"""A district's round as everything that is handed out describes it. All its text is `plain`."""

from __future__ import annotations

import hashlib
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from ...engine.messages.legs import read_path
from ...engine.messages.plan import Plan
from ...engine.messages.records import District, Visit
from ...engine.messages.rules import Fault, PlanRules
from ...engine.messages.text import tr
from ..depot_names import Places
from ..numbering import depot_tag, stop_numbers
from .bundles import Delivery, Waiting
from .lines import Point
from .streets import StreetMap
from .words import plain

TABLES = (*PlanRules.TABLES, "reports", "problems", "sites")
STILL_METRES = 0.05  # a shorter move has no direction


class Move(NamedTuple):
    """A part of one street, from `start` to `finish` metres along it."""

    street_id: int
    start: float
    finish: float
    points: list[Point]

    @property
    def metres(self) -> float:
        return abs(self.finish - self.start)

    @property
    def forward(self) -> bool:
        return self.finish > self.start


@dataclass(frozen=True)
class Call:
    """A visit to a stop or a depot, and the leg that leaves it."""

    place_id: int  # the stop's or the depot's
    number: int  # the stop's on the sheets, from 1 in the order of first calls; 0 at a depot
    point: Point
    kerb: Point  # where the round passes it
    copies: int
    bag: int
    total: int | None  # a stop's copies over all its calls, or a depot's stock
    address: str  # a depot's name
    street: str
    leg: list[Move]
    house: str = ""
    side: str = ""  # "left" or "right", as the carrier arrives
    clients: tuple[Delivery, ...] = ()  # those with a name that this call serves

    @property
    def is_depot(self) -> bool:
        return not self.number

    @property
    def names(self) -> list[str]:
        """The clients, with their copies unless that goes without saying."""
        return [self._name(delivery) for delivery in self.clients]

    def _name(self, delivery: Delivery) -> str:
        if delivery.copies < delivery.total:
            return tr("{name} ({copies} of {total})").format(**delivery._asdict())
        return delivery.name if delivery.copies in (1, self.copies) else f"{delivery.name} ({delivery.copies})"

    @property
    def tag(self) -> str:
        """What the maps call it."""
        return depot_tag(self.place_id) if self.is_depot else str(self.number)

    @property
    def depot_title(self) -> str:
        """A depot's tag, and where to find it."""
        where = self.address if self.street in self.address else ", ".join(filter(None, (self.address, self.street)))
        return f"{self.tag} ({where})" if where else self.tag


@dataclass(frozen=True)
class Round:
    """A current round. Its first call is at a depot, and the last leg returns there."""

    district_id: int
    zone: str
    carrier: str
    vehicle: str
    metres: float
    minutes: float
    calls: list[Call]

    @property
    def title(self) -> str:
        district = tr("District {district}").format(district=self.district_id)
        return f"{district} – {self.carrier}" if self.carrier else district

    def fingerprint(self) -> str:
        """Return a mark that changes whenever the round's hand-outs would say something else."""
        return hashlib.sha256(repr(self).encode()).hexdigest()


def _grouped(rows: Iterable[Any], column: str) -> dict[int, list[Any]]:
    groups = defaultdict(list)
    for row in rows:
        groups[getattr(row, column)].append(row)
    return groups


class Rounds:
    """The rounds of a plan that was read with `TABLES`."""

    def __init__(self, plan: Plan) -> None:
        self.streets = StreetMap(plan.streets)
        self._zones = {zone.zone_id: zone for zone in plan.zones}
        self._stops = {stop.stop_id: stop for stop in plan.stops}
        self._depots = {depot.depot_id: depot for depot in plan.depots}
        self._places = Places(plan.stops, plan.streets, plan.sites)
        self._rounds = {row.district_id: row for row in plan.rounds}
        self._clients = _grouped(plan.clients, "stop_id")
        self._visits = _grouped(sorted(plan.visits, key=lambda visit: visit.sequence), "district_id")
        self._rules = PlanRules(plan)

    def fault(self, district: District) -> Fault | None:
        """Say why a district cannot be handed out, if so. The plan may have been edited without the plugin."""
        return self._rules.fault_of(district)

    def of(self, district: District) -> Round:
        """Return the round of a district that has no fault."""
        visits = self._visits[district.district_id]
        numbers = stop_numbers(visits)
        waiting = {stop_id: Waiting(self._clients[stop_id]) for stop_id in numbers}
        calls = []
        last = None
        for visit in visits:
            moves = [
                Move(street, a, b, self.streets.line(street).cut(a, b)) for street, a, b, *_ in read_path(visit.path)
            ]
            leg = [move for move in moves if move.metres > STILL_METRES]
            if visit.stop_id is None:
                calls.append(self._depot_call(visit, moves[0], leg))
            else:
                call = self._stop_call(visit, numbers[visit.stop_id], [last, *leg], moves[0].points[0], leg)
                calls.append(replace(call, clients=waiting[visit.stop_id].serve(visit.copies)))
            last = leg[-1] if leg else last
        zone, row = self._zones.get(district.zone_id), self._rounds[district.district_id]
        zone_name = plain(zone.name) if zone and zone.shape else ""
        carrier = plain(district.carrier)
        return Round(district.district_id, zone_name, carrier, district.vehicle, row.metres, row.minutes, calls)

    def _depot_call(self, visit: Visit, first: Move, leg: list[Move]) -> Call:
        depot, street = self._depots[visit.depot_id or 0], self.streets.spoken_name(first.street_id)
        place = (depot.x, depot.y), first.points[0]
        has_moved = depot.source_row is None and self._places.misleads(depot.name, (depot.x, depot.y))  # as a feature
        name = "" if has_moved else plain(depot.name)
        return Call(depot.depot_id, 0, *place, visit.copies, visit.bag, depot.stock, name, street, leg)

    def _stop_call(self, visit: Visit, number: int, around: list[Move | None], kerb: Point, leg: list[Move]) -> Call:
        stop = self._stops[visit.stop_id or 0]
        clients = self._clients[stop.stop_id]
        passing = next((move for move in around if move and move.street_id == stop.street_id), None)
        side = "" if passing is None else "left" if (stop.side == "left") == passing.forward else "right"
        street = plain(clients[0].street if clients else "") or self.streets.spoken_name(stop.street_id)
        return Call(
            stop.stop_id,
            number,
            (stop.x, stop.y),
            kerb,
            visit.copies,
            visit.bag,
            stop.copies,
            plain(stop.address) or street,
            street,
            leg,
            plain(stop.number),
            side,
        )
