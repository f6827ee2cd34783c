"""The `repairplan` algorithm."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingFeedback

from ..engine.messages.errors import InputError
from ..engine.messages.text import tr
from ..gis import planning
from .inputs import add_client_inputs, add_street_inputs
from .news import read_news
from .plans import PlanAlgorithm


class RepairPlan(PlanAlgorithm):
    """Repair a plan."""

    def name(self) -> str:
        return "repairplan"

    def displayName(self) -> str:
        return tr("Repair a plan")

    def shortHelpString(self) -> str:
        return tr(
            "Writes a new plan for a new client list, a corrected map and the field reports, changing as little as it "
            "can. Districts keep their ids and carriers, and untouched ones their rounds. The changes table lists "
            "what differs."
        )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        self.add_plan_input()
        add_client_inputs(self, optional=True)
        add_street_inputs(self, optional=True)
        self.add_plan_output("REPAIRED", tr("The GeoPackage to write. The input plan stays as it is."))

    def execute(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        source, target = self.source(parameters, context), self.target("REPAIRED", parameters, context)
        if planning.same_file(source.path, target):
            raise InputError(tr("REPAIRED names the plan itself. Choose another file, so that the old plan is kept."))
        incoming, options = read_news(self, source, parameters, context, feedback)
        result = planning.run_step(
            "repair", source, target, options, feedback, planning.REVIEW_TABLES, incoming=incoming
        )
        text = tr(
            "Stops: {joined} new, {left} gone, {moved} in another district. Rounds: {kept} kept, {changed} changed."
        )
        feedback.pushInfo(text.format(**result))
        return self.finish("REPAIRED", target, parameters, context, feedback)
