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

from ..engine.messages.jobs import ExactOptions, ProvenRound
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
            "Runs a branch and cut on each district. It proves the round optimal, finds a quicker one, or gives "
            "minutes and metres that no round can beat, with the depots near the district and the stock that other "
            "districts leave. The time limit and Cancel both keep the best round and bound so far."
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
        proven = planning.run_step(options, source, target, feedback, grace=GRACE_SECONDS).rounds
        sentences = [_sentence(found) for found in proven]
        for sentence in sentences:
            feedback.pushInfo(sentence)
        outputs = self.finish("OUTPUT", target, parameters, context, feedback)
        return {**outputs, "GAP": max((found.gap for found in proven), default=0.0), "SUMMARY": " ".join(sentences)}


def _sentence(found: ProvenRound) -> str:
    if found.is_timed and found.optimal:
        text = tr("District {district}: {minutes:.0f} minutes is proven to be the quickest round.")
    elif found.is_timed:
        text = tr("District {district}: {minutes:.0f} minutes is within {gap:.1f}% of the best possible.")
    elif found.optimal:
        text = tr("District {district}: {metres:.0f} m is proven to be the shortest round.")
    else:
        text = tr("District {district}: {metres:.0f} m is within {gap:.1f}% of the best possible.")
    return text.format(district=found.district, metres=found.metres, minutes=found.minutes, gap=found.gap)
