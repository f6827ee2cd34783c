"""One district as a routing problem, and the way back from the solver's walk to a round on the streets."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..messages.errors import InputError
from ..messages.records import Segment, Stop
from ..messages.text import tr
from ..routing.problem import RouteProblem, Walk
from . import travel
from .draft import Draft, Share
from .tour import Call, PlacedDepot, Tour

SCALE = 10  # the solvers count in decimetres
MOST_CALLS = 6000
SHORTEST_GAP = 0.5  # metres of a street that may stay unwalked


def stop_call(stop: Stop) -> Call:
    """Return the call that delivers all of a stop's copies."""
    return Call((stop.street_id - 1, stop.along, travel.SIDES[stop.side]), stop, None, stop.segment_id, stop.copies)


def duties(draft: Draft, share: Share) -> list[Call]:
    """Return the places that a round must call at.

    To walk every street, each segment gets a waypoint at both its thirds, which are cheapest to pass end to end.
    """
    calls = [stop_call(stop) for stop in share.stops]
    for segment in share.segments if draft.settings.walk_every_street else ():
        third = (segment.finish - segment.start) / 3
        calls += [
            Call((segment.street_id - 1, along, 0), segment_id=segment.segment_id)
            for along in (segment.start + third, segment.finish - third)
        ]
    if len(calls) > MOST_CALLS:
        message = tr("A district would have {calls} calls, and the limit is {limit}. Ask for more districts.")
        raise InputError(message.format(calls=len(calls), limit=MOST_CALLS))
    return calls


class Course:
    """The distances among a district's duties and the depots on offer, which are the first nodes."""

    def __init__(self, draft: Draft, share: Share, calls: list[Call], quota: dict[PlacedDepot, int]) -> None:
        self.draft, self.share, self.quota = draft, share, quota
        self.depots = len(quota)
        self.calls = [Call(depot.place, depot=depot) for depot in quota] + calls
        self.demand = np.array([call.copies for call in calls], np.int64)
        self.stock = np.array([min(copies, self.demand.sum()) for copies in quota.values()], np.int64)
        places = travel.Places.of(call.place for call in self.calls)
        inside = np.isin(places.street, places.street[self.depots :])
        self.metres = np.empty((len(self.calls), len(self.calls)))
        for origins in (np.flatnonzero(inside), np.flatnonzero(~inside)):  # far depots must not widen every search
            for goals in (np.flatnonzero(inside), np.flatnonzero(~inside)):
                block = travel.distances(draft.network, places.take(origins), places.take(goals))
                self.metres[np.ix_(origins, goals)] = block
        self._distance = np.rint(self.metres * SCALE).astype(np.int64)

    def nodes(self, chosen: np.ndarray) -> np.ndarray:
        """Return the nodes of the problem that uses these depots."""
        return np.concatenate([chosen, np.arange(self.depots, len(self.calls))])

    def problem(self, chosen: np.ndarray) -> RouteProblem:
        """Pose the round with these depots."""
        nodes = self.nodes(chosen)
        at = {self.calls[node].key: k for k, node in enumerate(nodes.tolist())}
        pairs = [(at[a], at[b]) for a, b in self.draft.forbidden_legs if a in at and b in at]
        return RouteProblem(
            self.draft.settings.pace.capacity,
            self.stock[chosen],
            self.demand,
            self._distance[np.ix_(nodes, nodes)],
            tuple(pairs + [(b, a) for a, b in pairs]),
            visit_all=not self.demand.all(),
        )

    def plain_tour(self) -> RouteProblem:
        """Pose the order of the duties alone: node 0 is a depot at the first, with a bag that holds everything."""
        size = len(self.demand)
        nodes = self.nodes(np.array([self.depots]))
        return RouteProblem(size, np.array([size]), np.ones(size, np.int64), self._distance[np.ix_(nodes, nodes)])

    def order(self, keys: Sequence[object], chosen: np.ndarray) -> list[int]:
        """Return the nodes, in the problem with these depots, of those calls that it has."""
        at = {self.calls[node].key: k for k, node in enumerate(self.nodes(chosen).tolist())}
        return [at[key] for key in keys if key in at]

    def tour(self, walk: Walk, chosen: np.ndarray) -> Tour:
        """Return the solver's walk as a round."""
        nodes = self.nodes(chosen)[[node for node, _ in walk.visits]]
        calls = [
            self.calls[node] if self.calls[node].copies == copies else replace(self.calls[node], copies=copies)
            for node, (_, copies) in zip(nodes.tolist(), walk.visits)
        ]
        tour = Tour(calls, self.metres[nodes, np.roll(nodes, -1)].tolist())
        if self.draft.settings.walk_every_street:
            trace(self.draft, tour)
            _walk_the_rest(tour, self.share.segments)
        return tour


def trace(draft: Draft, tour: Tour) -> None:
    """Find the streets of each leg, if that is still to do."""
    if not tour.paths:
        tour.paths = travel.legs(draft.network, travel.Places.of(call.place for call in tour.calls))


def _walk_the_rest(tour: Tour, segments: Sequence[Segment]) -> None:
    """Go there and back from a waypoint to whatever the round leaves unwalked, such as the end of a cul-de-sac."""
    walked = defaultdict(list)
    for path in tour.paths:
        for street, start, finish in path:
            walked[street].append(sorted((start, finish)))
    waypoints = defaultdict(list)
    for k, call in enumerate(tour.calls):
        if not call.stop and not call.depot:
            waypoints[call.segment_id].append(k)
    for segment in segments:
        street, reached = segment.street_id - 1, segment.start
        for low, high in [*sorted(walked[street]), [segment.finish, segment.finish]]:
            gap = reached, min(low, segment.finish)
            if gap[1] - gap[0] > SHORTEST_GAP:
                _, k = min((abs(tour.calls[k].place[1] - sum(gap) / 2), k) for k in waypoints[segment.segment_id])
                here = tour.calls[k].place[1]
                end = gap[0] if here > sum(gap) / 2 else gap[1]
                tour.paths[k] = [(street, here, end), (street, end, here), *tour.paths[k]]
                tour.legs[k] += 2 * abs(end - here)
            reached = max(reached, high)
