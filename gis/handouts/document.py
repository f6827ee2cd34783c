"""Print pages, of a template or plain, into a PDF."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import partial
from typing import NamedTuple

from qgis.PyQt import sip
from qgis.PyQt.QtCore import QBuffer, QIODevice, QMarginsF, QSizeF
from qgis.PyQt.QtGui import QPageSize, QPainter, QPdfWriter

from ..threads import on_main_thread
from .paper import View
from .plain_pages import PlainPage
from .template import Artist, Slot, Template

DOTS_PER_INCH = 300
DOTS_PER_MILLIMETRE = DOTS_PER_INCH / 25.4


class Page(NamedTuple):
    """A page of the template, and the values of its variables and what is drawn on it this time."""

    page: int
    variables: Mapping[str, object]
    art: list[tuple[Slot, Artist]]
    view: tuple[Slot, View] | None = None


def pdf(template: Template | None, title: str, pages: Iterable[Page | PlainPage]) -> bytes:
    """Return a PDF. The main thread is lent for one page at a time, so the window stays alive."""
    document = on_main_thread(lambda: _Document(template, title))
    try:
        for page in pages:
            on_main_thread(partial(document.add, page))
    finally:
        content = on_main_thread(document.close)
    return content


class _Document:
    def __init__(self, template: Template | None, title: str) -> None:
        self._template = template
        self._buffer = QBuffer()
        self._buffer.open(QIODevice.OpenModeFlag.WriteOnly)
        self._painter = QPainter()
        self._writer = QPdfWriter(self._buffer)
        self._writer.setTitle(title)
        self._writer.setCreator("Roundsman")
        self._writer.setResolution(DOTS_PER_INCH)

    def add(self, page: Page | PlainPage) -> None:
        if isinstance(page, PlainPage):
            self._turn_to(QSizeF(*page.paper.size))
            self._painter.save()
            self._painter.resetTransform()
            self._painter.scale(DOTS_PER_MILLIMETRE, DOTS_PER_MILLIMETRE)
            page.draw(self._painter)
            self._painter.restore()
        elif self._template:
            self._turn_to(self._template.page_size(page.page))
            if page.view:
                self._template.show(*page.view)
            self._template.print_page(self._painter, page.page, page.variables, page.art)

    def _turn_to(self, size: QSizeF) -> None:
        self._writer.setPageSize(QPageSize(size, QPageSize.Unit.Millimeter))
        self._writer.setPageMargins(QMarginsF(0, 0, 0, 0))
        if self._painter.isActive():
            self._writer.newPage()
        else:
            self._painter.begin(self._writer)

    def close(self) -> bytes:
        if self._painter.isActive():
            self._painter.end()
        content = bytes(self._buffer.data())
        for part in (self._painter, self._writer, self._buffer):  # here, and not in whichever thread lets go last
            sip.delete(part)
        return content
