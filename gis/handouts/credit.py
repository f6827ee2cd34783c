"""The map credit. OpenStreetMap's licence asks for one on everything that is made from its data."""

from __future__ import annotations

from collections.abc import Mapping

from ..reading import osm_tags
from ..reading.table import Table

OPENSTREETMAP = "© OpenStreetMap contributors (ODbL)"
OSM_FIELDS = {"osm_id", "osm_way_id", "osmid", "other_tags", "addr:housenumber"}  # as the usual exporters name them


def owed(tables: Mapping[str, Table]) -> str:
    """Return the credit that an algorithm's layers are known to need, or nothing."""
    maps = [tables[name] for name in ("STREETS", "ADDRESS_POINTS") if name in tables]
    return OPENSTREETMAP if any(map(_is_from_osm, maps)) else ""


def joined(own: str, other: str) -> str:
    """Return the planner's `own` credit, or else the `other`. OpenStreetMap's is never lost on the way."""
    if not own.strip():
        return other
    if _names_osm(other) and not _names_osm(own):
        return f"{own.strip()} · {OPENSTREETMAP}"
    return own


def _is_from_osm(table: Table) -> bool:
    has_its_fields = not OSM_FIELDS.isdisjoint(name.lower() for name in table.names)
    return bool(table.osm_file) or has_its_fields or osm_tags.holds_ways(table)


def _names_osm(credit: str) -> bool:
    return "openstreetmap" in credit.casefold()
