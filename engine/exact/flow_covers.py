"""The flow covers of the thesis's section 3.4, for one node whose arcs all carry at most a bag c.

The node keeps  sum(y, plus) - sum(y, minus) <= d  with  y <= c x.  A cover takes k = floor(d / c) + 1 more plus arcs
than minus arcs, and exceeds d by e = k c - d. For any plus arcs P and minus arcs M, rounding gives

    sum(y - (c - e) x, P) - sum(e x, M) - sum(y, other minus arcs) <= d - (c - e) k.

The simple cover has only its own plus arcs in P, and counts its minus arcs as open. The lifted cover puts those in M,
and adds the arcs that raise the violation. The extended cover adds every arc that does not lower it.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..compiled import kernel
from .support import ZERO

KINDS = ("simple cover", "lifted cover", "extended cover")
SIMPLE, EXTENDED = 0, 2
LARGER_COVERS = 2


class FlowNode(NamedTuple):
    """One node's inequality. The flow on arc a is column `first_flow` + a."""

    plus: np.ndarray
    minus: np.ndarray
    limit: int
    bag: int
    first_flow: int


class Cover(NamedTuple):
    """`values` times `columns` is at most `limit`."""

    columns: np.ndarray
    values: np.ndarray
    limit: int
    violation: float


@kernel
def inequality(node: FlowNode, kind: int, covered: np.ndarray, point: np.ndarray) -> Cover:
    """Return one kind of inequality for the cover whose arcs are marked."""
    surplus = node.limit // node.bag + 1
    excess = surplus * node.bag - node.limit
    rest, flow = node.bag - excess, node.first_flow
    room = 2 * len(node.plus) + len(node.minus)
    columns, values, count, limit = np.empty(room, np.int64), np.empty(room), 0, node.limit - rest * surplus
    margin = -ZERO if kind == EXTENDED else ZERO
    for arc in node.plus:
        if covered[arc] or (kind != SIMPLE and point[flow + arc] > rest * point[arc] + margin):
            columns[count], values[count], columns[count + 1], values[count + 1] = flow + arc, 1, arc, -rest
            count += 2 if rest else 1
    for arc in node.minus:
        if covered[arc] and kind == SIMPLE:
            limit += excess
            continue
        by_arc = covered[arc] or point[flow + arc] > excess * point[arc] + margin
        columns[count], values[count] = (arc, -excess) if by_arc else (flow + arc, -1)
        count += 1
    violation = -float(limit)
    for entry in range(count):
        violation += values[entry] * point[columns[entry]]
    return Cover(columns[:count], values[:count], limit, violation)


@kernel
def _fullest_first(arcs: np.ndarray, point: np.ndarray, single: np.ndarray) -> list[int]:
    ranked = [arc for arc in arcs if single[arc] and point[arc] > ZERO]
    for done in range(len(ranked)):
        for other in range(done + 1, len(ranked)):
            if point[ranked[other]] > point[ranked[done]]:
                ranked[done], ranked[other] = ranked[other], ranked[done]
    return ranked


@kernel
def best_cover(node: FlowNode, kind: int, point: np.ndarray, single: np.ndarray) -> Cover:
    """Try the greedy solutions of knapsack 3.56, whose weights are equal, and those one exchange away.

    Only the arcs marked `single`, which are walked at most once, enter a cover.
    """
    plus, minus = _fullest_first(node.plus, point, single), _fullest_first(node.minus, point, single)
    surplus, covered = node.limit // node.bag + 1, np.zeros(len(single), np.bool_)
    fewest, best = max(0, 1 - surplus), Cover(np.empty(0, np.int64), np.empty(0), 0, 0.0)
    for taken in range(fewest, min(len(minus), fewest + LARGER_COVERS) + 1):
        for arc in plus[: taken + surplus - 1] + minus[:taken]:
            covered[arc] = True
        for last in plus[taken + surplus - 1 :]:
            covered[last] = True
            cover = inequality(node, kind, covered, point)
            covered[last] = False
            if cover.violation > best.violation:
                best = cover
    return best
