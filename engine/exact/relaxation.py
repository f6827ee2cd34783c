"""The linear relaxation of one branch: a few of the model's columns, priced against all the others."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any, Callable, NamedTuple

import numpy as np

from .glop import AT_LOWER, AT_UPPER, BASIC, Basis, Entries, Simplex, Status
from .network import Columns
from .rows import Block, Row, charges, entries, join, pack

PIVOTS_BETWEEN_CHECKS = 400
MOST_SOLVES = 3000
ROUNDING = 1e-13
TOLERANCE = 1e-7


class Start(NamedTuple):
    """All that is needed to take up a relaxation again. The first `kept` rows are never dropped."""

    active: np.ndarray
    rows: list[Row]
    kept: int
    basis: Basis | None = None

    def with_row(self, row: Row) -> Start:
        """Return this start with one more row that is never dropped."""
        rows = [*self.rows[: self.kept], row, *self.rows[self.kept :]]
        basis = self.basis and Basis(self.basis.columns, np.insert(self.basis.rows, self.kept, BASIC))
        return Start(self.active, rows, self.kept + 1, basis)


class Dual(NamedTuple):
    """No round of the branch costs less than `constant` plus the `reduced` costs of its columns."""

    constant: float
    reduced: np.ndarray


class Relaxation:
    """`bound` is worked out here from the multipliers, over every column, so no tolerance of the simplex enters it."""

    generates_columns = False  # then the primal simplex follows pricing, and every programme is solved to its end
    simplex_type: Any = Simplex

    def __init__(self, columns: Columns, start: Start, unit: float, stopped: Callable[[], bool]) -> None:
        self.columns = columns
        self.unit = unit
        self.stopped = stopped
        self.bound = -math.inf
        self.objective = -math.inf
        self.point = np.zeros(0)
        self.reduced = columns.cost
        self._dual = Dual(0.0, columns.cost)
        self.restart(start)

    def restart(self, start: Start) -> None:
        """Carry on from another programme for the same branch, and keep the bound."""
        self.active, self.rows, self.kept = start.active, list(start.rows), start.kept
        self.block = block = pack(self.rows)
        cost, upper = self._variables()
        self._simplex = self.simplex_type(cost / self.unit, upper, (block.lower, block.upper), self._entries(block))
        if start.basis is not None:
            self._simplex.start_from(start.basis)

    def add(self, rows: Sequence[Row]) -> None:
        """Add cuts."""
        block = pack(rows)
        self._simplex.add_rows(block.lower, block.upper, self._entries(block))
        self.rows.extend(rows)
        self.block = join(self.block, block)

    def solve(self, cutoff: float) -> bool:
        """Raise `bound`. Return whether `point` is the optimum over all columns, with a bound of at most `cutoff`."""
        limit = math.inf if self.generates_columns else (cutoff + 0.01) / self.unit * (1 + TOLERANCE)
        primal = restarted = False
        for _ in range(MOST_SOLVES):
            status = self._simplex.solve(limit, PIVOTS_BETWEEN_CHECKS, primal)
            if status is not Status.FAILED and not (primal and status is Status.PAUSED):
                self._certify(status is Status.INFEASIBLE)
            if self.bound > cutoff or self.stopped():
                break
            if status is Status.PAUSED:
                continue
            self.objective = self._simplex.objective() * self.unit if status is Status.OPTIMAL else math.inf
            if status is not Status.FAILED and self._price(cutoff):
                primal = status is Status.OPTIMAL and self.generates_columns
            elif status is Status.OPTIMAL:
                self.point = self._point(self._simplex.values())
                return True
            elif restarted:
                break
            else:
                limit, primal, restarted = math.inf, False, True
                self.restart(Start(self.active, self.rows, self.kept))
        return False

    def _certify(self, is_ray: bool) -> None:
        """Any multipliers of the right signs give a bound. A ray that bounds a cost of nothing above 0 shuts all."""
        block, duals = self.block, self._simplex.duals() * self.unit
        sides = np.where(duals > 0, block.lower, block.upper)
        unbounded = np.isinf(sides)
        duals[unbounded] = sides[unbounded] = 0
        self.reduced = (0 if is_ray else self.columns.cost) - charges(block, self.columns, duals)
        margin = ROUNDING * float(np.abs(duals) @ (np.abs(sides) + block.sets.shape[1]))
        dual = Dual(float(duals @ sides) - margin, self.reduced)
        if not is_ray:
            self._dual = dual
            self.bound = max(self.bound, self._bound_from(dual))
        elif self._worth(dual) > TOLERANCE * np.abs(duals).max():
            self.bound = math.inf

    def bounds_if_used(self) -> np.ndarray:
        """Return for each column a length that no round of the branch can beat if it uses that column."""
        return self._worth(self._dual) + np.maximum(self._dual.reduced, 0)

    def essentials(self, width: int) -> Start:
        """Return the solved relaxation without its slack cuts, on its basis and the `width` most promising columns."""
        basis = self._simplex.basis()
        if basis is None:
            return Start(self.active, list(self.rows), self.kept)
        binding = basis.rows != BASIC
        binding[: self.kept] = True
        active, statuses = self._narrowed(basis, width)
        rows = [self.rows[row] for row in np.flatnonzero(binding).tolist()]
        return Start(active, rows, self.kept, Basis(statuses, basis.rows[binding]))

    def trial(self, row: Row, cutoff: float, pivots: int) -> float:
        """Estimate the bound with one more row. The estimate proves nothing."""
        found = self._entries(pack([row]))
        return self._simplex.trial(row.lower, row.upper, found, cutoff / self.unit, pivots) * self.unit

    def _variables(self) -> tuple[np.ndarray, np.ndarray]:
        return self.columns.cost[self.active], self.columns.upper[self.active]

    def _entries(self, block: Block) -> Entries:
        return entries(block, self.columns, self.active)

    def _point(self, values: np.ndarray) -> np.ndarray:
        return np.bincount(self.active, values, len(self.columns.cost))

    def _worth(self, dual: Dual) -> float:
        gaining = np.flatnonzero(dual.reduced < 0)
        return dual.constant + float(dual.reduced[gaining] @ self.columns.upper[gaining]) * (1 + ROUNDING)

    def _bound_from(self, dual: Dual) -> float:
        return self._worth(dual)

    def _price(self, cutoff: float) -> bool:
        """Bring in the columns that would pay, and some that nearly would. Return whether there were any."""
        outside = self.reduced.copy()
        outside[self.active] = math.inf
        wanted = int((outside < -TOLERANCE * self.unit).sum())
        if not wanted:
            return False
        size = self.block.sets.shape[1]
        count = min(min(wanted, 2 * size) + size // 4, len(outside) - len(self.active))
        active = np.sort(np.concatenate([self.active, np.argpartition(outside, count - 1)[:count]]))
        basis = self._simplex.basis()
        self.restart(Start(active, self.rows, self.kept, basis and Basis(self._statuses(basis)[active], basis.rows)))
        return True

    def _narrowed(self, basis: Basis, width: int) -> tuple[np.ndarray, np.ndarray]:
        statuses = self._statuses(basis)
        chosen = (statuses == BASIC) | (statuses == AT_UPPER)
        width = min(len(chosen), width + int((statuses == BASIC).sum()))
        chosen[np.argpartition(self.reduced, width - 1)[:width]] = True
        return np.flatnonzero(chosen), statuses[chosen]

    def _statuses(self, basis: Basis) -> np.ndarray:
        statuses = np.full(len(self.reduced), AT_LOWER, np.int8)
        statuses[self.active] = basis.columns
        return statuses
