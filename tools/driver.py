"""Work the dock as a planner would, from a script that runs in the QGIS desktop: by clicks, keys and dialogs."""

from __future__ import annotations

import os
import sys
import time
import traceback
from typing import Any, Callable

from qgis.core import QgsCoordinateTransform, QgsPointXY, QgsProject
from qgis.PyQt.QtCore import QEvent, QEventLoop, QMetaObject, QPoint, QPointF, Qt, QTimer
from qgis.PyQt.QtGui import QMouseEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QDockWidget, QFileDialog, QLineEdit, QWidget
from qgis.utils import iface

XY = tuple[float, float]
LEFT = Qt.MouseButton.LeftButton
PATIENCE_SECONDS = 600.0  # the engine may have to compile its kernels first


class Planner:
    """Each action waits until the dock is at rest. A complaint, or an exception in a slot, fails the run."""

    def __init__(self) -> None:
        self.window, self.canvas = iface.mainWindow(), iface.mapCanvas()
        sys.excepthook = self._give_up
        QApplication.setAttribute(Qt.ApplicationAttribute.AA_DontUseNativeDialogs)
        for other in self.window.findChildren(QDockWidget):
            other.setVisible(other.objectName() in ("RoundsmanDock", "Layers"))
        self.window.setGeometry(0, 0, 1366, 768)
        self.pause(0.1)

    @staticmethod
    def _give_up(*fault: Any) -> None:
        """End QGIS, since a dialog that is waiting for its answer would never let an exception out."""
        traceback.print_exception(*fault)
        os._exit(1)

    @property
    def dock(self) -> Any:
        """The dock."""
        return self.window.findChild(QDockWidget, "RoundsmanDock")

    @property
    def view(self) -> Any:
        """The zone that the dock shows."""
        return self.dock.session.view

    def find(self, name: str) -> Any:
        """Return the dock's control of this name, the visible one if there are several."""
        found = sorted(self.dock.findChildren(QWidget, name), key=lambda widget: not widget.isVisible())
        if not found:
            raise LookupError(f"the dock has no {name}")
        return found[0]

    def pause(self, seconds: float) -> None:
        """Let QGIS run."""
        loop = QEventLoop()
        QTimer.singleShot(round(1000 * seconds), loop.quit)
        loop.exec()

    def until(self, condition: Callable[[], Any]) -> None:
        """Let QGIS run until something holds."""
        deadline = time.monotonic() + PATIENCE_SECONDS
        while True:
            self.pause(0.01)
            if condition():
                return
            if time.monotonic() > deadline:
                raise TimeoutError("the dock did not come to rest")

    def rest(self, refused: bool = False) -> str:
        """Wait for all work to end, and return the dock's message."""
        dock = self.dock
        self.until(lambda: not (dock.session.busy or dock.session.background.waiting or dock.layers.waiting))
        if bool(dock.banner.error) != refused:
            raise RuntimeError(dock.banner.error or "the dock did not refuse")
        return str(dock.banner.words.text())

    def push(self, name: str) -> None:
        """Click a button, which must be there to click, and do not wait."""
        button = self.find(name)
        if not (button.isVisible() and button.isEnabled()):
            raise RuntimeError(f"{name} cannot be clicked")
        QTest.mouseClick(button, LEFT)

    def press(self, name: str, refused: bool = False) -> str:
        """Click a button."""
        self.push(name)
        return self.rest(refused)

    def tab(self, name: str, index: int) -> None:
        """Click a tab."""
        bar = self.find(name).tabBar()
        QTest.mouseClick(bar, LEFT, pos=bar.tabRect(index).center())
        self.pause(0.01)

    def select(self, name: str, key: Any, column: int = 0) -> None:
        """Click a table's row."""
        table = self.find(name)
        table.scrollToItem(table.item_of(key))
        at = QPoint(table.columnViewportPosition(column) + 8, table.visualItemRect(table.item_of(key)).center().y())
        QTest.mouseClick(table.viewport(), LEFT, pos=at)
        self.pause(0.01)

    def type_in(self, name: str, key: Any, column: int, text: str, refused: bool = False) -> str:
        """Type over a table's cell."""
        self.select(name, key, column)
        QTest.keyClick(self.find(name), Qt.Key.Key_F2)
        editor = next(line for line in self.find(name).findChildren(QLineEdit) if line.isVisible())
        editor.setText(text)
        QTest.keyClick(editor, Qt.Key.Key_Return)
        return self.rest(refused)

    def choose(self, name: str, index: int) -> None:
        """Choose from a combo box."""
        box = self.find(name)
        box.setCurrentIndex(index)
        box.activated.emit(index)
        self.rest()

    def will_answer(self, answer: Callable[[Any], None]) -> None:
        """Have the next modal dialog answered."""

        earlier = QApplication.activeModalWidget()

        def look() -> None:
            dialog = QApplication.activeModalWidget()
            if dialog is None or dialog is earlier:
                QTimer.singleShot(20, look)
            else:
                answer(dialog)
                QMetaObject.invokeMethod(dialog, "accept")  # a file dialog hides the method from Python

        QTimer.singleShot(20, look)

    def will_choose_file(self, path: Any) -> None:
        """Have the next file dialog answered."""

        def answer(dialog: QFileDialog) -> None:
            dialog.findChild(QLineEdit, "fileNameEdit").setText(str(path))

        self.will_answer(answer)

    def pixel(self, at: XY) -> QPoint:
        """Return where a point of the plan is on the map."""
        settings = self.canvas.mapSettings()
        to_map = QgsCoordinateTransform(self.dock.overlay.crs, settings.destinationCrs(), QgsProject.instance())
        found = settings.mapToPixel().transform(to_map.transform(QgsPointXY(*at)))
        return QPoint(round(found.x()), round(found.y()))

    def hover(self, at: XY, held: Any = Qt.MouseButton.NoButton) -> None:
        """Move the pointer over the map."""
        plain = Qt.KeyboardModifier.NoModifier
        event = QMouseEvent(QEvent.Type.MouseMove, QPointF(self.pixel(at)), Qt.MouseButton.NoButton, held, plain)
        QApplication.sendEvent(self.canvas.viewport(), event)

    def click_map(self, *places: XY, button: Any = LEFT, refused: bool = False) -> str:
        """Click the map at points of the plan."""
        for at in places:
            self.hover(at)
            QTest.mouseClick(self.canvas.viewport(), button, pos=self.pixel(at))
        return self.rest(refused)

    def drag_map(self, start: XY, end: XY) -> None:
        """Drag across the map."""
        QTest.mousePress(self.canvas.viewport(), LEFT, pos=self.pixel(start))
        self.hover(end, LEFT)
        QTest.mouseRelease(self.canvas.viewport(), LEFT, pos=self.pixel(end))
        self.rest()

    def picture(self, widget: QWidget | None = None) -> Any:
        """Return the window, or a part of it, once the map is drawn."""
        iface.messageBar().clearWidgets()
        self.pause(0.3)
        self.until(lambda: not self.canvas.isDrawing())
        self.pause(0.1)
        return (widget or self.window).grab()
