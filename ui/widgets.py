"""Small builders that give the dock one look. Every control has an object name."""

from __future__ import annotations

from functools import lru_cache
from html import escape
from typing import Callable

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QSize, Qt
from qgis.PyQt.QtGui import QColor, QIcon, QPainter, QPixmap
from qgis.PyQt.QtWidgets import (
    QBoxLayout,
    QComboBox,
    QHBoxLayout,
    QLabel,
    QLayout,
    QPushButton,
    QSizePolicy,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from ..gis.styles import PALETTE

RED, AMBER, GREEN, BLUE, GREY = "#e03131", "#dd7500", "#2f9e44", "#3b8fe0", "#98a0a8"  # legible on light and dark
CLEAR = "#00000000"
GAP = 4


def icon(name: str) -> QIcon:
    """Return one of QGIS's own icons."""
    return QgsApplication.getThemeIcon(f"/{name}.svg")


def district_colour(index: int) -> str:
    """Return the colour that the map gives a district."""
    return PALETTE[index % len(PALETTE)]


@lru_cache(maxsize=64)
def swatch(colour: str) -> QIcon:
    """Return a patch of colour."""
    picture = QPixmap(32, 32)
    picture.fill(QColor(0, 0, 0, 0))
    painter = QPainter(picture)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(QColor(colour))
    painter.drawRoundedRect(4, 4, 24, 24, 6, 6)
    painter.end()
    made = QIcon(picture)
    made.addPixmap(picture, QIcon.Mode.Selected)
    return made


def plain_tip(text: str) -> str:
    """Return a tooltip that wraps, and shows any text as it is."""
    return text and "<qt>" + escape(text).replace("\n", "<br>") + "</qt>"


def label(text: str = "", name: str = "", bold: bool = False) -> QLabel:
    """Return a label that wraps and never reads its text as HTML."""
    made = QLabel(text)
    made.setObjectName(name)
    made.setTextFormat(Qt.TextFormat.PlainText)
    made.setWordWrap(True)
    made.setSizePolicy(_narrow(made))
    if bold:
        made.setStyleSheet("font-weight: bold")
    return made


def button(name: str, text: str, tip: str, slot: Callable[[], object] | None = None, picture: str = "") -> QPushButton:
    """Return a push button."""
    made = QPushButton(icon(picture) if picture else QIcon(), text)
    made.setAutoDefault(False)
    _wire(made, name, tip, slot)
    return made


def tool(name: str, picture: str, tip: str, slot: Callable[[], object] | None = None, text: str = "") -> QToolButton:
    """Return a flat button with an icon, and perhaps a word beside it."""
    made = QToolButton()
    made.setIcon(icon(picture))
    made.setIconSize(QSize(18, 18))
    made.setAutoRaise(not text)
    made.setText(text)
    made.setAccessibleName(text or tip)
    if text:
        made.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
    _wire(made, name, tip, slot)
    return made


def combo(name: str) -> QComboBox:
    """Return a combo box that long items do not widen."""
    made = QComboBox()
    made.setObjectName(name)
    made.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    made.setMinimumContentsLength(8)
    made.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
    return made


def row(*parts: QWidget | QLayout | None) -> QHBoxLayout:
    """Lay parts side by side. None is a gap that takes up the slack."""
    return _filled(QHBoxLayout(), parts)


def column(*parts: QWidget | QLayout | None, margin: int = 0) -> QVBoxLayout:
    """Lay parts one below the other."""
    layout = _filled(QVBoxLayout(), parts)
    layout.setContentsMargins(margin, margin, margin, margin)
    return layout


def panel(layout: QLayout) -> QWidget:
    """Return a layout as a widget, which can be hidden or disabled as one."""
    made = QWidget()
    made.setLayout(layout)
    return made


def _narrow(widget: QWidget) -> QSizePolicy:
    """One long word, such as a path, must not widen the dock."""
    policy = widget.sizePolicy()
    policy.setHorizontalPolicy(QSizePolicy.Policy.Ignored)
    policy.setHorizontalStretch(1)
    return policy


def _wire(made: QPushButton | QToolButton, name: str, tip: str, slot: Callable[[], object] | None) -> None:
    made.setObjectName(name)
    made.setToolTip(plain_tip(tip))
    if slot:
        made.clicked.connect(lambda: slot())


def _filled(layout: QBoxLayout, parts: tuple[QWidget | QLayout | None, ...]) -> QBoxLayout:
    layout.setSpacing(GAP)
    layout.setContentsMargins(0, 0, 0, 0)
    for part in parts:
        if part is None:
            layout.addStretch(1)
        elif isinstance(part, QLayout):
            layout.addLayout(part)
        else:
            layout.addWidget(part)
    return layout
