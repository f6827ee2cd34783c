"""The roads at a node divide it into corners. A walker who goes from one to the next makes a crossing."""

from __future__ import annotations

import numpy as np

from .lanes import LEFT_KERB, RIGHT_KERB, Joints, Lanes


def corners(lanes: Lanes, bearings: np.ndarray, divides: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Return the corner of each [street, end, kerb], and the node of each corner.

    `bearings` has the direction in which each street leaves each of its ends. A street that `divides` has a corner on
    either hand, and any other lies within one.
    """
    node = lanes.ends.ravel()  # arm 2s is the start of street s, and arm 2s + 1 its end
    is_divider = np.repeat(divides, 2)
    order = np.lexsort((bearings.ravel(), node))  # anticlockwise around each node
    dividers_at = np.bincount(node[is_divider], minlength=lanes.nodes)
    so_far = np.empty(len(node), np.int64)  # the dividers at its node, up to the arm itself
    so_far[order] = np.cumsum(is_divider[order]) - (np.cumsum(dividers_at) - dividers_at)[node[order]]
    corners_at = dividers_at.clip(1)
    first_corner = (np.cumsum(corners_at) - corners_at)[node]
    on_the_left = first_corner + so_far % corners_at[node]  # looking away from the node
    on_the_right = first_corner + (so_far - is_divider) % corners_at[node]
    corner = np.empty((len(lanes.ends), 2, 2), np.int64)
    corner[:, 0, LEFT_KERB] = on_the_left[0::2]
    corner[:, 0, RIGHT_KERB] = on_the_right[0::2]
    corner[:, 1, LEFT_KERB] = on_the_right[1::2]
    corner[:, 1, RIGHT_KERB] = on_the_left[1::2]
    return corner, np.repeat(np.arange(lanes.nodes), corners_at)


def walking_joints(lanes: Lanes, bearings: np.ndarray) -> Joints:
    """Join a walker's lanes, with a vertex for each corner."""
    corner, node = corners(lanes, bearings, lanes.is_road)
    street, end = np.nonzero((corner[..., LEFT_KERB] != corner[..., RIGHT_KERB]) & lanes.can_cross_at[lanes.ends])
    across = corner[street, end]
    return Joints(
        tail=corner,
        head=corner[:, ::-1],
        node=node,
        links=np.vstack([across, across[:, ::-1]]),
        crossed=np.tile(street, 2),
    )
