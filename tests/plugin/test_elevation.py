"""From any raster to the heights of a plan's streets."""

import json
import math
from array import array

import pytest
from layers import CRS, at, layer, line, point
from osgeo import gdal, osr
from plan_rules import Log, run, table
from qgis.core import QgsProcessingException, QgsRasterLayer, QgsRasterRange

FOOT = 0.3048


def ramp(x, y):
    return 100 + 0.1 * x + 0.02 * y


def raster(path, height=ramp, cell=10, unit="", missing=None, west=-200, crs=None):
    """Write a square of a kilometre. `height` takes metres from the town's corner."""
    count = 1000 // cell
    made = gdal.GetDriverByName("GTiff").Create(str(path), count, count, 1, gdal.GDT_Float32)
    left, top = at(west, 800)
    made.SetGeoTransform((left, cell, 0, top, 0, -cell))
    reference = osr.SpatialReference()
    reference.SetFromUserInput(CRS)
    made.SetSpatialRef(reference)
    values = [
        height(west + (column + 0.5) * cell, 800 - (row + 0.5) * cell)
        for row in range(count)
        for column in range(count)
    ]
    band = made.GetRasterBand(1)
    band.WriteRaster(0, 0, count, count, array("f", values).tobytes())
    band.SetUnitType(unit)
    if missing is not None:
        band.SetNoDataValue(missing)
    made.FlushCache()
    if crs:
        gdal.Warp(f"{path}.warped.tif", made, dstSRS=crs, resampleAlg="bilinear", dstNodata=-9999)
    return f"{path}.warped.tif" if crs else str(path)


ROAD = [
    (line((0, 0), (150, 0)), {"bridge": ""}),
    (line((150, 0), (250, 0)), {"bridge": "yes"}),
    line((250, 0), (400, 0)),
]


def start(tmp_path, elevation, streets=ROAD, feedback=None, **more):
    clients = layer("Point", [point(50, 8)])
    inputs = {"STREETS": layer("LineString", streets), "CLIENTS": clients, "ELEVATION": elevation, **more}
    return run("startplan", feedback, **inputs, PLAN=tmp_path / "plan.gpkg")["PLAN"]


def profiles(plan):
    return [json.loads(street["heights"] or "[]") for street in table(plan, "streets")]


def climb(plan):
    return sum(abs(after - before) for one in profiles(plan) for before, after in zip(one, one[1:]))


@pytest.mark.parametrize(
    ("made", "given"),
    [
        ({}, {}),
        ({"cell": 2, "crs": "EPSG:4326"}, {}),
        ({"height": lambda x, y: ramp(x, y) / FOOT, "unit": "US survey foot"}, {}),
        ({"height": lambda x, y: ramp(x, y) / FOOT}, {"ELEVATION_UNIT": 2}),
    ],
    ids=["plain", "degrees", "stated feet", "chosen feet"],
)
def test_a_ramp_keeps_its_heights_and_streets_agree_where_they_meet(tmp_path, made, given):
    first, second, third = profiles(start(tmp_path, raster(tmp_path / "a.tif", **made), **given))
    assert (first[-1], second[-1]) == (second[0], third[0])
    assert [first[0], second[0], third[-1]] == pytest.approx([100, 115, 140], abs=0.4)


def test_a_bridge_does_not_dip_into_its_valley(tmp_path):
    valley = raster(tmp_path / "a.tif", lambda x, y: 70 if 165 < x < 235 else 100)
    assert climb(start(tmp_path, valley, LEVEL_FIELD="bridge")) < 0.1


@pytest.mark.parametrize("missing", ["stated", "unstated", "by the layer"])
def test_a_hole_in_the_raster_is_no_pit(tmp_path, missing):
    value = -32768 if missing == "unstated" else 0
    path = raster(
        tmp_path / "a.tif", lambda x, y: value if 120 < x < 280 else 100, missing=0 if missing == "stated" else None
    )
    given = QgsRasterLayer(path)
    if missing == "by the layer":
        given.dataProvider().setUserNoDataValue(1, [QgsRasterRange(0, 0)])
    plan = start(tmp_path, given)
    assert {height for one in profiles(plan) for height in one} == {100}
    assert [notice["kind"] for notice in table(plan, "notices")] == ["heights"]


def test_a_cliff_that_juts_over_the_road_and_the_noise_of_coarse_cells_are_little_climbs(tmp_path):
    cliff = raster(tmp_path / "a.tif", lambda x, y: 130 if 65 < x < 85 else 100, cell=5)
    assert climb(start(tmp_path, cliff)) < 2  # of 60 m
    roofs = raster(tmp_path / "b.tif", lambda x, y: 100 + 3 * math.sin(math.pi * x / 50), cell=50)
    assert climb(start(tmp_path, roofs)) < 6  # of 48 m


def test_a_raster_of_another_place_is_noticed_and_a_picture_refused(tmp_path):
    log = Log()
    assert profiles(start(tmp_path, raster(tmp_path / "a.tif", west=9000), feedback=log)) == [[], [], []]
    assert any("no heights where the streets are" in said for said in log.lines)
    gdal.Translate(str(tmp_path / "b.tif"), str(tmp_path / "a.tif"), bandList=[1, 1, 1], outputType=gdal.GDT_Byte)
    with pytest.raises(QgsProcessingException, match="is a picture"):
        start(tmp_path, str(tmp_path / "b.tif"))


def test_a_repair_keeps_the_heights_for_a_new_map_and_takes_new_ones(tmp_path):
    plan = start(tmp_path, raster(tmp_path / "a.tif"))
    (tmp_path / "a.tif").unlink()
    streets = layer("LineString", [*ROAD, line((400, 0), (400, 100))])
    plan = run("repairplan", PLAN=plan, STREETS=streets, REPAIRED=tmp_path / "second.gpkg")["REPAIRED"]
    assert profiles(plan)[-1][-1] == pytest.approx(142, abs=0.4)
    level = raster(tmp_path / "b.tif", lambda x, y: 7)
    plan = run("repairplan", PLAN=plan, ELEVATION=level, REPAIRED=tmp_path / "third.gpkg")["REPAIRED"]
    assert {height for one in profiles(plan) for height in one} == {7}
