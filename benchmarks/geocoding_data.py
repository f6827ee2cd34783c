"""The geocoding benchmark's cities as plans in metres, each with the true spots of its clients. Needs `ogr2ogr`."""

from __future__ import annotations

import csv
import io
import random
import re
import shutil
import subprocess  # nosec B404
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

import shapely
from roundsman.engine.geocoding import locate
from roundsman.engine.messages.plan import Plan
from roundsman.engine.messages.records import MANUAL, AddressPoint, Client, SourceStreet, Zone

Row = dict[str, str]
Point = tuple[float, float]
SMALL_PARCEL = 1500  # square metres
DISTRICT_METRES = 1000
LON_LAT = ("-oo", "X_POSSIBLE_NAMES=lon", "-oo", "Y_POSSIBLE_NAMES=lat", "-s_srs", "EPSG:4326")


class Case(NamedTuple):
    """A plan to geocode, and where each of its clients really is."""

    plan: Plan
    truth: list[Point]


def features(path: Path, epsg: int, *options: str) -> list[tuple[Row, shapely.Geometry]]:
    """Return the fields and the projected geometry of each feature that has one."""
    program = shutil.which("ogr2ogr")
    if program is None:
        raise SystemExit("This benchmark needs the ogr2ogr command, which comes with GDAL and QGIS.")
    command = [program, "-f", "CSV", "/vsistdout/", str(path), *options, "-t_srs", f"EPSG:{epsg}", "-dim", "XY"]
    text = subprocess.run([*command, "-lco", "GEOMETRY=AS_WKT"], capture_output=True, check=True).stdout  # nosec B603
    csv.field_size_limit(2**30)
    rows = [row for row in csv.DictReader(io.StringIO(text.decode("utf-8"))) if row["WKT"]]
    return list(zip(rows, shapely.from_wkt([row["WKT"] for row in rows], on_invalid="ignore")))


def _streets(found: list[tuple[Row, shapely.Geometry]], **fields: str) -> list[SourceStreet]:
    def texts(row: Row) -> dict[str, Any]:
        return {name: row[field] for name, field in fields.items()}

    return [
        SourceStreet(at, part.wkb, **texts(row))
        for at, (row, shape) in enumerate(found, 1)
        for part in shapely.get_parts(shape)
        if part.geom_type == "LineString"
    ]


def _case(plan: Plan, wanted: list[tuple[str, Point]]) -> Case:
    plan.clients = [Client(at, at, address=address) for at, (address, _) in enumerate(wanted, 1)]
    return Case(plan, [point for _, point in wanted])


