"""Find the street that a point belongs on, or the reason why it has none."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import shapely

from ...messages.records import NONE
from ...messages.text import tr
from .network import Network
from .places import SIDES, Place, StreetIndex

KERB_METRES = 4.0  # a stop is drawn this far to the side of its street, at most
END_METRES = 0.05  # and lies this far inside it, so that it is on one street only
SLACK_METRES = 20.0  # how much farther a usable street may be than a cut-off one, and still serve


@dataclass(frozen=True)
class Landing:
    """Where a point meets the streets. `x` and `y` are on the kerb."""

    street: StreetIndex
    along: float
    side: str
    x: float
    y: float

    @property
    def place(self) -> Place:
        """Where it lies on the network."""
        return Place(self.street, self.along, SIDES[self.side])


@dataclass(frozen=True)
class Refusal:
    """Why a point cannot be served: the kind of problem, and the reason in a planner's words."""

    kind: str
    reason: str


class _Nearest(NamedTuple):
    """For each point, a street and the metres to it. They are infinite where there is no street."""

    street: np.ndarray
    metres: np.ndarray

    def overrule(self, points: np.ndarray, other: _Nearest, where: np.ndarray) -> None:
        """Take the streets that `other` found for these points, where that is marked."""
        self.street[points[where]] = other.street[where]
        self.metres[points[where]] = other.metres[where]


class _StreetSet:
    """Some of the streets, indexed by place."""

    def __init__(self, network: Network, streets: np.ndarray) -> None:
        self._streets = streets
        self._tree = shapely.STRtree(network.shapes.lines[streets])

    def nearest(self, points: np.ndarray) -> _Nearest:
        found = _Nearest(np.zeros(len(points), np.int64), np.full(len(points), np.inf))
        if len(self._streets) and len(points):
            (point, line), metres = self._tree.query_nearest(points, return_distance=True, all_matches=False)
            found.street[point] = self._streets[line]
            found.metres[point] = metres
        return found


class Snapper:
    """Lands points on the street they name, or else on the nearest that has doors and that the vehicle may use."""

    def __init__(self, network: Network, max_distance: float) -> None:
        self._network = network
        self._max_distance = max_distance
        has_doors = np.array([street.foot != NONE for street in network.streets])
        open_to_us = network.allowed & has_doors if (network.usable & has_doors).any() else network.allowed
        self._allowed = _StreetSet(network, np.flatnonzero(open_to_us))
        self._usable = _StreetSet(network, np.flatnonzero(open_to_us & network.usable))
        self._named: dict[str, list[int]] = defaultdict(list)
        for index, street in enumerate(network.streets):
            if street.name:
                self._named[street.name].append(index)

    def land(self, xy: np.ndarray, names: Sequence[str] = ()) -> list[Landing | Refusal]:
        """Land each point. `names` are the streets that they name, if any."""
        if not len(xy):
            return []
        points = shapely.points(xy)
        served = self._usable.nearest(points)  # where a round can come
        meant = self._allowed.nearest(points)  # where the door is, even if no round can come there
        by_name = defaultdict(list)
        for index, name in enumerate(names):
            if name in self._named:
                by_name[name].append(index)
        for name, members in by_name.items():
            self._prefer_named(name, np.array(members), points, meant, served)
        failed = (served.metres > meant.metres + SLACK_METRES) | (served.metres > self._max_distance)
        landings = self._landings(xy, points, served.street)
        for index in np.flatnonzero(failed).tolist():
            landings[index] = self._refusal(meant.street[index], meant.metres[index], served.metres[index])
        return landings

    def _prefer_named(
        self, name: str, group: np.ndarray, points: np.ndarray, meant: _Nearest, served: _Nearest
    ) -> None:
        """Move a group of points to the street that they name, if it is within reach and open to the vehicle."""
        network = self._network
        streets = np.array(self._named[name])
        named = _StreetSet(network, streets).nearest(points[group])
        holds = (named.metres <= self._max_distance) & network.allowed[named.street]
        meant.overrule(group, named, holds)
        if not network.usable[streets].all():
            named = _StreetSet(network, streets[network.usable[streets]]).nearest(points[group])
        served.overrule(group, named, holds & (named.metres <= meant.metres[group] + SLACK_METRES))

    def _landings(self, xy: np.ndarray, points: np.ndarray, street: np.ndarray) -> list[Landing | Refusal]:
        lines = self._network.shapes.lines[street]
        length = self._network.metres[street]
        margin = np.minimum(END_METRES, length / 2)
        along = shapely.line_locate_point(lines, points).round(2).clip(margin, length - margin)

        def points_at(metres: np.ndarray) -> np.ndarray:
            return shapely.get_coordinates(shapely.line_interpolate_point(lines, metres.clip(0)))

        foot = points_at(along)
        heading = points_at(along + margin) - points_at(along - margin)
        away = xy - foot
        is_left = heading[:, 0] * away[:, 1] - heading[:, 1] * away[:, 0] > 0
        kerb = foot + away * (KERB_METRES / np.hypot(*away.T).clip(KERB_METRES))[:, None]
        sides = np.where(is_left, "left", "right").tolist()
        return [Landing(*row) for row in zip(street.tolist(), along.tolist(), sides, *kerb.T.tolist())]

    def _refusal(self, meant: int, meant_metres: float, served_metres: float) -> Refusal:
        network = self._network
        if not np.isfinite(meant_metres):
            return Refusal("unreachable", tr("No street is open to this vehicle. Choose another vehicle."))
        if meant_metres > self._max_distance or network.usable[meant]:
            reason = tr(
                "It is {metres:.0f} m from the nearest street, and the limit is {limit:g} m. "
                "Correct its position, add the street, or raise MAX_DISTANCE."
            )
            metres = served_metres if network.usable[meant] else meant_metres
            return Refusal("too_far", reason.format(metres=metres, limit=self._max_distance))
        street = network.streets[meant]
        name = street.name or tr("unnamed")
        if network.stray[meant]:
            reason = tr(
                "Its street ({street}, feature {row}) is on an island of {island:.0f} m that is cut off from the "
                "other streets. Join the island, raise TOLERANCE, or lower MIN_ISLAND to give it a district."
            )
            metres = network.island_metres[network.island[meant]]
            return Refusal("island", reason.format(street=name, row=street.source_row, island=metres))
        reason = tr(
            "Its street ({street}, feature {row}) cannot be both reached and left by this vehicle. "
            "Correct the one-way streets or forbidden turns there, or deliver on foot."
        )
        return Refusal("unreachable", reason.format(street=name, row=street.source_row))
