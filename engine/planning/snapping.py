"""Find the street that a point belongs on, or the reason why it has none."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import shapely

from ..messages.records import NONE
from ..messages.text import tr
from .network import Network

KERB_METRES = 4.0  # a stop is drawn this far to the side of its street, at most
END_METRES = 0.05  # and lies this far inside it, so that it is on one street only
SLACK_METRES = 20.0  # how much farther a usable street may be than a cut-off one, and still serve


@dataclass(frozen=True)
class Landing:
    """Where a point meets the streets. With a `kind` of problem, it meets none."""

    street: int = -1
    along: float = 0.0
    side: str = ""
    x: float = 0.0
    y: float = 0.0
    kind: str = ""
    reason: str = ""


class _Nearest:
    """The nearest of some streets to each point."""

    def __init__(self, network: Network, among: np.ndarray) -> None:
        self._among = among
        self._tree = shapely.STRtree(network.lines[among])

    def __call__(self, points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        street, metres = np.zeros(len(points), np.int64), np.full(len(points), np.inf)
        if len(self._among) and len(points):
            (point, found), distance = self._tree.query_nearest(points, return_distance=True, all_matches=False)
            street[point], metres[point] = self._among[found], distance
        return street, metres


class Snapper:
    """Lands points on the street they name, or else on the nearest that has doors and that the vehicle may use."""

    def __init__(self, network: Network, max_distance: float) -> None:
        self._network = network
        self._max_distance = max_distance
        doors = np.array([street.foot != NONE for street in network.streets])
        open_to_us = network.allowed & doors if (network.usable & doors).any() else network.allowed
        self._allowed = _Nearest(network, np.flatnonzero(open_to_us))
        self._usable = _Nearest(network, np.flatnonzero(open_to_us & network.usable))
        self._named: dict[str, list[int]] = defaultdict(list)
        for index, street in enumerate(network.streets):
            if street.name:
                self._named[street.name].append(index)

    def land(self, xy: np.ndarray, names: Sequence[str] = ()) -> list[Landing]:
        """Land each point. `names` are the streets that they name, if any."""
        if not len(xy):
            return []
        points = shapely.points(xy)
        street, metres = self._usable(points)
        meant, meant_metres = self._allowed(points)
        by_name = defaultdict(list)
        for index, name in enumerate(names):
            if name in self._named:
                by_name[name].append(index)
        for name, members in by_name.items():
            group, lines = np.array(members), np.array(self._named[name])
            named, named_metres = _Nearest(self._network, lines)(points[group])
            holds = (named_metres <= self._max_distance) & self._network.allowed[named]
            meant[group[holds]], meant_metres[group[holds]] = named[holds], named_metres[holds]
            if not self._network.usable[lines].all():
                named, named_metres = _Nearest(self._network, lines[self._network.usable[lines]])(points[group])
            holds &= named_metres <= meant_metres[group] + SLACK_METRES
            street[group[holds]], metres[group[holds]] = named[holds], named_metres[holds]
        failed = (metres > meant_metres + SLACK_METRES) | (metres > self._max_distance)
        landings = self._landings(xy, points, street)
        for index in np.flatnonzero(failed).tolist():
            landings[index] = self._failure(meant[index], meant_metres[index], metres[index])
        return landings

    def _landings(self, xy: np.ndarray, points: np.ndarray, street: np.ndarray) -> list[Landing]:
        lines, length = self._network.lines[street], self._network.metres[street]
        margin = np.minimum(END_METRES, length / 2)
        along = shapely.line_locate_point(lines, points).round(2).clip(margin, length - margin)
        foot, behind, ahead = (
            shapely.get_coordinates(shapely.line_interpolate_point(lines, (along + step).clip(0)))
            for step in (0, -margin, margin)
        )
        heading, away = ahead - behind, xy - foot
        left = heading[:, 0] * away[:, 1] - heading[:, 1] * away[:, 0] > 0
        kerb = foot + away * (KERB_METRES / np.hypot(*away.T).clip(KERB_METRES))[:, None]
        sides = np.where(left, "left", "right").tolist()
        return [Landing(*row) for row in zip(street.tolist(), along.tolist(), sides, *kerb.T.tolist())]

    def _failure(self, meant: int, meant_metres: float, usable_metres: float) -> Landing:
        network = self._network
        street = network.streets[meant]
        if not np.isfinite(meant_metres):
            return Landing(kind="unreachable", reason=tr("No street is open to this vehicle. Choose another vehicle."))
        if meant_metres > self._max_distance or network.usable[meant]:
            kind, reason = (
                "too_far",
                tr(
                    "It is {metres:.0f} m from the nearest street, and the limit is {limit:g} m. "
                    "Correct its position, add the street, or raise MAX_DISTANCE."
                ),
            )
        elif network.stray[meant]:
            kind, reason = (
                "island",
                tr(
                    "Its street ({street}, feature {row}) is on an island of {island:.0f} m that is cut off from the "
                    "other streets. Join the island, raise TOLERANCE, or lower MIN_ISLAND to give it a district."
                ),
            )
        else:
            kind, reason = (
                "unreachable",
                tr(
                    "Its street ({street}, feature {row}) cannot be both reached and left by this vehicle. "
                    "Correct the one-way streets or forbidden turns there, or deliver on foot."
                ),
            )
        reason = reason.format(
            metres=usable_metres if network.usable[meant] else meant_metres,
            limit=self._max_distance,
            street=street.name or tr("unnamed"),
            row=street.source_row,
            island=network.island_metres[network.island[meant]],
        )
        return Landing(kind=kind, reason=reason)
