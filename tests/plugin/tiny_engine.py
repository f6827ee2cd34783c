"""An engine with one tiny library, for real installations with venv and pip. tests/release installs the true one."""

import functools
import os
import socket
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest
from qgis.core import QgsProcessingFeedback, QgsSettings
from qgis.PyQt.QtTest import QTest
from roundsman.gis import environment, install_steps
from roundsman.gis.installer import Choices

BOOT = """
import os, pathlib, sys, time, tiny
kernels = pathlib.Path(sys.prefix, "roundsman-kernels", "{name}")
kernels.mkdir(parents=True, exist_ok=True)
print("compiling é in", os.getpid())
time.sleep(float(os.environ.get("TRIAL_SECONDS", 0)))
sys.exit(os.environ.get("TRIAL_FAULT"))
"""


class Log(QgsProcessingFeedback):
    def __init__(self, cancel_at=None):
        super().__init__()
        self.cancel_at, self.text = cancel_at, ""

    def pushConsoleInfo(self, line):
        self.text += line + "\n"
        if self.cancel_at and self.cancel_at in line:
            self.cancel()

    setProgressText = pushWarning = pushConsoleInfo


def write_wheel(folder, version, source=""):
    folder.mkdir(parents=True, exist_ok=True)
    with zipfile.ZipFile(folder / f"tiny-{version}-py3-none-any.whl", "w") as wheel:
        wheel.writestr("tiny.py", source)
        about = f"tiny-{version}.dist-info"
        wheel.writestr(f"{about}/METADATA", f"Metadata-Version: 2.1\nName: tiny\nVersion: {version}\n")
        wheel.writestr(f"{about}/WHEEL", "Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n")
        wheel.writestr(f"{about}/RECORD", "")
    return folder


@pytest.fixture(scope="session")
def pristine(tmp_path_factory):
    return _empty_environment(tmp_path_factory.getbasetemp())


@functools.cache  # each module that imports the fixture has a copy of its own
def _empty_environment(base):
    folder = base / "pristine" / "engine"
    install_steps.make_environment(Path(sys.executable), folder, Log())
    return folder


@pytest.fixture
def home(tmp_path, monkeypatch):
    """A profile and a small plugin in an awkward folder. pip knows no index but a closed port on this machine."""
    home = tmp_path / "João's maps ä"
    (home / "plugin").mkdir(parents=True)
    monkeypatch.setattr(environment, "folder", lambda: home / "roundsman" / "engine")
    monkeypatch.setattr(environment, "BOOT", home / "plugin" / "boot.py")
    monkeypatch.setattr(environment, "REQUIREMENTS", home / "requirements.txt")
    environment.BOOT.write_text(BOOT.format(name="first"), encoding="utf-8")
    environment.REQUIREMENTS.write_text("tiny>=1,<2  # a comment\n")
    write_wheel(home / "wheels", "1.0")
    for name in list(os.environ):
        if name.startswith(("PIP_", "ROUNDSMAN_")) or name.lower().endswith("_proxy"):
            monkeypatch.delenv(name)
    monkeypatch.setenv("PIP_CONFIG_FILE", os.devnull)
    monkeypatch.setenv("PIP_NO_CACHE_DIR", "1")
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        monkeypatch.setenv("PIP_INDEX_URL", f"http://127.0.0.1:{closed.getsockname()[1]}/")
        yield home
    QgsSettings().remove("proxy")
    QgsSettings().remove(environment.SETTING)


@pytest.fixture
def quick(home, pristine, monkeypatch):
    """Copy an empty environment, since making one takes seconds."""

    def copy(python, folder, feedback):
        subprocess.run(["cp", "-a", pristine, folder], check=True)

    monkeypatch.setattr(install_steps, "make_environment", copy)
    return Choices(wheels=home / "wheels")


def wait_until(condition):
    for _ in range(6000):
        if condition():
            return
        QTest.qWait(20)
    pytest.fail("It never happened.")


def program(path, body):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(f"#!/bin/sh\n{body}\n")
    path.chmod(0o755)
    return path
