"""Pointing at the map: a click, a box, a drag, or two clicks in a row."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Callable

from qgis.core import QgsGeometry, QgsRectangle
from qgis.gui import QgsMapMouseEvent, QgsMapTool
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QPoint, Qt, pyqtSignal
from qgis.PyQt.QtGui import QKeyEvent
from qgis.PyQt.QtWidgets import QAbstractButton

from ..gis.editing import shapes
from ..gis.editing.shapes import XY
from .overlay import Mark, Overlay

REACH_PIXELS = 14
DRAG_PIXELS = 5


@dataclass
class Gesture:
    """What a tool does. Points are in the plan's CRS, and the last number is the pointer's reach in metres."""

    hint: str
    click: Callable[[XY, float], None] | None = None
    right_click: Callable[[XY, float], None] | None = None
    box: Callable[[QgsRectangle], None] | None = None
    drag: Callable[[XY, XY, float], None] | None = None
    pair: Callable[[XY, XY, float], None] | None = None
    hover: Callable[[XY, float], Mark | None] | None = None


class Pointer(QgsMapTool):
    """The dock's one map tool. It serves the button that is down, and gives the map back its earlier tool after."""

    hinted = pyqtSignal(str)
    pressed_key = pyqtSignal(object)

    def __init__(self, overlay: Overlay) -> None:
        super().__init__(overlay.canvas)
        self._overlay, self._gesture = overlay, Gesture("")
        self._button: QAbstractButton | None = None
        self._earlier: QgsMapTool | None = None
        self._pressed: tuple[QPoint, XY] | None = None
        self._first: XY | None = None
        self.setCursor(Qt.CursorShape.CrossCursor)

    def bind(self, button: QAbstractButton, gesture: Callable[[], Gesture]) -> None:
        """Make a button switch a gesture on and off."""
        button.setCheckable(True)
        button.clicked.connect(lambda down: self.begin(button, gesture()) if down else self.end())

    def begin(self, button: QAbstractButton, gesture: Gesture) -> None:
        """Take over the map."""
        if self.canvas().mapTool() is not self:
            self._earlier = self.canvas().mapTool()
            self.canvas().setMapTool(self)
        self._release()
        self._button, self._gesture = button, gesture
        button.setChecked(True)
        self.hinted.emit(gesture.hint)

    def end(self) -> None:
        """Give the map back."""
        if self.canvas().mapTool() is self:
            self.canvas().unsetMapTool(self)
            if self._earlier is not None and not sip.isdeleted(self._earlier):
                self.canvas().setMapTool(self._earlier)

    def deactivate(self) -> None:
        self._release()
        self.hinted.emit("")
        super().deactivate()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.end()
        else:
            self.pressed_key.emit(event)

    def canvasPressEvent(self, event: QgsMapMouseEvent) -> None:
        at = self._overlay.to_plan(event.mapPoint())
        self._pressed = (event.pixelPoint(), at) if at and event.button() == Qt.MouseButton.LeftButton else None

    def canvasMoveEvent(self, event: QgsMapMouseEvent) -> None:
        at, gesture, marks = self._overlay.to_plan(event.mapPoint()), self._gesture, []
        if not at:
            return
        start = self._first or (self._pressed[1] if self._pressed and gesture.drag else None)
        if start:
            marks.append(Mark(shapes.path([start, at]), dashed=True))
        if self._pressed and gesture.box:
            marks.append(Mark(QgsGeometry.fromRect(QgsRectangle(*self._pressed[1], *at)), width=1, fill=40))
        elif gesture.hover and (mark := gesture.hover(at, self._reach(event, at))):
            marks.append(mark)
        self._overlay.show("pointer", *marks)

    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        at, gesture = self._overlay.to_plan(event.mapPoint()), self._gesture
        pressed, first, self._pressed, self._first = self._pressed, self._first, None, None
        self._overlay.show("pointer")
        if not at:
            return
        reach = self._reach(event, at)
        dragged = pressed and (event.pixelPoint() - pressed[0]).manhattanLength() > DRAG_PIXELS
        if not pressed:
            if gesture.right_click:
                gesture.right_click(at, reach)
        elif dragged and gesture.box:
            gesture.box(QgsRectangle(*pressed[1], *at))
        elif dragged and gesture.drag:
            gesture.drag(pressed[1], at, reach)
        elif gesture.pair and first:
            gesture.pair(first, at, reach)
        elif gesture.pair:
            self._first = at
        elif gesture.click:
            gesture.click(at, reach)

    def _reach(self, event: QgsMapMouseEvent, at: XY) -> float:
        beside = self._overlay.to_plan(self.toMapCoordinates(event.pixelPoint() + QPoint(REACH_PIXELS, 0)))
        return math.dist(at, beside) if beside else 1.0

    def _release(self) -> None:
        if self._button is not None:
            self._button.setChecked(False)
        self._button = self._pressed = self._first = None
        self._overlay.show("pointer")
