"""OpenDocument's ODS format, which keeps every sheet in one part."""

from __future__ import annotations

import re
from zipfile import ZipFile

from ..cells import Line, check_cells, is_filled
from .sheets import SHEET_COLUMNS, Attributes, Handler, Sheet, put, shown_number, shown_time, unprefixed

CELLS = ("table-cell", "covered-table-cell")
DURATION = re.compile(r"PT(\d{1,6})H(\d\d?)M(\d\d?)[.\d]*S")
POSTCODE = re.compile(r"0\d+(-\d+)?|\d{5}-\d{3,4}")


def read_sheets(archive: ZipFile, name: str, most_lines: int) -> list[Sheet]:
    """Return the sheets in the order of their tabs, each cut short at `most_lines`."""
    content = _Content(name, most_lines)
    content.read(archive.open("content.xml"))
    return content.sheets


class _Content(Handler):
    """Like rows and cells are written once, with a count. A formatted sheet ends in a million empty rows so."""

    def __init__(self, name: str, most_lines: int) -> None:
        super().__init__()
        self.sheets: list[Sheet] = []
        self._most_lines = most_lines
        self._name = name
        self._cell_count = 0
        self._hiding_styles: set[str] = set()
        self._style = ""
        self._lines: list[Line] = []
        self._row: Attributes = {}
        self._row_number = 1
        self._cells: list[str] = []
        self._column = 0
        self._cell: Attributes = {}
        self._paragraphs: list[str] = []
        self._depth = 0  # 1 in a cell, 2 in its paragraph, comment or picture, and so on

    def open(self, name: str, attributes: Attributes) -> None:
        if self._depth:
            self._depth += 1
            if self._depth == 2:
                self.text.clear()
            elif name in ("s", "tab", "line-break"):
                self.text.append(" ")
        elif name in CELLS:
            self._depth = 1
            self._cell = unprefixed(attributes)
            self._paragraphs = []
        else:
            self._open_outside_cells(name, unprefixed(attributes))

    def _open_outside_cells(self, name: str, attributes: Attributes) -> None:
        if name == "table-row":
            self._row = attributes
            self._cells = []
            self._column = 0
        elif name == "table":
            self._lines = []
            self._row_number = 1
            is_hidden = attributes.get("style-name") in self._hiding_styles
            if "name" in attributes:  # one with no name is the cache of a link
                self.sheets.append(Sheet(attributes["name"], is_hidden, self._lines.__iter__))
        elif name == "style":
            self._style = attributes.get("name", "")
        elif name == "table-properties" and attributes.get("display") == "false":
            self._hiding_styles.add(self._style)

    def close(self, name: str) -> None:
        if self._depth == 2 and name == "p":
            self._paragraphs.append("".join(self.text))
        elif self._depth == 1:
            self._close_cell()
        elif not self._depth and name == "table-row":
            self._close_row()
        self._depth = max(self._depth - 1, 0)

    def _close_cell(self) -> None:
        end = self._column + int(self._cell.get("number-columns-repeated", 1))
        if value := _value(self._cell, "\n".join(self._paragraphs)):
            for column in range(self._column, min(end, SHEET_COLUMNS)):
                put(self._cells, column, value)
        self._column = end

    def _close_row(self) -> None:
        end = self._row_number + int(self._row.get("number-rows-repeated", 1))
        if is_filled(Line(0, 0, self._cells)):
            is_hidden = self._row.get("visibility", "visible") != "visible"
            numbers = range(self._row_number, end)[: self._most_lines - len(self._lines)]
            self._cell_count += len(numbers) * len(self._cells)
            check_cells(self._name, self._cell_count)
            self._lines.extend(Line(number, number, self._cells.copy(), is_hidden) for number in numbers)
        self._row_number = end


def _value(cell: Attributes, shown: str) -> str:
    if "date-value" in cell:
        return cell["date-value"].removesuffix("T00:00:00").replace("T", " ")
    if match := DURATION.fullmatch(cell.get("time-value", "")):
        return shown_time(3600 * int(match[1]) + 60 * int(match[2]) + int(match[3]))
    if "boolean-value" in cell:
        return str(int(cell["boolean-value"] == "true"))
    is_number = cell.get("value") and cell.get("value-type") not in ("string", "error")
    if is_number and not POSTCODE.fullmatch(shown):
        return shown_number(cell["value"])
    return shown or cell.get("string-value", "")
