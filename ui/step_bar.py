"""The row of steps, which shows how far the zone has come and leads to each page."""

from __future__ import annotations

from functools import lru_cache

from qgis.PyQt.QtCore import QPointF, QRect, QSize, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QIcon, QPainter, QPen, QPixmap, QPolygonF
from qgis.PyQt.QtWidgets import QSizePolicy, QToolButton, QWidget

from ..engine.messages.records import COMPLETE, DISTRICTED, GEOCODED, ROUTED, STOCKED
from ..engine.messages.status import reached
from ..engine.messages.text import tr
from ..gis.editing.view import ZoneView
from . import widgets

GOALS = {"clients": GEOCODED, "districts": DISTRICTED, "depots": STOCKED, "rounds": ROUTED, "finish": COMPLETE}


class StepBar(QWidget):
    """A step is ticked when it is up to date, amber when its results are out of date, and blue when it is next."""

    chosen = pyqtSignal(str)

    def __init__(self) -> None:
        super().__init__()
        self.states: dict[str, str] = {}
        titles = {
            "zones": tr("Zones"),
            "clients": tr("Clients"),
            "districts": tr("Districts"),
            "depots": tr("Depots"),
            "rounds": tr("Rounds"),
            "finish": tr("Finish"),
            "field": tr("Field"),
        }
        self._buttons = {name: self._button(name, title) for name, title in titles.items()}
        self._buttons["zones"].setIcon(widgets.icon("mIconPolygonLayer"))
        self._buttons["field"].setIcon(widgets.icon("mActionMapTips"))
        self.setLayout(widgets.row(*self._buttons.values()))
        self.layout().setSpacing(0)

    def show_page(self, page: str) -> None:
        """Press the button of the page in front."""
        for name, button in self._buttons.items():
            button.setChecked(name == page)

    def show_progress(self, view: ZoneView) -> None:
        """Mark each step for a zone."""
        zone, first = view.zone, True
        made = {"districts": view.districts, "depots": view.rows.supplies, "rounds": view.rounds}
        tips = {"done": tr("Up to date"), "next": tr("The next step"), "stale": tr("Out of date"), "later": tr("To do")}
        for number, (name, goal) in enumerate(GOALS.items(), 1):
            done, stale = reached(zone.status, goal), zone.outdated and made.get(name)
            state = self.states[name] = "done" if done else "stale" if stale else "next" if first else "later"
            first = first and done
            self._buttons[name].setIcon(_badge(number, state))
            self._buttons[name].setToolTip(tips[state])

    def _button(self, name: str, title: str) -> QToolButton:
        button = widgets.tool(f"step_{name}", "mIconInfo", "", lambda: self.chosen.emit(name), title)
        button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextUnderIcon)
        button.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        button.setMinimumWidth(button.fontMetrics().horizontalAdvance(title) + 6)
        button.setIconSize(QSize(20, 20))
        button.setAutoRaise(True)
        button.setCheckable(True)
        return button


@lru_cache(maxsize=32)
def _badge(number: int, state: str) -> QIcon:
    colour = QColor({"done": widgets.GREEN, "next": widgets.BLUE, "stale": widgets.AMBER}.get(state, widgets.GREY))
    picture = QPixmap(40, 40)
    picture.fill(QColor(0, 0, 0, 0))
    painter = QPainter(picture)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(QPen(colour, 3))
    painter.setBrush(QColor(0, 0, 0, 0) if state == "later" else colour)
    painter.drawEllipse(2, 2, 36, 36)
    painter.setPen(QPen(colour if state == "later" else QColor("white"), 4))
    if state == "done":
        painter.drawPolyline(QPolygonF([QPointF(11, 21), QPointF(18, 28), QPointF(29, 13)]))
    else:
        font = painter.font()
        font.setPixelSize(25)
        font.setBold(True)
        painter.setFont(font)
        painter.drawText(QRect(0, 0, 40, 40), Qt.AlignmentFlag.AlignCenter, "!" if state == "stale" else str(number))
    painter.end()
    return QIcon(picture)
