"""Keep the desktop from reading a plan during the moment in which a write is committed.

SQLite's write-ahead log would do that, but it is unsafe on network drives, and QGIS turns it off again when it reopens
a layer. Turning it on under open layers leaves them empty.
"""

from __future__ import annotations

import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from qgis.PyQt.QtCore import QObject, QThread, QTimer, pyqtSignal, pyqtSlot

from ..gis import shown_files

DRAWING_SECONDS = 1.5  # a map may finish for this long, and is then drawn again after the commit
ANSWER_SECONDS = 5.0  # the main thread may itself be waiting for the writer
COMMIT_SECONDS = 3.0  # a commit that takes longer is waiting for a lock, and must not freeze the window
STOPPING_SECONDS = 0.1  # the threads that draw stop at their next feature
LOOK_MILLISECONDS = 20


class _Turn:
    def __init__(self) -> None:
        self.asked = time.monotonic()
        self.granted = threading.Event()
        self.over = threading.Event()


class MapPause(QObject):
    """The main thread stops the maps and then waits for the commit, so that it reads nothing itself either."""

    _asked = pyqtSignal(object)

    def __init__(self, iface: Any, parent: QObject) -> None:
        super().__init__(parent)
        self._iface = iface
        self._asked.connect(self._answer)
        shown_files.pauses.append(self._paused)

    def shut_down(self) -> None:
        """Let writes go ahead without asking."""
        shown_files.pauses.remove(self._paused)

    @contextmanager
    def _paused(self) -> Iterator[None]:
        if QThread.currentThread() == self.thread():
            self._stop_maps()
            yield
            return
        turn = _Turn()
        self._asked.emit(turn)
        turn.granted.wait(ANSWER_SECONDS)
        try:
            yield
        finally:
            turn.over.set()

    @pyqtSlot(object)
    def _answer(self, turn: _Turn) -> None:
        drawing = any(canvas.isDrawing() for canvas in self._iface.mapCanvases())
        if drawing and time.monotonic() < turn.asked + DRAWING_SECONDS:
            QTimer.singleShot(LOOK_MILLISECONDS, lambda: self._answer(turn))
            return
        self._stop_maps()
        turn.granted.set()
        turn.over.wait(COMMIT_SECONDS)

    def _stop_maps(self) -> None:
        for canvas in self._iface.mapCanvases():
            was_drawing = canvas.isDrawing()
            canvas.stopRendering()  # also the margins that it draws ahead
            if was_drawing:
                time.sleep(STOPPING_SECONDS)
                canvas.refresh()  # it starts once the main thread is free again
