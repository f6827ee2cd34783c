"""Run test functions inside one QGIS desktop, each with a fresh panel, a town of its own and an outcome of its own.

pytest names a test in a file, and the desktop, which runs this module as its script, answers in another. After a
failure the next test gets a new desktop, since the old one may have died or be stuck in a dialog.
"""

import faulthandler
import importlib
import json
import os
import runpy
import threading
import traceback
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
MOST_SECONDS = 900  # for one test; the engine may have to compile its kernels first


def _send(path, message):
    path.with_suffix(".part").write_text(json.dumps(message))
    path.with_suffix(".part").replace(path)


def _receive(path):
    message = json.loads(path.read_text())
    path.unlink()
    return message


class Desktop:
    """pytest's side. QGIS starts when it is first needed."""

    def __init__(self, home):
        self._home = home
        self._tool = runpy.run_path(str(ROOT / "tools" / "desktop.py"))
        self._tool["make_profile"](home).symlink_to(ROOT)
        self._qgis = None

    def play(self, test, town):
        """Return the traceback of the test's failure, or nothing."""
        if self._qgis is None:
            self._start()
        _send(self._home / "request", [test.__module__, test.__name__, str(town)])
        while self._qgis.is_alive() and not (self._home / "answer").exists():
            self._qgis.join(0.02)
        answered = (self._home / "answer").exists()
        failure = _receive(self._home / "answer") if answered else (self._home / "log").read_text() + "QGIS ended."
        if failure:
            self.end()
        return failure

    def end(self):
        """End QGIS without warning, as a power cut would."""
        if self._qgis is not None:
            _send(self._home / "request", None)
            self._qgis.join()
            (self._home / "request").unlink(missing_ok=True)
            self._qgis = None

    def _start(self):
        variables = {name: value for name, value in os.environ.items() if name != "QGIS_CUSTOM_CONFIG_PATH"}
        variables["PYTHONPATH"] = os.pathsep.join([str(HERE), str(ROOT / "tools")])
        variables["DESKTOP_HOME"] = str(self._home)
        (self._home / "log").write_text("")
        self._qgis = threading.Thread(target=self._tool["run"], args=(Path(__file__), self._home, variables))
        self._qgis.start()


def _fresh_panel():
    from qgis import utils
    from qgis.core import QgsProject
    from qgis.PyQt.QtCore import QEvent
    from qgis.PyQt.QtWidgets import QApplication

    QgsProject.instance().clear()
    if "roundsman" in utils.plugins:
        utils.plugins["roundsman"].unload()
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        utils.plugins["roundsman"].initGui()
    else:
        assert utils.loadPlugin("roundsman") and utils.startPlugin("roundsman")


def _serve(home):
    """The desktop's side."""
    from driver import Planner

    planner = Planner()
    with (home / "log").open("w", buffering=1) as log:
        os.dup2(log.fileno(), 2)  # for what is said while QGIS dies
        while True:
            planner.until((home / "request").exists)
            request = _receive(home / "request")
            if request is None:
                return
            module, name, town = request
            faulthandler.dump_traceback_later(MOST_SECONDS, exit=True, file=log)
            try:
                _fresh_panel()
                planner = Planner()
                test = getattr(importlib.import_module(module), name)
                getattr(test, "in_desktop", test)(planner, Path(town))
                _send(home / "answer", "")
            except Exception:
                _send(home / "answer", traceback.format_exc())


if __name__ == "__main__":
    _serve(Path(os.environ["DESKTOP_HOME"]))
