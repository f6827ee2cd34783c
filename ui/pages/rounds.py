"""The routing step: choose a district, route it, and see its visits, limits and alternatives."""

from __future__ import annotations

from qgis.core import QgsRectangle

from ...engine.messages.records import DISTRICTED, District, Round
from ...engine.messages.status import reached
from ...engine.messages.text import tr
from ...gis.editing import progress, shapes
from .. import widgets
from ..running import Outcome
from .base import Desk, Page, Tabs, district_name, status_text
from .limits import LimitsTab
from .other_rounds import OtherRoundsTab
from .visits import VisitsTab


class RoundsPage(Page):
    """Its tabs all speak of the district in the box at the top."""

    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self._box = widgets.combo("round_district")
        self._box.activated.connect(self._turn)
        tip = tr("Route this district again, and change no other.")
        self._one = widgets.tool("route_district", "mActionStart", tip, self._route_one, tr("Route"))
        tip = tr("Route every district. If workdays overflow or are uneven, a few stretches change district.")
        self._all = widgets.tool("route_all", "mActionStart", tip, self._route_all, tr("All"))
        self._summary = widgets.label(name="round_summary")
        pages = {
            tr("Visits"): VisitsTab(desk, self._district),
            tr("Limits"): LimitsTab(desk, self._district),
            tr("Alternatives"): OtherRoundsTab(desk, self._district),
        }
        self._tabs = Tabs(desk, pages)
        self._tabs.setObjectName("round_tabs")
        self.setLayout(widgets.column(widgets.row(self._box, self._one, self._all), self._summary, self._tabs))

    def route_waiting(self, again: bool = True) -> None:
        """Route the districts that lack a round, and keep the others'."""
        zone_id, waiting = self.view.zone.zone_id, progress.unrouted(self.view)

        def go_on(outcome: Outcome) -> None:
            """The stops of a closed street may have passed to a neighbour, whose round is then out of date too."""
            left = set(progress.unrouted(self.view)) if self.view.zone.zone_id == zone_id else set()
            if outcome.ok and left and left.isdisjoint(waiting) and again:
                self.route_waiting(again=False)
            else:
                self._tell_of_moves(outcome)

        self.run(tr("Route the districts"), "route", go_on, DISTRICT_IDS=",".join(map(str, waiting)))

    def subject(self) -> QgsRectangle:
        district = self._district()
        return shapes.geometry(district.shape).boundingBox() if district and district.shape else self.view.extent

    def refresh(self) -> None:
        view, key = self.view, self._box.currentData()
        self._fill_box()
        self._box.setCurrentIndex(max(self._box.findData(key), 0))
        district = self._district()
        line = view.rounds.get(district.district_id) if district else None
        self._summary.setText(_summary(district, line) if district else tr("Make the districts first."))
        self._summary.setStyleSheet(f"color: {widgets.AMBER}" if district and district.outdated else "")
        for control in (self._one, self._all):
            control.setEnabled(self.idle and bool(view.depots) and reached(view.zone.status, DISTRICTED))
        self._tabs.currentWidget().refresh()

    def _fill_box(self) -> None:
        self._box.clear()
        for key, district in self.view.districts.items():
            colour = widgets.swatch(widgets.district_colour(district.colour))
            self._box.addItem(colour, f"{district_name(district)} ({status_text(district)})", key)

    def _district(self) -> District | None:
        return self.view.districts.get(self._box.currentData())

    def _turn(self) -> None:
        self.overlay.zoom(self.subject())
        self.refresh()

    def _route_one(self) -> None:
        self.run(tr("Route a district"), "route", DISTRICT_IDS=str(self._box.currentData()), BALANCE=False)

    def _route_all(self) -> None:
        every = ",".join(map(str, self.view.districts))
        self.run(tr("Route the districts"), "route", self._tell_of_moves, DISTRICT_IDS=every)

    def _tell_of_moves(self, outcome: Outcome) -> None:
        moves = [notice.message for notice in self.view.rows.notices if notice.kind in ("balanced", "mended")]
        if outcome.ok and moves:
            self.desk.banner.tell(" ".join(moves))


def _summary(district: District, line: Round | None) -> str:
    if district.outdated:
        return tr("This round is out of date. Route the district again.")
    if line is None:
        return tr("Not routed yet.")
    text = tr("{km:.2f} km · {minutes:.0f} min · Reloads: {reloads}")
    text = text.format(km=line.metres / 1000, minutes=line.minutes, reloads=line.reloads)
    if line.optimal:
        return text + " · " + tr("Proven shortest")
    if line.lower_bound and line.metres:
        return text + " · " + tr("Within {gap:.1f}% of the best").format(gap=100 * (1 - line.lower_bound / line.metres))
    return text
