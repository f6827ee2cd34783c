"""Read the new client list or corrected map that a plan is compared with."""

from __future__ import annotations

from dataclasses import fields, replace
from typing import Any, NamedTuple

from qgis.core import QgsProcessingContext, QgsProcessingFeedback

from ..engine.messages.jobs import Joining
from ..engine.messages.plan import Plan
from ..gis.handouts import credit
from ..gis.plan_file import PlanFile
from .base import Algorithm
from .inputs import read_inputs
from .settings import is_set
from .terrain import read_terrain


class Updates(NamedTuple):
    """New inputs in a plan's CRS, how their streets are joined, and the credit that is owed for them."""

    incoming: Plan
    joining: Joining
    credit: str


def read_updates(
    algorithm: Algorithm,
    file: PlanFile,
    parameters: dict[str, Any],
    context: QgsProcessingContext,
    feedback: QgsProcessingFeedback,
) -> Updates:
    """Read the layers. Streets are joined as the plan's were, unless a new map comes with other settings."""
    inputs = read_inputs(algorithm, parameters, context, feedback, file.crs())
    read_terrain(algorithm, parameters, context, feedback, inputs, lambda: file.read(["source_streets"]).source_streets)
    names = [field.name for field in fields(Joining)] if inputs.plan.source_streets else ["link_gaps"]
    given = {name: getattr(inputs.joining, name) for name in names if is_set(parameters, name.upper())}
    joining = replace(Joining.from_entries(file.entry), **given)
    return Updates(inputs.plan, joining, credit.owed(inputs.tables))
