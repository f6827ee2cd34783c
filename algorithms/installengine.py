"""Install the engine without the desktop."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputString,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterFile,
)

from ..engine.messages.text import tr
from ..gis import environment, installer
from .base import Algorithm


def choice_texts() -> dict[str, tuple[str, str]]:
    """Return the label and help of each path of `installer.Choices`."""
    return {
        "wheels": (
            tr("Folder of wheels"),
            tr("For a computer without internet: a folder filled by pip download. Leave it empty to download."),
        ),
        "python": (
            tr("Python to build with"),
            tr("A 64-bit Python, 3.9 to 3.14. Leave it empty to use QGIS's own, or else one that is found."),
        ),
        "existing": (
            tr("Existing engine Python"),
            tr("A Python that already has the engine's libraries. It is used as it is, and nothing is downloaded."),
        ),
    }


def private_texts() -> tuple[str, str]:
    """Return the label and help of `installer.Choices.private`."""
    return (
        tr("Download a private Python"),
        tr(
            "For a computer with no Python that can run the engine. It is kept in your QGIS profile, "
            "and changes nothing else on the computer."
        ),
    )


class InstallEngine(Algorithm):
    """The same installation as Plugins > Roundsman > Install engine."""

    def name(self) -> str:
        return "installengine"

    def displayName(self) -> str:
        return tr("Install engine")

    def shortHelpString(self) -> str:
        return tr(
            "Roundsman plans in a Python environment of its own. This builds it in your QGIS profile, downloads its "
            "libraries and compiles its search kernels. It takes a minute or two and about 1 GB of disk. "
            "Run it again to update or mend the engine."
        )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        kinds = QgsProcessingParameterFile.Behavior
        for name, (label, help_text) in choice_texts().items():
            kind = kinds.Folder if name == "wheels" else kinds.File
            self.add(QgsProcessingParameterFile(name.upper(), label, kind, optional=True), help_text)
        self.add(QgsProcessingParameterBoolean("PRIVATE", private_texts()[0], False), private_texts()[1], advanced=True)
        self.addOutput(QgsProcessingOutputString("ENGINE", tr("The engine's Python")))

    def execute(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        texts = {name: self.parameterAsFile(parameters, name.upper(), context) for name in choice_texts()}
        paths = {name: environment.typed_path(text) for name, text in texts.items()}
        choices = installer.Choices(**paths, private=self.parameterAsBoolean(parameters, "PRIVATE", context))
        return {"ENGINE": str(installer.install(choices, feedback))}
