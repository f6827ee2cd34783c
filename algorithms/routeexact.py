"""The `routeexact` algorithm."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterEnum,
    QgsProcessingParameterNumber,
)

from ..engine.messages.jobs import ExactOptions
from ..engine.messages.text import tr
from ..gis import planning
from .plans import PlanAlgorithm

GRACE_SECONDS = 30.0  # after Cancel, for the engine to hand in its best round and bound


class RouteExact(PlanAlgorithm):
    """Prove or bound rounds."""

    def name(self) -> str:
        return "routeexact"

    def displayName(self) -> str:
        return tr("Prove or bound rounds")

    def shortHelpString(self) -> str:
        return tr(
            "Runs a branch and cut on each district. It proves the round optimal, finds a shorter one, or gives a "
            "length that no round can beat, with the depots near the district and the stock that other districts "
            "leave. The time limit and Cancel both keep the best round and bound so far."
        )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        self.add_plan_input()
        self.add_scope(districts=True)
        number = QgsProcessingParameterNumber.Type.Double
        self.add(
            QgsProcessingParameterNumber("SECONDS", tr("Seconds for each district"), number, 60, False, 1, 86400),
            tr("When they are up, the best round and bound so far are kept."),
        )
        self.add(
            QgsProcessingParameterEnum(
                "SETUP", tr("Set-up"), [tr("Fastest"), tr("As in the thesis"), tr("MIP solver")], False, 0
            ),
            tr(
                "The thesis's set-up uses its own model, cuts and schedule. The MIP solver gives a second opinion on "
                "a small round. Both are much slower."
            ),
            advanced=True,
        )
        self.add_plan_output("OUTPUT")
        self.addOutput(QgsProcessingOutputNumber("GAP", tr("Largest gap (per cent)")))
        self.addOutput(QgsProcessingOutputString("SUMMARY", tr("The result in words")))

    def execute(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        source = self.source(parameters, context)
        target = self.target("OUTPUT", parameters, context)
        options = ExactOptions(
            scope=self.scope(parameters, context),
            seconds=self.parameterAsDouble(parameters, "SECONDS", context),
            setup=("default", "thesis", "mip")[self.parameterAsEnum(parameters, "SETUP", context)],
        )
        gaps = [0.0]
        sentences = []
        for found in planning.run_step(options, source, target, feedback, grace=GRACE_SECONDS).rounds:
            gaps.append(100 * (1 - found.lower_bound / found.metres) if found.metres else 0.0)
            if found.optimal:
                text = tr("District {district}: {metres:.0f} m is proven to be the shortest round.")
            else:
                text = tr("District {district}: {metres:.0f} m is within {gap:.1f}% of the best possible.")
            sentences.append(text.format(gap=gaps[-1], district=found.district, metres=found.metres))
            feedback.pushInfo(sentences[-1])
        outputs = self.finish("OUTPUT", target, parameters, context, feedback)
        return {**outputs, "GAP": max(gaps), "SUMMARY": " ".join(sentences)}
