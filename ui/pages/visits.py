"""A round's visits in order, linked to the map and to the chart of the bag, and reordering them by hand."""

from __future__ import annotations

from typing import Callable

from qgis.PyQt.QtWidgets import QAbstractItemView, QMenu, QToolButton

from ...engine.messages.records import District, Visit
from ...engine.messages.text import tr
from ...gis import numbering
from ...gis.editing import order, shapes
from ...gis.editing.view import ZoneView
from .. import widgets
from ..charts import BagChart
from ..map_tools import Gesture
from ..overlay import ACCENT, Mark, Tag
from ..table import Row, Table
from .base import Desk, RoundTab

MOST_DEPOTS_OFFERED = 12


class VisitsTab(RoundTab):
    """A new order is only a draft until the engine has checked it."""

    def __init__(self, desk: Desk, district: Callable[[], District | None]) -> None:
        super().__init__(desk, district)
        self._saved: list[Visit] = []
        self._order: list[Visit] = []
        self._table = Table("visits", [tr("No."), tr("Call at"), tr("Copies"), tr("Bag"), tr("Onward")], 1)
        self._table.explain(
            {0: tr("As on the carrier's sheets."), 3: tr("Copies held afterwards."), 4: tr("Metres to the next call.")}
        )
        self._table.setSelectionMode(QAbstractItemView.SelectionMode.ExtendedSelection)
        self._table.let_rows_be_dragged()
        self._table.dropped.connect(self._move_to)
        self._table.chosen.connect(self._show_chosen)
        self._chart = BagChart("bag")
        self._chart.picked.connect(lambda position: self._table.choose(self._saved[position].sequence))
        hint = tr("Click a stop or a depot to find it in the list.")
        pick = self.map_tool("pick_visit", "mActionSelect", "", lambda: Gesture(hint, click=self._pick))
        self._movers = widgets.panel(widgets.row(*self._order_tools()))
        tip = tr("Check the new order against the bag, the stock and the limits, and keep it if it holds.")
        self._keep = widgets.tool("keep_order", "mIconSuccess", tip, self._hand_in, tr("Check and keep"))
        self._discard = widgets.tool("discard_order", "mActionUndo", tr("Go back to the saved order"), self._give_up)
        tools = widgets.row(pick, self._movers, None, self._discard, self._keep)
        self.setLayout(widgets.column(self._table, tools, self._chart))

    def refresh(self) -> None:
        view, district = self.view, self.district()
        saved = order.visits_of(view, district.district_id) if district else []
        if saved != self._saved:
            self._saved = self._order = saved
            self._table.select()
        draft = self._order != saved
        numbers = numbering.tags(self._order)
        self._table.fill([_row(view, k, numbers[k], visit, draft) for k, visit in enumerate(self._order)])
        self._table.read_only = not self.can_route()
        colour = widgets.district_colour(district.colour if district else 0)
        bags, metres = [visit.bag for visit in saved], [visit.metres for visit in saved]
        self._chart.plot(bags, metres, view.settings.pace.capacity, colour)
        self._chart.setVisible(bool(saved) and not draft)
        for control in (self._keep, self._discard):
            control.setVisible(draft)
            control.setEnabled(self.can_route())
        self.draw_round()
        places = [_place(visit) for visit in self._order]
        self.overlay.show("draft", Mark(shapes.path(places + places[:1] if draft else []), width=2, dashed=True))
        tags = [
            Tag(_place(visit), number, colour if visit.stop_id else "#212529")
            for number, visit in zip(numbers, self._order)
        ]
        self.overlay.show("numbers", *sorted(tags, key=lambda tag: tag.colour == colour))
        self._show_chosen(reveal=False)

    def _order_tools(self) -> list[QToolButton]:
        self._depots = QMenu(self)
        self._depots.aboutToShow.connect(self._offer_depots)
        reload = widgets.tool("add_reload", "symbologyAdd", tr("Reload at a depot before the selected call"))
        reload.setMenu(self._depots)
        reload.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        return [
            widgets.tool("visit_up", "mActionArrowUp", tr("Call earlier. You can also drag rows."), self._earlier),
            widgets.tool("visit_down", "mActionArrowDown", tr("Call later. You can also drag rows."), self._later),
            widgets.tool("reverse_visits", "mActionReverseLine", tr("Reverse the selected calls"), self._reverse),
            reload,
            widgets.tool("remove_reload", "symbologyRemove", tr("Leave out the selected reloads"), self._skip_reloads),
        ]

    def _positions(self) -> list[int]:
        chosen = set(self._table.selected())
        return [position for position, visit in enumerate(self._order) if visit.sequence in chosen]

    def _show_chosen(self, reveal: bool = True) -> None:
        positions, district = self._positions(), self.district()
        self._movers.setEnabled(bool(positions) and self.can_route())
        self._chart.mark(positions[0] if positions else -1)
        if not positions or not district:
            self.overlay.show("chosen")
            return
        places, line = (
            [_place(self._order[position]) for position in positions],
            self.view.rounds.get(district.district_id),
        )
        marks = [Mark(shapes.points(places), width=16)]
        if line and self._order == self._saved:
            marks.append(Mark(order.leg(line.shape, self._saved, positions[0]), width=5))
        self.overlay.show("chosen", *marks, Tag(places[0], numbering.tags(self._order)[positions[0]], ACCENT))
        if reveal:
            self.overlay.reveal(shapes.around(places[0], 20))

    def _pick(self, at: shapes.XY, reach: float) -> None:
        visit = shapes.nearest(self._order, at, 2 * reach)
        if visit:
            self._table.choose(visit.sequence)

    def _arrange(self, visits: list[Visit]) -> None:
        self._order = visits
        self.refresh()

    def _give_up(self) -> None:
        self.desk.banner.drop_complaint()
        self._arrange(self._saved)

    def _move_to(self, position: int) -> None:
        self._arrange(order.moved(self._order, self._table.selected(), position))

    def _earlier(self) -> None:
        self._move_to(self._positions()[0] - 1)

    def _later(self) -> None:
        self._move_to(self._positions()[-1] + 2)

    def _reverse(self) -> None:
        self._arrange(order.reversed_part(self._order, self._table.selected()))

    def _skip_reloads(self) -> None:
        chosen = self._table.selected()
        self._arrange([visit for visit in self._order if visit.stop_id or visit.sequence not in chosen])

    def _offer_depots(self) -> None:
        position = self._positions()[0]
        here = complex(*_place(self._order[position]))
        self._depots.clear()
        for depot in sorted(self.view.depots.values(), key=lambda row: abs(complex(row.x, row.y) - here))[
            :MOST_DEPOTS_OFFERED
        ]:
            action = self._depots.addAction(_depot_name(self.view, depot.depot_id).replace("&", "&&"))
            action.triggered.connect(
                lambda _, depot=depot: self._arrange(order.with_reload(self._order, position, depot))
            )

    def _hand_in(self) -> None:
        self.run_on_district(tr("Reorder a round"), "route", ORDER=order.as_text(self._order))


