"""The `placedepots` algorithm."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputNumber,
    QgsProcessingParameterBoolean,
)

from ..engine.messages.jobs import DepotsOptions
from ..engine.messages.text import tr
from ..gis import planning
from . import settings
from .inputs import add_depot_inputs, read_inputs
from .plans import PlanAlgorithm


class PlaceDepots(PlanAlgorithm):
    """Place depots."""

    def name(self) -> str:
        return "placedepots"

    def displayName(self) -> str:
        return tr("Place depots")

    def shortHelpString(self) -> str:
        return tr(
            "Gives each district its depots, and says how many copies each must hold. It uses your own depots, "
            "chooses among candidate sites, or proposes sites, by the rounds that they give. Where stock falls short, "
            "it says in which district and by how much."
        )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        self.add_plan_input()
        add_depot_inputs(self)
        self.add_scope(districts=True)
        self.add(
            QgsProcessingParameterBoolean("KEEP", tr("Keep the depots as they are"), False),
            tr("Add no depot, and only work out the needs of districts whose supply is out of date."),
        )
        settings.add_settings(self, settings.DEPOTS + settings.SEARCH, inherit=True)
        self.add_plan_output("OUTPUT")
        self.addOutput(QgsProcessingOutputNumber("SHORTFALL", tr("Copies short")))

    def execute(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        source = self.source(parameters, context)
        target = self.target("OUTPUT", parameters, context)
        keep = self.parameterAsBoolean(parameters, "KEEP", context)
        options = DepotsOptions(self.scope(parameters, context), settings.tuning(self, parameters, context), keep)
        incoming = read_inputs(self, parameters, context, feedback, source.crs()).plan
        result = planning.run_step(options, source, target, feedback, incoming=incoming)
        return {**self.finish("OUTPUT", target, parameters, context, feedback), "SHORTFALL": result.shortfall}
