"""The `compareplans` algorithm."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
)

from ..engine.messages.text import tr
from ..gis.comparison import report
from ..gis.comparison.pairing import Comparison
from ..gis.comparison.sides import Side
from .plans import PLAN_FILTER, PlanAlgorithm


class ComparePlans(PlanAlgorithm):
    """Compare two plans."""

    def name(self) -> str:
        return "compareplans"

    def displayName(self) -> str:
        return tr("Compare two plans")

    def shortHelpString(self) -> str:
        return tr(
            "Writes a report on any two plans: carriers, minutes, kilometres, the longest day and the cost, a map of "
            "each, and the streets that each carrier gains and loses. Neither plan is changed."
        )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        self.add_plan_input()
        other = QgsProcessingParameterFile("OTHER", tr("Other plan"), fileFilter=PLAN_FILTER)
        self.add(other, tr("The plan that the report shows as after."))
        page = QgsProcessingParameterFileDestination("REPORT", tr("Report"), "HTML (*.html)")
        self.add(page, tr("The web page to write. It works offline."))
        self.addOutput(QgsProcessingOutputNumber("MOVED_COUNT", tr("Stops that change district")))
        self.addOutput(QgsProcessingOutputString("SUMMARY", tr("The result in words")))

    def execute(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        files = [self.source(parameters, context, name) for name in ("PLAN", "OTHER")]
        before, after = (Side(file, files[0].crs(), context.transformContext()) for file in files)
        comparison = Comparison(before, after, same_ids=False)
        path = Path(self.parameterAsFileOutput(parameters, "REPORT", context))
        report.write_report(path, comparison)
        summary = report.summary(comparison)
        feedback.pushInfo(summary)
        return {"REPORT": str(path), "MOVED_COUNT": len(comparison.moved), "SUMMARY": summary}
