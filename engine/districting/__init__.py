"""Share stretches among connected districts: the fewest that fit the workday, then even, then compact."""

from .checks import METHODS
from .problem import Districting, DistrictProblem, Places
from .solver import alternatives, solve, warm_up

__all__ = ["METHODS", "DistrictProblem", "Districting", "Places", "alternatives", "solve", "warm_up"]
