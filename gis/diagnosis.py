"""The log of installations, and a report for whoever helps with one. Neither reads a plan, a project or a layer."""

from __future__ import annotations

import contextlib
import platform
from pathlib import Path

from osgeo import gdal
from qgis.core import Qgis
from qgis.PyQt.QtCore import PYQT_VERSION_STR, qVersion

from ..engine import VERSION
from . import environment, interpreters, machine, proxy, venvs

LOG_CHARACTERS = 100_000


def log_path() -> Path:
    """Return the file that holds the log. It outlives QGIS, so that a failure can be reported later."""
    return environment.folder().with_name("install.log")


def read_log() -> str:
    """Return the log of the latest installations, or nothing."""
    try:
        return log_path().read_text(encoding="utf-8", errors="replace")
    except OSError:
        return ""


def add_to_log(lines: list[str]) -> None:
    """Add an installation's lines, and drop the oldest. A log that cannot be written stops nothing."""
    text = read_log() + "\n".join(lines) + "\n\n"
    with contextlib.suppress(OSError):
        log_path().parent.mkdir(parents=True, exist_ok=True)
        log_path().write_text(text[-LOG_CHARACTERS:], encoding="utf-8", errors="replace")


def report() -> str:
    """Return versions, paths and the log. It starts no process, so it works however broken the engine is."""
    here = machine.this()
    named = environment.named_python()
    folder = named.parent.parent if named else environment.folder()
    packages = venvs.packages_in(folder)
    libraries = sorted(path.stem for path in packages.glob("*.dist-info")) if packages else []
    origin = venvs.origin(folder)
    facts = {
        "Roundsman": f"{VERSION} in {environment.BOOT.parent.parent}",
        "System": platform.platform(),
        "QGIS": f"{Qgis.QGIS_VERSION}, Qt {qVersion()}, PyQt {PYQT_VERSION_STR}, GDAL {gdal.__version__}",
        "QGIS's Python": f"{platform.python_version()} in {here.prefix}",
        "DLL folders": ", ".join(map(str, here.dll_folders())),
        "Pythons found": ", ".join(map(str, interpreters.candidates())),
        "Proxy": proxy.kind(),
        "Engine": f"{environment.status().name.lower()}, {named or venvs.python_in(folder)}",
        "Built with": f"Python {origin.get('version')} in {origin.get('home')}" if origin else "",
        "Libraries wanted": ", ".join(environment.requirements()),
        "Libraries installed": ", ".join(libraries),
    }
    lines = [f"{name}: {value or 'none'}" for name, value in facts.items()]
    return "\n".join([*lines, "", "Installation log:", read_log() or "none"])
