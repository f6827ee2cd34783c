"""The first promise: scripts and models keep working."""

import json
import runpy
from pathlib import Path

import pytest
from layers import grid_addresses, grid_clients, grid_streets, new_context
from plan_rules import Log, check, run, table
from qgis.core import QgsApplication, QgsProcessingModelAlgorithm, QgsProcessingParameterDefinition
from roundsman.algorithms.provider import ALGORITHMS
from roundsman.engine.messages.plan import COLUMNS
from roundsman.gis.fields import make_field

HERE = Path(__file__).resolve().parent
PUBLIC = json.loads((HERE / "public_names.json").read_text())


@pytest.mark.parametrize("name", PUBLIC["algorithms"])
def test_an_algorithm_keeps_its_parameters_and_outputs_and_requires_no_new_one(name):
    algorithm, pinned = (
        QgsApplication.processingRegistry().algorithmById(f"roundsman:{name}"),
        PUBLIC["algorithms"][name],
    )
    parameters = algorithm.parameterDefinitions()
    assert set(pinned["parameters"].split()) <= {parameter.name() for parameter in parameters}
    assert set(pinned["outputs"].split()) <= {output.name() for output in algorithm.outputDefinitions()}
    optional = QgsProcessingParameterDefinition.Flag.FlagOptional
    required = {p.name() for p in parameters if not p.flags() & optional and p.defaultValue() is None}
    assert required <= set(pinned["required"].split())


def test_a_choice_keeps_its_number():
    provider = QgsApplication.processingRegistry().providerById("roundsman")
    parameters = [parameter for algorithm in provider.algorithms() for parameter in algorithm.parameterDefinitions()]
    for name, pinned in PUBLIC["choices"].items():
        choices = pinned.split(" | ")
        offered = {tuple(p.options()[: len(choices)]) for p in parameters if p.name() == name and p.type() == "enum"}
        assert offered == {tuple(choices)}, name


@pytest.mark.parametrize("name", PUBLIC["output_fields"])
def test_an_output_keeps_its_fields_and_their_types(name):
    pinned = PUBLIC["output_fields"][name]
    results = run(name, STREETS=grid_streets(1), CLIENTS=grid_clients(1), **dict.fromkeys(pinned, "memory:"))
    kinds = {make_field("any", kind).type(): kind.__name__ for kind in (int, float, str)}
    for output, fields in pinned.items():
        assert set(fields.split()) <= {f"{one.name()}:{kinds.get(one.type())}" for one in results[output].fields()}


def test_a_plan_keeps_its_tables_and_fields():
    assert not [
        (name, field)
        for name, fields in PUBLIC["tables"].items()
        for field in fields.split()
        if field not in COLUMNS[name]
    ]


def test_the_bundled_model_chains_the_steps(tmp_path):
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(HERE.parents[1] / "resources" / "models" / "plan_in_steps.model3"))
    outputs = {output.description(): output.name() for output in model.destinationParameterDefinitions()}
    parameters = {
        "STREETS": grid_streets(2),
        "STREET_NAME_FIELD": "name",
        "ADDRESS_POINTS": grid_addresses(2),
        "POINT_ADDRESS_FIELD": "address",
        "CLIENTS": grid_clients(2, points=False),
        "ADDRESS_FIELD": "address",
        "COPIES_FIELD": "copies",
        "WORKDAY": 45,
        outputs["Unplaced"]: "memory:",
        outputs["Plan"]: str(tmp_path / "plan.gpkg"),
    }
    context = new_context()
    model.run(parameters, context, Log(), catchExceptions=False)
    assert len(check(tmp_path / "plan.gpkg", 32, 45)) > 1
    assert sum(stop["copies"] for stop in table(tmp_path / "plan.gpkg", "stops")) == 63


def test_the_manual_describes_the_algorithms_as_they_are():
    page = runpy.run_path(str(HERE.parents[1] / "tools" / "reference.py"))["page"]
    written = (HERE.parents[1] / "docs" / "algorithms.md").read_text(encoding="utf-8")
    assert page([algorithm().create() for algorithm in ALGORITHMS]) == written, "run make reference"
