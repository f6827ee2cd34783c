"""Turn the value of a layer parameter into a table, honouring selections and filters."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterField,
    QgsProcessingUtils,
    QgsProperty,
    QgsVectorLayer,
)

from ..engine.messages.errors import CancelledError, InputError
from ..engine.messages.text import tr
from ..gis.reading import osm_file, shapefiles, snapshot, sources
from ..gis.reading.table import Table
from ..gis.reading.values import text

MOST_ROWS = {
    "CARRIER_TABLE": 10_000,
    "TIMES": 100_000,
    "ROSTER": 10_000,
    "STREETS": 500_000,
    "TURNS": 500_000,
    "CLIENTS": 1_000_000,
    "ADDRESS_POINTS": 2_000_000,
    "ZONES": 10_000,
    "DISTRICTS": 10_000,
    "RANGES": 200_000,
    "DEPOTS": 10_000,
    "CANDIDATES": 100_000,
}
OSM_READERS = {"STREETS": osm_file.read_ways, "ADDRESS_POINTS": osm_file.read_addressed}


class Tables:
    """The layers and fields that one run of an algorithm was given."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        self._algorithm, self._parameters, self._context, self._feedback = algorithm, parameters, context, feedback
        self.opened: dict[str, Table] = {}
        self._layers: dict[str, snapshot.Snapshot | None] = {}

    def check(self) -> None:
        """Stop if the planner has cancelled."""
        if self._feedback.isCanceled():
            raise CancelledError(tr("Cancelled."))

    def is_given(self, name: str) -> bool:
        """Say whether the algorithm has this parameter, and it has a value."""
        return bool(self._algorithm.parameterDefinition(name) and text(self._parameters.get(name)))

    def chosen(self, layer: str) -> dict[str, list[str]]:
        """Return the fields that were chosen of a layer, by parameter."""
        found = {}
        for definition in self._algorithm.parameterDefinitions():
            if isinstance(definition, QgsProcessingParameterField) and definition.parentLayerParameterName() == layer:
                value = self._plain(self._parameters.get(definition.name()))
                names = list(map(text, value)) if isinstance(value, (list, tuple)) else text(value).split(";")
                names = [name for name in names if name.strip()]
                if len(names) > 1 and not definition.allowMultiple():
                    names = [";".join(names)]
                if names:
                    found[definition.name()] = names
        return found

    def listed(self, name: str) -> list[str]:
        """Return the values of a text parameter that lists some, parted by commas or semicolons."""
        written = text(self._plain(self._parameters.get(name))) if self.is_given(name) else ""
        return [value.strip() for value in written.replace(";", ",").split(",") if value.strip()]

    def open(self, name: str) -> Table | None:
        """Read a layer parameter, or return None if it was not given."""
        if not self.is_given(name):
            return None
        self._feedback.setProgressText(tr("Reading {input}").format(input=self._label(name)))
        table = self._read(name, [field for names in self.chosen(name).values() for field in names])
        self.opened[name] = table
        self.check()
        return table

    def _read(self, name: str, wanted: Sequence[str]) -> Table:
        value = self._parameters[name]
        limited = isinstance(value, QgsProcessingFeatureSourceDefinition) and bool(
            value.selectedFeaturesOnly or value.featureLimit >= 0 or getattr(value, "filterExpression", "")
        )
        layer, file = self._resolve(value, limited)
        self._layers[name] = layer
        if layer is None and file is None:
            raise self._unopened(name)
        title = layer.title if layer else file.path.name if file else ""
        limited = limited or bool(layer and layer.is_filtered)
        table = None
        if file and not (layer and layer.differs_from_file):
            table = self._read_file(name, file, title, wanted, limited)
        if table and layer and not table.osm_file:
            table.crs = layer.crs
            if layer.is_spatial and not (table.spatial or table.coordinates):
                table = None  # its points are from columns that only the layer's own settings name
        if table is None:
            table = sources.read_source(self._source(name), title, MOST_ROWS[name], self.check)
            table.osm_file = str(file.path.resolve()) if file and file.is_osm else ""
            if layer and layer.shapefile:
                shapefiles.mend_text(table, layer.shapefile)
        return self._unless_unselected(table, limited)

    def _read_file(
        self, name: str, file: sources.File, title: str, wanted: Sequence[str], limited: bool
    ) -> Table | None:
        """Read a list or an OpenStreetMap file ourselves, or return None to leave it to QGIS."""
        if file.is_osm and name not in OSM_READERS:
            return None
        only = {feature.id() for feature in sources.features(self._source(name))} if limited else None
        if not file.is_osm:
            return sources.read_list(file, title, wanted, MOST_ROWS[name], only)
        table = OSM_READERS[name](file.path, title, MOST_ROWS[name], self.check)
        if only is not None:  # a feature's id is its element's
            table.rows = [row for row in table.rows if row.number in only]
        return table

    def _plain(self, value: Any) -> Any:
        """Unwrap what models, batches and the dialog put around a value."""
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            value = value.source
        elif isinstance(value, QgsProcessingOutputLayerDefinition):
            value = value.sink
        return value.value(self._context.expressionContext())[0] if isinstance(value, QgsProperty) else value

    def _resolve(self, given: Any, limited: bool) -> tuple[snapshot.Snapshot | None, sources.File | None]:
        """Find the layer, and the file behind it. A file that is no layer yet is not loaded as one without need."""
        layer = value = self._plain(given)
        if isinstance(value, str):
            file = sources.file_at(value)
            vectors = QgsProcessingUtils.LayerHint.Vector
            layer = QgsProcessingUtils.mapLayerFromString(value, self._context, limited or not file, vectors)
            if file and (layer is None or not layer.isValid()):
                return None, file
        if not isinstance(layer, QgsVectorLayer):
            return None, None
        taken = snapshot.take(layer, given, self._context.expressionContext())
        return (taken if taken.is_valid else None), taken.file

    def _source(self, name: str) -> snapshot.Snapshot:
        layer = self._layers[name] or self._resolve(self._parameters[name], limited=True)[0]
        if layer is None:
            raise self._unopened(name)
        return layer

    def _unopened(self, name: str) -> InputError:
        value = self._plain(self._parameters[name])
        message = tr('{input}: "{layer}" cannot be opened. Check that it exists and is a vector layer or a list.')
        shown = value.name() if hasattr(value, "isValid") else value
        return InputError(message.format(input=self._label(name), layer=shown))

    def _label(self, name: str) -> str:
        return str(self._algorithm.parameterDefinition(name).description())

    @staticmethod
    def _unless_unselected(table: Table, limited: bool) -> Table:
        if limited and not table.rows:
            message = tr('No feature of "{layer}" is selected, or passes its filter. Select some, or use them all.')
            raise InputError(message.format(layer=table.name))
        return table
