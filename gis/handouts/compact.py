"""The compact list, for carriers who know the way: streets, house numbers and pick-ups, and no maps."""

from __future__ import annotations

from collections.abc import Iterator

from qgis.PyQt.QtGui import QFont

from ...engine.messages.text import tr
from . import document, facts
from .columns import Row
from .directions import DEPOT, MAP, STOP, at_depot
from .lettering import Type
from .plain_pages import A4, Paper, PlainPage
from .rounds import Call, Round

FAMILY = "Arial"
POINTS, LARGE_POINTS = 7.5, 11.0
LEADING = 1.22


class CompactList:
    """Makes the lists of one export."""

    def __init__(self, large_type: bool, credit: str) -> None:
        family = QFont(FAMILY)
        points = LARGE_POINTS if large_type else POINTS
        self._paper = Paper(A4, 3 if large_type else 4, family)
        self._width = self._paper.column_width
        self._text = Type(family, points)
        self._bold = Type(family, points, bold=True)
        self._note = Type(family, points, bold=True, italic=True)
        self._line = LEADING * self._text.size
        self._credit = credit
        self.unprintable: set[str] = set()  # letters of the rounds so far that no font has

    def pdf(self, round_: Round) -> bytes:
        """Return a round's list."""
        rows = list(self._rows(round_))
        self.unprintable |= self._text.lacks(round_.title + "".join(cell[2] for row in rows for cell in row.cells))
        told = facts.of(round_)
        poured = self._paper.poured(rows)
        pages = [
            PlainPage(self._paper, told["title"], told["figures"], columns, (self._credit, foot))
            for number, columns in enumerate(poured, 1)
            for foot in [facts.foot(number, len(poured))]
        ]
        return document.pdf(None, round_.title, pages)

    def _rows(self, round_: Round) -> Iterator[Row]:
        street = None
        for index, call in enumerate(round_.calls):
            if call.is_depot:
                yield from self._banner(at_depot(round_.calls, index), MAP)
                street = None
                continue
            if call.street != street:
                street = call.street
                yield from self._banner(street or tr("No street name"), DEPOT)
            yield from self._stop(call)
        yield from self._banner(at_depot(round_.calls, len(round_.calls)), MAP)

    def _banner(self, text: str, kind: str) -> Iterator[Row]:
        for line in self._bold.wrap(text, self._width - 2):
            yield Row(self._line, [(self._bold, 1, line, 0)], kind, keep=True)

    def _stop(self, call: Call) -> Iterator[Row]:
        """Return a stop's house number, clients and copies. One copy goes without saying."""
        copies = "" if call.copies == 1 else f"× {call.copies}"
        room = self._width - self._bold.width(copies) - 2
        *above, house = self._bold.wrap(call.door, room)
        yield from (Row(self._line, [(self._bold, 1, line, 0)], STOP, keep=True) for line in above)
        first = Row(self._line, [(self._bold, 1, house, 0), (self._bold, self._width, copies, 1)], STOP, rule=not above)
        indent = self._bold.width("000a") + 1
        beside = max(indent, self._bold.width(house) + 2.5)
        rows = [first]
        if call.details and beside < self._width / 2:
            lines = self._text.wrap(call.details, room - beside)
            first.cells.insert(1, (self._text, beside, lines[0], 0))
            rows += [Row(self._line, [(self._text, beside, line, 0)], STOP) for line in lines[1:]]
        elif call.details:
            rows += self._below(call.details, self._text, indent)
        for note in call.notes:
            rows += self._below(f"! {note}", self._note, indent)
        for row in rows[:-1]:
            row.keep = True
        yield from rows

    def _below(self, text: str, font: Type, indent: float) -> list[Row]:
        return [Row(self._line, [(font, indent, line, 0)], STOP) for line in font.wrap(text, self._width - indent)]
