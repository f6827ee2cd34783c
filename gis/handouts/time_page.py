"""The printed time sheet: each item as a sum that a carrier can redo, and the time at checkpoints along the round."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from qgis.PyQt.QtGui import QFont

from ...engine.messages.text import tr
from . import words
from .columns import LEADING, Row
from .directions import DEPOT, MAP, STOP
from .lettering import Type
from .rounds import Round

CHECKPOINT_MINUTES = 20.0
MOST_CHECKPOINTS = 24  # on a longer day they lie further apart
# Where each column of figures ends, as a share of the width.
ITEM_COLUMNS = (0.55, 0.6, 0.78, 0.83, 1.0)
CHECKPOINT_COLUMNS = (0.65, 0.8, 1.0)


def checkpoints(round_: Round) -> Iterator[tuple[str, int, float]]:
    """Yield some places, each with the stops served and the minutes gone by on leaving it."""
    spacing = max(CHECKPOINT_MINUTES, round_.minutes / MOST_CHECKPOINTS)
    served = 0
    told = None
    for call in round_.calls:
        served = max(served, call.number)
        if call.elapsed is None:
            continue
        # A reload is the easiest place to look at a watch, so it may come sooner.
        if told is None or call.elapsed - told >= (spacing / 4 if call.is_depot else spacing):
            text = tr("Leave depot {depot}") if call.is_depot else tr("Leave stop {number}, {address}")
            place = text.format(depot=call.depot_title, number=call.number, address=call.address)
            yield place.rstrip(", "), served, call.elapsed
            told = call.elapsed
    way_home = round_.time_sheet.minutes_to_end
    yield tr("Back at depot {depot}").format(depot=round_.calls[0].depot_title), served, round_.minutes - way_home
    if way_home:
        yield tr("End of the day"), served, round_.minutes


class TimePage:
    """Sets time sheets in a column of some width. `start` is the minutes from midnight to the start of work."""

    def __init__(self, family: QFont, points: float, width: float, start: float | None) -> None:
        self._text = Type(family, points)
        self._bold = Type(family, points, bold=True)
        self._width = width
        self._start = start
        self._line = LEADING * self._text.size

    def rows(self, round_: Round) -> list[Row]:
        """Return both tables."""
        return [*self._items(round_), Row(self._line), *self._checkpoints(round_)]

    def _items(self, round_: Round) -> Iterator[Row]:
        yield from self._row(tr("Item"), (tr("Quantity"), "", tr("Rate"), "", tr("Minutes")), ITEM_COLUMNS, MAP)
        for item in round_.time_sheet.items:
            signs = ("", "") if item.rate is None else (tr("at") if item.rate_unit == tr("km/h") else "×", "=")
            cells = (item.quantity_text, signs[0], item.rate_text, signs[1], words.figure(item.minutes, 2))
            yield from self._row(item.label, cells, ITEM_COLUMNS)
        total = tr("In all: {time}").format(time=words.duration(round_.minutes))
        yield from self._row(total, [words.figure(round_.minutes, 2)], [1.0], DEPOT)

    def _checkpoints(self, round_: Round) -> Iterator[Row]:
        heads = (tr("Stops done"), tr("Planned"), tr("Your watch"))
        yield from self._row(tr("Checkpoint"), heads, CHECKPOINT_COLUMNS, MAP)
        for place, served, minutes in [(tr("Begin work"), 0, 0.0), *checkpoints(round_)]:
            clock = words.clock(minutes if self._start is None else round(self._start + minutes) % (24 * 60))
            yield from self._row(place, (str(served), clock, "___ : ___"), CHECKPOINT_COLUMNS)

    def _row(self, label: str, cells: Sequence[str], ends: Sequence[float], kind: str = STOP) -> Iterator[Row]:
        font = self._text if kind == STOP else self._bold
        room = ends[0] * self._width - font.width(cells[0]) - 6
        first, *rest = font.wrap(label, room)
        figures = [(font, end * self._width - 1.5, cell, 1.0) for cell, end in zip(cells, ends)]
        yield Row(0.15 * self._line, kind=kind, keep=True, rule=kind == STOP)
        yield Row(self._line, [(font, 1.5, first, 0), *figures], kind, keep=True)
        yield from (Row(self._line, [(font, 1.5, line, 0)], kind, keep=True) for line in rest)
        yield Row(0.15 * self._line, kind=kind, keep=kind == MAP)
