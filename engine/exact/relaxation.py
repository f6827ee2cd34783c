"""The linear relaxation of one branch: a few of the model's columns, priced against all the others."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Callable, NamedTuple

import numpy as np

from .glop import AT_LOWER, AT_UPPER, BASIC, Basis, Simplex, Status
from .network import Columns
from .rows import Row, charges, entries, join, pack

PIVOTS_BETWEEN_CHECKS = 400
MOST_PAUSES = 500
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


class Relaxation:
    """`bound` is worked out here from the multipliers, over every column, so no tolerance of the simplex enters it."""

    def __init__(self, columns: Columns, start: Start, unit: float, stopped: Callable[[], bool]) -> None:
        self.columns = columns
        self.unit = unit
        self.stopped = stopped
        self.bound = -math.inf
        self.objective = -math.inf
        self.point = np.zeros(0)
        self.reduced = columns.cost
        self._load(start)

    def _load(self, start: Start) -> None:
        self.active, self.rows, self.kept = start.active, list(start.rows), start.kept
        self.block = block = pack(self.rows)
        cost, upper = self.columns.cost[self.active] / self.unit, self.columns.upper[self.active]
        self._simplex = Simplex(cost, upper, (block.lower, block.upper), entries(block, self.columns, self.active))
        if start.basis is not None:
            self._simplex.start_from(start.basis)

    def add(self, rows: Sequence[Row]) -> None:
        """Add cuts."""
        block = pack(rows)
        self._simplex.add_rows(block.lower, block.upper, entries(block, self.columns, self.active))
        self.rows.extend(rows)
        self.block = join(self.block, block)

    def solve(self, cutoff: float) -> bool:
        """Raise `bound`. Return whether `point` is the optimum over all columns, with a bound of at most `cutoff`."""
        limit, restarted = (cutoff + 0.01) / self.unit * (1 + TOLERANCE), False
        for _ in range(MOST_PAUSES):
            status = self._simplex.solve(limit, PIVOTS_BETWEEN_CHECKS)
            if status is not Status.FAILED:
                self._certify(status is Status.INFEASIBLE)
            if self.bound > cutoff or self.stopped():
                break
            if status is Status.PAUSED or (status is not Status.FAILED and self._price()):
                continue
            if status is Status.OPTIMAL:
                self.objective = self._simplex.objective() * self.unit
                self.point = np.zeros(len(self.columns.cost))
                self.point[self.active] = self._simplex.values()
                return True
            if restarted:
                break
            limit, restarted = math.inf, True
            self._load(Start(self.active, self.rows, self.kept))
        return False

    def _certify(self, is_ray: bool) -> None:
        """Any multipliers of the right signs give a bound. A ray that bounds a cost of nothing above 0 shuts all."""
        block, duals = self.block, self._simplex.duals() * self.unit
        sides = np.where(duals > 0, block.lower, block.upper)
        unbounded = np.isinf(sides)
        duals[unbounded] = sides[unbounded] = 0
        self.reduced = (0 if is_ray else self.columns.cost) - charges(block, self.columns, duals)
        gaining = np.flatnonzero(self.reduced < 0)
        terms = np.concatenate([duals * sides, self.reduced[gaining] * self.columns.upper[gaining]])
        bound = float(terms.sum() - ROUNDING * (np.abs(terms).sum() + np.abs(duals).sum() * block.sets.shape[1]))
        if is_ray:
            bound = math.inf if bound > TOLERANCE * np.abs(duals).max() else -math.inf
        self.bound = max(self.bound, bound)

    def _price(self) -> bool:
        """Bring in the columns that would lower the objective, and with them those that nearly would."""
        outside = self.reduced.copy()
        outside[self.active] = math.inf
        wanted = int((outside < -TOLERANCE * self.unit).sum())
        if not wanted:
            return False
        size = self.block.sets.shape[1]
        count = min(min(wanted, 2 * size) + size // 4, len(outside) - len(self.active))
        active = np.sort(np.concatenate([self.active, np.argpartition(outside, count - 1)[:count]]))
        basis = self._simplex.basis()
        if basis is not None:
            statuses = np.full(len(active), AT_LOWER, np.int8)
            statuses[np.searchsorted(active, self.active)] = basis.columns
            basis = Basis(statuses, basis.rows)
        self._load(Start(active, self.rows, self.kept, basis))
        return True

    def essentials(self, width: int) -> Start:
        """Return the solved relaxation without its slack cuts, on about the `width` most promising columns."""
        basis = self._simplex.basis()
        if basis is None:
            return Start(self.active, list(self.rows), self.kept)
        binding = basis.rows != BASIC
        binding[: self.kept] = True
        statuses = np.full(len(self.reduced), AT_LOWER, np.int8)
        statuses[self.active] = basis.columns
        chosen = (statuses == BASIC) | (statuses == AT_UPPER)
        width = min(len(chosen), width + int((statuses == BASIC).sum()))
        chosen[np.argpartition(self.reduced, width - 1)[:width]] = True
        active = np.flatnonzero(chosen)
        rows = [self.rows[row] for row in np.flatnonzero(binding).tolist()]
        return Start(active, rows, self.kept, Basis(statuses[active], basis.rows[binding]))

    def restart(self, start: Start) -> None:
        """Carry on from a smaller programme, and keep the bound."""
        self._load(start)

    def trial(self, row: Row, cutoff: float, pivots: int) -> float:
        """Estimate the bound with one more row. The estimate proves nothing."""
        found = entries(pack([row]), self.columns, self.active)
        return self._simplex.trial(row.lower, row.upper, found, cutoff / self.unit, pivots) * self.unit
