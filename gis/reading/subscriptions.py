"""What a list says of each subscription beyond its door: the customer number, a note, the title, days and dates."""

from __future__ import annotations

import json
from collections import Counter
from collections.abc import Sequence

from ...engine.messages.client_list import DATE_FIELDS, SUBSCRIPTION_FIELDS
from ...engine.messages.records import Client
from ...engine.messages.text import tr
from .dates import DateReader
from .spreadsheet_marks import LONGEST_TEXT
from .table import Chosen, Table
from .values import BadValueError, text
from .weekdays import WeekdayReader


def read_subscriptions(table: Table, chosen: Chosen, clients: Sequence[Client]) -> dict[int, str]:
    """Fill in the table's clients. Return why, by id, the days or dates of some cannot be used."""
    columns = {
        fact: list(map(table.cell(chosen[name]), table.rows))
        for name, fact in SUBSCRIPTION_FIELDS.items()
        if name in chosen
    }
    if "title" in columns:
        columns["title"] = _in_one_spelling(columns["title"])
    dates = DateReader(cell for fact in DATE_FIELDS.values() for cell in columns.get(fact, ()))
    readers = {"days": WeekdayReader(columns.get("days", ())).read, **dict.fromkeys(DATE_FIELDS.values(), dates.read)}
    faults: dict[int, str] = {}
    for fact, cells in columns.items():
        values, reasons = {}, {}
        for cell in set(cells):
            try:
                values[cell] = readers.get(fact, _shortened)(cell)
            except BadValueError as cause:
                reasons[cell] = str(cause)
        for client, cell in zip(clients, cells):
            setattr(client, fact, values.get(cell, ""))
            if cell in reasons:
                faults.setdefault(client.client_id, reasons[cell])
    encode = json.JSONEncoder(ensure_ascii=False).encode
    for client, row in zip(clients, table.rows):
        client.list_row = encode(
            [(value if isinstance(value, str) else text(value))[:LONGEST_TEXT] for value in row.values]
        )
        if reason := dates_fault(client):
            faults.setdefault(client.client_id, reason)
    return faults


def dates_fault(client: Client) -> str:
    """Return what is wrong with the order of a client's dates, or nothing."""
    for first, last in ((client.first_day, client.last_day), (client.pause_from, client.pause_to)):
        if last and last < first:
            return tr("It ends on {last}, before it begins on {first}. Correct the dates.").format(
                first=first, last=last
            )
    return ""


def _shortened(written: str) -> str:
    return written if len(written) <= LONGEST_TEXT else written[:LONGEST_TEXT] + "…"


def _in_one_spelling(titles: list[str]) -> list[str]:
    """Give titles that differ only in their capitals the commonest spelling, so that they are counted together."""
    counts = Counter(titles)
    usual = {title.casefold(): title for title in sorted(counts, key=lambda title: (counts[title], title))}
    return [usual[title.casefold()] for title in titles]
