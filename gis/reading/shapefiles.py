"""Mend the text of a shapefile that does not say its encoding, or says the wrong one."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, Callable, NamedTuple

from qgis.core import QgsVectorLayer

from ...engine.messages.text import tr
from .delimited import decode_legacy
from .ogr_files import opened
from .table import Table
from .values import folded

UNREADABLE = "\ufffd"  # what Qt puts for bytes that are not UTF-8
# Windows-1252 as Qt reads it: the five bytes that it leaves undefined keep their numbers.
BYTE_OF_LETTER = {ord(bytes([byte]).decode("cp1252", "ignore") or chr(byte)): byte for byte in range(128, 160)}


class Shapefile(NamedTuple):
    """`source` is as GDAL opens it. It may be an archive or a folder, and then `name` is one of its shapefiles."""

    source: str
    name: str


def behind(layer: QgsVectorLayer) -> Shapefile | None:
    """Return the shapefile that a layer shows."""
    if layer.providerType() != "ogr" or layer.storageType() != "ESRI Shapefile":
        return None
    source, *options = layer.dataProvider().dataSourceUri().split("|")
    names = [option.removeprefix("layername=") for option in options if option.startswith("layername=")]
    return Shapefile(source, "".join(names[:1]))


def mend_text(table: Table, shapefile: Shapefile) -> None:
    """Mend the table that QGIS gave for a shapefile. Text that was read well stays as it is."""
    foreign = set(_foreign_texts(table))
    if any(UNREADABLE in value for value in foreign):
        _read_as_windows_1252(table, shapefile)
    elif foreign and all(map(_as_utf8, foreign)):  # no real text spells out UTF-8 by chance in every accent
        _replace(table, lambda feature, column, value: _as_utf8(value))


def _foreign_texts(table: Table) -> Iterator[str]:
    for values in (table.names, *(row.values for row in table.rows)):
        yield from (value for value in values if _is_foreign(value))


def _is_foreign(value: Any) -> bool:
    return isinstance(value, str) and not value.isascii()


def _as_utf8(value: str) -> str:
    """Return what UTF-8 text was before it was read as Windows-1252, or blank if it is no such text."""
    try:
        return value.translate(BYTE_OF_LETTER).encode("latin-1").decode()
    except UnicodeError:
        return ""


def _stored_text(shapefile: Shapefile) -> dict[int | None, list[Any]]:
    """Read the file again with a letter for each byte: values by feature, and the fields' names under None."""
    with opened(shapefile.source, ["ESRI Shapefile"], {"SHAPE_ENCODING": "ISO-8859-1"}) as dataset:
        layer = dataset.GetLayerByName(shapefile.name) if shapefile.name else dataset.GetLayer(0)
        layer.SetIgnoredFields(["OGR_GEOMETRY"])
        names = [field.GetName() for field in layer.schema]
        columns = range(len(names))
        return {None: names, **{feature.GetFID(): list(map(feature.GetFieldAsString, columns)) for feature in layer}}


def _read_as_windows_1252(table: Table, shapefile: Shapefile) -> None:
    stored = _stored_text(shapefile)
    words = []

    def mended(feature: int | None, column: int, value: str) -> str:
        raw = stored.get(feature, [])[column : column + 1]
        if UNREADABLE not in value or not raw or not _is_foreign(raw[0]):
            return value
        content, word = decode_legacy(raw[0].encode("latin-1", "replace"))
        words.append(word)
        return content

    _replace(table, mended)
    if word := next(filter(None, words), ""):
        message = tr(
            'The file does not say its encoding, and was read as Windows-1252. If "{word}" is misspelt, '
            "choose the encoding in the layer's properties."
        )
        table.note("encoding", message.format(word=word))


def _replace(table: Table, mended: Callable[[int | None, int, str], str]) -> None:
    """Replace every text with an accent. `mended` gets None as the feature of the fields' names."""
    for row in table.rows:
        for column, value in enumerate(row.values):
            if _is_foreign(value):
                row.values[column] = mended(row.number, column, value)
    for column, name in enumerate(table.names):
        if _is_foreign(name):
            table.aliases[folded(name)] = column
            table.names[column] = mended(None, column, name)
