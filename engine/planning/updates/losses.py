"""Refuse a list that has lost too many subscribers, as one does that was cut short or is another town's."""

from __future__ import annotations

from collections import Counter

from ...messages.errors import InputError
from ...messages.plan import Plan
from ...messages.text import tr
from ..zone.stops import PLACING_KINDS, address_key

FEWEST_LOST = 3  # fewer are no sign of a broken list, however short it is


def subscribers_by_door(plan: Plan) -> Counter[tuple]:
    """Count the clients whose rows can be used and who have a place."""
    faulty = {problem.client_id for problem in plan.problems if problem.kind not in PLACING_KINDS}
    placed = (client for client in plan.clients if client.x is not None and client.client_id not in faulty)
    return Counter(address_key(client, (client.x or 0, client.y or 0)) for client in placed)


def refuse_heavy_loss(before: Counter[tuple], now: Counter[tuple], most_percent: float) -> None:
    """Raise an error if too many of the subscribers are gone. Newcomers at other doors do not make up for them."""
    lost = sum((before - now).values())
    had = sum(before.values())
    if lost >= FEWEST_LOST and 100 * lost > most_percent * had:
        message = tr(
            "Tonight's list has lost {lost} of the plan's {had} subscribers ({share:.0%}), so nothing was written. "
            "Check that the list is whole and its rows can be read. If it is right, raise MOST_LOST."
        )
        raise InputError(message.format(lost=lost, had=had, share=lost / had))
