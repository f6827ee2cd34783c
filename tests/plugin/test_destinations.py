"""No output destroys an input, a plan, another output or another run's, and none is left half written."""

import os
import resource
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

import pytest
from layers import grid_clients, grid_streets, layer, point
from old_plans import contents, save, unpack
from plan_rules import Log, run, table
from qgis.core import QgsProcessingException, QgsProcessingFeatureSourceDefinition, QgsProject, QgsVectorLayer
from roundsman.gis import claims


@pytest.fixture
def here(tmp_path, monkeypatch):
    """The working folder, with a town of two layers, a shapefile, a list and a plan."""
    monkeypatch.chdir(tmp_path)
    save(grid_streets(1), "town.gpkg", "streets")
    save(grid_clients(1), "town.gpkg", "clients")
    save(grid_streets(1), "roads.shp")
    Path("list.csv").write_text("address\n1 Ash Avenue\n")
    unpack(1, tmp_path).rename("plan.gpkg")
    Path("link.gpkg").symlink_to("town.gpkg")
    os.link("town.gpkg", "twin.gpkg")
    Path("below").mkdir()
    yield tmp_path
    QgsProject.instance().clear()


def snapshot(folder):
    return {path: path.is_file() and path.read_bytes() for path in folder.rglob("*")}


def refused(folder, words, algorithm, **parameters):
    before = snapshot(folder)
    with pytest.raises(QgsProcessingException, match=words):
        run(algorithm, **parameters)
    assert snapshot(folder) == before


def in_table(path, name):
    return f"ogr:dbname='{path}' table=\"{name}\" (geom)"


@pytest.mark.parametrize(
    "output",
    ["town.gpkg", "town", "below/../town.gpkg", "link.gpkg", "twin.gpkg", in_table("town.gpkg", "STREETS")],
)
@pytest.mark.parametrize("streets", ["town.gpkg", "town.gpkg|layername=streets"])
def test_an_input_is_known_however_it_is_spelled(here, streets, output):
    refused(here, "the input STREETS", "preparestreets", STREETS=str(here / streets), OUTPUT=output)


def test_an_input_is_known_as_a_layer_of_the_project(here):
    streets = QgsProject.instance().addMapLayer(QgsVectorLayer("town.gpkg|layername=streets", "My roads", "ogr"))
    uri = f"{(here / 'list.csv').as_uri()}?type=csv&geomType=none"
    clients = QgsProject.instance().addMapLayer(QgsVectorLayer(uri, "My list", "delimitedtext"))
    for value in (streets, streets.id(), "My roads", QgsProcessingFeatureSourceDefinition(streets.id())):
        refused(here, "the input STREETS", "preparestreets", STREETS=value, OUTPUT="memory:", NOTICES="town.gpkg")
    for value in (clients, "list.csv"):
        refused(here, "the input CLIENTS", "geocodeclients", STREETS=streets, CLIENTS=value, OUTPUT="list.csv")


@pytest.mark.parametrize(
    ("words", "algorithm", "parameters"),
    [
        ("input STREETS", "preparestreets", {"STREETS": "roads.shp", "OUTPUT": "roads.dbf"}),
        ("both name", "preparestreets", {"STREETS": "roads.shp", "OUTPUT": "new.gpkg", "NOTICES": "./new"}),
        (
            "both name",
            "preparestreets",
            {"STREETS": "roads.shp", "OUTPUT": "a.gpkg", "NOTICES": in_table("a.gpkg", "b")},
        ),
        ("destroy the plan", "preparestreets", {"STREETS": "roads.shp", "OUTPUT": "plan.gpkg"}),
        ("destroy the plan", "preparestreets", {"STREETS": "roads.shp", "OUTPUT": in_table("plan.gpkg", "streets")}),
        ("input PLAN", "assessplan", {"PLAN": "plan.gpkg", "REPORT": "plan.gpkg"}),
        ("input CLIENTS", "assessplan", {"PLAN": "plan.gpkg", "CLIENTS": "list.csv", "REPORT": "list.csv"}),
        ("destroy the layers", "assessplan", {"PLAN": "plan.gpkg", "REPORT": "town.gpkg"}),
        ("input STREETS", "planrounds", {"STREETS": "town.gpkg", "CLIENTS": "list.csv", "PLAN": "link.gpkg"}),
        (
            "input STREETS",
            "planrounds",
            {"STREETS": "plan.gpkg|layername=streets", "CLIENTS": "list.csv", "PLAN": "plan"},
        ),
        ("input PLAN", "exportrounds", {"PLAN": "plan.gpkg", "FOLDER": "plan.gpkg"}),
    ],
)
def test_an_output_that_would_destroy_something_is_refused(here, words, algorithm, parameters):
    refused(here, words, algorithm, **parameters)


