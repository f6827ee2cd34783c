"""What a planner should know about a zone's workdays."""

from __future__ import annotations

import math

from ...messages.names import district_name
from ...messages.plan import Plan
from ...messages.records import Carrier, District, Notice
from ...messages.rules import are_even, day_minutes, fits_workday, own_settings, usual_day
from ...messages.settings import Settings
from ...messages.text import tr
from ..zone.draft import Draft, notice

LIGHT_SHARE = 0.25  # of the workday: a lighter district is pointed out


def workday_notices(draft: Draft, rows: Plan) -> list[Notice]:
    """Return a notice for each district that is short of stock, overfull or light, and one if the zone is uneven."""
    found = []
    somewhere = {stop.district_id: stop for stop in rows.stops}
    for district in rows.districts:
        settings = own_settings(draft.settings, draft.crew.roster, district.carrier)
        if complaint := _complaint(district, settings, draft.crew.roster, is_alone=len(rows.districts) == 1):
            kind, text = complaint
            message = text.format(
                district=district_name(district),
                minutes=day_minutes(district),
                workday=settings.workday,
                carrier=district.carrier,
                copies=district.shortfall,
            )
            found.append(notice(kind, message, draft.zone, somewhere.get(district.district_id)))
    return found + _unevenness(draft, rows) + _shortage(draft)


def _unevenness(draft: Draft, rows: Plan) -> list[Notice]:
    settings = draft.settings
    roster = draft.crew.roster
    workdays = [own_settings(settings, roster, district.carrier).workday for district in rows.districts]
    days = [usual_day(day_minutes(district), own, settings) for district, own in zip(rows.districts, workdays)]
    if len(rows.rounds) != len(days) or are_even(days, settings):
        return []
    if roster:
        text = tr("The carriers in {zone} work from {least:.0%} to {most:.0%} of their hours.")
    else:
        text = tr("The workdays in {zone} are {minutes:.0f} minutes apart.")
    shares = {"least": min(days) / settings.workday, "most": max(days) / settings.workday}
    return [notice("uneven", text.format(zone=draft.zone.name, minutes=max(days) - min(days), **shares), draft.zone)]


def _shortage(draft: Draft) -> list[Notice]:
    if not draft.crew.missing_minutes:
        return []
    text = tr("The roster is too short for {zone}: about {minutes} minutes are missing.")
    minutes = math.ceil(draft.crew.missing_minutes)
    return [notice("roster", text.format(zone=draft.zone.name, minutes=minutes), draft.zone)]


def _complaint(district: District, settings: Settings, roster: list[Carrier], is_alone: bool) -> tuple[str, str] | None:
    """Return the kind and the text of a district's notice."""
    if district.shortfall:
        return "shortfall", tr("District {district} is {copies} copies short. Raise the stock, or add a depot.")
    if district.as_given and not fits_workday(day_minutes(district), settings):
        return "overfull", tr(
            "District {district} takes {minutes:.0f} minutes, and the workday is {workday:g}. "
            "It is kept as it was given. Improve the plan to cure that."
        )
    if roster and not district.carrier:
        return "vacant", tr("District {district} has no carrier for its {minutes:.0f} minutes. Add one to the roster.")
    if roster and not fits_workday(day_minutes(district), settings):
        return "overfull", tr("District {district} takes {minutes:.0f} minutes, and {carrier} has {workday:g}.")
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
