"""Look up any client of the plan, and add, edit, pause, cancel or remove one."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from typing import Callable

from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QLineEdit

from ...engine.messages.records import Client
from ...engine.messages.subscriptions import when_text
from ...engine.messages.text import tr
from ...gis.editing import shapes, subscribers
from ...gis.editing.amendment import Amendment
from ...gis.editing.store import Store
from .. import widgets
from ..map_tools import Gesture
from ..overlay import Mark
from ..session import Editor
from ..subscriber_dialog import END, EVERY_FACT, PAUSE, SubscriberDialog
from ..table import Row, Table
from .base import Desk, Page

MOST_ROWS = 200
TYPING_MILLISECONDS = 200
Cells = dict[str, str]


class SubscribersTab(Page):
    """An edit that changes a stop is fitted into its round at once."""

    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self._finder = subscribers.ClientFinder()
        self._found: dict[int, Client] = {}
        self._search = QLineEdit()
        self._search.setObjectName("subscriber_search")
        self._search.setPlaceholderText(tr("Name, address or customer number"))
        self._search.setClearButtonEnabled(True)
        typing = QTimer(self)
        typing.setSingleShot(True)
        typing.setInterval(TYPING_MILLISECONDS)
        typing.timeout.connect(self._look_up)
        self._search.textChanged.connect(lambda: typing.start())
        self._table = Table("subscribers", [tr("No."), tr("Client"), tr("Copies")], 1, tr("No client matches."))
        self._table.chosen.connect(self._show_chosen)
        self._table.itemDoubleClicked.connect(lambda: self._edit())
        self._details = widgets.label(name="subscriber_details")
        self._adders = [
            widgets.tool("add_client", "symbologyAdd", tr("Add a client by its address."), self._add, tr("Add…")),
            self.map_tool("add_client_on_map", "mActionCapturePoint", tr("Add on the map"), self._pointing),
        ]
        self._editors = [
            widgets.tool("edit_client", "", tr("A corrected address is placed again."), self._edit, tr("Edit…")),
            widgets.tool("pause_client", "", tr("Stop the deliveries for a while."), self._pause, tr("Pause…")),
            widgets.tool("cancel_client", "", tr("Give the day of the last delivery."), self._cancel, tr("Cancel…")),
            widgets.tool("remove_client", "mActionDeleteSelected", tr("Remove the client from the plan"), self._remove),
        ]
        buttons = widgets.row(*self._editors, None), widgets.row(*self._adders, None)
        self.setLayout(widgets.column(self._search, self._table, self._details, *buttons))

    def refresh(self) -> None:
        self._show_chosen(reveal=False)
        if self.idle:
            self._look_up()

    def _look_up(self) -> None:
        wanted = self._search.text()
        self.session.fetch(lambda store: self._finder.find(store, wanted)[:MOST_ROWS], self._show_found)

    def _show_found(self, clients: list[Client]) -> None:
        self._found = {client.client_id: client for client in clients}
        self._table.fill([_row(client) for client in clients])
        if self.isVisible():
            self._show_chosen(reveal=False)

    def _chosen(self) -> Client | None:
        return self._found.get(self._table.key())

    def _show_chosen(self, reveal: bool = True) -> None:
        client = self._chosen()
        for button in (*self._adders, *self._editors):
            button.setEnabled(self.idle and (client is not None or button in self._adders))
        more = tr("Only the first {count} are shown. Type more of what you seek.").format(count=MOST_ROWS)
        self._details.setText(_details(client) if client else more if len(self._found) == MOST_ROWS else "")
        if client is None or client.x is None or client.y is None:
            self.overlay.show("chosen")
            return
        self.overlay.show("chosen", Mark(shapes.point((client.x, client.y)), width=24))
        if reveal:
            self.overlay.reveal(shapes.around((client.x, client.y), 20))

    def _pointing(self) -> Gesture:
        return Gesture(tr("Click the new client's door."), lambda at, reach: self._add(at))

    def _add(self, at: shapes.XY | None = None) -> None:
        blank = subscribers.new_client(at)

        def save(cells: Cells) -> None:
            self._search.setText(cells["customer_number"] or cells["name"] or cells["address"])
            self._save(lambda store: subscribers.add(store, subscribers.typed(blank, cells)))

        self._ask(tr("Add a client"), blank, EVERY_FACT, save)

    def _edit(self) -> None:
        self._change(tr("Edit a client"), EVERY_FACT)

    def _pause(self) -> None:
        self._change(tr("Pause a subscription"), PAUSE)

    def _cancel(self) -> None:
        self._change(tr("Cancel a subscription"), END)

    def _change(self, title: str, facts: Sequence[str]) -> None:
        client = self._chosen()
        if client is None or not self.idle:
            return
        key = client.client_id
        if facts == END:
            client = replace(client, last_day=client.last_day or date.today().isoformat())
        self._ask(title, client, facts, lambda cells: self._save(lambda store: subscribers.change(store, key, cells)))

    def _remove(self) -> None:
        key = self._table.key()
        self._save(lambda store: subscribers.remove(store, key), place=False)

    def _ask(self, title: str, client: Client, facts: Sequence[str], save: Callable[[Cells], None]) -> None:
        dialog = SubscriberDialog(self, title, client, facts)
        dialog.accepted.connect(lambda: save(dialog.cells()))
        dialog.finished.connect(dialog.deleteLater)
        dialog.open()

    def _save(self, editor: Editor, place: bool = True) -> None:
        """Without `place`, placing is only offered, since the edit cannot be undone after that."""
        made: list[Amendment] = []

        def edit(store: Store) -> Amendment:
            made.append(editor(store))
            return made[0]

        def then() -> None:
            if subscribers.needs_placing(made[0]) and place:
                self._place()
            elif subscribers.needs_placing(made[0]):
                self.desk.banner.tell(tr("The rounds do not have this change yet."), (tr("Place again"), self._place))

        self.session.edit(edit, then=then)

    def _place(self) -> None:
        self.desk.runner.step(tr("Place the clients"), [("placeclients", {})], one_zone=False)


def _row(client: Client) -> Row:
    who = ", ".join(filter(None, (client.name, client.address))) or tr("Row {row}").format(row=client.source_row)
    ink = widgets.RED if client.stop_id is None else ""
    return Row(
        client.client_id, [client.customer_number, who, client.copies], tip=f"{who}\n{_details(client)}", ink=ink
    )


def _details(client: Client) -> str:
    no_stop = tr("It has no stop. See the Clients page.") if client.stop_id is None else ""
    return "; ".join(filter(None, (client.title, when_text(client), client.note, no_stop)))
