"""Place a client by hand."""

from __future__ import annotations

import json
from collections.abc import Collection
from functools import partial
from typing import Any

from ...engine.messages.errors import InputError
from ...engine.messages.records import MANUAL, Client
from ...engine.messages.status import zone_with_clients_moved
from ...engine.messages.text import tr
from . import shapes
from .amendment import Amendment
from .store import Store

SURE = {"method": MANUAL, "confidence": 1.0, "doubt": ""}


def candidates(client: Client) -> list[dict[str, Any]]:
    """Return the places that geocoding thought possible, each with `label`, `x`, `y`, `street` and `number`."""
    return list(json.loads(client.candidates or "[]"))


def place(
    store: Store, client_ids: Collection[int], at: shapes.XY, street: str = "", number: str | None = None
) -> Amendment:
    """Fix clients' point. The zones that they leave and the one that they enter must gather their stops again."""
    chosen, zones = store.by_id("clients", client_ids), store.zones_at(at)
    if not zones:
        raise InputError(tr("That point is in no zone. Choose one inside the zone that serves the client."))
    amendment = Amendment(tr("Place a client"))
    for client in chosen:
        fix = {"x": at[0], "y": at[1], "street": street, "number": client.number if number is None else number}
        amendment.change("clients", client, **fix, **SURE)
    districted = store.count("districts", "zone_id")
    for zone in [*zones, *store.by_id("zones", [client.zone_id for client in chosen])]:
        amendment.apply("zones", zone, partial(zone_with_clients_moved, has_districts=zone.zone_id in districted))
    return amendment


def confirm(store: Store, client_ids: Collection[int]) -> Amendment:
    """Keep doubtful clients where they are, for good. Nothing goes out of date."""
    amendment = Amendment(tr("Confirm a client's place"))
    for client in store.by_id("clients", client_ids):
        if client.doubt and client.x is not None:
            amendment.change("clients", client, **SURE)
    return amendment


def clients_at(store: Store, at: shapes.XY, metres: float) -> list[Client]:
    """Return the clients of the stop nearest to a point."""
    stop = shapes.nearest(store.within("stops", shapes.around(at, metres)), at, metres)
    if stop is None:
        raise InputError(tr("There is no stop there. Click the client's present stop first."))
    return store.rows("clients", "stop_id", [stop.stop_id])
