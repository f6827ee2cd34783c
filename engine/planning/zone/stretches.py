"""Chain segments into stretches, which are what districts are made of."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Sequence

from scipy.cluster.hierarchy import DisjointSet

from ...messages.records import Segment
from ...messages.settings import Settings
from .segments import heaviest_stretch


def group_stretches(segments: Sequence[Segment], settings: Settings) -> None:
    """Chain segments of one name, district and lock into stretches that are neither too long nor too heavy.

    A stretch takes the id of its first segment.
    """
    chains = DisjointSet(range(len(segments)))
    metres = [segment.finish - segment.start for segment in segments]  # of each chain, kept at its root
    minutes = [segment.minutes for segment in segments]
    for first, second in _continuations(segments):
        one = chains[first]
        other = chains[second]
        joint_metres = metres[one] + metres[other]
        joint_minutes = minutes[one] + minutes[other]
        is_small = joint_metres <= settings.stretch_metres and joint_minutes <= heaviest_stretch(settings)
        if is_small and chains.merge(one, other):
            metres[chains[one]] = joint_metres
            minutes[chains[one]] = joint_minutes
    ids: dict[int, int] = {}
    for k, segment in enumerate(segments):
        segment.stretch_id = ids.setdefault(chains[k], segment.segment_id)


def _continuations(segments: Sequence[Segment]) -> list[list[int]]:
    """Return the pairs of segments that are the only two of their kind at a node. Unnamed ones must be alone there."""
    degree = Counter(node for segment in segments for node in (segment.from_node, segment.to_node))
    meeting = defaultdict(list)
    for k, segment in enumerate(segments):
        for node in (segment.from_node, segment.to_node):
            if segment.name or degree[node] == 2:
                meeting[node, segment.name, segment.district_id, segment.locked].append(k)
    return [pair for pair in meeting.values() if len(pair) == 2]
