"""The round as a line on its side of the street, one lane further out each time that it comes again.

Where a way has no sides, the line keeps to the right.
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from .lines import Line, Point, angle, moved, turn
from .paper import View
from .rounds import Call, Move, Round
from .streets import StreetMap
from .strides import side_of
from .words import LEFT, RIGHT, as_walked

FIRST_LANE, LANE = 0.75, 1.15  # millimetres
KERB_LANE, MIDDLE_LANE = 1.2, 0.5  # the first lane on a side of the street, and on a way without sides
MIDDLE = "middle"
SHORTEST_EDGE = 0.9
OVERLAP_METRES = 3.0


class Track(NamedTuple):
    """A part of the drawn round. It is `to_depot` on the way to reload or to the end."""

    line: Line
    to_depot: bool


class _Vertex(NamedTuple):
    point: Point
    offset: float  # of the edge that arrives here, to its right
    to_depot: bool


def with_pavement_sides(round_: Round, streets: StreetMap) -> list[Call]:
    """Return the calls with a side for every move: that of its road for a mapped pavement, and `MIDDLE` for a path."""
    if not round_.has_sides:
        return round_.calls
    return [
        replace(call, leg=[move._replace(side=side_of(move, streets) or MIDDLE) for move in call.leg])
        for call in round_.calls
    ]


def _kerb(move: Move) -> tuple[int, str]:
    """Return a move's street, and the side of that on which it is drawn."""
    return move.street_id, as_walked(LEFT if move.side == LEFT else RIGHT, move.forward)


def offset_of(move: Move, lane: int) -> float:
    """Return the millimetres to the right of its street at which a move is drawn."""
    first = {"": FIRST_LANE, MIDDLE: MIDDLE_LANE}.get(move.side, KERB_LANE)
    return (-1 if move.side == LEFT else 1) * (first + LANE * lane)


def lanes(moves: Sequence[Move]) -> list[int]:
    """Return each move's lane, from 0. Moves on the same side of the same ground never share one."""
    passes: list[list[Move]] = []
    for move in moves:
        last = passes[-1][-1] if passes else None
        if last and (_kerb(last), last.forward, last.finish) == (_kerb(move), move.forward, move.start):
            passes[-1].append(move)
        else:
            passes.append([move])
    earlier: dict[tuple[int, str], list[tuple[float, float, int]]] = defaultdict(list)
    found = []
    for run in passes:
        low, high = sorted((run[0].start, run[-1].finish))
        others = earlier[_kerb(run[0])]
        used = {lane for a, b, lane in others if min(high, b) - max(low, a) > OVERLAP_METRES}
        lane = min(set(range(len(used) + 1)) - used)
        others.append((low, high, lane))
        found += [lane] * len(run)
    return found


def tracks(calls: Sequence[Call], view: View, most_lanes: int, spread: float = 1.0) -> list[Track]:
    """Return the way from the first of these calls to the last, on paper."""
    legs = [(move, goal.is_depot) for call, goal in zip(calls, calls[1:]) for move in call.leg]
    vertices: list[_Vertex] = []
    for (move, to_depot), lane in zip(legs, lanes([move for move, _ in legs])):
        offset = spread * offset_of(move, min(lane, most_lanes - 1))
        for point in map(view.paper, move.points):
            if not vertices or math.dist(point, vertices[-1].point) >= SHORTEST_EDGE:
                vertices.append(_Vertex(point, offset, to_depot))
    if len(vertices) < 2:
        return []
    headings = [angle(a.point, b.point) for a, b in zip(vertices, vertices[1:])]
    runs = [([_beside(vertices[0].point, headings[0], vertices[1].offset)], vertices[1].to_depot)]
    for here, ahead, before, after in zip(vertices[1:], vertices[2:], headings, headings[1:]):
        runs[-1][0].extend(_corner(here, ahead.offset, before, after))
        if ahead.to_depot != here.to_depot:
            runs.append(([runs[-1][0][-1]], ahead.to_depot))
    runs[-1][0].append(_beside(vertices[-1].point, headings[-1], vertices[-1].offset))
    return [Track(Line(points), to_depot) for points, to_depot in runs]


def _beside(point: Point, heading: float, offset: float) -> Point:
    return moved(point, heading + math.pi / 2, offset)  # y runs down the page, so this is to the right


def _corner(here: _Vertex, onward: float, before: float, after: float) -> list[Point]:
    """Return the lane's points at a vertex: a mitre, or a loop around it where the round turns back."""
    degrees = turn(before, after)
    ends = [_beside(here.point, before, here.offset), _beside(here.point, after, onward)]
    changes_hands = here.offset * onward < 0
    if changes_hands and not 45 <= abs(degrees) <= 135:  # across the street, or back along the same kerb
        return ends
    if changes_hands:  # where the two lanes meet
        swing = math.radians(degrees)
        return [moved(ends[0], before, (here.offset * math.cos(swing) - onward) / math.sin(swing))]
    if abs(degrees) <= 120:
        half = math.radians(degrees) / 2
        return [_beside(here.point, before + half, (here.offset + onward) / 2 / math.cos(half))]
    sweep = math.radians(degrees % 360 if here.offset < 0 else degrees % -360)
    return [_beside(here.point, before + sweep * k / 4, here.offset + (onward - here.offset) * k / 4) for k in range(5)]
