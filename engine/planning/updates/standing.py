"""Take changed clients into the standing rounds, without making a district or opening a depot."""

from __future__ import annotations

from ...messages.status import was_routed
from ...messages.text import tr
from ..opening.workspace import Workspace
from ..opening.zone_stock import Request, zone_stocks
from ..plan_zone import mend_regions, open_regions
from ..roads.snapping import Refusal
from ..zone.draft import Draft
from ..zone.keys import district_of, is_saved
from .habits import OrderKeeper, saved_habits


def kept_zones(workspace: Workspace) -> list[OrderKeeper]:
    """Return a router for each zone that has clients or had stops, with the rounds in its draft."""
    drafts = []
    habits = []
    for zone in workspace.zones.values():
        rows = workspace.rows[zone.zone_id]
        if rows.clients or rows.segments or rows.stops:
            draft = workspace.open_zone(zone)
            habits.append(saved_habits(draft, rows))
            _give_districts(draft)
            drafts.append(draft)
    requests = [Request(draft, workspace.depots(draft).existing(draft.zone.zone_id)) for draft in drafts]
    routers = []
    for draft, own, stock in zip(drafts, habits, zone_stocks(workspace, requests, strict=False)):
        router = OrderKeeper(workspace.router(draft, stock, may_propose=False), own)
        router.keep_whatever_the_stock([key for key in draft.districts() if key not in draft.rounds])
        routers.append(router)
    return routers


def _give_districts(draft: Draft) -> None:
    """Give each new stop to the district that it lies in or beside. One that no carrier can come to is given up."""
    if not (draft.saved_districts or was_routed(draft.zone)):
        return
    regions = open_regions(draft)
    mend_regions([region for region in regions if region.districts()])
    for segment in draft.segments:
        if not is_saved(district_of(segment)):
            segment.district_id = None
    refusal = Refusal("no_round", tr("No round comes near it. Repair the plan, which gives it a district."))
    draft.placement.give_up({stop.stop_id: refusal for stop in draft.placement.stops if not draft.district_of(stop)})
