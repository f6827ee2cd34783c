"""Put a new client list in a plan, keeping manual fixes and the ids of stops."""

from __future__ import annotations

from dataclasses import replace
from typing import Callable

from ...geocoding import READER_KINDS
from ...messages.client_list import DELIVERY_FIELDS, KEY, ClientList
from ...messages.errors import InputError
from ...messages.plan import Plan
from ...messages.records import GIVEN, MANUAL, Client, Problem
from ...messages.text import tr
from ..opening.locating import locate_clients
from ..zone.stops import PLACING_KINDS
from .same_clients import Fixes, inherit_ids, keep_unlisted_facts, take_place, written_address

NOT_OF_THE_ADDRESS = frozenset({*READER_KINDS, *PLACING_KINDS, "no_zone"})  # kinds of problem


def renew_clients(plan: Plan, new: Plan, progress: Callable[[float], None], only_new: bool = False) -> None:
    """Take the incoming clients if there are any, move those reported as misplaced, and locate them.

    With `only_new`, an address that the plan knows is not geocoded again.
    """
    before = sorted(plan.clients, key=lambda client: client.client_id)
    moved = _misplaced(plan)
    fixed = [moved.get(client.client_id, client) for client in before]
    known = _KnownAddresses(fixed, plan.problems) if only_new else None
    plan.address_points = new.address_points or plan.address_points
    if new.clients:
        fixes = Fixes(zip(before, fixed))
        plan.clients = new.clients
        plan.problems = new.problems
        for client in plan.clients:
            fixes.apply(client)
        listed = ClientList.from_text(next((entry.value for entry in new.plan if entry.key == KEY), "")).fields
        keep_unlisted_facts(
            plan.clients, before, [fact for name, fact in DELIVERY_FIELDS.items() if name not in listed]
        )
    else:
        plan.clients = [replace(client) for client in fixed]
    if known:
        known.locate(plan, progress)
    else:
        locate_clients(plan, progress)
    if new.clients:
        inherit_ids(plan, fixed)
    for client in plan.clients:
        client.stop_id = None


def _misplaced(plan: Plan) -> dict[int, Client]:
    clients = {client.client_id: client for client in plan.clients}
    moved = {}
    for report in plan.reports:
        if report.kind == "misplaced" and not report.applied:
            if report.client_id not in clients:
                message = tr("Field report {report} names no client of the plan. Set its client_id, or delete it.")
                raise InputError(message.format(report=report.report_id))
            fix = replace(clients[report.client_id], x=report.x, y=report.y, method=MANUAL, confidence=1.0, doubt="")
            moved[report.client_id] = fix
    return moved


class _KnownAddresses:
    """What geocoding made of a plan's addresses: a place, or a problem."""

    def __init__(self, clients: list[Client], problems: list[Problem]) -> None:
        self._missed = {row.client_id: row for row in problems if row.kind not in NOT_OF_THE_ADDRESS}
        tried = (one for one in clients if (one.method and one.x is not None) or one.client_id in self._missed)
        self._clients = {_as_listed(one): one for one in tried if one.address and one.method != MANUAL}

    def locate(self, plan: Plan, progress: Callable[[float], None]) -> None:
        """Locate a plan's clients, and geocode only those whose address is new."""
        refused = {row.client_id for row in plan.problems if row.kind in READER_KINDS}
        asked = []
        missed = []
        placed = {}
        for client in plan.clients:
            is_open = client.method != MANUAL and client.client_id not in refused
            same = self._clients.get(_as_listed(client)) if is_open else None
            if same is None:
                asked.append(client)
                continue
            take_place(client, same)
            if same.x is None:
                missed.append(_of_client(self._missed[same.client_id], client))
            else:  # to the geocoder it is a point that came with the list, which speaks for its new neighbours
                placed[client.client_id] = same
                client.method = GIVEN
                asked.append(client)
        part = replace(plan, clients=asked)
        locate_clients(part, progress)
        located = {client.client_id: client for client in part.clients}
        for client_id, same in placed.items():
            take_place(located[client_id], same)
        plan.clients = [located.get(client.client_id, client) for client in plan.clients]
        plan.problems = part.problems + missed


def _as_listed(client: Client) -> tuple:
    point = (client.x, client.y) if client.method.startswith(GIVEN) else None
    return written_address(client), point


def _of_client(problem: Problem, client: Client) -> Problem:
    return replace(
        problem, client_id=client.client_id, source_row=client.source_row, address=client.address, copies=client.copies
    )
