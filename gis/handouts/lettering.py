"""Measure and draw plain text in millimetres, the same on any device. It is never read as HTML or an expression."""

from __future__ import annotations

import re

from qgis.PyQt.QtCore import QPointF
from qgis.PyQt.QtGui import QColor, QFont, QFontMetricsF, QPainter, QTextLayout, QTextOption

from .scripts import as_one_paragraph, avoid_ligatures, with_directions

POINT = 25.4 / 72  # millimetres
PIXELS = 100  # every font is laid out at this size, and then scaled
BESIDE_A_NUMBER = re.compile(r"(?<=\d) (?=[\w×])|(?<=×) | (?=\d)")  # no line ends at such a space


class Type:
    """A font at one size."""

    def __init__(self, family: QFont, points: float, bold: bool = False, italic: bool = False) -> None:
        self.size = points * POINT
        self._font = QFont(family.family())
        self._font.setPixelSize(PIXELS)
        self._font.setBold(bold)
        self._font.setItalic(italic)
        self._font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
        avoid_ligatures(self._font)
        self._metrics, self._scale = QFontMetricsF(self._font), self.size / PIXELS

    def width(self, text: str) -> float:
        """Return the millimetres that a line takes."""
        return float(self._metrics.horizontalAdvance(text) * self._scale)

    def wrap(self, text: str, width: float) -> list[str]:
        """Break text into at least one line, between words where that is possible."""
        if self.width(text) <= width:
            return [text]
        layout, option, lines = QTextLayout(BESIDE_A_NUMBER.sub("\u00a0", text), self._font), QTextOption(), []
        option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
        layout.setTextOption(option)
        units = text.encode("utf-16-le")  # what Qt counts in
        layout.beginLayout()
        while (line := layout.createLine()).isValid():
            line.setLineWidth(width / self._scale)
            start, end = line.textStart(), line.textStart() + line.textLength()
            lines.append(units[2 * start : 2 * end].decode("utf-16-le", "replace").rstrip())
        layout.endLayout()
        return as_one_paragraph(lines)

    def lacks(self, text: str) -> set[str]:
        """Return the letters and digits that no font on this computer has, and which print as boxes."""
        return {letter for letter in set(text) if letter.isalnum() and not self._metrics.inFontUcs4(ord(letter))}

    def draw(self, painter: QPainter, x: float, y: float, text: str, align: float = 0, colour: str = "black") -> None:
        """Draw a line whose middle is at height `y`. At `x` is its start, middle or end for `align` 0, 0.5 or 1."""
        painter.save()
        painter.translate(x - align * self.width(text), y + 0.36 * self.size)
        painter.scale(self._scale, self._scale)
        painter.setFont(self._font)
        painter.setPen(QColor(colour))
        painter.drawText(QPointF(0, 0), with_directions(text))
        painter.restore()
