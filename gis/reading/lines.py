"""Parts of street features, and the share of a feature's house numbers that each part has."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from qgis.core import QgsGeometry, QgsWkbTypes

from ...engine.messages.records import SourceStreet
from .table import Row

LINE = QgsWkbTypes.GeometryType.LineGeometry
# Little-endian WKB of a two-dimensional line: a byte order, a type and a count, and then the vertices.
WKB_HEAD, WKB_VERTEX = 9, 16
NUMBERED = re.compile(r"(.*?)(\d{1,9})(\D*)")


@dataclass
class Line:
    """The stretch of a feature between two shares of its length. `street` has the ranges of the whole feature."""

    street: SourceStreet
    row: Row
    feature: int  # the feature's id in the planner's own layer, even when `row` is of a prepared copy
    start: float = 0.0
    finish: float = 1.0

    def source_street(self) -> SourceStreet:
        """Return the record for the engine, with only the house numbers that lie along this part."""
        street = self.street
        if (self.start < 1e-9 and self.finish > 1 - 1e-9) or not self.is_numbered():
            return street
        left = _cut_range(street.left_from, street.left_to, self.start, self.finish)
        right = _cut_range(street.right_from, street.right_to, self.start, self.finish)
        return replace(street, left_from=left[0], left_to=left[1], right_from=right[0], right_to=right[1])

    def is_numbered(self) -> bool:
        """Say whether the feature has a range of house numbers."""
        return bool(self.street.left_from or self.street.left_to or self.street.right_from or self.street.right_to)


def _cut_range(first: str, last: str, start: float, finish: float) -> tuple[str, str]:
    """Return the ends of the numbers between two shares of a range. Each number falls to exactly one part."""
    low, high = NUMBERED.fullmatch(first or last), NUMBERED.fullmatch(last or first)
    if not low or not high or low[1] != high[1] or low[2] == high[2]:
        return (first, last) if start <= 0.5 < finish else ("", "")
    span = int(high[2]) - int(low[2])
    step = int(math.copysign(1 if span % 2 else 2, span))
    houses = span // step + 1
    begin, end = round(start * houses), round(finish * houses) - 1
    if begin > end:
        return "", ""
    one, other = (
        low[1] + str(int(low[2]) + step * house).zfill(len(low[2]) if low[1] else 0) for house in (begin, end)
    )
    return one, other


def parts(shape: QgsGeometry) -> list[tuple[bytes, float]]:
    """Return the WKB and the length of each line in a shape that has some length."""
    if shape.isMultipart():
        return [part for member in shape.asGeometryCollection() for part in parts(member)]
    metres = shape.length()
    return [(bytes(shape.asWkb()), metres)] if shape.type() == LINE and metres > 0 else []


def split(line: Line, pieces: list[tuple[bytes, float]]) -> Iterator[Line]:
    """Give each piece of a line's shape its share of the line, and of its measured minutes."""
    if len(pieces) == 1:
        line.street.shape = pieces[0][0]
        yield line
        return
    whole, start, minutes = sum(metres for _, metres in pieces), line.start, line.street.minutes
    for shape, metres in pieces:
        finish = start + (line.finish - line.start) * metres / whole
        street = replace(line.street, shape=shape, minutes=None if minutes is None else minutes * metres / whole)
        yield Line(street, line.row, line.feature, start, finish)
        start = finish


def rejoin(lines: Iterable[Line]) -> list[Line]:
    """Make one line of the neighbouring parts of a numbered feature, so that its houses keep their places."""
    found: list[Line] = []
    for line in sorted(lines, key=lambda line: (line.feature, line.start)):
        if found and _continues(found[-1], line):
            last, one, other = found[-1], found[-1].street, line.street
            vertices = one.shape[WKB_HEAD:] + other.shape[WKB_HEAD + WKB_VERTEX :]
            shape = one.shape[:5] + (len(vertices) // WKB_VERTEX).to_bytes(4, "little") + vertices
            minutes = None if one.minutes is None else one.minutes + (other.minutes or 0.0)
            found[-1] = replace(last, street=replace(one, shape=shape, minutes=minutes), finish=line.finish)
        else:
            found.append(line)
    return found


def _continues(one: Line, other: Line) -> bool:
    return (
        one.feature == other.feature
        and one.is_numbered()
        and abs(one.finish - other.start) < 1e-6
        and one.street.shape[-WKB_VERTEX:] == other.street.shape[WKB_HEAD : WKB_HEAD + WKB_VERTEX]
        and (one.street.minutes is None) == (other.street.minutes is None)
        and _facts(one.street) == _facts(other.street)
    )


def _facts(street: SourceStreet) -> SourceStreet:
    return replace(street, source_row=0, shape=b"", minutes=None)
