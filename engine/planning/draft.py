"""One zone while a job works on it."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass, field

from ..messages.records import District, Notice, Segment, Stop, Zone
from ..messages.settings import Settings
from .network import Network
from .stops import Placement
from .tour import PlacedDepot, Tour


@dataclass
class Share:
    """A district's segments and stops."""

    segments: list[Segment] = field(default_factory=list)
    stops: list[Stop] = field(default_factory=list)

    @property
    def copies(self) -> int:
        """The copies that it delivers."""
        return sum(stop.copies for stop in self.stops)


@dataclass
class Draft:
    """Segments count from 1, and their `district_id` is what says who serves what. New districts count down from -1."""

    zone: Zone
    settings: Settings
    network: Network
    placement: Placement
    segments: list[Segment]
    districts: dict[int, District] = field(default_factory=dict)  # as the plan has them
    tours: dict[int, Tour] = field(default_factory=dict)
    stale_tours: dict[int, list[object]] = field(default_factory=dict)  # call keys of rounds that no longer hold
    supplies: dict[int, dict[PlacedDepot, int]] = field(default_factory=dict)
    shortfall: dict[int, int] = field(default_factory=dict)
    forbidden_legs: list[tuple[int, int]] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)
    unusable_depots: list[str] = field(default_factory=list)  # why, for each
    lowest_id: int = 0

    def new_district(self) -> int:
        """Return an id that stands in until the district is saved."""
        self.lowest_id -= 1
        return self.lowest_id

    def segment_of(self, stop: Stop) -> Segment:
        """Return the segment that a stop lies on."""
        return self.segments[(stop.segment_id or 0) - 1]

    def shares(self) -> dict[int, Share]:
        """Return what each district holds now. Id 0 gathers what is in none."""
        shares: dict[int, Share] = defaultdict(Share)
        for segment in self.segments:
            shares[segment.district_id or 0].segments.append(segment)
        for stop in self.placement.stops:
            shares[(stop.segment_id and self.segment_of(stop).district_id) or 0].stops.append(stop)
        return dict(shares)

    def drop_round(self, district: int) -> None:
        """Give up a district's round and stock, keeping the order as a start for the next search."""
        self.supplies.pop(district, None)
        if district in self.tours:
            self.stale_tours[district] = [call.key for call in self.tours.pop(district).calls]

    def tell(self, kind: str, message: str, at: Stop | None = None) -> None:
        """Note something that the planner should know."""
        x, y = (at.x, at.y) if at else (None, None)
        self.notices.append(Notice(kind, message, zone_id=self.zone.zone_id, x=x, y=y))
