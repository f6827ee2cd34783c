"""One thread for all that the dock reads and writes, so that the window never waits for the disk or a lock."""

from __future__ import annotations

import traceback
from concurrent.futures import ThreadPoolExecutor
from typing import Any, Callable

from qgis.core import Qgis, QgsApplication, QgsMessageLog
from qgis.PyQt.QtCore import QObject, Qt, pyqtSignal

from ..engine.messages.errors import RoundsmanError
from ..engine.messages.text import tr
from .interpreter import courtesy

POOL_PROPERTY = "roundsman_background"


def _lasting_thread() -> ThreadPoolExecutor:
    """Return a thread that outlives the plugin, and serves it again if it is reloaded.

    The CRSs that were first used in it would not survive its end: see `threads.keep_workers`.
    """
    application = QgsApplication.instance()
    pool = application.property(POOL_PROPERTY) or ThreadPoolExecutor(1, "roundsman")
    application.setProperty(POOL_PROPERTY, pool)
    return pool


class Background(QObject):
    """Work is done, and answered on the main thread, in the order in which it was asked for."""

    _posted = pyqtSignal(object)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.waiting = 0
        self._pool = _lasting_thread()
        self._closed = False
        self._posted.connect(self._call, Qt.ConnectionType.QueuedConnection)

    def submit(self, work: Callable[[], Any], then: Callable[[Any], None], failed: Callable[[str], None]) -> None:
        """Hand `then` what `work` returns, or `failed` the message of what it raises."""
        if not self._closed:
            self.waiting += 1
            self._pool.submit(self._run, work, then, failed)

    def post(self, call: Callable[[], None]) -> None:
        """From within some work, have the main thread do something before that work ends."""
        self._posted.emit(call)

    def close(self) -> None:
        """Finish the work that was asked for, and answer no more."""
        self._closed = True
        self._pool.submit(lambda: None).result()

    def _run(self, work: Callable[[], Any], then: Callable[[Any], None], failed: Callable[[str], None]) -> None:
        try:
            with courtesy:
                answer, value = then, work()
        except RoundsmanError as error:
            answer, value = failed, error.message
        except Exception as error:  # such as a field that was spoilt by hand: the thread must still answer
            QgsMessageLog.logMessage(traceback.format_exc(), "Roundsman", Qgis.MessageLevel.Critical)
            answer, value = failed, tr("That did not work ({cause}). The log has the details.").format(cause=error)

        def finish() -> None:
            self.waiting -= 1
            answer(value)

        self.post(finish)

    def _call(self, call: Callable[[], None]) -> None:
        if not self._closed:
            call()
