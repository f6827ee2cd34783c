"""OR-Tools' dual simplex, fed whole arrays through MathOpt's protocol buffers.

MathOpt's modelling classes make a Python object of each coefficient, which costs many times the solve itself.
"""

from __future__ import annotations

import contextlib
import enum
import functools
import math
from typing import Any, NamedTuple

import numpy as np
from ortools.math_opt import (
    callback_pb2,
    model_parameters_pb2,
    model_pb2,
    model_update_pb2,
    parameters_pb2,
    result_pb2,
    solution_pb2,
)

try:
    from ortools.math_opt.core.python import solver
    from pybind11_abseil.status import StatusNotOk  # comes with the import above
except ImportError:  # they are private, and may move; `is_usable` then says no
    solver = None
    StatusNotOk = RuntimeError

# How MathOpt says that the simplex lost its precision: the first on Linux, the second on Windows and macOS.
FAILURES = (StatusNotOk, RuntimeError)
BASIC = solution_pb2.BASIS_STATUS_BASIC
AT_LOWER = solution_pb2.BASIS_STATUS_AT_LOWER_BOUND
AT_UPPER = solution_pb2.BASIS_STATUS_AT_UPPER_BOUND
Entries = tuple[np.ndarray, np.ndarray, np.ndarray]


class Basis(NamedTuple):
    """The status of each column and each row."""

    columns: np.ndarray
    rows: np.ndarray


class Status(enum.Enum):
    """How a call of the simplex ended."""

    OPTIMAL = enum.auto()
    TOO_LONG = enum.auto()
    INFEASIBLE = enum.auto()
    PAUSED = enum.auto()
    FAILED = enum.auto()


def _floats(field: Any) -> np.ndarray:
    return np.array(field[:], np.float64)


def _write_rows(rows: Any, matrix: Any, first: int, lower: np.ndarray, upper: np.ndarray, entries: Entries) -> None:
    rows.ids.extend(range(first, first + len(lower)))
    rows.lower_bounds.extend(lower.tolist())
    rows.upper_bounds.extend(upper.tolist())
    _write_entries(matrix, (entries[0] + first, entries[1], entries[2]))


def _write_columns(columns: Any, objective: Any, ids: range, cost: np.ndarray, upper: np.ndarray) -> None:
    columns.ids.extend(ids)
    columns.lower_bounds.extend([0.0] * len(ids))
    columns.upper_bounds.extend(upper.tolist())
    columns.integers.extend([False] * len(ids))
    objective.linear_coefficients.ids.extend(ids)
    objective.linear_coefficients.values.extend(cost.tolist())


def _write_entries(matrix: Any, entries: Entries) -> None:
    matrix.row_ids.extend(entries[0].tolist())
    matrix.column_ids.extend(entries[1].tolist())
    matrix.coefficients.extend(entries[2].tolist())


