"""Districts' colours on the map."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping

import shapely

from ...messages.records import District

NEIGHBOUR_METRES = 150.0
COLOURS = 10


class Painter:
    """Gives each district a colour that none of its neighbours has, in any zone. Those in the plan keep theirs."""

    def __init__(self, districts: Iterable[District]) -> None:
        drawn = [district for district in districts if district.shape]
        self._areas = {district.district_id: shapely.from_wkb(district.shape) for district in drawn}
        self._colours = {district.district_id: district.colour for district in drawn}

    def paint(self, gone: Iterable[int], areas: Mapping[int, shapely.Geometry]) -> dict[int, int]:
        """Replace some districts by others, and return their colours. The most hemmed in is always painted next."""
        before = {key: self._colours.pop(key) for key in gone if key in self._colours}
        for key in before:
            del self._areas[key]
        self._areas.update(areas)
        neighbours = self._neighbours(areas)
        used = Counter(self._colours.values())
        waiting = set(areas)
        while waiting:
            seen = {key: self._colours_of(neighbours[key]) for key in waiting}
            key = max(waiting, key=lambda key: (key in before, len(seen[key]), len(neighbours[key]), -key))
            colour = min(range(COLOURS), key=lambda c: (seen[key][c], c != before.get(key), used[c]))
            self._colours[key] = colour
            used[colour] += 1
            waiting.remove(key)
        return {key: self._colours[key] for key in areas}

    def _neighbours(self, areas: Mapping[int, shapely.Geometry]) -> dict[int, list[int]]:
        keys = list(self._areas)
        tree = shapely.STRtree(list(self._areas.values()))
        return {
            key: [keys[k] for k in tree.query(area, predicate="dwithin", distance=NEIGHBOUR_METRES) if keys[k] != key]
            for key, area in areas.items()
        }

    def _colours_of(self, districts: list[int]) -> Counter[int]:
        return Counter(self._colours[key] for key in districts if key in self._colours)
