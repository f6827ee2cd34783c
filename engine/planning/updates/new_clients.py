"""Put a new client list in a plan, keeping manual fixes and the ids of stops."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import replace
from itertools import count
from typing import Callable

from ...messages.errors import InputError
from ...messages.plan import Plan
from ...messages.records import MANUAL, Client
from ...messages.text import tr
from ..opening.locating import locate_clients


def renew_clients(plan: Plan, new: Plan, progress: Callable[[float], None]) -> None:
    """Take the incoming clients if there are any, move those reported as misplaced, and locate them all."""
    before = sorted(plan.clients, key=lambda client: client.client_id)
    moved = _misplaced(plan)
    plan.address_points = new.address_points or plan.address_points
    plan.clients = [replace(moved.get(client.client_id, client)) for client in before]
    if new.clients:
        fixes = {_identity(was): fix for was, fix in zip(before, plan.clients) if fix.method == MANUAL}
        fixes.pop((None, None), None)  # a row that had no name, address or point is nobody in particular
        plan.clients = [_fixed(client, fixes.get(_identity(client))) for client in new.clients]
        plan.problems = new.problems
    locate_clients(plan, progress)
    if new.clients:
        _inherit_ids(plan, [moved.get(client.client_id, client) for client in before])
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


def _identity(client: Client) -> tuple:
    """What tells that a row of a new list is the client whose place was fixed by hand."""
    if client.address:
        return tuple(" ".join(text.casefold().split()) for text in (client.address, client.locality, client.postcode))
    return (client.name,) if client.name else (client.x, client.y)


def _fixed(client: Client, fix: Client | None) -> Client:
    if fix is None:
        return client
    return replace(client, x=fix.x, y=fix.y, street=fix.street, number=fix.number, method=MANUAL, confidence=1.0)


def _inherit_ids(plan: Plan, before: list[Client]) -> None:
    """Give the clients at each address the ids that it had, lowest first, since the lowest names its stop."""
    free = defaultdict(list)
    for client in reversed(before):
        if client.stop_id is not None:
            free[_address(client)].append(client.client_id)
    fresh = count(max((client.client_id for client in before), default=0) + 1)
    faulty = {problem.client_id for problem in plan.problems}
    ids = {}
    for client in plan.clients:
        own = [] if client.client_id in faulty else free[_address(client)]
        ids[client.client_id] = own.pop() if own else next(fresh)
        client.client_id = ids[client.client_id]
    for problem in plan.problems:
        problem.client_id = ids[problem.client_id]


def _address(client: Client) -> tuple:
    return round(client.x or 0, 1), round(client.y or 0, 1), client.number
