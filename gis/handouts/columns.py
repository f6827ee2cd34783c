"""Set the directions line by line, and pour them into columns. Nothing is cut off, however long."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import cycle

from qgis.PyQt.QtCore import QRectF
from qgis.PyQt.QtGui import QColor, QFont, QPainter

from ...engine.messages.text import tr
from .directions import DEPOT, MAP, STOP, WAY, Paragraph, side_name
from .lettering import Type
from .rounds import Call

LEADING = 1.25
SHADES = {MAP: "#222222", DEPOT: "#dddddd"}


@dataclass
class Row:
    """One line of print. Each cell is a font, a place across the column, its text and its alignment."""

    height: float
    cells: list[tuple[Type, float, str, float]] = field(default_factory=list)
    kind: str = WAY
    keep: bool = False  # with the next row, if a column can hold them both
    rule: bool = False  # above it


class Setter:
    """Turns paragraphs into the rows of a column of some width."""

    def __init__(self, family: QFont, points: float, width: float) -> None:
        self._text, self._bold = Type(family, points), Type(family, points, bold=True)
        self._small = Type(family, 0.85 * points)
        self._note = Type(family, 0.9 * points, bold=True, italic=True)
        self._width = width
        self.line = LEADING * self._text.size

    def rows(self, paragraphs: Sequence[Paragraph]) -> list[Row]:
        """Return the rows of all the paragraphs."""
        rows = []
        for paragraph in paragraphs:
            if paragraph.kind == STOP and paragraph.call:
                rows += self._stop(paragraph.call)
            else:
                rows += [Row(0.4 * self.line, keep=True), *self._prose(paragraph)]
        return rows

    def _prose(self, paragraph: Paragraph) -> list[Row]:
        kind = paragraph.kind
        font, inset = (self._text, 0.0) if kind == WAY else (self._bold, 1.5)
        lines = font.wrap(paragraph.text, self._width - 2 * inset)
        rows = [Row(self.line, [(font, inset, line, 0)], kind, keep=True) for line in lines]
        edge = Row(0.15 * self.line, kind=kind, keep=True)
        return [*rows, edge] if kind == WAY else [edge, *rows, Row(edge.height, kind=kind, keep=kind == MAP)]

    def _stop(self, call: Call) -> list[Row]:
        """Return a stop's number, address, side and copies, and its clients beside or under the address."""
        indent = self._bold.width("000.") + 2
        side = side_name(call)
        copies = f"× {call.copies}"
        side_end = self._width - max(self._bold.width("× 00"), self._bold.width(copies)) - 2
        room = max(5.0, side_end - self._small.width(side) - 2 - indent)
        lines = self._bold.wrap(call.address, room)
        rows = [Row(self.line, [(self._bold, indent, line, 0)], STOP, keep=True) for line in lines]
        rows[0].cells.insert(0, (self._bold, indent - 2, f"{call.number}.", 1))
        rows[0].cells += [(self._small, side_end, side, 1), (self._bold, self._width, copies, 1)]
        rows[0].rule = True
        notes = [call.details] if call.details else []
        after = self._bold.width(lines[-1]) + 2
        if notes and after + self._small.width(notes[0]) <= room:
            rows[-1].cells.insert(2 if len(rows) == 1 else 1, (self._small, indent + after, notes.pop(), 0))
        if call.copies != call.total:
            notes.insert(0, tr("This stop takes {total} copies, in several calls.").format(total=call.total))
        for font, text in [*((self._small, note) for note in notes), *((self._note, f"! {n}") for n in call.notes)]:
            lines = font.wrap(text, self._width - indent)
            rows += [Row(LEADING * font.size, [(font, indent, line, 0)], STOP, True) for line in lines]
        return [*rows, Row(0.15 * self.line)]


def pour(rows: Sequence[Row], heights: Sequence[float]) -> list[list[Row]]:
    """Return the rows of each column. `heights` has the columns of one page, and pages repeat."""
    columns, first = [], 0
    for height in cycle(heights):
        while first < len(rows) and not rows[first].cells and rows[first].kind == WAY:
            first += 1
        if first == len(rows):
            break
        last, used = first + 1, rows[first].height
        while last < len(rows) and used + rows[last].height <= height:
            used += rows[last].height
            last += 1
        if last < len(rows):
            breaks = (k for k in range(last, (first + last) // 2, -1) if not rows[k - 1].keep)
            last = next(breaks, last)
        columns.append(list(rows[first:last]))
        first = last
    return columns


def draw_column(painter: QPainter, rows: Sequence[Row], width: float) -> None:
    """Draw rows from the top down."""
    tops = [0.0]
    for row in rows:
        if row.kind in SHADES:
            painter.fillRect(QRectF(0, tops[-1], width, row.height + 0.1), QColor(SHADES[row.kind]))
        if row.rule:
            painter.fillRect(QRectF(0, tops[-1] - 0.1, width, 0.1), QColor("#999999"))
        tops.append(tops[-1] + row.height)
    for row, top in zip(rows, tops):
        for font, x, text, align in row.cells:
            font.draw(painter, x, top + row.height / 2, text, align, "white" if row.kind == MAP else "black")
