"""Excel's old XLS format, through GDAL."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from ..cells import Line, is_filled
from ..ogr_files import opened
from .sheets import Sheet

AS_TEXT = {"OGR_XLS_HEADERS": "DISABLE", "OGR_XLS_FIELD_TYPES": "STRING"}


def read_sheets(path: Path) -> list[Sheet]:
    """Return the sheets in the order of their tabs. The format holds too few rows to need a limit."""
    content = path.read_bytes()
    with opened(path, ["XLS"], AS_TEXT) as workbook:
        layers = map(workbook.GetLayer, range(workbook.GetLayerCount()))
        return [Sheet(one.GetName(), _is_hidden(content, one.GetName()), list(_lines(one)).__iter__) for one in layers]


def _is_hidden(content: bytes, title: str) -> bool:
    """Find the record that lists a sheet: 0x0085, its size, the sheet's offset, its visibility, its kind and title."""
    wide = title.encode("utf-16-le", "replace")
    spellings = re.escape(b"\0" + wide[::2]) + b"|" + re.escape(b"\1" + wide)
    length = re.escape(bytes([len(wide) // 2 % 256]))
    return bool(re.search(rb"\x85\0.{6}[\1\2]\0" + length + b"(?:" + spellings + b")", content, re.DOTALL))


def _lines(layer: Any) -> Iterator[Line]:
    """GDAL numbers features as the sheet numbers rows."""
    columns = range(layer.GetLayerDefn().GetFieldCount())
    for feature in iter(layer.GetNextFeature, None):
        line = Line(feature.GetFID(), feature.GetFID(), list(map(feature.GetFieldAsString, columns)))
        if is_filled(line):
            yield line
