"""Plan the sample with `roundsman:planrounds` in a windowless QGIS, and draw the result: demo.py FOLDER."""

from __future__ import annotations

import os
import runpy
import sys
import tempfile
from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QSize, Qt
from qgis.PyQt.QtGui import QColor, QPainter

BOOT = Path(__file__).resolve().parent.parent / "engine" / "boot.py"
LONG_SIDE = 1500  # pixels


class Console(QgsProcessingFeedback):
    """Prints what the algorithm says."""

    def setProgressText(self, text: str) -> None:
        print(text, flush=True)

    pushInfo = pushWarning = setProgressText

    def reportError(self, text: str, fatalError: bool = False) -> None:
        print(text, file=sys.stderr)


def plan_sample(path: Path) -> bool:
    """Write the plan, and tell whether that worked."""
    from roundsman.algorithms.provider import Provider
    from roundsman.gis import sample

    provider = Provider()
    provider.refreshAlgorithms()
    parameters = {**sample.parameters(), "PLAN": str(path)}
    _, succeeded = provider.algorithm("planrounds").run(parameters, QgsProcessingContext(), Console())
    return bool(succeeded)


def draw(layers: list[QgsVectorLayer], caption: str, path: Path) -> None:
    """Save a picture of the layers, topmost first, with a caption in its corner."""
    mapped = [layer for layer in layers if layer.isSpatial() and layer.featureCount()]
    extent = QgsRectangle(mapped[0].extent())
    for layer in mapped:
        extent.combineExtentWith(layer.extent())
    extent.scale(1.06)
    pixels_per_metre = LONG_SIDE / max(extent.width(), extent.height())
    settings = QgsMapSettings()
    settings.setLayers(mapped)
    settings.setDestinationCrs(mapped[0].crs())
    settings.setOutputSize(QSize(round(extent.width() * pixels_per_metre), round(extent.height() * pixels_per_metre)))
    settings.setExtent(extent)
    settings.setBackgroundColor(QColor("white"))
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    image = job.renderedImage()
    painter = QPainter(image)
    painter.drawText(
        image.rect().adjusted(0, 0, -8, -4), Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignBottom, caption
    )
    painter.end()
    if not image.save(str(path)):
        sys.exit(f"{path} cannot be written.")


def demonstrate(folder: Path) -> None:
    """Replace the plan and the picture in a folder."""
    from roundsman.gis import plan_layers, sample

    plan, picture = folder / "plan.gpkg", folder / "map.png"
    folder.mkdir(parents=True, exist_ok=True)
    for earlier in [picture, *folder.glob("plan.gpkg*")]:
        earlier.unlink(missing_ok=True)
    if not plan_sample(plan):
        sys.exit("The sample could not be planned.")
    draw(plan_layers.open_layers(plan), f"{sample.CREDIT}. The subscribers are made up.", picture)
    print(f"Open {plan} in QGIS, or look at {picture}")


def main(folder: Path) -> None:
    """Start QGIS with a throw-away profile, and import this checkout as `roundsman`."""
    with tempfile.TemporaryDirectory(prefix="roundsman-") as profile:
        os.environ.update(QT_QPA_PLATFORM="offscreen", QGIS_CUSTOM_CONFIG_PATH=profile, XDG_RUNTIME_DIR=profile)
        runpy.run_path(str(BOOT))["register_package"]()
        application = QgsApplication([], False)
        application.initQgis()
        demonstrate(folder)
        application.exitQgis()


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
