"""Read an OpenStreetMap file directly: QGIS gives one kind of feature only, and stops short on large files."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry

from .ogr_files import check_bytes, opened
from .table import Row, Table, check_size

NAMES = ["osm_id", "name", "highway", "other_tags"]
MOST_PBF_MEGABYTES, MOST_XML_MEGABYTES = 200, 2000


def is_osm_file(path: Path) -> bool:
    """Say whether this is an OpenStreetMap file that exists."""
    return path.suffix.lower() in (".pbf", ".osm") and path.is_file()


def read_ways(path: Path, name: str, most: int, check: Callable[[], None]) -> Table:
    """Read the highways. A square is given as its outline, which is how the ways that lead to it meet."""
    rows = []
    for feature, values in _features(path, ("lines", "multipolygons"), check):
        is_square = '"highway"=>' in values[3]
        if values[2] or is_square:
            geometry = _geometry(feature)
            if is_square and not geometry.isNull():
                geometry = QgsGeometry(geometry.constGet().boundary())
            rows.append(Row(int(values[0]), values, geometry))
            check_size(name, len(rows), most)
    return _table(path, name, rows)


def read_addressed(path: Path, name: str, most: int, check: Callable[[], None]) -> Table:
    """Read the points, buildings and other outlines that have a house number."""
    rows = []
    for feature, values in _features(path, ("points", "lines", "multipolygons"), check):
        if '"addr:housenumber"=>' in values[3]:
            geometry = _geometry(feature)
            is_line = feature.GetDefnRef().GetName() == "lines"
            rows.append(Row(int(values[0]), values, geometry.centroid() if is_line else geometry))
            check_size(name, len(rows), most)
    return _table(path, name, rows)


def _table(path: Path, name: str, rows: list[Row]) -> Table:
    crs = QgsCoordinateReferenceSystem("EPSG:4326")
    return Table(name, list(NAMES), rows, crs, spatial=True, osm_file=str(path.resolve()))


def _features(path: Path, layers: tuple[str, ...], check: Callable[[], None]) -> Iterator[tuple[Any, list[str]]]:
    """Yield the features of some layers in the file's order, each with its values for `NAMES`."""
    check_bytes(path, path.stat().st_size, MOST_PBF_MEGABYTES if path.suffix.lower() == ".pbf" else MOST_XML_MEGABYTES)
    # GDAL's faster index needs ids in rising order, which files from editors and Overpass do not have.
    with opened(path, ["OSM"], {"OSM_USE_CUSTOM_INDEXING": "NO"}) as dataset:
        dataset.ExecuteSQL("SET interest_layers = " + ",".join(layers))
        columns = {}
        for title in layers:
            definition = dataset.GetLayerByName(title).GetLayerDefn()
            columns[title] = [definition.GetFieldIndex(name) for name in ("osm_way_id", *NAMES)]
        while (found := dataset.GetNextFeature())[0] is not None:
            check()
            feature, layer = found
            way, *values = (feature.GetFieldAsString(index) if index >= 0 else "" for index in columns[layer.GetName()])
            values[0] = values[0] or way or str(feature.GetFID())
            yield feature, values


def _geometry(feature: Any) -> QgsGeometry:
    geometry = QgsGeometry()
    if (shape := feature.GetGeometryRef()) is not None:
        geometry.fromWkb(bytes(shape.ExportToIsoWkb()))
    return geometry
