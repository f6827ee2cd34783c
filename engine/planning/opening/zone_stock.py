"""Each zone's part of the stock that several zones draw on."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from ..depots.index import DepotIndex
from ..depots.sharing import Allotment, Claim, share_stock
from ..depots.shortage import shortage_error
from ..zone.draft import Draft
from ..zone.visits import UNLIMITED, DepotKey, PlacedDepot, Stock
from .workspace import Workspace


class Request(NamedTuple):
    """A zone that is being worked on, and the depots that it would draw from."""

    draft: Draft
    depots: list[PlacedDepot]


def zone_stocks(workspace: Workspace, requests: Sequence[Request], strict: bool = True) -> list[Stock]:
    """Return what each zone may draw from its depots, leaving enough for every other zone.

    With `strict`, stock that cannot meet the zones' needs is an error.
    """
    contested = any(_is_contested(depot) for request in requests for depot in request.depots)
    if not contested or len(workspace.zones) == 1:
        return [{depot: depot.limit for depot in request.depots} for request in requests]
    allotment = _share_among_zones(workspace, requests)
    if strict:
        _refuse_shortage(workspace, requests, allotment)
    return [_stock_for(request, allotment) for request in requests]


def zone_stock(workspace: Workspace, draft: Draft, depots: list[PlacedDepot], strict: bool = True) -> Stock:
    """Return what one zone may draw."""
    return zone_stocks(workspace, [Request(draft, depots)], strict)[0]


def unclaimed_stock(workspace: Workspace, draft: Draft) -> Stock:
    """Return what a district without a supply could draw from the zone's depots, without taking any other's."""
    stock = zone_stock(workspace, draft, workspace.existing_depots(draft))
    return workspace.router(draft, stock).spare_stock()


def _is_contested(depot: PlacedDepot) -> bool:
    return depot.record.zone_id is None and depot.limit < UNLIMITED


def _held(draft: Draft) -> Counter[DepotKey]:
    return Counter({depot.key: copies for depot, copies in draft.drawn().items()})


def _share_among_zones(workspace: Workspace, requests: Sequence[Request]) -> Allotment:
    """Share what no district holds yet. Depots go by their keys here, since zones may differ in their vehicle."""
    first = requests[0].draft
    index = workspace.depots(first)
    worked = {request.draft.zone.zone_id for request in requests}
    others = [zone_id for zone_id in workspace.zones if zone_id not in worked]
    taken = _taken_by(workspace, others, index)
    claims = _claims_of(workspace, others, index)
    for draft, _ in requests:
        taken.update(_held(draft))
        for district, contents in draft.contents().items():
            claims.append(Claim(draft.zone.zone_id, contents.stops, supplied=district in draft.supplies))
    requested = {depot.key for request in requests for depot in request.depots}
    left = {}
    for depot in index.placed:
        is_another_zones = depot.record.zone_id not in (None, *worked)
        if depot.key in requested or is_another_zones:
            left[depot] = max(depot.limit - taken[depot.key], 0)
    return share_stock(first.network, claims, left)


def _taken_by(workspace: Workspace, zone_ids: list[int], index: DepotIndex) -> Counter[DepotKey]:
    taken: Counter[DepotKey] = Counter()
    for zone_id in zone_ids:
        for supply in workspace.rows[zone_id].supplies:
            if supply.depot_id in index.by_id:
                taken[index.by_id[supply.depot_id].key] += supply.copies
    return taken


def _claims_of(workspace: Workspace, zone_ids: list[int], index: DepotIndex) -> list[Claim]:
    """Return the claims of zones that are not being worked on: their stops that have no supply yet."""
    claims = []
    for zone_id in zone_ids:
        rows = workspace.rows[zone_id]
        supplied = {supply.district_id for supply in rows.supplies}
        waiting = [stop for stop in rows.stops if stop.district_id not in supplied]
        if waiting and not index.proposes(workspace.saved_settings(workspace.zones[zone_id])):
            claims.append(Claim(zone_id, waiting))
    return claims


def _refuse_shortage(workspace: Workspace, requests: Sequence[Request], allotment: Allotment) -> None:
    needy = [draft.zone for draft, _ in requests if not workspace.proposes(draft)]
    lacks = [(zone.name, lack) for zone in needy for lack in allotment.lacks.get(zone.zone_id, [])]
    if lacks:
        raise shortage_error(lacks, requests[0].draft)


def _stock_for(request: Request, allotment: Allotment) -> Stock:
    share = _held(request.draft)
    for depot, copies in allotment.quota.get(request.draft.zone.zone_id, {}).items():
        share[depot.key] += copies
    return {depot: share[depot.key] if _is_contested(depot) else depot.limit for depot in request.depots}
