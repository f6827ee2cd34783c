"""Small charts in the theme's own colours: workloads, the bag along a round, and the plan's progress."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Sequence
from itertools import accumulate

from qgis.PyQt.QtCore import QPointF, QRectF, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QMouseEvent, QPainter, QPaintEvent, QPen, QPolygonF
from qgis.PyQt.QtWidgets import QWidget

from ..engine.messages.text import tr
from .overlay import ACCENT
from .widgets import RED

HEIGHT = 74
LEFT, RIGHT = Qt.AlignmentFlag.AlignLeft, Qt.AlignmentFlag.AlignRight


class _Chart(QWidget):
    """A plot under a line of words, with a dashed line at a limit."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self.setObjectName(name)
        self.setFixedHeight(HEIGHT)

    def _plot(self) -> QRectF:
        return QRectF(self.rect()).adjusted(1, self.fontMetrics().height() + 2, -1, -1)

    def _frame(self, painter: QPainter, title: str, limit_text: str, limit_share: float) -> None:
        plot = self._plot()
        ink = QColor("#d8dbde" if self.palette().window().color().lightness() < 128 else "#212529")
        painter.setPen(ink)
        painter.drawText(self.rect(), LEFT, title)
        painter.drawText(self.rect(), RIGHT, limit_text)
        painter.drawLine(plot.bottomLeft(), plot.bottomRight())
        painter.setPen(QPen(ink, 1, Qt.PenStyle.DashLine))
        level = plot.bottom() - plot.height() * limit_share
        painter.drawLine(QPointF(plot.left(), level), QPointF(plot.right(), level))


class WorkloadChart(_Chart):
    """A bar for each district, against the workday."""

    def __init__(self, name: str) -> None:
        super().__init__(name)
        self.bars: Sequence[tuple[float, str]] = ()
        self._workday = 1.0
        self._is_in_shares = False

    def plot(self, bars: Sequence[tuple[float, str]], workday: float, own_workdays: Sequence[float] = ()) -> None:
        """Show each district's minutes in its colour, or its share of its carrier's own workday."""
        shares = [(100 * minutes / own, colour) for (minutes, colour), own in zip(bars, own_workdays)]
        self._is_in_shares = bool(shares)
        self.bars = shares or bars
        self._workday = 100.0 if shares else workday
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        if not self.bars:
            return
        painter, plot = QPainter(self), self._plot()
        top, step = max(self._workday, *(minutes for minutes, _ in self.bars)), plot.width() / len(self.bars)
        for number, (minutes, colour) in enumerate(self.bars):
            height, width = plot.height() * minutes / top, min(step * 0.8, 60)
            bar = QRectF(plot.left() + (number + 0.5) * step - width / 2, plot.bottom() - height, width, height)
            painter.fillRect(bar, QColor(colour))
            excess = plot.height() * max(minutes - self._workday, 0) / top
            painter.fillRect(QRectF(bar.left(), bar.top(), width, excess), QColor(RED).darker(130))
            if width > self.fontMetrics().horizontalAdvance("000") and height > self.fontMetrics().height():
                painter.setPen(QColor("white"))
                painter.drawText(bar, Qt.AlignmentFlag.AlignCenter, f"{minutes:.0f}")
        if self._is_in_shares:
            self._frame(painter, tr("Share of each carrier's workday"), "100%", self._workday / top)
        else:
            limit = tr("Workday: {minutes:g}").format(minutes=self._workday)
            self._frame(painter, tr("Minutes of each district"), limit, self._workday / top)


class BagChart(_Chart):
    """The copies in the bag against the distance walked. A click picks the visit there."""

    picked = pyqtSignal(int)

    def __init__(self, name: str) -> None:
        super().__init__(name)
        self.loads: Sequence[int] = ()
        self._starts: list[float] = [0.0]
        self._capacity, self._colour, self._marked = 1, RED, -1

    def plot(self, loads: Sequence[int], metres: Sequence[float], capacity: int, colour: str) -> None:
        """Show what is held after each visit, over the leg that follows it."""
        self.loads, self._starts, self._capacity, self._colour = loads, [0.0, *accumulate(metres)], capacity, colour
        self.update()

    def mark(self, position: int) -> None:
        """Point out one visit, counted from 0, or with -1 none."""
        self._marked = position
        self.update()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if self.loads:
            metres = (event.pos().x() - self._plot().left()) / self._plot().width() * self._starts[-1]
            self.picked.emit(min(max(bisect_right(self._starts, metres) - 1, 0), len(self.loads) - 1))

    def paintEvent(self, event: QPaintEvent) -> None:
        if not self.loads:
            return
        painter, plot, top = QPainter(self), self._plot(), max(self._capacity, *self.loads)
        xs = [plot.left() + plot.width() * start / (self._starts[-1] or 1) for start in self._starts]
        ys = [plot.bottom() - plot.height() * load / top for load in self.loads]
        steps = [QPointF(x, y) for number, y in enumerate(ys) for x in xs[number : number + 2]]
        fill = QColor(self._colour)
        painter.setPen(fill)
        fill.setAlpha(130)
        painter.setBrush(fill)
        painter.drawPolygon(QPolygonF([plot.bottomLeft(), *steps, plot.bottomRight()]))
        title = tr("Copies in the bag over {km:.1f} km").format(km=self._starts[-1] / 1000)
        self._frame(painter, title, tr("Bag: {copies}").format(copies=self._capacity), self._capacity / top)
        if 0 <= self._marked < len(ys):
            painter.fillRect(QRectF(xs[self._marked] - 1, plot.top(), 2, plot.height()), QColor(ACCENT))


class ShareBar(QWidget):
    """One bar, shared among colours."""

    def __init__(self) -> None:
        super().__init__()
        self._parts: Sequence[tuple[int, str]] = ()
        self.setFixedHeight(10)

    def plot(self, parts: Sequence[tuple[int, str]]) -> None:
        """Show counts, each in its colour."""
        self._parts = parts
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        painter, left, total = QPainter(self), 0.0, sum(count for count, _ in self._parts) or 1
        for count, colour in self._parts:
            width = self.width() * count / total
            painter.fillRect(QRectF(left, 0, width, self.height()), QColor(colour))
            left += width
