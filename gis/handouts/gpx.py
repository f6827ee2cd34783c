"""A round for a phone or a GPS receiver."""

from __future__ import annotations

from typing import Callable

from qgis.PyQt.QtCore import QByteArray, QXmlStreamWriter

from . import words
from .directions import at_depot
from .lines import Line, Point
from .rounds import Round

Degrees = Callable[[Point], Point]  # from the plan's CRS to longitude and latitude in WGS 84


def gpx(round_: Round, degrees: Degrees, credit: str) -> bytes:
    """Return GPX 1.1 with a waypoint for each call, in order, and the round as one track."""
    content = QByteArray()
    xml = QXmlStreamWriter(content)
    xml.setAutoFormatting(True)
    xml.writeStartDocument()
    xml.writeStartElement("gpx")
    xml.writeDefaultNamespace("http://www.topografix.com/GPX/1/1")
    xml.writeAttribute("version", "1.1")
    xml.writeAttribute("creator", "Roundsman")
    xml.writeStartElement("metadata")
    _close(xml, name=round_.title, desc=credit)
    for index, call in enumerate(round_.calls):
        _open_point(xml, "wpt", degrees(call.point))
        if call.is_depot:
            _close(xml, name=call.depot_title, desc=at_depot(round_.calls, index), type="depot")
        else:
            what = ": ".join(filter(None, (words.copies(call.copies), call.details)))
            what = " ! ".join([what, *call.notes])
            _close(xml, name=f"{call.number}. {call.address}".strip(), desc=what, type="stop")
    xml.writeStartElement("trk")
    xml.writeTextElement("name", round_.title)
    xml.writeStartElement("trkseg")
    home = round_.calls[0].kerb
    walked = [point for call in round_.calls for move in call.leg for point in move.points[1:]]
    for point in [*Line([home, *walked[:-1]]).points, home]:
        _open_point(xml, "trkpt", degrees(point))
        _close(xml)
    xml.writeEndDocument()
    return bytes(content)


def _open_point(xml: QXmlStreamWriter, tag: str, point: Point) -> None:
    xml.writeStartElement(tag)
    xml.writeAttribute("lat", f"{point[1]:.7f}")
    xml.writeAttribute("lon", f"{point[0]:.7f}")


def _close(xml: QXmlStreamWriter, **texts: str) -> None:
    for tag, text in texts.items():
        if text:
            xml.writeTextElement(tag, text)
    xml.writeEndElement()
