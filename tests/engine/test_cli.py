"""The `roundsman` command."""

import json

import pytest
from roundsman.engine.cli import main

CHAIN = {"max_load": 10, "minutes": [4, 6, 5, 5], "edges": [[0, 1], [1, 2], [2, 3]], "xy": [[k, 0] for k in range(4)]}
SQUARE = {"capacity": 2, "stock": [3], "demand": [1, 1, 1], "xy": [[0, 0], [10, 0], [10, 10], [0, 10]]}


@pytest.fixture
def command(tmp_path, capsys):
    def run(problem, instance, *options, encoding="utf-8"):
        path = tmp_path / "instance.json"
        path.write_text(instance if isinstance(instance, str) else json.dumps(instance), encoding=encoding)
        code = main([problem, str(path), "--seconds", "0.1", *options])
        out, err = capsys.readouterr()
        return json.loads(out) if code == 0 else err

    return run


@pytest.mark.parametrize("method", ["search", "grasp"])
def test_district(command, method):
    a, b, c, d = command("district", CHAIN, "--method", method)["district"]
    assert a == b != c == d


@pytest.mark.parametrize("method", ["search", "grasp", "exact"])
def test_route(command, method):
    found = command("route", SQUARE, "--method", method, "--seconds", "20" if method == "exact" else "0.1")
    assert found["cost"] == 54 and found["visits"][0][0] == 0 and found["seconds"] > 0
    assert found.get("optimal", method != "exact") and found.get("lower_bound", 54) == 54


def test_distances_with_decimals_keep_them(command):
    assert (
        command("route", {"capacity": 1, "stock": [1], "demand": [1], "distance": [[0, 1.25], [0.1, 0]]})["cost"]
        == 1.35
    )


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_files_as_windows_saves_them(command, encoding):
    assert command("route", SQUARE, encoding=encoding)["cost"] == 54


@pytest.mark.parametrize(
    ("problem", "instance", "message"),
    [
        ("route", "{", "is not JSON"),
        ("route", CHAIN, 'no "stock"'),
        ("route", {**SQUARE, "demand": [1, -1, 1]}, "demand[1] is -1"),
        ("route", {**SQUARE, "xy": [[0, 0]]}, "4 x 2"),
        ("route", {**SQUARE, "demand": [1, 1, 10**9]}, "the limit is"),
        ("route", {**SQUARE, "stock": [2]}, "short"),
        ("district", {**CHAIN, "edges": [[0, 4]]}, "stretch 4"),
        ("district", {**CHAIN, "minutes": [1, None, 1, 1]}, "minutes[1] is nan"),
        ("district", {**CHAIN, "max_load": 5.5}, "tretch 1"),
    ],
)
def test_a_faulty_instance_is_refused_by_name(command, problem, instance, message):
    assert message in command(problem, instance)
