"""Cut a zone's streets into segments, and estimate their workloads."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from itertools import count
from typing import NamedTuple

import numpy as np
import shapely

from ...messages.records import Segment, Stop
from ...messages.settings import Settings
from ...messages.time_model import must_walk
from ..roads.network import Network
from ..roads.places import SIDES, StreetIndex, street_index
from .coverage import Span, Spans
from .doors import minutes_at

HEAVY_SHARE = 0.025  # of a workday: a heavier stretch is cut, so that districts can be evened out finely
APART_METRES = 0.02


class GivenCuts(NamedTuple):
    """What a zone's earlier plan asks of its segments."""

    cuts: Mapping[StreetIndex, list[float]]
    shared: Collection[StreetIndex]  # the streets that keep a segment for each side
    owners: Mapping[int, int]  # by stop, where districts are held as given: no segment has stops of two


def heaviest_stretch(settings: Settings) -> float:
    """Return the most minutes that a stretch should take."""
    return HEAVY_SHARE * settings.usable


def cut_segments(
    network: Network,
    zone_id: int,
    spans: Spans,
    stops: Sequence[Stop],
    settings: Settings,
    given: GivenCuts,
) -> list[Segment]:
    """Cut long and heavy streets, and wherever `given` says. Segments count from 1, and stops learn theirs."""
    on_street = defaultdict(list)
    for stop in sorted(stops, key=lambda stop: (stop.along, stop.stop_id)):
        on_street[street_index(stop.street_id)].append(stop)
    pace = settings.pace
    heaviest = heaviest_stretch(settings)
    new_nodes = count(network.nodes)
    segments: list[Segment] = []
    for index, span in spans.items():
        street = network.streets[index]
        minutes_a_metre = pace.travel(1.0) if street.minutes is None else street.minutes / street.metres
        longest = min(settings.stretch_metres, max(1.0, heaviest / max(minutes_a_metre, 1e-9)))
        cuts = _length_cuts(span, given.cuts.get(index, []), longest)
        own = on_street.get(index, [])
        loads = [minutes_at(stop, settings) for stop in own]
        if sum(loads) > heaviest:
            _spread(own, span)
            cuts = _weight_cuts(cuts, own, loads, heaviest)
        # A measured workload is for the whole street, and cannot be shared between its sides.
        by_side = {"": own} if street.minutes is not None else _by_side(own, cuts, given, index)
        if _are_crowded(own, given.owners):
            _spread(own, span)
        for served in by_side.values():
            cuts = _owner_cuts(cuts, served, given.owners)
        nodes = _nodes(network, index, cuts, new_nodes)
        for side, served in by_side.items():
            _tell_stops(served, cuts, len(segments) + 1)
            for k, shape in enumerate(_shapes(network, index, cuts)):
                where = (street.street_id, cuts[k], cuts[k + 1], nodes[k], nodes[k + 1])
                segments.append(Segment(len(segments) + 1, shape, zone_id, *where, street.name, side=side))
    return segments


def _by_side(stops: list[Stop], cuts: list[float], given: GivenCuts, street: StreetIndex) -> dict[str, list[Stop]]:
    """Return a street's stops for each side, if two districts share it side by side, or else all together."""
    if not given.owners and street not in given.shared:
        return {"": stops}
    sides = {side: [stop for stop in stops if stop.side == side] for side in SIDES}
    together = _owner_cuts(cuts, stops, given.owners)
    apart = sum(len(_owner_cuts(cuts, own, given.owners)) - len(cuts) for own in sides.values())
    return sides if street in given.shared or apart < len(together) - len(cuts) else {"": stops}


def _changes_of_owner(stops: list[Stop], owners: Mapping[int, int]) -> list[tuple[Stop, Stop]]:
    known = [stop for stop in stops if stop.stop_id in owners]
    return [(one, other) for one, other in zip(known, known[1:]) if owners[one.stop_id] != owners[other.stop_id]]


def _are_crowded(stops: list[Stop], owners: Mapping[int, int]) -> bool:
    """Say whether no cut fits between two stops of different districts."""
    lists = [stops, *([stop for stop in stops if stop.side == side] for side in SIDES)] if owners else []
    return any(other.along - one.along < APART_METRES for own in lists for one, other in _changes_of_owner(own, owners))


