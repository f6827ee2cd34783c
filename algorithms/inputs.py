"""Read the planner's layers for an algorithm: add the parameters with `add_…_inputs`, then call `read_inputs`."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingContext, QgsProcessingFeedback

from ..engine.messages.client_list import ClientList
from ..engine.messages.errors import InputError
from ..engine.messages.jobs import Joining
from ..engine.messages.plan import Plan
from ..engine.messages.text import tr
from ..gis.reading import osm_file, places
from ..gis.reading.addresses import read_address_points
from ..gis.reading.clients import Placing, read_clients
from ..gis.reading.frame import Frame
from ..gis.reading.guessing import field_names, guess_fields
from ..gis.reading.lines import Line
from ..gis.reading.roster import read_roster
from ..gis.reading.streets import read_streets, read_turns, turns_on_map
from ..gis.reading.table import Table
from .base import Algorithm
from .input_parameters import (
    add_client_inputs,
    add_depot_inputs,
    add_roster_input,
    add_street_inputs,
    add_zone_inputs,
)
from .input_tables import MOST_ROWS, Tables

__all__ = [
    "Inputs",
    "add_client_inputs",
    "add_depot_inputs",
    "add_roster_input",
    "add_street_inputs",
    "add_zone_inputs",
    "field_names",
    "guess_fields",
    "read_inputs",
]


@dataclass
class Inputs:
    """What an algorithm was given. `crs` is invalid only if no layer had a coordinate and none was forced."""

    plan: Plan = field(default_factory=Plan)
    crs: QgsCoordinateReferenceSystem = field(default_factory=QgsCoordinateReferenceSystem)
    joining: Joining = field(default_factory=Joining)
    lines: list[Line] = field(default_factory=list)  # one for each of `plan.source_streets`
    tables: dict[str, Table] = field(default_factory=dict)  # by parameter; "CLIENTS" has a row for each client

    def table(self, parameter: str) -> Table:
        """Return the rows of a layer that the algorithm cannot do without."""
        if parameter not in self.tables:
            raise InputError(tr("Choose a layer for {parameter}.").format(parameter=parameter))
        return self.tables[parameter]


def read_inputs(
    algorithm: Algorithm,
    parameters: dict[str, Any],
    context: QgsProcessingContext,
    feedback: QgsProcessingFeedback,
    crs: QgsCoordinateReferenceSystem | None = None,
    addresses_win: bool = False,
) -> Inputs:
    """Read whichever layers the algorithm has and was given, in metres, or in `crs` if that is given.

    A client with both a point and an address keeps its point. With `addresses_win` it does so only when no address
    field was chosen, or there is no reference. Notices are not logged here.
    """
    tables, frame = Tables(algorithm, parameters, context, feedback), Frame(context.transformContext(), crs)
    inputs = Inputs(tables=tables.opened)
    plan = inputs.plan
    if tables.is_given("TOLERANCE"):
        inputs.joining = replace(
            inputs.joining, tolerance=algorithm.parameterAsDouble(parameters, "TOLERANCE", context)
        )
    if tables.is_given("JOIN_CROSSINGS"):
        wanted = algorithm.parameterAsBoolean(parameters, "JOIN_CROSSINGS", context)
        inputs.joining = replace(inputs.joining, join_crossings=wanted)
    _read_network(inputs, tables, frame)
    if table := tables.open("ADDRESS_POINTS"):
        plan.address_points = read_address_points(table, tables.chosen("ADDRESS_POINTS"), frame, plan.source_streets)
        if not plan.address_points:
            reasons = [notice.message for notice in table.notices if notice.kind == "reference"]
            raise InputError(" ".join([tr('"{layer}" has no located addresses.').format(layer=table.name), *reasons]))
    if table := tables.open("CLIENTS"):
        column_crs = algorithm.parameterAsCrs(parameters, "COORDINATE_CRS", context)
        _read_clients(
            inputs, table, tables, frame, Placing(False, addresses_win, column_crs if column_crs.isValid() else None)
        )
    if table := tables.open("ZONES"):
        plan.zones = places.read_zones(table, tables.chosen("ZONES"), frame)
    if table := tables.open("DEPOTS"):
        plan.depots = places.read_depots(table, tables.chosen("DEPOTS"), frame)
    if table := tables.open("CANDIDATES"):
        plan.sites = places.read_sites(table, tables.chosen("CANDIDATES"), frame)
    if table := tables.open("ROSTER"):
        plan.roster = read_roster(table, frame)
    plan.notices = [notice for table in tables.opened.values() for notice in table.notices]
    algorithm.last_words = [words for table in tables.opened.values() for words in table.alarms]
    inputs.crs = frame.crs or inputs.crs
    return inputs


def _read_network(inputs: Inputs, tables: Tables, frame: Frame) -> None:
    if table := tables.open("STREETS"):
        chosen = tables.chosen("STREETS")
        if main_values := tables.listed("MAIN_VALUES"):
            chosen["MAIN_VALUES"] = main_values
        inputs.lines = read_streets(table, chosen, frame, tables.check)
        inputs.plan.source_turns = turns_on_map(table, frame, inputs.lines)
        inputs.plan.source_streets = [line.source_street() for line in inputs.lines]
    if table := tables.open("TURNS"):
        if not inputs.lines:
            raise InputError(tr("Forbidden turns are read together with their streets. Choose the street layer too."))
        inputs.plan.source_turns += read_turns(table, tables.chosen("TURNS"), inputs.lines)


def _read_clients(inputs: Inputs, table: Table, tables: Tables, frame: Frame, placing: Placing) -> None:
    """Read the clients and, if it is the only reference, the addresses of the streets' OpenStreetMap file."""
    plan, streets = inputs.plan, inputs.tables.get("STREETS")
    has_own = bool(plan.address_points) or any(line.is_numbered() for line in inputs.lines)
    path = Path(streets.osm_file) if streets and streets.osm_file and not has_own else None
    has_osm = path is not None and osm_file.is_osm_file(path)
    # With no street layer the clients are for an existing plan, which keeps its own reference.
    placing = placing._replace(has_reference=has_own or has_osm or streets is None)
    plan.clients, plan.problems = read_clients(table, tables.chosen("CLIENTS"), frame, placing, tables.check)
    crs = (placing.crs.authid() or placing.crs.toWkt()) if placing.crs else ""
    plan.plan.append(ClientList(list(table.names), tables.chosen("CLIENTS"), crs).as_entry())
    if streets and path and has_osm:
        addressed = osm_file.read_addressed(path, path.name, MOST_ROWS["ADDRESS_POINTS"], tables.check)
        plan.address_points = read_address_points(addressed, {}, frame, plan.source_streets)
        streets.notices += addressed.notices
