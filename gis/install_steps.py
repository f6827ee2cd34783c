"""The steps of an installation. Each explains its own failure."""

from __future__ import annotations

import os
import re
from collections.abc import Sequence
from pathlib import Path

from qgis.core import QgsProcessingFeedback

from ..engine.messages.errors import EngineError
from ..engine.messages.text import tr
from . import environment
from .install_process import failure, last_line
from .interpreters import UnfitPythonError, other_python_cure
from .proxy import proxy_variables

# Python compiles each module when it is first imported, which is far fewer than pip would.
PIP_INSTALL = ("-m", "pip", "install", "--no-user", "--no-compile")
IMPORT_ALL = "import sys; [__import__(name) for name in sys.argv[1:]]"
SOLVER_MODULE = "ortools.math_opt.python.mathopt"
MISSING_DLL = re.compile(r"DLL load failed|Could not find module|WinError 126|llvmlite\.dll|0xC0000135")


def make_environment(python: Path, folder: Path, feedback: QgsProcessingFeedback) -> None:
    """Make an empty virtual environment, which sees none of QGIS's libraries."""
    if log := _failure(python, ["-m", "venv", "--clear", str(folder)], feedback):
        if cure := disk_cure(log):
            raise EngineError(cure, log)
        message = tr("{path} could not make an environment ({cause}). {cure}")
        raise UnfitPythonError(message.format(path=python, cause=last_line(log), cure=other_python_cure()), log)


def pip_options(wheels: Path | None) -> list[str]:
    """Return the options that make pip take wheels from the package index, or from a folder alone."""
    source = ["--no-index", "--find-links", str(wheels)] if wheels else ["--retries=2"]
    return ["--only-binary=:all:", "--no-input", "--disable-pip-version-check", "--progress-bar=off", *source]


def fetch_libraries(python: Path, wheels: Path | None, feedback: QgsProcessingFeedback) -> None:
    """Install the requirements."""
    arguments = [*PIP_INSTALL, *pip_options(wheels), *environment.requirements()]
    if log := _failure(python, arguments, feedback, {} if wheels else proxy_variables()):
        raise pip_error(log, wheels)


def meets_requirements(python: Path, feedback: QgsProcessingFeedback) -> bool:
    """Tell whether the installed versions will do. pip is given nowhere to fetch from, so it changes nothing."""
    arguments = [*PIP_INSTALL, "--isolated", "--no-index", "--disable-pip-version-check", *environment.requirements()]
    return not _failure(python, arguments, feedback, {"PIP_CONFIG_FILE": os.devnull}, quiet=True)


def library_fault(python: Path, feedback: QgsProcessingFeedback) -> str:
    """Load each library. Return what went wrong, or nothing."""
    names = [re.split(r"\W", requirement)[0] for requirement in environment.requirements()]
    # OR-Tools loads most of its compiled parts only with a solver.
    modules = [SOLVER_MODULE if name == "ortools" else name for name in names]
    return _failure(python, ["-c", IMPORT_ALL, *modules], feedback, quiet=True)


def loading_error(builder: Path, log: str) -> EngineError:
    """Explain why libraries that were just installed do not load."""
    if MISSING_DLL.search(log):
        message = tr(
            "The libraries were installed, but Windows lacks a DLL that they need ({cause}). Install the Microsoft "
            "Visual C++ Redistributable for x64, and install the engine again. The download is kept."
        )
        return EngineError(message.format(cause=last_line(log)), log)
    message = tr("The libraries were installed, but {path} cannot load them ({cause}). {cure}")
    return UnfitPythonError(message.format(path=builder, cause=last_line(log), cure=other_python_cure()), log)


def compile_kernels(python: Path, feedback: QgsProcessingFeedback) -> None:
    """Compile the search loops of the default methods, so that the first plan starts at once."""
    if log := _failure(python, [str(environment.BOOT), "compile", "--first-plan"], feedback):
        message = tr(
            "The engine's kernels could not be compiled ({cause}). Close other programs to free memory and "
            "install again. If this repeats, name another Python to build with."
        )
        raise EngineError(disk_cure(log) or message.format(cause=last_line(log)), log)


def disk_cure(log: str) -> str:
    """Explain a failure to write files, if the log shows one."""
    if re.search(r"Errno 28|Errno 122|WinError 112|No space left", log):
        message = tr("The disk is full. Free 1 GB for {folder} and the temporary folder, and install again.")
    elif re.search(r"WinError 206|Long Path", log):
        message = tr("The path {folder} is too long for Windows. Enable long paths, or use a shorter profile folder.")
    elif re.search(r"Errno (13|30)\]|WinError (5|32)\]", log):
        message = tr(
            "{folder} cannot be written. Wait for running plans to finish, check that you may write there, "
            "and install again."
        )
    else:
        return ""
    return message.format(folder=environment.folder().parent)


def pip_error(log: str, wheels: Path | None) -> EngineError:
    """Turn pip's complaint into what the planner can do about it."""
    lacking = re.search(r"No matching distribution found for (\S+)", log)
    kind = EngineError
    if cure := disk_cure(log):
        return EngineError(cure, log)
    if wheels and lacking:
        message = tr(
            "The folder {wheels} has no wheel of {library} for this Python. On a connected computer with the same "
            "system and Python version, fill it with: python -m pip download -r requirements-engine.txt"
        )
    elif wheels:
        message = tr("The wheels in {wheels} could not be installed ({cause}). Download them again.")
    elif re.search(r"ProxyError|Proxy Authentication|Tunnel connection failed", log):
        message = tr(
            "The proxy could not be reached, or refused the download. Check its address and password in "
            "Settings > Options > Network, or install from a folder of wheels."
        )
    elif re.search(r"ssl module", log, re.IGNORECASE):
        kind = UnfitPythonError
        message = tr("This Python cannot make secure connections. {cure} Or install from a folder of wheels.")
    elif re.search(r"SSLError|CERTIFICATE_VERIFY_FAILED", log):
        message = tr(
            "No secure connection to the package index could be made. If your network inspects traffic, set the "
            "variable PIP_CERT to its certificate file. Otherwise install from a folder of wheels."
        )
    elif re.search(r"Connection(Reset|Refused)?Error|connection broken|Timeout|timed out|IncompleteRead", log):
        message = tr(
            "The package index could not be reached. Connect to the internet, set your proxy in "
            "Settings > Options > Network, or install from a folder of wheels."
        )
    elif lacking or "ResolutionImpossible" in log:
        kind = UnfitPythonError
        message = tr(
            "The package index offers no {library} for this Python. {cure} "
            "If your network filters downloads, install from a folder of wheels."
        )
    else:
        message = tr("The libraries could not be installed ({cause}). Try again, or install from a folder of wheels.")
    library = lacking[1] if lacking else ", ".join(environment.requirements())
    return kind(message.format(wheels=wheels, library=library, cause=last_line(log), cure=other_python_cure()), log)


def _failure(
    python: Path,
    arguments: Sequence[str],
    feedback: QgsProcessingFeedback,
    variables: dict[str, str] | None = None,
    quiet: bool = False,
) -> str:
    return failure([str(python), "-I", "-u", "-X", "utf8", *arguments], feedback, variables, quiet)
