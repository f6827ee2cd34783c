"""Put street names on a map. Each is one straight line of text, so that a search of the PDF finds it."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from qgis.core import QgsGeometry, QgsPointXY, QgsRectangle

from .lettering import Type
from .lines import Line, Point, angle, moved
from .paper import Room, View, boxes_along
from .streets import StreetMap
from .words import shortened

STRIDE = 3.0  # millimetres between the places that are tried
REPEAT = 85.0  # a name is not written again any closer
MOST_LETTERS = 45
BESIDE = (2.9, -2.9, 4.1, -4.1)  # a street of the round has its name beside the lanes
CENTRED = (0.0,)


class Name(NamedTuple):
    """A street's name, with the middle and the slope of its text."""

    text: str
    centre: Point
    heading: float
    font: Type


def named_lines(streets: StreetMap, view: View) -> dict[str, list[Line]]:
    """Return each name's unbroken lines within the map, on paper and longest first."""
    parts = defaultdict(list)
    for street_id in streets.within(view.ground):
        if name := streets.name(street_id):
            parts[name].append([QgsPointXY(*view.paper(point)) for point in streets.line(street_id).points])
    found, frame = {}, QgsRectangle(0, 0, view.width, view.height)
    for name, pieces in parts.items():
        merged = QgsGeometry.fromMultiPolylineXY(pieces).mergeLines().clipped(frame)
        lines = [[(point.x(), point.y()) for point in part.vertices()] for part in merged.asGeometryCollection()]
        found[name] = sorted((Line(points) for points in lines if points), key=lambda line: -line.length)
    return found


class Namer:
    """Writes names where `room` is free, and takes what they need of that and of `lettered`."""

    def __init__(self, room: Room, lettered: Room, repeat: float = REPEAT) -> None:
        self._repeat = repeat
        self.names: list[Name] = []
        self._room, self._lettered = room, lettered
        self._written: dict[str, list[Point]] = defaultdict(list)

    def along_round(self, name: str, lines: Sequence[Line], walked: Sequence[Point], font: Type, spare: Room) -> None:
        """Name a street of the round near the parts that are walked, if possible without using `spare` room."""
        text = shortened(name, MOST_LETTERS)
        places = list(_places(text, lines, font, least_share=0.25))
        places.sort(key=lambda place: min(math.dist(place.centre, point) for point in walked) // 8)
        near = [place for place in places if min(math.dist(place.centre, point) for point in walked) < 25]
        self._write(near, BESIDE, spare)
        for offsets in (CENTRED + BESIDE, (5.6, -5.6)):
            if not self._written[text]:
                self._write(places, offsets, None)

    def elsewhere(self, name: str, lines: Sequence[Line], font: Type, least_share: float = 0.7) -> None:
        """Name a street that only helps the carrier to find the way."""
        self._write(_places(shortened(name, MOST_LETTERS), lines, font, least_share), CENTRED, None)

    def _write(self, places: Iterable[Name], offsets: Sequence[float], spare: Room | None) -> None:
        for place in places:
            if any(math.dist(place.centre, other) < self._repeat for other in self._written[place.text]):
                continue
            half = place.font.width(place.text) / 2 - 0.3 * place.font.size
            for offset in offsets:
                centre = moved(place.centre, place.heading - math.pi / 2, offset)
                axis = Line([moved(centre, place.heading, -half), moved(centre, place.heading, half)])
                thickness = place.font.size / (abs(math.cos(place.heading)) + abs(math.sin(place.heading)))
                boxes = boxes_along(axis, thickness)
                if all(self._room.is_free(box) and (spare is None or spare.is_free(box)) for box in boxes):
                    self._room.take(boxes_along(axis, place.font.size))
                    self._lettered.take(boxes_along(axis, thickness))
                    self._written[place.text].append(centre)
                    self.names.append(place._replace(centre=centre))
                    break


def _places(text: str, lines: Sequence[Line], font: Type, least_share: float) -> Iterator[Name]:
    """Yield places on nearly straight parts, from the middle of each line outward."""
    width = font.width(text)
    for line in lines:
        span = min(width, line.length)
        if span < max(least_share * width, 1):
            continue
        count = int((line.length - span) / 2 / STRIDE)
        for k in sorted(range(-count, count + 1), key=abs):
            middle = line.length / 2 + k * STRIDE
            first, last = sorted((line.at(middle - span / 2), line.at(middle + span / 2)))
            if math.dist(first, last) >= 0.94 * span:
                chord, on_line = Line([first, last]), line.at(middle)
                centre = Line([chord.at(chord.length / 2), on_line])
                yield Name(text, centre.at(centre.length / 2), angle(first, last), font)
