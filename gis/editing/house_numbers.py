"""The reference's house numbers, to show on the map while the planner places a client."""

from __future__ import annotations

import math
import re
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from qgis.core import QgsPointXY, QgsRectangle

from ...engine.messages.records import AddressPoint, SourceStreet
from . import shapes
from .store import Store

CELL_METRES = 250.0
WIDEST_METRES = 2000.0  # of a view in which numbers are shown
INSET_METRES = 20.0  # from the end of a line to the number that its range has there
SETBACK_METRES = 12.0
LONGEST_TEXT = 20
_LEADING = re.compile(r"\w?\d[\w/-]*(?=,? +\D+$|,? +\D.*[a-zA-Z]{2})")
_AFTER_COMMA = re.compile(r"(?<=,) *\d{1,4}(?!\d)[\w/-]*")
_WITHIN = re.compile(r"(?<![\w-])\d{1,4}(?!\d)[\w/-]*")


class Number(NamedTuple):
    """A known number, and where it is."""

    at: shapes.XY
    text: str


class HouseNumbers:
    """The address points and the ends of the ranges of a plan, by where they are."""

    def __init__(self, store: Store) -> None:
        self.size = size_of(store)
        plan = store.read(["address_points", "source_streets"])
        numbers = [Number((point.x, point.y), _text(point)) for point in plan.address_points if not point.interpolated]
        numbers += [number for line in plan.source_streets for number in _range_ends(line)]
        self._cells: dict[tuple[int, int], list[Number]] = defaultdict(list)
        for number in numbers:
            if number.text:
                self._cells[_cell(*number.at)].append(number)

    def within(self, box: QgsRectangle) -> list[Number]:
        """Return the numbers in a box, from its middle outward. One too wide to read them in has none."""
        if box.isEmpty() or min(box.width(), box.height()) > WIDEST_METRES or box.width() > 5 * WIDEST_METRES:
            return []
        west, south = _cell(box.xMinimum(), box.yMinimum())
        east, north = _cell(box.xMaximum(), box.yMaximum())
        cells = [(column, row) for column in range(west, east + 1) for row in range(south, north + 1)]
        found = [
            number for cell in cells for number in self._cells.get(cell, ()) if box.contains(QgsPointXY(*number.at))
        ]
        return sorted(found, key=lambda number: box.center().sqrDist(*number.at))


def size_of(store: Store) -> tuple[int, ...]:
    """Return what tells that a plan has been given another reference."""
    return tuple(store.count(table).get(None, 0) for table in ("address_points", "source_streets"))


def _cell(x: float, y: float) -> tuple[int, int]:
    return int(x // CELL_METRES), int(y // CELL_METRES)


def _text(point: AddressPoint) -> str:
    """Return a point's number, or the name of a house. Of a whole address, what looks like the number will do."""
    if point.number or point.street:
        return (point.number or point.address)[:LONGEST_TEXT]
    first = _LEADING.match(point.address) or _AFTER_COMMA.search(point.address)
    found = [first[0]] if first else _WITHIN.findall(point.address.partition(",")[0])
    return found[-1].strip()[:LONGEST_TEXT] if found else ""


def _range_ends(line: SourceStreet) -> Iterator[Number]:
    for side, texts in ((1, (line.left_from, line.left_to)), (-1, (line.right_from, line.right_to))):
        if not any(text.strip("0 ") and not text.startswith("-") for text in texts):
            continue
        shape = shapes.geometry(line.shape)
        inset = min(INSET_METRES, shape.length() / 4)
        for text, along in zip(texts, (inset, shape.length() - inset)):
            point = shape.interpolate(along).asPoint()
            beside = point.project(SETBACK_METRES, math.degrees(shape.interpolateAngle(along)) - 90 * side)
            yield Number((beside.x(), beside.y()), text[:LONGEST_TEXT])
