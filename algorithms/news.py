"""Read the new client list or corrected map that a plan is compared with."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingFeedback

from ..engine.messages.plan import Plan
from ..gis.handouts import credit
from ..gis.plan_file import PlanFile
from .base import Algorithm
from .inputs import read_inputs


def read_news(
    algorithm: Algorithm,
    file: PlanFile,
    parameters: dict[str, Any],
    context: QgsProcessingContext,
    feedback: QgsProcessingFeedback,
) -> tuple[Plan, dict[str, Any], str]:
    """Return the inputs in the plan's CRS, how to join streets (as the plan did, unless given), and their credit."""
    inputs = read_inputs(algorithm, parameters, context, feedback, file.crs())
    options = {key: float(file.entry(key) or usual) for key, usual in inputs.options.items()}
    if inputs.plan.source_streets:
        options.update({key: value for key, value in inputs.options.items() if parameters.get(key.upper()) is not None})
    return inputs.plan, options, credit.owed(inputs.tables)
