"""Build a zone's draft from its clients, with the districts, locks and estimates of its earlier plan."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence

import shapely

from ...messages.plan import Plan
from ...messages.records import Client, Segment, Stop, Zone
from ...messages.settings import Settings
from ..roads.places import SIDES, StreetIndex, street_index
from ..zone.coverage import zone_spans
from ..zone.crew import Crew, for_longest_day, for_shortest_day
from ..zone.draft import Draft
from ..zone.keys import DistrictKey, district_of, new_number
from ..zone.segments import GivenCuts, cut_segments, plain_estimates
from ..zone.stops import Placement, gather_stops
from ..zone.stretches import group_stretches
from .as_given import follow_owners, given_owners
from .vehicle_map import VehicleMap


class _OldSegments:
    """A zone's earlier segments, by street."""

    def __init__(self, segments: Sequence[Segment]) -> None:
        self._on_street: dict[StreetIndex, list[Segment]] = defaultdict(list)
        for segment in sorted(segments, key=lambda segment: segment.start):
            self._on_street[street_index(segment.street_id)].append(segment)

    def cuts(self) -> dict[StreetIndex, list[float]]:
        """Return where each street was cut."""
        return {
            street: sorted({at for segment in segments for at in (segment.start, segment.finish)})
            for street, segments in self._on_street.items()
        }

    def shared(self) -> set[StreetIndex]:
        """Return the streets whose sides are not both in one district."""
        found = set()
        for street, segments in self._on_street.items():
            left, right = ({(s.start, s.district_id, s.locked) for s in segments if s.side == side} for side in SIDES)
            if left != right:
                found.add(street)
        return found

    def under(self, segment: Segment) -> Segment | None:
        """Return the one that held a new segment's middle."""
        middle = (segment.start + segment.finish) / 2
        near = self._on_street.get(street_index(segment.street_id), ())
        on_its_side = (old for old in near if not old.side or not segment.side or old.side == segment.side)
        return next((old for old in on_its_side if old.start <= middle <= old.finish), None)


def build_draft(
    zone: Zone,
    clients: Sequence[Client],
    settings: Settings,
    streets: VehicleMap,
    earlier: Plan,
    same_terms: bool,
    crew: Crew,
) -> Draft:
    """Place the clients and cut the streets. With `same_terms`, what routing taught about the estimates is kept."""
    network = streets.network
    longest_day = for_longest_day(settings, crew.roster)
    shortest_day = for_shortest_day(settings, crew.roster)
    as_given = any(district.as_given for district in earlier.districts)
    placement = gather_stops(clients, streets.snapper, longest_day, as_given)
    walked_islands = set(network.island.tolist()) if settings.walk_every_street else set()
    if not streets.depots.proposes(settings) and (placement.stops or walked_islands):
        depots = streets.depots.eligible(zone.zone_id, settings)
        placement.give_up(streets.reach_of(depots).refusals(placement.stops, longest_day))
        walked_islands &= {network.island[depot.place.street] for depot in depots}
    spans = zone_spans(network, shapely.from_wkb(zone.shape), placement.stops, walked_islands)
    old = _OldSegments(earlier.segments)
    owners = given_owners(placement, earlier) if as_given else {}
    given = GivenCuts(old.cuts(), old.shared(), owners)
    segments = cut_segments(network, zone.zone_id, spans, placement.stops, shortest_day, given)
    before = [old.under(segment) for segment in segments]
    for segment, was, minutes in zip(segments, before, plain_estimates(network, segments, placement.stops, settings)):
        segment.minutes = minutes
        if was:
            segment.district_id = was.district_id
            segment.locked = was.locked
    if same_terms:
        _keep_estimates(segments, before, placement, earlier.stops)
    draft = Draft(zone, settings, network, placement, segments, crew=crew)
    draft.saved_districts = {DistrictKey(row.district_id): row for row in earlier.districts}
    draft.unusable_depots = [notice.message for notice in streets.depots.notices]
    draft.new_districts = max((new_number(district_of(segment)) for segment in segments), default=0)
    if as_given and segments:
        follow_owners(draft, owners, is_first_time=not earlier.segments)
    group_stretches(segments, shortest_day)
    _keep_sequences(draft, earlier.stops)
    return draft


def _copies_by_segment(stops: Sequence[Stop]) -> dict[int | None, list[int]]:
    copies = defaultdict(list)
    for stop in sorted(stops, key=lambda stop: stop.copies):
        copies[stop.segment_id].append(stop.copies)
    return copies


def _keep_estimates(
    segments: list[Segment], before: list[Segment | None], placement: Placement, old_stops: Sequence[Stop]
) -> None:
    """Keep what routing taught about unchanged segments, and scale the others alike."""
    now = _copies_by_segment(placement.stops)
    then = _copies_by_segment(old_stops)
    kept = {}
    for segment, old in zip(segments, before):
        has_same_ends = old is not None and (old.start, old.finish) == (segment.start, segment.finish)
        if old and has_same_ends and then[old.segment_id] == now[segment.segment_id]:
            kept[segment.segment_id] = old.minutes
    plain = sum(segment.minutes for segment in segments if segment.segment_id in kept)
    scale = sum(kept.values()) / plain if plain else 1.0
    for segment in segments:
        segment.minutes = kept.get(segment.segment_id, segment.minutes * scale)


def _keep_sequences(draft: Draft, old_stops: Sequence[Stop]) -> None:
    """Let each stop that stays in its district remember its place in the order."""
    old_by_id = {stop.stop_id: stop for stop in old_stops}
    for stop in draft.placement.stops:
        old = old_by_id.get(stop.stop_id)
        if old and district_of(old) == draft.district_of(stop):
            stop.sequence = old.sequence
