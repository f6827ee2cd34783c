"""Coordinate transforms that work in any thread. Code that may run in the background makes no others.

A CRS that was first used in a thread that has since ended is hollow (see `threads.keep_workers`). Our own threads do
not end, but those of scripts and other plugins do.
"""

from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsCoordinateTransformContext

from ..engine.messages.errors import InputError
from ..engine.messages.text import tr


def sound(crs: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
    """Return a CRS as it is, or made anew if it is hollow."""
    if not _is_hollow(crs):
        return crs
    QgsCoordinateReferenceSystem.invalidateCache()
    remade = QgsCoordinateReferenceSystem(crs.authid() or f"PROJ:{crs.toProj()}")
    if not remade.isValid():
        raise InputError(tr("QGIS has lost the definition of a custom CRS. Save your work, and restart QGIS."))
    return remade


def between(
    source: QgsCoordinateReferenceSystem, target: QgsCoordinateReferenceSystem, context: QgsCoordinateTransformContext
) -> QgsCoordinateTransform:
    """Return a transform for use in this thread."""
    ends = sound(source), sound(target)
    transform = QgsCoordinateTransform(*ends, context)
    if _is_hollow(transform.sourceCrs()) or _is_hollow(transform.destinationCrs()):  # an older one, from QGIS's cache
        QgsCoordinateTransform.invalidateCache()
        transform = QgsCoordinateTransform(*ends, context)
    return transform


def _is_hollow(crs: QgsCoordinateReferenceSystem) -> bool:
    return bool(crs.isValid()) and not crs.toWkt()
