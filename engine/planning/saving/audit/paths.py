"""The rules on where a round goes."""

from __future__ import annotations

import math
from collections import defaultdict

import shapely

from ....messages.records import BACKWARD, BOTH, FORWARD
from .require import require
from .saved_round import SAME_METRES, SavedRound

UNWALKED_METRES = 0.55  # a round may leave out half a metre, and its path is rounded


def check_paths(saved: SavedRound) -> None:
    """Check that the legs join up, pass their stops, go only where the vehicle may, and are as long as they say."""
    _check_stops(saved)
    _check_moves(saved)
    metres = sum(move.metres for move in saved.moves)
    for length in (saved.row.metres, shapely.from_wkb(saved.row.shape).length):
        require(math.isclose(length, metres, rel_tol=1e-3, abs_tol=1), f"{saved.name} is as long as its line")
    if saved.settings.vehicle == "foot":
        _check_one_side(saved)
    if saved.settings.walk_every_street:
        _check_every_street(saved)


def _check_stops(saved: SavedRound) -> None:
    stops = {stop.stop_id: stop for stop in saved.stops}
    for visit, leg in zip(saved.visits, saved.legs):
        if visit.stop_id is not None:
            stop = stops[visit.stop_id]
            leaves_from_it = leg[0].street.street_id == stop.street_id and abs(leg[0].start - stop.along) < 0.5
            require(leaves_from_it, f"{saved.name} passes stop {stop.stop_id}")


def _check_moves(saved: SavedRound) -> None:
    vehicle = saved.settings.vehicle
    for move, onward in zip(saved.moves, saved.moves[1:] + saved.moves[:1]):
        street = move.street
        ways = (BOTH, FORWARD if move.finish > move.start else BACKWARD)
        is_open = move.metres < SAME_METRES or getattr(street, vehicle) in ways
        require(is_open and not street.closed, f"{saved.name} may use street {street.street_id}")
        if street is not onward.street or abs(move.finish - onward.start) > SAME_METRES:
            node = move.node_at(move.finish)
            require(node and node == onward.node_at(onward.start), f"{saved.name} is unbroken")
            turn = (street.street_id, onward.street.street_id, node)
            is_bound = turn in saved.map.forbidden_turns and vehicle not in saved.map.forbidden_turns[turn].split()
            require(vehicle == "foot" or not is_bound, f"{saved.name} makes no forbidden turn")


def _check_one_side(saved: SavedRound) -> None:
    """Between doors on both sides of a street that is walked one side at a time, the way leads past an end of it."""
    sides = {stop.stop_id: stop.side for stop in saved.stops}
    for visit, onward, leg in zip(saved.visits, saved.visits[1:], saved.legs):
        street = leg[0].street
        if street.one_side and visit.stop_id and onward.stop_id and sides[visit.stop_id] != sides[onward.stop_id]:
            passes_an_end = any(move.street is not street or move.node_at(move.finish) for move in leg)
            require(passes_an_end, f"{saved.name} crosses street {street.street_id} only at its ends")


def _check_every_street(saved: SavedRound) -> None:
    walked = defaultdict(list)
    for move in saved.moves:
        walked[move.street.street_id].append(sorted((move.start, move.finish)))
    for segment in saved.segments:
        if not saved.must_cover(saved.street(segment.street_id)):
            continue
        reached = segment.start
        for low, high in sorted(walked[segment.street_id]):
            if low <= reached + UNWALKED_METRES:
                reached = max(reached, high)
        require(reached >= segment.finish - UNWALKED_METRES, f"{saved.name} walks street {segment.street_id}")
