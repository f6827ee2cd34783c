"""Tell the planner why a job pauses when it meets kernels that are not compiled yet."""

from __future__ import annotations

import math
import time
from typing import Callable

from numba.core import event

from .messages.text import tr

SECONDS_BETWEEN_LINES = 5.0


class _Reporter(event.Listener):
    """Hears of each function that Numba compiles, and of none that it loads from disk."""

    def __init__(self, say: Callable[[str], None]) -> None:
        self._say = say
        self._done = 0
        self._last_line = -math.inf

    def on_start(self, started: event.Event) -> None:
        if time.monotonic() - self._last_line < SECONDS_BETWEEN_LINES:
            return
        self._last_line = time.monotonic()
        if self._done:
            self._say(tr("Still compiling. Routines done: {count}.").format(count=self._done))
        else:
            self._say(tr("Compiling this method for its first use. That takes up to a minute, once."))

    def on_end(self, ended: event.Event) -> None:
        self._done += 1


def report_compiling(say: Callable[[str], None]) -> None:
    """From now on, say a line every few seconds while kernels are being compiled."""
    event.register("numba:compile", _Reporter(say))
