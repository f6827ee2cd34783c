"""Read a sheet of an XLSX, XLS or ODS workbook with every cell as text."""

from __future__ import annotations

import zipfile
from collections.abc import Iterator, Sequence
from itertools import islice
from pathlib import Path
from typing import Any

from ...engine.messages.errors import InputError
from ...engine.messages.text import tr
from .cells import HEAD, Line, find_header, is_filled, to_table
from .ogr_files import check_bytes, damaged, opened
from .table import Table, check_size

DRIVERS = ["XLSX", "ODS", "XLS"]
AS_TEXT = {
    f"OGR_{driver}_{option}": value
    for driver in DRIVERS
    for option, value in (("HEADERS", "DISABLE"), ("FIELD_TYPES", "STRING"))
}
MOST_UNPACKED_MEGABYTES = 1000


def read_workbook(path: Path, name: str, wanted: Sequence[str], most: int, only: set[int] | None, sheet: str) -> Table:
    """Read the named sheet, or else the first of those whose header fits best."""
    _check_unpacked_size(path)
    with opened(path, DRIVERS, AS_TEXT) as workbook:
        sheets = {layer.GetName(): layer for layer in map(workbook.GetLayer, range(workbook.GetLayerCount()))}
        if sheet and sheet not in sheets:
            message = tr('"{file}" has no sheet "{sheet}". Choose one of its sheets: {sheets}.')
            raise InputError(message.format(file=path.name, sheet=sheet, sheets=", ".join(sheets)))
        heads = {title: list(islice(_lines(sheets[title]), HEAD)) for title in ([sheet] if sheet else sheets)}
        filled = [title for title, head in heads.items() if head]
        lines = []
        if filled:
            sheet = max(filled, key=lambda title: find_header(heads[title], wanted).evidence)
            lines = list(islice(_lines(sheets[sheet]), most + HEAD + 1))
    table = to_table(name, lines, wanted, only, ragged=False)
    check_size(name, len(lines) if len(lines) > most + HEAD else len(table.rows), most)
    table.typed = True
    if len(filled) > 1:
        message = tr('Only the sheet "{sheet}" was read. To use another, add it to the project and choose that layer.')
        table.note("layout", message.format(sheet=sheet))
    return table


def _check_unpacked_size(path: Path) -> None:
    if zipfile.is_zipfile(path):
        try:
            with zipfile.ZipFile(path) as archive:
                check_bytes(path, sum(entry.file_size for entry in archive.infolist()), MOST_UNPACKED_MEGABYTES)
        except zipfile.BadZipFile as cause:
            raise damaged(path, str(cause)) from cause


def _lines(layer: Any) -> Iterator[Line]:
    """Yield the filled rows. GDAL numbers features as the sheet numbers rows."""
    layer.ResetReading()
    columns = range(layer.GetLayerDefn().GetFieldCount())
    for feature in iter(layer.GetNextFeature, None):
        line = Line(feature.GetFID(), feature.GetFID(), list(map(feature.GetFieldAsString, columns)))
        if is_filled(line):
            yield line
