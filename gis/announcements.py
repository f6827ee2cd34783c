"""Word of what was done to the planner's files, such as a copy that was kept. The desktop shows it until it is read."""

from __future__ import annotations

from qgis.PyQt.QtCore import QObject, pyqtSignal


class Announcer(QObject):
    """Any thread may emit its signal."""

    announced = pyqtSignal(str)


announcer = Announcer()
