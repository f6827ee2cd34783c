"""Word of what was done to the planner's files, such as a copy that was kept."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from qgis.PyQt.QtCore import QObject, pyqtSignal


class Announcer(QObject):
    """Any thread may emit its signal."""

    announced = pyqtSignal(str)


announcer = Announcer()
_log: ContextVar[Callable[[str], None] | None] = ContextVar("log", default=None)


@contextmanager
def logged_to(write: Callable[[str], None]) -> Iterator[None]:
    """Send this thread's announcements to an algorithm's log as well."""
    token = _log.set(write)
    try:
        yield
    finally:
        _log.reset(token)


def log(message: str) -> None:
    """Tell only the log of the algorithm that this thread is running, if any."""
    if write := _log.get():
        write(message)


def announce(*sentences: str) -> None:
    """Tell the log, and the desktop, which shows the message until it is closed."""
    if sentences:
        log(" ".join(sentences))
        announcer.announced.emit(" ".join(sentences))
