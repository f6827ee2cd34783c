"""A small town for the panel's tests, with its plan at each stage of the work."""

import csv
import shutil

from layers import box, grid_houses, grid_streets, layer
from plan_rules import run
from qgis.core import QgsCoordinateTransformContext, QgsVectorFileWriter

CLIENTS, UNPLACED = 110, 2
WORKDAY, CAPACITY = 60, 20
# Each stage, with the one before it and the step between them. The first zone is taken through the single steps.
STAGES = {
    "districted": ("started", "district", {"ZONE_IDS": "1"}),
    "stocked": ("districted", "placedepots", {"ZONE_IDS": "1"}),
    "routed": ("stocked", "route", {"ZONE_IDS": "1"}),
    "complete": ("routed", "planzones", {}),
}


def town_at(stage, home):
    """Return a folder with the town's layers and, past the stage "bare", its plan.gpkg. Each is made once."""
    folder = home / stage
    if not folder.exists():
        work = home / f"{stage} in the making"
        shutil.rmtree(work, ignore_errors=True)
        _make(stage, home, work)
        work.rename(folder)
    return folder


def _make(stage, home, folder):
    plan = folder / "plan.gpkg"
    if stage == "bare":
        folder.mkdir()
        _write_layers(folder)
    elif stage == "started":
        shutil.copytree(town_at("bare", home), folder)
        layers = {"STREETS": "streets.gpkg", "ZONES": "zones.gpkg", "CLIENTS": "clients.csv"}
        fields = {"ADDRESS_FIELD": "address", "COPIES_FIELD": "copies", "CLIENT_NAME_FIELD": "name"}
        for side in ("LEFT", "RIGHT"):
            fields.update({f"{side}_{end}_FIELD": f"{side[0]}_{end}".lower() for end in ("FROM", "TO")})
        files = {role: folder / name for role, name in layers.items()}
        run("startplan", **files, **fields, STREET_NAME_FIELD="name", WORKDAY=WORKDAY, CAPACITY=CAPACITY, PLAN=plan)
    else:
        before, step, settings = STAGES[stage]
        shutil.copytree(town_at(before, home), folder)
        run(step, PLAN=plan, OUTPUT=plan, **settings)


def _write_layers(folder):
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
