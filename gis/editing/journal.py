"""What the planner writes down: notes, carriers' names and reports from the field."""

from __future__ import annotations

from datetime import datetime

from ...engine.messages.errors import InputError
from ...engine.messages.records import Note, Report
from ...engine.messages.text import tr
from . import shapes
from .amendment import Amendment, one
from .limits import street_at
from .roster import outdate_commutes
from .store import Store

REPORT_METRES = 30.0  # how near to its street a repair wants a report
STREET_KINDS = ("closed", "no_link", "one_way", "two_way", "link")
TWO_POINT_KINDS = ("one_way", "link")


def add_note(
    store: Store, text: str, zone_id: int | None, district_id: int | None = None, alternative_id: int | None = None
) -> Amendment:
    """Add a note on the plan, a zone, one of its districts, or an alternative."""
    amendment = Amendment(tr("Add a note"))
    amendment.add("notes", Note(store.next_id("notes"), text.strip(), now(), zone_id, district_id, alternative_id))
    return amendment


def remove_note(store: Store, note_id: int) -> Amendment:
    """Remove a note."""
    amendment = Amendment(tr("Remove a note"))
    amendment.remove("notes", one(store.by_id("notes", [note_id])))
    return amendment


def assign_carrier(store: Store, district_id: int, carrier: str) -> Amendment:
    """Name who serves a district."""
    amendment = Amendment(tr("Assign a carrier"))
    district = one(store.by_id("districts", [district_id]))
    amendment.change("districts", district, carrier=carrier.strip())
    if amendment.patches:
        outdate_commutes(amendment, store, [district])
    return amendment


def add_report(
    store: Store, kind: str, text: str, at: shapes.XY, to: shapes.XY | None = None, client_id: int | None = None
) -> Amendment:
    """Record news from the field. One that a repair could not use is refused now."""
    if kind in STREET_KINDS:
        for place in filter(None, (at, to)):
            street_at(store, place, REPORT_METRES)
    if kind in TWO_POINT_KINDS and to in (None, at):
        raise InputError(tr("This report needs two different points. Click where it starts, then where it leads."))
    amendment = Amendment(tr("Record a field report"))
    to_x, to_y = to or (None, None)
    amendment.add("reports", Report(store.next_id("reports"), kind, *at, text.strip(), to_x, to_y, client_id, now()))
    return amendment


def remove_report(store: Store, report_id: int) -> Amendment:
    """Remove a field report."""
    amendment = Amendment(tr("Remove a field report"))
    amendment.remove("reports", one(store.by_id("reports", [report_id])))
    return amendment


def now() -> str:
    """Return the time, as a plan records it."""
    return datetime.now().astimezone().isoformat(timespec="seconds")
