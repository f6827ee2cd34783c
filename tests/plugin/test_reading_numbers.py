"""Parameters as people type them: in a script, in a model and on the command line."""

import json

import pytest
from layers import grid_clients, grid_streets, new_context
from qgis.core import (
    QgsApplication,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProperty,
)
from roundsman.algorithms.typed_values import read_typed
from roundsman.engine.messages.errors import InputError
from roundsman.gis.plan_file import PlanFile


def typed(name, value, algorithm="planrounds"):
    warnings = []
    definitions = QgsApplication.processingRegistry().algorithmById(f"roundsman:{algorithm}").parameterDefinitions()
    return read_typed(definitions, {name: value}, new_context(), warnings.append).get(name), warnings


@pytest.mark.parametrize(
    ("name", "forms", "meant"),
    [
        ("WORKDAY", ["4:30", "04:30:00", "4h30", "4 h 30 min", "4,5 h", "270 min.", " 270 ", "270,0", "2.7e2"], 270),
        ("WORKDAY", [270, 270.0, "２７０", QgsProperty.fromExpression("'4:' || 30")], 270),
        ("STOP_MINUTES", ["1,5", "1.5", "90 s", "1,5min", "1,500"], 1.5),
        ("SPEED", ["3,6", "3,6 km/h", "1 m/s"], 3.6),
        ("MAX_DISTANCE", ["1 500", "1'500", "1,500.0", "1.500,0", "1,5 km", "1500m"], 1500),
        ("CAPACITY", ["1200", "1 200", "1200,0", 1200.0], 1200),
        ("SPEED", ["", " ", None], None),
        ("VEHICLE", [1, "1", "Bicycle", "bicycle"], 1),
        ("WALK_EVERY_STREET", [False, "false", "no", "Não", "0", 0], False),
        ("WALK_EVERY_STREET", [True, "True", "yes", "1"], True),
    ],
)
def test_what_has_one_meaning_is_read(name, forms, meant):
    assert [typed(name, form) for form in forms] == [(meant, [])] * len(forms)


def test_a_switch_that_may_be_left_unset_takes_words_too():
    assert [typed("WALK_EVERY_STREET", form, "district")[0] for form in ("true", False, "1", "")] == [1, 0, 1, None]


@pytest.mark.parametrize(
    ("name", "value", "reason"),
    [
        ("WORKDAY", "4:75", "not a time"),
        ("WORKDAY", float("nan"), "not a time"),
        ("WORKDAY", "0:00", "from 1 to 10080"),
        ("STOP_MINUTES", "0:30", "not a number"),
        ("SPEED", "4 min", "not a number"),
        ("SPEED", [3, 5], "not a number"),
        ("CAPACITY", "1.200", "Write 1200 or 1.2"),
        ("MAX_DISTANCE", "1,500", "Write 1500 or 1.5"),
        ("SEED", "9" * 30, "out of range"),
        ("VEHICLE", "car", r"0 \(On foot\), 1 \(Bicycle\)"),
        ("VEHICLE", 7, "not a choice"),
        ("LOAD", "perhaps", "neither yes nor no"),
        ("COORDINATE_CRS", "EPSG:none", "not a known CRS"),
    ],
)
def test_anything_else_is_refused_by_name(name, value, reason):
    with pytest.raises(InputError, match=rf"\[{name}\]: .*{reason}"):
        typed(name, value)


@pytest.mark.parametrize(("name", "value", "meant"), [("MAX_DISTANCE", "1.500", 1.5), ("CAPACITY", 150.6, 151)])
def test_what_scripts_write_is_read_with_a_warning_if_a_person_could_mean_otherwise(name, value, meant):
    found, (warning,) = typed(name, value)
    assert found == meant
    assert f"was read as {meant}" in warning


def test_no_number_of_any_algorithm_takes_nonsense():
    checked = 0
    for algorithm in QgsApplication.processingRegistry().providerById("roundsman").algorithms():
        for definition in algorithm.parameterDefinitions():
            if definition.type() in ("number", "distance", "enum", "boolean"):
                accepted, message = algorithm.checkParameterValues({definition.name(): "1 or 2"}, new_context())
                assert not accepted and f"[{definition.name()}]" in message
                checked += 1
    assert checked > 100


def run_model(parameters):
    step = QgsProcessingModelChildAlgorithm("roundsman:startplan")
    step.setChildId("start")
    for name, value in parameters.items():
        step.addParameterSources(name, [QgsProcessingModelChildParameterSource.fromStaticValue(value)])
    model = QgsProcessingModelAlgorithm("model")
    model.addChildAlgorithm(step)
    feedback = QgsProcessingFeedback()
    return model.run({}, new_context(), feedback)[1], feedback.textLog()


def test_typed_values_reach_the_plan_from_a_script_and_from_a_model(tmp_path):
    import processing

    layers = {"STREETS": grid_streets(1), "CLIENTS": grid_clients(1), "LOAD": "no"}
    given = {**layers, "WORKDAY": "4:00", "STOP_MINUTES": "1,5", "SPEED": "3,5", "PLAN": str(tmp_path / "a.gpkg")}
    processing.run("roundsman:startplan", given)
    assert run_model({**given, "PLAN": str(tmp_path / "b.gpkg")})[0]
    for name in ("a.gpkg", "b.gpkg"):
        settings = json.loads(PlanFile(tmp_path / name).entry("settings"))
        assert (settings["workday"], settings["stop_minutes"], settings["speed"]) == (240, 1.5, 3.5)
    with pytest.raises(QgsProcessingException, match=r"\[SPEED\]"):
        processing.run("roundsman:startplan", {**given, "SPEED": "brisk"})
    succeeded, log = run_model({**given, "SPEED": 0})
    assert not succeeded and "[SPEED]" in log
