"""Find a Python that can build the engine's environment."""

from __future__ import annotations

import os
import re
import subprocess  # nosec B404  # fixed arguments, no shell
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from ..engine.messages.errors import EngineError
from ..engine.messages.text import tr
from . import environment, machine

# The libraries in requirements-engine.txt have wheels for these versions, in their usual 64-bit builds.
PROBE = """
import sys, sysconfig
suits = (3, 9) <= sys.version_info[:2] <= (3, 14) and sys.maxsize > 2**32
if not suits or sysconfig.get_config_var("Py_GIL_DISABLED"):
    print("roundsman: unsuited")
else:
    from importlib.util import find_spec
    whole = find_spec("venv") and find_spec("ensurepip")
    print("roundsman: fit %d.%d" % sys.version_info[:2] if whole else "roundsman: bare")
"""
PROBE_SECONDS = 60
PYTHON_NAME = re.compile(r"python(3(\.\d+)?)?(\.exe)?", re.IGNORECASE)

# Where Pythons are installed. A program started from the desktop has few of these folders on its PATH.
ON_MACOS = (
    "Library/Frameworks/Python.framework/Versions/3.*/bin",  # python.org
    "opt/homebrew/bin",
    "opt/homebrew/opt/python@3.*/bin",
    "usr/local/bin",  # Homebrew on Intel
    "usr/local/opt/python@3.*/bin",
    "opt/local/bin",  # MacPorts
    "Library/Developer/CommandLineTools/usr/bin",  # Apple's own, where it really is installed
)
AT_HOME = (".pyenv/versions/3.*/bin", ".local/share/uv/python/cpython-3.*/bin", "mini*3/bin", "anaconda3/bin")
ON_WINDOWS = {"LOCALAPPDATA": ("Programs/Python/Python3*", "Python/pythoncore-3.*"), "PROGRAMFILES": ("Python3*",)}


class UnfitPythonError(EngineError):
    """No Python was found that can run the engine. A private one would."""


class Trial(NamedTuple):
    """What starting an interpreter showed: its version if it can build the environment, or else why not."""

    version: str = ""
    objection: str = ""


def beside_qgis() -> list[Path]:
    """List the interpreters that come with QGIS."""
    here = machine.this()
    programs = here.executable.parent
    if here.platform == "win32":
        paths = [here.prefix / "python.exe", programs / "python.exe", programs / "python3.exe"]
    else:
        bundled = [programs / "python", programs / "bin" / "python3"] if here.platform == "darwin" else []
        paths = [*bundled, here.prefix / "bin" / f"python{here.version}", here.prefix / "bin" / "python3"]
    return [path for path in paths if os.path.isfile(path)]


def private() -> list[Path]:
    """List the interpreters that Roundsman has downloaded for itself."""
    return _pythons_in(environment.private_folder(), ("cpython-3.*.*/bin", "cpython-3.*.*"))


def elsewhere() -> Iterator[Path]:
    """List the interpreters in the usual folders, and then those on PATH."""
    here = machine.this()
    if here.platform == "win32":
        for variable, patterns in ON_WINDOWS.items():
            yield from _pythons_in(Path(os.environ.get(variable, "")), patterns)
    else:
        yield from _pythons_in(here.root, ON_MACOS if here.platform == "darwin" else ())
        yield from _pythons_in(here.home, AT_HOME)
    for folder in map(Path, os.get_exec_path()):
        # These hold stand-ins that may open the Microsoft Store, or hand over to Apple's stand-in.
        if folder.name not in ("WindowsApps", "shims"):
            yield from _pythons_in(folder.parent, [folder.name] if folder.name else [])


def _pythons_in(base: Path, patterns: Iterable[str]) -> list[Path]:
    """List the interpreters in the folders that match each pattern, newest first."""
    found: list[Path] = []
    for pattern in patterns if base.is_absolute() else ():
        try:
            paths = [path for path in base.glob(f"{pattern}/python*") if PYTHON_NAME.fullmatch(path.name)]
        except (OSError, ValueError):  # PATH may name a drive that is gone, or hold anything
            continue
        found += sorted(filter(os.path.isfile, paths), key=_numbers, reverse=True)
    return found


def _numbers(path: Path) -> list[int]:
    """Read Python39 as 3, 9 and python3.12 as 3, 12."""
    text = re.sub(r"Python3(\d)", r"3.\1", str(path))
    return [int(number) for number in re.findall(r"\d+", text)]


def candidates() -> list[Path]:
    """List the interpreters that may build the environment, the most promising first."""
    own = beside_qgis()
    if machine.this().platform == "darwin":
        # From QGIS 3.44 the bundle's `python` is a wrapper whose environments cannot start. The `bin/python3` of
        # earlier bundles may refuse compiled libraries, so it comes last.
        paths = [*private(), *elsewhere(), *(path for path in own if path.name != "python")]
    else:
        paths = [*private(), *own, *elsewhere()]
    distinct: dict[str, Path] = {}
    for path in paths:
        if not is_apples_stand_in(path):
            distinct.setdefault(os.path.realpath(path), path)
    return list(distinct.values())


def is_apples_stand_in(python: Path) -> bool:
    """Tell whether starting this would open macOS's offer to install the developer tools."""
    here = machine.this()
    folder = os.path.dirname(os.path.realpath(python))
    return here.platform == "darwin" and folder == os.path.realpath(here.root / "usr" / "bin")


def answer(python: Path, *arguments: str) -> str:
    """Return what an interpreter prints, or nothing if it does not start."""
    try:
        return subprocess.run(  # nosec B603
            [str(python), *arguments],
            stdin=subprocess.DEVNULL,
            capture_output=True,
            env=environment.clean_variables(),
            timeout=PROBE_SECONDS,
            creationflags=machine.NO_WINDOW,
        ).stdout.decode("utf-8", "replace")
    except (OSError, subprocess.TimeoutExpired):
        return ""


def trial(python: Path) -> Trial:
    """Try whether an interpreter can build the environment."""
    if is_apples_stand_in(python):
        return Trial(objection=tr("{path} is only a stand-in for Apple's developer tools.").format(path=python))
    printed = answer(python, "-E", "-s", "-c", PROBE)
    if fit := re.search(r"roundsman: fit (\S+)", printed):
        return Trial(version=fit[1])
    if "roundsman: unsuited" in printed:
        message = tr("{path} is not a standard 64-bit Python from 3.9 to 3.14.")
    elif "roundsman: bare" in printed:
        message = tr("{path} cannot make environments. On Debian or Ubuntu, run: sudo apt install python3-venv")
    else:
        message = tr("{path} does not start as a Python interpreter.")
    return Trial(objection=message.format(path=python))


def first_fit(pythons: Iterable[Path], version: str = "") -> Path:
    """Return the first interpreter that passes its trial. If a version is given, one of that version comes first."""
    fitting = []
    objections = []
    for python in pythons:
        found = trial(python)
        if found.objection:
            objections.append(found.objection)
        elif version in ("", found.version):
            return python
        else:
            fitting.append(python)
    if fitting:
        return fitting[0]
    cure = tr("No Python was found that can run the engine. {cure}").format(cure=other_python_cure())
    raise UnfitPythonError("\n".join([*objections[:3], cure]), "\n".join(objections))


def other_python_cure() -> str:
    """Say how to get another Python."""
    return tr(
        "Let Roundsman download a private Python, or install a 64-bit Python from 3.9 to 3.14 and name it as the "
        "Python to build with."
    )
