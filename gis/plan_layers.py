"""A plan's tables as layers of a project."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsLayerTree, QgsLayerTreeGroup, QgsMapLayer, QgsProject, QgsVectorLayer

from ..engine.messages.text import tr
from .plan_file import PlanFile

GROUP_PROPERTY = "roundsman/plan"


def titles() -> dict[str, str]:
    """Return the tables that make a plan's map, topmost first, with the names of their layers."""
    return {
        "reports": tr("Field reports"),
        "problems": tr("Problems"),
        "depots": tr("Depots"),
        "stops": tr("Stops"),
        "rounds": tr("Rounds"),
        "streets": tr("Streets"),
        "districts": tr("Districts"),
        "zones": tr("Zones"),
    }


def source(path: str | Path, table: str) -> str:
    """Return what QGIS opens a table by."""
    return f"{path}|layername={table}"


def shown_tables(file: PlanFile) -> list[str]:
    """Return the tables of the map that have something to show."""
    drawn_zones = any(zone.shape for zone in file.read(["zones"]).zones)
    return [table for table in titles() if (drawn_zones if table == "zones" else file.count(table))]


def open_layer(path: str | Path, table: str) -> QgsVectorLayer:
    """Open one table with its stored style."""
    return QgsVectorLayer(source(path, table), titles().get(table, table), "ogr")


def open_layers(path: str | Path) -> list[QgsVectorLayer]:
    """Open a plan's map, topmost layer first."""
    return [open_layer(path, table) for table in shown_tables(PlanFile(path))]


def table_of(layer: QgsMapLayer) -> tuple[Path, str]:
    """Return the file and table that a layer shows."""
    path, _, rest = layer.source().partition("|layername=")
    return Path(path), rest.partition("|")[0]


def plan_group(project: QgsProject, path: str | Path) -> QgsLayerTreeGroup:
    """Return the plan's group in the layer tree, adding it at the top if need be."""
    root, name = project.layerTreeRoot(), str(Path(path).resolve())
    for group in root.findGroups():
        if group.customProperty(GROUP_PROPERTY) == name:
            return group
    group = root.insertGroup(0, Path(path).stem)
    group.setCustomProperty(GROUP_PROPERTY, name)
    return group


def arrange(project: QgsProject, layer: QgsMapLayer) -> None:
    """Move a plan's layer to its place in the plan's group, instead of any earlier layer of the same table."""
    path, table = table_of(layer)
    group, order = plan_group(project, path), list(titles())
    others = [node.layer() for node in group.findLayers() if node.layer() and node.layer().id() != layer.id()]
    shown = [node.layer() if QgsLayerTree.isLayer(node) else None for node in group.children()]
    above = [k for k, other in enumerate(shown) if other and table_of(other)[1] in order[: order.index(table)]]
    node = project.layerTreeRoot().findLayer(layer.id())
    group.insertLayer(max(above, default=-1) + 1, layer).setExpanded(False)
    if node:
        node.parent().removeChildNode(node)
    project.removeMapLayers([other.id() for other in others if table_of(other) == (path, table)])
