"""Write an algorithm's features to a Processing output, and its notices to the log."""

from __future__ import annotations

import os
import shutil
import uuid
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsDataSourceUri,
    QgsFeature,
    QgsFeatureSink,
    QgsFields,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsVectorLayer,
)

from ..engine.messages.errors import InputError
from ..engine.messages.records import Notice
from ..engine.messages.text import tr
from ..gis import files
from ..gis.reading.values import without_formula
from . import locations

MOST_LOGGED = 10  # of each kind


class _Table(NamedTuple):
    fields: QgsFields
    kind: Any
    rows: Iterable[tuple[QgsGeometry | None, list[Any]]]


class Outputs:
    """The feature outputs of one run. Its files take the place of earlier ones only once they are all whole."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        crs: QgsCoordinateReferenceSystem,
    ) -> None:
        self._algorithm = algorithm
        self._parameters = parameters
        self._context = context
        self._crs = crs
        self._tables: dict[str, _Table] = {}

    def write(
        self, name: str, fields: QgsFields, kind: Any, rows: Iterable[tuple[QgsGeometry | None, list[Any]]]
    ) -> None:
        """Give an output its rows, which `save` writes unless the output is optional and was not asked for."""
        self._tables[name] = _Table(fields, kind, rows)

    def save(self) -> dict[str, Any]:
        """Write every output, and return the id of each."""
        paths = {name: path for name in self._tables if (path := self._own_file(name))}
        with ExitStack() as stack:
            ready = {name: stack.enter_context(self._staged(name, path)) for name, path in paths.items()}
            results = {name: self._write_in_place(name) for name in self._tables if name not in paths}
            for name, folder in ready.items():
                results[name] = self._publish(name, folder, paths[name])
        return {name: target for name, target in results.items() if target}

    def _own_file(self, name: str) -> Path | None:
        """Return the file that an output is to replace whole. A table of a database, or one appended to, has none."""
        value = self._parameters.get(name)
        location = locations.of_sink(value, self._context)
        appends = isinstance(value, QgsProcessingOutputLayerDefinition) and value.useRemapping()
        return None if location is None or location.table or appends else location.path

    @contextmanager
    def _staged(self, name: str, path: Path) -> Iterator[Path]:
        """Write an output's files in a hidden folder beside their place."""
        folder = path.with_name(f".roundsman-{uuid.uuid4().hex[:8]}")
        try:
            with files.in_memory() as memory, _explained(path):
                destination = QgsProcessingOutputLayerDefinition(f"{memory}/{path.name}")
                destination.createOptions = getattr(self._parameters[name], "createOptions", {})
                self._fill(name, destination)
                folder.mkdir(parents=True)
                files.save(memory, folder)
            yield folder
        finally:
            shutil.rmtree(folder, ignore_errors=True)

    def _publish(self, name: str, folder: Path, path: Path) -> str:
        fresh = sorted(folder.iterdir(), key=lambda file: file.name != path.name)
        stale = [path.with_suffix(ending) for ending in locations.COMPANIONS.get(path.suffix.lower(), ())]
        stale += [Path(f"{path}{ending}") for ending in ("-journal", "-wal", "-shm")]
        with _explained(path):
            for file in fresh:
                if file.is_dir():  # a few formats are folders
                    shutil.copytree(file, path.with_name(file.name), dirs_exist_ok=True)
                else:
                    os.replace(file, path.with_name(file.name))
            for file in {*stale} - {path.with_name(file.name) for file in fresh}:
                file.unlink(missing_ok=True)
        value = self._parameters[name]
        if isinstance(value, QgsProcessingOutputLayerDefinition) and value.destinationProject:
            title = value.destinationName or self._algorithm.parameterDefinition(name).description()
            details = QgsProcessingContext.LayerDetails(title, value.destinationProject, name)
            self._context.addLayerToLoadOnCompletion(str(path), details)
        return str(path)

    def _write_in_place(self, name: str) -> str:
        """Write to memory or a database. A table in a file is counted, since its last commit fails silently."""
        value = self._parameters.get(name)
        location = locations.of_sink(value, self._context)
        if location and isinstance(value, str) and "|layername=" in value:  # QGIS 3.22 would name a file so
            uri = QgsDataSourceUri()
            uri.setDatabase(str(location.path))
            uri.setDataSource("", location.table, "geom")
            value = f"ogr:{uri.uri()}"
        target, count = self._fill(name, value)
        if location and location.table and _count(location) < count:
            raise _failure(location.path, tr("the disk is full or failing"))
        return target

    def _fill(self, name: str, destination: Any) -> tuple[str, int]:
        """Return the id of what was written, and its number of rows. The sink closes as this returns."""
        fields, kind, rows = self._tables[name]
        parameters = {**self._parameters, name: destination}
        sink, target = self._algorithm.parameterAsSink(parameters, name, self._context, fields, kind, self._crs)
        if sink is None:
            return "", 0
        is_text = target.lower().endswith(".csv")
        count = 0
        for geometry, values in rows:
            feature = QgsFeature(fields)
            feature.setAttributes(list(map(without_formula, values)) if is_text else values)
            if geometry is not None:
                feature.setGeometry(geometry)
            if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
                raise _failure(locations.plain(self._parameters.get(name), self._context), sink.lastError())
            count += 1
        sink.flushBuffer()
        return target, count


def _count(location: locations.Location) -> int:
    layer = QgsVectorLayer(f"{location.path}|layername={location.table}", "", "ogr")
    return sum(1 for _ in layer.getFeatures()) if layer.isValid() else -1


def _failure(target: Any, cause: Any) -> InputError:
    message = tr('"{file}" could not be written in full ({cause}). Free some space, or choose another place or format.')
    return InputError(message.format(file=target, cause=cause))


@contextmanager
def _explained(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as cause:
        raise _failure(path, cause.strerror or cause) from cause


def point(x: float | None, y: float | None) -> QgsGeometry | None:
    """Return the shape of a record that may have no place."""
    return None if x is None or y is None else QgsGeometry.fromPointXY(QgsPointXY(x, y))


def log_notices(notices: Sequence[Notice], feedback: QgsProcessingFeedback) -> None:
    """Log the first notices of each kind, and how many more there are."""
    seen: Counter[str] = Counter()
    for notice in notices:
        seen[notice.kind] += 1
        if seen[notice.kind] <= MOST_LOGGED:
            feedback.pushWarning(notice.message)
    if more := sum(max(times - MOST_LOGGED, 0) for times in seen.values()):
        feedback.pushWarning(tr("Notices like these that are not shown here: {count}.").format(count=more))
