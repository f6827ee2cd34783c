"""Where the engine's interpreter is, whether it suits this copy of the plugin, and the variables it starts with."""

from __future__ import annotations

import enum
import hashlib
import os
from pathlib import Path

from qgis.core import QgsApplication, QgsSettings

from ..engine.messages.errors import EngineError
from ..engine.messages.text import tr
from . import machine, venvs
from .venvs import python_in

BOOT = Path(__file__).resolve().parent.parent / "engine" / "boot.py"
REQUIREMENTS = BOOT.parent.parent / "requirements-engine.txt"
VARIABLE = "ROUNDSMAN_PYTHON"
SETTING = "roundsman/python"
# Files in the environment, each written only when its step has finished.
LIBRARIES_STAMP, KERNELS_STAMP = "roundsman-libraries.txt", "roundsman-kernels.txt"
# These would make another Python load QGIS's libraries, or take itself for QGIS's.
QGIS_VARIABLES = ("PYTHONHOME", "PYTHONPATH", "PYTHONEXECUTABLE", "__PYVENV_LAUNCHER__")


class Status(enum.Enum):
    """What stands between the planner and a working engine."""

    READY = enum.auto()
    UNCOMPILED = enum.auto()  # it works, but the first run will spend a minute compiling
    OUTDATED = enum.auto()  # its libraries were chosen by another version of the plugin
    ORPHANED = enum.auto()  # the Python that it was built with is gone
    MISSING = enum.auto()

    @property
    def usable(self) -> bool:
        """Tell whether jobs can run."""
        return self in (Status.READY, Status.UNCOMPILED)


def folder() -> Path:
    """Return the environment that the plugin builds. It lies outside the plugin, so an upgrade leaves it alone."""
    return Path(QgsApplication.qgisSettingsDirPath()).resolve() / "roundsman" / "engine"


def private_folder() -> Path:
    """Return where a Python that is downloaded for the engine goes."""
    return folder().with_name("python")


def typed_path(text: str) -> Path | None:
    """Read a path as people paste it. Links stay, since a virtual environment's interpreter is one."""
    text = text.strip().strip('"')
    return Path(os.path.expanduser(text)).absolute() if text else None


def named_python() -> Path | None:
    """Return the existing interpreter that the variable, or else the setting, names."""
    return typed_path(os.environ.get(VARIABLE, "")) or typed_path(QgsSettings().value(SETTING, "", type=str))


def requirements() -> list[str]:
    """Return the libraries that the engine needs, with their versions."""
    lines = (line.partition("#")[0].strip() for line in REQUIREMENTS.read_text(encoding="utf-8").splitlines())
    return [line for line in lines if line]


def source_digest() -> str:
    """Sum up the engine's files as Numba tells them apart: by place, time and size."""
    files = [(str(path), path.stat().st_mtime_ns, path.stat().st_size) for path in sorted(BOOT.parent.rglob("*.py"))]
    return hashlib.sha256(ascii(files).encode()).hexdigest()


def stamp(name: str, within: Path | None = None) -> str:
    """Return what a stamp says, or nothing. It is that of the environment in use, unless another is named."""
    try:
        return ((within or folder()) / name).read_text(encoding="utf-8", errors="replace")
    except OSError:
        return ""


def profile_status() -> Status:
    """Judge the environment in the profile from its stamps, without starting it."""
    if not (stamp(LIBRARIES_STAMP) and os.path.lexists(python_in(folder()))):
        return Status.MISSING
    if venvs.is_orphan(folder()):
        return Status.ORPHANED
    if stamp(LIBRARIES_STAMP).splitlines() != requirements():
        return Status.OUTDATED
    return Status.READY if stamp(KERNELS_STAMP) == source_digest() else Status.UNCOMPILED


def status() -> Status:
    """Judge the engine that jobs would use."""
    named = named_python()
    if named is None:
        return profile_status()
    return Status.READY if os.path.isfile(named) else Status.MISSING


def engine_python() -> Path:
    """Return the interpreter that runs the engine, or say how to get one."""
    named = named_python()
    if status().usable:
        return named or python_in(folder())
    if named and os.environ.get(VARIABLE, "").strip():
        message = tr("The variable ROUNDSMAN_PYTHON names {path}, but there is no Python there. Correct or unset it.")
    elif named:
        message = tr("The engine's Python, {path}, is gone. Choose another with Plugins > Roundsman > Install engine.")
    elif status() is Status.ORPHANED:
        message = tr(
            "The Python that the engine was built with is gone, as happens when QGIS is updated. Mend the engine with "
            "Plugins > Roundsman > Install engine, or with the algorithm roundsman:installengine."
        )
    elif status() is Status.OUTDATED:
        message = tr(
            "The engine was installed for another version of Roundsman. Update it with "
            "Plugins > Roundsman > Install engine, or with the algorithm roundsman:installengine."
        )
    else:
        message = tr(
            "The engine is not installed. Use Plugins > Roundsman > Install engine, "
            "or the algorithm roundsman:installengine."
        )
    raise EngineError(message.format(path=named))


def clean_variables() -> dict[str, str]:
    """Return QGIS's environment variables, less those that belong to its own Python, and with its DLL folders."""
    variables = {name: value for name, value in os.environ.items() if name not in QGIS_VARIABLES}
    return {**variables, venvs.DLL_VARIABLE: os.pathsep.join(map(str, machine.this().dll_folders()))}
