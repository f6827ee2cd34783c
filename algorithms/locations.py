"""Where on disk the value of a parameter points, however it is spelled."""

from __future__ import annotations

import os
import re
import sys
from pathlib import Path
from typing import Any, NamedTuple

from osgeo import gdal
from qgis.core import (
    QgsDataSourceUri,
    QgsMapLayer,
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsProviderRegistry,
    QgsVectorFileWriter,
)

# The files that make up one layer, by the ending of the main one.
COMPANIONS = {
    ".shp": (".shx", ".dbf", ".prj", ".cpg", ".qpj", ".qix", ".sbn", ".sbx"),
    ".tab": (".dat", ".map", ".id", ".ind"),
    ".mif": (".mid",),
}
FOLDS_CASE = sys.platform in ("win32", "darwin")
NOT_A_FILE = re.compile(r"[a-zA-Z]\w+:")  # such as memory: or postgres://, but not a drive's letter
ARCHIVE = re.compile(r"/vsi(?:zip|gzip|tar)/\{?(.+?\.(?:zip|gz|tgz|tar))\b", re.IGNORECASE)


class Location(NamedTuple):
    """A whole file, or one table in it."""

    path: Path
    table: str = ""

    def shares_file(self, other: Location) -> bool:
        """Say whether two locations have a file in common, be it through a link."""
        return any(same_path(one, another) for one in self._files() for another in other._files())

    def overlaps(self, other: Location) -> bool:
        """Say whether writing at one location would destroy what is at the other."""
        apart = self.table and other.table and self.table.lower() != other.table.lower()
        return not apart and self.shares_file(other)

    def _files(self) -> list[Path]:
        endings = COMPANIONS.get(self.path.suffix.lower(), ())
        return [self.path, *map(self.path.with_suffix, endings)]


def same_path(one: Path, other: Path) -> bool:
    """Say whether two paths name one file, or would once it is written."""
    try:
        return os.path.samefile(one, other)
    except (OSError, ValueError):
        first, second = (os.path.realpath(path) for path in (one, other))
        return first.casefold() == second.casefold() if FOLDS_CASE else first == second


def plain(value: Any, context: QgsProcessingContext) -> Any:
    """Unwrap what models, batches and the dialog put around a value."""
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source
    elif isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink
    return value.value(context.expressionContext())[0] if isinstance(value, QgsProperty) else value


def of_input(value: Any, context: QgsProcessingContext) -> list[Location]:
    """Return the files behind a layer, a layer's name or id, a path, or a list of them."""
    value = plain(value, context)
    if isinstance(value, (list, tuple)):
        return [location for item in value for location in of_input(item, context)]
    if isinstance(value, str) and value:
        value = QgsProcessingUtils.mapLayerFromString(value, context, False) or value
    if isinstance(value, QgsMapLayer):
        return _in_source(value.providerType(), value.source())
    if not isinstance(value, (str, Path)):
        return []
    provider, source = re.fullmatch(r"(?:(\w+)://)?(.*)", str(value), re.DOTALL).groups()  # type: ignore[union-attr]
    return _in_source(provider or "ogr", source)


def _in_source(provider: str, source: str) -> list[Location]:
    parts = QgsProviderRegistry.instance().decodeUri(provider, source)
    archive = ARCHIVE.match(source)
    path = archive[1] if archive else parts.get("path")
    if not path or not os.path.exists(path):
        return []
    found = Location(Path(path).absolute(), str(parts.get("layerName") or ""))
    if found.path.suffix.lower() != ".vrt":
        return [found]
    virtual = gdal.OpenEx(path)
    return [found, *(Location(Path(name).absolute()) for name in (virtual.GetFileList() if virtual else ()))]


def of_file_output(value: Any, context: QgsProcessingContext, ending: str = "") -> Location | None:
    """Return where a file or folder is to go, unless that is a temporary place. A bare name gets `ending`."""
    text = plain(value, context)
    if not isinstance(text, str) or not text.strip() or text == QgsProcessing.TEMPORARY_OUTPUT:
        return None
    return Location(Path(text if Path(text).suffix or not ending else f"{text}.{ending}").absolute())


def of_sink(value: Any, context: QgsProcessingContext) -> Location | None:
    """Return where Processing would write features, unless that is in memory or on a server."""
    text = plain(value, context)
    if isinstance(text, QgsMapLayer):
        text = text.source()
    if not isinstance(text, str) or text in ("", QgsProcessing.TEMPORARY_OUTPUT) or text.startswith("/vsi"):
        return None
    provider, _, rest = text.partition(":")
    if provider in ("ogr", "spatialite"):
        uri = QgsDataSourceUri(rest.removeprefix("//"))
        return Location(Path(uri.database() or rest).absolute(), uri.table())
    if NOT_A_FILE.match(text):
        return None
    path, _, table = text.partition("|layername=")
    known = QgsVectorFileWriter.driverForExtension(Path(path).suffix[1:])
    return Location(Path(path if known else f"{path}.gpkg").absolute(), table)
