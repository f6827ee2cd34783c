"""Which street a door opens onto.

The nearest line is often not the one. A crossing, a tunnel or a viaduct has no doors at all, and a footpath or a drive
must be much nearer than a street to be taken for the way to a house.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np
import shapely

from ...messages.records import MAIN, NONE, PATH, PAVEMENT, QUIET, STEPS, Street
from ...streets.pavements import PARALLEL, WIDEST_METRES, headings
from .graphs import components
from .network import Network

# How many metres nearer than a plain street each kind of way must be to win a door. They add up.
PATH_HANDICAP = 10.0  # an unnamed path or steps
PUSHING_HANDICAP = 10.0
PRIVATE_HANDICAP = 5.0
LEVEL_HANDICAP = 5.0  # drawn above or below its surroundings
DRIVE_HANDICAP = 10.0
PASSING_HANDICAP = 25.0  # a drive that leads past the door, and so is probably the neighbour's
UNNAMED_HANDICAP = 15.0  # a way in from the street that the door names
DRIVE_END_METRES = 25.0  # a drive that ends this near a door is its own
ABREAST_METRES = 8.0  # a pavement that stops this far short of a door still serves it


class Choice(NamedTuple):
    """For each point, a street and the metres to it. They are infinite where there is no street."""

    street: np.ndarray
    metres: np.ndarray

    @classmethod
    def nowhere(cls, count: int) -> Choice:
        """Return the choice of no street for so many points."""
        return cls(np.zeros(count, np.int64), np.full(count, np.inf))

    def overrule(self, points: np.ndarray, other: Choice, where: np.ndarray) -> None:
        """Take the streets that `other` found for these points, where that is marked."""
        self.street[points[where]] = other.street[where]
        self.metres[points[where]] = other.metres[where]


class _StreetSet:
    """Some of the streets, indexed by place."""

    def __init__(self, lines: np.ndarray, streets: np.ndarray) -> None:
        self._streets = streets
        self._tree = shapely.STRtree(lines[streets])

    def nearest(self, points: np.ndarray) -> Choice:
        found = Choice.nowhere(len(points))
        if len(self._streets) and len(points):
            (point, line), metres = self._tree.query_nearest(points, return_distance=True, all_matches=False)
            found.street[point] = self._streets[line]
            found.metres[point] = metres
        return found

    def within(self, points: np.ndarray, metres: np.ndarray | float) -> tuple[np.ndarray, np.ndarray]:
        """Return each pair of a point's index and a street that near it."""
        point, line = self._tree.query(points, predicate="dwithin", distance=metres)
        return point, self._streets[line]


def _least(point: np.ndarray, cost: np.ndarray) -> np.ndarray:
    """Return the index of the cheapest pair of each point."""
    order = np.argsort(cost, kind="stable")
    return order[np.unique(point[order], return_index=True)[1]]


