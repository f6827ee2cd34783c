"""Find depots that two districts might share.

A district gives up a depot of its own for a neighbour's, or two give up one each for a site on their border. Either
saves a depot. What it costs is estimated here along the present rounds, and only a search can tell for certain.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..zone.keys import DistrictKey
from ..zone.visits import PlacedDepot, Stock
from .siting import Sites, cost_of, costs_with_each

OPTIMISM = 2.0  # an estimate may be this many times too high, since the present order suits the present depots


@dataclass
class Siting:
    """A district's depots and those that it might share, and what each offers along its round."""

    depots: list[PlacedDepot]
    sites: Sites


class Swap(NamedTuple):
    """A district would take a `new` depot in place of an `old` one, for about so many more minutes."""

    minutes: float
    district: DistrictKey
    old: PlacedDepot
    new: PlacedDepot


class Pairing:
    """`limits` is the most that each depot holds, and `saving` the minutes that doing without one is worth."""

    def __init__(self, sitings: Mapping[DistrictKey, Siting], limits: Stock, saving: float) -> None:
        self._sitings = sitings
        self._limits = limits
        self._saving = saving
        self._offered: set[tuple[DistrictKey, PlacedDepot]] = set()

    def take_moves(self, supplies: Mapping[DistrictKey, Stock], room: Mapping[DistrictKey, float]) -> list[list[Swap]]:
        """Give out the most promising ways to save a depot. No two touch one district or depot, and none comes twice.

        `room` is the minutes by which each district's day may grow.
        """
        users = Counter(depot for draws in supplies.values() for depot in draws)
        drawn: Counter[PlacedDepot] = Counter()
        for draws in supplies.values():
            drawn.update(draws)
        by_site = defaultdict(list)
        for district in self._sitings:
            for swap in self._swaps(district, supplies[district], users, room[district]):
                by_site[swap.new].append(swap)
        candidates = []
        for site, swaps in by_site.items():
            needed = 1 if users[site] else 2
            move = sorted(swaps, key=lambda swap: swap.minutes)[:needed]
            copies = drawn[site] + sum(supplies[swap.district][swap.old] for swap in move)
            if len(move) == needed and _minutes(move) < OPTIMISM * self._saving and copies <= self._limits[site]:
                candidates.append(move)
        moves = _apart(sorted(candidates, key=_minutes))
        self._offered.update((swap.district, swap.old) for move in moves for swap in move)
        return moves

    def _swaps(self, district: DistrictKey, draws: Stock, users: Counter[PlacedDepot], room: float) -> list[Swap]:
        """Return the cheapest swap for each site. Only a depot that is new, and the district's alone, may go."""
        siting = self._sitings[district]
        chosen = np.array([depot in draws for depot in siting.depots])
        present = cost_of(siting.sites, np.flatnonzero(chosen))
        found: dict[PlacedDepot, Swap] = {}
        for k in np.flatnonzero(chosen):
            old = siting.depots[k]
            if old.is_saved or users[old] > 1 or (district, old) in self._offered:
                continue
            without = chosen.copy()
            without[k] = False
            extra = costs_with_each(siting.sites, without) - present
            for index in np.flatnonzero(~chosen & (extra <= OPTIMISM * min(room, self._saving))):
                site = siting.depots[index]
                if site not in found or extra[index] < found[site].minutes:
                    found[site] = Swap(float(extra[index]), district, old, site)
        return list(found.values())


def _minutes(move: list[Swap]) -> float:
    return sum(swap.minutes for swap in move)


def _apart(moves: list[list[Swap]]) -> list[list[Swap]]:
    """Return each move that has no district or depot in common with one returned before it."""
    taken: set[object] = set()
    kept = []
    for move in moves:
        touched = {part for swap in move for part in (swap.district, swap.old, swap.new)}
        if taken.isdisjoint(touched):
            taken |= touched
            kept.append(move)
    return kept
