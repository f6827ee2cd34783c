"""Read the command line's JSON instances, and refuse faulty ones by name."""

from __future__ import annotations

from typing import Any

import numpy as np

from .districting.problem import DistrictProblem
from .json_file import load
from .messages.errors import InputError
from .routing.problem import RouteProblem

MOST_STRETCHES = 1_000_000
MOST_NODES = 10_000
LARGEST_VALUE = 1e10
FINEST_SCALE = 10**6
ROWS_AT_ONCE = 100  # the largest table of distances takes 800 MB, so no step may copy it


def _array(instance: dict[str, Any], key: str, shape: tuple[int, ...], least: float, whole: bool = False) -> np.ndarray:
    """Return a field as an array. In `shape`, -1 stands for any length."""
    if key not in instance:
        raise InputError(f'The instance has no "{key}". Add it.')
    lengths = " x ".join("n" if length < 0 else str(length) for length in shape)
    wrong = InputError(f'"{key}" must be ' + (f"a list of {lengths} numbers." if shape else "one number."))
    try:
        values = np.asarray(instance[key], dtype=np.float64)
    except (TypeError, ValueError, OverflowError) as cause:
        raise wrong from cause
    if values.size == 0 and len(shape) == 2:
        values = values.reshape(0, shape[1])
    if values.ndim != len(shape) or any(wanted not in (-1, got) for wanted, got in zip(shape, values.shape)):
        raise wrong
    faulty = ~((values >= least) & (values <= LARGEST_VALUE))
    if whole:
        faulty |= values != np.floor(values)
    if faulty.any():
        where = np.unravel_index(faulty.argmax(), values.shape)
        kind = "a whole number" if whole else "a number"
        place = key + "".join(f"[{index}]" for index in where)
        raise InputError(f"{place} is {values[where]:g}. It must be {kind} from {least:g} to {LARGEST_VALUE:g}.")
    return values.astype(np.int64) if whole else values


def read_districting(path: str) -> DistrictProblem:
    """Read `max_load`, `minutes`, `edges` and `xy`."""
    instance = load(path, MOST_NODES)
    minutes = _array(instance, "minutes", (-1,), 0)
    if not 0 < len(minutes) <= MOST_STRETCHES:
        raise InputError(f"The instance has {len(minutes)} stretches. It must have from 1 to {MOST_STRETCHES}.")
    edges = _array(instance, "edges", (-1, 2), 0, whole=True)
    if edges.size and edges.max() >= len(minutes):
        raise InputError(f'"edges" names stretch {edges.max()}, but they run from 0 to {len(minutes) - 1}.')
    xy = _array(instance, "xy", (len(minutes), 2), -LARGEST_VALUE)
    return DistrictProblem(float(_array(instance, "max_load", (), 1e-9)), minutes, edges, xy)


def read_routing(path: str) -> tuple[RouteProblem, int]:
    """Read a round's instance. Distances with decimals are made whole by the scale that is returned too."""
    instance = load(path, MOST_NODES)
    stock = _array(instance, "stock", (-1,), 0, whole=True)
    demand = _array(instance, "demand", (-1,), 0, whole=True)
    capacity = int(_array(instance, "capacity", (), 1, whole=True))
    if not len(stock):
        raise InputError('"stock" is empty. A round needs at least one depot.')
    size = len(stock) + len(demand)
    calls = max(size, int(np.ceil(demand / capacity).sum()))
    if calls > MOST_NODES:
        raise InputError(f"The round has {calls} nodes or calls, and the limit is {MOST_NODES}. Split it in districts.")
    if "distance" in instance:
        distance = _array(instance, "distance", (size, size), 0)
    else:
        distance = _euclidean(_array(instance, "xy", (size, 2), -LARGEST_VALUE))
    scale = _scale(distance)
    whole = distance.view(np.int64)  # in the same memory
    for rows in _blocks(size):
        whole[rows] = np.rint(distance[rows] * scale)
    return RouteProblem(capacity, stock, demand, whole), scale


def _blocks(size: int) -> list[slice]:
    return [slice(first, first + ROWS_AT_ONCE) for first in range(0, size, ROWS_AT_ONCE)]


def _euclidean(places: np.ndarray) -> np.ndarray:
    x, y = places.T
    distance = np.empty((len(places), len(places)))
    for rows in _blocks(len(places)):
        distance[rows] = np.floor(np.hypot(x[rows, None] - x, y[rows, None] - y) + 0.5)
    return distance


def _scale(distance: np.ndarray) -> int:
    """Return the least power of ten that makes every distance whole."""
    scale = 1
    for rows in _blocks(len(distance)):
        while scale < FINEST_SCALE and not _is_whole(distance[rows] * scale):
            scale *= 10
    return scale


def _is_whole(values: np.ndarray) -> bool:
    return bool(np.abs(values - np.rint(values)).max() <= 1e-7)


def unscale(cost: int, scale: int) -> float:
    """Return a cost in the instance's own units."""
    return cost if scale == 1 else cost / scale