class Simplex:
    """Minimise `cost` over columns from 0 to `upper`, with rows that can be added but not taken away.

    A solver that has raised an error must not be called again. It is dropped, and every later solve has `FAILED`.
    """

    def __init__(
        self, cost: np.ndarray, upper: np.ndarray, sides: tuple[np.ndarray, np.ndarray], entries: Entries
    ) -> None:
        model = model_pb2.ModelProto()
        _write_columns(model.variables, model.objective, range(len(cost)), cost, upper)
        _write_rows(model.linear_constraints, model.linear_constraint_matrix, 0, *sides, entries)
        self._solver: Any = None
        with contextlib.suppress(*FAILURES):
            self._solver = solver.new(parameters_pb2.SOLVER_TYPE_GLOP, model, parameters_pb2.SolverInitializerProto())
        self._rows, self._columns = len(sides[0]), len(cost)
        self._trials = 0
        self._options = parameters_pb2.SolveParametersProto()
        glop = self._options.glop
        glop.use_dual_simplex = True
        glop.use_preprocessing = glop.use_scaling = glop.change_status_to_imprecise = False
        self._start = model_parameters_pb2.ModelSolveParametersProto()
        self._result = result_pb2.SolveResultProto()

    def _call(self, method: str, *arguments: Any) -> Any:
        """Return the solver's answer, or None if it has failed, now or earlier."""
        try:
            return None if self._solver is None else getattr(self._solver, method)(*arguments)
        except FAILURES:
            self._solver = None
            return None

    def add_rows(self, lower: np.ndarray, upper: np.ndarray, entries: Entries) -> None:
        """Add rows and keep the basis."""
        update = model_update_pb2.ModelUpdateProto()
        rows, matrix = update.new_linear_constraints, update.linear_constraint_matrix_updates
        _write_rows(rows, matrix, self._rows, lower, upper, entries)
        self._call("update", update)
        if self._start.HasField("initial_basis"):
            statuses = self._start.initial_basis.constraint_status
            statuses.ids.extend(rows.ids)
            statuses.values.extend([BASIC] * len(lower))
        self._rows += len(lower)

    def add_columns(self, cost: np.ndarray, upper: float, entries: Entries) -> None:
        """Add columns and keep the basis."""
        update, ids = model_update_pb2.ModelUpdateProto(), range(self._columns, self._columns + len(cost))
        _write_columns(update.new_variables, update.objective_updates, ids, cost, np.full(len(cost), upper))
        _write_entries(update.linear_constraint_matrix_updates, (entries[0], entries[1] + ids[0], entries[2]))
        self._call("update", update)
        if self._start.HasField("initial_basis"):
            statuses = self._start.initial_basis.variable_status
            statuses.ids.extend(ids)
            statuses.values.extend([AT_LOWER] * len(cost))
        self._columns += len(cost)

    def start_from(self, basis: Basis) -> None:
        """Make the next solve start from this basis."""
        start = self._start.initial_basis
        start.variable_status.ids.extend(range(len(basis.columns)))
        start.variable_status.values.extend(basis.columns.tolist())
        start.constraint_status.ids.extend(range(len(basis.rows)))
        start.constraint_status.values.extend(basis.rows.tolist())
        start.basic_dual_feasibility = solution_pb2.SOLUTION_STATUS_UNDETERMINED

    def _run(self, cutoff: float, pivots: int) -> Status:
        self._options.glop.objective_upper_limit = cutoff
        self._options.glop.max_number_of_iterations = pivots
        callbacks = callback_pb2.CallbackRegistrationProto()
        result = self._call("solve", self._options, self._start, None, callbacks, None, None)
        self._result = result = result_pb2.SolveResultProto() if result is None else result
        if result.dual_rays:
            return Status.INFEASIBLE
        if not result.solutions or not result.solutions[0].HasField("basis"):
            return Status.FAILED
        if result.termination.reason == result_pb2.TERMINATION_REASON_OPTIMAL:
            return Status.OPTIMAL
        if result.solve_stats.simplex_iterations >= pivots:
            return Status.PAUSED
        return Status.TOO_LONG if self.objective() >= cutoff else Status.FAILED

    def solve(self, cutoff: float, pivots: int, primal: bool = False) -> Status:
        """Pivot until the optimum, until the objective passes `cutoff`, or `pivots` times."""
        self._options.glop.use_dual_simplex = not primal
        status = self._run(math.inf if primal else cutoff, pivots)
        self._start.Clear()
        return status

    def trial(self, lower: float, upper: float, entries: Entries, cutoff: float, pivots: int) -> float:
        """Estimate the objective with one more row, in place of the last trial's, from the basis of `start_from`.

        Only trials may follow a trial.
        """
        update = model_update_pb2.ModelUpdateProto()
        row = self._rows + self._trials
        statuses = self._start.initial_basis.constraint_status
        if self._trials:
            update.deleted_linear_constraint_ids.append(row - 1)
            statuses.ids[-1] = row
        else:
            statuses.ids.append(row)
            statuses.values.append(BASIC)
        self._trials += 1
        rows, matrix = update.new_linear_constraints, update.linear_constraint_matrix_updates
        _write_rows(rows, matrix, row, np.array([lower]), np.array([upper]), entries)
        self._call("update", update)
        status = self._run(cutoff, pivots)
        if self._solver is None:
            return -math.inf  # nothing is known, so the row promises no gain
        return min(cutoff, self.objective()) if status in (Status.OPTIMAL, Status.PAUSED) else cutoff

    def objective(self) -> float:
        """Return the objective where the last solve ended."""
        return float(self._result.solutions[0].primal_solution.objective_value)

    def values(self) -> np.ndarray:
        """Return the columns' values."""
        return _floats(self._result.solutions[0].primal_solution.variable_values.values)

    def duals(self) -> np.ndarray:
        """Return the rows' multipliers, or the ray that shows the rows to be infeasible."""
        source = self._result.dual_rays[0] if self._result.dual_rays else self._result.solutions[0].dual_solution
        return _floats(source.dual_values.values)

    def basis(self) -> Basis | None:
        """Return the basis where the last solve ended, if it left one."""
        if not self._result.solutions or not self._result.solutions[0].HasField("basis"):
            return None
        basis = self._result.solutions[0].basis
        return Basis(
            np.array(basis.variable_status.values[:], np.int8), np.array(basis.constraint_status.values[:], np.int8)
        )


@functools.cache
def is_usable() -> bool:
    """Tell whether this OR-Tools has the private binding, in the form that is used here."""
    one = np.ones(1)
    first = np.zeros(1, np.int64)
    try:
        simplex = Simplex(one, one, (one, one), (first, first, one))
        return simplex.solve(math.inf, 10) is Status.OPTIMAL
    except (AttributeError, TypeError):
        return False
