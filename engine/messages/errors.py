"""The one exception family. Its messages are for planners: what is wrong, where, and the cure."""

from __future__ import annotations


class RoundsmanError(Exception):
    """A failure that is shown as a message. `details` goes to the log only."""

    def __init__(self, message: str, details: str = "") -> None:
        super().__init__(message)
        self.message = message
        self.details = details


class InputError(RoundsmanError):
    """A layer, row, file or setting cannot be used."""


class InfeasibleError(RoundsmanError):
    """No result can keep every rule."""


class EngineError(RoundsmanError):
    """The engine is missing, broken or was killed."""


class PlanFileError(RoundsmanError):
    """A plan cannot be read or saved."""


class CancelledError(RoundsmanError):
    """The user stopped the work."""
