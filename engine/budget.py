"""How long a search may run, and how it reports and is stopped."""

from __future__ import annotations

import time
from dataclasses import dataclass
from typing import Callable


@dataclass(frozen=True)
class Budget:
    """A limit in seconds, in iterations, or whichever comes first.

    With iterations alone, a seed fixes the result on any machine. With neither, a solver picks a number of
    iterations that suits the problem's size, and multiplies it by `effort`.
    """

    seconds: float | None = None
    iterations: int | None = None
    effort: float = 1.0
    progress: Callable[[float], None] = lambda share: None
    cancelled: Callable[[], bool] = lambda: False

    def start(self, usual_iterations: int) -> Clock:
        """Start spending this budget."""
        if self.seconds is None and self.iterations is None:
            return Clock(self, max(1, round(usual_iterations * self.effort)))
        return Clock(self, self.iterations)


class Clock:
    """A budget that is being spent. Solvers ask it between short calls of their kernels."""

    def __init__(self, budget: Budget, iterations: int | None) -> None:
        self.budget = budget
        self.iterations = iterations
        self._began = time.perf_counter()

    def elapsed(self) -> float:
        """Return the seconds since the start."""
        return time.perf_counter() - self._began

    def spent(self, iterations_done: int) -> float:
        """Report and return the share of the budget that is gone. At 1 the solver returns its best result."""
        share = float(self.budget.cancelled())
        if self.iterations is not None:
            share = max(share, iterations_done / self.iterations if self.iterations else 1.0)
        if self.budget.seconds is not None:
            share = max(share, self.elapsed() / self.budget.seconds if self.budget.seconds else 1.0)
        share = min(share, 1.0)
        self.budget.progress(share)
        return share
