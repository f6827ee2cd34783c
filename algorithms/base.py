"""What every algorithm shares."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    Qgis,
    QgsMessageLog,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingParameterDefinition,
)
from qgis.PyQt.QtGui import QIcon

from ..engine.messages.errors import RoundsmanError

ICON = Path(__file__).resolve().parent.parent / "resources" / "icons" / "roundsman.svg"


class Algorithm(QgsProcessingAlgorithm):
    """Subclasses give `name`, `displayName`, `shortHelpString`, `initAlgorithm` and `execute`."""

    def createInstance(self) -> Algorithm:
        return type(self)()

    def icon(self) -> QIcon:
        return QIcon(str(ICON))

    def add(self, parameter: QgsProcessingParameterDefinition, help_text: str, advanced: bool = False) -> None:
        """Add a parameter, which must have help."""
        parameter.setHelp(help_text)
        if parameter.defaultValue() is not None:  # or a model that leaves it out, as older ones will, is invalid
            parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.Flag.FlagOptional)
        if advanced:
            parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced)
        self.addParameter(parameter)

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> dict[str, Any]:
        try:
            return self.execute(parameters, context, feedback or QgsProcessingFeedback())
        except RoundsmanError as error:
            message = error.message
            if error.details:
                QgsMessageLog.logMessage(error.details, "Roundsman", Qgis.MessageLevel.Warning)
        raise QgsProcessingException(message)

    def execute(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        """Do the work. A `RoundsmanError` reaches the user as its message alone."""
        raise NotImplementedError
