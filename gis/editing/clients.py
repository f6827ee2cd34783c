"""Place a client by hand."""

from __future__ import annotations

import json
import math
from collections.abc import Collection, Iterable, Sequence
from functools import partial
from typing import Any

from ...engine.messages.errors import InputError
from ...engine.messages.records import MANUAL, Client
from ...engine.messages.status import zone_with_clients_moved
from ...engine.messages.text import tr
from . import shapes
from .amendment import Amendment
from .store import Store

Candidate = dict[str, Any]
SURE = {"method": MANUAL, "confidence": 1.0, "doubt": ""}


def candidates(client: Client) -> list[Candidate]:
    """Return the places that geocoding thought possible, each with `label`, `x`, `y`, `street` and `number`."""
    return list(json.loads(client.candidates or "[]"))


def place(
    store: Store, client_ids: Collection[int], at: shapes.XY, street: str = "", number: str | None = None
) -> Amendment:
    """Fix clients' point. The zones that they leave and the one that they enter must gather their stops again."""
    fix = {"x": at[0], "y": at[1], "street": street}
    chosen = store.by_id("clients", client_ids)
    return _fixed(
        store, [(client, {**fix, "number": client.number if number is None else number}) for client in chosen]
    )


def answer(store: Store, client_ids: Collection[int], chosen: Candidate, followers: Collection[int] = ()) -> Amendment:
    """Put clients at a candidate, or each at its own on the same street. A follower in no zone stays as it is."""
    fixes = [(client, _own_candidate(client, chosen) or chosen) for client in store.by_id("clients", client_ids)]
    for client in store.by_id("clients", followers):
        if (own := _own_candidate(client, chosen)) and store.zones_at((own["x"], own["y"])):
            fixes.append((client, own))
    return _fixed(store, fixes)


def _fixed(store: Store, fixes: Sequence[tuple[Client, Candidate]]) -> Amendment:
    amendment = Amendment(tr("Place a client"))
    zones = store.by_id("zones", [client.zone_id for client, _ in fixes])
    for client, fix in fixes:
        entered = store.zones_at((fix["x"], fix["y"]))
        if not entered:
            raise InputError(tr("That point is in no zone. Choose one inside the zone that serves the client."))
        zones += entered
        facts = {"street": fix.get("street", ""), "number": fix.get("number", client.number)}
        amendment.change("clients", client, x=fix["x"], y=fix["y"], **facts, **SURE)
    districted = store.count("districts", "zone_id")
    for zone in {zone.zone_id: zone for zone in zones}.values():
        amendment.apply("zones", zone, partial(zone_with_clients_moved, has_districts=zone.zone_id in districted))
    return amendment


def _own_candidate(client: Client, chosen: Candidate) -> Candidate | None:
    code = chosen.get("answer")
    if not code or code not in client.candidates:
        return None
    same = [each for each in candidates(client) if each.get("answer") == code]
    return chosen if chosen in same else same[0] if len(same) == 1 else None


def same_question(client: Client, chosen: Candidate, others: Iterable[Client]) -> list[int]:
    """Return the clients that the choice of a candidate settles too: they wait between the same streets."""
    return [
        other.client_id
        for other in others
        if _is_peer(other, client) and (own := _own_candidate(other, chosen)) and own.get("sure")
    ]


def same_doubt(client: Client, others: Iterable[Client]) -> list[int]:
    """Return the clients that are right if this one is: they have its very doubt, on its street."""
    here = next((each for each in candidates(client) if _stands_at(client, each)), None)
    alike = [other for other in others if _is_peer(other, client) and other.doubt == client.doubt != ""]
    if here:
        return [other.client_id for other in alike if (own := _own_candidate(other, here)) and _stands_at(other, own)]
    return [other.client_id for other in alike if client.street and other.street == client.street]


def _is_peer(other: Client, client: Client) -> bool:
    is_open = other.method != MANUAL and (other.x is None or bool(other.doubt))
    return is_open and other.client_id != client.client_id and other.present_district == client.present_district


def _stands_at(client: Client, candidate: Candidate) -> bool:
    if client.x is None or client.y is None:
        return False
    return math.dist((client.x, client.y), (candidate["x"], candidate["y"])) < 1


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
