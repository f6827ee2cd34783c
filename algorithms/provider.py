"""The `roundsman` Processing provider."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider, QgsProject
from qgis.PyQt.QtGui import QIcon

from ..gis import threads
from ..gis.shown_files import ProjectWatcher
from .assessplan import AssessPlan
from .base import ICON, Algorithm
from .compareplans import ComparePlans
from .coverround import CoverRound
from .dailyrun import DailyRun
from .district import District
from .exportclients import ExportClients
from .exportrounds import ExportRounds
from .fittimes import FitTimes
from .geocodeclients import GeocodeClients
from .importrounds import ImportRounds
from .improveplan import ImprovePlan
from .installengine import InstallEngine
from .placeclients import PlaceClients
from .placedepots import PlaceDepots
from .planrounds import PlanRounds
from .planzones import PlanZones
from .preparestreets import PrepareStreets
from .repairplan import RepairPlan
from .route import Route
from .routeexact import RouteExact
from .startplan import StartPlan

ALGORITHMS: list[type[Algorithm]] = [
    PlanRounds,
    ImportRounds,
    ImprovePlan,
    ComparePlans,
    PrepareStreets,
    GeocodeClients,
    StartPlan,
    PlaceClients,
    District,
    PlaceDepots,
    Route,
    RouteExact,
    PlanZones,
    ExportRounds,
    ExportClients,
    AssessPlan,
    RepairPlan,
    DailyRun,
    CoverRound,
    FitTimes,
    InstallEngine,
]


class Provider(QgsProcessingProvider):
    """Lists the algorithms."""

    def __init__(self) -> None:
        super().__init__()
        self._watcher = ProjectWatcher(QgsProject.instance(), self)

    def id(self) -> str:
        return "roundsman"

    def name(self) -> str:
        return "Roundsman"

    def icon(self) -> QIcon:
        return QIcon(str(ICON))

    def loadAlgorithms(self) -> None:
        threads.keep_workers()
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
