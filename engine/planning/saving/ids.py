"""Give out the ids of districts, segments, depots and alternatives, which are unique across a plan."""

from __future__ import annotations

from itertools import count

from ...messages.plan import Plan
from ..zone.draft import Draft
from ..zone.keys import DistrictKey, is_new, is_saved
from .areas import Areas


class Ids:
    """`last_segment_id` covers the zones whose rows were not sent. With `reuse`, ids that fall free are taken again."""

    def __init__(self, plan: Plan, last_segment_id: int, reuse: bool) -> None:
        self._districts = {district.district_id for district in plan.districts}
        self._lowest_district = 1 if reuse else max(self._districts, default=0) + 1
        self._depot_at_site = {depot.site_id: depot.depot_id for depot in plan.depots if depot.site_id}
        self._depots = count(max((depot.depot_id for depot in plan.depots), default=0) + 1)
        self._alternatives = count(max((row.alternative_id for row in plan.alternatives), default=0) + 1)
        self._last_segment = max([last_segment_id, *(segment.segment_id for segment in plan.segments)])

    def take_alternative_id(self) -> int:
        """Give out the id of a new alternative."""
        return next(self._alternatives)

    def number_districts(self, draft: Draft, old: Plan, areas: Areas) -> dict[DistrictKey, int]:
        """Give each district its id. New ones take the lowest that are free, from north to south."""
        keys = draft.districts()
        ids: dict[DistrictKey, int] = {key: key for key in keys if is_saved(key)}
        self._districts -= {district.district_id for district in old.districts} - set(keys)
        new = sorted(filter(is_new, keys), key=lambda key: (-areas[key].bounds[3] if key in areas else 0, key))
        free = (number for number in count(self._lowest_district) if number not in self._districts)
        ids.update(zip(new, free))
        self._districts.update(ids.values())
        return ids

    def number_depots(self, draft: Draft) -> None:
        """Give an id to each proposal and site that supplies a district. A site has one depot for all zones."""
        for depot in draft.drawn():
            record = depot.record
            if not depot.is_saved:
                record.depot_id = self._depot_at_site.get(record.site_id or 0) or next(self._depots)
                if record.site_id:
                    self._depot_at_site[record.site_id] = record.depot_id

    def reserve_segments(self, draft: Draft, old: Plan) -> int:
        """Set aside a run of ids for a zone's segments, its old one if they fit. Return the id before the first."""
        if old.segments and len(draft.segments) <= len(old.segments):
            return min(segment.segment_id for segment in old.segments) - 1
        offset = self._last_segment
        self._last_segment += len(draft.segments)
        return offset
