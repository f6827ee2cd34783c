"""The `startplan` algorithm."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingFeedback

from ..engine.messages.text import tr
from ..gis import planning
from .plans import PlanAlgorithm


class StartPlan(PlanAlgorithm):
    """Start a plan."""

    def name(self) -> str:
        return "startplan"

    def displayName(self) -> str:
        return tr("Start a plan")

    def shortHelpString(self) -> str:
        return tr(
            "Makes a plan with the street network, the zones, and the clients gathered into stops, for the later "
            "steps to work on. The plan keeps its own copy of all that it needs."
        )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        self.add_start()

    def execute(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        target = self.target("PLAN", parameters, context)
        planning.start_file(self.read_layers(parameters, context, feedback), target, feedback)
        return self.finish("PLAN", target, parameters, context, feedback)
