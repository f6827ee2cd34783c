"""The plan's roster as one zone sees it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import shapely

from ...messages.errors import InputError
from ...messages.plan import Plan
from ...messages.records import Carrier, Zone
from ...messages.settings import Settings
from ...messages.text import tr
from ..zone.crew import Crew
from ..zone.draft import Draft
from ..zone.keys import DistrictKey


class Crews:
    """Knows who works in which zone: by the zone's latest draft if the job has opened one, and else by the plan."""

    def __init__(self, plan: Plan) -> None:
        self._plan = plan
        self._drafts: dict[int, Draft] = {}

    def open(self, zone: Zone, settings: Settings) -> Crew:
        """Return a zone's crew."""
        plan = self._plan
        if not plan.roster:
            return Crew()
        _refuse_short_days(plan.roster, settings)
        in_order = sorted(plan.roster, key=lambda row: (_starts_in_another(row, zone, plan.zones), row.carrier_id))
        names = {DistrictKey(row.district_id): row.carrier for row in plan.districts if row.zone_id == zone.zone_id}
        return Crew(in_order, names, partial(self._busy_outside, zone.zone_id))

    def follow(self, draft: Draft) -> None:
        """Let a draft say from now on who works in its zone."""
        if self._plan.roster:
            self._drafts[draft.zone.zone_id] = draft

    def _busy_outside(self, zone_id: int) -> list[str]:
        saved = [row.carrier for row in self._plan.districts if row.zone_id not in (zone_id, *self._drafts)]
        others = [draft for key, draft in self._drafts.items() if key != zone_id]
        return saved + [draft.carrier_name(district) for draft in others for district in draft.districts()]


def _refuse_short_days(roster: Sequence[Carrier], settings: Settings) -> None:
    shortest = min(roster, key=lambda row: row.workday)
    if replace(settings, workday=shortest.workday).usable <= 0:
        message = tr(
            "The roster gives {carrier} {workday:g} minutes, which leaves no time after {preparation:g} minutes of "
            "preparation. Give the workday in minutes or as h:mm, or lower PREPARATION."
        )
        figures = {"workday": shortest.workday, "preparation": settings.preparation}
        raise InputError(message.format(carrier=shortest.carrier, **figures))


def _starts_in_another(row: Carrier, zone: Zone, zones: Sequence[Zone]) -> bool:
    """Say whether another zone is nearer to a carrier's start. Such a carrier is taken last."""
    if row.x is None or len(zones) < 2:
        return False
    start = shapely.Point(row.x, row.y)
    metres = {other.zone_id: shapely.from_wkb(other.shape).distance(start) for other in zones if other.shape}
    return bool(metres.get(zone.zone_id, 0.0) > min(metres.values(), default=0.0))
