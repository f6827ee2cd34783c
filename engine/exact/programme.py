"""Linear programmes in OR-Tools' public modelling classes. They are slower to fill than `glop`, but will not move."""

from __future__ import annotations

from typing import Any

import numpy as np
from ortools.math_opt.python import mathopt

from .glop import Basis, Entries, Status

FAILURES = (RuntimeError, ValueError, AssertionError)  # what MathOpt turns a solver's errors into


class Programme:
    """Minimise `cost` over columns from 0 to `upper`. The first `whole` of them take whole numbers."""

    def __init__(self, cost: np.ndarray, upper: np.ndarray, whole: int = 0) -> None:
        self.model = mathopt.Model()
        self.columns = [
            self.model.add_variable(lb=0, ub=most, is_integer=column < whole)
            for column, most in enumerate(upper.tolist())
        ]
        self.rows: list[mathopt.LinearConstraint] = []
        for column, price in zip(self.columns, cost.tolist()):
            self.model.objective.set_linear_coefficient(column, price)

    def add_rows(self, lower: np.ndarray, upper: np.ndarray, entries: Entries) -> None:
        """Add rows. Their entries count rows from the first that is new."""
        new = [self.model.add_linear_constraint(lb=low, ub=high) for low, high in zip(lower.tolist(), upper.tolist())]
        for row, column, value in zip(*(part.tolist() for part in entries)):
            new[row].set_coefficient(self.columns[column], value)
        self.rows += new


class PublicSimplex(Programme):
    """As much of `glop.Simplex` as the root of a tree needs. Each solve runs to its end."""

    def __init__(
        self, cost: np.ndarray, upper: np.ndarray, sides: tuple[np.ndarray, np.ndarray], entries: Entries
    ) -> None:
        super().__init__(cost, upper)
        self.add_rows(*sides, entries)
        self._solver: Any = None
        self._result: Any = None

    def start_from(self, basis: Basis) -> None:
        """Ignore the basis: passing it in takes as long as finding it again."""

    def solve(self, cutoff: float, pivots: int, primal: bool = False) -> Status:
        """Find the optimum."""
        options = mathopt.SolveParameters(lp_algorithm=mathopt.LPAlgorithm.DUAL_SIMPLEX, presolve=mathopt.Emphasis.OFF)
        options.glop.use_scaling = options.glop.change_status_to_imprecise = False
        self._result = None
        try:
            self._solver = self._solver or mathopt.IncrementalSolver(self.model, mathopt.SolverType.GLOP)
            result = self._solver.solve(params=options)
        except FAILURES:
            self._solver = None  # it must not be called again
            return Status.FAILED
        if result.has_dual_ray():  # the cuts ask for links that the programme does not hold yet
            self._result = result
            return Status.INFEASIBLE
        if result.termination.reason is not mathopt.TerminationReason.OPTIMAL:
            return Status.FAILED
        self._result = result
        return Status.OPTIMAL

    def objective(self) -> float:
        """Return the optimum's value."""
        return float(self._result.objective_value())

    def values(self) -> np.ndarray:
        """Return the columns' values."""
        return np.array(self._result.variable_values(self.columns))

    def duals(self) -> np.ndarray:
        """Return the rows' multipliers, or the ray that shows the rows to be infeasible."""
        if self._result.has_dual_ray():
            return np.array(self._result.ray_dual_values(self.rows))
        return np.array(self._result.dual_values(self.rows))

    def basis(self) -> Basis | None:
        """Return the optimum's basis."""
        if self._result is None or self._result.has_dual_ray() or not self._result.has_basis():
            return None
        statuses = self._result.variable_status(self.columns), self._result.constraint_status(self.rows)
        return Basis(*(np.array([status.value for status in part], np.int8) for part in statuses))
