"""The `district` algorithm."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterNumber,
)

from ..engine.messages.errors import InputError
from ..engine.messages.jobs import DistrictOptions
from ..engine.messages.text import tr
from ..gis import planning
from ..gis.plan_file import scratch_beside
from . import settings
from .plans import PlanAlgorithm


class District(PlanAlgorithm):
    """Make districts."""

    def name(self) -> str:
        return "district"

    def displayName(self) -> str:
        return tr("Make districts")

    def shortHelpString(self) -> str:
        return tr(
            "Shares each zone among the fewest connected districts that fit the workday, evenly loaded and compact. "
            "Start from a plan, or from streets and clients. Every result is kept in the plan as an alternative, with "
            "its figures."
        )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        self.add_plan_input(optional=True)
        self.add_layers(optional=True)
        self.add_scope(districts=False)
        settings.add_settings(self, settings.ALL, inherit=True)
        whole = QgsProcessingParameterNumber.Type.Integer
        self.add(
            QgsProcessingParameterNumber("COUNT", tr("Number of districts"), whole, 0, False, 0, 10**5),
            tr("How many districts each zone gets. 0 finds the fewest that fit the workday."),
        )
        self.add(
            QgsProcessingParameterNumber("EXTRA", tr("Further numbers to try"), whole, 0, False, 0, 20),
            tr("Also keep the best alternative with one district more, two more, and so on up to this many."),
            advanced=True,
        )
        self.add(
            QgsProcessingParameterBoolean("IMPROVE", tr("Start from the present districts"), False),
            tr("Improve the plan's districts instead of starting afresh. Locked stretches stay put either way."),
            advanced=True,
        )
        self.add(
            QgsProcessingParameterBoolean("ACCEPT", tr("Accept the result"), True),
            tr("Make the result the zone's districts. Otherwise it is only kept as an alternative."),
            advanced=True,
        )
        self.add(
            QgsProcessingParameterNumber("ALTERNATIVE", tr("Accept this alternative"), whole, 0, False, 0),
            tr("The id of a kept alternative, to accept it instead of searching. 0 searches."),
            advanced=True,
        )
        self.add_plan_output("OUTPUT")

    def execute(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        target = self.target("OUTPUT", parameters, context)
        options = DistrictOptions(
            scope=self.scope(parameters, context),
            tuning=settings.tuning(self, parameters, context),
            alternative=self.parameterAsInt(parameters, "ALTERNATIVE", context),
            count=self.parameterAsInt(parameters, "COUNT", context),
            extra=self.parameterAsInt(parameters, "EXTRA", context),
            improve=self.parameterAsBoolean(parameters, "IMPROVE", context),
            accept=self.parameterAsBoolean(parameters, "ACCEPT", context),
        )
        given = [name for name in ("PLAN", "STREETS", "CLIENTS") if settings.is_set(parameters, name)]
        if given not in (["PLAN"], ["STREETS", "CLIENTS"]):
            raise InputError(tr("Give either a PLAN, or both STREETS and CLIENTS."))
        if given == ["PLAN"] and settings.is_set(parameters, "ROSTER"):
            raise InputError(tr("A plan keeps its own roster. Edit that in the panel, or start a plan with ROSTER."))
        with scratch_beside(target) as scratch:
            if given == ["PLAN"]:
                source = self.source(parameters, context)
            else:
                source = planning.start_file(self.read_layers(parameters, context, feedback), scratch, feedback)
            planning.run_step(options, source, target, feedback)
        return self.finish("OUTPUT", target, parameters, context, feedback)
