"""The zip and a clone, each in a fresh profile whose path has spaces and accents."""

import contextlib
import os
import runpy
import sqlite3
import subprocess
import zipfile
from pathlib import Path

import pytest


def test_the_zip_holds_the_plugin_alone_and_passes_bandit(checkout, plugin_zip):
    with zipfile.ZipFile(plugin_zip) as archive:
        archive.extractall()
    assert os.listdir() == ["roundsman"]
    assert not {"tests", "tools", "benchmarks", ".build", ".git"} & set(os.listdir("roundsman"))
    subprocess.run([checkout / ".build/engine/bin/python", "-m", "bandit", "-q", "-r", "roundsman"], check=True)


def test_a_zip_that_breaks_the_rules_is_caught(checkout, plugin_zip):
    with zipfile.ZipFile(plugin_zip) as good, zipfile.ZipFile("bad.zip", "w") as bad:
        for name in set(good.namelist()) - {"roundsman/LICENSE"}:
            bad.writestr(name, good.read(name) + b"pandas\n" * name.endswith("requirements-engine.txt"))
        bad.writestr("roundsman/plugin.pyc", bytes(25_000_001))
        faults = runpy.run_path(str(checkout / "tools" / "package.py"))["broken_rules"](bad, "0.0")
    for fault, word in zip(faults, ["pandas", "LICENSE", "plugin.pyc", "version", "25 MB"]):
        assert word in fault
    assert len(faults) == 5


@pytest.mark.parametrize("way", ["zip", "clone"])
def test_a_new_user_installs_the_engine_and_plans_the_sample(way, checkout, plugin_zip, tmp_path, monkeypatch):
    desktop = runpy.run_path(str(checkout / "tools" / "desktop.py"))
    home = tmp_path / "João da Conceição"
    plugin = desktop["make_profile"](home)
    if way == "zip":
        monkeypatch.setenv("PLUGIN_ZIP", str(plugin_zip))
    else:
        subprocess.run(["git", "clone", "--quiet", checkout.as_uri(), plugin], check=True)

    assert desktop["run"](Path(__file__).with_name("first_use.py"), home) == 0

    subscribers = len((plugin / "resources/sample/subscribers.csv").read_bytes().splitlines()) - 1
    with contextlib.closing(sqlite3.connect("plan.gpkg")) as plan:

        def count(rows):
            return plan.execute(f"SELECT count(*) FROM {rows}").fetchone()[0]

        assert count("rounds") == count("districts") > 1
        assert count("clients WHERE stop_id IS NOT NULL") + count("problems") == subscribers
        assert count("problems") < subscribers / 50
