"""Telling one street from another of the same name."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import combinations
from statistics import median

import numpy as np
import shapely

from .localities import Localities
from .postcodes import postcode_key
from .register import House
from .streets import CONTINUED_GAP, Street

RESTART_METRES = 400.0  # like numbers this far apart show that the numbering starts again
MOST_PAIRED = 40  # pieces or localities of one street that are compared pair by pair


def linked(shapes: Sequence[shapely.Geometry] | np.ndarray, gap: float) -> list[list[int]]:
    """Return the groups of shapes that reach each other in steps of at most `gap`, as indices."""
    count = len(shapes)
    if count <= 1:
        return [[0]] * count
    # One point stands in for all those in a small cell, which keeps a tower block from making a million pairs.
    shapes = np.asarray(shapes, dtype=object)
    stand_in = np.arange(count)
    if shapely.get_type_id(shapes[0]) == 0:
        cells = np.floor(shapely.get_coordinates(shapes) / (gap / 10))
        _, first, stand_in = np.unique(cells, axis=0, return_index=True, return_inverse=True)
        shapes = shapes[first]
    pairs = shapely.STRtree(shapes).query(shapes, predicate="dwithin", distance=gap)
    leaders = list(range(len(shapes)))

    def leader(at: int) -> int:
        while leaders[at] != at:
            leaders[at] = leaders[leaders[at]]
            at = leaders[at]
        return at

    for one, other in zip(*pairs.tolist()):
        if one < other:
            leaders[leader(other)] = leader(one)
    groups = defaultdict(list)
    for at, shape in enumerate(stand_in.ravel().tolist()):
        groups[leader(shape)].append(at)
    return list(groups.values())


def continued(pieces: Sequence[Street]) -> list[list[Street]]:
    """Return the pieces of a name in chains, whose numbers carry on from one piece to the next across a gap."""
    chains: list[list[Street]] = []
    for street in sorted((street for street in pieces if street.numbered), key=lambda each: each.numbered or ()):
        chain = next((chain for chain in chains[-MOST_PAIRED:] if _belongs(chain[-MOST_PAIRED:], street)), None)
        if chain:
            chain.append(street)
        else:
            chains.append([street])
    return chains + [[street] for street in pieces if not street.numbered]


def joined(chain: Sequence[Street]) -> Street:
    """Return one street for a chain of pieces."""
    first = chain[0]
    if len(chain) == 1:
        return first
    lines = [line for piece in chain for line in piece.lines]
    return Street(first.label, first.localities, lines, [house for piece in chain for house in piece.houses])


def _belongs(chain: Sequence[Street], street: Street) -> bool:
    """Say whether a piece carries on from one of a chain, and shares no number with any."""
    return not any(_overlap(piece, street) for piece in chain) and any(_carries_on(piece, street) for piece in chain)


def _overlap(lower: Street, higher: Street) -> bool:
    if lower.ranges and higher.ranges:
        return any(one.overlaps(other) for one in lower.ranges for other in higher.ranges)
    if not (lower.lines and higher.lines):
        return True  # stray points are no piece of a road
    return any(
        max(below, default=0) >= min(above, default=math.inf) for below, above in zip(_sides(lower), _sides(higher))
    )


def _sides(street: Street) -> list[list[int]]:
    values = [house.number.value for house in street.houses] + [end for each in street.ranges for end in each[:2]]
    return [[value for value in values if value and value % 2 == side] for side in (0, 1)]


def _carries_on(one: Street, other: Street) -> bool:
    """Say whether the gap between two pieces is short, or such as the numbers between theirs would fill."""
    (first, last), (resumed, end) = one.numbered or (0, 0), other.numbered or (0, 0)
    elsewhere = one.tags.localities and other.tags.localities and not one.tags.localities & other.tags.localities
    if elsewhere:
        return False
    rate = (one.shape.length + other.shape.length) / (last - first + end - resumed + 4)
    return one.shape.distance(other.shape) <= CONTINUED_GAP + rate * max(resumed - last, 0)


def parted(street: Street) -> list[Street]:
    """Part a street that runs through several localities, postcodes or zones and starts its numbers again in each."""
    if len(street.houses) < 4 or (street.lines and street.span < RESTART_METRES):
        return [street]
    for labels in _labellings(street.houses, street.localities):
        groups = defaultdict(list)
        for house, label in zip(street.houses, labels):
            if label and house.number.value:
                groups[label].append(house)
        if 1 < len(groups) <= MOST_PAIRED and any(_restarts(*pair) for pair in combinations(groups.values(), 2)):
            return _share_out(street, _merged(list(groups.values())))
    return [street]


def _labellings(houses: Sequence[House], localities: Localities) -> Iterator[list[str]]:
    yield [localities.key(house.locality) for house in houses]
    yield [postcode_key(house.postcode) for house in houses]
    yield localities.zones_at(np.array([(house.x, house.y) for house in houses]))


def _restarts(some: Sequence[House], others: Sequence[House]) -> bool:
    """Say whether most numbers of the smaller group fall among the other's, yet far from them on the ground."""
    few, many = sorted((some, others), key=len)
    values = np.array([house.number.value for house in many])
    low, high = values.min(), values.max()
    among = [house for house in few if low <= house.number.value <= high]
    if len(among) < 2 or 2 * len(among) < len(few):
        return False
    twins = [(house, many[int(np.abs(values - house.number.value).argmin())]) for house in among[:50]]
    return median(math.dist(one[:2], other[:2]) for one, other in twins) > RESTART_METRES


def _merged(groups: list[list[House]]) -> list[list[House]]:
    merged: list[list[House]] = []
    for group in sorted(groups, key=len, reverse=True):
        fitting = [other for other in merged if not _restarts(group, other)]
        if fitting:
            min(fitting, key=lambda other: min(math.dist(group[0][:2], house[:2]) for house in other)).extend(group)
        else:
            merged.append(list(group))
    return merged


def _share_out(street: Street, groups: list[list[House]]) -> list[Street]:
    """Make a street of each group, with the houses of no group that are nearest to it, and the lines along it."""
    grouped = {house for group in groups for house in group}
    tree = shapely.STRtree([shapely.multipoints([house[:2] for house in group]) for group in groups])
    for house in street.houses:
        if house not in grouped:
            groups[int(tree.nearest(shapely.Point(house[:2])))].append(house)
    lines = shapely.STRtree([line.shape for line in street.lines])
    owners = tree.nearest(lines.geometries).tolist() if street.lines else []
    parts = []
    for at, group in enumerate(groups):
        own = {line for line, owner in enumerate(owners) if owner == at}
        if street.lines:
            own.update(lines.nearest(shapely.points([house[:2] for house in group])).tolist())
        parts.append(Street(street.label, street.localities, [street.lines[line] for line in sorted(own)], group))
    return parts
