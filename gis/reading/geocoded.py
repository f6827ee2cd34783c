"""The fields that `geocodeclients` adds to its points, written and read back."""

from __future__ import annotations

from typing import Any

from ...engine.messages.records import Client

# Each field's type, and the fact of a client that it holds. No name is longer than a shapefile allows.
_COLUMNS: dict[str, tuple[type, str]] = {
    "rm_row": (int, "source_row"),
    "rm_address": (str, "address"),
    "rm_method": (str, "method"),
    "rm_confid": (float, "confidence"),
    "rm_doubt": (str, "doubt"),
    "rm_street": (str, "street"),
    "rm_number": (str, "number"),
    "rm_copies": (int, "copies"),
    "rm_client": (str, "name"),
    "rm_place": (str, "locality"),
    "rm_post": (str, "postcode"),
    "rm_options": (str, "candidates"),
}
FIELDS = {name: kind for name, (kind, _) in _COLUMNS.items()}
# What stands in for a parameter that is left empty when the output is read as clients.
DEFAULTS = {
    "ADDRESS_FIELD": ["rm_address"],
    "COPIES_FIELD": ["rm_copies"],
    "CLIENT_NAME_FIELD": ["rm_client"],
    "LOCALITY_FIELD": ["rm_place"],
    "POSTCODE_FIELD": ["rm_post"],
}


def attributes(client: Client) -> list[Any]:
    """Return a placed client's values for `FIELDS`."""
    return [None if (value := getattr(client, fact)) == "" else value for _, fact in _COLUMNS.values()]