def _owner_cuts(cuts: list[float], stops: list[Stop], owners: Mapping[int, int]) -> list[float]:
    """Return the cuts, with one between any two stops of different districts."""
    added = [
        (one.along + other.along) / 2
        for one, other in _changes_of_owner(stops, owners)
        if not any(one.along <= at < other.along for at in cuts[1:-1])
    ]
    return sorted(cuts + added)


def _length_cuts(span: Span, kept: list[float], longest: float) -> list[float]:
    """Return the span's ends and the kept cuts, with even ones between them where a part would be too long."""
    inner = [at for at in kept if span.start + 0.01 < at < span.finish - 0.01]
    cuts = [span.start]
    for finish in [*inner, span.finish]:
        start = cuts[-1]
        parts = math.ceil((finish - start) / longest - 1e-6)
        cuts += [start + (finish - start) * k / parts for k in range(1, parts)] + [finish]
    return cuts


def _spread(stops: list[Stop], span: Span) -> None:
    """Move stops that share a spot a hair apart, so that a cut fits between any two."""
    step = min(APART_METRES, (span.finish - span.start) / (len(stops) + 1))
    for before, stop in zip(stops, stops[1:]):
        stop.along = max(stop.along, before.along + step)
    for rank, stop in enumerate(reversed(stops), 1):
        stop.along = min(stop.along, span.finish - rank * step)


def _weight_cuts(cuts: list[float], stops: list[Stop], loads: list[float], heaviest: float) -> list[float]:
    """Return the cuts, with one between two stops wherever the load since the last would pass `heaviest`."""
    added = []
    load = loads[0]
    for before, stop, minutes in zip(stops, stops[1:], loads[1:]):
        if any(before.along <= at < stop.along for at in cuts):
            load = 0.0
        elif load + minutes > heaviest:
            added.append((before.along + stop.along) / 2)
            load = 0.0
        load += minutes
    return sorted(cuts + added)


def _tell_stops(stops: list[Stop], cuts: list[float], first_id: int) -> None:
    if stops:
        parts = np.searchsorted(cuts[1:-1], [stop.along for stop in stops]).tolist()
        for stop, part in zip(stops, parts):
            stop.segment_id = first_id + part


def _nodes(network: Network, index: StreetIndex, cuts: list[float], new_nodes: Iterator[int]) -> list[int]:
    nodes = [next(new_nodes) for _ in cuts]
    if cuts[0] == 0:
        nodes[0] = network.streets[index].from_node
    if cuts[-1] == network.metres[index]:
        nodes[-1] = network.streets[index].to_node
    return nodes


def _shapes(network: Network, index: StreetIndex, cuts: list[float]) -> list[bytes]:
    if cuts == [0, network.metres[index]]:
        return [network.streets[index].shape]
    return [shapely.linestrings(network.shapes.cut(index, *ends)).wkb for ends in zip(cuts, cuts[1:])]


def plain_estimates(
    network: Network, segments: Sequence[Segment], stops: Sequence[Stop], settings: Settings
) -> list[float]:
    """Return each segment's workload: its measured minutes, or travel and service if there is cause to walk it."""
    on_segment = defaultdict(list)
    for stop in stops:
        on_segment[stop.segment_id].append(stop)
    indexes = np.array([street_index(segment.street_id) for segment in segments], np.int64)
    ends = np.array([(segment.start, segment.finish) for segment in segments]).reshape(-1, 2)
    one_pass = network.times.minutes(indexes[:, None], ends, ends[:, ::-1]).mean(axis=1)  # uphill or down
    estimates = []
    for segment, index, travel in zip(segments, indexes.tolist(), one_pass.tolist()):
        street = network.streets[index]
        own = on_segment.get(segment.segment_id, [])
        minutes = sum(minutes_at(stop, settings, is_measured=street.minutes is not None) for stop in own)
        if street.minutes is not None:
            minutes += street.minutes * (segment.finish - segment.start) / street.metres
        elif own or must_walk(street, settings):
            minutes += travel + _for_both_sides(network, index, own, travel)
        estimates.append(float(minutes))
    return estimates


def _for_both_sides(network: Network, street: int, stops: list[Stop], one_pass: float) -> float:
    """Return what it adds to serve both sides: a zigzag, or a second pass and one crossing, whichever is quicker."""
    sides = [stop.side for stop in sorted(stops, key=lambda stop: stop.along)]
    changes = sum(side != onward for side, onward in zip(sides, sides[1:]))
    crossing = float(network.times.crossing[street])
    up_and_back = one_pass + crossing if changes else 0.0
    return min(changes * crossing, up_and_back) if network.can_cross_midway[street] else up_and_back
