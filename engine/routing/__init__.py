"""Rounds: the shortest closed walk that serves every stop with one bag, reloading at depots of limited stock."""

from .checking import check
from .grasp import GraspSettings
from .loading import load
from .problem import RouteProblem, Walk
from .rules import OrderError, UnknownNodeError
from .solver import METHODS, solve, warm_up

__all__ = [
    "METHODS",
    "GraspSettings",
    "OrderError",
    "RouteProblem",
    "UnknownNodeError",
    "Walk",
    "check",
    "load",
    "solve",
    "warm_up",
]