def test_an_export_does_not_replace_the_list_that_it_reads(here):
    run("exportrounds", PLAN="plan.gpkg", PDF=False, FOLDER="out")
    for name in ("CARRIER_TABLE", "CARRIERS"):
        refused(here, f"input {name}", "exportrounds", PLAN="plan.gpkg", FOLDER="out", **{name: "out/stops.csv"})


def test_outputs_may_be_new_tables_beside_their_input_or_in_a_plan(here):
    before = contents("town.gpkg")
    for _ in range(2):
        outputs = {"OUTPUT": in_table(here / "town.gpkg", "cut"), "NOTICES": in_table(here / "town.gpkg", "gaps")}
        run("preparestreets", STREETS="town.gpkg|layername=streets", **outputs)
    run("preparestreets", STREETS="roads.shp", OUTPUT="plan.gpkg|layername=cut")
    assert before.items() <= contents("town.gpkg").items()
    assert len(table("town.gpkg", "cut")) == len(table("plan.gpkg", "cut")) == 4


@pytest.mark.parametrize("name", ["out.gpkg", "out", "out.shp", "out.csv", "out.geojson", "out.xlsx", "new/out.tab"])
def test_an_earlier_output_is_replaced_and_the_new_one_is_loaded(here, name):
    import processing

    run("preparestreets", STREETS=grid_streets(1), OUTPUT=name)
    processing.runAndLoadResults("roundsman:preparestreets", {"STREETS": grid_streets(2), "OUTPUT": name})
    (loaded,) = QgsProject.instance().mapLayers().values()
    assert len(list(loaded.getFeatures())) == 12 and not list(here.rglob(".*"))


def test_an_output_with_unsaved_edits_is_not_replaced(here):
    shown = QgsProject.instance().addMapLayer(QgsVectorLayer("roads.shp", "Roads", "ogr"))
    shown.startEditing()
    shown.changeAttributeValue(0, 0, "High Street")
    refused(here, '"Roads" has unsaved edits', "preparestreets", STREETS="town.gpkg", OUTPUT="roads.shp")
    shown.rollBack()


@contextmanager
def disk_that_fills_at(size):
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, limits[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)


@pytest.mark.parametrize("ending", ["gpkg", "csv", "shp"])
def test_a_full_disk_is_reported_and_leaves_both_earlier_outputs(here, ending):
    """The small output is written first, and the large one does not fit."""
    parameters = {"STREETS": "roads.shp", "OUTPUT": "placed.csv", "PROBLEMS": f"problems.{ending}"}
    Path("placed.csv").write_text("earlier")
    Path(parameters["PROBLEMS"]).write_text("earlier")
    clients = layer("Point", [(point(5, 5), {"remark": ""}), *[(None, {"remark": "x" * 200})] * 1500])
    with disk_that_fills_at(200_000):
        refused(here, "could not be written in full", "geocodeclients", CLIENTS=clients, **parameters)


def test_a_full_disk_is_reported_under_the_plans_name(here):
    with disk_that_fills_at(200_000):
        refused(
            here,
            r"new\.gpkg cannot be saved",
            "startplan",
            STREETS="roads.shp",
            CLIENTS=grid_clients(1),
            PLAN="new.gpkg",
        )


def test_a_second_run_on_the_same_output_is_refused(here):
    town = {"STREETS": grid_streets(1), "CLIENTS": grid_clients(1)}
    Path("alias").symlink_to(here)
    errors = []

    class Intruder(Log):
        def setProgressText(self, text):
            try:
                run("planrounds", **town, PLAN="alias/new")
            except QgsProcessingException as error:
                errors.append(str(error))

    assert run("planrounds", Intruder(), **town, PLAN="new.gpkg")["SERVED_COUNT"] == len(table("new.gpkg", "clients"))
    assert errors and all("Another run is writing" in error for error in errors)
    assert not list(here.glob(".*"))


def test_another_program_holds_an_output_until_it_dies(here):
    with claims.claimed(here / "out.gpkg"):
        (lock,) = here.glob(".*.lock")
    script = "import sys; from qgis.PyQt.QtCore import QLockFile as L; l = L(sys.argv[1]); print(l.lock()); input()"
    with subprocess.Popen(
        [sys.executable, "-uc", script, lock], stdin=subprocess.PIPE, stdout=subprocess.PIPE
    ) as other:
        assert other.stdout.readline().strip() == b"True"
        refused(here, "Another run", "preparestreets", STREETS="roads.shp", OUTPUT="out.gpkg")
        other.kill()
    assert run("preparestreets", STREETS="roads.shp", OUTPUT="out.gpkg")["SEGMENTS"] == 4
