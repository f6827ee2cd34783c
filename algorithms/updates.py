"""Read the new client list or corrected map that a plan is compared with."""

from __future__ import annotations

from dataclasses import fields, replace
from typing import Any, NamedTuple

from qgis.core import QgsProcessingContext, QgsProcessingFeedback

from ..engine.messages.client_list import KEY, SUBSCRIPTION_FIELDS, ClientList
from ..engine.messages.jobs import Joining
from ..engine.messages.plan import Plan
from ..gis.handouts import credit
from ..gis.plan_file import PlanFile
from ..gis.reading.table import find_column
from .base import Algorithm
from .input_tables import Tables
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
    parameters = _with_subscription_fields(algorithm, file, parameters, context, feedback)
    inputs = read_inputs(algorithm, parameters, context, feedback, file.crs())
    read_terrain(algorithm, parameters, context, feedback, inputs, lambda: file.read(["source_streets"]).source_streets)
    names = [field.name for field in fields(Joining)] if inputs.plan.source_streets else ["link_gaps"]
    given = {name: getattr(inputs.joining, name) for name in names if is_set(parameters, name.upper())}
    joining = replace(Joining.from_entries(file.entry), **given)
    return Updates(inputs.plan, joining, credit.owed(inputs.tables))


def _with_subscription_fields(
    algorithm: Algorithm,
    file: PlanFile,
    parameters: dict[str, Any],
    context: QgsProcessingContext,
    feedback: QgsProcessingFeedback,
) -> dict[str, Any]:
    """Choose the plan's own fields for customer numbers, notes, titles, days and dates, where the new list has them."""
    known = ClientList.from_text(file.entry(KEY)).fields
    tables = Tables(algorithm, parameters, context, feedback)
    usual = {name: known[name][0] for name in SUBSCRIPTION_FIELDS if name in known and not tables.is_given(name)}
    table = tables.open("CLIENTS") if usual else None
    names = table.names if table else []
    return {**parameters, **{name: field for name, field in usual.items() if find_column(names, field) is not None}}
