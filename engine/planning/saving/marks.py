"""A district that is held as given may break rules. It says which."""

from __future__ import annotations

from dataclasses import replace

from ...messages.names import district_title
from ...messages.plan import Plan
from ...messages.records import IN_PIECES, OVER_WORKDAY, District, Notice
from ...messages.rules import day_minutes, fits_workday, own_settings
from ...messages.text import tr
from ..districts.pieces import count_pieces
from ..zone.draft import Contents, Draft, notice
from ..zone.keys import DistrictKey


def marked(district: District, draft: Draft, key: DistrictKey, contents: Contents) -> District:
    """Return a district's row with its marks."""
    breaks = [IN_PIECES] if count_pieces(contents) > 1 else []
    if not fits_workday(day_minutes(district), own_settings(draft.settings, draft.crew.roster, district.carrier)):
        breaks.append(OVER_WORKDAY)
    order_given = draft.rounds[key].by_hand if key in draft.rounds else draft.keeps_order(key)
    return replace(district, as_given=True, order_given=order_given, breaks=" ".join(breaks))


def mark_notices(draft: Draft, rows: Plan) -> list[Notice]:
    """Return a notice for each district that is in pieces. One that is over the workday gets the usual notice."""
    somewhere = {stop.district_id: stop for stop in rows.stops}
    text = tr("{district} is in pieces, and is kept as it was given.")
    return [
        notice("pieces", text.format(district=district_title(row)), draft.zone, somewhere[row.district_id])
        for row in rows.districts
        if IN_PIECES in row.breaks.split()
    ]
