"""Put new stops into an order, each where it adds least, and leave the rest as it is."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..roads import travel
from ..roads.network import Network
from ..roads.path_times import path_times
from ..roads.places import Place, Places, place_of
from ..zone.draft import Contents
from ..zone.visits import PlacedDepot, StopId, VisitKey


def with_new_stops(network: Network, contents: Contents, order: Sequence[VisitKey]) -> list[VisitKey]:
    """Return an order's depots and those of its stops that the district still has, with the others put in.

    Nothing is put before its first visit.
    """
    place: dict[VisitKey, Place] = {StopId(stop.stop_id): place_of(stop) for stop in contents.stops}
    keys: list[VisitKey] = [key for key in order if isinstance(key, PlacedDepot) or key in place]
    new = sorted(place.keys() - set(keys), key=place.__getitem__)
    if not new:
        return keys
    if not keys:
        keys.append(new.pop(0))
    stations = [key.place if isinstance(key, PlacedDepot) else place[key] for key in [*keys, *new]]
    everywhere = Places.of(stations)
    newcomers = Places.of(stations[len(keys) :])
    there = travel.minutes_between(network, everywhere, newcomers).T
    back = travel.minutes_between(network, newcomers, everywhere)
    legs = path_times(network, travel.legs(network, stations[: len(keys)])).legs
    every_key = [*keys, *new]
    return [every_key[node] for node in _cheapest_first(there, back, legs)]


def _cheapest_first(there: np.ndarray, back: np.ndarray, legs: list[float]) -> list[int]:
    """Return the nodes in order. The tables have a row for each new node, and those nodes come after the old ones."""
    known = len(legs)
    nodes = list(range(known))
    waiting = list(range(len(there)))
    while waiting:
        added = there[np.ix_(waiting, nodes)] + back[np.ix_(waiting, nodes[1:] + nodes[:1])] - legs
        row, gap = divmod(int(added.round(6).argmin()), len(nodes))
        new = waiting.pop(row)
        legs[gap : gap + 1] = [there[new, nodes[gap]], back[new, nodes[(gap + 1) % len(nodes)]]]
        nodes.insert(gap + 1, known + new)
    return nodes
