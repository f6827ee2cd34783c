"""Show word of the planner's files in QGIS's message bar, whether the panel, the toolbox or a script caused it."""

from __future__ import annotations

from html import escape

from qgis.core import Qgis
from qgis.gui import QgsMessageBar
from qgis.PyQt.QtCore import QObject, pyqtSlot

from ..gis.announcements import announcer

UNTIL_CLOSED = 0


class Announcements(QObject):
    """It listens for as long as its parent lives."""

    def __init__(self, bar: QgsMessageBar, parent: QObject) -> None:
        super().__init__(parent)
        self._bar = bar
        announcer.announced.connect(self._show)

    @pyqtSlot(str)
    def _show(self, message: str) -> None:
        self._bar.pushMessage("Roundsman", escape(message, quote=False), Qgis.MessageLevel.Info, UNTIL_CLOSED)
