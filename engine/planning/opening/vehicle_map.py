"""The streets and depots as one vehicle finds them."""

from __future__ import annotations

from collections.abc import Sequence

from ...messages.plan import Plan
from ...messages.settings import Settings
from ..depots.index import DepotIndex
from ..depots.reach import Reach
from ..roads.network import Network
from ..roads.places import Place
from ..roads.snapping import Snapper
from ..zone.visits import PlacedDepot


def map_terms(settings: Settings) -> tuple:
    """Return the settings that a `VehicleMap` depends on."""
    return settings.vehicle, settings.min_island, settings.max_distance, settings.depot_size


class VehicleMap:
    """Zones whose settings agree in `map_terms` share one."""

    def __init__(self, plan: Plan, settings: Settings) -> None:
        self.network = Network(plan.streets, plan.forbidden_turns, settings.vehicle, settings.min_island)
        self.snapper = Snapper(self.network, settings.max_distance)
        self.depots = DepotIndex(plan.depots, plan.sites, self.snapper, settings)
        self._reaches: dict[frozenset[Place], Reach] = {}

    def reach_of(self, depots: Sequence[PlacedDepot]) -> Reach:
        """Return how far each place is from these depots."""
        places = frozenset(depot.place for depot in depots)
        if places not in self._reaches:
            self._reaches[places] = Reach(self.network, places)
        return self._reaches[places]
