"""Edit the roster. A district follows its carrier's name, and keeps its round unless that counts the way from home."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from itertools import count

from ...engine.messages.errors import InputError
from ...engine.messages.records import STOCKED, Carrier, District
from ...engine.messages.rules import name_key
from ...engine.messages.settings import Settings
from ...engine.messages.text import tr
from ..reading.roster import check_name, day_length
from ..reading.values import BadValueError, text
from .amendment import Amendment, one
from .progress import outdate
from .shapes import XY
from .store import Store


def in_order(roster: Iterable[Carrier]) -> list[Carrier]:
    """Return the carriers in the order in which they are taken."""
    return sorted(roster, key=lambda row: row.carrier_id)


def add(store: Store, workday: float) -> Amendment:
    """Add a carrier at the end. A new roster first takes in the carriers that the districts have already."""
    amendment = Amendment(tr("Add a carrier"))
    roster = store.rows("roster")
    known = {name_key(row.carrier): row.carrier for row in store.rows("districts") if row.carrier}
    names = [] if roster else list(known.values())
    if not names:
        taken = {*known, *(name_key(row.carrier) for row in roster)}
        numbered = (tr("Carrier {number}").format(number=number) for number in count(len(roster) + 1))
        names = [next(name for name in numbered if name_key(name) not in taken)]
    for carrier_id, name in enumerate(names, store.next_id("roster")):
        amendment.add("roster", Carrier(carrier_id, name, workday))
    return amendment


def remove(store: Store, carrier_id: int) -> Amendment:
    """Take a carrier off the roster, and off their district."""
    amendment = Amendment(tr("Remove a carrier"))
    row = _carrier(store, carrier_id)
    amendment.remove("roster", row)
    districts = _districts_of(store, row)
    for district in districts:
        amendment.change("districts", district, carrier="")
    outdate_commutes(amendment, store, districts)
    return amendment


def rename(store: Store, carrier_id: int, typed: str) -> Amendment:
    """Change a carrier's name."""
    amendment = Amendment(tr("Rename a carrier"))
    row = _carrier(store, carrier_id)
    name = text(typed)
    try:
        check_name(name, {name_key(other.carrier) for other in store.rows("roster") if other != row})
    except BadValueError as cause:
        raise InputError(str(cause)) from cause
    amendment.change("roster", row, carrier=name)
    for district in _districts_of(store, row):
        amendment.change("districts", district, carrier=name)
    outdate_commutes(amendment, store, _districts_of(store, replace(row, carrier=name), but=row))
    return amendment


def set_workday(store: Store, carrier_id: int, typed: str) -> Amendment:
    """Change a carrier's workday, given as minutes or h:mm."""
    try:
        workday = day_length(text(typed))
    except BadValueError as cause:
        raise InputError(str(cause)) from cause
    for settings in _settings_by_zone(store).values():
        settings.changed({"workday": workday})  # refuses a day that preparation would fill
    amendment = Amendment(tr("Change a workday"))
    amendment.change("roster", _carrier(store, carrier_id), workday=workday)
    return amendment


def move(store: Store, carrier_id: int, step: int) -> Amendment:
    """Swap a carrier with the one before (-1) or after (1). Their ids are their places, so those are swapped too."""
    amendment = Amendment(tr("Reorder the roster"))
    roster = in_order(store.rows("roster"))
    row = _carrier(store, carrier_id)
    place = roster.index(row) + step
    if 0 <= place < len(roster):
        other = roster[place]
        amendment.apply("roster", row, lambda _: replace(other, carrier_id=row.carrier_id))
        amendment.apply("roster", other, lambda _: replace(row, carrier_id=other.carrier_id))
    return amendment


def set_ends(store: Store, carrier_id: int, **ends: XY | None) -> Amendment:
    """Set or clear the `start` or the `end` of a carrier's day."""
    amendment = Amendment(tr("Set a carrier's start or end"))
    row = _carrier(store, carrier_id)
    for end, point in ends.items():
        fields = ("x", "y") if end == "start" else ("end_x", "end_y")
        amendment.change("roster", row, **dict(zip(fields, point or (None, None))))
    if amendment.patches:
        outdate_commutes(amendment, store, _districts_of(store, row))
    return amendment


def outdate_commutes(amendment: Amendment, store: Store, districts: Iterable[District]) -> None:
    """Set back those of these districts whose minutes include the ways from and to their carriers' homes."""
    settings = _settings_by_zone(store)
    outdate(amendment, store, [row for row in districts if settings[row.zone_id].count_commute], STOCKED)


def _carrier(store: Store, carrier_id: int) -> Carrier:
    return one(store.by_id("roster", [carrier_id]))


def _districts_of(store: Store, row: Carrier, but: Carrier | None = None) -> list[District]:
    names = {name_key(row.carrier)} - {name_key(but.carrier) if but else ""}
    return [district for district in store.rows("districts") if name_key(district.carrier) in names]


def _settings_by_zone(store: Store) -> dict[int, Settings]:
    usual = store.entry("settings")
    return {zone.zone_id: Settings.from_json(zone.settings or usual) for zone in store.rows("zones")}
