"""One round as the audit reads it."""

from __future__ import annotations

import json
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from ....messages.records import Round, Segment, Stop, Street, Visit
from ....messages.settings import Settings

SAME_METRES = 0.03  # paths are saved to the centimetre


class Move(NamedTuple):
    """A part of a street, from `start` to `finish` metres along it."""

    street: Street
    start: float
    finish: float

    @property
    def metres(self) -> float:
        """Its length."""
        return abs(self.finish - self.start)

    def node_at(self, along: float) -> int | None:
        """Return the node at a distance along the street, or None between its ends."""
        if min(along, self.street.metres - along) > SAME_METRES:
            return None
        return self.street.from_node if along < self.street.metres / 2 else self.street.to_node


@dataclass
class SavedRound:
    """A district's rows, and the whole plan's streets in the order of their ids."""

    row: Round
    visits: list[Visit]
    stops: list[Stop]
    segments: list[Segment]
    streets: list[Street]
    settings: Settings

    @property
    def name(self) -> str:
        """What an objection calls it."""
        return f"district {self.row.district_id}"

    @cached_property
    def legs(self) -> list[list[Move]]:
        """The way from each visit to the next."""
        return [
            [Move(self.street(street_id), start, finish) for street_id, start, finish in json.loads(visit.path)]
            for visit in self.visits
        ]

    @cached_property
    def moves(self) -> list[Move]:
        """The whole way."""
        return [move for leg in self.legs for move in leg]

    def street(self, street_id: int) -> Street:
        """Return a street of the plan."""
        return self.streets[street_id - 1]
