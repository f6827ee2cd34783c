"""The `assessplan` algorithm."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterFileDestination,
)

from ..engine.messages.jobs import AssessOptions
from ..engine.messages.text import tr
from ..gis import assessment, planning
from ..gis.launcher import run_job
from .inputs import add_client_inputs, add_street_inputs
from .plans import PlanAlgorithm
from .terrain import add_terrain_inputs
from .updates import read_updates


class AssessPlan(PlanAlgorithm):
    """Assess a plan."""

    def name(self) -> str:
        return "assessplan"

    def displayName(self) -> str:
        return tr("Assess a plan")

    def shortHelpString(self) -> str:
        return tr(
            "Compares a plan with a new client list, a corrected map and its field reports. For each district the "
            "report says what broke and by how much, and advises keeping it, repairing it locally or planning afresh. "
            "It also says what a new order would save in each round. The plan is not changed."
        )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        self.add_plan_input()
        add_client_inputs(self, optional=True)
        add_street_inputs(self, optional=True)
        add_terrain_inputs(self)
        report = QgsProcessingParameterFileDestination("REPORT", tr("Report"), "HTML (*.html)")
        self.add(report, tr("The web page to write. It works offline."))
        self.addOutput(QgsProcessingOutputString("ADVICE", tr("Advice: keep, repair or afresh")))
        self.addOutput(QgsProcessingOutputNumber("REORDER_MINUTES", tr("Minutes a day that re-ordering would save")))
        self.addOutput(QgsProcessingOutputString("SUMMARY", tr("The result in words")))

    def execute(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        source = self.source(parameters, context)
        updates = read_updates(self, source, parameters, context, feedback)
        plan = source.read(planning.REVIEW_TABLES)
        findings = run_job(AssessOptions(updates.joining), plan, feedback, incoming=updates.incoming)
        path = Path(self.parameterAsFileOutput(parameters, "REPORT", context))
        assessment.write_report(path, source.path.stem, findings)
        summary = assessment.verdict(findings)
        feedback.pushInfo(summary)
        saving = round(sum(row.reorder_minutes for row in findings.districts if row.reorder_pays), 1)
        return {"REPORT": str(path), "ADVICE": findings.advice, "REORDER_MINUTES": saving, "SUMMARY": summary}
