"""Find a Python that can build the engine's environment."""

from __future__ import annotations

import os
import shutil
import subprocess  # nosec B404  # fixed arguments, no shell
import sys
from collections.abc import Iterable
from pathlib import Path

from ..engine.messages.errors import EngineError
from ..engine.messages.text import tr
from .environment import clean_variables
from .launcher import NO_WINDOW

# The versions that the engine is tested on, newest first. A later one is taken when none of these is found.
VERSIONS = ("3.13", "3.12", "3.11", "3.10", "3.9")
PROBE = """
import sys
if sys.version_info < (3, 9) or sys.maxsize < 2**32:
    print("roundsman: old")
else:
    from importlib.util import find_spec
    print("roundsman: fit" if find_spec("venv") and find_spec("ensurepip") else "roundsman: bare")
"""
PROBE_SECONDS = 60


def beside_qgis(platform: str, prefix: Path, executable: Path, version: str) -> list[Path]:
    """List where QGIS's own Python may be.

    `sys.executable` is no guide: it is QGIS itself on Windows and macOS, and the first python3 on PATH on Linux.
    """
    if platform == "win32":
        return [prefix / "python.exe", executable.parent / "python.exe", executable.parent / "python3.exe"]
    bundle = [executable.parent / "python", executable.parent / "bin" / "python3"] if platform == "darwin" else []
    return [*bundle, prefix / "bin" / f"python{version}", prefix / "bin" / "python3"]


def elsewhere(platform: str) -> list[Path]:
    """List where other Pythons may be. A program started from the desktop has few of them on its PATH."""
    if platform == "win32":
        homes = [Path(os.environ.get("LOCALAPPDATA", ""), "Programs", "Python"), Path(os.getenv("PROGRAMFILES", ""))]
        usual = [home / f"Python{version.replace('.', '')}" / "python.exe" for version in VERSIONS for home in homes]
    elif platform == "darwin":
        homes = [Path("/opt/homebrew/bin"), Path("/usr/local/bin")]
        usual = [home / f"python{version}" for version in VERSIONS for home in homes]
    else:
        usual = []
    names = [*(f"python{version}" for version in VERSIONS), "python3", "python"]
    return [path for path in usual if path.is_absolute()] + [Path(path) for path in map(shutil.which, names) if path]


def candidates() -> list[Path]:
    """List the interpreters on this machine, QGIS's first."""
    version = f"{sys.version_info.major}.{sys.version_info.minor}"
    own = beside_qgis(sys.platform, Path(sys.base_prefix), Path(sys.executable), version)
    return [path for path in dict.fromkeys(own + elsewhere(sys.platform)) if os.path.isfile(path)]


def objection(python: Path) -> str:
    """Try an interpreter. Return why it cannot build the environment, or nothing when it can."""
    try:
        answer = subprocess.run(  # nosec B603
            [str(python), "-E", "-s", "-c", PROBE],
            stdin=subprocess.DEVNULL,
            capture_output=True,
            env=clean_variables(),
            timeout=PROBE_SECONDS,
            creationflags=NO_WINDOW,
        ).stdout
    except (OSError, subprocess.TimeoutExpired):
        answer = b""
    if b"roundsman: fit" in answer:
        return ""
    if b"roundsman: old" in answer:
        message = tr("{path} is older than Python 3.9, or is not a 64-bit Python.")
    elif b"roundsman: bare" in answer:
        message = tr("{path} cannot make environments. On Debian or Ubuntu, run: sudo apt install python3-venv")
    else:
        message = tr("{path} does not start as a Python interpreter.")
    return message.format(path=python)


def first_fit(pythons: Iterable[Path]) -> Path:
    """Return the first interpreter that passes its trial."""
    objections = []
    for python in pythons:
        objections.append(objection(python))
        if not objections[-1]:
            return python
    cure = tr("The engine needs a 64-bit Python, 3.9 to 3.13. Install one, and name it as the Python to build with.")
    raise EngineError("\n".join([*objections[:3], cure]), "\n".join(objections))
