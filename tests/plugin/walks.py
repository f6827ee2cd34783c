"""Plans whose rounds are written out point by point, so that tests know what the hand-outs must say."""

import json
import math
from collections import namedtuple
from dataclasses import replace

from layers import AVENUES, BLOCK, CRS, STREETS, at, box, line
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsPointXY
from roundsman.engine.messages import records
from roundsman.engine.messages.plan import Plan
from roundsman.gis.plan_file import PlanFile

# `side` is relative to the way that the street is drawn.
Drop = namedtuple("Drop", "x y number copies side name", defaults=(1, "left", ""))
Load = namedtuple("Load", "x y copies name", defaults=("",))


def grid(size=3, block=BLOCK):
    """Return (name, points) for each block of avenues that run east, and streets that run north."""
    ways = []
    for road in range(size + 1):
        for step in range(size):
            here, a, b = road * block, step * block, (step + 1) * block
            ways += [(f"{AVENUES[road]} Avenue", [(a, here), (b, here)])]
            ways += [(f"{STREETS[road]} Street", [(here, a), (here, b)])]
    return ways


def _wkb(wkt):
    return bytes(QgsGeometry.fromWkt(wkt).asWkb())


def make_plan(ways, *walks):
    """Each walk starts with a `Load` and returns to it. Each of its points shares a street with the next."""
    plan, nodes = Plan(), {}
    plan.zones = [records.Zone(1, "Town", _wkb(box(0, 0, 300, 300)), records.COMPLETE)]
    for key, (name, points) in enumerate(ways, 1):
        ends = [nodes.setdefault(end, len(nodes) + 1) for end in (points[0], points[-1])]
        metres = sum(map(math.dist, points, points[1:]))
        plan.streets.append(records.Street(key, _wkb(line(*points)), *ends, metres, name=name))
    shapes = [QgsGeometry.fromWkt(line(*points)) for _, points in ways]
    for district, walk in enumerate(walks, 1):
        _add_walk(plan, shapes, district, walk)
    return plan


def save(plan, path):
    PlanFile.create(path, QgsCoordinateReferenceSystem(CRS), plan)
    return path


def _piece(shapes, origin, goal):
    ends = [QgsGeometry.fromPointXY(QgsPointXY(*at(*place[:2]))) for place in (origin, goal)]
    index = next(k for k, shape in enumerate(shapes) if all(shape.distance(end) < 1e-6 for end in ends))
    return [index + 1, *(round(shapes[index].lineLocatePoint(end), 2) for end in ends)]


def _add_walk(plan, shapes, district, walk):
    calls, bag = [], 0
    for here, onward in zip(walk, [*walk[1:], walk[0]]):
        if isinstance(here, (Drop, Load)):
            calls.append((here, []))
        calls[-1][1].append(_piece(shapes, here, onward))
    for sequence, (call, path) in enumerate(calls, 1):
        is_stop = isinstance(call, Drop)
        bag += -call.copies if is_stop else call.copies
        ids = (_stop(plan, shapes, district, call, path[0]), None) if is_stop else (None, _depot(plan, call))
        metres = sum(abs(finish - start) for _, start, finish in path)
        plan.visits.append(records.Visit(district, 1, sequence, *ids, call.copies, bag, metres, json.dumps(path)))
    metres = sum(visit.metres for visit in plan.visits if visit.district_id == district)
    plan.districts.append(records.District(district, 1, status=records.ROUTED))
    plan.rounds.append(records.Round(district, 1, _wkb(line(*(place[:2] for place in walk))), metres, 75, 0))


def _stop(plan, shapes, district, drop, piece):
    street, along, _ = piece
    name, azimuth = plan.streets[street - 1].name, shapes[street - 1].interpolateAngle(along)
    out = 4 if drop.side == "right" else -4
    x, y = at(drop.x + out * math.cos(azimuth), drop.y - out * math.sin(azimuth))
    address = f"{drop.number} {name}".strip()
    for stop, client in zip(plan.stops, plan.clients):
        if stop.address == address:
            stop.copies = client.copies = stop.copies + drop.copies
            return stop.stop_id
    key = 501 + len(plan.stops)
    own = {"address": address, "number": str(drop.number)}
    plan.stops.append(records.Stop(key, x, y, 1, street, along, drop.side, drop.copies, district_id=district, **own))
    plan.clients.append(records.Client(key, key, x, y, drop.copies, drop.name, street=name, stop_id=key, **own))
    return key


def _depot(plan, load):
    for depot in plan.depots:
        if (depot.x, depot.y) == at(load.x, load.y):
            depot.stock += load.copies
            return depot.depot_id
    plan.depots.append(records.Depot(len(plan.depots) + 1, *at(load.x, load.y), load.copies, load.name))
    return len(plan.depots)


def add_clients(plan, stop, *clients):
    """Put (name, copies) in the place of a stop's one client."""
    (old,) = (client for client in plan.clients if client.stop_id == stop.stop_id)
    plan.clients.remove(old)
    stop.clients = len(clients)
    for key, (name, copies) in enumerate(clients, 1000 * stop.stop_id):
        plan.clients.append(replace(old, client_id=key, source_row=key, name=name, copies=copies))


def serpentine(size, houses, block=BLOCK):
    """Return a walk up and down each avenue of `grid`, with so many houses on each side of a block."""
    walk = [Load(0, 0, 2 * houses * size * (size + 1))]
    for road in range(size + 1):
        y = road * block
        for side in ("right", "left"):
            places = []
            for step in range(size):
                for house in range(step * houses, (step + 1) * houses):
                    places.append(Drop((house + 0.5) * block / houses, y, 2 * house + 1 + (side == "right"), 1, side))
                places.append(((step + 1) * block, y))
            walk += places if side == "right" else [*places[-2::-1], (0, y)]
        walk += [(0, y + block)] if road < size else [(0, back * block) for back in range(size - 1, 0, -1)]
    return walk
