"""A round as a run of strides: each move, with what a carrier would say of its way, its side and its crossings."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ...engine.messages.legs import node_at
from ...engine.messages.records import MAIN, STEPS
from ...engine.messages.time_model import is_pushed
from .lines import Point
from .rounds import Crossed, Move, Round
from .streets import StreetMap
from .words import as_walked


class Way(NamedTuple):
    """What a carrier has to be told anew whenever it changes."""

    name: str = ""
    is_steps: bool = False
    is_unmapped: bool = False
    is_private: bool = False
    is_pushed: bool = False


class Crossing(NamedTuple):
    """A road that is crossed, and the name of a side street at that place, if there is one."""

    name: str
    is_main: bool
    is_marked: bool
    junction: str


@dataclass
class Stride:
    """Any crossings, then a move, then calls. It has no points if the carrier stays put, or only crosses over."""

    way: Way = field(default_factory=Way)
    is_path: bool = False
    points: Sequence[Point] = ()
    metres: float = 0.0
    rise: float = 0.0  # metres, on steps
    side: str = ""  # of the street, on the carrier's left or right
    crossings: list[Crossing] = field(default_factory=list)
    calls: list[int] = field(default_factory=list)  # their indexes; the return is one past the last
    reverses: bool = False  # it starts by going back the way that the carrier came
    resumes: bool = False  # it starts at a depot, or on a new map
    at_junction: bool = False  # it starts where there is a choice of ways


def strides(round_: Round, streets: StreetMap, breaks: Collection[int]) -> list[Stride]:
    """Return strides that hold every call after the first, in order. `breaks` has the calls where maps change."""
    found: list[Stride] = []
    last = None
    for index, call in enumerate(round_.calls):
        leg = []
        for move in call.leg:
            leg.append(_stride(move, last, round_, streets))
            last = move
        resumes = call.is_depot or index in breaks
        if call.crossed_last:
            goal = round_.calls[(index + 1) % len(round_.calls)]
            way = _way(call.crossed_last[-1].street_id, round_.vehicle, streets)
            leg.append(Stride(way, side=goal.side, crossings=_crossings(call.crossed_last, streets)))
        if resumes:
            leg = leg or [Stride()]
            leg[0].resumes = True
        found += leg
        found[-1].calls.append(index + 1)
    return found


def side_of(move: Move, streets: StreetMap) -> str:
    """Return the side of the road that a move keeps to, on the carrier's left or right, or nothing."""
    return move.side or as_walked(streets.pavement_side(move.street_id), move.forward)


def _stride(move: Move, last: Move | None, round_: Round, streets: StreetMap) -> Stride:
    way = _way(move.street_id, round_.vehicle, streets)
    node = node_at(streets.records[move.street_id], move.start)
    return Stride(
        way,
        streets.is_path(move.street_id),
        move.points,
        move.metres,
        rise=streets.slope(move.street_id) * (move.finish - move.start) if way.is_steps else 0.0,
        side=side_of(move, streets) if round_.has_sides else "",
        crossings=_crossings(move.crossed, streets),
        reverses=_reverses(last, move),
        at_junction=node is not None and len(streets.ways_at[node]) > 2,
    )


def _way(street_id: int, vehicle: str, streets: StreetMap) -> Way:
    street = streets.records[street_id]
    return Way(
        streets.spoken_name(street_id),
        is_steps=street.road_class == STEPS,
        is_unmapped=street.unmapped,
        is_private=vehicle in street.private_for.split(),
        is_pushed=is_pushed(street, vehicle),
    )


def _crossings(crossed: Sequence[Crossed], streets: StreetMap) -> list[Crossing]:
    found = []
    for street_id, node in crossed:
        road = streets.records[street_id]
        name = streets.name(street_id)
        is_marked = (node == road.from_node and road.from_crossing) or (node == road.to_node and road.to_crossing)
        others = [] if node is None else [streets.name(other) for other in streets.ways_at[node]]
        junction = next((other for other in others if other not in ("", name)), "")
        found.append(Crossing(name, road.road_class == MAIN, is_marked, junction))
    return found


def _reverses(last: Move | None, move: Move) -> bool:
    if last is None or last.street_id != move.street_id:
        return False
    return abs(last.finish - move.start) < 0.5 and last.forward != move.forward
