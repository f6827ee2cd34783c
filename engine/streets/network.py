"""The steps from source lines to streets."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import shapely

from ..messages.errors import InputError
from ..messages.records import BACKWARD, BOTH, FORWARD, NONE, Notice, SourceStreet, SourceTurn, Street, Turn
from ..messages.text import tr
from . import islands, joining
from .mesh import SAME_PLACE, Mesh, from_lines
from .pieces import Pieces, cut, doubles_by_keeper, find_doubles
from .turns import locate_turns

LEAST_TOLERANCE = 0.01  # metres: reprojection moves the end of a T-junction off its line by about this much
WIDEST_DOUBLE = 1.0  # metres: lines further apart are two ways, whatever the tolerance
WAYS = (NONE, FORWARD, BACKWARD, BOTH)  # the index holds one bit for each direction
REVERSED = {FORWARD: BACKWARD, BACKWARD: FORWARD}


class Origin(NamedTuple):
    """A street is the source line of index `line`, between two shares of its length."""

    line: int
    start: float
    finish: float
    against: bool = False  # the line is drawn against the street


class Network(NamedTuple):
    """`origins` has a list for each street: its own line first, then those that doubled it."""

    streets: list[Street]
    turns: list[Turn]
    notices: list[Notice]
    origins: list[list[Origin]]


def build(
    source_streets: Sequence[SourceStreet], source_turns: Sequence[SourceTurn], tolerance: float, join_crossings: bool
) -> tuple[list[Street], list[Turn], list[Notice]]:
    """Join lines into streets that run from junction to junction, each in the direction of its source."""
    return build_network(source_streets, source_turns, tolerance, join_crossings)[:3]


def build_network(
    sources: Sequence[SourceStreet], source_turns: Sequence[SourceTurn], tolerance: float, join_crossings: bool
) -> Network:
    """Do the work of `build`, and also say where each street came from."""
    tolerance = max(tolerance, LEAST_TOLERANCE)
    mesh = _join(sources, tolerance, join_crossings)
    pieces = cut(mesh)
    named = np.array([bool(source.name) for source in sources])
    keeper = find_doubles(pieces, mesh.level, named, min(tolerance, WIDEST_DOUBLE) + SAME_PLACE)
    kept = np.flatnonzero(keeper == np.arange(len(keeper)))
    origins = _origins(pieces, kept, doubles_by_keeper(pieces, keeper))
    from_node, to_node = _number_nodes(pieces.from_vertex[kept], pieces.to_vertex[kept])
    island = islands.number_islands(from_node, to_node, pieces.metres[kept])
    columns = (shapely.to_wkb(pieces.shape[kept]), from_node, to_node, pieces.metres[kept], island)
    streets: list[Street] = []
    for (shape, start, finish, metres, number), lines in zip(zip(*(column.tolist() for column in columns)), origins):
        street = Street(len(streets) + 1, shape, start, finish, metres, island=number)
        _describe(street, lines, sources)
        streets.append(street)
    turns, turn_notices = locate_turns(source_turns, _by_key(streets, origins, sources)) if source_turns else ([], [])
    notices = _tidying_notices(sources, pieces, keeper) + islands.describe_islands(streets, pieces.shape[kept], island)
    return Network(streets, turns, notices + turn_notices, origins)


def _join(sources: Sequence[SourceStreet], tolerance: float, join_crossings: bool) -> Mesh:
    shapes = shapely.from_wkb(np.array([source.shape for source in sources], object))
    mesh = from_lines(shapes, np.array([source.level for source in sources], np.int64))
    if not len(mesh.path):
        raise InputError(tr("The street layer has no line with any length. Choose a layer of street centrelines."))
    mesh = joining.join_sides(joining.join_ends(mesh, tolerance), tolerance)
    return joining.join_crossing_lines(mesh) if join_crossings else mesh


def _number_nodes(from_vertex: np.ndarray, to_vertex: np.ndarray) -> np.ndarray:
    """Count the junctions from 1, in the order that the streets reach them."""
    _, first, node = np.unique(
        np.column_stack([from_vertex, to_vertex]).ravel(), return_index=True, return_inverse=True
    )
    return (np.argsort(np.argsort(first))[node] + 1).reshape(-1, 2).T


def _origins(pieces: Pieces, kept: np.ndarray, doubles: dict[int, list[tuple[int, bool]]]) -> list[list[Origin]]:
    own = list(map(Origin, pieces.line.tolist(), pieces.start.tolist(), pieces.finish.tolist()))
    return [
        [own[piece], *(own[double]._replace(against=against) for double, against in doubles.get(piece, ()))]
        for piece in kept.tolist()
    ]


def _describe(street: Street, origins: list[Origin], sources: Sequence[SourceStreet]) -> None:
    """Give a street the facts of its line. Doubles widen its access, and their workload counts once."""
    own = sources[origins[0].line]
    street.source_row, street.name = own.source_row, own.name
    street.foot, street.bicycle, street.motorcycle = own.foot, own.bicycle, own.motorcycle
    for origin in origins:
        source = sources[origin.line]
        street.one_side |= source.one_side
        if source.minutes is not None:
            street.minutes = max(street.minutes or 0.0, source.minutes * (origin.finish - origin.start))
    for origin in origins[1:]:
        for vehicle in ("foot", "bicycle", "motorcycle"):
            way = getattr(sources[origin.line], vehicle)
            way = REVERSED.get(way, way) if origin.against else way
            setattr(street, vehicle, WAYS[WAYS.index(way) | WAYS.index(getattr(street, vehicle))])


def _by_key(
    streets: list[Street], origins: list[list[Origin]], sources: Sequence[SourceStreet]
) -> dict[str, list[Street]]:
    found = defaultdict(list)
    for street, lines in zip(streets, origins):
        for key in {sources[origin.line].key for origin in lines} - {""}:
            found[key].append(street)
    return found


def _tidying_notices(sources: Sequence[SourceStreet], pieces: Pieces, keeper: np.ndarray) -> list[Notice]:
    lost = np.setdiff1d(np.arange(len(sources)), pieces.line)
    doubled = np.unique(pieces.line[keeper != np.arange(len(keeper))])
    notices = []
    for kind, lines, message in (
        ("no_length", lost, tr("Lines with no length were left out: {count}, such as feature {row}.")),
        ("doubled", doubled, tr("Lines drawn on top of others were merged: {count}, such as feature {row}.")),
    ):
        if len(lines):
            row = sources[lines[0]].source_row
            notices.append(Notice(kind, message.format(count=len(lines), row=row), row))
    return notices
