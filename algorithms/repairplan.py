"""The `repairplan` algorithm."""

from __future__ import annotations

from dataclasses import asdict
from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputString,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterString,
)

from ..engine.messages.errors import InputError
from ..engine.messages.jobs import RepairOptions
from ..engine.messages.text import tr
from ..gis import planning
from ..gis.editing import gaps
from ..gis.handouts import credit
from ..gis.plan_file import PlanFile
from .inputs import add_client_inputs, add_street_inputs
from .plans import PlanAlgorithm
from .terrain import add_terrain_inputs
from .updates import read_updates


class RepairPlan(PlanAlgorithm):
    """Repair a plan."""

    def name(self) -> str:
        return "repairplan"

    def displayName(self) -> str:
        return tr("Repair a plan")

    def shortHelpString(self) -> str:
        return tr(
            "Writes a new plan for a new client list, a corrected map and the field reports, changing as little as it "
            "can. Districts keep their ids and carriers, and rounds their order, direction and start. The changes "
            "table lists what differs for each carrier."
        )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        self.add_plan_input()
        add_client_inputs(self, optional=True)
        add_street_inputs(self, optional=True)
        add_terrain_inputs(self)
        self.add(
            QgsProcessingParameterString("GAP_IDS", tr("Gaps to link"), optional=True),
            tr("Ids from the plan's gaps table, such as 3 or 1, 4, 7. Each becomes a field report of a missing link."),
            advanced=True,
        )
        self.add(
            QgsProcessingParameterBoolean("REORDER", tr("Re-order rounds where that pays"), False, optional=True),
            tr("Give a new order to each round for which the assessment advises one. Its start may change too."),
            advanced=True,
        )
        self.add_plan_output("REPAIRED", tr("The GeoPackage to write. The input plan stays as it is."))
        self.addOutput(QgsProcessingOutputString("SUMMARY", tr("The result in words")))

    def execute(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        source = self.source(parameters, context)
        target = self.target("REPAIRED", parameters, context)
        if planning.same_file(source.path, target):
            raise InputError(tr("REPAIRED names the plan itself. Choose another file, so that the old plan is kept."))
        updates = read_updates(self, source, parameters, context, feedback)
        updates.incoming.reports = gaps.link_reports(source, self.ids("GAP_IDS", parameters, context))
        options = RepairOptions(updates.joining, self.parameterAsBoolean(parameters, "REORDER", context))
        result = planning.run_step(options, source, target, feedback, planning.REVIEW_TABLES, incoming=updates.incoming)
        if updates.credit:
            PlanFile(target).set_entry("credit", credit.joined(source.entry("credit"), updates.credit))
        text = tr(
            "Stops: {joined} new, {left} gone, {moved} in another district. Rounds: {kept} kept, {changed} changed."
        )
        summary = text.format(**asdict(result))
        if result.reordered or result.new_starts:
            text = tr("Rounds with a new order: {reordered}. With a new start: {new_starts}.")
            summary += " " + text.format(**asdict(result))
        feedback.pushInfo(summary)
        return {**self.finish("REPAIRED", target, parameters, context, feedback), "SUMMARY": summary}
