"""Turn the links of a whole point into a round that starts empty and only picks up."""

from __future__ import annotations

import random
from collections import Counter
from collections.abc import Iterator
from typing import Callable, NamedTuple

import networkx as nx
import numpy as np

from ..routing.flow import new_flow
from ..routing.loading import loaded
from ..routing.problem import Walk
from ..routing.rules import rules_of
from .network import Network

SHUFFLES = 20
STEPS_IN_A_SHUFFLE = 200
MOST_STEPS = 50_000
Trip = tuple[int, ...]


class Verdict(NamedTuple):
    """A round over exactly these links, if one was found. `certain` is false when the search for it was cut short."""

    walk: Walk | None
    certain: bool = True


def _trips(network: Network, counts: np.ndarray) -> list[Trip] | None:
    """Cut the links into paths between the nodes that may be passed twice. None if they are no closed walk."""
    used = np.flatnonzero(counts)
    graph = nx.MultiDiGraph() if network.directed else nx.MultiGraph()
    graph.add_edges_from(
        zip(*(np.repeat(end[used], counts[used]).tolist() for end in (network.links.tail, network.links.head)))
    )
    if not len(graph) or min(graph) >= network.depots or not nx.is_eulerian(graph):
        return None
    trips, trip = [], [min(graph)]
    for _, node in nx.eulerian_circuit(graph, min(graph)):
        trip.append(node)
        if network.calls[node] != 1:
            trips.append(tuple(trip))
            trip = [node]
    return trips


def _ways(network: Network, trip: Trip) -> list[Trip]:
    """Return the directions in which a trip can be walked. Those of a loop load alike."""
    return [trip] if network.directed or trip[0] == trip[-1] else [trip, trip[::-1]]


def _most_left(network: Network, way: Trip, held: int) -> int:
    """Return the most that the bag can hold after a trip, even if its depot has given nothing yet."""
    if way[0] < network.depots:
        held = min(network.loads.bag, held - int(network.loads.net[way[0]]))
    return held - sum(int(network.least_drop[node]) for node in way[1:])


def _orders(network: Network, trips: list[Trip], shuffler: random.Random) -> Iterator[list[int] | None]:
    """Yield every closed walk over the trips that might be loaded, and None for each step on the way to one."""
    name = {way: trip for trip in sorted(trips) for way in _ways(network, trip)}
    left = Counter(name[trip] for trip in trips)
    leaving: dict[int, list[Trip]] = {}
    for way in shuffler.sample(sorted(name), len(name)):
        leaving.setdefault(way[0], []).append(way)
    path: list[Trip] = []
    held, choices = [network.loads.bag], [iter(_ways(network, shuffler.choice(trips)))]
    while choices:
        step = next((way for way in choices[-1] if left[name[way]] and _most_left(network, way, held[-1]) >= 0), None)
        if step is None:
            choices.pop()
            held.pop()
            if path:
                left[name[path.pop()]] += 1
            continue
        left[name[step]] -= 1
        path.append(step)
        held.append(_most_left(network, step, held[-1]))
        choices.append(iter(leaving[step[-1]]))
        yield [node for way in path for node in way[:-1]] if len(path) == len(trips) else None


def realise(network: Network, counts: np.ndarray, stopped: Callable[[], bool]) -> Verdict:
    """Try the orders in which the links can be walked: a few at random, and then all of them."""
    trips = _trips(network, counts)
    if trips is None:
        return Verdict(None)
    rules, shuffler = rules_of(network.problem), random.Random(0)  # nosec B311
    flow = new_flow(rules, len(trips))
    for limit in [len(trips) + STEPS_IN_A_SHUFFLE] * SHUFFLES + [MOST_STEPS]:
        for steps, order in enumerate(_orders(network, trips, shuffler)):
            if steps > limit or stopped():
                break
            walk = order and loaded(rules, flow, np.roll(network.nodes[order], -order.index(min(order))))
            if walk:
                return Verdict(walk)
        else:
            return Verdict(None)
    return Verdict(None, certain=False)
