"""One district's PDF: an overview, detail maps in the order of the round, and directions."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import Callable, NamedTuple

from qgis.core import QgsLayoutItem, QgsLayoutItemMap
from qgis.PyQt.QtCore import QBuffer, QDate, QIODevice, QMarginsF, Qt
from qgis.PyQt.QtGui import QPageSize, QPainter, QPdfWriter

from ...engine.messages.text import tr
from . import words
from .columns import Setter, draw_column, pour
from .directions import directions
from .drawing import draw_key, draw_map
from .maps import Map, Mapper
from .marks import Fonts
from .paper import View
from .rounds import Round
from .streets import StreetMap
from .template import Artist, Template, size_of

DOTS_PER_INCH = 300
MOST_NAME_LETTERS = 60  # in a heading; the lists have the whole name


class Page(NamedTuple):
    """A page of the template, and what is drawn on it this time."""

    page: int
    heading: str
    art: list[tuple[QgsLayoutItem, Artist]]
    view: tuple[QgsLayoutItemMap, View] | None = None


class Printer:
    """Makes PDFs from one template. `check` is called between pages, and raises to stop."""

    def __init__(self, template: Template, streets: StreetMap, credit: str, check: Callable[[], None]) -> None:
        self._template, self._streets, self._credit, self._check = template, streets, credit, check
        self._fonts = Fonts(template.font)

    def pdf(self, round_: Round) -> bytes:
        """Return a round's sheets."""
        template, pages = self._template, self._pages(round_)
        variables = {**_facts(round_), "credit": self._credit}
        keys = [(key, partial(draw_key, size=size_of(key), fonts=self._fonts)) for key in template.keys]
        buffer = QBuffer()
        buffer.open(QIODevice.OpenModeFlag.WriteOnly)
        writer, painter = QPdfWriter(buffer), QPainter()
        writer.setTitle(round_.title)
        writer.setCreator("Roundsman")
        writer.setResolution(DOTS_PER_INCH)
        try:
            for number, page in enumerate(pages, 1):
                self._check()
                writer.setPageSize(QPageSize(template.page_size(page.page), QPageSize.Unit.Millimeter))
                writer.setPageMargins(QMarginsF(0, 0, 0, 0))
                if number == 1:
                    painter.begin(writer)
                else:
                    writer.newPage()
                if page.view:
                    template.show(*page.view)
                place = tr("Page {page} of {pages}").format(page=number, pages=len(pages))
                own = {"heading": page.heading, "page": place}
                template.print_page(painter, page.page, {**variables, **own}, [*page.art, *keys])
        finally:
            if painter.isActive():
                painter.end()
        return bytes(buffer.data())

    def _pages(self, round_: Round) -> list[Page]:
        """Return the pages in the template's order. A page with none of our items is printed once."""
        template, mapper = self._template, Mapper(round_, self._streets, self._fonts)
        size = size_of(template.overview)
        if mapper.is_legible(0, mapper.end, size):
            starts, whole = [], mapper.detail(0, mapper.end, size)
        else:
            starts = mapper.split(size_of(template.detail), self._check)
            whole = mapper.overview(starts, size)
        pages = {page: [Page(page, "", [])] for page in range(template.pages)}
        pages[template.overview.page()] = [self._map_page(template.overview, whole, tr("Overview"))]
        pages[template.detail.page()] = list(self._details(round_, mapper, starts))
        pages[template.columns[0].page()] = list(self._directions(round_, starts))
        return [page for repeats in pages.values() for page in repeats]

    def _map_page(self, item: QgsLayoutItemMap, made: Map, heading: str) -> Page:
        return Page(item.page(), heading, [(item, partial(draw_map, made=made, fonts=self._fonts))], (item, made.view))

    def _details(self, round_: Round, mapper: Mapper, starts: list[int]) -> Iterator[Page]:
        item = self._template.detail
        for number, (first, last) in enumerate(zip(starts, [*starts[1:], mapper.end]), 1):
            self._check()
            heading = tr("Map {map} of {maps}").format(map=number, maps=len(starts))
            if stops := [call.number for call in round_.calls[first + 1 : last + 1] if call.number]:
                text = tr("{map}: stop {first}") if min(stops) == max(stops) else tr("{map}: stops {first} to {last}")
                heading = text.format(map=heading, first=min(stops), last=max(stops))
            yield self._map_page(item, mapper.detail(first, last, size_of(item), number), heading)

    def _directions(self, round_: Round, starts: list[int]) -> Iterator[Page]:
        template, items = self._template, self._template.columns
        width = min(size_of(item)[0] for item in items)
        rows = Setter(template.font, template.points, width).rows(directions(round_, self._streets, starts))
        columns = pour(rows, [size_of(item)[1] for item in items])
        for first in range(0, len(columns), len(items)):
            artists = [partial(draw_column, rows=column, width=width) for column in columns[first : first + len(items)]]
            yield Page(items[0].page(), tr("Directions"), list(zip(items, artists)))


def _facts(round_: Round) -> dict[str, object]:
    """Return the layout's variables, without their prefix."""
    vehicles = {"foot": tr("On foot"), "bicycle": tr("By bicycle"), "motorcycle": tr("By motorcycle")}
    pickups = [call for call in round_.calls if call.is_depot]
    facts: dict[str, object] = {
        "title": words.shortened(round_.title, MOST_NAME_LETTERS),
        "district": round_.district_id,
        "carrier": words.shortened(round_.carrier, MOST_NAME_LETTERS),
        "zone": words.shortened(round_.zone, MOST_NAME_LETTERS),
        "vehicle": vehicles.get(round_.vehicle, words.plain(round_.vehicle)),
        "stops": max(call.number for call in round_.calls),
        "copies": sum(call.copies for call in pickups),
        "reloads": sum(call.copies > 0 for call in pickups[1:]),
        "distance": words.distance(round_.metres),
        "time": words.duration(round_.minutes),
        "start": words.shortened(pickups[0].depot_title, MOST_NAME_LETTERS),
        "hint": tr("Left and right are as you arrive at a stop. × gives its copies."),
        "date": QDate.currentDate().toString(Qt.DateFormat.ISODate),
    }
    summary = tr("{vehicle}: {distance}, about {time}. Stops: {stops}. Copies: {copies}. Reloads: {reloads}.")
    start = tr("Start and finish at depot {start}.")
    return {**facts, "summary": f"{summary.format(**facts)}\n{start.format(**facts)}"}
