"""Start a real, windowless QGIS with the checkout as the plugin `roundsman`."""

import os
import sys
import tempfile
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
SCRATCH = tempfile.TemporaryDirectory(prefix="roundsman-tests-")
(Path(SCRATCH.name) / "roundsman").symlink_to(ROOT)
sys.path.insert(0, SCRATCH.name)
os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
os.environ.setdefault("ROUNDSMAN_PYTHON", str(ROOT / ".build" / "engine" / "bin" / "python"))
os.environ["QGIS_CUSTOM_CONFIG_PATH"] = str(Path(SCRATCH.name) / "config")


@pytest.fixture(scope="session", autouse=True)
def qgis_app():
    from qgis.core import QgsApplication

    app = QgsApplication([], True)
    app.initQgis()
    sys.path.append(str(Path(app.pkgDataPath()) / "python" / "plugins"))
    from processing.core.Processing import Processing
    from roundsman.algorithms.provider import Provider

    Processing.initialize()
    provider = Provider()
    app.processingRegistry().addProvider(provider)
    yield app
