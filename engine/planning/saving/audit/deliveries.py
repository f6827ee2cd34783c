"""The rules on what a round picks up and delivers, and in which order."""

from __future__ import annotations

import math
from collections import Counter

from ....messages.records import Supply
from .require import require
from .saved_round import SavedRound


def check_deliveries(saved: SavedRound, supplies: list[Supply]) -> None:
    """Check the bag, the stops' copies, the forbidden legs and the supply."""
    _check_bag(saved)
    delivered: Counter[int] = Counter()
    drawn: Counter[int] = Counter()
    for visit in saved.visits:
        if visit.stop_id is None:
            drawn[visit.depot_id or 0] += visit.copies
        else:
            delivered[visit.stop_id] += visit.copies
    require(delivered == {stop.stop_id: stop.copies for stop in saved.stops}, f"{saved.name} serves all its stops")
    visits = Counter(visit.stop_id for visit in saved.visits)
    for stop in saved.stops:
        bags = math.ceil(stop.copies / saved.settings.pace.capacity)
        require(visits[stop.stop_id] == bags, f"{saved.name} calls once a bag")
    for visit, onward in zip(saved.visits, saved.visits[1:]):
        leg = frozenset((visit.stop_id, onward.stop_id))
        require(leg not in saved.map.forbidden_legs, f"{saved.name} keeps off forbidden legs")
    held = {supply.depot_id: supply.copies for supply in supplies}
    for depot_id, copies in drawn.items():
        require(copies <= held.get(depot_id, 0), f"{saved.name} draws its supply")


def _check_bag(saved: SavedRound) -> None:
    require(saved.visits[0].depot_id is not None, f"{saved.name} starts at a depot")
    capacity = saved.settings.pace.capacity
    bag = 0
    for visit in saved.visits:
        require((visit.stop_id is None) != (visit.depot_id is None), f"{saved.name} calls at stops and depots")
        bag += visit.copies if visit.stop_id is None else -visit.copies
        require(visit.copies >= 0 and 0 <= bag <= capacity and bag == visit.bag, f"{saved.name} keeps to the bag")
    require(bag == 0, f"{saved.name} ends empty")
