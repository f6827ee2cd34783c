"""Build a zone's draft from its clients, and carry over whatever of its earlier plan still holds."""

from __future__ import annotations

import json
from collections import Counter, defaultdict
from collections.abc import Collection, Sequence
from dataclasses import dataclass

import shapely

from ..messages.plan import Plan
from ..messages.records import Client, Segment, Stop, Visit, Zone
from ..messages.settings import Settings
from . import travel
from .course import stop_call
from .coverage import zone_spans
from .depots import DepotBook
from .draft import Draft, Share
from .network import Network
from .snapping import Snapper
from .stops import place
from .stretches import cut_segments, group_stretches, own_minutes
from .tour import Call, PlacedDepot, Tour

SAME_PLACE_METRES = 0.02


@dataclass(frozen=True)
class Ground:
    """The streets and depots as one vehicle finds them."""

    network: Network
    snapper: Snapper
    depots: DepotBook


def build(
    zone: Zone, clients: Sequence[Client], settings: Settings, ground: Ground, earlier: Plan, keep: bool
) -> Draft:
    """Place the clients and cut the streets. Districts and locks come from `earlier`, and with `keep` estimates too."""
    network, book = ground.network, ground.depots
    placement = place(clients, ground.snapper, settings)
    islands = set(network.island.tolist()) if settings.walk_every_street else set()
    if not book.proposes(settings) and (placement.stops or islands):
        depots = book.choices(zone.zone_id, settings) + book.standing(zone.zone_id)
        placement.give_up(book.out_of_reach(placement.stops, depots, settings))
        islands &= {network.island[depot.place[0]] for depot in depots}
    spans = zone_spans(network, shapely.from_wkb(zone.shape), placement.stops, islands)
    on_street = defaultdict(list)
    for old in sorted(earlier.segments, key=lambda segment: segment.start):
        on_street[old.street_id - 1].append(old)
    cuts = {
        street: sorted({at for old in olds for at in (old.start, old.finish)}) for street, olds in on_street.items()
    }
    segments = cut_segments(network, zone.zone_id, spans, placement.stops, settings, cuts)
    before: list[Segment | None] = []
    for segment, minutes in zip(segments, own_minutes(network, segments, placement.stops, settings).tolist()):
        middle = (segment.start + segment.finish) / 2
        was = next((old for old in on_street.get(segment.street_id - 1, ()) if old.start <= middle <= old.finish), None)
        segment.minutes = minutes
        segment.district_id, segment.locked = (was.district_id, was.locked) if was else (None, False)
        before.append(was)
    group_stretches(segments, settings)
    draft = Draft(zone, settings, network, placement, segments, {row.district_id: row for row in earlier.districts})
    draft.unusable_depots = [notice.message for notice in book.notices]
    draft.lowest_id = min([0, *(segment.district_id or 0 for segment in segments)])
    if keep:
        _keep_estimates(draft, before, earlier.stops)
    hints = {stop.stop_id: stop for stop in earlier.stops}
    for stop in placement.stops:
        hint = hints.get(stop.stop_id)
        if hint and hint.district_id == draft.segment_of(stop).district_id:
            stop.sequence = hint.sequence
    return draft


def _loads(stops: Sequence[Stop]) -> dict[int | None, list[int]]:
    loads = defaultdict(list)
    for stop in sorted(stops, key=lambda stop: stop.copies):
        loads[stop.segment_id].append(stop.copies)
    return loads


def _keep_estimates(draft: Draft, before: list[Segment | None], old_stops: Sequence[Stop]) -> None:
    """Keep what routing taught about unchanged segments, and scale the others alike."""
    now, then = _loads(draft.placement.stops), _loads(old_stops)
    kept = {
        segment.segment_id: old.minutes
        for segment, old in zip(draft.segments, before)
        if old
        and (old.start, old.finish, then[old.segment_id]) == (segment.start, segment.finish, now[segment.segment_id])
    }
    plain = sum(segment.minutes for segment in draft.segments if segment.segment_id in kept)
    scale = sum(kept.values()) / plain if plain else 1.0
    for segment in draft.segments:
        segment.minutes = kept.get(segment.segment_id, segment.minutes * scale)


def keep_rounds(draft: Draft, earlier: Plan, book: DepotBook, overdrawn: Collection[int], keep: bool) -> None:
    """Carry over each supply and round that can still be walked as it is. The others' orders become starts."""
    visits, supplies = defaultdict(list), defaultdict(dict)  # type: ignore[var-annotated]
    for visit in sorted(earlier.visits, key=lambda visit: visit.sequence):
        visits[visit.district_id].append(visit)
    for supply in earlier.supplies:
        depot = None if supply.depot_id in overdrawn else book.by_id.get(supply.depot_id)
        supplies[supply.district_id][depot] = supply.copies
    rounds = {line.district_id: line for line in earlier.rounds}
    for district, share in draft.shares().items():
        draft.stale_tours[district] = [
            visit.stop_id or book.by_id.get(visit.depot_id or 0) for visit in visits[district]
        ]
        draws, row = supplies[district], draft.districts.get(district)
        if not (
            keep and row and not row.outdated and draws and None not in draws and sum(draws.values()) == share.copies
        ):
            continue
        draft.supplies[district] = draws
        tour = _saved_tour(draft, share, visits[district], book.by_id) if district in rounds else None
        if tour:
            tour.lower_bound, tour.optimal = rounds[district].lower_bound, rounds[district].optimal
            draft.tours[district] = tour


def _saved_tour(draft: Draft, share: Share, visits: list[Visit], depots: dict[int, PlacedDepot]) -> Tour | None:
    stops = {stop.stop_id: stop for stop in share.stops}
    delivered: Counter[int] = Counter()
    calls, paths = [], []
    for visit in visits:
        if visit.stop_id in stops:
            delivered[visit.stop_id] += visit.copies
            stop = stops[visit.stop_id]
            calls.append(Call(stop_call(stop).place, stop, None, stop.segment_id, visit.copies))
        elif visit.depot_id in depots:
            calls.append(Call(depots[visit.depot_id].place, depot=depots[visit.depot_id], copies=visit.copies))
        else:
            return None
        paths.append([(street - 1, start, finish) for street, start, finish in json.loads(visit.path)])
    legs = {frozenset((call.key, onward.key)) for call, onward in zip(calls, calls[1:])}
    if delivered != {stop.stop_id: stop.copies for stop in share.stops} or legs.intersection(
        map(frozenset, draft.forbidden_legs)
    ):
        return None
    in_place = all(path and _starts_at(path, call) for path, call in zip(paths, calls))
    if not in_place or not _passable(draft.network, [piece for path in paths for piece in path]):
        # A new map may only have cut the same streets differently.
        paths = travel.legs(draft.network, travel.Places.of(call.place for call in calls))
        if any(abs(travel.length(path) - visit.metres) > 0.5 for path, visit in zip(paths, visits)):
            return None
    return Tour(calls, [travel.length(path) for path in paths], paths)


def _starts_at(path: list[travel.Piece], call: Call) -> bool:
    return path[0][0] == call.place[0] and abs(path[0][1] - call.place[1]) < SAME_PLACE_METRES


def _passable(network: Network, path: list[travel.Piece]) -> bool:
    for (street, start, finish), (onward, _, _) in zip(path, path[1:] + path[:1]):
        if not network.usable[street] or (abs(finish - start) > 0.02 and not network.open[street, int(finish < start)]):
            return False
        if (
            network.banned
            and street != onward
            and (street, onward, network.ends[street, int(finish > start)]) in network.banned
        ):
            return False
    return True