def _halve(plan: Plan, points: list[AddressPoint], seed: int) -> Case:
    """Deal the distinct addresses into a reference and clients, so that no client's own address is in the reference."""
    texts = [point.address or f"{point.street} {point.number}" for point in points]
    distinct = sorted(set(texts))
    held_out = set(random.Random(seed).sample(distinct, len(distinct) // 2))  # nosec B311
    plan.address_points = [point for text, point in zip(texts, points) if text not in held_out]
    return _case(plan, [(text, (point.x, point.y)) for text, point in zip(texts, points) if text in held_out])


def _cambridge(data: Path) -> tuple[list[tuple[Row, shapely.Geometry]], list[tuple[str, Point]]]:
    parcels = features(data / "cambridge/addresses_parcel_centroids.csv", 32619, *LON_LAT)
    small = [(row["full_address"], (at.x, at.y)) for row, at in parcels if float(row["parcel_m2"]) < SMALL_PARCEL]
    return features(data / "cambridge/TRANS_Centerlines.geojson", 32619), small


def cambridge(data: Path, seed: int) -> Case:
    """Return the addresses of small parcels, with ranges as the only reference."""
    lines, wanted = _cambridge(data)
    streets = _streets(lines, name="Street", left_from="L_From", left_to="L_To", right_from="R_From", right_to="R_To")
    return _case(Plan(source_streets=streets), wanted)


def cambridge_points(data: Path, seed: int) -> Case:
    """Return half the addresses of small parcels, with the other half as the reference."""
    lines, wanted = _cambridge(data)
    points = [AddressPoint(*point, address) for address, point in wanted]
    return _halve(Plan(source_streets=_streets(lines, name="Street")), points, seed)


def lauf(data: Path, seed: int) -> Case:
    """Return half the addr tags of points and buildings, with the other half as the reference."""
    path = data / "lauf/lauf.osm.pbf"
    points = []
    for layer in ("points", "multipolygons"):
        for row, shape in features(path, 32632, layer):
            tags = dict(re.findall(r'"addr:(\w+)"=>"([^"]*)"', row["other_tags"]))
            if shape is not None and "street" in tags and "housenumber" in tags:
                where = tags.get("city", ""), tags.get("postcode", "")
                x, y = shape.centroid.coords[0]
                points.append(AddressPoint(x, y, "", tags["street"], tags["housenumber"], *where))
    lines = [(row, shape) for row, shape in features(path, 32632, "lines") if row["highway"]]
    return _halve(Plan(source_streets=_streets(lines, name="name")), points, seed)


def contagem(data: Path, seed: int) -> Case:
    """Return half the numbered addresses, with the other half as the reference."""
    found = features(data / "contagem/addresses.csv", 31983, *LON_LAT)
    points = [AddressPoint(at.x, at.y, row["address"]) for row, at in found if not row["address"].endswith(", 0")]
    streets = _streets(features(data / "contagem/streets.gpkg", 31983), name="via_name")
    return _halve(Plan(source_streets=streets), points, seed)


def _square(point: Point) -> tuple[int, int]:
    """Return the square that stands in for a client's district. Its rows are counted to and fro."""
    row, column = int(point[1] // DISTRICT_METRES), int(point[0] // DISTRICT_METRES)
    return row, -column if row % 2 else column


def contagem_sorted(data: Path, seed: int) -> Case:
    """Return Contagem's list sorted by district and then by address, though it does not name the districts."""
    plan, truth = contagem(data, seed)
    rows = sorted(zip(plan.clients, truth), key=lambda row: (_square(row[1]), row[0].address))
    return _case(plan, [(client.address, point) for client, point in rows])


def contagem_districts(data: Path, seed: int) -> Case:
    """Return Contagem's list in its own order, with each client's present district."""
    plan, truth = contagem(data, seed)
    for client, point in zip(plan.clients, truth):
        client.present_district = str(_square(point))
    return Case(plan, truth)


def contagem_answers(data: Path, seed: int) -> Case:
    """Return Contagem's list with one client placed by hand for each name that is ambiguous."""
    plan, truth = contagem(data, seed)
    torn = [problem.client_id - 1 for problem in locate(plan)[1] if problem.kind == "ambiguous"]
    random.Random(seed).shuffle(torn)  # nosec B311
    for at in {plan.clients[at].address.rpartition(",")[0]: at for at in torn}.values():
        x, y = truth[at]
        plan.clients[at] = replace(plan.clients[at], x=x, y=y, method=MANUAL, confidence=1.0)
    return Case(plan, truth)


def meagher(data: Path, seed: int) -> Case:
    """Return an address from the middle of each range. The truth is the middle of its line: this checks the reading."""
    found = features(data / "meagher/tl_2021_30059_addrfeat.shp", 32612)
    ends = {"left_from": "LFROMHN", "left_to": "LTOHN", "right_from": "RFROMHN", "right_to": "RTOHN"}
    wanted = []
    for row, shape in found:
        for side in "LR":
            first, last = row[side + "FROMHN"], row[side + "TOHN"]
            if first.isdigit() and last.isdigit():
                number = int(first) + (int(last) - int(first)) // 4 * 2
                middle = shape.interpolate(0.5, normalized=True).coords[0]
                wanted.append((f"{number} {row['FULLNAME']} MT {row['ZIP' + side]}", middle))
    streets = _streets(found, name="FULLNAME", left_postcode="ZIPL", right_postcode="ZIPR", **ends)
    return _case(Plan(source_streets=streets), wanted)


def goiania(data: Path, seed: int) -> Case:
    """Return made-up numbers on real streets, each with its neighbourhood: this checks names and zones.

    Each name's lines are numbered afresh in every neighbourhood, so that only the zone can tell namesakes apart.
    """
    streets = _streets(features(data / "goiania/streets.gpkg", 31982), name="via_name")
    areas = [(row["nsvia_name"], shape) for row, shape in features(data / "goiania/bairros.gpkg", 31982)]
    middles = shapely.line_interpolate_point(shapely.from_wkb([line.shape for line in streets]), 0.5, normalized=True)
    inside = dict(shapely.STRtree([shape for _, shape in areas]).query(middles, predicate="within").T.tolist())
    counts: dict[tuple[str, str], int] = {}
    wanted = []
    for at, zone in inside.items():
        line, area = streets[at], areas[zone][0]
        if line.name.strip() and area:
            count = counts[line.name, area] = counts.get((line.name, area), 0) + 1
            line.left_from, line.left_to = str(10 * count + 1), str(10 * count + 9)
            wanted.append((f"{_as_spoken(line.name)}, {10 * count + 5} - {area}, Goiânia - GO", middles[at].coords[0]))
    zones = [Zone(at, name, shape.wkb) for at, (name, shape) in enumerate(areas, 1)]
    return _case(Plan(source_streets=streets, zones=zones), wanted)


def _as_spoken(name: str) -> str:
    """Turn the city's "AL Cedros-dos" into "Alameda dos Cedros", and "R T 63" into "Rua T-63"."""
    kind, _, rest = name.partition(" ")
    kinds = {"R": "Rua", "AV": "Avenida", "AL": "Alameda", "PÇ": "Praça", "VEL": "Viela", "TR": "Travessa"}
    moved = {"Pres": "Presidente", "Dr": "Doutor", "Pe": "Padre", "Cel": "Coronel", "S": "São", "Profº": "Professor"}
    moved |= {word: word for word in ("de", "da", "do", "das", "dos")}
    head, _, tail = rest.rpartition("-")
    if len(head) > 3 and tail in moved:
        rest = f"{moved[tail]} {head}"
    return kinds.get(kind, kind) + " " + re.sub(r"^([A-Z]+) (\d+)$", r"\1-\2", rest)


_CONTAGEM = contagem, contagem_sorted, contagem_districts, contagem_answers
CASES = {case.__name__: case for case in (cambridge, cambridge_points, lauf, *_CONTAGEM, meagher, goiania)}
