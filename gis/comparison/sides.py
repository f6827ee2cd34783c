"""One of two plans that are compared, and its figures."""

from __future__ import annotations

from typing import NamedTuple

from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext, QgsGeometry, QgsPointXY

from ...engine.messages.errors import InputError
from ...engine.messages.records import District
from ...engine.messages.rules import day_minutes, fits_workday, own_settings
from ...engine.messages.settings import Settings
from ...engine.messages.status import has_current_round
from ...engine.messages.text import tr
from .. import transforms
from ..editing import shapes
from ..plan_file import PlanFile

TABLES = ("plan", "zones", "districts", "rounds", "stops", "segments", "supplies", "roster")


class Figures(NamedTuple):
    """A plan in numbers. Kilometres and cost are None unless every district has its round."""

    carriers: int
    stops: int
    minutes: float
    kilometres: float | None
    longest: float
    spread: float
    overfull: int
    overflow: float
    depots: int
    cost: float | None


class Side:
    """A plan's rows, as they are when this is made. Its stops and shapes are in `crs`."""

    def __init__(
        self, file: PlanFile, crs: QgsCoordinateReferenceSystem, context: QgsCoordinateTransformContext
    ) -> None:
        self.name = file.path.stem
        self.rows = file.read(TABLES)
        self.districts = {row.district_id: row for row in self.rows.districts}
        if not self.districts:
            raise InputError(tr("{path} has no districts yet. Make the districts first.").format(path=file.path))
        self.stops = [stop for stop in self.rows.stops if stop.district_id in self.districts]
        self.street_names = {segment.street_id: segment.name for segment in self.rows.segments}
        facts = {entry.key: entry.value for entry in self.rows.plan}
        self.credit = facts.get("credit", "")
        usual = facts.get("settings", "")
        self._settings = {zone.zone_id: Settings.from_json(zone.settings or usual) for zone in self.rows.zones}
        self._transform = transforms.between(file.crs(), crs, context)
        for stop in self.stops:
            point = self._transform.transform(QgsPointXY(stop.x, stop.y))
            stop.x = point.x()
            stop.y = point.y()

    def geometry(self, shape: bytes | None) -> QgsGeometry:
        """Return one of its shapes."""
        found = shapes.geometry(shape)
        found.transform(self._transform)
        return found

    def overflow(self, district: District) -> float:
        """Return by how many minutes a district is over its carrier's workday."""
        settings = own_settings(self._settings[district.zone_id], self.rows.roster, district.carrier)
        return 0.0 if fits_workday(day_minutes(district), settings) else day_minutes(district) - settings.workday

    def figures(self) -> Figures:
        """Add the plan up."""
        districts = self.rows.districts
        days = list(map(day_minutes, districts))
        paces = {key: self._settings[row.zone_id].pace for key, row in self.districts.items()}
        kilometres = {row.district_id: row.metres / 1000 for row in self.rows.rounds}
        is_routed = all(has_current_round(row) and row.district_id in kilometres for row in districts)
        cost = sum(pace.daily_cost + kilometres.get(key, 0) * pace.kilometre_cost for key, pace in paces.items())
        overflows = list(filter(None, map(self.overflow, districts)))
        return Figures(
            carriers=len(districts),
            stops=len(self.stops),
            minutes=sum(days),
            kilometres=sum(kilometres.values()) if is_routed else None,
            longest=max(days),
            spread=max(days) - min(days),
            overfull=len(overflows),
            overflow=sum(overflows),
            depots=len({supply.depot_id for supply in self.rows.supplies}),
            cost=cost if is_routed else None,
        )
