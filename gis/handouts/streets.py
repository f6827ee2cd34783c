"""A plan's streets, as the maps and the directions need them."""

from __future__ import annotations

import json
import math
from collections import Counter, defaultdict
from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

from qgis.core import QgsGeometry, QgsPointXY, QgsRectangle, QgsSpatialIndex

from ...engine.messages.records import MAIN, NONE, PATH, PAVEMENT, QUIET, STEPS, Street
from .lines import Bounds, Line, Point, angle, turn
from .words import LEFT, RIGHT, plain

PAVEMENT_METRES = 18.0  # the farthest that a pavement lies from the middle of its street
UNMAPPED = "unmapped"
PARALLEL_DEGREES = 25.0
SAMPLES = (0.1, 0.3, 0.5, 0.7, 0.9)
SURE_SLOPE = 0.05  # below this, a coarse raster cannot tell whether steps lead up or down


class _Beside(NamedTuple):
    """The name of a street that runs along another line, and which of its sides that line is on."""

    name: str = ""
    side: str = ""


class StreetMap:
    """Streets by id and by place. Nothing is worked out until it is asked for, so that mere lists stay quick."""

    def __init__(self, streets: Sequence[Street]) -> None:
        self.records = {street.street_id: street for street in streets}
        self._shapes: dict[int, QgsGeometry] = {}
        self._lines: dict[int, Line] = {}
        self._besides: dict[int, list[_Beside]] = {}

    @cached_property
    def ways_at(self) -> dict[int, list[int]]:
        """The streets that meet at each node."""
        found = defaultdict(list)
        for street in self.records.values():
            found[street.from_node].append(street.street_id)
            found[street.to_node].append(street.street_id)
        return found

    @cached_property
    def _index(self) -> QgsSpatialIndex:
        index = QgsSpatialIndex()
        for street_id in self.records:
            index.addFeature(street_id, self._shape(street_id).boundingBox())
        return index

    def _shape(self, street_id: int) -> QgsGeometry:
        if street_id not in self._shapes:
            self._shapes[street_id] = QgsGeometry()
            self._shapes[street_id].fromWkb(self.records[street_id].shape)
        return self._shapes[street_id]

    def line(self, street_id: int) -> Line:
        """Return a street's line."""
        if street_id not in self._lines:
            self._lines[street_id] = Line([(point.x(), point.y()) for point in self._shape(street_id).vertices()])
        return self._lines[street_id]

    def within(self, box: Bounds) -> list[int]:
        """Return the streets that may reach into a box."""
        return sorted(self._index.intersects(QgsRectangle(*box)))

    def name(self, street_id: int) -> str:
        """Return a street's own name."""
        return plain(self.records[street_id].name)

    def is_path(self, street_id: int) -> bool:
        """Say whether a way is a footway, or closed to motor vehicles."""
        street = self.records[street_id]
        return street.motorcycle == NONE or street.road_class in (PATH, PAVEMENT, STEPS)

    def look(self, street_id: int) -> str:
        """Return how a map draws a way: as `MAIN`, `QUIET`, `PATH`, `STEPS` or `UNMAPPED`."""
        street = self.records[street_id]
        if street.unmapped:
            return UNMAPPED
        if street.road_class in (MAIN, STEPS):
            return street.road_class
        is_thin = street.road_class == PAVEMENT or (self.is_path(street_id) and not street.name)
        return PATH if is_thin else QUIET

    def spoken_name(self, street_id: int) -> str:
        """Return what a carrier calls a way. A pavement that is mapped apart takes the name of its street."""
        street = self.records[street_id]
        if street.name or street.road_class == STEPS or street.unmapped:
            return self.name(street_id)
        name, votes = Counter(beside.name for beside in self._beside(street_id)).most_common(1)[0]
        return name if votes >= len(SAMPLES) - 1 else ""

    def pavement_side(self, street_id: int) -> str:
        """Return the side of its road that a mapped pavement is on, looking along the pavement as it is drawn."""
        if self.records[street_id].road_class != PAVEMENT:
            return ""
        name = self.spoken_name(street_id)
        sides = Counter(beside.side if beside.name == name else "" for beside in self._beside(street_id))
        side, votes = sides.most_common(1)[0]
        return side if votes > len(SAMPLES) / 2 else ""

    def slope(self, street_id: int) -> float:
        """Return the rise for each metre of a street as it is drawn, or 0 if that is too slight to be sure of."""
        street = self.records[street_id]
        try:
            heights = json.loads(street.heights)
            slope = float(heights[-1] - heights[0]) / street.metres
        except (ValueError, TypeError, LookupError, ZeroDivisionError):
            return 0.0
        return slope if abs(slope) >= SURE_SLOPE else 0.0

    def _beside(self, street_id: int) -> list[_Beside]:
        if street_id not in self._besides:
            line = self.line(street_id)
            places = [line.length * share for share in SAMPLES]
            self._besides[street_id] = [self._parallel(line.at(at), line.heading(at - 5, at + 5)) for at in places]
        return self._besides[street_id]

    def _parallel(self, point: Point, heading: float) -> _Beside:
        """Return the nearest named road that runs the same way close by."""
        x, y = point
        reach = PAVEMENT_METRES
        found = []
        for other in self.within((x - reach, y - reach, x + reach, y + reach)):
            if self.records[other].name and self.records[other].road_class in (MAIN, QUIET):
                shape = self._shape(other)
                squared, nearest, after, _ = shape.closestSegmentWithContext(QgsPointXY(x, y))
                before, onward = shape.vertexAt(after - 1), shape.vertexAt(after)
                apart = abs(turn(heading, angle((before.x(), before.y()), (onward.x(), onward.y()))))
                if 0 <= squared <= reach**2 and min(apart, 180 - apart) <= PARALLEL_DEGREES:
                    road_is_on_the_left = math.sin(angle(point, (nearest.x(), nearest.y())) - heading) > 0
                    found.append((squared, _Beside(self.name(other), RIGHT if road_is_on_the_left else LEFT)))
        return min(found)[1] if found else _Beside()
