"""The `geocodeclients` algorithm: alone, in a background task, and chained in a model."""

import pytest
from layers import at, grid_addresses, grid_clients, grid_houses, grid_streets, layer, new_context, point, read, run
from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QEventLoop
from roundsman.algorithms.geocodeclients import GeocodeClients
from roundsman.algorithms.preparestreets import PrepareStreets

RANGES = {"LEFT_FROM_FIELD": "l_from", "LEFT_TO_FIELD": "l_to", "RIGHT_FROM_FIELD": "r_from", "RIGHT_TO_FIELD": "r_to"}
LIST = "Subscribers\nid;reason;address;copies\n007;=1+1;3 Ash Ave;2\n008;gift;9 Nowhere Road;1\n009;;5 Ash Ave;-1\n"


def parameters_for(clients, **others):
    return {
        "STREETS": grid_streets(),
        "STREET_NAME_FIELD": "name",
        "CLIENTS": clients,
        "ADDRESS_FIELD": "address",
        "ADDRESS_POINTS": grid_addresses(),
        "POINT_ADDRESS_FIELD": "address",
        "OUTPUT": "memory:",
        "PROBLEMS": "memory:",
        **others,
    }


def geocode(clients, **others):
    return run(GeocodeClients(), parameters_for(clients, **others))


def places(results):
    return [tuple(feature.geometry().asPoint()) for feature in results["OUTPUT"].getFeatures()]


@pytest.fixture
def subscribers(tmp_path):
    (tmp_path / "list.csv").write_bytes(LIST.encode("utf-16"))
    return str(tmp_path / "list.csv")


@pytest.mark.parametrize("algorithm", [GeocodeClients, PrepareStreets])
def test_every_parameter_has_help_and_few_are_needed(algorithm):
    instance = algorithm().create()
    definitions = instance.parameterDefinitions()
    assert all(definition.help() for definition in definitions)
    needed = {one.name() for one in definitions if not one.flags() & one.Flag.FlagOptional}
    assert needed | {"CLIENTS"} == {"STREETS", "CLIENTS", "OUTPUT"}


def test_every_row_is_placed_or_a_problem_with_its_own_fields(subscribers):
    results = geocode(subscribers, COPIES_FIELD="copies")
    (placed,) = results["OUTPUT"].getFeatures()
    assert places(results) == [at(37.5, 8)]
    names = ("id", "reason", "rm_row", "rm_street", "rm_number", "rm_copies")
    assert [placed[name] for name in names] == ["007", "=1+1", 3, "Ash Avenue", "3", 2]
    unknown, negative = results["PROBLEMS"].getFeatures()
    assert [unknown[name] for name in ("id", "reason_2", "source_row")] == ["008", "gift", 4]
    assert "Nowhere" in unknown["reason"]
    assert (negative["source_row"], negative["kind"]) == (5, "copies")
    assert (results["PLACED"], results["UNPLACED"]) == (1, 2)


def test_a_formula_stays_text_in_a_csv_output(subscribers, tmp_path):
    geocode(subscribers, OUTPUT=str(tmp_path / "placed.csv"))
    assert ",'=1+1," in (tmp_path / "placed.csv").read_text()


def test_addresses_win_over_points_unless_those_are_to_be_kept():
    rows = [(point(200, 208), {"address": "3 Ash Avenue"}), (None, {"address": "1 Ash Avenue"}), point(9, 9)]
    assert places(geocode(layer("Point", rows))) == [at(37.5, 8), at(12.5, 8), at(9, 9)]
    assert places(geocode(layer("Point", rows), KEEP_POINTS=True)) == [at(200, 208), at(12.5, 8), at(9, 9)]
    assert places(geocode(layer("Point", rows), ADDRESS_FIELD=None)) == [at(200, 208), at(9, 9)]


def test_no_reference_is_a_clear_refusal():
    with pytest.raises(QgsProcessingException, match="address points"):
        geocode(grid_clients(points=False), ADDRESS_POINTS=None, POINT_ADDRESS_FIELD=None)


