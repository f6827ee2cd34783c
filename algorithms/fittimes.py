"""The `fittimes` algorithm."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputString,
    QgsProcessingParameterFileDestination,
)

from ..engine.messages.errors import InputError
from ..engine.messages.fit_job import FitOptions
from ..engine.messages.names import district_name
from ..engine.messages.text import tr
from ..gis import fit_report, planning, web_page
from ..gis.reading.time_sheets import read_time_sheets
from .input_parameters import add_times_input
from .input_tables import Tables
from .outputs import log_notices
from .plans import PlanAlgorithm
from .settings import vehicle_names


class FitTimes(PlanAlgorithm):
    """Fit the times to time sheets."""

    def name(self) -> str:
        return "fittimes"

    def displayName(self) -> str:
        return tr("Fit the times to time sheets")

    def shortHelpString(self) -> str:
        return tr(
            "Fits the speed and the minutes for a stop, a copy and a reload to how long the rounds really took, as "
            "far as the sheets can tell them apart. The resulting plan has the same rounds at the fitted times. The "
            "report shows observed against predicted minutes, the error on districts left out, and the outliers."
        )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        self.add_plan_input()
        add_times_input(self)
        self.add_plan_output("OUTPUT")
        report = QgsProcessingParameterFileDestination("REPORT", tr("Report"), "HTML (*.html)", optional=True)
        self.add(report, tr("The web page to write. It works offline."))
        self.addOutput(QgsProcessingOutputString("SUMMARY", tr("The result in words")))

    def execute(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        source = self.source(parameters, context)
        target = self.target("OUTPUT", parameters, context)
        table = Tables(self, parameters, context, feedback).open("TIMES")
        if table is None:
            raise InputError(tr("Choose a layer for {parameter}.").format(parameter="TIMES"))
        districts = source.read(["districts"]).districts
        sheets = read_time_sheets(table, districts)
        log_notices(table.notices, feedback)
        result = planning.run_step(FitOptions(sheets), source, target, feedback)
        names = {district.district_id: district_name(district) for district in districts}
        report = self.parameterAsFileOutput(parameters, "REPORT", context)
        if report:
            parts = fit_report.report_parts(result, names, vehicle_names(), [one.message for one in table.notices])
            web_page.write_page(Path(report), tr("Fitted times of {plan}").format(plan=source.path.stem), parts, "")
        summary = fit_report.summary(result, names)
        feedback.pushInfo(summary)
        return {**self.finish("OUTPUT", target, parameters, context, feedback), "REPORT": report, "SUMMARY": summary}
