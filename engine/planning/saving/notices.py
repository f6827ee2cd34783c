"""What a planner should know about a zone's workdays."""

from __future__ import annotations

from ...messages.names import district_name
from ...messages.plan import Plan
from ...messages.records import District, Notice
from ...messages.rules import are_even, day_minutes, fits_workday
from ...messages.settings import Settings
from ...messages.text import tr
from ..zone.draft import Draft, notice

LIGHT_SHARE = 0.25  # of the workday: a lighter district is pointed out


def workday_notices(draft: Draft, rows: Plan) -> list[Notice]:
    """Return a notice for each district that is short of stock, overfull or light, and one if the zone is uneven."""
    found = []
    somewhere = {stop.district_id: stop for stop in rows.stops}
    for district in rows.districts:
        if complaint := _complaint(district, draft.settings, is_alone=len(rows.districts) == 1):
            kind, text = complaint
            message = text.format(
                district=district_name(district),
                minutes=day_minutes(district),
                workday=draft.settings.workday,
                copies=district.shortfall,
            )
            found.append(notice(kind, message, draft.zone, somewhere.get(district.district_id)))
    days = [day_minutes(district) for district in rows.districts]
    if len(rows.rounds) == len(days) and not are_even(days, draft.settings):
        text = tr("The workdays in {zone} are {minutes:.0f} minutes apart.")
        found.append(notice("uneven", text.format(zone=draft.zone.name, minutes=max(days) - min(days)), draft.zone))
    return found


def _complaint(district: District, settings: Settings, is_alone: bool) -> tuple[str, str] | None:
    """Return the kind and the text of a district's notice."""
    if district.shortfall:
        return "shortfall", tr("District {district} is {copies} copies short. Raise the stock, or add a depot.")
    if district.as_given and not fits_workday(day_minutes(district), settings):
        return "overfull", tr(
            "District {district} takes {minutes:.0f} minutes, and the workday is {workday:g}. "
            "It is kept as it was given. Improve the plan to cure that."
        )
    if not fits_workday(day_minutes(district), settings):
        return "overfull", tr(
            "District {district} takes {minutes:.0f} minutes, and the workday is {workday:g}. "
            "Use more districts, or turn on TRUE_WORKDAYS."
        )
    if day_minutes(district) < LIGHT_SHARE * settings.workday and not is_alone:
        return "light", tr(
            "District {district} has only {minutes:.0f} minutes of work. "
            "Check whether its streets are cut off or far from the rest."
        )
    return None
