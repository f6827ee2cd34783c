"""Which files the project shows, and which of their layers have unsaved edits. Any thread may ask."""

from __future__ import annotations

import os
from collections.abc import Callable, Collection
from contextlib import AbstractContextManager, nullcontext
from pathlib import Path
from typing import NamedTuple

from qgis.core import QgsProject, QgsProviderRegistry, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, pyqtSlot

from ..engine.messages.errors import PlanFileError
from ..engine.messages.text import tr


class Shown(NamedTuple):
    """A layer of the project."""

    path: Path
    table: str
    name: str
    unsaved: bool


_shown: dict[str, Shown] = {}  # by layer id; only the main thread changes it
# The desktop adds what keeps its maps from reading for a moment.
pauses: list[Callable[[], AbstractContextManager[None]]] = []


class ProjectWatcher(QObject):
    """Keeps the record of the project's layers, which only the main thread may touch, while its parent lives."""

    def __init__(self, project: QgsProject, parent: QObject) -> None:
        super().__init__(parent)
        _shown.clear()
        project.layersAdded.connect(self._watch)
        project.layersRemoved.connect(self._forget)
        self._project = project
        self._watch()

    @pyqtSlot()  # naming the signal's list of layers would fail in a script that has not imported qgis.gui yet
    def _watch(self) -> None:
        for layer in self._project.mapLayers().values():
            if layer.id() not in _shown and isinstance(layer, QgsVectorLayer) and layer.providerType() == "ogr":
                edited = (layer.layerModified, layer.afterCommitChanges, layer.afterRollBack, layer.editingStopped)
                for signal in (*edited, layer.nameChanged, layer.dataSourceChanged):
                    signal.connect(self._note_sender)
                _note(layer)

    @pyqtSlot("QStringList")
    def _forget(self, ids: list[str]) -> None:
        for key in ids:
            _shown.pop(key, None)

    @pyqtSlot()
    def _note_sender(self) -> None:
        if self.sender().id() in _shown:
            _note(self.sender())


def _note(layer: QgsVectorLayer) -> None:
    parts = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
    table = str(parts.get("layerName") or "").lower()
    _shown[layer.id()] = Shown(Path(parts.get("path") or "").absolute(), table, layer.name(), layer.isModified())


def unsaved(path: Path, tables: Collection[str] | None = None) -> list[str]:
    """Return the names of the layers with unsaved edits that show a file, or these tables of it."""
    edited = [layer for layer in _shown.copy().values() if layer.unsaved and (tables is None or layer.table in tables)]
    return [layer.name for layer in edited if _same(layer.path, path)]


def check_saved(path: Path, tables: Collection[str] | None = None) -> None:
    """Refuse to write where that could leave an unsaved edit with no row to go to."""
    if names := unsaved(path, tables):
        message = tr('The layer "{layer}" has unsaved edits, which would be lost. Save or discard them, and try again.')
        raise PlanFileError(message.format(layer=names[0]))


def not_being_drawn(path: Path) -> AbstractContextManager[None]:
    """Keep the maps from reading a file. QGIS reads without a lock, so a commit would cut its reading short."""
    shown = {layer.path for layer in _shown.copy().values() if layer.path.suffix.lower() == ".gpkg"}
    return pauses[-1]() if pauses and any(_same(other, path) for other in shown) else nullcontext()


def _same(one: Path, other: Path) -> bool:
    try:
        return os.path.samefile(one, other)
    except (OSError, ValueError):
        return False
