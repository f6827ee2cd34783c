"""The plugin as the QGIS desktop and qgis_process load it, in a fresh profile that has no engine."""

import os
import runpy
import shutil
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
DESKTOP = runpy.run_path(str(ROOT / "tools" / "desktop.py"))
IN_THE_DESKTOP = """
import signal
from qgis import utils
from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QEvent, QTimer
from qgis.PyQt.QtWidgets import QAction, QApplication, QDockWidget, QPushButton

window, registry = utils.iface.mainWindow(), QgsApplication.processingRegistry()
assert signal.getsignal(signal.SIGPIPE) == signal.SIG_IGN, "writing to a dead engine would end QGIS"

def traces():
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    widgets = window.findChildren((QAction, QDockWidget, QPushButton))
    names = [widget.objectName() for widget in widgets if widget.objectName().startswith("Roundsman")]
    return sorted(names) + ["provider"] * bool(registry.providerById("roundsman"))

def close_dialog():
    opened.append(QApplication.activeModalWidget().objectName())
    QApplication.activeModalWidget().close()

loaded, opened = traces(), []
assert {"RoundsmanInstallEngine", "RoundsmanOfferEngine", "provider"} <= set(loaded), loaded
from roundsman.ui.install_dialog import ensure_engine
for opener in (window.findChild(QPushButton, "RoundsmanOfferEngine").click, lambda: ensure_engine(window)):
    QTimer.singleShot(0, close_dialog)
    assert not opener()
assert opened == ["RoundsmanInstallDialog"] * 2

assert utils.unloadPlugin("roundsman")
assert traces() == [], traces()
assert utils.loadPlugin("roundsman") and utils.startPlugin("roundsman")
assert traces() == loaded, traces()
"""


@pytest.fixture
def variables(tmp_path):
    DESKTOP["make_profile"](tmp_path).symlink_to(ROOT)
    return {name: value for name, value in os.environ.items() if not name.startswith(("ROUNDSMAN_", "QGIS_CUSTOM"))}


def test_the_desktop_offers_the_engine_and_unloads_cleanly(tmp_path, variables):
    script = tmp_path / "script.py"
    script.write_text(IN_THE_DESKTOP)
    assert DESKTOP["run"](script, tmp_path, variables, seconds=300) == 0


def test_a_failing_desktop_script_is_noticed(tmp_path, variables):
    script = tmp_path / "script.py"
    script.write_text("assert False")
    assert DESKTOP["run"](script, tmp_path, variables, seconds=300) == 1


def test_qgis_process_runs_the_installer_and_shows_its_cure(tmp_path, variables):
    program = shutil.which("qgis_process.bin") or "qgis_process"  # Debian 12's wrapper script is broken
    done = subprocess.run(
        [program, "run", "roundsman:installengine", "--", f"WHEELS={tmp_path}"],
        env={**variables, "QGIS_CUSTOM_CONFIG_PATH": str(tmp_path)},
        capture_output=True,
        text=True,
    )
    assert done.returncode == 1
    assert "There is no .whl file" in done.stderr
    assert "Traceback" not in done.stderr
