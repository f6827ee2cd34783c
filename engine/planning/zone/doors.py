"""The minutes at a stop: the walk to its door and back, the service there, and its clients' extra minutes."""

from __future__ import annotations

import math

from ...messages.records import GIVEN, MANUAL, Client, Stop
from ...messages.settings import USUAL_DOOR_METRES, Settings
from ..roads.snapping import Landing

# The ways of finding a client that give the building itself. The others estimate a spot beside the street.
AT_THE_BUILDING = frozenset({"", GIVEN, MANUAL, "address_point", "same_number"})


def door_metres(client: Client, landing: Landing, settings: Settings) -> float:
    """Return the walk from the kerb to a client's door, as far as its point tells of one."""
    if not settings.door_walk:
        return 0.0
    metres = USUAL_DOOR_METRES
    if client.method in AT_THE_BUILDING and client.x is not None and client.y is not None:
        metres = max(math.hypot(client.x - landing.x, client.y - landing.y) - client.wall_metres, 0.0)
    return round(min(metres, settings.longest_door_walk), 1)


def bags(stop: Stop, settings: Settings) -> int:
    """Return how many visits a stop gets: one for each bag."""
    return -(-stop.copies // settings.pace.capacity)


def door_minutes(stop: Stop, settings: Settings) -> float:
    """Return the minutes of all the walks to a stop's door and back."""
    return float(bags(stop, settings) * settings.walking.travel(2 * stop.door_metres))


def minutes_at(stop: Stop, settings: Settings, is_measured: bool = False) -> float:
    """Return all the minutes at a stop. Where its street's workload is measured, that has the walk and the service."""
    if is_measured:
        return stop.extra_minutes
    return float(settings.pace.service(stop.copies) + door_minutes(stop, settings) + stop.extra_minutes)
