"""Bring every layer into one CRS whose units are true metres, and catch a CRS that is missing or wrong."""

from __future__ import annotations

import math
from collections.abc import Sequence
from statistics import median_low

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsGeometry,
    QgsRectangle,
)

from ...engine.messages.errors import InputError
from ...engine.messages.text import tr
from .. import transforms
from .table import Table

Point = tuple[float, float]
SCALE_ERROR = 0.005  # the most that a metre of the plan may differ from a metre on the ground
FAR = 20_000.0  # metres from the streets
DEGREES_OUTSIDE = 15.0  # how far beyond the area that a CRS is made for its use is still plausible
OFF_THE_MAP = 1e8
EQUATOR_RADIUS = 6_378_137.0  # metres, in WGS 84
ECCENTRICITY_SQUARED = 0.00669438


def degrees() -> QgsCoordinateReferenceSystem:
    """Return the CRS of plain longitude and latitude."""
    return transforms.sound(QgsCoordinateReferenceSystem("EPSG:4326"))


def fits_degrees(point: Point) -> bool:
    """Say whether a point could be a longitude and a latitude."""
    return abs(point[0]) <= 360 and abs(point[1]) <= 90


def middle(points: Sequence[Point]) -> Point:
    """Return a centre that a few strays do not move."""
    return median_low(point[0] for point in points), median_low(point[1] for point in points)


def label(crs: QgsCoordinateReferenceSystem) -> str:
    """Name a CRS in a message."""
    return str(crs.authid() or crs.description() or tr("a custom CRS"))


