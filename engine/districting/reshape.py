"""Make a start whole and connected, and add or dissolve districts. Numbers may have gaps here; -1 is no district."""

from __future__ import annotations

import heapq

import numpy as np

from ..messages.errors import InfeasibleError
from ..messages.text import tr
from .cutting import cut
from .graph import SLACK, Graph, components, subgraph

REORDERINGS = 8  # attempts to join locked stretches whose districts are in each other's way
FOREIGN_STEP = 1e9  # against a minute: a path leaves its own district only when it must


def mend(graph: Graph, start: np.ndarray) -> np.ndarray:
    """Keep each district's main part, and give all else to a neighbour. A piece with no district gets a new one."""
    held = skeleton(graph, start)
    label = np.where(held >= 0, held, start)
    part = components(graph, label)
    owner = np.zeros(part.max() + 1, np.int64)
    owner[part] = label
    worth = np.bincount(part, (graph.price if graph.price.any() else graph.minutes) + 1e-9)
    ranked = np.lexsort((-worth, np.bincount(part, held >= 0) == 0))
    main = np.zeros(len(owner), bool)
    main[ranked[np.unique(owner[ranked], return_index=True)[1]]] = True
    label = _flood(graph, np.where(main[part], label, -1))
    return np.where(label < 0, max(start.max(), 0) + 1 + components(graph, label), label)


def _neighbours(graph: Graph, v: int) -> list[int]:
    return graph.near[graph.first[v] : graph.first[v + 1]].tolist()


def _flood(graph: Graph, label: np.ndarray) -> np.ndarray:
    """Spread the districts, a step at a time, over the stretches that have none."""
    tails = np.repeat(np.arange(len(label)), np.diff(graph.first))
    queue = np.unique(tails[(label[tails] >= 0) & (label[graph.near] < 0)]).tolist()
    for v in queue:
        for u in _neighbours(graph, v):
            if label[u] < 0:
                label[u] = label[v]
                queue.append(u)
    return label


def skeleton(graph: Graph, label: np.ndarray) -> np.ndarray:
    """Return the districts of the locked stretches and of light paths that join them, and -1 elsewhere."""
    order = np.unique(label[graph.locked]).tolist()
    for _ in range(REORDERINGS):
        held = np.where(graph.locked, label, -1)
        failed = next((district for district in order if not _join(graph, label, held, district)), None)
        if failed is None:
            return held
        order.remove(failed)
        order.insert(0, failed)
    message = tr(
        "The locked stretches of one district, stretch {stretch} among them, cannot be joined: "
        "no street links them, or other locked stretches are in the way. Unlock some of them."
    )
    raise InfeasibleError(message.format(stretch=np.flatnonzero(graph.locked & (label == failed))[0]))


def _join(graph: Graph, label: np.ndarray, held: np.ndarray, district: int) -> bool:
    """Add to `held` the shortest paths from one of a district's locked stretches to the others, if there are any."""
    wanted = set(np.flatnonzero(held == district).tolist())
    root = min(wanted)
    came_from, heap = {root: root}, [(0.0, root)]
    while heap and wanted:
        far, v = heapq.heappop(heap)
        if v in wanted:
            wanted.remove(v)
            back = came_from[v]
            while held[back] != district:
                held[back], back = district, came_from[back]
        for u in _neighbours(graph, v):
            if u not in came_from and held[u] in (-1, district):
                came_from[u] = v
                step = 0.0 if held[u] == district else graph.minutes[u] + FOREIGN_STEP * (label[u] != district)
                heapq.heappush(heap, (far + step, u))
    return not wanted


def resize(graph: Graph, label: np.ndarray, count: int, spare: int, random: np.ndarray) -> np.ndarray:
    """Dissolve the lightest districts without locks, or halve the heaviest, until a connected graph has `count`.

    New districts are numbered from `spare`. Fewer than `count` result only if locks hold all else together.
    """
    label = label.copy()
    names, index = np.unique(label, return_inverse=True)
    if len(names) > count:
        ranked = np.lexsort((np.bincount(index, graph.minutes), np.bincount(index, graph.locked) > 0))
        label[np.isin(index, ranked[: len(names) - count])] = -1
        return _flood(graph, label)
    free = skeleton(graph, label) < 0 if len(names) < count else graph.locked
    for new in range(spare, spare + count - len(names)):
        divisible = (np.bincount(label) > 1) & (np.bincount(label, free) > 0)
        if not divisible.any():
            break
        heaviest = np.where(divisible, np.bincount(label, graph.minutes), -1).argmax()
        label[half(graph, np.flatnonzero(label == heaviest), free, random)] = new
    return label


def dissolve_inner(graph: Graph, label: np.ndarray, number: int) -> np.ndarray:
    """Dissolve the districts with the longest borders, whose work has the most ways out. Locks are not heeded."""
    tails = np.repeat(label, np.diff(graph.first))
    border = np.bincount(tails[tails != label[graph.near]])
    return _flood(graph, np.where(np.isin(label, np.argsort(-border, kind="stable")[:number]), -1, label))


def split_overloaded(graph: Graph, label: np.ndarray, max_load: float, spare: int, random: np.ndarray) -> np.ndarray:
    """Halve districts until none is over `max_load`, bar those that locks hold together."""
    label, free = label.copy(), skeleton(graph, label) < 0
    waiting = np.flatnonzero(np.bincount(label, graph.minutes) > max_load + SLACK).tolist()
    for district in waiting:
        members = np.flatnonzero(label == district)
        if graph.minutes[members].sum() > max_load + SLACK and graph.minutes[members[free[members]]].any():
            label[half(graph, members, free, random)] = spare
            waiting += [district, spare]
            spare += 1
    return label


def half(graph: Graph, members: np.ndarray, free: np.ndarray, random: np.ndarray) -> np.ndarray:
    """Return connected free stretches that a district can give up and stay connected."""
    own, free = subgraph(graph, members), free[members]
    side = cut(own, 2, 6, random) == 1
    for one in sorted((side, ~side), key=np.count_nonzero):
        if free[one].all():
            return members[one]
    part = components(own, free.astype(np.int64))
    return members[part == np.bincount(part, free * (own.minutes + 1e-9)).argmax()]
