"""A layer as it was at one moment, which a background thread can read while the planner edits or removes the layer."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsExpressionContext,
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsProcessingFeatureSourceDefinition,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
)
from qgis.PyQt.QtCore import QThread

from ..threads import on_main_thread
from . import shapefiles, sources


class Snapshot:
    """It stands in for a Processing feature source, which would read the layer itself.

    `value` is what the layer's parameter was given, which may ask for a selection, a filter or a limit.
    """

    def __init__(self, layer: QgsVectorLayer, value: Any, expressions: QgsExpressionContext) -> None:
        self.is_valid = bool(layer.isValid())
        self.file = sources.file_behind(layer)
        if not self.is_valid:
            return
        self.title = str(layer.name() or layer.publicSource())
        self.crs = layer.crs()
        self.is_spatial = bool(layer.isSpatial())
        self.is_filtered = bool(layer.subsetString())
        self.differs_from_file = sources.differs_from_file(layer)
        self.shapefile = shapefiles.behind(layer)
        self._fields = layer.fields()
        self._shape = layer.wkbType()
        self._count = int(layer.featureCount())
        self._source = QgsVectorLayerFeatureSource(layer)
        self._request = QgsFeatureRequest()
        self._selected: set[int] | None = None
        self._limit = -1
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            self._narrow(layer, value, expressions)

    def _narrow(
        self, layer: QgsVectorLayer, wanted: QgsProcessingFeatureSourceDefinition, expressions: QgsExpressionContext
    ) -> None:
        if wanted.selectedFeaturesOnly:
            self._selected = set(layer.selectedFeatureIds())
            self._request.setFilterFids(list(self._selected))
            self._count = len(self._selected)
        if expression := getattr(wanted, "filterExpression", ""):  # it takes the place of the request's ids
            context = QgsExpressionContext(expressions)
            context.appendScope(layer.createExpressionContextScope())
            self._request.setFilterExpression(expression).setExpressionContext(context)
            self._count = -1
        if wanted.featureLimit >= 0:
            self._limit = wanted.featureLimit
            self._count = min(self._count, self._limit)

    def fields(self) -> QgsFields:
        return QgsFields(self._fields)

    def wkbType(self) -> Any:
        return self._shape

    def sourceCrs(self) -> QgsCoordinateReferenceSystem:
        return self.crs

    def featureCount(self) -> int:
        """Return the number of features, which is negative if it is not known."""
        return self._count

    def getFeatures(self, *_: object) -> Iterator[QgsFeature]:
        """Yield all the features that were asked for, valid or not."""
        left = self._limit
        for feature in self._source.getFeatures(self._request):
            if not left:
                break
            if self._selected is None or feature.id() in self._selected:
                left -= 1
                yield feature


def take(layer: QgsVectorLayer, value: Any, expressions: QgsExpressionContext) -> Snapshot:
    """Take a snapshot in the thread that the layer belongs to."""
    if layer.thread() == QThread.currentThread():
        return Snapshot(layer, value, expressions)
    return on_main_thread(lambda: Snapshot(layer, value, expressions))