def sample_points(table: Table, most: int = 500) -> list[Point]:
    """Return vertices of shapes from all over a table."""
    shapes = [row.geometry for row in table.rows if row.geometry is not None]
    vertices = [
        shape.vertexAt(index)
        for shape in shapes[:: len(shapes) // most + 1]
        if not shape.isEmpty()
        for index in (0, shape.constGet().nCoordinates() // 2)
    ]
    return [(vertex.x(), vertex.y()) for vertex in vertices if math.isfinite(vertex.x() + vertex.y())]


class Projection:
    """Takes one layer's coordinates to another CRS. What has no place there comes back as None."""

    def __init__(
        self,
        source: QgsCoordinateReferenceSystem,
        target: QgsCoordinateReferenceSystem,
        context: QgsCoordinateTransformContext,
    ) -> None:
        self._transform = transforms.between(source, target, context)
        self._from_degrees = source.isGeographic()
        self._to_degrees = target.isGeographic()

    def is_possible(self) -> bool:
        """Say whether the two are known to be on the same planet."""
        return bool(self._transform.isValid())

    def point(self, point: Point) -> Point | None:
        """Transform a point."""
        if not math.isfinite(point[0] + point[1]) or (self._from_degrees and not fits_degrees(point)):
            return None
        try:
            moved = self._transform.transform(*point)
        except QgsCsException:
            return None
        found = moved.x(), moved.y()
        return found if self._is_in_range(found) else None

    def shape(self, geometry: QgsGeometry) -> QgsGeometry | None:
        """Return a transformed copy with straight edges and two dimensions."""
        shape = QgsGeometry(geometry.constGet().segmentize())
        inner = shape.get()
        inner.dropZValue()
        inner.dropMValue()
        try:
            shape.transform(self._transform)
        except QgsCsException:
            return None
        box = shape.boundingBox()
        corners = (box.xMinimum(), box.yMinimum()), (box.xMaximum(), box.yMaximum())
        return shape if shape.length() < OFF_THE_MAP and all(map(self._is_in_range, corners)) else None

    def _is_in_range(self, point: Point) -> bool:
        return fits_degrees(point) if self._to_degrees else abs(point[0]) + abs(point[1]) < OFF_THE_MAP


class Frame:
    """The plan's CRS, which the first layer settles unless it is given, and the place where the streets are."""

    def __init__(self, context: QgsCoordinateTransformContext, crs: QgsCoordinateReferenceSystem | None = None) -> None:
        self.crs = None if crs is None else transforms.sound(crs)
        self.street_crs = self.crs  # what bare projected coordinates are taken to be in
        self._context = context
        self._streets: tuple[str, QgsRectangle] | None = None

    def projection(self, table: Table, crs: QgsCoordinateReferenceSystem, points: Sequence[Point]) -> Projection:
        """Check a layer's CRS against some of its points, and return the way into the plan's."""
        crs = transforms.sound(crs)
        if points:
            centre = self._locate(table, crs, points)
            if self.crs is None:
                self.crs = crs if self._is_metric(crs, middle(points)) else _utm(centre)
            elif self._streets is None and crs != self.crs and _degrees_outside(self.crs, centre) > DEGREES_OUTSIDE:
                message = tr('"{layer}" lies far from the plan, at {place}. Check that its CRS really is {crs}.')
                raise InputError(message.format(layer=table.name, place=_place(centre), crs=label(crs)))
        return Projection(crs, self.crs or crs, self._context)

    def set_streets(self, table: Table, extent: QgsRectangle) -> None:
        """Record where the streets are, for the layers that follow."""
        self._streets = table.name, extent
        self.street_crs = table.crs

    def gap(self, box: QgsRectangle) -> float:
        """Return the metres between a box and the extent of the streets."""
        if self._streets is None:
            return 0.0
        extent = self._streets[1]
        across = max(extent.xMinimum() - box.xMaximum(), box.xMinimum() - extent.xMaximum(), 0.0)
        return math.hypot(across, max(extent.yMinimum() - box.yMaximum(), box.yMinimum() - extent.yMaximum(), 0.0))

    def is_near(self, point: Point | None) -> bool:
        """Say whether a point of the plan is anywhere near the streets."""
        return point is not None and self.gap(QgsRectangle(*point, *point)) <= FAR

    def too_far(self, table: Table, crs: QgsCoordinateReferenceSystem, metres: float, swapped: bool) -> InputError:
        """Make the error for a layer that has nothing near the streets."""
        if swapped:
            message = tr('"{layer}" has X and Y the wrong way round. X is the longitude or easting: swap them.')
        elif math.isfinite(metres):
            message = tr(
                '"{layer}" lies {km:.0f} km from "{streets}". They cover different places, or one has the wrong CRS '
                "({crs} and {street_crs}). Set the right one in the layer's properties."
            )
        else:
            message = tr('"{layer}" lies far from "{streets}". Check that its CRS really is {crs}.')
        streets = self._streets[0] if self._streets else tr("the plan")
        street_crs = label(self.street_crs or crs)
        return InputError(
            message.format(layer=table.name, km=metres / 1000, streets=streets, crs=label(crs), street_crs=street_crs)
        )

    def _locate(self, table: Table, crs: QgsCoordinateReferenceSystem, points: Sequence[Point]) -> Point:
        """Return the longitude and latitude of a layer, if its CRS is believable."""
        to_degrees = Projection(crs, degrees(), self._context)
        if not crs.isValid() or not to_degrees.is_possible():
            message = tr('"{layer}" has no CRS, so its place on Earth is unknown. Set one in the layer\'s properties.')
            raise InputError(message.format(layer=table.name))
        x, y = middle(points)
        centre = to_degrees.point((x, y))
        if not crs.isGeographic() and self._looks_like_degrees(points):
            message = tr(
                '"{layer}" has the wrong CRS: {crs} is projected, but coordinates such as {x:.5f}, {y:.5f} look like '
                "degrees. Set the right one, probably EPSG:4326, in the layer's properties."
            )
        elif centre is None:
            message = tr(
                '"{layer}" has the wrong CRS: coordinates such as {x:.0f}, {y:.0f} are impossible in {crs}. '
                "Set the right one in the layer's properties."
            )
        else:
            if _degrees_outside(crs, centre) > DEGREES_OUTSIDE:
                message = tr("Its CRS, {crs}, is probably wrong: it puts the layer at {place}, where it is not used.")
                table.note("crs", message.format(crs=label(crs), place=_place(centre)))
            return centre
        raise InputError(message.format(layer=table.name, crs=label(crs), x=x, y=y))

    def _looks_like_degrees(self, points: Sequence[Point]) -> bool:
        """A whole town within a step or two of a projection's origin is not in that projection."""
        x, y = middle(points)
        spread = sorted(abs(point[0] - x) + abs(point[1] - y) for point in points)[len(points) * 9 // 10]
        return fits_degrees((x, y)) and 0 < spread < 2

    def _is_metric(self, crs: QgsCoordinateReferenceSystem, centre: Point) -> bool:
        """Say whether a hundred units, whichever way they point, are a hundred metres on the ground."""
        if crs.isGeographic():
            return False
        to_degrees = Projection(crs, degrees(), self._context)  # QgsDistanceArea would make a transform of its own
        places = []
        for east, north in ((0, 0), (100, 0), (0, 100), (60, 80)):
            place = to_degrees.point((centre[0] + east, centre[1] + north))
            if place is None:
                return False
            places.append(_in_space(place))
        metres = [math.dist(places[0], place) for place in places[1:]]
        # Web Mercator is true to scale at the equator, but a plan may grow away from it.
        return crs.authid() != "EPSG:3857" and all(abs(length / 100 - 1) <= SCALE_ERROR for length in metres)


def _utm(centre: Point) -> QgsCoordinateReferenceSystem:
    zone = int((centre[0] + 180) // 6) % 60 + 1
    return transforms.sound(QgsCoordinateReferenceSystem(f"EPSG:{(32600 if centre[1] >= 0 else 32700) + zone}"))


def _in_space(place: Point) -> tuple[float, float, float]:
    """Return a longitude and latitude as metres from the middle of the Earth."""
    longitude, latitude = map(math.radians, place)
    radius = EQUATOR_RADIUS / math.sqrt(1 - ECCENTRICITY_SQUARED * math.sin(latitude) ** 2)
    from_axis = radius * math.cos(latitude)
    north = radius * (1 - ECCENTRICITY_SQUARED) * math.sin(latitude)
    return from_axis * math.cos(longitude), from_axis * math.sin(longitude), north


def _degrees_outside(crs: QgsCoordinateReferenceSystem, centre: Point) -> float:
    """Return how far a place is from the area that a CRS is made for."""
    area = crs.bounds()
    if area.isEmpty() or area.xMinimum() > area.xMaximum():
        return 0.0
    across = abs((centre[0] - area.center().x() + 180) % 360 - 180) - area.width() / 2
    return float(max(across, area.yMinimum() - centre[1], centre[1] - area.yMaximum(), 0.0))


def _place(centre: Point) -> str:
    return tr("longitude {x:.1f}, latitude {y:.1f}").format(x=centre[0], y=centre[1])
