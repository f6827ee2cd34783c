"""Tell which stops and districts of two plans are the same, and so which stops have changed carrier."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Hashable
from typing import Callable

from ...engine.messages.records import District, Stop
from ..reading.values import folded
from .sides import Side

# What a stop is known by, surest first. Plans that were made apart share no ids.
KEYS: tuple[Callable[[Stop], Hashable], ...] = (
    lambda stop: (round(stop.x), round(stop.y), stop.address, stop.stop_id),
    lambda stop: (round(stop.x), round(stop.y), stop.number),
    lambda stop: folded(stop.address),
)


class Comparison:
    """`heirs` gives each district of the first plan its id in the second, and `moved` are pairs of one stop in both.

    With `same_ids` the second plan was made from the first, and a district is the one with its id.
    """

    def __init__(self, before: Side, after: Side, same_ids: bool) -> None:
        self.before = before
        self.after = after
        self.shared = _same_stops(before.stops, after.stops)
        self.heirs = {key: key for key in before.districts if key in after.districts} if same_ids else self._heirs()
        self.moved = [(old, new) for old, new in self.shared if self.heirs.get(old.district_id or 0) != new.district_id]

    @property
    def moved_percent(self) -> float:
        """The share of the stops in both plans that change carrier."""
        return 100 * len(self.moved) / max(len(self.shared), 1)

    def district_pairs(self) -> list[tuple[District | None, District | None]]:
        """Return each district before and after. One that is dropped or new lacks its other half."""
        old = [(row, self.after.districts.get(self.heirs.get(key, 0))) for key, row in self.before.districts.items()]
        return [*old, *((None, row) for key, row in self.after.districts.items() if key not in self.heirs.values())]

    def _heirs(self) -> dict[int, int]:
        """Pair districts by the firm's own names, and the others by the stops that they share."""
        named = {(row.name.casefold(), row.zone_id): key for key, row in self.after.districts.items() if row.name}
        keys = {(row.name.casefold(), row.zone_id): key for key, row in self.before.districts.items() if row.name}
        heirs = {key: named[name] for name, key in keys.items() if name in named}
        taken = set(heirs.values())
        shared = Counter((old.district_id or 0, new.district_id or 0) for old, new in self.shared)
        for (old, new), _ in shared.most_common():
            if old not in heirs and new not in taken:
                heirs[old] = new
                taken.add(new)
        return heirs


def _same_stops(before: list[Stop], after: list[Stop]) -> list[tuple[Stop, Stop]]:
    pairs = []
    for key in KEYS:
        waiting = defaultdict(list)
        for stop in after:
            waiting[key(stop)].append(stop)
        unpaired = []
        for stop in before:
            if key(stop) and waiting[key(stop)]:
                pairs.append((stop, waiting[key(stop)].pop(0)))
            else:
                unpaired.append(stop)
        before = unpaired
        after = [stop for stops in waiting.values() for stop in stops]
    return pairs
