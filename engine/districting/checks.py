"""Refuse a faulty problem before a kernel reads it."""

from __future__ import annotations

import numpy as np

from ..messages.errors import InfeasibleError, InputError
from ..messages.text import tr
from .graph import SLACK
from .problem import DistrictProblem

METHODS = ("search", "grasp")


def check(problem: DistrictProblem, method: str, start: np.ndarray | None, count: int | None) -> None:
    """Raise an error that names the first fault."""
    if method not in METHODS:
        raise InputError(tr('There is no districting method "{method}". Use search or grasp.').format(method=method))
    locks = problem.locked is not None and np.any(problem.locked)
    if method == "grasp" and (start is not None or count is not None or locks or problem.places):
        raise InputError(
            tr(
                "The thesis's method (grasp) takes no existing districts, locked stretches or fixed number of "
                "districts. Use the search method."
            )
        )
    size, edges = len(problem.minutes), np.asarray(problem.edges)
    _require("max_load", problem.max_load, (), 1e-12)
    _require("tolerance", problem.tolerance, (), 0)
    _require("minutes", problem.minutes, (size,), 0)
    if size:
        _require("xy", problem.xy, (size, 2), -np.inf)
    if edges.size:
        _require("edges", edges, (len(edges), 2), 0, size - 1)
    optional = [("weight", problem.weight, 1e-300), ("locked", problem.locked, 0), ("move_cost", problem.move_cost, 0)]
    for name, values, least in [*optional, ("start", start, -1)]:
        if values is not None:
            _require(name, values, (size,), least)
    _check_places(problem, start, count)
    heavy = np.flatnonzero(np.asarray(problem.minutes) > problem.max_load + SLACK)
    if len(heavy):
        message = tr(
            "Stretch {stretch} alone takes {minutes:g} minutes, and a district may take {limit:g}. "
            "Lengthen the workday or split the stretch."
        )
        minutes = problem.minutes[heavy[0]]
        raise InfeasibleError(message.format(stretch=heavy[0], minutes=minutes, limit=problem.max_load))


def _check_places(problem: DistrictProblem, start: np.ndarray | None, count: int | None) -> None:
    if not problem.places:
        return
    places = len(problem.places.size)
    _require("places", places, (), 1, len(problem.minutes))
    _require("count", places if count is None else count, (), places, places)
    _require("size", problem.places.size, (places,), 1e-12)
    _require("fixed", problem.places.fixed, (places,), -np.inf)
    _require("anchor", np.nan_to_num(problem.places.anchor), (places, 2), -np.inf)
    if start is not None:
        _require("start", start, (len(problem.minutes),), -1, places - 1)


def _require(name: str, given: np.ndarray | float, shape: tuple[int, ...], least: float, most: float = np.inf) -> None:
    values = np.asarray(given, np.float64)
    if values.shape != shape:
        message = tr('"{name}" has the shape {found}. It must have the shape {wanted}.')
        raise InputError(message.format(name=name, found=values.shape, wanted=shape))
    faulty = ~(np.isfinite(values) & (values >= least) & (values <= most))
    if faulty.any():
        message = tr('"{name}" holds {value:g}. It must hold finite numbers from {least:g} to {most:g}.')
        raise InputError(message.format(name=name, value=values[faulty][0], least=least, most=most))
