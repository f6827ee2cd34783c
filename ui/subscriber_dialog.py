"""The window in which a client's facts are typed."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox, QFormLayout, QLineEdit, QWidget

from ..engine.messages.errors import InputError
from ..engine.messages.records import Client
from ..engine.messages.subscriptions import days_text
from ..engine.messages.text import tr
from ..gis.editing import subscribers
from . import widgets

PAUSE = ("pause_from", "pause_to")
END = ("last_day",)
DATES = ("first_day", *END, *PAUSE)
EVERY_FACT = ("customer_number", "name", "address", "locality", "postcode", "title", "copies", "days", "note", *DATES)


def _labels() -> dict[str, str]:
    return {
        "customer_number": tr("Customer number"),
        "name": tr("Name"),
        "address": tr("Address"),
        "locality": tr("Locality"),
        "postcode": tr("Postcode"),
        "title": tr("Title"),
        "copies": tr("Copies"),
        "days": tr("Weekdays"),
        "note": tr("Note"),
        "first_day": tr("First day"),
        "last_day": tr("Last day"),
        "pause_from": tr("Paused from"),
        "pause_to": tr("Paused until"),
    }


class SubscriberDialog(QDialog):
    """It stays open, and says why, until what is typed can be used."""

    def __init__(self, parent: QWidget, title: str, client: Client, facts: Sequence[str]) -> None:
        super().__init__(parent)
        self.setObjectName("RoundsmanSubscriberDialog")
        self.setWindowTitle(title)
        self._client = client
        self._lines: dict[str, QLineEdit] = {}
        form = QFormLayout()
        for fact in facts:
            line = QLineEdit(days_text(client.days) if fact == "days" else str(getattr(client, fact)))
            line.setObjectName(f"client_{fact}")
            line.setPlaceholderText(tr("Every day") if fact == "days" else tr("YYYY-MM-DD") if fact in DATES else "")
            form.addRow(_labels()[fact], line)
            self._lines[fact] = line
        self._complaint = widgets.label(name="client_complaint")
        self._complaint.setStyleSheet(f"color: {widgets.RED}")
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        who = widgets.label(", ".join(filter(None, (client.name, client.address))), bold=True)
        hint = widgets.label(tr("A new client list overrules what is typed here, in the columns that it has."))
        self.setLayout(widgets.column(who, form, hint, self._complaint, buttons, margin=10))
        self.resize(400, self.sizeHint().height())

    def cells(self) -> dict[str, str]:
        """Return what was typed, by fact."""
        return {fact: line.text() for fact, line in self._lines.items()}

    def accept(self) -> None:
        try:
            subscribers.typed(self._client, self.cells())
        except InputError as error:
            self._complaint.setText(error.message)
        else:
            super().accept()
