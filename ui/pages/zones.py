"""The list of zones, with the whole plan's progress."""

from __future__ import annotations

from collections import Counter

from qgis.gui import QgsFilterLineEdit

from ...engine.messages.records import COMPLETE, Zone
from ...engine.messages.text import tr
from ...gis.editing import progress, shapes
from ...gis.editing.view import Overview
from ...gis.styles import STATUS_COLOURS
from .. import widgets
from ..charts import ShareBar
from ..map_tools import Gesture
from ..overlay import Mark
from ..runner import Call
from ..running import Outcome
from ..table import Row, Table
from .base import Desk, Page, status_text, unserved_text


class ZonesPage(Page):
    """Choose a zone, or have all that remain planned."""

    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self._summary, self._bar = widgets.label(name="zone_progress", bold=True), ShareBar()
        self._unserved = widgets.label(name="unserved")
        self._unserved.setStyleSheet(f"color: {widgets.RED}")
        self._search = QgsFilterLineEdit()
        self._search.setObjectName("find_zone")
        self._search.setShowSearchIcon(True)
        self._search.setPlaceholderText(tr("Find a zone"))
        self._search.textChanged.connect(lambda: self.refresh())
        pick = self.map_tool(
            "pick_zone", "mActionSelect", tr("On the map"), lambda: Gesture(tr("Click a zone."), click=self._pick)
        )
        self._table = Table("zones", [tr("Zone"), tr("Clients"), tr("Districts"), tr("Status")], 0).sortable()
        self._table.chosen.connect(self._choose)
        self._all = widgets.button(
            "plan_all",
            tr("Plan all remaining zones"),
            tr("Takes every zone that is not complete through its remaining steps, and saves each as it is done."),
            self._plan_all,
            "mActionStart",
        )
        self.setLayout(
            widgets.column(
                self._summary, self._bar, self._unserved, widgets.row(self._search, pick), self._table, self._all
            )
        )

    def subject(self) -> None:
        return None

    def refresh(self) -> None:
        overview, wanted = self.session.overview, self._search.text().casefold()
        if overview is None:
            return
        working = [zone for zone in overview.zones if not progress.is_empty(overview, zone)]
        empty = [zone for zone in overview.zones if progress.is_empty(overview, zone)]
        counts = Counter(zone.status for zone in working)
        text = tr("Zones complete: {done} of {zones}").format(done=counts[COMPLETE], zones=len(working))
        idle = tr("Without deliveries: {zones}").format(zones=len(empty))
        self._summary.setText(f"{text} · {idle}" if empty else text)
        self._unserved.setText(unserved_text(overview.unserved))
        self._unserved.setVisible(overview.unserved > 0)
        self._bar.plot([(counts[status], colour) for status, colour in reversed(STATUS_COLOURS.items())])
        self._table.fill([_row(overview, zone) for zone in working + empty if wanted in zone.name.casefold()])
        if self._table.key() != self.session.zone_id:
            self._table.select(self.session.zone_id)
        self._all.setEnabled(self.idle and counts[COMPLETE] < len(working))
        self.overlay.show("zone", Mark(shapes.geometry(self.view.zone.shape), width=2))

    def _choose(self) -> None:
        if self._table.key() is not None:
            self.session.choose_zone(self._table.key())

    def _pick(self, at: shapes.XY, reach: float) -> None:
        self.session.fetch(
            lambda store: store.zones_at(at),
            lambda zones: self.session.choose_zone(zones[0].zone_id) if zones else None,
        )

    def _plan_all(self) -> None:
        def report(outcome: Outcome) -> None:
            if not outcome.ok:
                return
            done = tr("Every zone is planned.")
            if unserved := unserved_text(outcome.results["PROBLEM_COUNT"]):
                self.desk.banner.warn(f"{done} {unserved}", (tr("Review clients"), lambda: self.desk.go("clients")))
            else:
                self.desk.banner.tell(done, (tr("Hand-outs"), lambda: self.desk.go("finish")))

        fixes = self.session.overview and progress.awaits_clients(self.session.overview)
        calls: list[Call] = [(name, {}) for name in (("placeclients", "planzones") if fixes else ("planzones",))]
        self.desk.runner.step(tr("Plan all remaining zones"), calls, report, one_zone=False)


def _row(overview: Overview, zone: Zone) -> Row:
    status = tr("No deliveries") if progress.is_empty(overview, zone) else status_text(zone)
    cells = [zone.name, overview.clients.get(zone.zone_id, 0), overview.districts.get(zone.zone_id, 0), status]
    return Row(
        zone.zone_id, cells, STATUS_COLOURS.get(zone.status, ""), zone.name, ink=widgets.AMBER if zone.outdated else ""
    )
