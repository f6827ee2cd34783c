"""The dock's tables. Qt holds the cells, so scrolling needs no Python while an algorithm is at work."""

from __future__ import annotations

from collections.abc import Collection, Hashable, Sequence
from typing import Any, NamedTuple

from qgis.PyQt.QtCore import QModelIndex, QRectF, QSize, Qt, pyqtSignal
from qgis.PyQt.QtGui import QBrush, QColor, QDropEvent, QIcon, QKeyEvent, QPainter, QPaintEvent
from qgis.PyQt.QtWidgets import (
    QAbstractItemView,
    QHeaderView,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTreeWidget,
    QTreeWidgetItem,
)

from . import widgets

TEXT_ROLE, BAR_ROLE = Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.UserRole
FIXED = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable | Qt.ItemFlag.ItemIsDragEnabled
EDITABLE = FIXED | Qt.ItemFlag.ItemIsEditable
ROWS_MEASURED = 40
FULL_BAR = 0.85  # of a cell's width: the rest shows an overflow


class Row(NamedTuple):
    """Whole numbers among the cells sort as numbers. `icon` is a colour, or the name of one of QGIS's icons."""

    key: Hashable
    cells: Sequence[Any]
    icon: str = ""
    tip: str = ""
    ink: str = ""
    bar: tuple[float, str] | None = None  # a share of the limit, and a colour


BLANK = Row(None, ())


class _Bar(QStyledItemDelegate):
    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: QModelIndex) -> None:
        super().paint(painter, option, index)
        if index.data(BAR_ROLE):
            share, colour = index.data(BAR_ROLE)
            room = QRectF(option.rect).adjusted(option.fontMetrics.horizontalAdvance("00000") + 4, 4, -4, -4)
            painter.fillRect(room.adjusted(0, 0, -room.width() * (1 - FULL_BAR), 0), QColor(128, 128, 128, 50))
            bar = room.adjusted(0, 0, -room.width() * max(1 - share * FULL_BAR, 0), 0)
            painter.fillRect(bar.adjusted(-1, -1, 1, 1), option.palette.base())  # sets it off from a selected row
            painter.fillRect(bar, QColor(colour))
            limit = QRectF(room.left() + room.width() * FULL_BAR, room.top() - 3, 1, room.height() + 6)
            painter.fillRect(limit, option.palette.text())


