"""Cut a zone's streets into segments, and estimate their workloads."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import count

import numpy as np
import shapely

from ...messages.records import Segment, Stop
from ...messages.settings import Settings
from ...messages.time_model import must_walk
from ..roads.network import Network
from ..roads.places import StreetIndex, street_index
from .coverage import Span, Spans
from .doors import minutes_at

HEAVY_SHARE = 0.025  # of a workday: a heavier stretch is cut, so that districts can be evened out finely
APART_METRES = 0.02


def heaviest_stretch(settings: Settings) -> float:
    """Return the most minutes that a stretch should take."""
    return HEAVY_SHARE * settings.usable


def cut_segments(
    network: Network,
    zone_id: int,
    spans: Spans,
    stops: Sequence[Stop],
    settings: Settings,
    kept_cuts: Mapping[StreetIndex, list[float]],
) -> list[Segment]:
    """Cut long and heavy streets, and wherever `kept_cuts` says. Segments count from 1, and stops learn theirs."""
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
        cuts = _length_cuts(span, kept_cuts.get(index, []), longest)
        own = on_street.get(index, [])
        loads = [minutes_at(stop, settings) for stop in own]
        if sum(loads) > heaviest:
            _spread(own, span)
            cuts = _weight_cuts(cuts, own, loads, heaviest)
        first_id = len(segments) + 1
        _tell_stops(own, cuts, first_id)
        segments += _segments(network, index, cuts, zone_id, first_id, new_nodes)
    return segments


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


def _segments(
    network: Network, index: StreetIndex, cuts: list[float], zone_id: int, first_id: int, new_nodes: Iterator[int]
) -> Iterator[Segment]:
    street = network.streets[index]
    nodes = [next(new_nodes) for _ in cuts]
    if cuts[0] == 0:
        nodes[0] = street.from_node
    if cuts[-1] == network.metres[index]:
        nodes[-1] = street.to_node
    is_uncut = cuts == [0, network.metres[index]]
    for k, (start, finish) in enumerate(zip(cuts, cuts[1:])):
        shape = street.shape if is_uncut else shapely.linestrings(network.shapes.cut(index, start, finish)).wkb
        yield Segment(
            first_id + k, shape, zone_id, street.street_id, start, finish, nodes[k], nodes[k + 1], street.name
        )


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
