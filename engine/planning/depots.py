"""The depots and candidate sites of a plan, and which of them a zone may use."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from scipy.sparse import csgraph

from ..messages.errors import InfeasibleError, InputError
from ..messages.records import CANDIDATE, OWN, PROPOSED, Depot, Notice, Site, Stop
from ..messages.settings import Settings
from ..messages.text import tr
from .draft import Draft
from .network import Network, undirected
from .snapping import Snapper
from .tour import UNLIMITED, Place, PlacedDepot

MOST_PLACES_NAMED = 6


class DepotBook:
    """The plan's depots and unused sites, landed on one network."""

    def __init__(
        self, depots: Sequence[Depot], sites: Sequence[Site], network: Network, snapper: Snapper, settings: Settings
    ) -> None:
        self._network = network
        self._reach: dict[frozenset[Place], np.ndarray] = {}
        self._has_own = any(depot.origin == OWN and depot.zone_id is None for depot in depots)
        self._has_sites = bool(sites)
        sizes = {site.site_id: site.stock for site in sites}
        taken = {depot.site_id for depot in depots}
        records = [*depots] + [
            Depot(0, site.x, site.y, name=site.name, origin=CANDIDATE, site_id=site.site_id)
            for site in sites
            if site.site_id not in taken
        ]
        self.placed: list[PlacedDepot] = []
        self.notices: list[Notice] = []
        for record, landing in zip(records, snapper.land(np.array([(record.x, record.y) for record in records]))):
            if landing.kind:
                message = tr("Depot {name} cannot be used. {reason}")
                name = record.name or record.source_row or record.site_id or record.depot_id
                message = message.format(name=name, reason=landing.reason)
                self.notices.append(Notice("depot", message, record.source_row, None, record.x, record.y))
            else:
                limit = _limit(record, sizes.get(record.site_id or 0), settings)
                self.placed.append(PlacedDepot(record, (landing.street, landing.along, 0), limit))
        self.by_id = {depot.record.depot_id: depot for depot in self.placed if depot.record.depot_id}

    def proposes(self, settings: Settings) -> bool:
        """Say whether depots are proposed, and not only taken from the planner's own and the sites."""
        source = settings.depot_source
        return source == PROPOSED or (source == "auto" and not self._has_own and not self._has_sites)

    def standing(self, zone_id: int) -> list[PlacedDepot]:
        """Return the depots in the plan that a zone may use."""
        return [depot for depot in self.by_id.values() if depot.record.zone_id in (None, zone_id)]

    def choices(self, zone_id: int, settings: Settings) -> list[PlacedDepot]:
        """Return what a zone's depots are chosen from, beside any proposals. The planner's own always count."""
        with_sites = settings.depot_source in ("auto", CANDIDATE)
        if settings.depot_source == CANDIDATE and not self._has_sites:
            raise InputError(tr("The plan has no candidate sites. Give CANDIDATES, or change DEPOT_SOURCE."))
        found = [
            depot
            for depot in self.placed
            if depot.record.zone_id in (None, zone_id)
            and (depot.record.origin == OWN or (with_sites and depot.record.origin == CANDIDATE))
        ]
        if not found and not self.proposes(settings):
            message = tr("There is no usable depot. Add one near a street, or let Roundsman propose them.")
            raise InputError(" ".join([message, *(notice.message for notice in self.notices[:MOST_PLACES_NAMED])]))
        return found

    def out_of_reach(
        self, stops: Sequence[Stop], depots: Sequence[PlacedDepot], settings: Settings
    ) -> dict[int, tuple[str, str]]:
        """Return the stops that could not be served from these depots even by a carrier with nothing else to do."""
        network, pace = self._network, settings.pace
        places = frozenset(depot.place for depot in depots)
        if places not in self._reach:
            self._reach[places] = _reach(network, places)
        on_street = defaultdict(list)
        for street, along, _ in places:
            on_street[street].append(along)
        reasons = {}
        for stop in stops:
            street = stop.street_id - 1
            first, last = self._reach[places][network.ends[street]]
            direct = (abs(along - stop.along) for along in on_street.get(street, ()))
            metres = min(first + stop.along, last + network.metres[street] - stop.along, *direct)
            trips = -(-stop.copies // pace.capacity)
            if np.isinf(metres):
                reasons[stop.stop_id] = "no_depot", tr("No street leads here from a depot. Add a depot on this island.")
            elif pace.service(stop.copies) + pace.travel(2 * metres * trips) > settings.usable:
                reasons[stop.stop_id] = too_far_from_depots()
        return reasons


def _reach(network: Network, places: frozenset[Place]) -> np.ndarray:
    """Return the metres from each node to the nearest of these places, ignoring one-way streets."""
    source = network.nodes
    edges = [(source, node) for street, _, _ in places for node in network.ends[street]]
    metres = [length for street, along, _ in places for length in (along, network.metres[street] - along)]
    graph = undirected(
        np.vstack([network.ends[network.usable], edges]), np.append(network.metres[network.usable], metres), source + 1
    )
    return csgraph.dijkstra(graph, False, source)


def too_far_from_depots() -> tuple[str, str]:
    """Return the kind and reason of a stop that no workday can hold."""
    return "no_depot", tr(
        "Serving it from the depots takes more than a workday. Add a depot near it, or use a faster vehicle."
    )


def _limit(record: Depot, site_size: int | None, settings: Settings) -> int:
    if record.fixed_stock and record.stock is not None:
        return record.stock
    sizes = [site_size, settings.depot_size or None if record.origin != OWN else None]
    return min((size for size in sizes if size is not None), default=UNLIMITED)


def restocked(record: Depot, supplied: int) -> Depot:
    """Return a depot's row, holding what its districts need unless the planner fixed its stock."""
    return record if record.fixed_stock else replace(record, stock=supplied)


def shortage(short: Sequence[tuple[str, Stop, int]], draft: Draft) -> InfeasibleError:
    """Say by how much stock falls short and where, given the name of each area, a stop in it and what it lacks."""
    lacking: dict[str, int] = {}
    for area, stop, copies in short:
        street = draft.network.streets[stop.street_id - 1].name or stop.address or f"{stop.x:.0f}, {stop.y:.0f}"
        place = tr("{area} around {street}").format(area=area, street=street)
        lacking[place] = lacking.get(place, 0) + copies
    worst = sorted(lacking.items(), key=lambda item: -item[1])
    places = [tr("{copies} in {place}").format(copies=copies, place=place) for place, copies in worst]
    if len(places) > MOST_PLACES_NAMED:
        rest = sum(copies for _, copies in worst[MOST_PLACES_NAMED:])
        places[MOST_PLACES_NAMED:] = [tr("{copies} elsewhere").format(copies=rest)]
    message = tr("The depots' stock falls short by {copies} copies: {places}. Raise the stock, or add a depot there.")
    message = message.format(copies=sum(lacking.values()), places="; ".join(places))
    return InfeasibleError(" ".join([message, *draft.unusable_depots[:MOST_PLACES_NAMED]]))
