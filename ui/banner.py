"""A message inside the dock, which wraps, and stays until it is closed or the next thing is done."""

from __future__ import annotations

from typing import Callable

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QFrame

from ..engine.messages.text import tr
from . import widgets

MOST_CHARACTERS = 420  # the tooltip has the rest
Offer = tuple[str, Callable[[], object]]  # a button's text, and what it does


class Banner(QFrame):
    """`error` is the text while it reports a failure, and otherwise empty."""

    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("banner")
        self.error = ""
        self._offer: Offer | None = None
        self.words = widgets.label(name="message")
        self.words.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self._button = widgets.button("offer", "", "", self._take_offer)
        close = widgets.tool("dismiss", "mIconClose", tr("Close this message"), self.dismiss)
        self.setLayout(widgets.column(widgets.row(self.words, self._button, close), margin=4))
        self.hide()

    def tell(self, text: str, offer: Offer | None = None) -> None:
        """Show good or plain news."""
        self._show(text, widgets.GREEN, offer)

    def warn(self, text: str, offer: Offer | None = None) -> None:
        """Show that something worked, but left part of the job undone."""
        self._show(text, widgets.AMBER, offer)

    def complain(self, text: str, offer: Offer | None = None) -> None:
        """Show why something did not work."""
        self._show(text, widgets.RED, offer)
        self.error = text

    def dismiss(self) -> None:
        """Take the message away."""
        self.error, self._offer = "", None
        self.words.clear()
        self.hide()

    def drop_complaint(self) -> None:
        """Take the message away if it is about a failure, once the planner has turned to something else."""
        if self.error:
            self.dismiss()

    def _show(self, text: str, colour: str, offer: Offer | None) -> None:
        self.error, self._offer = "", offer
        tint = "rgba({}, {}, {}, 40)".format(*QColor(colour).getRgb())
        look = f"#banner {{background: {tint}; border-left: 3px solid {colour}}} QLabel {{background: transparent}}"
        self.setStyleSheet(look)
        self.words.setText(text if len(text) <= MOST_CHARACTERS else text[:MOST_CHARACTERS] + "…")
        self.words.setToolTip(widgets.plain_tip(text))
        self._button.setVisible(offer is not None)
        self._button.setText(offer[0] if offer else "")
        self.show()

    def _take_offer(self) -> None:
        if self._offer:
            self._offer[1]()
