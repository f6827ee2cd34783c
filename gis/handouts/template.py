"""A QGIS layout template, and the items of it that Roundsman fills in.

A layout is a graphics scene, which only the main thread may touch. Other threads see its items as plain `Slot`s.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any, Callable, NamedTuple

from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsExpressionContextUtils,
    QgsLayoutExporter,
    QgsLayoutItem,
    QgsLayoutItemLabel,
    QgsLayoutItemMap,
    QgsLayoutItemRegistry,
    QgsLayoutRenderContext,
    QgsPrintLayout,
    QgsProject,
    QgsReadWriteContext,
    QgsRectangle,
    QgsRenderContext,
    QgsUnitTypes,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QRectF, QSizeF
from qgis.PyQt.QtGui import QFont, QPainter
from qgis.PyQt.QtWidgets import QGraphicsItem
from qgis.PyQt.QtXml import QDomDocument

from ...engine.messages.errors import InputError
from ...engine.messages.text import tr
from ..threads import on_main_thread
from .paper import View
from .scripts import avoid_ligatures, with_directions

DEFAULT = Path(__file__).resolve().parents[2] / "resources" / "layouts" / "round.qpt"
BUNDLED = (DEFAULT, DEFAULT.with_name("round-landscape.qpt"))  # each round gets the one that suits its shape
OVERVIEW, DETAIL, DIRECTIONS, KEY = "overview_map", "detail_map", "directions", "key"
SMALLEST = 50  # millimetres, across and down, of a map or a column
MOST_MEGABYTES = 50
LEAST_SPACING = 1 / 64  # points between letters; Qt rounds less to none
Artist = Callable[[QPainter], None]


class Slot(NamedTuple):
    """An item that Roundsman draws on: its id in the layout, its page, and its width and height in millimetres."""

    uuid: str
    page: int
    size: tuple[float, float]


class _Canvas(QGraphicsItem):
    """Draws on a layout item, beneath whatever the template puts over that."""

    def __init__(self, item: QgsLayoutItem) -> None:
        super().__init__(item)
        edge = item.estimatedFrameBleed()
        self._box = QRectF(0, 0, *_size(item)).adjusted(edge, edge, -edge, -edge)
        self.artist: Artist | None = None
        self.failure: Exception | None = None

    def boundingRect(self) -> QRectF:
        return self._box

    def paint(self, painter: QPainter, option: Any, widget: Any = None) -> None:
        painter.save()
        painter.setClipRect(self._box)
        try:
            if self.artist:
                self.artist(painter)
        except Exception as error:  # one that reached Qt would end QGIS; `Template.print_page` raises it
            self.failure = error
        painter.restore()


def _size(item: QgsLayoutItem) -> tuple[float, float]:
    return item.rect().width(), item.rect().height()


def _slot(item: QgsLayoutItem) -> Slot:
    return Slot(item.uuid(), item.page(), _size(item))


class Template:
    """A loaded template that has every item that is needed. Its methods are for the main thread."""

    def __init__(self, layout: QgsPrintLayout, path: Path, crs: QgsCoordinateReferenceSystem) -> None:
        self._layout = layout
        self._path = path
        self._items = [item for item in layout.items() if isinstance(item, QgsLayoutItem)]
        maps = [self._needed(item_id, QgsLayoutItemMap, tr("a map"))[0] for item_id in (OVERVIEW, DETAIL)]
        columns = self._needed(DIRECTIONS, QgsLayoutItemLabel, tr("a label"))
        keys = [item for item in self._items if item.id() == KEY and isinstance(item, QgsLayoutItemLabel)]
        self.overview, self.detail = map(_slot, maps)
        self.columns = [_slot(item) for item in columns]
        self.keys = [_slot(item) for item in keys]
        self._check()
        self.font, self.points = _lettering(columns[0])
        self.pages = layout.pageCollection().pageCount()
        self.is_paired = self.detail.page == self.columns[0].page  # each map is beside its own directions
        across, down = _size(layout.pageCollection().page(self.overview.page))
        self.upright_size = min(across, down), max(across, down)
        for label in (*columns, *keys):
            label.setText("")
        for item in maps:
            item.setCrs(crs)
            item.setMapRotation(0)
        self._maps = {item.uuid(): item for item in maps}
        self._canvases = {item.uuid(): _Canvas(item) for item in (*maps, *columns, *keys)}

    def _needed(self, item_id: str, kind: type, kind_name: str) -> list[Any]:
        items: list[Any] = [item for item in self._items if item.id() == item_id and isinstance(item, kind)]
        pages = self._layout.pageCollection().pageCount()
        items = [item for item in items if item.isVisible() and not item.excludeFromExports() and item.page() < pages]
        if not items:
            message = tr('The template {path} lacks {kind} with the item id "{id}". Add one, or start from {default}.')
        elif min(min(_size(item)) for item in items) < SMALLEST:
            message = tr('In the template {path}, "{id}" is too small. Make it at least {least} mm across and down.')
        elif len({item.page() for item in items}) > 1 or (len(items) > 1 and kind is QgsLayoutItemMap):
            message = tr('The template {path} has the item id "{id}" in several places. Keep one.')
        else:
            return sorted(items, key=lambda item: (round(item.pos().x()), item.pos().y()))
        raise InputError(message.format(path=self._path, kind=kind_name, id=item_id, default=DEFAULT, least=SMALLEST))

    def _check(self) -> None:
        if self.overview.page in (self.detail.page, self.columns[0].page):
            message = tr('In the template {path}, give "{overview}" a page without "{detail}" and "{directions}".')
            raise InputError(message.format(path=self._path, overview=OVERVIEW, detail=DETAIL, directions=DIRECTIONS))

    def page_size(self, page: int) -> QSizeF:
        """Return a page's size in millimetres."""
        return QSizeF(*_size(self._layout.pageCollection().page(page)))

    def show(self, slot: Slot, view: View) -> None:
        """Point a map at some ground, which its scale bar and grid follow."""
        self._maps[slot.uuid].zoomToExtent(QgsRectangle(*view.ground))

    def print_page(
        self, painter: QPainter, page: int, variables: Mapping[str, object], art: Sequence[tuple[Slot, Artist]]
    ) -> None:
        """Draw a page. Users' text reaches labels only as the values of variables, which QGIS does not evaluate."""
        for name, value in variables.items():
            text = "\n".join(map(with_directions, str(value).split("\n")))
            QgsExpressionContextUtils.setLayoutVariable(self._layout, f"roundsman_{name}", text)
        artists = {slot.uuid: artist for slot, artist in art}
        for key, canvas in self._canvases.items():
            canvas.artist = artists.get(key)
        for item in self._items:
            if item.page() == page and not isinstance(item, QgsLayoutItemMap):
                item.refresh()
        QgsLayoutExporter(self._layout).renderPage(painter, page)
        for canvas in self._canvases.values():
            if canvas.failure:
                raise canvas.failure


