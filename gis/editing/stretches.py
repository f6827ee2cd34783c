"""Move stretches between districts, lock them, and see what that breaks."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Sequence

from ...engine.messages.errors import InputError
from ...engine.messages.names import district_name
from ...engine.messages.records import DISTRICTED, District, Segment
from ...engine.messages.rules import day_minutes, fits_workday
from ...engine.messages.status import overtaken
from ...engine.messages.text import tr
from .amendment import Amendment, one
from .progress import outdate
from .store import Store
from .view import ZoneView


def move(store: Store, stretch_ids: Collection[int], district_id: int, lock: bool) -> Amendment:
    """Give stretches to a district. Only the districts that gain or lose one go out of date."""
    amendment, target = Amendment(tr("Move stretches")), one(store.by_id("districts", [district_id]))
    segments = [
        segment
        for segment in store.rows("segments", "stretch_id", stretch_ids)
        if segment.district_id != district_id and segment.zone_id == target.zone_id
    ]
    if not segments:
        return amendment
    stops = store.rows("stops", "stretch_id", [segment.stretch_id for segment in segments])
    for segment in segments:
        amendment.change("segments", segment, district_id=district_id, locked=lock or segment.locked)
    for stop in stops:
        amendment.change("stops", stop, district_id=district_id, sequence=None)
    touched = [target, *store.by_id("districts", [segment.district_id for segment in segments])]
    for district in touched:
        sign, own = (1, None) if district is target else (-1, district.district_id)
        minutes = sum(segment.minutes for segment in segments if own in (None, segment.district_id))
        copies = [stop.copies for stop in stops if own in (None, stop.district_id)]
        if own and copies and len(copies) == district.stops:
            message = tr("District {district} would have no stop left. To do without it, try fewer districts.")
            raise InputError(message.format(district=district_name(district)))
        amendment.change(
            "districts",
            district,
            minutes=round(district.minutes + sign * minutes, 2),
            stops=district.stops + sign * len(copies),
            copies=district.copies + sign * sum(copies),
        )
    outdate(amendment, store, touched, DISTRICTED)
    if stops:
        for kept in store.rows("alternatives", "district_id", [district.district_id for district in touched]):
            amendment.apply("alternatives", kept, overtaken)
    return amendment


def toggle_lock(store: Store, stretch_ids: Collection[int]) -> Amendment:
    """Lock stretches to their districts, or free them if all are locked. Nothing goes out of date."""
    segments = [segment for segment in store.rows("segments", "stretch_id", stretch_ids) if segment.district_id]
    locked = not all(segment.locked for segment in segments)
    amendment = Amendment(tr("Lock stretches") if locked else tr("Unlock stretches"))
    for segment in segments:
        amendment.change("segments", segment, locked=locked)
    return amendment


def overflows(view: ZoneView, district: District) -> bool:
    """Say whether a district takes more than the workday."""
    return not fits_workday(day_minutes(district), view.settings_of(district))


def strays(view: ZoneView) -> dict[int, list[Segment]]:
    """Return, for each broken district, its working segments that are cut off from its heaviest piece."""
    own = defaultdict(list)
    for segment in view.rows.segments:
        own[segment.district_id].append(segment)
    found = {key: _cut_off(own[key], own[None]) for key in view.districts}
    return {key: segments for key, segments in found.items() if segments}


def _cut_off(segments: Sequence[Segment], free: Sequence[Segment]) -> list[Segment]:
    """Segments that belong to no district connect for anybody."""
    parent: dict[int, int] = {}

    def root(node: int) -> int:
        while parent.setdefault(node, node) != node:
            parent[node] = parent[parent[node]]
            node = parent[node]
        return node

    for segment in (*segments, *free):
        parent[root(segment.from_node)] = root(segment.to_node)
    pieces = defaultdict(list)
    for segment in segments:
        if segment.minutes or segment.locked:
            pieces[root(segment.from_node)].append(segment)
    by_weight = sorted(pieces.values(), key=lambda piece: sum(segment.minutes for segment in piece))
    return [segment for piece in by_weight[:-1] for segment in piece]
