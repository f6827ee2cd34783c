"""Strong branching on depots, sets of nodes and links."""

from __future__ import annotations

import math
from collections.abc import Hashable
from typing import NamedTuple

import numpy as np

from .capacity import undecided_sets
from .model import WHOLE, Split, column_split, fractional_links
from .network import Network
from .relaxation import Relaxation
from .rows import Row
from .support import Support, support_of

PIVOTS = 40
FEWEST_TRIALS = 4
MOST_TRIALS = 40


class Candidate(NamedTuple):
    """A way to branch. `key` names it from one branch to the next."""

    key: Hashable
    split: Split
    doubt: float  # from 0, for a whole value, to 0.25


def _doubt(value: float) -> float:
    return value % 1 * (1 - value % 1)


def _set_candidate(sets: np.ndarray, entries: float) -> Candidate:
    most = 2.0 * math.floor(entries)
    split = Row("branch", sets, -math.inf, most), Row("branch", sets, most + 2)
    return Candidate((sets.tobytes(), most), split, _doubt(entries))


class Brancher:
    """Tries the candidates that did best before, and as many that are new."""

    def __init__(self, network: Network, random: np.ndarray) -> None:
        self._network = network
        self._random = random
        self._merit: dict[Hashable, float] = {}
        self._root_gap = 0.0

    def choose(self, relaxation: Relaxation, cutoff: float, depth: int) -> Split | None:
        """Return the split whose two sides raise the bound most, or None if nothing is fractional."""
        gap = cutoff + 1 - relaxation.objective
        self._root_gap = max(self._root_gap, gap, 1.0)
        trials = max(FEWEST_TRIALS, round(MOST_TRIALS * (gap / self._root_gap) ** 2 / (1 + depth / 4)))
        candidates = self._shortlist(self._candidates(relaxation.point), trials)
        if len(candidates) <= 1:
            return candidates[0].split if candidates else None
        relaxation.restart(relaxation.essentials(len(relaxation.active)))
        best, highest = candidates[0], -1.0
        for candidate in candidates:
            gains = [relaxation.trial(row, cutoff + 1, PIVOTS) - relaxation.objective for row in candidate.split]
            score = max(gains[0], 1e-3 * gap) * max(gains[1], 1e-3 * gap)
            merit = score / candidate.doubt
            self._merit[candidate.key] = (self._merit.get(candidate.key, merit) + merit) / 2
            if score > highest:
                best, highest = candidate, score
            if min(gains) >= 0.999 * gap or relaxation.stopped():
                break
        return best.split

    def _shortlist(self, candidates: list[Candidate], trials: int) -> list[Candidate]:
        known = [candidate for candidate in candidates if candidate.key in self._merit]
        known.sort(key=lambda candidate: -self._merit[candidate.key] * candidate.doubt)
        fresh = [candidate for candidate in candidates if candidate.key not in self._merit]
        return (known[: max(trials - len(fresh), (trials + 1) // 2)] + fresh)[:trials]

    def _candidates(self, point: np.ndarray) -> list[Candidate]:
        """List the depots first, then sets and links by turns."""
        network = self._network
        support = support_of(network.links, point, network.size)
        links = fractional_links(network, point)[:MOST_TRIALS].tolist()
        if not links and all(_doubt(visits) < WHOLE for visits in support.visits[: network.depots]):
            return []
        finds = undecided_sets(support, network.loads, self._random)
        sets, entries = finds.sets[: finds.used[0]], finds.score[: finds.used[0]]
        order = np.argsort(np.abs(entries % 1 - 0.5) + 0.1 * entries, kind="stable")[: 2 * MOST_TRIALS]
        ranked = [(rank / 2, _set_candidate(sets[at][None].copy(), entries[at])) for rank, at in enumerate(order)]
        for rank, link in enumerate(links):
            most = math.floor(point[link])
            ranked.append((rank, Candidate((link, most), column_split(network.size, link, most), _doubt(point[link]))))
        ranked.sort(key=lambda pair: pair[0])
        candidates = self._depot_candidates(support, point) + [candidate for _, candidate in ranked]
        return list({candidate.key: candidate for candidate in candidates}.values())

    def _depot_candidates(self, support: Support, point: np.ndarray) -> list[Candidate]:
        network, candidates = self._network, []
        singles = np.eye(network.depots, network.size, dtype=np.bool_)
        for depot, visits in enumerate(support.visits[: network.depots].tolist()):
            use = len(network.links.cost) + depot
            if WHOLE < visits < 1 - WHOLE:
                unused = Row("branch", singles[depot : depot + 1], -math.inf, 0)
                candidates.append(Candidate(depot, (unused, column_split(network.size, use, 0)[1]), _doubt(visits)))
            else:
                candidates.append(_set_candidate(singles[depot : depot + 1], visits))
        candidates.append(_set_candidate(singles, float(support.visits[: network.depots].sum())))
        return sorted((each for each in candidates if each.doubt >= WHOLE), key=lambda each: -each.doubt)
