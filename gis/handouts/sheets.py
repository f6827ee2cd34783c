"""One district's PDF: an overview, detail maps in the order of the round, and directions."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import Callable

from qgis.PyQt.QtCore import QDate, Qt

from ...engine.messages.text import tr
from . import document, words
from .columns import Setter, draw_column, pour
from .directions import directions
from .document import Page
from .drawing import draw_key, draw_map
from .maps import Map, Mapper
from .marks import Fonts
from .rounds import Round
from .streets import StreetMap
from .template import Slot, Template

MOST_NAME_LETTERS = 60  # in a heading; the lists have the whole name


class Printer:
    """Makes PDFs from one template. `check` is called between pages, and raises to stop."""

    def __init__(self, template: Template, streets: StreetMap, credit: str, check: Callable[[], None]) -> None:
        self._template = template
        self._streets = streets
        self._credit = credit
        self._check = check
        self._fonts = Fonts(template.font)
        self.unprintable: set[str] = set()  # letters of the rounds so far that no font has

    def pdf(self, round_: Round) -> bytes:
        """Return a round's sheets."""
        return document.pdf(self._template, round_.title, self._finished(round_, self._pages(round_)))

    def _finished(self, round_: Round, pages: list[Page]) -> Iterator[Page]:
        """Yield the pages with what they all have: the round's facts, their number and the key."""
        facts = {**_facts(round_), "credit": self._credit, "heading": ""}
        keys = [(slot, partial(draw_key, size=slot.size, fonts=self._fonts)) for slot in self._template.keys]
        for number, page in enumerate(pages, 1):
            self._check()
            place = tr("Page {page} of {pages}").format(page=number, pages=len(pages))
            yield page._replace(variables={**facts, **page.variables, "page": place}, art=[*page.art, *keys])

    def _pages(self, round_: Round) -> list[Page]:
        """Return the pages in the template's order. A page with none of our items is printed once."""
        template = self._template
        mapper = Mapper(round_, self._streets, self._fonts)
        size = template.overview.size
        if mapper.is_legible(0, mapper.end, size):
            starts = []
            whole = mapper.detail(0, mapper.end, size)
        else:
            starts = mapper.split(template.detail.size, self._check)
            whole = mapper.overview(starts, size)
        pages = {page: [Page(page, {}, [])] for page in range(template.pages)}
        pages[template.overview.page] = [self._map_page(template.overview, whole, tr("Overview"))]
        pages[template.detail.page] = list(self._details(round_, mapper, starts))
        pages[template.columns[0].page] = list(self._directions(round_, starts))
        return [page for repeats in pages.values() for page in repeats]

    def _map_page(self, slot: Slot, made: Map, heading: str) -> Page:
        artist = partial(draw_map, made=made, fonts=self._fonts)
        return Page(slot.page, {"heading": heading}, [(slot, artist)], (slot, made.view))

    def _details(self, round_: Round, mapper: Mapper, starts: list[int]) -> Iterator[Page]:
        slot = self._template.detail
        for number, (first, last) in enumerate(zip(starts, [*starts[1:], mapper.end]), 1):
            self._check()
            heading = tr("Map {map} of {maps}").format(map=number, maps=len(starts))
            if stops := [call.number for call in round_.calls[first + 1 : last + 1] if call.number]:
                text = tr("{map}: stop {first}") if min(stops) == max(stops) else tr("{map}: stops {first} to {last}")
                heading = text.format(map=heading, first=min(stops), last=max(stops))
            yield self._map_page(slot, mapper.detail(first, last, slot.size, number), heading)

    def _directions(self, round_: Round, starts: list[int]) -> Iterator[Page]:
        template = self._template
        slots = template.columns
        width = min(slot.size[0] for slot in slots)
        rows = Setter(template.font, template.points, width).rows(directions(round_, self._streets, starts))
        texts = [round_.title, round_.zone, *(cell[2] for row in rows for cell in row.cells)]
        self.unprintable |= self._fonts.street.lacks("".join(texts))
        columns = pour(rows, [slot.size[1] for slot in slots])
        for first in range(0, len(columns), len(slots)):
            artists = [partial(draw_column, rows=column, width=width) for column in columns[first : first + len(slots)]]
            yield Page(slots[0].page, {"heading": tr("Directions")}, list(zip(slots, artists)))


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
