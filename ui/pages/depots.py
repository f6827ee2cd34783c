"""The depot step: propose, add, drag and remove depots, set their stock, and see each district's need."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QWidget

from ...algorithms.settings import DEPOTS
from ...engine.messages.records import DISTRICTED, OWN, PROPOSED, Depot, District, Supply
from ...engine.messages.settings import DEPOT_SOURCES
from ...engine.messages.status import reached
from ...engine.messages.text import tr
from ...gis import depot_trade
from ...gis.editing import depots, shapes
from ...gis.editing.view import ZoneView
from ...gis.numbering import depot_tag
from .. import widgets
from ..map_tools import Gesture
from ..overlay import Mark, Tag
from ..settings_form import SettingsForm
from ..table import Row, Table
from .base import Desk, Page

NAME, STOCK = 1, 2  # the columns that can be typed in
MOST_ROWS = 1000


class DepotsPage(Page):
    """Selecting a district shows on the map which depots it draws from."""

    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self._form = SettingsForm(self)
        tip = tr("Choose the zone's depots afresh. Those that you added or dragged stay.")
        tools = widgets.row(
            widgets.tool("propose_depots", "mActionStart", tip, self.propose, tr("Propose")),
            widgets.tool(
                "depot_settings",
                "mActionOptions",
                tr("Where depots come from, and limits on their number and size"),
                lambda: self._form.show_more(DEPOTS),
            ),
            None,
            self.map_tool("add_depot", "mActionCapturePoint", tr("Add"), self._adding),
            self.map_tool("drag_depot", "mActionMoveFeaturePoint", tr("Drag"), self._dragging),
        )
        self._remove = widgets.tool(
            "remove_depot", "mActionDeleteSelected", tr("Remove the selected depot"), self._drop
        )
        tools.addWidget(self._remove)
        self._tools = widgets.panel(tools)
        titles = [tr("Depot"), tr("Name"), tr("Stock"), tr("Drawn"), tr("Origin")]
        self._depots = Table(
            "depots", titles, NAME, tr("Let Roundsman propose depots, or add your own."), (NAME, STOCK)
        )
        self._depots.explain({3: tr("The copies that all districts together take from it.")})
        self._depots.chosen.connect(self._show_depot)
        self._depots.typed.connect(self._type)
        titles = [tr("District"), tr("Stocked"), tr("Need"), tr("Short"), tr("Depots")]
        self._needs = Table("needs", titles, 1, tr("Make the districts first.")).with_bars()
        self._needs.explain({1: tr("The copies that depots hold for it. The line marks its need.")})
        self._needs.chosen.connect(self._show_supplies)
        hint = widgets.label(tr("Double-click a name or a stock to change it."))
        self._trade = self._trade_panel()
        self.setLayout(widgets.column(self._tools, self._depots, hint, self._needs, self._trade))

    def _trade_panel(self) -> QWidget:
        self._options = Table("depot_options", depot_trade.titles(), 1).with_bars()
        self._options.explain(
            {
                1: tr("Of all the zone's carriers together. The bar shows how many more than with the most depots."),
                3: tr("The minutes a day that a further depot must save."),
            }
        )
        self._options.chosen.connect(self._offer_option)
        tip = tr("Place the depots again, for about as many as in the selected row.")
        self._take = widgets.tool("take_depot_option", "mIconSuccess", tip, self._take_option, tr("Take"))
        heading = widgets.label(tr("Fewer or more depots (an estimate)"), bold=True)
        return widgets.panel(widgets.column(widgets.row(heading, self._take), self._options))

    def _offer_option(self) -> None:
        self._take.setEnabled(self.idle and self._options.key() not in (None, self.view.settings.depot_saving))

    def _take_option(self) -> None:
        parameters = {**self._form.parameters(), "DEPOT_SAVING": self._options.key()}
        self.run(tr("Place the depots"), "placedepots", **parameters)

    def propose(self) -> None:
        """Choose the zone's depots."""
        self._form.start_from(self.view.settings, self.view.zone.zone_id)
        self.run(tr("Place the depots"), "placedepots", **self._form.parameters())

    def propose_more(self) -> None:
        """Propose depots for the districts that are short, beside those that the zone has."""
        short = ",".join(str(key) for key, district in self.view.districts.items() if district.shortfall)
        source = DEPOT_SOURCES.index(PROPOSED)
        self.run(tr("Place the depots"), "placedepots", DISTRICT_IDS=short, DEPOT_SOURCE=source)

    def update_needs(self) -> None:
        """Share out the stock again, adding no depot."""
        self.run(tr("Work out the needs"), "placedepots", KEEP=True)

    def refresh(self) -> None:
        view, supplies = self.view, depots.supplies_by_district(self.view)
        self._form.start_from(view.settings, view.zone.zone_id)
        used = {supply.depot_id for own in supplies.values() for supply in own}
        shown = sorted(view.depots.values(), key=lambda row: row.depot_id not in used and row.zone_id is None)[
            :MOST_ROWS
        ]
        self._depots.fill([_depot_row(view, depot) for depot in shown])
        self._depots.read_only = not self.idle
        self._needs.fill([_need_row(district, supplies.get(key, [])) for key, district in view.districts.items()])
        self._tools.setEnabled(self.idle and reached(view.zone.status, DISTRICTED))
        self.overlay.show("numbers", *(Tag((depot.x, depot.y), depot_tag(depot.depot_id)) for depot in shown))
        self._options.fill(_option_rows(view))
        self._trade.setVisible(len(view.rows.depot_options) > 1)
        self._offer_option()
        self._show_depot(reveal=False)
        self._show_supplies()

    def _show_depot(self, reveal: bool = True) -> None:
        depot = self.view.depots.get(self._depots.key())
        self._remove.setEnabled(depot is not None)
        self.overlay.show("depot", Mark(shapes.points([(depot.x, depot.y)] if depot else []), width=22))
        if depot and reveal:
            self.overlay.reveal(shapes.around((depot.x, depot.y), 20))

    def _show_supplies(self) -> None:
        view, district = self.view, self.view.districts.get(self._needs.key())
        if district is None:
            self.overlay.show("supplies")
            return
        supplies = depots.supplies_by_district(view).get(district.district_id, [])
        own = [view.depots[supply.depot_id] for supply in supplies if supply.depot_id in view.depots]
        rings = Mark(shapes.points((depot.x, depot.y) for depot in own), widgets.district_colour(district.colour), 20)
        self.overlay.show("supplies", Mark(shapes.geometry(district.shape), width=2), rings)

    def _adding(self) -> Gesture:
        return Gesture(tr("Click beside a street to add a depot there."), click=self._add)

    def _dragging(self) -> Gesture:
        return Gesture(
            tr("Drag a depot to its new place. A click selects one."), self._pick, drag=self._drag, hover=self._hover
        )

    def _hover(self, at: shapes.XY, reach: float) -> Mark | None:
        depot = shapes.nearest(self.view.depots.values(), at, reach)
        return depot and Mark(shapes.point((depot.x, depot.y)), width=18)

    def _pick(self, at: shapes.XY, reach: float) -> None:
        depot = shapes.nearest(self.view.depots.values(), at, reach)
        if depot:
            self._depots.choose(depot.depot_id)

    def _add(self, at: shapes.XY, reach: float) -> None:
        view = self.view
        self.session.edit(lambda store: depots.add(store, view.zone.zone_id, at, view.settings))

    def _drag(self, start: shapes.XY, at: shapes.XY, reach: float) -> None:
        view, depot = self.view, shapes.nearest(self.view.depots.values(), start, reach)
        if depot:
            self._depots.select(depot.depot_id)
            self.session.edit(lambda store: depots.move(store, view.zone.zone_id, depot.depot_id, at, view.settings))

    def _drop(self) -> None:
        key = self._depots.key()
        self.session.edit(lambda store: depots.remove(store, key))

    def _type(self, key: int, column: int, text: str) -> None:
        zone_id = self.view.zone.zone_id
        if column == NAME:
            self.session.edit(lambda store: depots.rename(store, key, text))
        else:
            self.session.edit(lambda store: depots.restock(store, zone_id, key, text))


