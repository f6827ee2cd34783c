"""Place a client by hand."""

from __future__ import annotations

import json
from typing import Any

from ...engine.messages.errors import InputError
from ...engine.messages.records import MANUAL, NEW, Client
from ...engine.messages.text import tr
from . import shapes
from .amendment import Amendment, one
from .store import Store


def candidates(client: Client) -> list[dict[str, Any]]:
    """Return the places that geocoding thought possible, each with `label`, `x`, `y`, `street` and `number`."""
    return list(json.loads(client.candidates or "[]"))


def place(store: Store, client_id: int, at: shapes.XY, street: str = "", number: str | None = None) -> Amendment:
    """Fix a client's point. The zone that it leaves and the one that it enters must gather their stops again."""
    client = one(store.by_id("clients", [client_id]))
    zones = store.zones_at(at)
    if not zones:
        raise InputError(tr("That point is in no zone. Choose one inside the zone that serves the client."))
    amendment = Amendment(tr("Place a client"))
    fix = {"x": at[0], "y": at[1], "street": street, "number": client.number if number is None else number}
    amendment.change("clients", client, **fix, method=MANUAL, confidence=1.0, doubt="")
    districted = store.count("districts", "zone_id")
    for zone in [*zones, *store.by_id("zones", [client.zone_id])]:
        amendment.change("zones", zone, status=NEW, outdated=zone.zone_id in districted)
    return amendment


def confirm(store: Store, client_id: int) -> Amendment:
    """Keep a doubtful client where it is, for good. Nothing goes out of date."""
    amendment = Amendment(tr("Confirm a client's place"))
    amendment.change("clients", one(store.by_id("clients", [client_id])), method=MANUAL, confidence=1.0, doubt="")
    return amendment


def clients_at(store: Store, at: shapes.XY, metres: float) -> list[Client]:
    """Return the clients of the stop nearest to a point."""
    stop = shapes.nearest(store.within("stops", shapes.around(at, metres)), at, metres)
    if stop is None:
        raise InputError(tr("There is no stop there. Click the client's present stop first."))
    return store.rows("clients", "stop_id", [stop.stop_id])
