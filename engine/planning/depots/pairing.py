"""Find depots that two districts can share.

A district gives up a depot of its own for a neighbour's, or two give up one each for a site on their border. Either
saves a depot, and is done if it costs fewer minutes than a depot must save.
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


@dataclass
class Siting:
    """A district's depots and those that it might share, what each offers along its round, and what it draws now."""

    depots: list[PlacedDepot]
    sites: Sites
    draws: Stock


class _Swap(NamedTuple):
    """A district could take a site in place of its `old` depot, for so many more minutes."""

    minutes: float
    district: DistrictKey
    old: PlacedDepot


def pair_up(
    sitings: Mapping[DistrictKey, Siting], room: Mapping[DistrictKey, float], limits: Stock, saving: float
) -> dict[DistrictKey, dict[PlacedDepot, PlacedDepot]]:
    """Return for each district the depots to replace, and by which. Its day grows by no more than its `room`."""
    return _Pairing(sitings, room, limits, saving).run()


class _Pairing:
    def __init__(
        self, sitings: Mapping[DistrictKey, Siting], room: Mapping[DistrictKey, float], limits: Stock, saving: float
    ) -> None:
        self._sitings = sitings
        self._room = dict(room)
        self._limits = limits
        self._saving = saving
        self._draws = {district: dict(siting.draws) for district, siting in sitings.items()}
        self._users: dict[PlacedDepot, list[DistrictKey]] = defaultdict(list)
        self._drawn: Counter[PlacedDepot] = Counter()
        for district, draws in self._draws.items():
            self._drawn.update(draws)
            for depot in draws:
                self._users[depot].append(district)
        self._swaps = {district: self._possible_swaps(district) for district in sitings}

    def run(self) -> dict[DistrictKey, dict[PlacedDepot, PlacedDepot]]:
        """Take the cheapest way to save a depot, for as long as one pays."""
        taken: dict[DistrictKey, dict[PlacedDepot, PlacedDepot]] = defaultdict(dict)
        while cheapest := self._cheapest():
            site, swaps = cheapest
            for swap in swaps:
                taken[swap.district][swap.old] = site
                self._take(site, swap)
            for district in self._users[site]:
                self._swaps[district] = self._possible_swaps(district)
        return dict(taken)

    def _possible_swaps(self, district: DistrictKey) -> dict[PlacedDepot, _Swap]:
        """Return the cheapest swap for each site. Only a depot that is new, and the district's alone, may go."""
        siting = self._sitings[district]
        chosen = np.array([depot in self._draws[district] for depot in siting.depots])
        present = cost_of(siting.sites, np.flatnonzero(chosen))
        found: dict[PlacedDepot, _Swap] = {}
        for k in np.flatnonzero(chosen):
            old = siting.depots[k]
            if old.is_saved or len(self._users[old]) > 1:
                continue
            without = chosen.copy()
            without[k] = False
            extra = costs_with_each(siting.sites, without) - present
            for index in np.flatnonzero(~chosen & (extra <= min(self._room[district], self._saving))):
                site = siting.depots[index]
                if site not in found or extra[index] < found[site].minutes:
                    found[site] = _Swap(float(extra[index]), district, old)
        return found

    def _cheapest(self) -> tuple[PlacedDepot, list[_Swap]] | None:
        by_site = defaultdict(list)
        for swaps in self._swaps.values():
            for site, swap in swaps.items():
                by_site[site].append(swap)
        best = None
        least = self._saving
        for site, offers in by_site.items():
            needed = 1 if self._users[site] else 2
            chosen = sorted(offers, key=lambda swap: swap.minutes)[:needed]
            minutes = sum(swap.minutes for swap in chosen)
            copies = self._drawn[site] + sum(self._draws[swap.district][swap.old] for swap in chosen)
            if len(chosen) == needed and minutes < least and copies <= self._limits[site]:
                best = site, chosen
                least = minutes
        return best

    def _take(self, site: PlacedDepot, swap: _Swap) -> None:
        copies = self._draws[swap.district].pop(swap.old)
        self._draws[swap.district][site] = copies
        self._drawn[swap.old] -= copies
        self._drawn[site] += copies
        self._users[swap.old].remove(swap.district)
        self._users[site].append(swap.district)
        self._room[swap.district] -= swap.minutes
