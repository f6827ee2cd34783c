"""The `placedepots` algorithm."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputNumber,
    QgsProcessingParameterBoolean,
)

from ..engine.messages.jobs import DepotsOptions, Scope
from ..engine.messages.settings import Settings
from ..engine.messages.text import tr
from ..gis import depot_trade, planning
from ..gis.plan_file import PlanFile
from . import settings
from .inputs import add_depot_inputs, read_inputs
from .plans import PlanAlgorithm


class PlaceDepots(PlanAlgorithm):
    """Place depots."""

    def name(self) -> str:
        return "placedepots"

    def displayName(self) -> str:
        return tr("Place depots")

    def shortHelpString(self) -> str:
        return tr(
            "Gives each district its depots, and says how many copies each must hold. It uses your own depots, "
            "chooses among candidate sites, or proposes sites, by the rounds that they give. Where stock falls short, "
            "it says in which district and by how much."
        )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        self.add_plan_input()
        add_depot_inputs(self)
        self.add_scope(districts=True)
        self.add(
            QgsProcessingParameterBoolean("KEEP", tr("Keep the depots as they are"), False),
            tr("Add no depot, and only work out the needs of districts whose supply is out of date."),
        )
        settings.add_settings(self, settings.DEPOTS + settings.SEARCH, inherit=True)
        self.add_plan_output("OUTPUT")
        self.addOutput(QgsProcessingOutputNumber("SHORTFALL", tr("Copies short")))

    def execute(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        source = self.source(parameters, context)
        target = self.target("OUTPUT", parameters, context)
        keep = self.parameterAsBoolean(parameters, "KEEP", context)
        options = DepotsOptions(self.scope(parameters, context), settings.tuning(self, parameters, context), keep)
        incoming = read_inputs(self, parameters, context, feedback, source.crs()).plan
        result = planning.run_step(options, source, target, feedback, incoming=incoming)
        _log_options(PlanFile(target), options.scope, feedback)
        return {**self.finish("OUTPUT", target, parameters, context, feedback), "SHORTFALL": result.shortfall}


def _log_options(file: PlanFile, scope: Scope, feedback: QgsProcessingFeedback) -> None:
    if scope.districts:  # the options are worked out only for a whole zone
        return
    plan = file.read(["zones", "depot_options"])
    for zone in plan.zones:
        options = [option for option in plan.depot_options if option.zone_id == zone.zone_id]
        if not scope.zones or zone.zone_id in scope.zones:
            for line in depot_trade.as_lines(zone.name, options, Settings.from_json(zone.settings).depot_saving):
                feedback.pushInfo(line)
