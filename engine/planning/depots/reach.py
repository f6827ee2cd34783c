"""Which stops lie too far from every depot to be served."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence

import numpy as np
from scipy.sparse import csgraph

from ...messages.records import Stop
from ...messages.rules import work_fits
from ...messages.settings import Settings
from ...messages.text import tr
from ..roads.graphs import undirected
from ..roads.network import Network
from ..roads.places import Place, place_of
from ..roads.snapping import Refusal
from ..zone.doors import bags, minutes_at


def too_far_from_depots() -> Refusal:
    """Return the refusal of a stop that no workday can hold."""
    reason = tr("Serving it from the depots takes more than a workday. Add a depot near it, or use a faster vehicle.")
    return Refusal("no_depot", reason)


class Reach:
    """The metres from anywhere to the nearest of some depots, ignoring one-way streets."""

    def __init__(self, network: Network, depots: frozenset[Place]) -> None:
        self._network = network
        self._on_street = defaultdict(list)
        source = network.nodes  # a further vertex, joined to both ends of each depot's street
        edges = []
        metres = []
        for depot in depots:
            self._on_street[depot.street].append(depot.along)
            edges += [(source, node) for node in network.ends[depot.street]]
            metres += [depot.along, network.metres[depot.street] - depot.along]
        all_edges = np.vstack([network.ends[network.usable], edges])
        all_metres = np.append(network.metres[network.usable], metres)
        self._from_node = csgraph.dijkstra(undirected(all_edges, all_metres, source + 1), False, source)

    def refusals(self, stops: Sequence[Stop], settings: Settings) -> dict[int, Refusal]:
        """Return the stops that could not be served even by a carrier with nothing else to do."""
        pace = settings.pace
        refusals = {}
        for stop in stops:
            metres = self._metres(place_of(stop))
            trips = bags(stop, settings)
            if np.isinf(metres):
                reason = tr("No street leads here from a depot. Add a depot on this island.")
                refusals[stop.stop_id] = Refusal("no_depot", reason)
            elif not work_fits(minutes_at(stop, settings) + pace.travel(2 * metres * trips), settings):
                refusals[stop.stop_id] = too_far_from_depots()
        return refusals

    def _metres(self, place: Place) -> float:
        first, last = self._from_node[self._network.ends[place.street]]
        to_the_end = self._network.metres[place.street] - place.along
        direct = (abs(along - place.along) for along in self._on_street.get(place.street, ()))
        return float(min(first + place.along, last + to_the_end, *direct))
