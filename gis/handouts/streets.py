"""A plan's streets, as the maps and the directions need them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

from qgis.core import QgsGeometry, QgsPointXY, QgsRectangle, QgsSpatialIndex

from ...engine.messages.records import NONE, Street
from .lines import Bounds, Line, Point, angle, turn
from .words import plain

PAVEMENT_METRES = 18.0  # the farthest that a pavement lies from the middle of its street
PARALLEL_DEGREES = 25.0
SAMPLES = (0.1, 0.3, 0.5, 0.7, 0.9)


class StreetMap:
    """Streets by id and by place."""

    def __init__(self, streets: Sequence[Street]) -> None:
        self.records = {street.street_id: street for street in streets}
        self.ways_at = Counter(node for street in streets for node in (street.from_node, street.to_node))
        self._index = QgsSpatialIndex()
        self._shapes: dict[int, QgsGeometry] = {}
        self._lines: dict[int, Line] = {}
        self._spoken: dict[int, str] = {}
        for street in streets:
            shape = self._shapes[street.street_id] = QgsGeometry()
            shape.fromWkb(street.shape)
            self._index.addFeature(street.street_id, shape.boundingBox())

    def line(self, street_id: int) -> Line:
        """Return a street's line."""
        if street_id not in self._lines:
            self._lines[street_id] = Line([(point.x(), point.y()) for point in self._shapes[street_id].vertices()])
        return self._lines[street_id]

    def within(self, box: Bounds) -> list[int]:
        """Return the streets that may reach into a box."""
        return sorted(self._index.intersects(QgsRectangle(*box)))

    def name(self, street_id: int) -> str:
        """Return a street's own name."""
        return plain(self.records[street_id].name)

    def is_path(self, street_id: int) -> bool:
        """Say whether a way is closed to motor vehicles."""
        return self.records[street_id].motorcycle == NONE

    def spoken_name(self, street_id: int) -> str:
        """Return what a carrier calls a way. A pavement that is mapped apart takes the name of its street."""
        if street_id not in self._spoken:
            self._spoken[street_id] = self.name(street_id) or self._street_beside(self.line(street_id))
        return self._spoken[street_id]

    def _street_beside(self, line: Line) -> str:
        places = [line.length * share for share in SAMPLES]
        names = Counter(self._parallel(line.at(along), line.heading(along - 5, along + 5)) for along in places)
        name, votes = names.most_common(1)[0]
        return name if votes >= len(SAMPLES) - 1 else ""

    def _parallel(self, point: Point, heading: float) -> str:
        """Return the name of the nearest street that runs the same way close by."""
        (x, y), reach, found = point, PAVEMENT_METRES, []
        for other in self.within((x - reach, y - reach, x + reach, y + reach)):
            if self.records[other].name:
                shape = self._shapes[other]
                squared, _, after, _ = shape.closestSegmentWithContext(QgsPointXY(x, y))
                a, b = shape.vertexAt(after - 1), shape.vertexAt(after)
                apart = abs(turn(heading, angle((a.x(), a.y()), (b.x(), b.y()))))
                if 0 <= squared <= reach**2 and min(apart, 180 - apart) <= PARALLEL_DEGREES:
                    found.append((squared, self.name(other)))
        return min(found)[1] if found else ""
