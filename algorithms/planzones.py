"""The `planzones` algorithm."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingFeedback

from ..engine.messages.jobs import ZonesOptions
from ..engine.messages.text import tr
from ..gis import planning
from . import settings
from .plans import PlanAlgorithm


class PlanZones(PlanAlgorithm):
    """Plan the remaining zones."""

    def name(self) -> str:
        return "planzones"

    def displayName(self) -> str:
        return tr("Plan the remaining zones")

    def shortHelpString(self) -> str:
        return tr(
            "Takes every zone of a plan that is not complete through the steps that it still lacks. Districts and "
            "depots that exist are kept, and adjusted only as far as the workday demands. In place, each zone is "
            "saved as soon as it is done."
        )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        self.add_plan_input()
        self.add_scope(districts=False)
        settings.add_settings(self, settings.WORK + settings.DEPOTS + settings.SEARCH, inherit=True)
        self.add_plan_output("OUTPUT")

    def execute(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        source = self.source(parameters, context)
        target = self.target("OUTPUT", parameters, context)
        options = ZonesOptions(self.scope(parameters, context), settings.tuning(self, parameters, context))
        if planning.same_file(source.path, target):
            planning.finish_zones(source, options, feedback)
        else:
            planning.run_step(options, source, target, feedback)
        return self.finish("OUTPUT", target, parameters, context, feedback)