@pytest.mark.parametrize("output", ["memory:", "placed.gpkg", "placed.shp"])
def test_the_output_read_again_loses_nothing(tmp_path, output):
    rows = [(None, {"who": "Ann", "road": "Ash Avenu", "house": "3", "n": 4, "zip": "02139"})]
    chosen = {
        "ADDRESS_FIELD": ["house", "road"],
        "COPIES_FIELD": "n",
        "CLIENT_NAME_FIELD": "who",
        "POSTCODE_FIELD": "zip",
    }
    placed = geocode(layer("None", [None, *rows]), OUTPUT=output if ":" in output else str(tmp_path / output), **chosen)
    feature = next(placed["OUTPUT"].getFeatures())
    (client,) = read(STREETS=grid_streets(), CLIENTS=placed["OUTPUT"]).plan.clients
    assert (client.source_row, client.name, client.address, client.copies) == (2, "Ann", "3 Ash Avenu", 4)
    assert (client.postcode, client.street, client.number, client.x) == ("02139", "Ash Avenue", "3", at(37.5, 8)[0])
    assert client.method == "given:" + feature["rm_method"]
    assert client.confidence == feature["rm_confid"] < 1
    again = geocode(
        placed["OUTPUT"], ADDRESS_FIELD=None, ADDRESS_POINTS=None, POINT_ADDRESS_FIELD=None, KEEP_POINTS=True
    )
    kept = next(again["OUTPUT"].getFeatures())
    assert [kept[name] for name in ("rm_street", "rm_confid", "who")] == [
        feature[name] for name in ("rm_street", "rm_confid", "who")
    ]
    assert sum(name.startswith("rm_street") for name in again["OUTPUT"].fields().names()) == 1


def test_it_runs_in_a_background_task(subscribers, tmp_path):
    algorithm, context, feedback, loop = GeocodeClients().create(), new_context(), QgsProcessingFeedback(), QEventLoop()
    parameters = parameters_for(subscribers, OUTPUT=str(tmp_path / "placed.gpkg"))
    task, outcomes = QgsProcessingAlgRunnerTask(algorithm, parameters, context, feedback), []
    task.executed.connect(lambda succeeded, results: (outcomes.append(succeeded), loop.quit()))
    QgsApplication.taskManager().addTask(task)
    loop.exec()
    assert outcomes == [True]
    assert QgsVectorLayer(parameters["OUTPUT"]).featureCount() == 2


def test_prepared_streets_feed_the_geocoder_in_a_model():
    source = QgsProcessingModelChildParameterSource
    model = QgsProcessingModelAlgorithm("chain")
    for definition in (
        QgsProcessingParameterFeatureSource("streets"),
        QgsProcessingParameterFeatureSource("clients"),
        QgsProcessingParameterField("field", parentLayerParameterName="clients"),
    ):
        model.addModelParameter(definition, QgsProcessingModelParameter(definition.name()))
    steps = {
        "preparestreets": {"STREETS": source.fromModelParameter("streets")},
        "geocodeclients": {
            "STREETS": source.fromChildOutput("preparestreets", "OUTPUT"),
            "CLIENTS": source.fromModelParameter("clients"),
            "ADDRESS_FIELD": source.fromModelParameter("field"),
            **{name: source.fromStaticValue(field) for name, field in RANGES.items()},
        },
    }
    for name, sources in steps.items():
        child = QgsProcessingModelChildAlgorithm(f"roundsman:{name}")
        child.setChildId(name)
        for parameter, value in sources.items():
            child.addParameterSources(parameter, [value])
        if name == "geocodeclients":
            output = QgsProcessingModelOutput("placed")
            output.setChildId(name)
            output.setChildOutputName("OUTPUT")
            child.setModelOutputs({"placed": output})
        model.addChildAlgorithm(child)
    model.updateDestinationParameters()
    (output,) = (definition.name() for definition in model.destinationParameterDefinitions())
    clients = grid_clients(points=False)
    chained = run(model, {"streets": grid_streets(), "clients": clients, "field": "address", output: "memory:"})
    direct = geocode(clients, ADDRESS_POINTS=None, POINT_ADDRESS_FIELD=None, **RANGES)
    assert len(places(direct)) == len(list(grid_houses())[::3])
    assert places({"OUTPUT": chained[output]}) == [pytest.approx(place, abs=0.01) for place in places(direct)]


def test_the_planner_may_name_the_languages():
    clients = layer("None", [(None, {"address": "3 Ash Ave"})])
    assert [geocode(clients, LANGUAGES=codes)["DOUBTFUL"] for codes in (None, "pl, en")] == [0, 0]
    assert geocode(clients, LANGUAGES="pl")["PLACED"] == 0
    with pytest.raises(QgsProcessingException, match='no language "english"'):
        geocode(clients, LANGUAGES="english")


def test_the_present_district_is_read():
    clients = layer("None", [(None, {"address": "3 Ash Ave", "round": "0412-B"})])
    (client,) = read(STREETS=grid_streets(), CLIENTS=clients, DISTRICT_FIELD="round").plan.clients
    assert client.present_district == "0412-B"
