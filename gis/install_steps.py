"""The commands that an installation runs: each logs as it goes, stops on Cancel, and explains its own failure."""

from __future__ import annotations

import contextlib
import os
import queue
import re
import signal
import subprocess  # nosec B404  # fixed arguments, no shell
import sys
import threading
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import IO

from qgis.core import QgsProcessingFeedback

from ..engine.messages.errors import CancelledError, EngineError
from ..engine.messages.text import tr
from . import environment
from .launcher import NO_WINDOW
from .proxy import proxy_variables

PIP = ("-m", "pip", "install", "--only-binary=:all:", "--no-user", "--no-input", "--disable-pip-version-check")
IMPORT_ALL = "import sys; [__import__(name) for name in sys.argv[1:]]"
URL_LOGIN = re.compile(r"(?<=://)[^/\s]+@")


def make_environment(python: Path, folder: Path, feedback: QgsProcessingFeedback) -> None:
    """Make an empty virtual environment, which sees none of QGIS's libraries."""
    if log := _failure(python, ["-m", "venv", "--clear", str(folder)], feedback):
        message = tr("{path} could not make an environment ({cause}). Name another Python to build with.")
        raise EngineError(disk_cure(log) or message.format(path=python, cause=_last_line(log)), log)


def fetch_libraries(python: Path, wheels: Path | None, feedback: QgsProcessingFeedback) -> None:
    """Install the requirements from the package index, or from a folder of wheels alone."""
    source = ["--no-index", "--find-links", str(wheels)] if wheels else ["--retries=2"]
    arguments = [*PIP, "--progress-bar=off", *source, *environment.requirements()]
    if log := _failure(python, arguments, feedback, {} if wheels else proxy_variables()):
        raise EngineError(pip_cure(log, wheels), log)


def library_fault(python: Path, feedback: QgsProcessingFeedback) -> str:
    """Load each library. Return what went wrong, or nothing."""
    names = [re.split(r"\W", requirement)[0] for requirement in environment.requirements()]
    return _last_line(_failure(python, ["-c", IMPORT_ALL, *names], feedback, quiet=True))


def compile_kernels(python: Path, feedback: QgsProcessingFeedback) -> None:
    """Compile the search loops, so that the first plan starts at once."""
    if log := _failure(python, [str(environment.BOOT), "compile"], feedback):
        message = tr(
            "The engine's kernels could not be compiled ({cause}). Close other programs to free memory and "
            "install again. If this repeats, name another Python to build with."
        )
        raise EngineError(disk_cure(log) or message.format(cause=_last_line(log)), log)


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


def pip_cure(log: str, wheels: Path | None) -> str:
    """Turn pip's complaint into what the planner can do about it."""
    lacking = re.search(r"No matching distribution found for (\S+)", log)
    if cure := disk_cure(log):
        return cure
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
    elif re.search(r"SSLError|CERTIFICATE_VERIFY_FAILED|ssl module", log):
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
        message = tr(
            "The package index offers no {library} for this Python. Name a 64-bit Python, 3.9 to 3.13, to build "
            "with. If your network filters downloads, install from a folder of wheels."
        )
    else:
        message = tr("The libraries could not be installed ({cause}). Try again, or install from a folder of wheels.")
    library = lacking[1] if lacking else ", ".join(environment.requirements())
    return message.format(wheels=wheels, library=library, cause=_last_line(log))


def _last_line(log: str) -> str:
    return log.strip().rpartition("\n")[2]


def _failure(
    python: Path,
    arguments: Sequence[str],
    feedback: QgsProcessingFeedback,
    variables: dict[str, str] | None = None,
    quiet: bool = False,
) -> str:
    """Run Python. Return its output if it fails, and nothing if it succeeds."""
    try:
        process = subprocess.Popen(  # nosec B603
            [str(python), "-I", "-u", "-X", "utf8", *arguments],
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            env={**environment.clean_variables(), **(variables or {})},
            creationflags=NO_WINDOW,
            start_new_session=True,
        )
    except OSError as cause:
        return cause.strerror or str(cause)
    log = []
    try:
        for line in _lines(process, feedback):
            log.append(line)
            if not quiet:
                feedback.pushConsoleInfo(line)
    except BaseException:
        _kill(process)
        raise
    finally:
        code = process.wait()
    if code < 0 or (code and not log):
        log.append(tr("it stopped with exit code {code}").format(code=code))
    return "\n".join(log) if code else ""


def _lines(process: subprocess.Popen[bytes], feedback: QgsProcessingFeedback) -> Iterator[str]:
    """Yield output as it comes, without passwords. Cancel is noticed even while the process is silent."""
    lines: queue.SimpleQueue[bytes] = queue.SimpleQueue()
    threading.Thread(target=_pump, args=(process.stdout, lines), daemon=True).start()
    while not feedback.isCanceled():
        try:
            line = lines.get(timeout=0.05)
        except queue.Empty:
            continue
        if not line:
            return
        if text := line.decode("utf-8", "replace").rstrip():
            yield URL_LOGIN.sub("****@", text)
    raise CancelledError(tr("The installation was cancelled. Install again to finish it."))


def _pump(stream: IO[bytes], lines: queue.SimpleQueue[bytes]) -> None:
    with stream:
        for line in stream:
            lines.put(line)
    lines.put(b"")


def _kill(process: subprocess.Popen[bytes]) -> None:
    """End a process together with those that it started."""
    with contextlib.suppress(OSError):
        if sys.platform == "win32":
            process.kill()
        else:
            os.killpg(process.pid, signal.SIGKILL)
