"""A zone's way from clients to sign-off: what comes next, and how an edit sets it back."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from functools import partial

from ...engine.messages.errors import InputError
from ...engine.messages.records import (
    COMPLETE,
    DISTRICTED,
    GEOCODED,
    MANUAL,
    NEW,
    ROUTED,
    STOCKED,
    Client,
    District,
    Zone,
)
from ...engine.messages.status import district_set_back, lost_its_supply, reached, zone_set_back, zone_signed_off
from ...engine.messages.text import tr
from .amendment import Amendment, one
from .store import Store
from .view import Overview, ZoneView


def outdate(amendment: Amendment, store: Store, districts: Iterable[District], status: str) -> None:
    """Set districts, and their zones, back to `status`."""
    by_zone = defaultdict(list)
    for district in districts:
        by_zone[district.zone_id].append(
            amendment.apply("districts", district, partial(district_set_back, status=status))
        )
    for zone in store.by_id("zones", by_zone):
        amendment.apply("zones", zone, partial(zone_set_back, status=status, districts=by_zone[zone.zone_id]))


def next_step(view: ZoneView) -> str:
    """Return "clients", "districts", "depots", "needs", "shortfall", "rounds", "sign-off" or "done"."""
    status, districts = view.zone.status, view.districts.values()
    if status == DISTRICTED and view.depots:
        waiting = [district for district in districts if district.status == DISTRICTED]
        if any(district.shortfall for district in waiting):
            return "shortfall"
        if all(map(lost_its_supply, waiting)):
            return "needs"
    steps = {GEOCODED: "districts", DISTRICTED: "depots", STOCKED: "rounds", ROUTED: "sign-off", COMPLETE: "done"}
    return steps.get(status, "clients")


def to_review(view: ZoneView) -> list[Client]:
    """Return the clients that are doubtful or not served, less those whose fix has yet to be taken in."""
    faulty = [row for row in view.rows.clients if row.doubt or row.client_id in view.problems]
    return [row for row in faulty if not (row.method == MANUAL and (view.zone.status == NEW or row.zone_id is None))]


def unrouted(view: ZoneView) -> list[int]:
    """Return the districts that lack a round that holds."""
    return [key for key, district in view.districts.items() if not reached(district.status, ROUTED)]


def is_empty(overview: Overview, zone: Zone) -> bool:
    """Say whether a zone has nothing to deliver."""
    return zone.status == COMPLETE and not overview.districts.get(zone.zone_id)


def remaining(overview: Overview) -> list[Zone]:
    """Return the zones that are not complete."""
    return [zone for zone in overview.zones if zone.status != COMPLETE]


def awaits_clients(overview: Overview) -> bool:
    """Say whether some fix by hand has yet to be taken into the stops."""
    return any(zone.status == NEW for zone in overview.zones)


def sign_off(store: Store, zone_id: int, complete: bool) -> Amendment:
    """Mark a wholly routed zone as complete, or take that back."""
    zone = one(store.by_id("zones", [zone_id]))
    if not reached(zone.status, ROUTED):
        raise InputError(tr("{zone} is not wholly routed. Route its districts first.").format(zone=zone.name))
    amendment = Amendment(tr("Mark the zone complete") if complete else tr("Reopen the zone"))
    amendment.apply("zones", zone, partial(zone_signed_off, complete=complete))
    return amendment
