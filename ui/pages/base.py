"""What every page has at hand, and what the dock asks of it."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Callable

from qgis.core import QgsRectangle
from qgis.PyQt.QtWidgets import QInputDialog, QTabWidget, QToolButton, QWidget

from ...engine.messages.names import district_title
from ...engine.messages.records import DISTRICTED, District
from ...engine.messages.status import reached
from ...engine.messages.text import tr
from ...gis import styles
from ...gis.editing import journal, shapes
from ...gis.editing.view import ZoneView
from .. import widgets
from ..banner import Banner
from ..map_tools import Gesture, Pointer
from ..overlay import Mark, Overlay
from ..runner import Runner, Then
from ..session import Session


@dataclass(frozen=True)
class Desk:
    """The dock's shared parts."""

    session: Session
    runner: Runner
    overlay: Overlay
    pointer: Pointer
    banner: Banner
    go: Callable[[str], None]  # to the page of this name
    open_plan: Callable[..., None]  # the dock's own


class Page(QWidget):
    """Only the page in front is refreshed, and only it draws on the map."""

    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self.desk, self.session, self.overlay = desk, desk.session, desk.overlay

    @property
    def view(self) -> ZoneView:
        """The zone that is being worked on. A page is shown only while there is one."""
        if self.session.view is None:
            raise RuntimeError("no plan is open")
        return self.session.view

    @property
    def idle(self) -> bool:
        """Whether the plan may be edited now."""
        return not self.session.busy

    def refresh(self) -> None:
        """Bring the controls and the drawings on the map up to date."""
        raise NotImplementedError

    def subject(self) -> QgsRectangle | None:
        """Return what the map should show when the page comes to the front, if anything."""
        return self.view.extent

    def run(self, label: str, algorithm: str, then: Then | None = None, **parameters: Any) -> None:
        """Run an algorithm on the present zone."""
        self.desk.runner.step(label, [(algorithm, {"ZONE_IDS": str(self.view.zone.zone_id), **parameters})], then)

    def map_tool(self, name: str, picture: str, text: str, gesture: Callable[[], Gesture]) -> QToolButton:
        """Return a button that lets the planner point at the map."""
        made = widgets.tool(name, picture, gesture().hint, text=text)
        self.desk.pointer.bind(made, gesture)
        return made

    def note_on(self, alternative_id: int) -> None:
        """Ask for a note on an alternative."""
        zone_id, title = self.view.zone.zone_id, tr("Note on alternative {number}").format(number=alternative_id)
        text, agreed = QInputDialog.getMultiLineText(self, title, tr("Why did you choose it, or not?"))
        if agreed and text.strip():
            self.session.edit(lambda store: journal.add_note(store, text, zone_id, None, alternative_id))


class RoundTab(Page):
    """A page about one district's round."""

    def __init__(self, desk: Desk, district: Callable[[], District | None]) -> None:
        super().__init__(desk)
        self.district = district

    def can_route(self) -> bool:
        """Say whether the district could be routed now."""
        ready = self.view.depots and self.district() and reached(self.view.zone.status, DISTRICTED)
        return self.idle and bool(ready)

    def run_on_district(self, label: str, algorithm: str, then: Then | None = None, **parameters: Any) -> None:
        """Run an algorithm on the district."""
        district = self.district()
        if district:
            self.run(label, algorithm, then, DISTRICT_IDS=str(district.district_id), **parameters)

    def draw_round(self) -> None:
        """Make the district's round stand out."""
        district = self.district()
        line = self.view.rounds.get(district.district_id) if district else None
        colour = widgets.district_colour(district.colour) if district else widgets.GREY
        self.overlay.show("round", Mark(shapes.geometry(line.shape if line else None), colour, 8, 70))


class Tabs(QTabWidget):
    """Pages within a page."""

    def __init__(self, desk: Desk, pages: dict[str, Page]) -> None:
        super().__init__()
        self._desk = desk
        self.setDocumentMode(True)
        for title, page in pages.items():
            page.layout().setContentsMargins(0, widgets.GAP, 0, 0)
            self.addTab(page, title)
        self.currentChanged.connect(self._turned)

    def _turned(self) -> None:
        self._desk.pointer.end()
        self._desk.overlay.clear()
        if self.isVisible():
            self._desk.session.changed.emit()


def unserved_text(count: int) -> str:
    """Say how many clients are in the problems, or nothing if all are served."""
    return tr("Clients left unserved: {count}.").format(count=count) if count else ""


def status_text(row: Any) -> str:
    """Return the status of a zone or district as a planner reads it."""
    return tr("Out of date") if row.outdated else styles.status_names().get(row.status, row.status)


def district_name(district: District) -> str:
    """Return what a district is called, with its carrier if it has one."""
    name = district_title(district)
    return f"{name} · {district.carrier}" if district.carrier else name


def moment(created: str) -> str:
    """Return a recorded time to the minute."""
    return created[:16].replace("T", " ")
