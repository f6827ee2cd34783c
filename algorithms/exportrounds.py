"""The `exportrounds` algorithm."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFolderDestination,
    QgsProcessingParameterString,
)
from qgis.PyQt.QtCore import QLocale

from ..engine.messages.errors import InputError
from ..engine.messages.text import tr
from ..gis.handouts import carriers, export
from ..gis.reading.sources import TEXT_SUFFIXES, WORKBOOK_SUFFIXES
from .input_tables import Tables
from .plans import PlanAlgorithm
from .settings import is_set

WITH_THE_SHEETS = (export.PHONE, export.TIME_SHEETS)
TIME_OF_DAY = re.compile(r"([01]?\d|2[0-3])(?:[:.h]([0-5]\d))?")


def described_kinds() -> dict[str, tuple[str, str]]:
    """Return the label and the help of each kind of file."""
    return {
        export.PDF: (tr("Write sheets (PDF)"), tr("Maps, directions and a time sheet, one file for each district.")),
        export.COMPACT_LIST: (
            tr("Write compact lists (PDF)"),
            tr("The stops without maps or directions, for carriers who know the way."),
        ),
        export.PHONE: (tr("Write pages for the phone"), tr("A map and stops to tick off. It needs no network.")),
        export.GPX: (tr("Write GPX files"), tr("Waypoints and the track, one file for each district.")),
        export.STOP_LIST: (tr("Write the stop list"), tr("Every stop in the order of its round, as CSV.")),
        export.LOADING_LIST: (tr("Write the loading list"), tr("The copies to leave at each depot, as CSV.")),
        export.TIME_SHEETS: (
            tr("Write the workbook of times"),
            tr("Every district's minutes, item by item, for payroll."),
        ),
    }


class ExportRounds(PlanAlgorithm):
    """Write the hand-outs."""

    def name(self) -> str:
        return "exportrounds"

    def displayName(self) -> str:
        return tr("Export rounds")

    def shortHelpString(self) -> str:
        return tr(
            "Writes what carriers take with them: for each district a PDF with maps, directions and a time sheet, a "
            "page for the phone, and a GPX file. It also writes a stop list, a loading list for the van that stocks "
            "the depots, and a workbook of times for payroll. A district whose round is missing or outdated is named "
            "and left out. Clients that are on no round are counted, and listed in unserved.csv."
        )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        self.add_plan_input()
        self.add_scope(districts=True)
        self._add_carriers()
        self.add(
            QgsProcessingParameterString("CREDIT", tr("Map credit"), optional=True),
            tr("Printed under every map, in place of the plan's credit. That of OpenStreetMap is always kept."),
        )
        self.add(
            QgsProcessingParameterFile("TEMPLATE", tr("Layout template"), optional=True, fileFilter="QPT (*.qpt)"),
            tr(
                "Your edited copy of resources/layouts/round.qpt in the plugin's folder. It needs maps with the item "
                "ids overview_map and detail_map, and a label with the id directions."
            ),
        )
        self._add_kinds()
        self.add(
            QgsProcessingParameterFolderDestination("FOLDER", tr("Folder")),
            tr("Where the files go. Earlier hand-outs there that no longer hold are removed. Other files are kept."),
        )
        self.addOutput(QgsProcessingOutputNumber("DISTRICT_COUNT", tr("Districts exported")))
        self.addOutput(QgsProcessingOutputString("SKIPPED", tr("Districts left out")))
        self.addOutput(QgsProcessingOutputNumber("UNSERVED_COUNT", tr("Clients on no round")))

    def _add_carriers(self) -> None:
        self.add(
            QgsProcessingParameterString("CARRIERS", tr("Carriers"), multiLine=True, optional=True),
            tr(
                "Names for the districts in order, one on each line or with semicolons between them. Put 3= before a "
                "name to give it district 3. They are saved in the plan. Leave it empty to keep the plan's carriers."
            ),
        )
        tables = [QgsProcessing.SourceType.TypeVector]
        self.add(
            QgsProcessingParameterFeatureSource("CARRIER_TABLE", tr("Table of carriers"), tables, optional=True),
            tr("A layer, CSV file or workbook with a carrier in each row, instead of typed names."),
            advanced=True,
        )
        for name, label, help_text in (
            ("CARRIER_FIELD", tr("Carrier's name"), tr("Left empty, it is the column called carrier or name.")),
            (
                "CARRIER_DISTRICT_FIELD",
                tr("Carrier's district"),
                tr("Left empty, it is the column called district. Without one, the districts are given in order."),
            ),
        ):
            field = QgsProcessingParameterField(name, label, None, "CARRIER_TABLE", optional=True)
            self.add(field, help_text, advanced=True)

    def _add_kinds(self) -> None:
        for name, (label, help_text) in described_kinds().items():
            is_on = name in export.USUAL_KINDS
            is_advanced = name in (export.COMPACT_LIST, export.PHONE, export.TIME_SHEETS)
            more = " " + tr("If it is not set, it follows PDF.") if name in WITH_THE_SHEETS else ""
            self.add(QgsProcessingParameterBoolean(name, label, is_on), help_text + more, advanced=is_advanced)
        self.add(
            QgsProcessingParameterBoolean("LARGE_TYPE", tr("Large type"), False),
            tr("Larger letters on the sheets and the compact lists, which then take more pages."),
            advanced=True,
        )
        self.add(
            QgsProcessingParameterString("START_TIME", tr("Work begins at"), optional=True),
            tr("A time of day, such as 4:30, for the time sheets. Left empty, they count from 0:00."),
            advanced=True,
        )
        separators = [tr("To suit this computer"), tr("Comma"), tr("Semicolon")]
        self.add(
            QgsProcessingParameterEnum("SEPARATOR", tr("Separator in the lists"), separators, defaultValue=0),
            tr("Excel expects semicolons in countries that write a decimal comma."),
            advanced=True,
        )

    def execute(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        source, scope = self.source(parameters, context), self.scope(parameters, context)
        folder = self.parameterAsFileOutput(parameters, "FOLDER", context)
        if not folder.strip():
            raise InputError(tr("FOLDER is empty. Choose a folder for the hand-outs."))
        kinds = self._kinds(parameters, context)
        if not kinds:
            raise InputError(tr("There is nothing to write. Turn on a kind of file, such as PDF or STOP_LIST."))
        usual = ";" if QLocale.system().decimalPoint() == "," else ","
        own_template = self.parameterAsFile(parameters, "TEMPLATE", context)
        order = export.Order(
            Path(folder).absolute(),
            kinds,
            scope.zones,
            scope.districts,
            self._carriers(parameters, context, feedback),
            Path(own_template).absolute() if own_template else None,
            self.parameterAsString(parameters, "CREDIT", context),
            (usual, ",", ";")[self.parameterAsEnum(parameters, "SEPARATOR", context)],
            self.parameterAsBoolean(parameters, "LARGE_TYPE", context),
            _minutes_from_midnight(self.parameterAsString(parameters, "START_TIME", context).strip()),
        )
        done = export.export(source, order, context.transformContext(), feedback)
        return {
            "FOLDER": str(order.folder),
            "DISTRICT_COUNT": len(done.written),
            "SKIPPED": ", ".join(map(str, done.skipped)),
            "UNSERVED_COUNT": done.unserved,
        }

    def _kinds(self, parameters: dict[str, Any], context: QgsProcessingContext) -> list[str]:
        """A script that turns PDF off and knows of no later kinds goes on getting only the files that it asks for."""
        unsaid = [kind for kind in WITH_THE_SHEETS if not is_set(parameters, kind)]
        switches = {kind: export.PDF if kind in unsaid else kind for kind in export.KINDS}
        return [kind for kind, switch in switches.items() if self.parameterAsBoolean(parameters, switch, context)]

    def _carriers(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> list[carriers.Offer]:
        typed = self.parameterAsString(parameters, "CARRIERS", context).strip()
        if typed and parameters.get("CARRIER_TABLE"):
            raise InputError(tr("Both CARRIERS and CARRIER_TABLE are given. Clear one of them."))
        if typed.lower().endswith(TEXT_SUFFIXES + WORKBOOK_SUFFIXES):  # a file's name is nobody's
            parameters = {**parameters, "CARRIER_TABLE": typed}
        tables = Tables(self, parameters, context, feedback)
        table = tables.open("CARRIER_TABLE")
        if table is None:
            return carriers.from_text(typed)
        fields = tables.chosen("CARRIER_TABLE")
        offers = carriers.from_table(table, fields.get("CARRIER_FIELD"), fields.get("CARRIER_DISTRICT_FIELD"))
        for notice in table.notices:
            feedback.pushWarning(notice.message)
        return offers


def _minutes_from_midnight(text: str) -> int | None:
    if not text:
        return None
    found = TIME_OF_DAY.fullmatch(text)
    if not found:
        raise InputError(tr('START_TIME is "{text}". Give a time of day, such as 4:30.').format(text=text))
    return 60 * int(found[1]) + int(found[2] or 0)
