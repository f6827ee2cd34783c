"""Read the command line's JSON instances, and refuse faulty ones by name."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any

import numpy as np

from .districting.problem import DistrictProblem
from .messages.errors import InputError
from .routing.problem import RouteProblem

MOST_STRETCHES = 1_000_000
MOST_NODES = 10_000
LARGEST_VALUE = 1e10
FINEST_SCALE = 10**6


def _load(path: str) -> dict[str, Any]:
    try:
        instance = json.loads(Path(path).read_bytes())
    except OSError as cause:
        raise InputError(f"{path} cannot be read: {cause.strerror}.") from cause
    except (ValueError, RecursionError) as cause:
        raise InputError(f"{path} is not JSON: {cause}. Save it as JSON in UTF-8.") from cause
    if not isinstance(instance, dict):
        raise InputError(f"{path} must hold one JSON object.")
    return instance


def _array(instance: dict[str, Any], key: str, shape: tuple[int, ...], least: float, whole: bool = False) -> np.ndarray:
    """Return a field as an array. In `shape`, -1 stands for any length."""
    if key not in instance:
        raise InputError(f'The instance has no "{key}". Add it.')
    lengths = " x ".join("n" if length < 0 else str(length) for length in shape)
    wrong = InputError(f'"{key}" must be ' + (f"a list of {lengths} numbers." if shape else "one number."))
    try:
        values = np.array(instance[key], dtype=np.float64)
    except (TypeError, ValueError, OverflowError) as cause:
        raise wrong from cause
    if values.size == 0 and len(shape) == 2:
        values = values.reshape(0, shape[1])
    if values.ndim != len(shape) or any(wanted not in (-1, got) for wanted, got in zip(shape, values.shape)):
        raise wrong
    faulty = ~((values >= least) & (values <= LARGEST_VALUE)) | (whole & (values != np.floor(values)))
    if faulty.any():
        where = np.unravel_index(faulty.argmax(), values.shape)
        kind = "a whole number" if whole else "a number"
        place = key + "".join(f"[{index}]" for index in where)
        raise InputError(f"{place} is {values[where]:g}. It must be {kind} from {least:g} to {LARGEST_VALUE:g}.")
    return values.astype(np.int64) if whole else values


def read_districting(path: str) -> DistrictProblem:
    """Read `max_load`, `minutes`, `edges` and `xy`."""
    instance = _load(path)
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
    instance = _load(path)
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
        x, y = _array(instance, "xy", (size, 2), -LARGEST_VALUE).T
        distance = np.floor(np.hypot(x[:, None] - x, y[:, None] - y) + 0.5)
    scale = 1
    while scale < FINEST_SCALE and not np.allclose(distance * scale, np.rint(distance * scale), rtol=0, atol=1e-7):
        scale *= 10
    return RouteProblem(capacity, stock, demand, np.rint(distance * scale).astype(np.int64)), scale


def unscale(cost: int, scale: int) -> float:
    """Return a cost in the instance's own units."""
    return cost if scale == 1 else cost / scale
