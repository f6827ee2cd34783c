"""Write an algorithm's features to a Processing output, and its notices to the log."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsFields,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
)

from ..engine.messages.errors import InputError
from ..engine.messages.records import Notice
from ..engine.messages.text import tr
from ..gis.reading.values import without_formula

MOST_LOGGED = 10  # of each kind


class Outputs:
    """The feature outputs of one run. `results` has the id of each that was written."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        crs: QgsCoordinateReferenceSystem,
    ) -> None:
        self._algorithm, self._parameters, self._context, self._crs = algorithm, parameters, context, crs
        self.results: dict[str, Any] = {}

    def write(
        self, name: str, fields: QgsFields, kind: Any, rows: Iterable[tuple[QgsGeometry | None, list[Any]]]
    ) -> None:
        """Write every row, unless the output is optional and was not asked for."""
        sink, target = self._algorithm.parameterAsSink(self._parameters, name, self._context, fields, kind, self._crs)
        if sink is None:
            return
        is_text = target.lower().endswith(".csv")
        for geometry, values in rows:
            feature = QgsFeature(fields)
            feature.setAttributes(list(map(without_formula, values)) if is_text else values)
            if geometry is not None:
                feature.setGeometry(geometry)
            if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
                message = tr('"{file}" could not be written in full ({cause}). Choose another place, or a GeoPackage.')
                raise InputError(message.format(file=target, cause=sink.lastError()))
        sink.flushBuffer()
        self.results[name] = target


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
