"""Find, add, edit and remove single clients."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from typing import Any

from ...engine.messages.errors import InputError
from ...engine.messages.records import MANUAL, Client
from ...engine.messages.status import zone_with_clients_moved
from ...engine.messages.subscriptions import door_copies
from ...engine.messages.text import tr
from ..reading.clients import MOST_COPIES
from ..reading.dates import DateReader
from ..reading.subscriptions import dates_fault
from ..reading.values import BadValueError, count, folded, text
from ..reading.weekdays import WeekdayReader
from . import shapes
from .amendment import Amendment, one
from .store import Store

UNPLACED: dict[str, Any] = {
    **dict.fromkeys(("x", "y", "confidence")),
    **dict.fromkeys(("street", "number", "method", "doubt", "candidates"), ""),
}


class ClientFinder:
    """Searches all of a plan's clients. It reads them again only when the file has changed."""

    def __init__(self) -> None:
        self._read_from: object = None
        self._clients: list[tuple[str, Client]] = []

    def find(self, store: Store, wanted: str) -> list[Client]:
        """Return the clients whose number, name or address has every word, in any case. An exact number comes first."""
        if self._read_from != (state := (store.path, store.stamp())):
            self._clients = [(_searchable(client), client) for client in store.rows("clients")]
            self._read_from = state
        words = list(map(folded, wanted.split()))
        found = [client for own, client in self._clients if all(word in own for word in words)]
        return sorted(found, key=lambda client: not words or folded(client.customer_number) != "".join(words))


def _searchable(client: Client) -> str:
    texts = (client.customer_number, client.name, client.address, client.street, client.locality, client.postcode)
    return " ".join(map(folded, texts))


def typed(client: Client, cells: Mapping[str, str]) -> Client:
    """Return a client with the facts that were typed, by their names. Raise an error for one that cannot be used."""
    dates = dict.fromkeys(("first_day", "last_day", "pause_from", "pause_to"), DateReader().read)
    readers: dict[str, Any] = {
        "copies": lambda cell: count(cell, 1, MOST_COPIES),
        "days": WeekdayReader().read,
        **dates,
    }
    try:
        new = replace(client, **{fact: readers.get(fact, str)(text(cell)) for fact, cell in cells.items()})
    except BadValueError as cause:
        raise InputError(str(cause)) from cause
    if fault := dates_fault(new):
        raise InputError(fault)
    if not new.address and new.x is None:
        raise InputError(tr("It has neither an address nor a point."))
    return new


def new_client(at: shapes.XY | None = None) -> Client:
    """Return a client that is not in the plan yet, and has no row in any list."""
    return Client(0, 0, *at, method=MANUAL, confidence=1.0) if at else Client(0, 0)


def add(store: Store, client: Client) -> Amendment:
    """Add a client. It has no stop until the clients are placed again."""
    if client.x is None and not _finds_addresses(store):
        raise InputError(tr("This plan has no house numbers to find an address by. Add the client on the map."))
    amendment = Amendment(tr("Add a client"))
    amendment.add("clients", replace(client, client_id=store.next_id("clients")))
    return amendment


def change(store: Store, client_id: int, cells: Mapping[str, str]) -> Amendment:
    """Set what was typed. A client with another address is to be found again, if the plan can find addresses."""
    was = one(store.by_id("clients", [client_id]))
    new = typed(was, cells)
    is_readdressed = (new.address, new.locality, new.postcode) != (was.address, was.locality, was.postcode)
    if new.address != was.address:
        listed = was.listed_address or was.address
        new.listed_address = "" if new.address == listed else listed
    if is_readdressed and new.address and _finds_addresses(store):
        new = replace(new, **UNPLACED)
    amendment = Amendment(tr("Edit a client"))
    amendment.swap(("clients", "client_id", client_id), [was], [new])
    problems = store.by_id("problems", [client_id]) if "address" in cells and new != was else []
    for problem in problems:  # placing the clients finds it again, if it is not cured
        amendment.remove("problems", problem)
    if problems or is_readdressed or _changes_its_stop(store, was, new):
        _set_back_zone(store, amendment, was)
    return amendment


def remove(store: Store, client_id: int) -> Amendment:
    """Take a client out of the plan."""
    client = one(store.by_id("clients", [client_id]))
    amendment = Amendment(tr("Remove a client"))
    amendment.remove("clients", client)
    for problem in store.by_id("problems", [client_id]):
        amendment.remove("problems", problem)
    if client.stop_id:
        _set_back_zone(store, amendment, client)
    return amendment


def needs_placing(amendment: Amendment) -> bool:
    """Say whether the clients must be placed again after one of these edits."""
    is_unplaced = any(client.zone_id is None for client in amendment.new_rows("clients"))
    return is_unplaced or bool(amendment.tables & {"zones", "problems"})


def _changes_its_stop(store: Store, was: Client, new: Client) -> bool:
    at_door = store.rows("clients", "stop_id", [was.stop_id]) if was.stop_id else []
    afterwards = [new if client.client_id == new.client_id else client for client in at_door]
    return new.copies != was.copies or door_copies(afterwards) != door_copies(at_door)


def _set_back_zone(store: Store, amendment: Amendment, client: Client) -> None:
    districted = store.count("districts", "zone_id")
    for zone in store.by_id("zones", [client.zone_id]):
        amendment.apply("zones", zone, partial(zone_with_clients_moved, has_districts=zone.zone_id in districted))


def _finds_addresses(store: Store) -> bool:
    has_ranges = any(any(store.count("source_streets", side)) for side in ("left_from", "right_from"))
    return has_ranges or any(store.count("address_points").values())
