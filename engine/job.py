"""What a job of the engine is given."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, Callable

from .messages.plan import Edit, Plan


@dataclass
class Job:
    """A request from QGIS. The function that runs it returns a dictionary of figures."""

    plan: Plan
    options: dict[str, Any] = field(default_factory=dict)
    progress: Callable[[float, str], None] = lambda share, text: None  # text, if any, goes to the log
    cancelled: Callable[[], bool] = lambda: False
    send: Callable[[Sequence[Edit]], None] = lambda edits: None
    incoming: Plan = field(default_factory=Plan)  # new inputs that the plan is compared with

    def commit(self, edits: Sequence[Edit]) -> None:
        """Apply edits to the plan, and have QGIS save them as one transaction."""
        self.plan.apply(edits)
        self.send(edits)
