"""Damaged input gives a result or a plain refusal, and sound input survives any spelling.

The runs are seeded. Set ROUNDSMAN_FUZZ to make them so many times as long.
"""

import csv
import gzip
import io
import math
import os
import random
import sqlite3
from collections import Counter
from contextlib import closing

import osm_files
import pytest
from layers import CRS, read
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry
from roundsman.engine.messages import numbers, records
from roundsman.engine.messages.errors import InputError, PlanFileError
from roundsman.engine.messages.plan import Plan
from roundsman.gis import geopackage
from roundsman.gis.plan_file import PlanFile
from roundsman.gis.reading import osm_file, sources, values
from workbooks import ods_parts, ods_row, pack, xlsx_parts, xlsx_row

LENGTH = int(os.environ.get("ROUNDSMAN_FUZZ", "1"))
MARKS = [
    *"\"',;|\t\r\n\0 .-:/<>&=e019",
    "\r\n",
    "\ufeff",
    "\xa0",
    "²",
    "٣",
    "é",
    "°",
    "nan",
    "1e999",
    "9" * 30,
    "Total",
]
HEADER = ["name", "street", "number", "copies", "lon", "lat"]
ROWS = [
    HEADER,
    ["Zoë", "Ash Lane", 12, 2, 11.2, 49.4],
    ["Bo", "Rua 7, A", "3a", 1, "", ""],
    ["", "Total", "", 3, "", ""],
]


def damaged(rng, content):
    content = bytearray(content)
    for _ in range(rng.choice([1, 1, 2, 5])):
        start = rng.randrange(len(content) + 1)
        other = rng.randrange(len(content) + 1)
        new = rng.choice(
            [b"", rng.randbytes(1), rng.choice(MARKS).encode(), content[other : other + rng.randrange(30)]]
        )
        content[start : start + rng.choice([0, 1, len(new), len(new), 8])] = new
    return bytes(content)


def outcomes(times, attempt, refusal=InputError):
    """Run an attempt with a generator of its own each time. Both outcomes must occur, or the damage tests nothing."""
    seen = Counter()
    for seed in range(times * LENGTH):
        try:
            attempt(random.Random(seed))
            seen["read"] += 1
        except refusal:
            seen["refused"] += 1
        except Exception as cause:
            raise AssertionError(f"seed {seed}") from cause
    assert set(seen) == {"read", "refused"}


def read_clients(path):
    inputs = read(CLIENTS=str(path), ADDRESS_FIELD="street;number", COPIES_FIELD="copies", X_FIELD="lon", Y_FIELD="lat")
    faulty = {problem.client_id for problem in inputs.plan.problems}
    assert len(inputs.plan.clients) == len(inputs.table("CLIENTS").rows)
    for client in inputs.plan.clients:
        assert client.client_id in faulty or (client.copies > 0 and (client.address or math.isfinite(client.x)))
        client.address.encode()  # SQLite takes no half of a surrogate pair


def as_text(rng, rows):
    text = io.StringIO()
    csv.writer(text, delimiter=rng.choice(",;\t|"), quoting=rng.choice([0, 1])).writerows(rows)
    return text.getvalue().encode(rng.choice(["utf-8", "utf-8-sig", "utf-16"]))


def test_damaged_delimited_text(tmp_path):
    def attempt(rng):
        (tmp_path / "list.csv").write_bytes(damaged(rng, as_text(rng, ROWS)))
        read_clients(tmp_path / "list.csv")

    outcomes(100, attempt)


def test_any_cells_come_back_from_delimited_text(tmp_path):
    letters = [mark for mark in MARKS if mark != "\0"]
    for seed in range(300 * LENGTH):
        rng = random.Random(seed)
        body = [[f"a{row}", *("".join(rng.choices(letters, k=rng.randrange(4))) for _ in range(5))] for row in range(4)]
        (tmp_path / "list.csv").write_bytes(as_text(rng, [HEADER, *body]))
        table = sources.read_list(sources.File(tmp_path / "list.csv"), "list", HEADER[:2], 10)
        found = [list(map(values.text, row.values)) for row in table.rows]
        assert found == [list(map(values.text, cells)) for cells in body], seed


