"""How the audit objects."""

from __future__ import annotations

from ....messages.errors import EngineError
from ....messages.text import tr


def require(holds: object, rule: str) -> None:
    """Refuse the result unless a rule holds."""
    if not holds:
        message = tr("A result broke a rule of the plan and was not saved ({rule}). Try another seed.")
        raise EngineError(message.format(rule=rule))
