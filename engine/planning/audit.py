"""Check every rule on the rows that are about to be saved, sharing no code with what made them."""

from __future__ import annotations

import json
import math
from collections import Counter, defaultdict
from collections.abc import Sequence

import shapely
from scipy.cluster.hierarchy import DisjointSet

from ..messages.errors import EngineError
from ..messages.plan import Plan
from ..messages.records import BACKWARD, BOTH, FORWARD, Depot, Stop, Street, Visit
from ..messages.settings import Settings
from ..messages.text import tr


def _require(holds: object, rule: str) -> None:
    if not holds:
        message = tr("A result broke a rule of the plan and was not saved ({rule}). Try another seed.")
        raise EngineError(message.format(rule=rule))


def audit_zone(rows: Plan, settings: Settings, within_workday: bool) -> None:
    """Check one zone. `rows` also holds the whole plan's streets by id, forbidden turns and legs, and its depots."""
    _check_clients(rows)
    _check_districts(rows, settings, within_workday)
    visits, stops = defaultdict(list), defaultdict(list)
    for visit in rows.visits:
        visits[visit.district_id].append(visit)
    for stop in rows.stops:
        stops[stop.district_id].append(stop)
    _require(set(visits) == {line.district_id for line in rows.rounds}, "each round has visits")
    forbidden = {frozenset((leg.from_stop, leg.to_stop)) for leg in rows.forbidden_legs}
    turns = {(turn.from_street, turn.to_street, turn.node) for turn in rows.forbidden_turns}
    supplies = {(supply.district_id, supply.depot_id): supply.copies for supply in rows.supplies}
    for line in rows.rounds:
        own, name = visits[line.district_id], f"district {line.district_id}"
        _check_bag(own, stops[line.district_id], settings.pace.capacity, name)
        drawn: Counter[int] = Counter()
        for visit, onward in zip(own, own[1:] + own[:1]):
            direct = frozenset((visit.stop_id, onward.stop_id)) in forbidden and not settings.walk_every_street
            _require(not direct, f"{name} keeps off forbidden legs")
            drawn[visit.depot_id or 0] += visit.copies
        for depot, copies in drawn.items():
            _require(not depot or copies <= supplies.get((line.district_id, depot), 0), f"{name} draws its supply")
        metres = _check_path(own, stops[line.district_id], rows.streets, turns, settings.vehicle, name)
        for length in (line.metres, shapely.from_wkb(line.shape).length):
            _require(math.isclose(length, metres, rel_tol=1e-3, abs_tol=1), f"{name} is as long as its line")
        promised = within_workday and settings.true_workdays
        _require(not promised or line.minutes <= settings.workday + 0.01, f"{name} is routed within the workday")


def audit_stock(depots: Sequence[Depot], supplied: Counter[int], before: Counter[int]) -> None:
    """Check that no depot is asked for more than it holds, or than it was asked for before its stock was cut."""
    for depot in depots:
        most = max(depot.stock or 0, before[depot.depot_id])
        _require(supplied[depot.depot_id] <= most, f"depot {depot.depot_id} holds what it supplies")


def _check_clients(rows: Plan) -> None:
    problems = Counter(problem.client_id for problem in rows.problems)
    copies: Counter[int] = Counter()
    for client in rows.clients:
        _require(
            problems[client.client_id] + (client.stop_id is not None) == 1, f"row {client.source_row} is accounted for"
        )
        if client.stop_id is not None:
            copies[client.stop_id] += client.copies
    _require(copies == {stop.stop_id: stop.copies for stop in rows.stops}, "stops hold their clients' copies")


def _check_districts(rows: Plan, settings: Settings, within_workday: bool) -> None:
    if not rows.districts:
        return
    joined = DisjointSet()
    for segment in rows.segments:
        ends = [(segment.district_id, node) for node in (segment.from_node, segment.to_node)]
        joined.add(ends[0])
        joined.add(ends[1])
        joined.merge(*ends)
    parts = Counter(next(iter(part))[0] for part in joined.subsets())
    segments = {segment.segment_id: segment for segment in rows.segments}
    for district in rows.districts:
        _require(parts[district.district_id] == 1, f"district {district.district_id} is connected")
        fits = district.minutes <= settings.workday + 0.01
        _require(fits or not within_workday, f"district {district.district_id} is within the workday")
    for stop in rows.stops:
        segment = segments[stop.segment_id or 0]
        on_it = segment.street_id == stop.street_id and segment.start <= stop.along <= segment.finish
        _require(
            on_it and stop.district_id and stop.district_id == segment.district_id,
            f"stop {stop.stop_id} is in a district",
        )


def _check_bag(visits: list[Visit], stops: list[Stop], capacity: int, name: str) -> None:
    _require(visits[0].depot_id is not None, f"{name} starts at a depot")
    bag = 0
    delivered: Counter[int] = Counter()
    calls: Counter[int] = Counter()
    for visit in visits:
        _require((visit.stop_id is None) != (visit.depot_id is None), f"{name} calls at stops and depots")
        bag += visit.copies if visit.stop_id is None else -visit.copies
        _require(visit.copies >= 0 and 0 <= bag <= capacity and bag == visit.bag, f"{name} keeps to the bag")
        if visit.stop_id is not None:
            delivered[visit.stop_id] += visit.copies
            calls[visit.stop_id] += 1
    _require(bag == 0, f"{name} ends empty")
    _require(delivered == {stop.stop_id: stop.copies for stop in stops}, f"{name} serves all its stops")
    _require(
        all(calls[stop.stop_id] == math.ceil(stop.copies / capacity) for stop in stops), f"{name} calls once a bag"
    )


def _check_path(
    visits: list[Visit], stops: list[Stop], streets: list[Street], turns: set, vehicle: str, name: str
) -> float:
    """Check that the legs join up, pass their stops and go only where the vehicle may. Return their length."""
    places = {stop.stop_id: (stop.street_id, stop.along) for stop in stops}
    path = []
    for visit in visits:
        leg = json.loads(visit.path)
        street, along = places.get(visit.stop_id or 0, leg[0][:2])
        _require(leg[0][0] == street and abs(leg[0][1] - along) < 0.5, f"{name} passes stop {visit.stop_id}")
        path += leg
    for (street_id, start, finish), (next_id, next_start, _) in zip(path, path[1:] + path[:1]):
        street = streets[street_id - 1]
        ways = (BOTH, FORWARD if finish > start else BACKWARD)
        open_to_us = abs(finish - start) < 0.03 or getattr(street, vehicle) in ways
        _require(open_to_us and not street.closed, f"{name} may use street {street_id}")
        if street_id != next_id or abs(finish - next_start) > 0.03:
            node = _node(street, finish)
            _require(node and node == _node(streets[next_id - 1], next_start), f"{name} is unbroken")
            _require(vehicle == "foot" or (street_id, next_id, node) not in turns, f"{name} makes no forbidden turn")
    return sum(abs(finish - start) for _, start, finish in path)


def _node(street: Street, along: float) -> int | None:
    if min(along, street.metres - along) > 0.03:
        return None
    return street.from_node if along < street.metres / 2 else street.to_node
