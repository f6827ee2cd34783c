"""One round as the audit reads it."""

from __future__ import annotations

import json
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from ....messages.records import STEPS, Round, Segment, Stop, Street, Visit
from ....messages.settings import Settings
from .plan_map import AuditMap

SAME_METRES = 0.03  # paths are saved to the centimetre


class Move(NamedTuple):
    """A part of a street, from `start` to `finish` metres along it, on one side and after crossing some streets."""

    street: Street
    start: float
    finish: float
    side: str
    crossed: list[Street]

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
    """A district's rows, and the map that they are on."""

    row: Round
    visits: list[Visit]
    stops: list[Stop]
    segments: list[Segment]
    map: AuditMap
    settings: Settings

    @property
    def name(self) -> str:
        """What an objection calls it."""
        return f"district {self.row.district_id}"

    @cached_property
    def legs(self) -> list[list[Move]]:
        """The way from each visit to the next."""
        return [self._leg(visit) for visit in self.visits]

    @cached_property
    def moves(self) -> list[Move]:
        """The whole way."""
        return [move for leg in self.legs for move in leg]

    def street(self, street_id: int) -> Street:
        """Return a street of the plan."""
        return self.map.streets[street_id]

    def must_cover(self, street: Street) -> bool:
        """Say whether the round has to walk a street for its own sake."""
        settings = self.settings
        is_excused = settings.vehicle in f"{street.skipped_by} {street.private_for}".split()
        is_avoided = settings.avoid_steps and street.road_class == STEPS
        return settings.walk_every_street and not is_excused and not is_avoided

    def _leg(self, visit: Visit) -> list[Move]:
        path = json.loads(visit.path)
        sides = visit.sides.ljust(len(path), "-")
        moves = [Move(self.street(key), start, finish, side, []) for (key, start, finish), side in zip(path, sides)]
        for position, street_id in json.loads(visit.crossings or "[]"):
            moves[position].crossed.append(self.street(street_id))
        return moves
