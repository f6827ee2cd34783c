"""The roster: each carrier's name and workday, their order, and where their day starts and ends."""

from __future__ import annotations

from functools import partial
from typing import Callable

from ...engine.messages.names import district_name
from ...engine.messages.records import Carrier
from ...engine.messages.rules import day_minutes, name_key
from ...engine.messages.text import tr
from ...gis.editing import roster, shapes, stretches
from ...gis.editing.amendment import Amendment
from ...gis.editing.view import ZoneView
from .. import widgets
from ..map_tools import Gesture
from ..overlay import Mark
from ..table import Row, Table
from .base import Desk, Page

NAME, WORKDAY = 0, 1  # columns
START, END = "#2b8a3e", "#5b3fd1"  # colours on the map


class RosterTab(Page):
    """The roster is the whole plan's. The districts beside it are those of this zone."""

    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        titles = [tr("Carrier"), tr("Workday"), tr("District"), tr("Used"), tr("Fixed")]
        empty = tr("Every carrier has the same workday. Add carriers to give each their own hours.")
        self._table = Table("roster", titles, NAME, empty, editable=(NAME, WORKDAY))
        self._table.explain({WORKDAY: tr("Minutes or h:mm, preparation included."), 2: tr("In this zone.")})
        self._table.typed.connect(self._type)
        self._table.chosen.connect(self._show_chosen)
        self._add = widgets.tool("add_carrier", "symbologyAdd", tr("Add a carrier"), self._add_carrier)
        start = Gesture(tr("Click where the selected carrier's day starts."), partial(self._click, "start"))
        end = Gesture(tr("Click where the selected carrier's day ends, if elsewhere."), partial(self._click, "end"))
        self._own_tools = widgets.panel(
            widgets.row(
                widgets.tool("remove_carrier", "symbologyRemove", tr("Remove a carrier"), self._remove),
                widgets.tool("carrier_up", "mActionArrowUp", tr("Take this carrier sooner"), lambda: self._move(-1)),
                widgets.tool("carrier_down", "mActionArrowDown", tr("Take this carrier later"), lambda: self._move(1)),
                self.map_tool("carrier_start", "mIconFolderHome", tr("Start"), lambda: start),
                self.map_tool("carrier_end", "mActionAddMarker", tr("End"), lambda: end),
                widgets.tool("clear_ends", "mIconClearText", tr("Clear the start and the end"), self._clear),
            )
        )
        hint = tr("Carriers are taken from the top until the work fits. Make the districts again to use a change.")
        tools = widgets.row(self._add, self._own_tools, None)
        self.setLayout(widgets.column(widgets.label(hint), self._table, tools))

    def refresh(self) -> None:
        carriers = roster.in_order(self.view.rows.roster)
        self._table.fill([_row(self.view, row) for row in carriers])
        self._table.read_only = not self.idle
        self._add.setEnabled(self.idle)
        self.overlay.show("ends", *(mark for row in carriers for mark in _marks(row, 10)))
        self._show_chosen()

    def _show_chosen(self) -> None:
        chosen = [row for row in self.view.rows.roster if row.carrier_id == self._table.key()]
        self._own_tools.setEnabled(self.idle and bool(chosen))
        self.overlay.show("chosen", *(mark for row in chosen for mark in _marks(row, 18)))

    def _edit_chosen(self, edit: Callable[..., Amendment], then: Callable[[], None] | None = None) -> None:
        key = self._table.key()
        if key is not None:
            self.session.edit(lambda store: edit(store, key), then=then)

    def _add_carrier(self) -> None:
        workday = self.view.settings.workday
        self.session.edit(lambda store: roster.add(store, workday))

    def _remove(self) -> None:
        self._edit_chosen(roster.remove)

    def _clear(self) -> None:
        self._edit_chosen(partial(roster.set_ends, start=None, end=None))

    def _click(self, end: str, at: shapes.XY, reach: float) -> None:
        self._edit_chosen(lambda store, key: roster.set_ends(store, key, **{end: at}))

    def _move(self, step: int) -> None:
        keys = list(self._table.rows)
        place = keys.index(self._table.key()) + step
        if 0 <= place < len(keys):
            self._edit_chosen(partial(roster.move, step=step), lambda: self._table.choose(keys[place]))

    def _type(self, key: int, column: int, text: str) -> None:
        edit = roster.rename if column == NAME else roster.set_workday
        self.session.edit(lambda store: edit(store, key, text))


def _marks(row: Carrier, width: int) -> list[Mark]:
    ends = ((row.x, row.y, START), (row.end_x, row.end_y, END))
    return [Mark(shapes.point((x, y)), colour, width) for x, y, colour in ends if x is not None and y is not None]


def _row(view: ZoneView, row: Carrier) -> Row:
    own = [district for district in view.districts.values() if name_key(district.carrier) == name_key(row.carrier)]
    hours, minutes = divmod(round(row.workday), 60)
    used = f"{sum(map(day_minutes, own)) / row.workday:.0%}" if own else ""
    ends = [word for word, x in ((tr("Start"), row.x), (tr("End"), row.end_x)) if x is not None]
    cells = [row.carrier, f"{hours}:{minutes:02}", ", ".join(map(district_name, own)), used, ", ".join(ends)]
    colour = widgets.district_colour(own[0].colour) if own else widgets.CLEAR
    ink = widgets.RED if any(stretches.overflows(view, district) for district in own) else ""
    return Row(row.carrier_id, cells, colour, ink=ink)
