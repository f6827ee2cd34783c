"""A round's time sheet: what its minutes are for."""

from __future__ import annotations

from typing import Callable

from ...engine.messages.records import District
from ...engine.messages.text import tr
from ...gis.handouts import words
from ...gis.handouts.time_sheet import time_sheet
from .. import widgets
from ..table import Row, Table
from .base import Desk, RoundTab


class TimesTab(RoundTab):
    """The same lines as on the carrier's printed time sheet."""

    def __init__(self, desk: Desk, district: Callable[[], District | None]) -> None:
        super().__init__(desk, district)
        titles = [tr("Item"), tr("Quantity"), tr("Rate"), tr("Minutes")]
        self._table = Table("times", titles, 0, tr("Route the district to see what its minutes are for."))
        self._hint = widgets.label(name="times_hint")
        self.setLayout(widgets.column(self._table, self._hint))

    def refresh(self) -> None:
        self._table.fill(self._rows())
        settings = self.view.settings
        is_plain = not (settings.sides or settings.door_walk or settings.hills)
        hint = tr(
            "Crossings, walks to the doors and hills are not counted. Turn them on under Districts, More settings."
        )
        self._hint.setText(hint if is_plain else "")
        self.draw_round()

    def _rows(self) -> list[Row]:
        view = self.view
        district = self.district()
        if district is None or district.outdated or district.district_id not in view.rounds:
            return []
        line = view.rounds[district.district_id]
        stops = [stop for stop in view.rows.stops if stop.district_id == district.district_id]
        rows = [
            Row(
                item.label,
                [item.label, item.quantity_text, item.rate_text, words.figure(item.minutes, 2)],
                tip=item.label,
            )
            for item in time_sheet(line, stops, view.settings).items
        ]
        total = tr("In all: {time}").format(time=words.duration(line.minutes))
        return [*rows, Row("total", [total, "", "", words.figure(line.minutes, 2)], ink=widgets.BLUE)]