@contextmanager
def opened(path: Path, crs: QgsCoordinateReferenceSystem) -> Iterator[Template]:
    """Load a template, and destroy its layout afterwards. Any thread may do this."""
    document = _read(path)
    made = ExitStack()
    try:
        yield on_main_thread(lambda: Template(_load(document, path, crs, made), path, crs))
    finally:
        on_main_thread(made.close)


def _load(document: QDomDocument, path: Path, crs: QgsCoordinateReferenceSystem, made: ExitStack) -> QgsPrintLayout:
    """Return a layout in a project of its own, so that the planner's is not touched."""
    project = QgsProject()
    made.callback(sip.delete, project)
    project.setCrs(crs)
    project.setFileName(str(path.with_suffix(".qgs")))  # pictures are found beside the template
    layout = QgsPrintLayout(project)
    made.callback(sip.delete, layout)
    context = QgsReadWriteContext()
    context.setPathResolver(project.pathResolver())
    layout.undoStack().blockCommands(True)
    layout.loadFromTemplate(document, context)
    _prepare(layout)
    return layout


def _read(path: Path) -> QDomDocument:
    """HTML is refused: QGIS renders it only in the window's thread, and it would take a name for markup."""
    document, parsed = QDomDocument(), False
    try:
        if path.stat().st_size <= MOST_MEGABYTES * 2**20:
            parsed = document.setContent(path.read_bytes())[0]
    except OSError as cause:
        message = tr("The template {path} cannot be opened ({cause}). Choose a .qpt file, or leave TEMPLATE empty.")
        raise InputError(message.format(path=path, cause=cause.strerror)) from cause
    if not parsed or document.documentElement().tagName() != "Layout":
        message = tr("{path} is not a layout template of at most {most} MB. In a layout, use Save as Template.")
        raise InputError(message.format(path=path, most=MOST_MEGABYTES))
    frame = str(int(QgsLayoutItemRegistry.ItemType.LayoutHtml))
    if _has(document, "LayoutItem", "htmlState", "1") or _has(document, "LayoutMultiFrame", "type", frame):
        message = tr('The template {path} has an item that renders HTML. Use labels without "Render as HTML".')
        raise InputError(message.format(path=path))
    document.documentElement().setAttribute("units", QgsUnitTypes.encodeUnit(QgsUnitTypes.LayoutUnit.LayoutMillimeters))
    return document


def _has(document: QDomDocument, tag: str, attribute: str, value: str) -> bool:
    elements = document.elementsByTagName(tag)
    return any(elements.at(k).toElement().attribute(attribute) == value for k in range(elements.count()))


def _prepare(layout: QgsPrintLayout) -> None:
    """Have lines printed as lines, and text as text."""
    for item in layout.items():
        if isinstance(item, QgsLayoutItemLabel):
            _without_ligatures(item)
    context = layout.renderContext()
    context.setFlag(QgsLayoutRenderContext.Flag.FlagUseAdvancedEffects, False)
    context.setFlag(QgsLayoutRenderContext.Flag.FlagForceVectorOutput, True)
    formats = getattr(Qgis, "TextRenderFormat", None)
    context.setTextRenderFormat(
        formats.AlwaysText if formats else QgsRenderContext.TextRenderFormat.TextFormatAlwaysText
    )


def _without_ligatures(label: QgsLayoutItemLabel) -> None:
    look = label.textFormat() if hasattr(label, "textFormat") else None
    font = label.font() if look is None else look.font()
    avoid_ligatures(font)
    if look is None:
        label.setFont(font)
    else:
        if font.letterSpacingType() == QFont.SpacingType.PercentageSpacing and font.letterSpacing():
            # A text format reads any spacing as points, so 100% would put the letters 100 points apart.
            font.setLetterSpacing(QFont.SpacingType.AbsoluteSpacing, LEAST_SPACING)
        look.setFont(font)
        label.setTextFormat(look)


def _lettering(label: QgsLayoutItemLabel) -> tuple[QFont, float]:
    """Return a label's font, and its size in points within what can be read."""
    if hasattr(label, "textFormat"):
        font, points = label.textFormat().font(), label.textFormat().size()
    else:
        font, points = label.font(), label.font().pointSizeF()
    return font, min(max(points, 5.0), 24.0)
