"""Know a plan's clients again in a new list, so that they keep their fixes and their stops keep their ids."""

from __future__ import annotations

import math
import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher
from itertools import count

from ...messages.plan import Plan
from ...messages.records import MANUAL, Client
from ..zone.stops import SAME_ADDRESS_METRES, address_key

PLACE_FACTS = ("x", "y", "street", "number", "method", "confidence", "doubt", "candidates", "wall_metres")
RESPELT_LIKENESS = 0.85  # two addresses of one customer that are this alike, with the same numbers, are one door


def written_address(client: Client, address: str | None = None) -> tuple[str, ...]:
    """Return what is equal for two rows that name a door in the same words."""
    address = client.address if address is None else address
    return tuple(map(_loosely, (address, client.locality, client.postcode)))


def _loosely(text: str) -> str:
    return text and " ".join(text.casefold().split())


def take_place(client: Client, known: Client) -> None:
    """Put a client where another was found to be."""
    for fact in PLACE_FACTS:
        setattr(client, fact, getattr(known, fact))


def _customer(client: Client) -> str:
    """A spreadsheet may have dropped the zeros in front."""
    return client.customer_number.casefold().lstrip("0")


def _identity(client: Client, address: str | None = None) -> tuple:
    """What tells, without a customer number, that a row is of a door that was fixed by hand."""
    if client.address:
        return written_address(client, address)
    return (client.name,) if client.name else (client.x, client.y)


class Fixes:
    """The places and addresses that the planner has corrected. Each is given with the client as it was before."""

    def __init__(self, clients: Iterable[tuple[Client, Client]]) -> None:
        self._by_customer: dict[str, list[Client]] = defaultdict(list)
        self._by_door: dict[tuple, Client] = {}
        for was, fix in clients:
            if fix.method == MANUAL or fix.listed_address:
                self._by_customer[_customer(fix)].append(fix)
                # Without a number, a corrected address may be somebody's move, which says nothing of the neighbours.
                owner = fix.name if fix.listed_address else ""
                self._by_door[_identity(was, was.listed_address or was.address), owner] = fix
                if fix.method == MANUAL:
                    self._by_door[_identity(was), ""] = fix
        self._by_customer.pop("", None)
        self._by_door.pop(((None, None), ""), None)  # a row with no name, address or point is nobody in particular

    def apply(self, client: Client) -> None:
        """Give a row of a new list its fix, if it has one. A customer who has moved house leaves theirs behind."""
        if not (self._by_door or self._by_customer):
            return
        own = (fix for fix in self._by_customer.get(_customer(client), ()) if _is_same_door(client, fix))
        door = _identity(client)
        fix = next(own, None) or self._by_door.get((door, client.name)) or self._by_door.get((door, ""))
        if fix is None:
            return
        if fix.listed_address and written_address(client) != written_address(fix):
            client.listed_address = client.address
            client.address = fix.address
        if fix.method == MANUAL or client.listed_address:
            take_place(client, fix)


def _is_same_door(client: Client, fix: Client) -> bool:
    written = client.address.casefold()
    return any(
        re.findall(r"\d+", written) == re.findall(r"\d+", known)
        and SequenceMatcher(None, written, known).ratio() >= RESPELT_LIKENESS
        for known in {fix.address.casefold(), (fix.listed_address or fix.address).casefold()}
    )


def keep_unlisted_facts(clients: Iterable[Client], before: Iterable[Client], facts: Sequence[str]) -> None:
    """Let subscriptions keep those of these facts that the plan has, such as a pause, since the list does not say."""

    def key(client: Client) -> tuple:
        return _subscription(client)[:2], written_address(client, client.listed_address or client.address)

    earlier = {key(client): client for client in before if any(getattr(client, fact) for fact in facts)}
    earlier.pop((("", ""), ("", "", "")), None)  # nobody in particular
    for client in clients if earlier else ():
        if was := earlier.pop(key(client), None):
            for fact in facts:
                setattr(client, fact, getattr(client, fact) or getattr(was, fact))


@dataclass
class _Door:
    point: tuple[float, float]
    before: list[Client]
    now: list[Client]


def inherit_ids(plan: Plan, before: Sequence[Client]) -> None:
    """Give the clients at each door the ids that it had. Somebody gets the lowest, since that names its stop."""
    faulty = {problem.client_id for problem in plan.problems}
    doors: dict[tuple, list[_Door]] = defaultdict(list)
    for client in before:
        if client.stop_id is not None:
            _door_of(client, doors).before.append(client)
    for client in plan.clients:
        if client.client_id not in faulty:
            _door_of(client, doors).now.append(client)
    ids = {}
    for door in (door for own in doors.values() for door in own if door.before and door.now):
        ids.update(_ids_at(door))
    fresh = count(max((client.client_id for client in before), default=0) + 1)
    for client in plan.clients:
        if client.client_id not in ids:
            ids[client.client_id] = next(fresh)
        client.client_id = ids[client.client_id]
    for problem in plan.problems:
        problem.client_id = ids[problem.client_id]


def _door_of(client: Client, doors: dict[tuple, list[_Door]]) -> _Door:
    point = (client.x or 0.0, client.y or 0.0)
    namesakes = doors[address_key(client, point)]
    for door in namesakes:
        if math.dist(door.point, point) <= SAME_ADDRESS_METRES:
            return door
    namesakes.append(_Door(point, [], []))
    return namesakes[-1]


def _ids_at(door: _Door) -> dict[int, int]:
    """Return old ids by new ones. Those who stay keep their own as far as they can, and newcomers take the rest."""
    own = defaultdict(list)
    for client in reversed(door.before):
        own[_subscription(client)].append(client.client_id)
    ids = {client.client_id: same.pop() for client in door.now if (same := own[_subscription(client)])}
    stops = {client.client_id: client for client in door.before if client.client_id == client.stop_id}
    for stop_id in sorted(stops.keys() - ids.values()):
        # A door has two stops where two imported districts come to it.
        district = stops[stop_id].present_district
        heirs = [one for one in door.now if len(stops) == 1 or one.present_district == district]
        if heirs:
            ids[min(heirs, key=lambda one: ids.get(one.client_id, 0)).client_id] = stop_id
    free = sorted({client.client_id for client in door.before} - stops.keys() - set(ids.values()))
    ids.update(
        zip([client.client_id for client in door.now if client.client_id not in ids], free if len(stops) == 1 else [])
    )
    return ids


def _subscription(client: Client) -> tuple[str, ...]:
    return _customer(client) or client.name, client.title, client.days, client.present_district
