"""What a traced path takes, item by item."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...messages.records import MAIN
from .network import Network
from .places import Piece


class PathTimes(NamedTuple):
    """The minutes of some legs together, what they are for, and the sum for each leg."""

    travel: float  # on the level
    climb: float
    crossing: float
    pushed_metres: float
    steps_metres: float
    ascent_metres: float
    quiet_crossings: int
    main_crossings: int
    legs: list[float]


def path_times(network: Network, paths: Sequence[Sequence[Piece]]) -> PathTimes:
    """Price the paths of some legs."""
    times = network.times
    pieces = [piece for path in paths for piece in path]
    leg = np.repeat(np.arange(len(paths)), [len(path) for path in paths])
    street = np.array([piece.street for piece in pieces])
    start = np.array([piece.start for piece in pieces], np.float64)
    finish = np.array([piece.finish for piece in pieces], np.float64)
    metres = np.abs(finish - start)
    moving = times.minutes(street, start, finish)
    level = metres * times.level_minutes[street]
    crossed = np.array([other for piece in pieces for other in piece.crossed], np.int64)
    crossed_on = np.repeat(leg, [len(piece.crossed) for piece in pieces])
    main = sum(network.streets[other].road_class == MAIN for other in crossed)
    by_leg = np.bincount(leg, moving, len(paths)) + np.bincount(crossed_on, times.crossing[crossed], len(paths))
    return PathTimes(
        travel=float(level.sum()),
        climb=float((moving - level).sum()),
        crossing=float(times.crossing[crossed].sum()),
        pushed_metres=float(metres[times.is_pushed[street]].sum()),
        steps_metres=float(metres[times.is_steps[street]].sum()),
        ascent_metres=float(times.ascent(street, start, finish).sum()),
        quiet_crossings=len(crossed) - main,
        main_crossings=main,
        legs=by_leg.tolist(),
    )
