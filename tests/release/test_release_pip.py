"""`pip install` from a wheel and from a git URL, each into an empty environment."""

import json
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

FOUR_IN_A_ROW = {
    "max_load": 10,
    "minutes": [5, 5, 5, 5],
    "edges": [[0, 1], [1, 2], [2, 3]],
    "xy": [[0, 0], [10, 0], [20, 0], [30, 0]],
}
TWO_TRIPS = {"capacity": 10, "stock": [20], "demand": [10, 10], "xy": [[0, 0], [30, 0], [0, 40]]}


def run(*command):
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout


def solve(problem, instance):
    Path("instance.json").write_text(json.dumps(instance))
    return json.loads(run("new env/bin/roundsman", problem, "instance.json", "--iterations", "100"))


@pytest.fixture
def pip(elsewhere):
    run(sys.executable, "-m", "venv", "new env")
    return lambda *arguments: run("new env/bin/python", "-m", "pip", *arguments)


def test_a_wheel_holds_the_engine_alone_and_makes_districts(checkout, pip):
    run("git", "clone", "--quiet", checkout.as_uri(), "a-clone")
    pip("wheel", "--no-deps", "./a-clone")
    (wheel,) = Path().glob("roundsman-*.whl")
    with zipfile.ZipFile(wheel) as archive:
        shipped = {name for name in archive.namelist() if ".dist-info/" not in name}
    engine = run("git", "-C", "a-clone", "ls-files", "engine/*.py", "engine/*.ini").split()
    assert shipped == {f"roundsman/{name}" for name in ["__init__.py", *engine]}

    pip("install", wheel)
    first, second, third, fourth = solve("district", FOUR_IN_A_ROW)["district"]
    assert first == second != third == fourth


def test_a_git_url_installs_a_command_that_finds_a_round(checkout, pip):
    pip("install", f"git+{checkout.as_uri()}")
    assert solve("route", TWO_TRIPS)["cost"] == 140
