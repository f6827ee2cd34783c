"""The `exportclients` algorithm."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingParameterFeatureSink,
    QgsWkbTypes,
)

from ..engine.messages.names import district_name
from ..engine.messages.text import tr
from ..gis.fields import make_fields
from ..gis.subscription_tables import RANGE_FIELDS, Assignments
from .outputs import Outputs, point
from .plans import PlanAlgorithm


class ExportClients(PlanAlgorithm):
    """Export the districts for the subscription system."""

    def name(self) -> str:
        return "exportclients"

    def displayName(self) -> str:
        return tr("Export districts for the subscription system")

    def shortHelpString(self) -> str:
        return tr(
            "Writes your own client list with each row's district, order and carrier added, and a table of the "
            "streets and number ranges of each district. Both can be imported again."
        )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        self.add_plan_input()
        kinds = QgsProcessing.SourceType
        self.add(
            QgsProcessingParameterFeatureSink("OUTPUT", tr("Clients with their districts"), kinds.TypeVectorPoint),
            tr("Every row of your list, with rm_district, rm_order and rm_carrier. Name a CSV file for a plain list."),
        )
        self.add(
            QgsProcessingParameterFeatureSink("RANGES", tr("Number ranges"), kinds.TypeVector, optional=True),
            tr("A row for each street, or for each run of odd or even numbers where districts share it."),
        )

    def execute(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        source = self.source(parameters, context)
        found = Assignments(source)
        ranges, unclear = found.ranges()
        outputs = Outputs(self, parameters, context, source.crs())
        rows = ((point(client.x, client.y), cells) for client, cells in found.rows())
        outputs.write("OUTPUT", make_fields(found.fields()), QgsWkbTypes.Type.Point, rows)
        outputs.write("RANGES", make_fields(RANGE_FIELDS), QgsWkbTypes.Type.NoGeometry, ((None, [*r]) for r in ranges))
        results = outputs.save()
        if found.unserved():
            feedback.pushWarning(tr("Clients with no district: {count}.").format(count=found.unserved()))
        if found.unordered:
            text = tr("Districts with no valid round, and so no order: {districts}.")
            feedback.pushWarning(text.format(districts=", ".join(map(district_name, found.unordered))))
        if unclear and "RANGES" in results:
            text = tr("Clients whose street and number do not tell their district, and are in no range: {count}.")
            feedback.pushWarning(text.format(count=unclear))
        return results
