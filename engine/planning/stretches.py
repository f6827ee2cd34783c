"""Cut a zone's streets into segments, group those into stretches, and estimate their workloads."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Sequence
from itertools import count

import numpy as np
import shapely
from scipy.cluster.hierarchy import DisjointSet

from ..messages.records import Segment, Stop
from ..messages.settings import Settings
from .coverage import Spans
from .network import Network

HEAVY_SHARE = 0.025  # of a workday: a heavier stretch is cut, so that districts can be evened out finely
APART_METRES = 0.02


def cut_segments(
    network: Network,
    zone_id: int,
    spans: Spans,
    stops: Sequence[Stop],
    settings: Settings,
    kept_cuts: dict[int, list[float]],
) -> list[Segment]:
    """Cut long and heavy streets, and wherever `kept_cuts` says. Segments count from 1, and stops learn theirs."""
    on_street = defaultdict(list)
    for stop in sorted(stops, key=lambda stop: (stop.along, stop.stop_id)):
        on_street[stop.street_id - 1].append(stop)
    pace, new_node = settings.pace, count(network.nodes)
    segments: list[Segment] = []
    for index, (start, finish) in spans.items():
        street, own = network.streets[index], on_street.get(index, [])
        loads = [pace.service(stop.copies) for stop in own]
        per_metre = street.minutes / street.metres if street.minutes is not None else pace.travel(1.0)
        longest = min(settings.stretch_metres, max(1.0, HEAVY_SHARE * settings.usable / max(per_metre, 1e-9)))
        cuts = _length_cuts(
            [start, *(at for at in kept_cuts.get(index, []) if start + 0.01 < at < finish - 0.01), finish], longest
        )
        cuts = _weight_cuts(cuts, own, loads, HEAVY_SHARE * settings.usable)
        nodes = [next(new_node) for _ in cuts]
        nodes[0] = street.from_node if start == 0 else nodes[0]
        nodes[-1] = street.to_node if finish == network.metres[index] else nodes[-1]
        for stop, k in zip(own, np.searchsorted(cuts[1:-1], [stop.along for stop in own]).tolist() if own else ()):
            stop.segment_id = len(segments) + 1 + k
        for k in range(len(cuts) - 1):
            uncut = cuts == [0, network.metres[index]]
            shape = street.shape if uncut else shapely.linestrings(network.cut(index, cuts[k], cuts[k + 1])).wkb
            place = index + 1, cuts[k], cuts[k + 1], nodes[k], nodes[k + 1]
            segments.append(Segment(len(segments) + 1, shape, zone_id, *place, street.name))
    return segments


def _length_cuts(fixed: list[float], longest: float) -> list[float]:
    cuts = [fixed[0]]
    for finish in fixed[1:]:
        start, parts = cuts[-1], math.ceil((finish - cuts[-1]) / longest - 1e-6)
        cuts += [start + (finish - start) * k / parts for k in range(1, parts)] + [finish]
    return cuts


def _weight_cuts(cuts: list[float], stops: list[Stop], loads: list[float], heaviest: float) -> list[float]:
    """Add a cut between two stops wherever the load since the last cut would pass `heaviest`."""
    if sum(loads) <= heaviest:
        return cuts
    _spread(stops, cuts[0], cuts[-1])
    added, load = [], loads[0]
    for before, stop, minutes in zip(stops, stops[1:], loads[1:]):
        if any(before.along <= at < stop.along for at in cuts):
            load = 0.0
        elif load + minutes > heaviest:
            added.append((before.along + stop.along) / 2)
            load = 0.0
        load += minutes
    return sorted(cuts + added)


def _spread(stops: list[Stop], start: float, finish: float) -> None:
    """Move stops that share a spot a hair apart, so that a cut fits between any two."""
    step = min(APART_METRES, (finish - start) / (len(stops) + 1))
    for before, stop in zip(stops, stops[1:]):
        stop.along = max(stop.along, before.along + step)
    for rank, stop in enumerate(reversed(stops), 1):
        stop.along = min(stop.along, finish - rank * step)


def own_minutes(network: Network, segments: Sequence[Segment], stops: Sequence[Stop], settings: Settings) -> np.ndarray:
    """Return each segment's workload: its measured minutes, or travel and service if there is cause to walk it."""
    pace, index = settings.pace, {segment.segment_id: k for k, segment in enumerate(segments)}
    minutes = np.zeros(len(segments))
    sides: dict[int, set[str]] = defaultdict(set)
    for stop in stops:
        minutes[index[stop.segment_id or 0]] += pace.service(stop.copies)
        sides[index[stop.segment_id or 0]].add(stop.side)
    for k, segment in enumerate(segments):
        street, metres = network.streets[segment.street_id - 1], segment.finish - segment.start
        if street.minutes is not None:
            minutes[k] = street.minutes * metres / street.metres
        elif k in sides or settings.walk_every_street:
            passes = len(sides.get(k, ())) if network.one_side[segment.street_id - 1] else 1
            minutes[k] += pace.travel(metres) * max(passes, 1)
    return minutes


def group_stretches(segments: Sequence[Segment], settings: Settings) -> None:
    """Chain segments of one name, district and lock into stretches that are neither too long nor too heavy.

    A stretch takes the id of its first segment.
    """
    degree = Counter(node for segment in segments for node in (segment.from_node, segment.to_node))
    meeting = defaultdict(list)
    for k, segment in enumerate(segments):
        for node in (segment.from_node, segment.to_node):
            if segment.name or degree[node] == 2:
                meeting[node, segment.name, segment.district_id, segment.locked].append(k)
    chains = DisjointSet(range(len(segments)))
    size = [(segment.finish - segment.start, segment.minutes) for segment in segments]
    for pair in meeting.values():
        one, other = chains[pair[0]], chains[pair[-1]]
        metres, minutes = size[one][0] + size[other][0], size[one][1] + size[other][1]
        fits = metres <= settings.stretch_metres and minutes <= HEAVY_SHARE * settings.usable
        if len(pair) == 2 and fits and chains.merge(one, other):
            size[chains[one]] = metres, minutes
    numbers: dict[int, int] = {}
    for k, segment in enumerate(segments):
        segment.stretch_id = numbers.setdefault(chains[k], segment.segment_id)
