"""In the desktop, after a restart and with the folder moved: finish the plan, hand it out, and repair it."""

import json
import os
from pathlib import Path

from driver import Planner
from layers import at
from plan_rules import check
from qgis import utils
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import QEvent, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication
from roundsman.gis.editing import order
from roundsman.gis.plan_file import PlanFile

TOWN, planner, project = Path(os.environ["TOWN"]), Planner(), QgsProject.instance()
press, find, dock = planner.press, planner.find, planner.dock
bare_map = len(planner.canvas.scene().items())


def resume():
    assert project.read(str(TOWN / "town.qgs"))
    planner.rest()
    assert (planner.view.zone.status, find("next_step").text()) == ("districted", "Place depots")
    assert [note.text for note in planner.view.rows.notes] == ["One spare carrier"]
    assert any(segment.locked for segment in planner.view.rows.segments)


def settle_the_depots():
    press("next_step")
    first = next(iter(planner.view.depots.values()))
    assert all(row.cells[1] == row.cells[2] for row in find("needs").rows.values())
    press("drag_depot")
    planner.drag_map((first.x, first.y), (first.x + 20, first.y + 20))
    assert planner.view.depots[first.depot_id].origin == "own"
    press("add_depot")
    planner.click_map(at(205, 250))
    added = max(planner.view.depots)
    assert "is no stock" in planner.type_in("depots", added, 2, "lots", refused=True)
    assert find("depots").item_of(added).text(2) == ""
    planner.type_in("depots", added, 2, "15")
    assert planner.view.depots[added].stock == 15
    assert (dock.bench.steps.states["depots"], find("next_step").text()) == ("stale", "Update needs")
    press("next_step")


def calls():
    return order.visits_of(planner.view, 1)


def stops_in_a_row():
    """Return two calls that follow each other, far enough apart to click."""
    pairs = [pair for pair in zip(calls(), calls()[1:]) if all(visit.stop_id for visit in pair)]
    return max(pairs, key=lambda pair: pair[0].metres)


def route_and_reorder():
    press("next_step")
    assert planner.view.zone.status == "routed"
    assert list(find("bag").loads) == [visit.bag for visit in calls()]
    first, second = stops_in_a_row()
    press("pick_visit")
    planner.click_map((second.x, second.y))
    assert find("visits").key() == second.sequence
    press("visit_up")
    press("keep_order")
    assert [visit.stop_id for visit in calls()[first.sequence - 1 :][:2]] == [second.stop_id, first.stop_id]
    press("undo")

    saved = calls()
    find("visits").choose(*[visit.sequence for visit in saved[1:] if visit.depot_id])
    press("remove_reload")
    assert "bag" in press("keep_order", refused=True)
    assert calls() == saved
    press("discard_order")


def limit_the_round():
    planner.tab("round_tabs", 1)
    first, second = stops_in_a_row()
    press("forbid_leg")
    planner.click_map((first.x, first.y), (second.x, second.y))
    assert [key for key, district in planner.view.districts.items() if district.outdated] == [1]
    dock.overlay.zoom(planner.view.extent)
    press("close_street")
    planner.click_map(at(150, 200))
    press("one_side")
    planner.click_map(at(100, 50))
    assert [row.cells[0] for row in find("limits").rows.values()] == ["Forbidden leg", "Closed", "One side"]
    press("next_step")
    (closed,) = (street.street_id for street in planner.view.rows.streets if street.closed)
    assert all(piece[0] != closed for visit in planner.view.rows.visits for piece in json.loads(visit.path))
    assert {first.stop_id, second.stop_id} not in [{a.stop_id, b.stop_id} for a, b in zip(calls(), calls()[1:])]

    planner.tab("round_tabs", 2)
    find("bound_seconds").setValue(2)
    assert press("bound_round").startswith("District 1: ")
    assert 0 < planner.view.rounds[1].lower_bound <= planner.view.rounds[1].metres


def finish():
    press("next_step")
    assert planner.view.zone.status == "complete"
    planner.type_in("carriers", 1, 1, "Ann O'Neil")
    planner.will_choose_file(TOWN)
    assert "written" in press("export_zone")
    assert len(list(TOWN.rglob("*.gpx"))) == len(planner.view.districts)
    press("step_notes")
    QTest.keyClicks(find("note_text"), "Signed off")
    QTest.keyClick(find("note_text"), Qt.Key.Key_Return)
    planner.rest()
    assert len(find("notes").rows) == 2
    planner.tab("note_tabs", 2)
    assert "Workday (minutes): 60" in next(iter(find("runs").rows.values())).tip

    project.removeMapLayers([layer.id() for layer in project.mapLayersByName("Districts")])
    press("next_step")
    assert planner.view.zone.name == "East"
    press("plan_all")
    assert find("zone_progress").text() == "Zones complete: 2 of 2"
    check(TOWN / "plan.gpkg", 110, 60, 20)


def repair():
    press("step_field")
    dock.overlay.zoom(dock.session.overview.extent)
    press("record_report")
    planner.click_map(at(250, 300))
    stop = next(stop for stop in planner.view.rows.stops if stop.clients == 1)
    planner.choose("report_kind", find("report_kind").findData("misplaced"))
    press("record_report")
    planner.click_map((stop.x, stop.y), at(392, 330))
    assert [row.cells[0] for row in find("reports").rows.values()] == ["Misplaced client", "Street closed"]
    lines = (TOWN / "clients.csv").read_text().splitlines()
    (TOWN / "june.csv").write_text("\n".join([*lines, "Newcomer;4 Oak Avenue;1", "Newcomer;6 Ash Avenue;1"]))
    press("choose_news")
    planner.will_choose_file(TOWN / "june.csv")
    press("CLIENTS_file")
    find("CLIENTS_file").window().accept()
    assert find("news").text() == "june.csv"
    assert "Districts affected" in press("assess")
    planner.will_choose_file(TOWN / "repaired.gpkg")
    press("repair")
    press("offer")
    assert dock.session.store.path.name == "repaired.gpkg" and find("changes").rows
    assert sum(dock.session.overview.clients.values()) == 112
    assert dock.session.store.by_id("districts", [1])[0].carrier == "Ann O'Neil"


def leave():
    PlanFile(TOWN / "plan.gpkg").update([("plan", {"value": "99"}, {"key": "format"})])
    dock.open_plan(TOWN / "plan.gpkg")
    assert "Update the plugin" in planner.rest(refused=True)
    assert dock.session.store.path.name == "repaired.gpkg"

    press("step_rounds")
    planner.push("route_district")
    planner.pause(0.2)
    project.clear()
    planner.rest()
    assert find("welcome_new").isVisible() and find("welcome_new").isEnabled()

    dock.open_plan(TOWN / "repaired.gpkg", "rounds")
    planner.rest()
    planner.push("route_district")
    planner.pause(0.2)
    assert utils.unloadPlugin("roundsman")
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    planner.until(lambda: not QgsApplication.taskManager().countActiveTasks())
    assert planner.dock is None and len(planner.canvas.scene().items()) == bare_map


resume()
settle_the_depots()
route_and_reorder()
limit_the_round()
finish()
repair()
leave()
