"""Keep a depot that has moved from going by its old address.

Roundsman names a depot after the stop, street or candidate site where it stands. A name that the planner made up is
none of those, and moves with the depot.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable

from ..engine.messages.records import Site, Stop, Street
from .editing import shapes

NEAR_METRES = 30.0  # so close, an address still leads a carrier to the depot


class Places:
    """Stops, streets and sites by name."""

    def __init__(self, stops: Iterable[Stop], streets: Iterable[Street], sites: Iterable[Site]) -> None:
        self._named: dict[str, list[Stop | Street | Site]] = defaultdict(list)
        for stop in stops:
            self._named[stop.address].append(stop)
        for street in streets:
            self._named[street.name].append(street)
        for site in sites:
            self._named[site.name].append(site)

    def misleads(self, name: str, at: shapes.XY) -> bool:
        """Say whether a name is that of some other place, and of none near here."""
        namesakes = self._named.get(name, []) if name else []
        return bool(namesakes) and all(_metres(place, at) > NEAR_METRES for place in namesakes)


def _metres(place: Stop | Street | Site, at: shapes.XY) -> float:
    shape = shapes.geometry(place.shape) if isinstance(place, Street) else shapes.point((place.x, place.y))
    return float(shape.distance(shapes.point(at)))
