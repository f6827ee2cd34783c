"""Places where a new depot could go."""

from __future__ import annotations

from collections.abc import Collection

from ...messages.records import PROPOSED, Depot
from ..zone.draft import Draft
from ..zone.visits import UNLIMITED, DraftVisit, PlacedDepot, Stock, VisitKey

MOST_PROPOSALS = 100  # sites tried in one district, spread evenly over its streets
HEAVIEST_STOPS = 10  # that are tried as well


class Proposals:
    """Proposes sites among a zone's stops. The same place is always the same depot."""

    def __init__(self, draft: Draft) -> None:
        self._draft = draft
        self._size = draft.settings.depot_size or UNLIMITED
        self._made: dict[VisitKey, PlacedDepot] = {}

    def propose(self, visits: list[DraftVisit], in_use: Collection[PlacedDepot]) -> Stock:
        """Return sites for a district: a spread of its stops, its heaviest, and those that it uses already."""
        wanted = max(MOST_PROPOSALS, 2 * sum(visit.copies for visit in visits) // self._size)
        step = -(-len(visits) // wanted)
        spread = sorted(visits, key=lambda visit: visit.place)[::step]
        heaviest = sorted(visits, key=lambda visit: -visit.copies)[:HEAVIEST_STOPS]
        used = [visit for visit in visits if self._made.get(visit.key) in in_use]
        return {self._depot_at(visit): self._size for visit in spread + heaviest + used}

    def _depot_at(self, visit: DraftVisit) -> PlacedDepot:
        if visit.key not in self._made:
            self._made[visit.key] = PlacedDepot(self._record(visit), visit.place, self._size)
        return self._made[visit.key]

    def _record(self, visit: DraftVisit) -> Depot:
        network = self._draft.network
        street, along, _ = visit.place
        x, y = (visit.stop.x, visit.stop.y) if visit.stop else network.shapes.cut(street, along, along)[0].tolist()
        name = (visit.stop.address if visit.stop else "") or network.streets[street].name
        return Depot(0, x, y, name=name, origin=PROPOSED, zone_id=self._draft.zone.zone_id)
