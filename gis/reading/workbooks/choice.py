"""Open a workbook by its content, and choose the sheet that holds the list."""

from __future__ import annotations

import contextlib
import zipfile
import zlib
from collections.abc import Iterator, Sequence
from itertools import islice
from pathlib import Path

from ....engine.messages.errors import InputError
from ....engine.messages.text import tr
from ..cells import HEAD, find_header, take_lines, to_table
from ..ogr_files import check_bytes, damaged
from ..table import Table
from . import ods, xls, xlsx
from .sheets import Sheet

MOST_UNPACKED_MEGABYTES = 1000
# A password makes zipfile raise a RuntimeError.
DAMAGE = (zipfile.BadZipFile, zlib.error, ValueError, LookupError, EOFError, OverflowError, RuntimeError)


def read_workbook(path: Path, name: str, wanted: Sequence[str], most: int, only: set[int] | None, title: str) -> Table:
    """Read the sheet with this title, or else the first of the visible ones whose header fits best."""
    with _opened(path, name, most) as sheets:
        if title:
            candidates = [_named(path, sheets, title)]
        elif only:  # the rows were picked in a layer, and one that names no sheet shows the first
            candidates = _filled(sheets)[:1]
        else:
            candidates = _filled([sheet for sheet in sheets if not sheet.is_hidden]) or _filled(sheets)
        empty = Sheet("", False, lambda: iter(()))
        sheet = max(candidates, key=lambda one: _fit(one, wanted), default=empty)
        lines = take_lines(name, sheet.lines(), most, only)
    table = to_table(name, lines, wanted, only, ragged=False, most=most)
    table.typed = True
    if len(candidates) > 1:
        message = tr('Only the sheet "{sheet}" was read. To use another, add it to the project and choose that layer.')
        table.note("layout", message.format(sheet=sheet.title))
    if sheet.is_hidden:
        message = tr('The sheet "{sheet}" was read, although it is hidden. Check that it is the right one.')
        table.alarm("hidden", message.format(sheet=sheet.title))
    read = {row.number for row in table.rows}
    if hidden := sum(line.is_hidden and line.number in read for line in lines):
        message = tr(
            "Rows that are hidden or filtered out in the sheet were read too: {count} of {rows}. "
            "To leave them out, copy the visible rows to a new sheet."
        )
        table.alarm("hidden", message.format(count=hidden, rows=len(read)))
    return table


@contextlib.contextmanager
def _opened(path: Path, name: str, most: int) -> Iterator[list[Sheet]]:
    try:
        if not zipfile.is_zipfile(path) or _is_compound_file(path):
            yield xls.read_sheets(path)
            return
        with zipfile.ZipFile(path) as archive:
            check_bytes(path, sum(entry.file_size for entry in archive.infolist()), MOST_UNPACKED_MEGABYTES)
            is_ods = "content.xml" in archive.namelist()
            yield ods.read_sheets(archive, name, most + HEAD + 1) if is_ods else xlsx.read_sheets(archive)
    except DAMAGE as cause:
        raise damaged(path, repr(cause)) from cause


def _is_compound_file(path: Path) -> bool:
    """An XLS file may hold its theme as a ZIP archive, and then passes for one."""
    with path.open("rb") as file:
        return file.read(4) == b"\xd0\xcf\x11\xe0"


def _named(path: Path, sheets: list[Sheet], title: str) -> Sheet:
    for sheet in sheets:
        if sheet.title == title:
            return sheet
    message = tr('"{file}" has no sheet "{sheet}". Choose one of its sheets: {sheets}.')
    raise InputError(message.format(file=path.name, sheet=title, sheets=", ".join(sheet.title for sheet in sheets)))


def _filled(sheets: list[Sheet]) -> list[Sheet]:
    return [sheet for sheet in sheets if next(sheet.lines(), None)]


def _fit(sheet: Sheet, wanted: Sequence[str]) -> tuple[int, int]:
    return find_header(list(islice(sheet.lines(), HEAD)), wanted).evidence
