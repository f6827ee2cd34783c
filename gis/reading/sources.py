"""Choose how to read a layer: through QGIS, or straight from its file where QGIS would misread that."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Callable, NamedTuple

from qgis.core import (
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsGeometry,
    QgsProcessingFeatureSource,
    QgsProviderRegistry,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QUrl, QUrlQuery

from .delimited import Numbering, read_delimited
from .ogr_files import check_bytes, unopened
from .osm_file import is_osm_file
from .table import Row, Table, check_size
from .values import text
from .vocabulary import find
from .workbooks import read_workbook

TEXT_SUFFIXES = (".csv", ".tsv", ".txt")
WORKBOOK_SUFFIXES = (".xlsx", ".xlsm", ".xls", ".ods")
MOST_LIST_MEGABYTES = 300


class File(NamedTuple):
    """A list or an OpenStreetMap file, and what the layer that shows it, if any, was told about it."""

    path: Path
    sheet: str = ""
    encoding: str = ""
    text_options: dict[str, str] | None = None  # of a delimited text layer
    numbering: Numbering = Numbering.AFTER_HEADER

    @property
    def is_osm(self) -> bool:
        return is_osm_file(self.path)


def file_at(source: str) -> File | None:
    """Recognise the path of a list or an OpenStreetMap file, with at most a layer's name after it."""
    path, _, options = source.partition("|")
    if options and (not options.startswith("layername=") or "|" in options):
        return None
    return _known(File(Path(path), options.removeprefix("layername=")))


def file_behind(layer: QgsVectorLayer) -> File | None:
    """Return the list or OpenStreetMap file that a layer shows."""
    provider = layer.providerType()
    if provider == "ogr":
        parts = QgsProviderRegistry.instance().decodeUri(provider, layer.source())
        file = File(Path(parts.get("path") or ""), text(parts.get("layerName")), layer.dataProvider().encoding())
        has_header = not all(name.startswith("field_") for name in layer.dataProvider().fields().names())
        return _known(file if has_header else file._replace(numbering=Numbering.NO_HEADER))
    if provider == "delimitedtext":
        url = QUrl.fromEncoded(layer.source().encode())
        options = dict(QUrlQuery(url).queryItems(QUrl.ComponentFormattingOption.FullyDecoded))
        by_hand = options.get("type", "csv") != "csv" or options.get("useHeader", "yes").lower() == "no"
        if not by_hand and set(options.get("delimiter", "").replace("\\t", "")) <= set(",;|\t"):
            return _known(File(Path(url.toLocalFile()), "", options.get("encoding", ""), options, Numbering.LINES))
    return None


def _known(file: File) -> File | None:
    try:
        is_list = file.path.suffix.lower() in TEXT_SUFFIXES + WORKBOOK_SUFFIXES or file.text_options is not None
        return file if file.is_osm or (is_list and file.path.is_file()) else None
    except (OSError, ValueError):  # a layer's name or URI that is no path at all
        return None


def differs_from_file(layer: QgsVectorLayer) -> bool:
    """Say whether a layer has edits, joins or computed fields that its file lacks."""
    fields: QgsFields = layer.fields()
    return bool(layer.isModified() or fields.count() != layer.dataProvider().fields().count())


def read_list(file: File, name: str, wanted: Sequence[str], most: int, only: set[int] | None = None) -> Table:
    """Read a text file or a workbook. `only` holds the ids of the features that are selected or pass a filter."""
    options = file.text_options or {}
    try:
        check_bytes(file.path, file.path.stat().st_size, MOST_LIST_MEGABYTES)
        if file.path.suffix.lower() in WORKBOOK_SUFFIXES:
            table = read_workbook(file.path, name, wanted, most, only, file.sheet)
        else:
            table = read_delimited(file.path, name, wanted, most, only, file.encoding, file.numbering)
    except OSError as cause:
        raise unopened(file.path, cause) from cause
    table.typed |= options.get("detectTypes", "yes") != "no" and file.text_options is not None
    if "xField" in options and "yField" in options:
        table.coordinates = options["xField"], options["yField"]
    elif column := options.get("wktField") or find(table.names, "wkt"):
        _read_wkt(table, column)
    return table


def _read_wkt(table: Table, column: str) -> None:
    cell = table.cell([column])
    shapes = [QgsGeometry.fromWkt(cell(row)) for row in table.rows]
    table.spatial = not all(shape.isNull() for shape in shapes)
    table.rows = [row if shape.isNull() else row._replace(geometry=shape) for row, shape in zip(table.rows, shapes)]


def features(source: QgsProcessingFeatureSource) -> Iterator[QgsFeature]:
    """Iterate over a source whatever Processing is set to do with invalid shapes: they are mended or reported here."""
    # As a generator this keeps the source alive. An iterator that outlives its source just stops.
    yield from source.getFeatures(QgsFeatureRequest(), QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks)


def read_source(source: QgsProcessingFeatureSource, name: str, most: int, check: Callable[[], None]) -> Table:
    """Read the features that QGIS provides."""
    check_size(name, source.featureCount(), most)
    fields, rows = source.fields(), []
    skip = 1 if fields.names()[:1] == ["fid"] else 0
    for feature in features(source):
        check()
        geometry, values = feature.geometry(), feature.attributes()
        if not geometry.isEmpty():
            rows.append(Row(feature.id(), values, geometry))
        elif any(map(text, values[skip:])):
            rows.append(Row(feature.id(), values))
        check_size(name, len(rows), most)
    rows.sort(key=lambda row: row.number)  # a selection comes in no order
    spatial = source.wkbType() != QgsWkbTypes.Type.NoGeometry
    return Table(name, fields.names(), rows, source.sourceCrs(), fields, spatial=spatial)
