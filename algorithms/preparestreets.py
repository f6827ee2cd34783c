"""Turn a line layer into a street network, and show where it is broken."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from qgis.core import (
    QgsGeometry,
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputNumber,
    QgsProcessingParameterFeatureSink,
    QgsWkbTypes,
)

from ..engine.messages.jobs import StreetsOptions
from ..engine.messages.text import tr
from ..gis.fields import make_fields
from ..gis.launcher import run_job
from ..gis.reading import prepared
from ..gis.reading.own_fields import Copier, has_fields
from .base import Algorithm
from .inputs import Inputs, add_street_inputs, read_inputs
from .outputs import Outputs, log_notices, point

NOTICE_FIELDS = {"kind": str, "message": str, "source_row": int}


class PrepareStreets(Algorithm):
    """The `preparestreets` algorithm."""

    def name(self) -> str:
        return "preparestreets"

    def displayName(self) -> str:
        return tr("Prepare streets")

    def shortHelpString(self) -> str:
        return tr(
            "Joins a line layer into a street network in metres, cut at every junction, and finds the islands that "
            "are cut off from the rest. Run it to check a map before you plan: each island's notice lies in the gap "
            "to mend.\n\nThe prepared streets keep your fields, and can be the streets of any other step."
        )

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        add_street_inputs(self)
        kinds = QgsProcessing.SourceType
        self.add(
            QgsProcessingParameterFeatureSink("OUTPUT", tr("Prepared streets"), kinds.TypeVectorLine),
            tr("One line from each junction to the next. The field rm_island is 1 on the main network."),
        )
        self.add(
            QgsProcessingParameterFeatureSink("NOTICES", tr("Street notices"), kinds.TypeVectorPoint, optional=True),
            tr("What was left out or merged, and a point in the nearest gap of each island."),
        )
        self.addOutput(QgsProcessingOutputNumber("SEGMENTS", tr("Number of segments")))
        self.addOutput(QgsProcessingOutputNumber("METRES", tr("Length in metres")))
        self.addOutput(QgsProcessingOutputNumber("ISLANDS", tr("Number of islands beside the main network")))

    def execute(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        inputs = read_inputs(self, parameters, context, feedback)
        plan, table = inputs.plan, inputs.table("STREETS")
        feedback.setProgressText(tr("Joining the streets"))
        figures = run_job(StreetsOptions(inputs.joining), plan, feedback)
        stale = prepared.FIELDS if has_fields(table, prepared.FIELDS) else prepared.FIRST_FIELDS
        copier = Copier(table, prepared.FIELDS, stale)
        outputs = Outputs(self, parameters, context, inputs.crs)
        outputs.write("OUTPUT", copier.fields, QgsWkbTypes.Type.LineString, _rows(inputs, figures.origins, copier))
        notices = ((point(one.x, one.y), [one.kind, one.message, one.source_row]) for one in plan.notices)
        outputs.write("NOTICES", make_fields(NOTICE_FIELDS), QgsWkbTypes.Type.Point, notices)
        results = outputs.save()
        log_notices(plan.notices, feedback)
        segments = figures.streets
        metres = figures.metres
        islands = figures.islands - 1
        message = tr("Segments: {segments}, with a length of {km:.1f} km. Islands beside the main network: {islands}.")
        feedback.pushInfo(message.format(segments=segments, km=metres / 1000, islands=islands))
        return {**results, "SEGMENTS": segments, "METRES": metres, "ISLANDS": islands}


def _rows(inputs: Inputs, origins: list[Any], copier: Copier) -> Iterator[tuple[QgsGeometry, list[Any]]]:
    osm_file = inputs.table("STREETS").osm_file
    plan = inputs.plan
    keys = [inputs.lines[its_origins[0][0]].street.key for its_origins in origins]
    turns = prepared.write_turns(plan.streets, plan.forbidden_turns, keys)
    for street, its_origins in zip(plan.streets, origins):
        geometry = QgsGeometry()
        geometry.fromWkb(street.shape)
        its_turns = turns.get(street.street_id, "")
        yield geometry, prepared.attributes(street, its_origins, inputs.lines, copier, osm_file, its_turns)
