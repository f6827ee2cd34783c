"""Runs in the QGIS desktop: add the plugin, press its button to install the engine, and plan the sample."""

import os
from pathlib import Path

import processing
import pyplugin_installer
from qgis.core import QgsSettings
from qgis.PyQt.QtCore import QEventLoop, QTimer
from qgis.PyQt.QtWidgets import QApplication, QPushButton
from qgis.utils import iface

outcomes = []


def press_install():
    dialog = QApplication.activeModalWidget()
    dialog.install_button.click()
    while not dialog.install_button.isEnabled():
        QApplication.processEvents(QEventLoop.ProcessEventsFlag.WaitForMoreEvents)
    print(dialog.log.toPlainText().encode("ascii", "replace").decode())
    outcomes.append(dialog.status.text())
    dialog.close_button.click()


def plan_sample():
    from roundsman.gis import environment, sample

    assert environment.status() is environment.Status.READY
    kernels = set(environment.folder().rglob("*.nbc"))
    processing.runAndLoadResults(
        "roundsman:planrounds", {**sample.parameters(), "PLAN": str(Path("plan.gpkg").resolve())}
    )
    assert kernels and set(environment.folder().rglob("*.nbc")) == kernels, "the installation left kernels uncompiled"


if "PLUGIN_ZIP" in os.environ:
    QgsSettings().remove("PythonPlugins/roundsman")  # a new user's profile has never heard of it
    pyplugin_installer.instance().installFromZipFile(os.environ["PLUGIN_ZIP"])
QTimer.singleShot(0, press_install)
iface.mainWindow().findChild(QPushButton, "RoundsmanOfferEngine").click()
assert outcomes == ["The engine is ready."], outcomes
plan_sample()
