"""The real dock in the QGIS desktop: a whole plan of a small town, over two sessions of QGIS."""

import csv
import os
import runpy
from pathlib import Path

from layers import box, grid_houses, grid_streets, layer
from qgis.core import QgsCoordinateTransformContext, QgsVectorFileWriter

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
DESKTOP = runpy.run_path(str(ROOT / "tools" / "desktop.py"))


def write_town(folder):
    zones = [(box(-20, -20, 320, 420), {"name": "West <b>End"}), (box(320, -20, 420, 420), {"name": "East"})]
    for name, made in {"streets": grid_streets(), "zones": layer("Polygon", zones)}.items():
        options = QgsVectorFileWriter.SaveVectorOptions()
        QgsVectorFileWriter.writeAsVectorFormatV3(
            made, str(folder / f"{name}.gpkg"), QgsCoordinateTransformContext(), options
        )
    addresses = ["12 Nowhere Lane", "900 Birch Avenue", "9 Brich Avenue", *list(grid_houses())[::3]]
    with (folder / "clients.csv").open("w", newline="") as file:
        rows = [(f"Client {row}", address, 1 + row % 3) for row, address in enumerate(addresses)]
        csv.writer(file, delimiter=";").writerows([("name", "address", "copies"), *rows])


def test_a_planner_finishes_a_town_with_a_restart_halfway(tmp_path):
    town = tmp_path / "town"
    town.mkdir()
    write_town(town)
    DESKTOP["make_profile"](tmp_path).symlink_to(ROOT)
    variables = {name: value for name, value in os.environ.items() if name != "QGIS_CUSTOM_CONFIG_PATH"}
    variables["PYTHONPATH"] = os.pathsep.join([str(HERE), str(ROOT / "tools")])
    assert DESKTOP["run"](HERE / "dock_first_day.py", tmp_path, {**variables, "TOWN": str(town)}) == 0
    moved = town.rename(tmp_path / "moved town")
    assert DESKTOP["run"](HERE / "dock_second_day.py", tmp_path, {**variables, "TOWN": str(moved)}) == 0
