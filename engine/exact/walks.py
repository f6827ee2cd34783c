"""Turn the links of a whole point into a round that starts empty and only picks up."""

from __future__ import annotations

import random
from collections import Counter
from collections.abc import Iterator
from typing import Callable, NamedTuple

import networkx as nx
import numpy as np

from .. import routing
from ..messages.errors import InfeasibleError
from ..routing.problem import Walk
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


def _orders(network: Network, trips: list[Trip], shuffler: random.Random) -> Iterator[list[int] | None]:
    """Yield every closed walk over the trips, and None for each step on the way to one."""

    def name(trip: Trip) -> Trip:
        return trip if network.directed else min(trip, trip[::-1])

    left = Counter(map(name, trips))
    leaving: dict[int, list[Trip]] = {}
    for trip in shuffler.sample(sorted(left), len(left)):
        one_way = network.directed or trip[0] == trip[-1]
        for way in [trip] if one_way else [trip, trip[::-1]]:
            leaving.setdefault(way[0], []).append(way)
    path: list[Trip] = []
    choices = [iter(leaving[trips[0][0]])]
    while choices:
        step = next((way for way in choices[-1] if left[name(way)]), None)
        if step is None:
            choices.pop()
            if path:
                left[name(path.pop())] += 1
            continue
        left[name(step)] -= 1
        path.append(step)
        choices.append(iter(leaving[step[-1]]))
        yield [node for way in path for node in way[:-1]] if len(path) == len(trips) else None


def realise(network: Network, counts: np.ndarray, stopped: Callable[[], bool]) -> Verdict:
    """Try the orders in which the links can be walked: a few at random, and then all of them."""
    trips = _trips(network, counts)
    if trips is None:
        return Verdict(None)
    shuffler = random.Random(0)  # nosec B311
    for limit in [len(trips) + STEPS_IN_A_SHUFFLE] * SHUFFLES + [MOST_STEPS]:
        for steps, order in enumerate(_orders(network, trips, shuffler)):
            if steps > limit or stopped():
                break
            walk = order and _loaded(network, order)
            if walk:
                return Verdict(walk)
        else:
            return Verdict(None)
    return Verdict(None, certain=False)


def _loaded(network: Network, order: list[int]) -> Walk | None:
    try:
        return routing.load(network.problem, network.nodes[order].tolist())
    except InfeasibleError:
        return None
