"""A good order for the van to stock the depots in."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy.spatial import distance

from ... import routing
from ...budget import Budget
from ...messages.records import Depot
from ...messages.settings import VEHICLES
from ..roads import travel
from ..roads.network import Network
from ..roads.places import Place, Places
from ..roads.snapping import Refusal, Snapper

MOST_ON_STREETS = 300  # depots. Between more, the ways are taken as straight lines.
NO_WAY_FACTOR = 2.0  # on the straight line, to a depot that the map lets no van reach
ITERATIONS = 5000


def van_order(depots: Sequence[Depot], roads: tuple[Network, Snapper] | None) -> list[int]:
    """Return the depots' ids along a short way through them all. `roads` are the streets open to motors."""
    size = len(depots)
    if size < 3:
        return [depot.depot_id for depot in depots]
    xy = np.array([(depot.x, depot.y) for depot in depots])
    metres = distance.cdist(xy, xy)
    if roads:
        metres = _along_streets(xy, metres * NO_WAY_FACTOR, *roads)
    cost = np.pad(np.rint(metres).astype(np.int64), (1, 0))  # node 0 is the van's base, which may be anywhere
    cost[0, 1:] = cost[1:, 0] = cost.max()  # so that it never pays to go back there in between
    problem = routing.RouteProblem(size, np.array([size]), np.ones(size, np.int64), cost)
    walk = routing.solve(problem, Budget(iterations=ITERATIONS), 1)
    return [depots[node - 1].depot_id for node, _ in walk.visits if node]


def _along_streets(xy: np.ndarray, otherwise: np.ndarray, network: Network, snapper: Snapper) -> np.ndarray:
    """Return the driving times, as the metres that they would take on a level road."""
    landings = {index: at for index, at in enumerate(snapper.land(xy, [""] * len(xy))) if not isinstance(at, Refusal)}
    places = Places.of(Place(at.street, at.along) for at in landings.values())
    metres = np.full_like(otherwise, np.inf)
    metres[np.ix_(list(landings), list(landings))] = travel.minutes_between(network, places, places) / VEHICLES[
        "motorcycle"
    ].travel(1.0)
    return np.where(np.isfinite(metres), metres, otherwise)
