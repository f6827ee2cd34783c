"""The `route` algorithm."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
)

from ..engine.messages.jobs import RouteOptions
from ..engine.messages.text import tr
from ..gis import planning
from . import settings
from .plans import PlanAlgorithm


class Route(PlanAlgorithm):
    """Route districts."""

    def name(self) -> str:
        return "route"

    def displayName(self) -> str:
        return tr("Route districts")

    def shortHelpString(self) -> str:
        return tr(
            "Finds each district's shortest round along the streets, with reloads at its depots. It keeps off closed "
            "streets and forbidden legs. The round of each district that you name is also kept as an alternative."
        )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        self.add_plan_input()
        self.add_scope(districts=True)
        self.add(
            QgsProcessingParameterBoolean("BALANCE", tr("Adjust districts so that the workdays hold"), True),
            tr("Once a zone is wholly routed, move as few stretches as it takes to fit and even out its workdays."),
        )
        self.add(
            QgsProcessingParameterBoolean("AFRESH", tr("Ignore the present rounds"), False),
            tr("Search from nothing, instead of improving each district's last round."),
            advanced=True,
        )
        self.add(
            QgsProcessingParameterString("ORDER", tr("Take this order"), optional=True),
            tr("One district's calls by id, such as d3 s12 s7 d4 s9. It is checked and loaded, not searched."),
            advanced=True,
        )
        whole = QgsProcessingParameterNumber.Type.Integer
        self.add(
            QgsProcessingParameterNumber("ALTERNATIVE", tr("Accept this alternative"), whole, 0, False, 0),
            tr("The id of a kept alternative, to accept it instead of searching. 0 searches."),
            advanced=True,
        )
        settings.add_settings(self, settings.SEARCH, inherit=True)
        self.add_plan_output("OUTPUT")

    def execute(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        source = self.source(parameters, context)
        target = self.target("OUTPUT", parameters, context)
        options = RouteOptions(
            scope=self.scope(parameters, context),
            tuning=settings.tuning(self, parameters, context),
            alternative=self.parameterAsInt(parameters, "ALTERNATIVE", context),
            balance=self.parameterAsBoolean(parameters, "BALANCE", context),
            afresh=self.parameterAsBoolean(parameters, "AFRESH", context),
            order=self.parameterAsString(parameters, "ORDER", context),
        )
        planning.run_step(options, source, target, feedback)
        return self.finish("OUTPUT", target, parameters, context, feedback)
