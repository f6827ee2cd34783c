"""A district's round while it is being worked on."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field

from ..messages.records import Depot, Stop

UNLIMITED = 10**12
Place = tuple[int, float, int]  # a street's index, the metres along it, and the side


@dataclass(eq=False)
class PlacedDepot:
    """A depot, or a place for one, on the network. One that is not yet in the plan has id 0."""

    record: Depot
    place: Place
    limit: int = UNLIMITED  # the most it can supply

    @property
    def key(self) -> tuple[int, int]:
        """What identifies a site or a depot of the plan on any vehicle's network."""
        return (0, self.record.site_id) if self.record.site_id else (self.record.depot_id, 0)


@dataclass(frozen=True)
class Call:
    """A call at a stop or a depot. With neither it is a waypoint, which makes the round walk its segment."""

    place: Place
    stop: Stop | None = None
    depot: PlacedDepot | None = None
    segment_id: int | None = None
    copies: int = 0

    @property
    def key(self) -> object:
        """What identifies the stop, depot or waypoint from one search to the next."""
        return self.stop.stop_id if self.stop else self.depot or self.place


@dataclass
class Tour:
    """The calls in order from a depot, with the metres from each to the next."""

    calls: list[Call]
    legs: list[float]
    paths: list[list[tuple[int, float, float]]] = field(default_factory=list)  # of the legs, once they are traced
    lower_bound: float | None = None
    optimal: bool = False

    @property
    def metres(self) -> float:
        """The whole length."""
        return sum(self.legs)

    @property
    def reloads(self) -> int:
        """The calls at depots after the first."""
        return sum(call.depot is not None for call in self.calls) - 1

    def draws(self) -> dict[PlacedDepot, int]:
        """Return the copies taken from each depot that it calls at."""
        taken: Counter[PlacedDepot] = Counter()
        for call in self.calls:
            if call.depot:
                taken[call.depot] += call.copies
        return dict(taken)
