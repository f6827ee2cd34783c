"""The foot of the dock: the next step with its button, or the progress of the one that is running."""

from __future__ import annotations

from typing import Callable, NamedTuple

from qgis.PyQt.QtWidgets import QFrame, QProgressBar

from ..engine.messages.text import tr
from . import widgets
from .runner import Runner


class Advice(NamedTuple):
    """Why a step is next, its button's text, and what the button does."""

    reason: str
    title: str
    act: Callable[[], object]


class Footer(QFrame):
    """While a map tool is on, its instructions stand in place of the reason."""

    def __init__(self, runner: Runner) -> None:
        super().__init__()
        self._advice: Advice | None = None
        self._hint = ""
        self._running = False
        self._words = widgets.label(name="advice")
        self._next = widgets.button("next_step", "", "", lambda: self._advice and self._advice.act())
        self._next.setStyleSheet(
            "QPushButton {background: #1f6fd0; color: white; font-weight: bold; border: 1px solid #1f6fd0;"
            " border-radius: 4px; padding: 6px 10px} QPushButton:hover, QPushButton:focus {background: #1858a8}"
        )
        self._bar = QProgressBar()
        self._bar.setObjectName("progress")
        self._cancel = widgets.button("cancel", tr("Cancel"), "", lambda: self._stop(runner), "mTaskCancel")
        self._busy = widgets.panel(widgets.row(self._bar, self._cancel))
        line = QFrame()
        line.setFixedHeight(1)
        line.setStyleSheet("background: rgba(128, 128, 128, 110)")
        self.setLayout(widgets.column(line, widgets.row(self._words, self._next), self._busy))
        runner.started.connect(self._start)
        runner.progressed.connect(self._progress)
        runner.said.connect(self._say)
        runner.ended.connect(self._end)
        self._show()

    def advise(self, advice: Advice | None) -> None:
        """Show the next step."""
        self._advice = advice
        self._show()

    def hint(self, text: str) -> None:
        """Show how to use the map tool that is on, or with no text the next step again."""
        self._hint = text
        self._show()

    def _start(self, label: str) -> None:
        self._running = True
        self._words.setText(f"{label}…")
        self._bar.setRange(0, 0)
        self._cancel.setEnabled(True)
        self._show()

    def _progress(self, percent: float) -> None:
        if percent >= 1:
            self._bar.setRange(0, 100)
            self._bar.setValue(int(percent))

    def _say(self, text: str) -> None:
        if self._running and self._cancel.isEnabled():
            self._words.setText(text)

    def _stop(self, runner: Runner) -> None:
        self._cancel.setEnabled(False)
        self._words.setText(tr("Stopping…"))
        runner.cancel()

    def _end(self) -> None:
        self._running = False
        self._show()

    def _show(self) -> None:
        self._busy.setVisible(self._running)
        self._next.setVisible(not self._running and self._advice is not None)
        self.setVisible(self._running or self._advice is not None)
        if self._advice and not self._running:
            self._words.setText(self._hint or self._advice.reason)
            self._next.setText(self._advice.title)
