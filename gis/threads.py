"""Make QGIS safe for an algorithm that runs in the background."""

from __future__ import annotations

from concurrent.futures import Future, wait
from typing import Callable, TypeVar

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QCoreApplication, QObject, Qt, QThread, QThreadPool, pyqtSignal, pyqtSlot

PATIENCE_SECONDS = 10.0
Result = TypeVar("Result")


def keep_workers() -> None:
    """Stop QGIS from ending its idle worker threads, as it does after 30 seconds.

    All copies of a CRS share one definition, which is destroyed with the thread that first asked for that CRS. The
    copies still say that they are valid, and from then on transform nothing: in our layers, the map and the project.
    """
    QThreadPool.globalInstance().setExpiryTimeout(-1)
    tasks = QgsApplication.taskManager()
    if hasattr(tasks, "threadPool"):  # newer versions give tasks a pool of their own
        tasks.threadPool().setExpiryTimeout(-1)


def on_main_thread(work: Callable[[], Result]) -> Result:
    """Have the main thread do something short with what belongs to it, such as a layout or a layer of the project.

    A script may block the main thread until this one ends. It then uses none of those things, so the work is done here.
    """
    if QThread.currentThread() == QCoreApplication.instance().thread() or _errands.is_blocked:
        return work()
    answer: Future[Result] = Future()
    _errands.asked.emit(work, answer)
    wait([answer], PATIENCE_SECONDS)
    if answer.cancel():  # which fails once the main thread has begun
        _errands.is_blocked = True
        _errands.asked.emit(lambda: None, Future())  # its turn comes when the main thread is free again
        return work()
    return answer.result()


class _Errands(QObject):
    """It lives in the main thread, which loads the plugin."""

    asked = pyqtSignal(object, object)

    def __init__(self) -> None:
        super().__init__()
        self.is_blocked = False
        self.asked.connect(self._do, Qt.ConnectionType.QueuedConnection)

    @pyqtSlot(object, object)
    def _do(self, work: Callable[[], Result], answer: Future[Result]) -> None:
        self.is_blocked = False
        if answer.set_running_or_notify_cancel():
            try:
                answer.set_result(work())
            except BaseException as error:  # it is raised in the thread that asked
                answer.set_exception(error)


_errands = _Errands()
