"""What the dock shows while no plan is open."""

from __future__ import annotations

from typing import Callable

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QLabel, QWidget

from ..algorithms.base import ICON
from ..engine.messages.text import tr
from . import widgets


def welcome(new: Callable[[], None], existing: Callable[[], None], sample: Callable[[], None]) -> QWidget:
    """Return the three ways to begin."""
    logo = QLabel()
    logo.setPixmap(QIcon(str(ICON)).pixmap(64, 64))
    title = widgets.label(tr("From a subscriber list to delivery rounds"), bold=True)
    for part in (logo, title):
        part.setAlignment(Qt.AlignmentFlag.AlignCenter)
    layout = widgets.column(None, logo, title, margin=24)
    for name, text, words, slot, picture in (
        ("welcome_new", tr("New plan…"), tr("From your own streets and clients."), new, "mActionFileNew"),
        ("welcome_open", tr("Open a plan…"), tr("Go on where you left off."), existing, "mActionFileOpen"),
        ("welcome_sample", tr("Try the sample"), tr("2,000 made-up subscribers in Helsinki."), sample, "mActionStart"),
    ):
        button, caption = widgets.button(name, text, "", slot, picture), widgets.label(words)
        button.setMinimumHeight(34)
        caption.setAlignment(Qt.AlignmentFlag.AlignCenter)
        layout.addSpacing(14)
        layout.addWidget(button)
        layout.addWidget(caption)
    layout.addStretch(2)
    return widgets.panel(layout)
