"""Pages of text in columns that need no layout template: the time sheet and the compact list."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from qgis.PyQt.QtGui import QFont, QPainter

from .columns import Row, draw_column, pour
from .lettering import Type

A4 = (210.0, 297.0)
MARGIN, GUTTER, HEAD, FOOT = 10.0, 4.0, 15.0, 5.0  # millimetres


class Paper(NamedTuple):
    """A page's size in millimetres, how many columns it has, and its lettering."""

    size: tuple[float, float]
    columns: int
    family: QFont

    @property
    def column_width(self) -> float:
        return (self.size[0] - 2 * MARGIN + GUTTER) / self.columns - GUTTER

    def poured(self, rows: Sequence[Row]) -> list[list[list[Row]]]:
        """Return the columns of each page."""
        columns = pour(rows, [self.size[1] - 2 * MARGIN - HEAD - FOOT])
        return [columns[first : first + self.columns] for first in range(0, len(columns), self.columns)]


class PlainPage(NamedTuple):
    """Columns under a title and a heading. The `foot` has a text for each corner."""

    paper: Paper
    title: str
    heading: str
    columns: list[list[Row]]
    foot: tuple[str, str] = ("", "")

    def draw(self, painter: QPainter) -> None:
        """Draw the page, in millimetres."""
        width, height = self.paper.size
        letters = partial(_fitted, self.paper.family, width - 2 * MARGIN)
        letters(self.title, 13, True).draw(painter, MARGIN, MARGIN + 2, self.title)
        letters(self.heading, 9, False).draw(painter, MARGIN, MARGIN + 9, self.heading)
        small = letters("    ".join(self.foot), 7, False)
        small.draw(painter, MARGIN, height - MARGIN - 1, self.foot[0])
        small.draw(painter, width - MARGIN, height - MARGIN - 1, self.foot[1], 1)
        for number, rows in enumerate(self.columns):
            painter.save()
            painter.translate(MARGIN + number * (self.paper.column_width + GUTTER), MARGIN + HEAD)
            draw_column(painter, rows, self.paper.column_width)
            painter.restore()


def _fitted(family: QFont, width: float, text: str, points: float, bold: bool) -> Type:
    needed = Type(family, points, bold).width(text)
    return Type(family, points * min(1.0, width / (needed or 1)), bold)
