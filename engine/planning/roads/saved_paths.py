"""Paths as a plan stores them, and whether a stored one still keeps to the network's lanes."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import groupby

from ...messages.legs import STILL_METRES, PathPiece
from .lanes import LEFT_KERB, NO_STREET, RIGHT_KERB
from .network import Network
from .places import EITHER_SIDE, LEFT, RIGHT, Piece, street_id, street_index
from .route_graph import NO_LANE
from .street_times import BACKWARD_WAY, FORWARD_WAY

LETTERS = {LEFT: "L", RIGHT: "R", EITHER_SIDE: "-"}
SIDE_OF_LETTER = {letter: side for side, letter in LETTERS.items()}
Lane = tuple[int, int, int]  # street, way and kerb


def as_saved(path: Iterable[Piece]) -> list[PathPiece]:
    """Return a path with the streets' ids."""
    return [
        PathPiece(street_id(street), start, finish, LETTERS[side], tuple(map(street_id, crossed)))
        for street, start, finish, side, crossed in path
    ]


def from_saved(path: Iterable[PathPiece]) -> list[Piece]:
    """Return a path with the streets' indexes."""
    return [
        Piece(street_index(street), start, finish, SIDE_OF_LETTER[side], tuple(map(street_index, crossed)))
        for street, start, finish, side, crossed in path
    ]


def passes_through_restricted(network: Network, path: Sequence[Piece]) -> bool:
    """Say whether a leg has a restricted lane between two public ones."""
    moves = [piece for piece in path if abs(piece.finish - piece.start) > STILL_METRES]
    runs = [restricted for restricted, _ in groupby(network.restricted[_lane(piece)] for piece in moves)]
    return any(runs[1:-1])


def keeps_to_sides(network: Network, path: Sequence[Piece]) -> bool:
    """Say whether a path's sides and crossings are ones that the network has. A street's class may have changed."""
    for piece in path:
        has_sides = network.lanes.side[piece.street, LEFT_KERB] != EITHER_SIDE
        is_a_move = abs(piece.finish - piece.start) > STILL_METRES
        if has_sides != (piece.side != EITHER_SIDE) or (is_a_move and not network.lanes.is_open[_lane(piece)]):
            return False
    return all(_leads_on(network, piece, onward) for piece, onward in zip(path, path[1:]))


def _lane(piece: Piece, backward: bool | None = None) -> Lane:
    if backward is None:
        backward = piece.finish < piece.start
    return piece.street, BACKWARD_WAY if backward else FORWARD_WAY, RIGHT_KERB if piece.side == RIGHT else LEFT_KERB


def _leads_on(network: Network, piece: Piece, onward: Piece) -> bool:
    if piece.street == onward.street and abs(piece.finish - onward.start) <= STILL_METRES:
        if piece.side == onward.side and not onward.crossed:
            return True
        crosses_it = piece.side != onward.side and onward.crossed == (piece.street,)
        if crosses_it and network.can_cross_midway[piece.street]:
            return True
    if STILL_METRES < piece.finish < network.metres[piece.street] - STILL_METRES:
        return False
    arrives = _lane(piece, backward=piece.finish < network.metres[piece.street] / 2)
    leaves = _lane(onward, backward=onward.start > network.metres[onward.street] / 2)
    vertices = {int(network.joints.head[arrives])}
    if not onward.crossed:
        vertices |= _across(network, vertices, NO_STREET)
    for street in onward.crossed:
        vertices = _across(network, vertices, street)
    return int(network.joints.tail[leaves]) in vertices


def _across(network: Network, vertices: set[int], street: int) -> set[int]:
    """Return where the links from these vertices lead that cross a street, or that cross none."""
    graph = network.graph
    edges = (
        edge for vertex in vertices for edge in range(graph.forward.first[vertex], graph.forward.first[vertex + 1])
    )
    return {
        int(graph.forward.head[edge]) for edge in edges if graph.lane[edge] == NO_LANE and graph.crossed[edge] == street
    }