@pytest.mark.parametrize(("parts_of", "row"), [(xlsx_parts, xlsx_row), (ods_parts, ods_row)], ids=["xlsx", "ods"])
def test_damaged_workbooks(tmp_path, parts_of, row):
    rows = "".join(map(row, ROWS))
    dated = '<row><c t="s"><v>0</v></c><c s="1"><v>45356</v></c><c s="2"><v>0.5</v></c><c s="3"><v>7</v></c></row>'
    options = {"strings": "<si><t>a_x0041_</t></si>", "formats": ["dd", "h:mm", "000"]} if row is xlsx_row else {}
    sound = parts_of({"S": rows + dated * bool(options), "T": rows}, hidden=["T"], **options)

    def attempt(rng):
        part = rng.choice([*sound, "xl/S.xml" if options else "content.xml"])
        path = pack(tmp_path / "list.xlsx", {**sound, part: damaged(rng, sound[part].encode())})
        if rng.random() < 0.2:
            path.write_bytes(damaged(rng, path.read_bytes()))
        read_clients(path)

    outcomes(150, attempt)


def test_any_cell_is_a_finite_number_or_none():
    rng = random.Random(1)
    for _ in range(5000 * LENGTH):
        written = values.text("".join(rng.choices([*MARKS, *"0123456789hmNW"], k=rng.randrange(8))))
        figure = numbers.split_unit(written, numbers.MINUTES)[0]
        for amount in (numbers.number(figure), numbers.clock_minutes(written), values.coordinate(written)):
            assert amount is None or math.isfinite(amount), written


@pytest.mark.parametrize(
    "sound",
    [osm_files.xml(), gzip.compress(osm_files.xml()), osm_files.pbf(packed=False), osm_files.pbf(False, False)],
    ids=["xml", "gz", "dense", "sparse"],
)
def test_damaged_openstreetmap_files(tmp_path, sound):
    def attempt(rng):
        (tmp_path / "map.osm").write_bytes(damaged(rng, sound))
        reader = rng.choice([osm_file.read_ways, osm_file.read_addressed])
        for row in reader(tmp_path / "map.osm", "map", 100, lambda: None).rows:
            assert row.geometry is None or all(abs(vertex.y()) <= 90 for vertex in row.geometry.vertices())

    outcomes(200, attempt)


SHAPES = ["POINT Z (1 2 3)", "LINESTRING (0 0, 1 1)", "MULTIPOLYGON (((0 0, 1 0, 1 1, 0 0)))", "MULTIPOINT ((1 2))"]


def stored(wkt):
    return geopackage.shape_blob(bytes(QgsGeometry.fromWkt(wkt).asWkb()), 0)


def test_damaged_geopackage_blobs():
    def attempt(rng):
        blob = damaged(rng, rng.choice([geopackage.point_blob(1, 2, 0), *map(stored, SHAPES)]))
        if rng.random() < 0.5:
            assert math.isfinite(sum(geopackage.point_of(blob)))
        else:
            shape = QgsGeometry()
            shape.fromWkb(geopackage.shape_of(blob))
            assert all(math.isfinite(vertex.x()) for vertex in shape.vertices())

    outcomes(2000, attempt, ValueError)


@pytest.mark.parametrize(
    ("blob", "found"),
    [
        (stored("POINT Z (1 2 3)"), (1, 2)),
        (stored("MULTIPOINT ((1 2))"), (1, 2)),
        (b"GP\0\x11" + geopackage.point_blob(math.nan, math.nan, 0)[4:], (None, None)),
        (stored("LINESTRING (0 0, 1 1)"), None),
        (geopackage.point_blob(1, 2, 0)[:-3], None),
        ("POINT (1 2)", None),
    ],
    ids=["height", "collection", "empty", "line", "short", "text"],
)
def test_a_point_that_another_program_stored_in_a_plan(tmp_path, blob, found):
    crs = QgsCoordinateReferenceSystem(CRS)
    file = PlanFile.create(tmp_path / "plan.gpkg", crs, Plan(clients=[records.Client(1, 1, 5.0, 5.0, 1)]))
    with closing(sqlite3.connect(file.path, isolation_level=None)) as connection:
        for name in ("ST_IsEmpty", "ST_MinX", "ST_MaxX", "ST_MinY", "ST_MaxY"):
            connection.create_function(name, 1, lambda blob: 0)
        connection.execute("UPDATE clients SET geom = ?", [blob])
    if found:
        assert [(client.x, client.y) for client in file.read(["clients"]).clients] == [found]
    else:
        with pytest.raises(PlanFileError, match=r"table clients .* damaged geometry \(1\)"):
            file.read(["clients"])
