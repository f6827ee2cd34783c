"""Propose a layer's fields for the parameters of its role."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsVectorLayer

from ...engine.messages.errors import InputError
from . import geocoded, prepared, sources, vocabulary

MOST_ROWS = 1_000_000


def field_names(layer: QgsVectorLayer) -> list[str]:
    """Return the names that Roundsman will find, which for a list may not be the ones that QGIS shows."""
    names = list(layer.fields().names())
    file = sources.file_behind(layer)
    if file is None or file.is_osm or sources.differs_from_file(layer):
        return names
    try:
        return sources.read_list(file, layer.name(), [], MOST_ROWS, only=set()).names
    except InputError:  # the run itself will say what is wrong
        return names


def guess_fields(layer: QgsVectorLayer, role: str) -> dict[str, Any]:
    """Return field names by parameter for "STREETS", "CLIENTS", "ADDRESS_POINTS", "ZONES" or "DEPOTS".

    The two address parameters get a list of names. What is read from tags or from Roundsman's own fields is left out.
    """
    names = field_names(layer)
    found = vocabulary.guess(names, role)
    if role == "STREETS" and (set(prepared.FIELDS) <= set(names) or "highway" in names or "fclass" in names):
        found.pop("ONE_WAY_FIELD", None)
    if role == "ADDRESS_POINTS" and "other_tags" in names:
        return {}
    if role == "CLIENTS" and set(geocoded.FIELDS) <= set(names):
        found.pop("ADDRESS_FIELD", None)
    return found
