"""What runs in the background gives the same result as in the main thread, whatever threads came before."""

import subprocess
import threading
from contextlib import contextmanager
from itertools import count
from xml.etree import ElementTree

import pytest
from layers import grid_clients, grid_streets, layer, new_context, read
from plan_rules import Log, run
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsProcessingAlgRunnerTask,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
)
from qgis.PyQt.QtCore import QEventLoop, QObject, QThreadPool, QTimer
from roundsman.gis import threads
from roundsman.gis.handouts import template
from roundsman.gis.plan_file import PlanFile
from roundsman.gis.reading import snapshot
from roundsman.gis.reading.frame import Projection, degrees
from roundsman.ui.background import Background
from walks import Drop, Load, grid, make_plan, save

ROUND = [Load(20, 0, 3), Drop(60, 0, 5, 3)]


def forget_crs():
    QgsCoordinateReferenceSystem.invalidateCache()
    QgsCoordinateTransform.invalidateCache()


@contextmanager
def first_used_in_a_thread_that_ends(*codes):
    """Give CRSs as the main thread sees them afterwards: valid, and without a definition."""
    forget_crs()
    made, shared, found = threading.Event(), threading.Event(), []

    def use():
        found.extend(map(QgsCoordinateReferenceSystem, codes))
        made.set()
        shared.wait()

    thread = threading.Thread(target=use)
    thread.start()
    made.wait()
    for crs in found:  # as the map does, which keeps both in QGIS's caches
        QgsCoordinateTransform(crs, degrees(), QgsCoordinateTransformContext()).transform(10, 50)
        assert crs.toWkt()
    shared.set()
    thread.join()
    tries = count()
    while any(crs.toWkt() for crs in found):  # the thread's last moments come after `join`
        if next(tries) > 200:
            pytest.skip("this QGIS keeps a CRS whose thread has ended")
        threading.Event().wait(0.01)
    try:
        yield found
    finally:
        forget_crs()


def as_task(name, **parameters):
    algorithm = QgsApplication.processingRegistry().algorithmById(f"roundsman:{name}")
    context, log, loop, ended = new_context(), Log(), QEventLoop(), []
    task = QgsProcessingAlgRunnerTask(algorithm, parameters, context, log)
    task.executed.connect(lambda succeeded, results: (ended.append((succeeded, results)), loop.quit()))
    QTimer.singleShot(300_000, loop.quit)
    QgsApplication.taskManager().addTask(task)
    loop.exec()
    assert ended[0][0]
    return ended[0][1]


def first_waypoint(folder):
    waypoint = ElementTree.parse(folder / "district-001.gpx").find("{*}wpt")
    return float(waypoint.get("lon")), float(waypoint.get("lat"))


def note_threads(monkeypatch, owner, name):
    seen, original = set(), getattr(owner, name)

    def noted(*arguments):
        seen.add(threading.current_thread())
        return original(*arguments)

    monkeypatch.setattr(owner, name, noted)
    return seen


@pytest.mark.parametrize("code", ["EPSG:25832", "EPSG:4326"])
def test_hand_outs_are_in_degrees_after_the_thread_that_made_a_crs_has_ended(tmp_path, code):
    plan = save(make_plan(grid(), ROUND), tmp_path / "plan.gpkg")
    with first_used_in_a_thread_that_ends(code):
        as_task("exportrounds", PLAN=str(plan), FOLDER=str(tmp_path), PDF=False, SEPARATOR=1)
    assert first_waypoint(tmp_path) == pytest.approx((11.207896, 49.451570), abs=1e-6)
    assert ",49.451" in (tmp_path / "stops.csv").read_text() and ",11.20" in (tmp_path / "loading-list.csv").read_text()


def test_layers_are_read_into_the_same_places_after_that():
    def places():
        clients = layer("Point", ["POINT (11.2076 49.4514)"], "EPSG:4326")
        inputs = read(STREETS=grid_streets(), CLIENTS=clients)
        return inputs.crs.authid(), bool(inputs.crs.toWkt()), inputs.plan.clients

    usual = places()
    with first_used_in_a_thread_that_ends("EPSG:25832", "EPSG:4326"):
        assert places() == usual


def test_qgis_keeps_its_workers_and_the_panel_keeps_its_thread():
    assert QThreadPool.globalInstance().expiryTimeout() < 0
    used, parent = [], QObject()
    for _ in range(2):
        background = Background(parent)
        background.submit(lambda: used.append(threading.current_thread()), print, print)
        background.close()
    assert used[0] is used[1] and used[0].is_alive()


def test_a_transform_that_does_nothing_gives_no_degrees(monkeypatch):
    monkeypatch.setattr("roundsman.gis.transforms.between", lambda *_: QgsCoordinateTransform())
    projection = Projection(QgsCoordinateReferenceSystem("EPSG:25832"), degrees(), QgsCoordinateTransformContext())
    assert projection.point((660_000, 5_480_000)) is None


def test_a_point_that_is_nowhere_on_earth_is_not_written(tmp_path):
    rows = make_plan(grid(), ROUND)
    rows.stops[0].x = rows.clients[0].x = 9e9
    with pytest.raises(QgsProcessingException, match="nowhere on Earth in EPSG:25832"):
        run("exportrounds", PLAN=save(rows, tmp_path / "plan.gpkg"), FOLDER=tmp_path / "out")
    assert not list((tmp_path / "out").iterdir())


def test_a_task_leaves_the_layout_to_the_main_thread(tmp_path, monkeypatch):
    used = [note_threads(monkeypatch, template.Template, name) for name in ("__init__", "show", "print_page")]
    worker = note_threads(monkeypatch, PlanFile, "crs")
    as_task("exportrounds", PLAN=str(save(make_plan(grid(), ROUND), tmp_path / "plan.gpkg")), FOLDER=str(tmp_path))
    assert used == [{threading.main_thread()}] * 3 and threading.main_thread() not in worker
    assert b"Start and finish: D1" in subprocess.check_output(["pdftotext", tmp_path / "district-001.pdf", "-"])


def test_a_script_may_block_the_main_thread_while_another_exports(tmp_path, monkeypatch):
    monkeypatch.setattr(threads, "PATIENCE_SECONDS", 0.05)
    plan = save(make_plan(grid(), ROUND), tmp_path / "plan.gpkg")
    thread = threading.Thread(target=lambda: run("exportrounds", PLAN=plan, FOLDER=tmp_path), daemon=True)
    thread.start()
    thread.join(120)
    QgsApplication.processEvents()
    forget_crs()
    assert (tmp_path / "district-001.pdf").exists()


def test_a_task_reads_a_projects_layer_as_it_was_even_if_it_is_then_removed(monkeypatch):
    clients, take = QgsProject.instance().addMapLayer(grid_clients()), snapshot.take
    clients.selectByIds([2, 3, 5, 8])
    key = clients.id()
    used = note_threads(monkeypatch, snapshot.Snapshot, "__init__")

    def take_and_remove(source, *more):
        is_clients, taken = source.id() == key, take(source, *more)
        if is_clients:
            threads.on_main_thread(lambda: QgsProject.instance().removeMapLayer(key))
        return taken

    monkeypatch.setattr(snapshot, "take", take_and_remove)
    streets, first_three = grid_streets(), QgsProcessingFeatureSourceDefinition(key, True, 3)
    results = as_task("geocodeclients", STREETS=streets, CLIENTS=first_three, KEEP_POINTS=True, OUTPUT="memory:")
    assert results["PLACED"] == 3 and used == {threading.main_thread()}