def _depot_row(view: ZoneView, depot: Depot) -> Row:
    fixed, drawn = depot.stock if depot.fixed_stock else None, view.drawn[depot.depot_id]
    origin = {OWN: tr("Yours"), PROPOSED: tr("Proposed")}.get(depot.origin, tr("Site"))
    cells = [depot_tag(depot.depot_id), depot.name, "" if fixed is None else str(fixed), drawn, origin]
    tip = tr("With no stock set, it holds as many copies as are needed.") if fixed is None else ""
    return Row(depot.depot_id, cells, tip=tip, ink=widgets.RED if fixed is not None and fixed < drawn else "")


def _option_rows(view: ZoneView) -> list[Row]:
    options = sorted(view.rows.depot_options, key=lambda option: option.depots)
    saving = view.settings.depot_saving
    least = min((option.minutes for option in options), default=0)
    spread = max((option.minutes for option in options), default=0) - least
    rows = []
    for option, cells in zip(options, depot_trade.cells(options, saving)):
        ink = widgets.BLUE if option.saving == saving else ""
        rows.append(
            Row(option.saving, cells, ink=ink, bar=((option.minutes - least) / (spread or 1), ink or widgets.GREY))
        )
    return rows


def _need_row(district: District, supplies: list[Supply]) -> Row:
    colour, held = widgets.district_colour(district.colour), sum(supply.copies for supply in supplies)
    held = district.copies - district.shortfall if district.shortfall else held
    stale = district.outdated and not supplies and not district.shortfall
    sources = tr("Out of date") if stale else ", ".join(depot_tag(supply.depot_id) for supply in supplies)
    line = tr("{copies} copies from depot {depot}")
    tip = "\n".join(line.format(copies=supply.copies, depot=depot_tag(supply.depot_id)) for supply in supplies)
    cells = [district.name or district.district_id, held, district.copies, district.shortfall or "", sources]
    ink = widgets.RED if district.shortfall else widgets.AMBER if stale else ""
    return Row(district.district_id, cells, colour, tip, ink, (held / (district.copies or 1), colour))
