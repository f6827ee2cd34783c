"""First districts for `Places`: each of about its own size, and near its anchor if it has one."""

from __future__ import annotations

import math

import numpy as np

from .cutting import MISS_COST, cut, cut_off, new_sweep
from .graph import Graph
from .problem import Places
from .reshape import half, mend, skeleton

ANCHOR_PRICE = 4.0  # in what a typical stretch costs
ANCHOR_COST = 4.0  # of anchors that lie a part's radius outside their side, against a cut straight across it


def cut_to_size(graph: Graph, places: Places, tries: int, dice: np.random.Generator) -> np.ndarray:
    """Return a connected district for each place, by halving a connected graph again and again."""
    return _Cutter(graph, places, dice).run(tries)


def held_at_anchors(graph: Graph, places: Places) -> Graph:
    """Put a price on the stretch at each anchor, for being in another district. Anchors that share one get none."""
    anchored = np.flatnonzero(np.isfinite(places.anchor[:, 0]))
    nearest = np.array([np.hypot(graph.x - x, graph.y - y).argmin() for x, y in places.anchor[anchored]], np.int64)
    is_alone = np.bincount(nearest)[nearest] == 1
    stretches = nearest[is_alone]
    districts = anchored[is_alone]
    home = graph.home.copy()
    price = graph.price.copy()
    if (home >= 0).any():  # every stretch has its price for leaving the start already
        price[stretches[home[stretches] == districts]] *= ANCHOR_PRICE
    else:
        home[stretches] = districts
        price[stretches] = ANCHOR_PRICE * math.sqrt(len(home) / len(places.size))
    return graph._replace(home=home, price=price)


def fill_places(graph: Graph, places: Places, start: np.ndarray, random: np.ndarray) -> np.ndarray:
    """Mend a start, and give each place that it lacks half of a district: the one at its anchor, or the fullest.

    A place stays empty only if locks hold all else together.
    """
    count = len(places.size)
    label = mend(graph, start)
    free = skeleton(graph, label) < 0
    for new in np.setdiff1d(np.arange(count), label).tolist():
        divisible = (np.bincount(label, minlength=count) > 1) & (np.bincount(label, free, count) > 0)
        if not divisible.any():
            break
        if np.isfinite(places.anchor[new, 0]):
            metres = np.hypot(graph.x - places.anchor[new, 0], graph.y - places.anchor[new, 1])
            giver = label[np.where(divisible[label], metres, np.inf).argmin()]
        else:
            giver = np.where(divisible, places.levels(np.bincount(label, graph.minutes, count)), -np.inf).argmax()
        label[half(graph, np.flatnonzero(label == giver), free, random)] = new
    return label


class _Cutter:
    """A part goes by the number of one of the districts that it will become."""

    def __init__(self, graph: Graph, places: Places, dice: np.random.Generator) -> None:
        self._graph = graph
        self._places = places
        self._dice = dice
        self._xy = np.column_stack([graph.x, graph.y])
        self._sweep = new_sweep(len(graph.minutes))
        self._label = np.zeros(len(graph.minutes), np.int64)
        level = places.even_level(graph.minutes.sum())
        self._due = (level * places.size - places.fixed).clip(1e-6)

    def run(self, tries: int) -> np.ndarray:
        count = len(self._due)
        parts = [(np.arange(len(self._label), dtype=np.int64), np.arange(count))]
        for own, districts in parts:
            self._label[own] = districts[0]
            if len(districts) == 1:
                continue
            halvings = [self._halving(own, districts) for _ in range(tries)]
            cost, is_far, near, far = min(halvings, key=lambda halving: halving[0])
            if cost == math.inf:  # hardly more stretches than districts, so that sizes mean little
                return cut(self._graph, count, tries, self._dice.integers(2**64, size=1, dtype=np.uint64))
            self._label[own] = np.where(is_far, far[0], near[0])
            parts += [(own[~is_far], near), (own[is_far], far)]
        return self._label

    def _halving(self, own: np.ndarray, districts: np.ndarray) -> tuple[float, np.ndarray, np.ndarray, np.ndarray]:
        """Try one halving. Return its cost, the stretches of the far side, and the districts of each side."""
        xy = self._xy[own]
        spread = float(np.hypot(*xy.std(axis=0))) + 1e-6
        near, far, origin = self._two_teams(xy, districts)
        key = np.hypot(*(xy - origin).T)
        self._sweep.key[own] = key
        minutes = self._graph.minutes[own]
        due = self._due[districts].sum()
        wanted = minutes.sum() * self._due[far].sum() / due
        edges = cut_off(self._graph, self._sweep, self._label, own, int(own[key.argmin()]), float(wanted))
        is_far = self._sweep.side[own] == 1
        if is_far.sum() < len(far) or (~is_far).sum() < len(near):
            return math.inf, is_far, near, far
        miss = abs(minutes[is_far].sum() - wanted) / self._due[districts].mean()
        astray = self._astray(xy[is_far], far) + self._astray(xy[~is_far], near)
        return MISS_COST * miss + edges / math.sqrt(len(own)) + ANCHOR_COST * astray / spread, is_far, near, far

    def _two_teams(self, xy: np.ndarray, districts: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Draw a point to grow from, and part the districts into those that belong near it and the others."""
        dice = self._dice
        anchors = self._places.anchor[districts]
        is_anchored = np.isfinite(anchors[:, 0])
        one, other = xy[dice.integers(len(xy), size=2)]
        origin = one + 8 * dice.random() * (one - other)
        if is_anchored.any() and dice.random() < 0.5:
            origin = dice.choice(anchors[is_anchored])
        homes = np.where(is_anchored[:, None], anchors, xy[dice.integers(len(xy), size=len(districts))])
        ordered = districts[np.argsort(np.hypot(*(homes - origin).T), kind="stable")]
        split = int(np.clip(round(len(districts) * dice.uniform(0.3, 0.7)), 1, len(districts) - 1))
        return ordered[:split], ordered[split:], origin

    def _astray(self, xy: np.ndarray, districts: np.ndarray) -> float:
        """Return the metres from these districts' anchors to a side, and a little for the way to its middle."""
        anchors = self._places.anchor[districts]
        anchors = anchors[np.isfinite(anchors[:, 0])]
        if not len(anchors):
            return 0.0
        sample = xy[:: len(xy) // 200 + 1]
        metres = np.linalg.norm(anchors[:, None] - sample, axis=2)
        return float((metres.min(axis=1) + 0.3 * metres.mean(axis=1)).sum())
