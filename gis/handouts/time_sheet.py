"""A round's minutes as quantities times rates, for the printed time sheet, the workbook and the panel alike."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ...engine.messages.records import Round, Stop
from ...engine.messages.settings import Pace, Settings
from ...engine.messages.text import tr
from ...engine.messages.time_model import STEPS_SLOWDOWN
from . import words

# The fields of `Round` that add up to its minutes.
FIELDS = (
    *("preparation_minutes", "travel_minutes", "crossing_minutes", "climb_minutes"),
    *("door_minutes", "service_minutes", "reload_minutes"),
)
ROUNDING = 0.06  # minutes: the plan rounds each item, and its metres too


class Item(NamedTuple):
    """A line of a time sheet. One without a `rate` cannot be worked out from its quantity alone."""

    label: str
    minutes: float
    quantity: float | None = None
    unit: str = ""
    rate: float | None = None
    rate_unit: str = ""

    @property
    def quantity_text(self) -> str:
        return "" if self.quantity is None else f"{words.figure(self.quantity, 0)} {self.unit}".strip()

    @property
    def rate_text(self) -> str:
        return "" if self.rate is None else f"{words.figure(self.rate)} {self.rate_unit}"


class TimeSheet(NamedTuple):
    """The minutes of each of `FIELDS`, and the lines that explain them. Either add up to the round's minutes."""

    totals: dict[str, float]
    items: list[Item]
    minutes_to_end: float = 0.0  # that are left of the day once the round is back at its depot


def field_names() -> dict[str, str]:
    """Return what each of `FIELDS` is called."""
    names = (tr("Preparation"), tr("Travel"), tr("Crossings"), tr("Slopes and steps"))
    return dict(zip(FIELDS, (*names, tr("Walks to the doors"), tr("Service at the stops"), tr("Reloads"))))


def time_sheet(row: Round, stops: Sequence[Stop], settings: Settings) -> TimeSheet:
    """Return a round's time sheet. A rate is shown only where it gives the minutes that are in the plan."""
    worked_out = _worked_out(row, stops, settings)
    totals = {name: getattr(row, name) for name in FIELDS}
    if None in totals.values():  # a round of format 1, where only a measured workload cannot be worked out
        totals = {name: round(_sum(items), 2) for name, items in worked_out.items()}
        totals["service_minutes"] = round(totals["service_minutes"] + row.minutes - sum(totals.values()), 2)
    items = []
    for name, label in field_names().items():
        explains = abs(_sum(worked_out[name]) - totals[name]) <= ROUNDING
        items += worked_out[name] if explains else [Item(label, totals[name])]
    lines = _adding_up([item for item in items if item.quantity or item.minutes], row.minutes)
    return TimeSheet(totals, lines, row.minutes_to_end)


def _worked_out(row: Round, stops: Sequence[Stop], settings: Settings) -> dict[str, list[Item]]:
    pace = settings.pace
    calls = sum(-(-stop.copies // pace.capacity) for stop in stops)
    return {
        "preparation_minutes": [Item(tr("Preparation"), settings.preparation)],
        "travel_minutes": [
            _at_speed(
                tr("Walking") if settings.vehicle == "foot" else tr("Riding"), row.metres - row.pushed_metres, pace
            ),
            _at_speed(tr("Pushing"), row.pushed_metres, settings.walking),
            Item(tr("From the carrier's start"), row.minutes_from_start),
            Item(tr("To the carrier's end"), row.minutes_to_end),
        ],
        "crossing_minutes": [
            _in_seconds(tr("Crossing quiet streets"), row.quiet_crossings, settings.quiet_crossing_seconds),
            _in_seconds(tr("Crossing main roads"), row.main_crossings, settings.main_crossing_seconds),
        ],
        "climb_minutes": _climbs(row, settings),
        "door_minutes": [_at_speed(tr("To the doors and back"), row.door_metres, settings.walking)],
        "service_minutes": [
            _in_seconds(tr("Stops"), calls, 60 * pace.stop_minutes),
            _in_seconds(tr("Copies"), sum(stop.copies for stop in stops), 60 * pace.copy_minutes),
            Item(tr("Clients' extra minutes"), sum(stop.extra_minutes for stop in stops)),
        ],
        "reload_minutes": [
            Item(tr("Reloads"), row.reloads * pace.reload_minutes, row.reloads, "", pace.reload_minutes, tr("min"))
        ],
    }


def _climbs(row: Round, settings: Settings) -> list[Item]:
    """Steps add a fixed share. What slopes add depends on how steep each is, so it is the rest."""
    if not settings.hills or row.climb_minutes is None:
        return []
    seconds = 60 * settings.walking.travel(STEPS_SLOWDOWN - 1)
    steps = Item(tr("Extra on steps"), row.steps_metres * seconds / 60, row.steps_metres, tr("m"), seconds, tr("s/m"))
    if not row.ascent_metres:
        return [steps]
    return [steps, Item(tr("Extra on slopes"), row.climb_minutes - steps.minutes, row.ascent_metres, tr("m up"))]


def _at_speed(label: str, metres: float, pace: Pace) -> Item:
    return Item(label, pace.travel(metres), metres, tr("m"), pace.speed, tr("km/h"))


def _in_seconds(label: str, count: int, seconds: float) -> Item:
    return Item(label, count * seconds / 60, count, "", seconds, tr("s"))


def _sum(items: Sequence[Item]) -> float:
    return sum(item.minutes for item in items)


def _adding_up(items: list[Item], minutes: float) -> list[Item]:
    """Round to hundredths. What that loses or gains goes to the longest distance, which is rounded itself."""
    items = [item._replace(minutes=round(item.minutes, 2)) for item in items]
    if items:
        k = items.index(max(items, key=lambda item: (bool(item.unit), item.minutes)))
        items[k] = items[k]._replace(minutes=round(items[k].minutes + minutes - _sum(items), 2))
    return items
