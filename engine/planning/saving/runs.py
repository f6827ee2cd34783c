"""The record of the steps that a plan has been through."""

from __future__ import annotations

from datetime import datetime

from ...messages.records import Run
from ...messages.settings import Settings


def now() -> str:
    """Return the local time as a plan records it."""
    return datetime.now().astimezone().isoformat(timespec="seconds")


def run_row(step: str, zone_id: int | None, settings: Settings, seconds: float) -> Run:
    """Return the record of a step that has just ended."""
    return Run(step, zone_id, settings.to_json(), settings.seed, round(seconds, 2), now())