class Table(QTreeWidget):
    """Filling it again keeps the selection, and touches only the rows that differ."""

    chosen = pyqtSignal()  # the planner changed the selection
    dropped = pyqtSignal(int)  # the position in front of which the selected rows were dropped
    typed = pyqtSignal(object, int, str)  # a row's key, a column, and its new text

    def __init__(
        self, name: str, titles: Sequence[str], wide: int, empty: str = "", editable: Collection[int] = ()
    ) -> None:
        super().__init__()
        self.rows: dict[Hashable, Row] = {}
        self._items: dict[Hashable, QTreeWidgetItem] = {}
        self._wide, self._empty, self._editable, self._filling = wide, empty, editable, False
        self.read_only = False
        self.setObjectName(name)
        self.setHeaderLabels(titles)
        self.setRootIsDecorated(False)
        self.setUniformRowHeights(True)
        self.setAllColumnsShowFocus(True)
        self.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.header().setStretchLastSection(False)
        self.header().setMinimumSectionSize(24)
        self.header().setSectionResizeMode(wide, QHeaderView.ResizeMode.Stretch)
        self.itemSelectionChanged.connect(self._tell_choice)
        self.itemDoubleClicked.connect(self._begin_typing)
        self.itemChanged.connect(self._tell_typing)

    def sizeHint(self) -> QSize:
        return QSize(200, 90)

    def minimumSizeHint(self) -> QSize:
        return QSize(120, 64)

    def with_bars(self) -> Table:
        """Draw each row's bar in the wide column."""
        self.setItemDelegateForColumn(self._wide, _Bar(self))
        return self

    def sortable(self) -> Table:
        """Let a click on a heading sort the rows."""
        self.header().setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        self.setSortingEnabled(True)
        return self

    def let_rows_be_dragged(self) -> None:
        """Signal `dropped` when rows are dragged. The owner moves them, by filling the table again."""
        self.setDragDropMode(QAbstractItemView.DragDropMode.DragDrop)
        self.setDefaultDropAction(Qt.DropAction.CopyAction)

    def dropEvent(self, event: QDropEvent) -> None:
        at = event.position().toPoint() if hasattr(event, "position") else event.pos()
        index, ours = self.indexAt(at), event.source() is self
        below = index.isValid() and at.y() > self.visualRect(index).center().y()
        event.ignore()
        self.setState(QAbstractItemView.State.NoState)
        if ours and not self.read_only:
            self.dropped.emit(index.row() + below if index.isValid() else len(self.rows))

    def explain(self, tips: dict[int, str]) -> None:
        """Give columns' headings their tooltips."""
        for number, tip in tips.items():
            self.headerItem().setToolTip(number, widgets.plain_tip(tip))

    def fill(self, rows: Sequence[Row]) -> None:
        """Show these rows."""
        self._filling, earlier, self.rows = True, self.rows, {row.key: row for row in rows}
        if list(earlier) != list(self.rows):
            keys, position, earlier = self.selected(), self.verticalScrollBar().value(), {}
            self.clear()
            self._items = {row.key: self._written(QTreeWidgetItem(), row) for row in rows}
            sorting = self.isSortingEnabled()
            self.setSortingEnabled(False)  # or else Qt adds them in reverse
            self.addTopLevelItems(list(self._items.values()))
            self.setSortingEnabled(sorting)
            self.select(*keys)
            self.verticalScrollBar().setValue(position)
        for row in rows:
            if earlier.get(row.key, row) != row:
                self._written(self._items[row.key], row, earlier[row.key])
        self._fit_columns(rows[:ROWS_MEASURED])
        self._filling = False

    def selected(self) -> list[Any]:
        """Return the keys of the selected rows."""
        return [key for key, item in self._items.items() if item.isSelected()]

    def key(self) -> Any:
        """Return the key of the first selected row, or None."""
        return next(iter(self.selected()), None)

    def key_below(self) -> Any:
        """Return the key of the row that shows below the selection, or None."""
        below = self.topLevelItem(max(map(self.indexOfTopLevelItem, self.selectedItems()), default=-1) + 1)
        return next((other for other, item in self._items.items() if item is below), None)

    def select(self, *keys: Hashable) -> None:
        """Select these rows, without a signal."""
        filling, self._filling = self._filling, True
        items = [self._items[key] for key in keys if key in self._items]
        self.setCurrentItem(items[0] if items else None)
        self.clearSelection()
        for item in items:
            item.setSelected(True)
        self._filling = filling

    def choose(self, *keys: Hashable) -> None:
        """Select these rows as the planner would."""
        self.select(*keys)
        self.chosen.emit()

    def item_of(self, key: Hashable) -> QTreeWidgetItem:
        """Return the item that shows a row."""
        return self._items[key]

    def keyPressEvent(self, event: QKeyEvent) -> None:
        typing = self.state() == QAbstractItemView.State.EditingState
        if event.key() in (Qt.Key.Key_F2, Qt.Key.Key_Return) and self._editable and self.currentItem() and not typing:
            own = self.currentColumn()
            self._begin_typing(self.currentItem(), own if own in self._editable else min(self._editable))
        else:
            super().keyPressEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if not self.rows and self._empty:
            painter = QPainter(self.viewport())
            painter.setOpacity(0.65)
            flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
            painter.drawText(self.viewport().rect().adjusted(12, 0, -12, 0), int(flags), self._empty)

    def _written(self, item: QTreeWidgetItem, row: Row, was: Row = BLANK) -> QTreeWidgetItem:
        columns = range(len(row.cells))
        for number in columns:
            item.setData(number, TEXT_ROLE, row.cells[number])
        if row.ink != was.ink:
            for number in columns:
                item.setData(number, Qt.ItemDataRole.ForegroundRole, QBrush(QColor(row.ink)) if row.ink else None)
        if row.tip != was.tip:
            item.setToolTip(self._wide, widgets.plain_tip(row.tip))
        if row.icon != was.icon:
            picture = widgets.swatch if row.icon.startswith("#") else widgets.icon
            item.setIcon(0, picture(row.icon) if row.icon else QIcon())
        if row.bar != was.bar:
            item.setData(self._wide, BAR_ROLE, row.bar)
        item.setFlags(EDITABLE if self._editable else FIXED)
        return item

    def _fit_columns(self, rows: Sequence[Row]) -> None:
        measure = self.fontMetrics().horizontalAdvance
        for number in range(self.columnCount()):
            if number != self._wide:
                cells = [measure(str(row.cells[number])) + (22 if row.icon and not number else 0) for row in rows]
                self.setColumnWidth(number, min(max([measure(self.headerItem().text(number)), *cells]) + 14, 160))

    def _tell_choice(self) -> None:
        if not self._filling:
            self.chosen.emit()

    def _begin_typing(self, item: QTreeWidgetItem, number: int) -> None:
        if number in self._editable and not self.read_only:
            self.editItem(item, number)

    def _tell_typing(self, item: QTreeWidgetItem, number: int) -> None:
        if not self._filling:
            key = next(key for key, own in self._items.items() if own is item)
            self.rows[key] = self.rows[key]._replace(cells=())  # the next fill writes what the plan then holds
            self.typed.emit(key, number, item.text(number))
