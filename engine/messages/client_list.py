"""What a plan remembers of the list that its clients came from, so that the next list is read alike."""

from __future__ import annotations

import json
from dataclasses import asdict, dataclass, field

from .records import Client, Entry

KEY = "client_list"  # in the plan's facts
# The fact of a client that each parameter's field holds.
DATE_FIELDS = {
    "FIRST_DAY_FIELD": "first_day",
    "LAST_DAY_FIELD": "last_day",
    "PAUSE_FROM_FIELD": "pause_from",
    "PAUSE_TO_FIELD": "pause_to",
}
DELIVERY_FIELDS = {"NOTE_FIELD": "note", "DAYS_FIELD": "days", **DATE_FIELDS}
SUBSCRIPTION_FIELDS = {"CLIENT_ID_FIELD": "customer_number", "TITLE_FIELD": "title", **DELIVERY_FIELDS}


@dataclass(frozen=True)
class ClientList:
    """The list's `columns`, the `fields` that were chosen by parameter, and the CRS given for its coordinates."""

    columns: list[str] = field(default_factory=list)
    fields: dict[str, list[str]] = field(default_factory=dict)
    crs: str = ""

    def as_entry(self) -> Entry:
        """Return the fact that a plan keeps."""
        return Entry(KEY, json.dumps(asdict(self), ensure_ascii=False))

    @classmethod
    def from_text(cls, text: str) -> ClientList:
        """Read that fact back. A plan that lacks it knows no columns."""
        stored = json.loads(text or "{}")
        return cls(stored.get("columns", []), stored.get("fields", {}), stored.get("crs", ""))

    def own_cells(self, client: Client) -> list[str]:
        """Return a client's cell for each of `columns`, as it was read. One that no list has held has blanks."""
        cells = json.loads(client.list_row or "[]")
        return cells if len(cells) == len(self.columns) else [""] * len(self.columns)
