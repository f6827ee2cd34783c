"""The plans that releases have saved, and ways into any GeoPackage that use none of the product's code."""

import sqlite3
import zipfile
from contextlib import closing
from pathlib import Path

from qgis.core import QgsCoordinateTransformContext, QgsVectorFileWriter

HERE = Path(__file__).resolve().parent
FORMATS = sorted(int(path.stem.removeprefix("format_")) for path in HERE.glob("format_*.zip"))


def unpack(number, folder):
    with zipfile.ZipFile(HERE / f"format_{number}.zip") as archive:
        return Path(archive.extract(f"format_{number}.gpkg", folder))


def sql(path, query, *values):
    """Return a query's rows as dictionaries."""
    with closing(sqlite3.connect(path)) as connection, connection:
        connection.row_factory = sqlite3.Row
        return [dict(row) for row in connection.execute(query, values)]


def contents(path):
    """Return the rows of every layer."""
    names = [row["table_name"] for row in sql(path, "SELECT table_name FROM gpkg_contents")]
    return {name: sql(path, f'SELECT * FROM "{name}"') for name in names}


def schema(path):
    """Return every column with its type, and every index and trigger."""
    columns = "SELECT m.name AS owner, c.name, c.type FROM sqlite_master m, pragma_table_info(m.name) c"
    layers = f"{columns} WHERE m.name IN (SELECT table_name FROM gpkg_contents)"
    indexes = "SELECT tbl_name, name, type FROM sqlite_master WHERE name LIKE '%_id' OR name LIKE 'rtree%geom'"
    return {tuple(row.values()) for query in (layers, indexes) for row in sql(path, query)}


def save(layer, path, name=""):
    """Write a layer to a file, or as one more table of a GeoPackage."""
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = QgsVectorFileWriter.driverForExtension(Path(path).suffix)
    options.layerName = name
    if Path(path).exists():
        options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
    assert not QgsVectorFileWriter.writeAsVectorFormatV3(layer, str(path), QgsCoordinateTransformContext(), options)[0]
