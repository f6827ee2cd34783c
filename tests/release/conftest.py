"""Release tests take the product out of the checkout, as users get it. They download the engine's libraries."""

import os
import subprocess
import sys
from pathlib import Path

import pytest


@pytest.fixture(scope="session")
def checkout():
    return Path(__file__).resolve().parents[2]


@pytest.fixture(scope="session")
def plugin_zip(checkout, tmp_path_factory):
    folder = tmp_path_factory.mktemp("dist")
    subprocess.run([sys.executable, checkout / "tools" / "package.py", folder], check=True)
    (path,) = folder.iterdir()
    return path


@pytest.fixture(autouse=True)
def elsewhere(tmp_path, monkeypatch):
    """Leave no path or variable that leads back to the checkout."""
    monkeypatch.chdir(tmp_path)
    for name in list(os.environ):
        if name.startswith(("ROUNDSMAN_", "QGIS_CUSTOM", "PYTHONPATH", "NUMBA_")):
            monkeypatch.delenv(name)
