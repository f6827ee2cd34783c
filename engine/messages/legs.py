"""The path of a leg, as a visit stores it."""

from __future__ import annotations

import json
from collections.abc import Iterable
from typing import NamedTuple

from .records import Street

STILL_METRES = 0.03  # distances along a street that differ by less are one point: paths are kept to the centimetre


class PathPiece(NamedTuple):
    """A part of one street, walked from `start` to `finish` metres along it."""

    street_id: int
    start: float
    finish: float

    @property
    def metres(self) -> float:
        """Its length."""
        return abs(self.finish - self.start)


def read_path(text: str) -> list[PathPiece]:
    """Return the pieces of `Visit.path`. There are none if the text is no path."""
    try:
        return [PathPiece(int(street), float(start), float(finish)) for street, start, finish in json.loads(text)]
    except (ValueError, TypeError, OverflowError):
        return []


def write_path(pieces: Iterable[PathPiece]) -> str:
    """Return the text of `Visit.path`."""
    rows = [[street_id, round(start, 2), round(finish, 2)] for street_id, start, finish in pieces]
    return json.dumps(rows, separators=(",", ":"))


def node_at(street: Street, along: float) -> int | None:
    """Return the node at a distance along a street, or None between its ends."""
    if min(along, street.metres - along) > STILL_METRES:
        return None
    return street.from_node if along < street.metres / 2 else street.to_node
