"""Join a walker's lanes. The roads at a node divide it into corners, and going from one to the next is a crossing."""

from __future__ import annotations

import numpy as np

from .lanes import LEFT_KERB, RIGHT_KERB, Joints, Lanes


def walking_joints(lanes: Lanes, bearings: np.ndarray) -> Joints:
    """Return a vertex for each corner. `bearings` has the direction in which each street leaves each of its ends."""
    node = lanes.ends.ravel()  # arm 2s is the start of street s, and arm 2s + 1 its end
    is_road = np.repeat(lanes.is_road, 2)
    order = np.lexsort((bearings.ravel(), node))  # anticlockwise around each node
    roads_at = np.bincount(node[is_road], minlength=lanes.nodes)
    roads_so_far = np.empty(len(node), np.int64)  # at its node, the arm itself included
    roads_so_far[order] = np.cumsum(is_road[order]) - (np.cumsum(roads_at) - roads_at)[node[order]]
    corners_at = roads_at.clip(1)
    first_corner = (np.cumsum(corners_at) - corners_at)[node]
    # The corners on either hand of an arm, looking away from its node. A path lies within one corner.
    on_the_left = first_corner + roads_so_far % corners_at[node]
    on_the_right = first_corner + (roads_so_far - is_road) % corners_at[node]
    corner = np.empty((len(lanes.ends), 2, 2), np.int64)  # [street, end, kerb]
    corner[:, 0, LEFT_KERB] = on_the_left[0::2]
    corner[:, 0, RIGHT_KERB] = on_the_right[0::2]
    corner[:, 1, LEFT_KERB] = on_the_right[1::2]
    corner[:, 1, RIGHT_KERB] = on_the_left[1::2]
    crossable = np.flatnonzero((on_the_left != on_the_right) & lanes.can_cross_at[node])
    across = np.column_stack([on_the_left[crossable], on_the_right[crossable]])
    return Joints(
        tail=corner,
        head=corner[:, ::-1],
        node=np.repeat(np.arange(lanes.nodes), corners_at),
        links=np.vstack([across, across[:, ::-1]]),
        crossed=np.tile(crossable // 2, 2),
    )