class Frontage:
    """Chooses streets for doors, among those that are marked `eligible`."""

    def __init__(self, network: Network, eligible: np.ndarray, max_distance: float) -> None:
        streets = network.streets
        self._streets = streets
        self._lines = network.shapes.lines
        self._max_distance = max_distance
        self._is_walker = network.walks
        self._ends = network.ends
        classes = np.array([street.road_class for street in streets])
        self._is_road = np.isin(classes, (MAIN, QUIET))
        self._is_pavement = classes == PAVEMENT
        self._is_way_in = np.isin(classes, (PATH, STEPS)) & np.array([not street.name for street in streets])
        self._is_drive = self._is_way_in & np.array(["foot" in street.private_for for street in streets])
        self._is_pushed = network.times.is_pushed
        self._levels = np.array([street.level for street in streets])
        self._handicap = self._handicaps(streets)
        has_doors = np.array([not street.doorless for street in streets])
        if not (has_doors & eligible).any():
            has_doors[:] = True
        self._eligible = eligible & has_doors
        is_walked = np.array([street.foot != NONE for street in streets])
        fronted = self._eligible & is_walked if (self._eligible & is_walked).any() else self._eligible
        self._fronted = self._set(fronted)
        self._ways_in = self._set(fronted & self._is_way_in)
        self._pavements = self._set(self._eligible & self._is_pavement)
        self._ridden_roads = self._set(self._eligible & self._is_road & ~self._is_pushed)
        self._named: dict[str, list[int]] = defaultdict(list)
        for index in np.flatnonzero(has_doors).tolist():
            if streets[index].name:
                self._named[streets[index].name].append(index)

    def _set(self, marked: np.ndarray) -> _StreetSet:
        return _StreetSet(self._lines, np.flatnonzero(marked))

    def _handicaps(self, streets: Sequence[Street]) -> np.ndarray:
        return (
            PATH_HANDICAP * self._is_way_in
            + PUSHING_HANDICAP * (self._is_pushed & self._is_way_in)
            + DRIVE_HANDICAP * self._is_drive
            + PRIVATE_HANDICAP * np.array(["foot" in street.private_for for street in streets])
            + LEVEL_HANDICAP * (self._levels != 0)
        )

    def choose(self, points: np.ndarray, names: Sequence[str], slack: float) -> Choice:
        """Return the street from which each door is served. `names` are the streets that they name, if any.

        Where the nearest part of a named street is not eligible, another part serves if it is at most `slack` farther.
        """
        chosen = self._likeliest(points)
        groups = defaultdict(list)
        for index, name in enumerate(names):
            if name in self._named:
                groups[name].append(index)
        is_named = np.zeros(len(points), bool)
        for name, members in groups.items():
            group = np.array(members)
            named = self._on_named(name, points[group], slack)
            is_named[group] = named.metres <= self._max_distance
            chosen.overrule(group, named, is_named[group])
        self._prefer_ways_in(points, chosen, np.flatnonzero(is_named))
        self._change_sides(points, chosen)
        return chosen

    def _likeliest(self, points: np.ndarray) -> Choice:
        """Choose the street that is nearest once the handicaps are added."""
        chosen = self._fronted.nearest(points)
        doubtful = np.flatnonzero((self._handicap[chosen.street] > 0) & (chosen.metres <= self._max_distance))
        reach = chosen.metres[doubtful] + self._handicap_at(points[doubtful], chosen.street[doubtful])
        point, street = self._fronted.within(points[doubtful], np.minimum(reach, self._max_distance) + 1e-6)
        point = doubtful[point]
        metres = shapely.distance(points[point], self._lines[street])
        best = _least(point, metres + self._handicap_at(points[point], street))
        chosen.street[point[best]] = street[best]
        chosen.metres[point[best]] = metres[best]
        return chosen

    def _handicap_at(self, points: np.ndarray, street: np.ndarray) -> np.ndarray:
        handicap = self._handicap[street]
        on_drive = np.flatnonzero(self._is_drive[street])
        if len(on_drive):
            to_end = shapely.distance(points[on_drive], self._dead_ends[street[on_drive]])
            handicap[on_drive] += PASSING_HANDICAP * ~(to_end <= DRIVE_END_METRES)
        return handicap

    @cached_property
    def _dead_ends(self) -> np.ndarray:
        """The point where each street comes to a dead end, or None."""
        is_dead = np.bincount(self._ends.ravel())[self._ends] == 1
        tips = shapely.get_point(self._lines, np.where(is_dead[:, 1], -1, 0))
        tips[~is_dead.any(axis=1)] = None
        return tips

    def _on_named(self, name: str, points: np.ndarray, slack: float) -> Choice:
        """Choose the nearest part of a named street, or the pavement of a road that is closed to the vehicle."""
        streets = np.array(self._named[name])
        named = _StreetSet(self._lines, streets).nearest(points)
        shut = np.flatnonzero(~self._eligible[named.street])
        if len(shut):
            limit = named.metres[shut] + slack
            pavement = self._pavement_of(points[shut], named.street[shut])
            other = _StreetSet(self._lines, streets[self._eligible[streets]]).nearest(points[shut])
            named.metres[shut] = np.inf
            named.overrule(shut, other, other.metres <= limit)
            named.overrule(shut, pavement, np.isfinite(pavement.metres))
        return named

    def _prefer_ways_in(self, points: np.ndarray, chosen: Choice, named: np.ndarray) -> None:
        """Move doors that stand far back from their named street to a drive or path that leads in from it."""
        far = named[chosen.metres[named] > PATH_HANDICAP + UNNAMED_HANDICAP]
        point, street = self._ways_in.within(points[far], chosen.metres[far] - PATH_HANDICAP - UNNAMED_HANDICAP)
        point = far[point]
        metres = shapely.distance(points[point], self._lines[street])
        cost = metres + self._handicap_at(points[point], street) + UNNAMED_HANDICAP
        pairs = zip(street.tolist(), chosen.street[point].tolist())
        leads_in = np.array([self._streets[own].name in self._names_reached[way] for way, own in pairs], bool)
        better = np.flatnonzero(leads_in & (cost < chosen.metres[point]))
        best = better[_least(point[better], cost[better])]
        chosen.street[point[best]] = street[best]
        chosen.metres[point[best]] = metres[best]

    @cached_property
    def _names_reached(self) -> dict[int, set[str]]:
        """For each unnamed path, the names of the streets that it leads to along other unnamed paths."""
        ways_in = np.flatnonzero(self._is_way_in)
        web = components(self._ends[ways_in], int(self._ends.max()) + 1)
        names = defaultdict(set)
        for street, webs in zip(self._streets, web[self._ends].tolist()):
            for touched in webs:
                names[touched].add(street.name)
        return {way: names[web[self._ends[way, 0]]] for way in ways_in.tolist()}

    def _change_sides(self, points: np.ndarray, chosen: Choice) -> None:
        """Put walkers on a road's mapped pavement, and riders on the road beside a pavement."""
        found = np.isfinite(chosen.metres)
        if self._is_walker:
            moving = np.flatnonzero(found & self._is_road[chosen.street])
            other = self._pavement_of(points[moving], chosen.street[moving])
        else:
            moving = np.flatnonzero(found & (self._is_pavement & self._is_pushed)[chosen.street])
            other = self._beside(points[moving], chosen.street[moving], self._ridden_roads, on_door_side=False)
        chosen.overrule(moving, other, other.metres <= self._max_distance)

    def _pavement_of(self, points: np.ndarray, roads: np.ndarray) -> Choice:
        return self._beside(points, roads, self._pavements, on_door_side=True)

    def _beside(self, points: np.ndarray, own: np.ndarray, others: _StreetSet, on_door_side: bool) -> Choice:
        """Find the nearest of some streets that runs beside each door's own, abreast of the door."""
        lines = self._lines[own]
        feet = shapely.line_interpolate_point(lines, shapely.line_locate_point(lines, points))
        point, street = others.within(feet, WIDEST_METRES)
        foot = feet[point]
        heading = headings(lines[point], foot)
        spans = shapely.get_coordinates(shapely.shortest_line(foot, self._lines[street]))
        across = spans[1::2] - spans[::2]
        fits = np.abs((heading * headings(self._lines[street], foot)).sum(axis=1)) >= PARALLEL
        fits &= np.abs((heading * across).sum(axis=1)) <= ABREAST_METRES
        fits &= self._levels[own[point]] == self._levels[street]
        if on_door_side:
            to_door = shapely.get_coordinates(points[point]) - shapely.get_coordinates(foot)
            fits &= (to_door * across).sum(axis=1) >= 0
        pairs = np.flatnonzero(fits)
        best = pairs[_least(point[pairs], np.hypot(*across[pairs].T))]
        found = Choice.nowhere(len(points))
        found.street[point[best]] = street[best]
        found.metres[point[best]] = shapely.distance(points[point[best]], self._lines[street[best]])
        return found
