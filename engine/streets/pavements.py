"""Find the road that each mapped pavement runs beside."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import shapely

from ..messages.records import MAIN, NONE, PATH, PAVEMENT, QUIET, Street

STEP_METRES = 10.0
WIDEST_METRES = 25.0  # from the middle of a road to its pavement
UNTAGGED_METRES = 15.0  # a path this near a road that walkers must keep off is taken for its pavement
PARALLEL = 0.8  # the cosine of the widest angle between the two
MOST = 0.6  # the share of a line that speaks for all of it


class Pavements(NamedTuple):
    """By index of street: which roads have a pavement along most of their length, and the road of each pavement."""

    paved: np.ndarray
    road_of: dict[int, int]


class _Samples(NamedTuple):
    """Evenly spaced points on some streets."""

    street: np.ndarray
    point: np.ndarray


def headings(lines: np.ndarray, points: np.ndarray) -> np.ndarray:
    """Return the direction of each line where it is nearest to its point, as a vector of length one."""
    along = shapely.line_locate_point(lines, points)
    behind = shapely.get_coordinates(shapely.line_interpolate_point(lines, (along - 1).clip(0)))
    run = shapely.get_coordinates(shapely.line_interpolate_point(lines, along + 1)) - behind
    return run / np.hypot(*run.T).clip(1e-9)[:, None]


def match_pavements(streets: Sequence[Street], shapes: np.ndarray, kept_off: np.ndarray) -> Pavements:
    """Pair pavements with their roads, and name the unnamed ones after them.

    `kept_off` marks the roads whose tags send walkers to a side path, which may be mapped as a plain footway.
    """
    levels = np.array([street.level for street in streets])
    paths = np.flatnonzero(list(map(_is_footpath, streets)))
    for path, _ in _mostly_beside(shapes, levels, paths, np.flatnonzero(kept_off), UNTAGGED_METRES):
        streets[path].road_class = PAVEMENT
    pavements = np.flatnonzero([street.road_class == PAVEMENT for street in streets])
    roads = np.flatnonzero([street.road_class in (MAIN, QUIET) for street in streets])
    road_of = {}
    for pavement, beside in _mostly_beside(shapes, levels, pavements, roads, WIDEST_METRES):
        road_of[pavement] = beside[len(beside) // 2]
        name, votes = Counter(streets[road].name for road in beside).most_common(1)[0]
        if votes >= MOST * len(beside):
            streets[pavement].name = streets[pavement].name or name
    return Pavements(_paved_roads(shapes, levels, pavements, roads), road_of)


def _is_footpath(street: Street) -> bool:
    is_ridden = street.motorcycle != NONE and "motorcycle" not in street.pushed_by
    return street.road_class == PATH and not (is_ridden or street.doorless or "foot" in street.private_for)


def _paved_roads(shapes: np.ndarray, levels: np.ndarray, pavements: np.ndarray, roads: np.ndarray) -> np.ndarray:
    """Mark the roads to which the pavements that are nearest to them add up to most of their length."""
    samples = _samples(shapes, pavements)
    sample, road = _nearest_parallel(shapes, levels, samples, roads, WIDEST_METRES)
    metres = shapely.length(shapes)
    steps = _steps(metres)
    along = shapely.line_locate_point(shapes[road], samples.point[sample], normalized=True)
    covered = np.unique(np.column_stack([road, np.minimum(along * steps[road], steps[road] - 1).astype(int)]), axis=0)
    return np.bincount(covered[:, 0], minlength=len(shapes)) >= MOST * steps


def _steps(metres: np.ndarray) -> np.ndarray:
    return np.ceil(metres / STEP_METRES).astype(np.int64).clip(1)


def _samples(shapes: np.ndarray, streets: np.ndarray) -> _Samples:
    steps = _steps(shapely.length(shapes[streets]))
    which = np.repeat(np.arange(len(streets)), steps)
    share = (np.arange(len(which)) - np.searchsorted(which, which) + 0.5) / steps[which]
    return _Samples(streets[which], shapely.line_interpolate_point(shapes[streets[which]], share, normalized=True))


def _nearest_parallel(
    shapes: np.ndarray, levels: np.ndarray, samples: _Samples, roads: np.ndarray, width: float
) -> tuple[np.ndarray, np.ndarray]:
    """Return the samples that have a road running beside them on their level, and the nearest such road of each."""
    sample, found = shapely.STRtree(shapes[roads]).query(samples.point, predicate="dwithin", distance=width)
    road = roads[found]
    points = samples.point[sample]
    own = headings(shapes[samples.street], samples.point)[sample]
    is_parallel = np.abs((own * headings(shapes[road], points)).sum(axis=1)) >= PARALLEL
    pairs = np.flatnonzero(is_parallel & (levels[road] == levels[samples.street[sample]]))
    pairs = pairs[np.argsort(shapely.distance(shapes[road[pairs]], points[pairs]), kind="stable")]
    nearest = pairs[np.unique(sample[pairs], return_index=True)[1]]
    return sample[nearest], road[nearest]


def _mostly_beside(
    shapes: np.ndarray, levels: np.ndarray, paths: np.ndarray, roads: np.ndarray, width: float
) -> list[tuple[int, list[int]]]:
    """Return the paths that run beside roads for most of their length, each with the road at each step."""
    if not len(roads):
        return []
    samples = _samples(shapes, paths)
    sample, road = _nearest_parallel(shapes, levels, samples, roads, width)
    beside = defaultdict(list)
    for path, nearest in zip(samples.street[sample].tolist(), road.tolist()):
        beside[path].append(nearest)
    steps = np.bincount(samples.street)
    return [(path, found) for path, found in beside.items() if len(found) >= MOST * steps[path]]
