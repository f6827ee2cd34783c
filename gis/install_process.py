"""Run one command of an installation: log its output as it comes, and stop it on Cancel."""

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
from typing import IO

from qgis.core import QgsProcessingFeedback

from ..engine.messages.errors import CancelledError
from ..engine.messages.text import tr
from . import environment, machine

URL_LOGIN = re.compile(r"(?<=://)[^/\s]+@")


def failure(
    command: Sequence[str],
    feedback: QgsProcessingFeedback,
    variables: dict[str, str] | None = None,
    quiet: bool = False,
) -> str:
    """Run a command. Return its output if it fails, and nothing if it succeeds."""
    try:
        process = subprocess.Popen(  # nosec B603
            command,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            env={**environment.clean_variables(), **(variables or {})},
            creationflags=machine.NO_WINDOW,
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
    if machine.crashed(code) or (code and not log):
        log.append(tr("it stopped with exit code {code}").format(code=machine.exit_text(code)))
    return "\n".join(log) if code else ""


def last_line(log: str) -> str:
    """Return the line in which a program usually says why it failed."""
    return log.strip().rpartition("\n")[2]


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
            taskkill = os.path.join(os.environ.get("SYSTEMROOT", "C:\\Windows"), "System32", "taskkill.exe")
            command = [taskkill, "/F", "/T", "/PID", str(process.pid)]
            subprocess.run(command, capture_output=True, creationflags=machine.NO_WINDOW)  # nosec B603
        else:
            os.killpg(process.pid, signal.SIGKILL)
    process.kill()