def stop_name(view: ZoneView, stop_id: int) -> str:
    """Return a stop's address, or else its id, which is not its number on a round."""
    stop = view.stops.get(stop_id)
    return (stop and stop.address) or tr("No address (stop id {stop})").format(stop=stop_id)


def _depot_name(view: ZoneView, depot_id: int) -> str:
    depot, name = view.depots.get(depot_id), tr("Depot {depot}").format(depot=numbering.depot_tag(depot_id))
    return f"{name} · {depot.name}" if depot and depot.name else name


def _place(visit: Visit) -> shapes.XY:
    return visit.x or 0.0, visit.y or 0.0


def _row(view: ZoneView, position: int, number: str, visit: Visit, draft: bool) -> Row:
    if visit.stop_id:
        name = stop_name(view, visit.stop_id)
        copies = str(visit.copies)
        ink = ""
    else:
        depot = view.depots.get(visit.depot_id or 0)
        name = (depot and depot.name) or tr("Depot")
        copies = "" if draft else f"+{visit.copies}"
        ink = widgets.BLUE
    loads = ["", ""] if draft else [visit.bag, f"{visit.metres:.0f} m"]
    tip = tr("{place}, visit {position} of the round").format(place=name, position=position + 1)
    return Row(visit.sequence, [number, name, copies, *loads], ink or widgets.CLEAR, tip, ink)
