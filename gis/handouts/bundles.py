"""Say which of a stop's clients each call delivers to, so that a name is printed once and not at every call."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterable
from typing import NamedTuple

from ...engine.messages.records import Client
from .words import plain


class Delivery(NamedTuple):
    """The `copies` that a call leaves for a client, who takes `total` in all."""

    name: str
    copies: int
    total: int


class Waiting:
    """The clients of one stop that still lack copies, in the order of the subscriber list."""

    def __init__(self, clients: Iterable[Client]) -> None:
        self._queue = deque(Delivery(plain(client.name), client.copies, client.copies) for client in clients)

    def serve(self, copies: int) -> tuple[Delivery, ...]:
        """Hand out a call's copies, and return the deliveries to clients that have a name."""
        made = []
        while self._queue and (copies or not self._queue[0].copies):
            owed = self._queue.popleft()
            given = min(copies, owed.copies)
            if given < owed.copies:
                self._queue.appendleft(owed._replace(copies=owed.copies - given))
            made.append(owed._replace(copies=given))
            copies -= given
        return tuple(delivery for delivery in made if delivery.name)
