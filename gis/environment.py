"""Where the engine's interpreter is, and the variables it starts with."""

from __future__ import annotations

import os
from pathlib import Path

from ..engine.messages.errors import EngineError
from ..engine.messages.text import tr

BOOT = Path(__file__).resolve().parent.parent / "engine" / "boot.py"


def engine_python() -> Path:
    """Return the interpreter that runs the engine."""
    named = os.environ.get("ROUNDSMAN_PYTHON")
    if not named:
        raise EngineError(tr("The engine is not installed. Use Plugins > Roundsman > Install engine."))
    return Path(named)


def clean_variables() -> dict[str, str]:
    """Return QGIS's environment variables, less those that would make another Python load QGIS's libraries."""
    return {name: value for name, value in os.environ.items() if name not in ("PYTHONHOME", "PYTHONPATH")}
