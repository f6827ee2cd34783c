"""Number the connected parts of a network, and say how near each comes to a larger one."""

from __future__ import annotations

from collections.abc import Collection

import numpy as np
import shapely

from ..messages.records import Notice, Street
from ..messages.text import tr
from .mesh import SAME_PLACE, components

MOST_LISTED = 1000
FIRST_RADIUS = 25.0  # metres


def number_islands(from_node: np.ndarray, to_node: np.ndarray, metres: np.ndarray) -> np.ndarray:
    """Return each street's island, counting from 1 by falling length."""
    _, label = np.unique(
        components(max(from_node.max(), to_node.max()) + 1, from_node, to_node)[from_node], return_inverse=True
    )
    return np.argsort(np.argsort(-np.bincount(label, metres), kind="stable"))[label] + 1


def describe_islands(
    streets: list[Street], shapes: np.ndarray, island: np.ndarray, peopled: Collection[int] | None = None
) -> list[Notice]:
    """Give a notice, placed in the gap, for each island but the largest. Those that are not `peopled` share one."""
    count = int(island.max())
    numbers = [number for number in range(2, count + 1) if peopled is None or number in peopled]
    tree = shapely.STRtree(shapes)
    order = np.argsort(island, kind="stable")
    first = np.searchsorted(island[order], np.arange(count + 2))
    notices = []
    for number in numbers[:MOST_LISTED]:
        members = order[first[number] : first[number + 1]]
        own, other = _nearest_pair(tree, members, island)
        gap = shapely.shortest_line(shapes[own], shapes[other])
        message = _message(number, [streets[member] for member in members], streets[own], streets[other], gap.length)
        x, y = shapely.get_coordinates(gap).mean(axis=0).tolist()
        notices.append(Notice("island", message, streets[own].source_row, x=x, y=y))
    if len(numbers) > MOST_LISTED:
        message = tr(
            "{count} smaller islands are not listed. The lines of this layer seldom meet: "
            "raise the tolerance, or join crossing lines."
        )
        notices.append(Notice("island", message.format(count=len(numbers) - MOST_LISTED)))
    if len(numbers) < count - 1:
        metres = shapely.length(shapes[~np.isin(island, [1, *numbers])]).sum()
        message = tr("Islands of streets that are cut off, but have no clients: {count}, of {metres:.0f} m in all.")
        notices.append(Notice("island", message.format(count=count - 1 - len(numbers), metres=metres)))
    return notices


def _nearest_pair(tree: shapely.STRtree, members: np.ndarray, island: np.ndarray) -> tuple[int, int]:
    """Find the street of an island and the street of a larger one that lie closest, looking ever further."""
    shapes = tree.geometries
    bounds, radius = shapely.total_bounds(shapes[members]), FIRST_RADIUS
    while True:
        near = tree.query(shapely.box(*(bounds[:2] - radius), *(bounds[2:] + radius)))
        near = np.sort(near[island[near] < island[members[0]]])
        if len(near):
            pairs, gaps = shapely.STRtree(shapes[near]).query_nearest(
                shapes[members], max_distance=radius, return_distance=True, all_matches=False
            )
            if len(gaps):
                own, other = pairs[:, gaps.argmin()]
                return members[own], near[other]
        radius *= 3


def _message(number: int, members: list[Street], own: Street, other: Street, gap: float) -> str:
    if gap < SAME_PLACE:
        message = tr(
            "Island {number} ({metres:.0f} m, segments: {count}) is cut off from the other streets. "
            "There is no junction where {own} crosses {other}. Join crossing lines, unless one is a bridge or tunnel."
        )
    else:
        message = tr(
            "Island {number} ({metres:.0f} m, segments: {count}) is cut off from the other streets. "
            "The nearest gap is {gap:.1f} m, from {own} to {other}. Draw the missing link, or raise the tolerance."
        )
    metres = sum(street.metres for street in members)
    return message.format(
        number=number, metres=metres, count=len(members), gap=gap, own=_label(own), other=_label(other)
    )


def _label(street: Street) -> str:
    text = tr("{name} (feature {row})") if street.name else tr("feature {row}")
    return text.format(name=street.name, row=street.source_row)
