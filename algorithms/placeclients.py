"""The `placeclients` algorithm."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingFeedback

from ..engine.messages.jobs import ClientsOptions
from ..engine.messages.text import tr
from ..gis import planning
from .plans import PlanAlgorithm


class PlaceClients(PlanAlgorithm):
    """Place a plan's clients again."""

    def name(self) -> str:
        return "placeclients"

    def displayName(self) -> str:
        return tr("Place a plan's clients again")

    def shortHelpString(self) -> str:
        return tr(
            "Geocodes a plan's clients again, keeping those that were placed by hand, and gathers them into stops. "
            "It also takes in what you edited in the plan's layers. Rounds keep their order, and take in new stops."
        )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        self.add_plan_input()
        self.add_plan_output("OUTPUT")

    def execute(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        source = self.source(parameters, context)
        target = self.target("OUTPUT", parameters, context)
        planning.run_step(ClientsOptions(), source, target, feedback, [*planning.WORKING_TABLES, *planning.REFERENCES])
        return self.finish("OUTPUT", target, parameters, context, feedback)
