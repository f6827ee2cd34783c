"""Place a subscriber list on the map by its addresses."""

from __future__ import annotations

import json
from dataclasses import asdict
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputNumber,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterFeatureSink,
    QgsWkbTypes,
)

from ..engine.messages.jobs import GeocodeOptions
from ..engine.messages.records import Client, Problem
from ..engine.messages.text import tr
from ..gis.launcher import run_job
from ..gis.reading import geocoded
from ..gis.reading.own_fields import Copier
from . import settings
from .base import Algorithm
from .inputs import Inputs, add_client_inputs, add_street_inputs, add_zone_inputs, read_inputs
from .outputs import Outputs, log_notices, point

PROBLEM_FIELDS = {"source_row": int, "kind": str, "reason": str, "candidates": str}


class GeocodeClients(Algorithm):
    """The `geocodeclients` algorithm."""

    def name(self) -> str:
        return "geocodeclients"

    def displayName(self) -> str:
        return tr("Geocode clients")

    def shortHelpString(self) -> str:
        return tr(
            "Finds each client's address in your own reference, offline: address points, ranges of house numbers "
            "on the streets, or an OpenStreetMap file. Every row ends up either placed or among the problems, with "
            "the reason.\n\nLook over the placed clients that have a doubt, and move any that are wrong. They can "
            "then be the clients of any other step."
        )

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        add_street_inputs(self, network=False)
        add_client_inputs(self)
        add_zone_inputs(self)
        self.add(
            QgsProcessingParameterBoolean("KEEP_POINTS", tr("Keep the points that clients already have"), False, True),
            tr(
                "Place only the clients that have no point yet. Otherwise the chosen address fields replace the points."
            ),
        )
        settings.add_settings(self, settings.ADDRESSES, inherit=False)
        kinds = QgsProcessing.SourceType
        self.add(
            QgsProcessingParameterFeatureSink("OUTPUT", tr("Placed clients"), kinds.TypeVectorPoint),
            tr("A point for each placed client, with its own fields, how it was matched and how sure that is."),
        )
        self.add(
            QgsProcessingParameterFeatureSink("PROBLEMS", tr("Problems"), kinds.TypeVector, optional=True),
            tr("Each client that was not placed, with its own fields, its row, the reason and any candidates."),
        )
        self.addOutput(QgsProcessingOutputNumber("PLACED", tr("Number of placed clients")))
        self.addOutput(QgsProcessingOutputNumber("DOUBTFUL", tr("Number of placed clients with a doubt")))
        self.addOutput(QgsProcessingOutputNumber("UNPLACED", tr("Number of problems")))

    def execute(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        keep_points = self.parameterAsBoolean(parameters, "KEEP_POINTS", context)
        inputs = read_inputs(self, parameters, context, feedback, addresses_win=not keep_points)
        log_notices(inputs.plan.notices, feedback)
        feedback.setProgressText(tr("Finding the addresses"))
        figures = run_job(GeocodeOptions(settings.tuning(self, parameters, context)), inputs.plan, feedback)
        outputs = Outputs(self, parameters, context, inputs.crs)
        _write_placed(inputs, outputs)
        _write_problems(inputs, outputs)
        results = outputs.save()
        if figures.languages:
            feedback.pushInfo(tr("Addresses were read in: {languages}.").format(languages=figures.languages))
        message = tr("Placed {placed} of {clients} clients, {doubtful} of them with a doubt. Problems: {problems}.")
        (feedback.pushWarning if figures.problems else feedback.pushInfo)(message.format(**asdict(figures)))
        counts = {"PLACED": figures.placed, "DOUBTFUL": figures.doubtful, "UNPLACED": figures.problems}
        return {**results, **counts}


def _write_placed(inputs: Inputs, outputs: Outputs) -> None:
    table = inputs.table("CLIENTS")
    copier = Copier(table, geocoded.FIELDS, geocoded.FIELDS)
    failed = {problem.client_id for problem in inputs.plan.problems}
    rows = (
        (point(client.x, client.y), copier.values(row) + geocoded.attributes(client))
        for client, row in zip(inputs.plan.clients, table.rows)
        if client.client_id not in failed
    )
    outputs.write("OUTPUT", copier.fields, QgsWkbTypes.Type.Point, rows)


def _write_problems(inputs: Inputs, outputs: Outputs) -> None:
    table, plan = inputs.table("CLIENTS"), inputs.plan
    copier = Copier(table, PROBLEM_FIELDS, geocoded.FIELDS)
    rows = (
        (None, copier.values(table.rows[one.client_id - 1]) + _explain(one, plan.clients[one.client_id - 1]))
        for one in plan.problems
    )
    outputs.write("PROBLEMS", copier.fields, QgsWkbTypes.Type.NoGeometry, rows)


def _explain(problem: Problem, client: Client) -> list[Any]:
    candidates = "; ".join(candidate["label"] for candidate in json.loads(client.candidates or "[]"))
    return [problem.source_row, problem.kind, problem.reason, candidates or None]
