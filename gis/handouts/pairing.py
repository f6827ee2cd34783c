"""Cut a round so that each map and its own directions fit on one page."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Callable

from ...engine.messages.text import tr
from .columns import Row, Setter, pour
from .directions import MAP, Paragraph, directions
from .maps import Mapper, Size
from .rounds import Round
from .streets import StreetMap

SPARE_LINES = (2, 4, 7)  # a cut adds a heading and perhaps a sentence, and each try leaves more room for them


class Pairing:
    """One round's directions, in columns of these heights."""

    def __init__(self, round_: Round, streets: StreetMap, setter: Setter, heights: Sequence[float]) -> None:
        self._round = round_
        self._streets = streets
        self._setter = setter
        self._heights = heights
        self._rows: list[Row] = []
        self._starts: list[int] = []  # the rows of each call, and of the return
        self._ends: list[int] = []
        for paragraph in directions(round_, streets):
            own = setter.rows([paragraph])
            if paragraph.call:
                self._starts.append(len(self._rows))
                self._ends.append(len(self._rows) + len(own))
            self._rows += own

    def fits(self, first: int, last: int, spare_lines: int = 0) -> bool:
        """Say whether one page holds the directions from one call to another."""
        rows = self._rows[self._begin(first) : self._ends[last]]
        if sum(row.height for row in rows) > sum(self._heights):
            return False
        spare = [Row(self._setter.line, kind=MAP)] * spare_lines
        return len(pour([*spare, *rows], self._heights)) <= len(self._heights)

    def _begin(self, first: int) -> int:
        """Return a map's first row. What to do at a depot opens a page, where a stop closes one."""
        return self._starts[first] if self._round.calls[first].is_depot else self._ends[first]

    def split(self, mapper: Mapper, size: Size, check: Callable[[], None]) -> list[int]:
        """Return the first call of each map."""
        for spare in SPARE_LINES:
            starts = mapper.split(size, check, partial(self.fits, spare_lines=spare))
            parts = zip(starts, [*starts[1:], mapper.end], self.columns(starts))
            if all(len(columns) <= len(self._heights) or last == first + 1 for first, last, columns in parts):
                break
        return starts

    def columns(self, starts: Sequence[int]) -> list[list[list[Row]]]:
        """Return each map's columns. One stop with very many clients can still need more than a page has."""
        parts: list[list[Paragraph]] = []
        for paragraph in directions(self._round, self._streets, starts):
            if paragraph.kind == MAP:
                parts.append(self._opening(starts[len(parts)]))
            else:
                parts[-1].append(paragraph)
        return [pour(self._setter.rows(part), self._heights) for part in parts]

    def _opening(self, first: int) -> list[Paragraph]:
        call = self._round.calls[first]
        text = tr("From stop {number}, {address}").format(number=call.number, address=call.address)
        return [] if call.is_depot else [Paragraph(MAP, text.rstrip(", "))]
