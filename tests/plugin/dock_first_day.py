"""In the desktop: start a plan, fix its clients, and settle one zone's districts. QGIS then ends without warning."""

import os
import signal
import sqlite3
from contextlib import closing, suppress
from pathlib import Path

from driver import Planner
from layers import at
from qgis.core import QgsCoordinateReferenceSystem, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QDialogButtonBox
from roundsman.gis import geopackage
from roundsman.gis.editing import shapes

TOWN, planner, project = Path(os.environ["TOWN"]), Planner(), QgsProject.instance()
press, find, dock = planner.press, planner.find, planner.dock


def start_a_plan():
    streets = project.addMapLayer(QgsVectorLayer(str(TOWN / "streets.gpkg"), "streets"))
    press("welcome_new")
    dialog = find("RoundsmanStartDialog")
    start = dialog.buttons.button(QDialogButtonBox.StandardButton.Ok)
    find("STREETS").setLayer(streets)
    assert not start.isEnabled()
    for role, name in (("CLIENTS", "clients.csv"), ("ZONES", "zones.gpkg")):
        planner.will_choose_file(TOWN / name)
        press(f"{role}_file")
    guessed = dialog.parameters()
    assert [guessed[f"{name}_FIELD"] for name in ("ADDRESS", "COPIES", "LEFT_FROM")] == [
        ["address"],
        "copies",
        "l_from",
    ]
    find("CAPACITY").setValue(20)
    find("all_settings").click()
    find("EFFORT").setValue(0.05)
    find("EFFORT").window().close()
    find("WORKDAY").setValue(5)
    dialog.file.setFilePath(str(TOWN / "plan"))
    start.click()
    planner.rest(refused=True)
    assert dialog.isVisible() and "leaves no time" in dialog.complaint.text()
    find("WORKDAY").setValue(60)
    start.click()
    planner.rest()
    assert [row.cells[0] for row in find("zones").rows.values()] == ["West <b>End", "East"]
    assert project.layerTreeRoot().findGroup("plan").findLayers()
    project.setCrs(QgsCoordinateReferenceSystem("EPSG:4326"))  # the map need not be in the plan's CRS


def fix_the_clients():
    assert find("next_step").text() == "Review clients"
    press("next_step")
    assert find("clients").rows[1].cells[1:] == ["12 Nowhere Lane", "Unplaced"]
    planner.select("clients", 1)
    dock.overlay.zoom(planner.view.extent.buffered(100))
    press("place_client")
    assert "in no zone" in planner.click_map(at(-80, 50), refused=True)
    planner.click_map(at(150, 108))
    assert find("clients").key() == 2
    press("use_candidate")
    assert find("clients").key() == 3 and "Birch Avenue" in find("client_reason").text()
    press("confirm_client")
    assert (planner.view.zone.status, find("next_step").text()) == ("new", "Place clients")
    press("next_step")
    assert [row.cells[2] for row in find("clients").rows.values()] == ["By hand"] * 3
    assert planner.view.rows.problems == []
    assert all(client.stop_id for client in planner.view.rows.clients)


def compare_alternatives():
    press("next_step")
    fewest = len(planner.view.districts)
    assert fewest >= 2 and find("districts").isVisible()
    planner.tab("district_tabs", 1)
    assert "Cheapest" in press("compare_vehicles")
    find("COUNT").setValue(fewest + 1)
    press("try_alternative")
    rows = [row.cells for row in find("alternatives").rows.values()]
    assert [cells[1].split(",")[0] for cells in rows] == ["On foot", "On foot", "Bicycle", "Motorcycle", "On foot"]
    assert len(find("workloads").bars) == fewest + 1 and "preview" in dock.overlay.drawings
    assert len(planner.view.districts) == fewest
    planner.will_answer(lambda dialog: dialog.setTextValue("One spare carrier"))
    press("note_alternative")
    press("accept_alternative")
    assert len(planner.view.districts) == fewest + 1
    press("undo")
    assert len(planner.view.districts) == fewest
    press("redo")


def loads():
    return {key: row.cells[2] for key, row in find("districts").rows.items()}


def middle(segment):
    line = shapes.geometry(segment.shape)
    return tuple(line.interpolate(line.length() / 2).asPoint())


def move_stretches():
    view, before = planner.view, loads()
    ours = [segment for segment in view.rows.segments if segment.district_id == 2 and segment.minutes]
    nodes = {node for row in view.rows.segments if row.district_id == 2 for node in (row.from_node, row.to_node)}
    far = next(
        own[0]
        for own in view.stretches.values()
        if own[0].minutes and not any({row.from_node, row.to_node} & nodes for row in own)
    )
    press("move_stretches")
    planner.click_map(middle(ours[0]), button=Qt.MouseButton.RightButton)
    planner.click_map(middle(far))
    assert loads()[2] > before[2] and sum(loads().values()) == sum(before.values())
    assert "Broken into pieces" in find("district_warning").text()
    QTest.keyClick(planner.canvas, Qt.Key.Key_Z, Qt.KeyboardModifier.ControlModifier)
    planner.rest()
    assert loads() == before and not find("district_warning").isVisible()

    geopackage.BUSY_SECONDS = 0.2
    with closing(sqlite3.connect(TOWN / "plan.gpkg")) as other:
        other.execute("BEGIN IMMEDIATE")
        assert "is locked" in planner.click_map(middle(far), refused=True)
    geopackage.BUSY_SECONDS = 5.0
    assert loads() == before

    press("lock_stretches")
    x, y = middle(ours[0])
    planner.drag_map((x - 6, y - 6), (x + 6, y + 6))
    locked = {(row.street_id, row.start, row.district_id) for row in planner.view.rows.segments if row.locked}
    press("improve")
    assert locked and locked == {(s.street_id, s.start, s.district_id) for s in planner.view.rows.segments if s.locked}


def children():
    """Return the ids of the engines that this QGIS has started."""
    found = []
    for path in Path("/proc").glob("[0-9]*"):
        with suppress(OSError):
            if (
                f"PPid:\t{os.getpid()}\n" in (path / "status").read_text()
                and b"serve" in (path / "cmdline").read_bytes()
            ):
                found.append(int(path.name))
    return found


def interrupt_steps():
    before = dock.session.store.read()
    planner.push("next_step")
    planner.pause(0.3)
    assert not find("propose_depots").isEnabled()
    assert "Cancelled" in press("cancel")
    assert dock.session.store.read() == before

    planner.push("next_step")
    planner.until(children)
    os.kill(children()[0], signal.SIGKILL)
    assert "The engine stopped" in planner.rest(refused=True)
    assert dock.session.store.read() == before


start_a_plan()
fix_the_clients()
compare_alternatives()
move_stretches()
interrupt_steps()
assert project.write(str(TOWN / "town.qgs"))
