"""Measure importing and improving today's rounds: today.py DATA --out FOLDER [--only aged|strips|sweeping]."""

from __future__ import annotations

import argparse
import csv
import json
import resource
import subprocess
import sys
from pathlib import Path
from typing import Any

import plans
import shapely
import towns
from plans import WORKDAY, query

CLIENTS = 3000
TURNOVER = 0.3
STRIPS = 12
POINT_BYTES = 21  # of WKB, at the end of a GeoPackage geometry
ORDERED = {"DISTRICT_FIELD": "rm_district", "ORDER_FIELD": "rm_order"}
Row = dict[str, Any]


class Runner(plans.Runner):
    """Counts processor time, which other work on the machine disturbs least."""

    def call(self, algorithm: str, parameters: Row) -> float:
        """Run an algorithm, and return the processor seconds of QGIS and the engine together."""
        words = [f"{key}={value}" for key, value in parameters.items()]
        command = [self._command, "run", f"roundsman:{algorithm}", "--", *words]
        before = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
        done = subprocess.run(command, env=self._variables, capture_output=True, text=True)
        if done.returncode:
            sys.exit(f"{algorithm} failed:\n{done.stderr[-3000:]}")
        return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before


def _listed(path: str | Path) -> list[Row]:
    with open(path, encoding="utf-8-sig") as file:
        return list(csv.DictReader(file))


def _exported(runner: Runner, name: str) -> list[Row]:
    path = runner.folder / f"{name}-clients.csv"
    runner.call("exportclients", {"PLAN": runner.folder / f"{name}.gpkg", "OUTPUT": path})
    return _listed(path)


def _rounds(runner: Runner, name: str) -> tuple[list[Any], list[float]]:
    """Return a plan's stops in their order, and its rounds' minutes."""
    plan = runner.folder / f"{name}.gpkg"
    stops = query(plan, "SELECT district_id, address FROM stops ORDER BY district_id, sequence")
    return stops, [minutes for (minutes,) in query(plan, "SELECT minutes FROM rounds ORDER BY district_id")]


def _timed(runner: Runner, algorithm: str, name: str, parameters: Row, output: str = "PLAN") -> float:
    return runner.call(algorithm, {**parameters, output: runner.folder / f"{name}.gpkg"})


def _points(runner: Runner, inputs: Row) -> list[complex]:
    """Return where each client is. One that cannot be placed is at the origin."""
    _timed(runner, "startplan", "everyone", inputs)
    blobs = query(runner.folder / "everyone.gpkg", "SELECT geom FROM clients ORDER BY source_row")
    return [complex(*shapely.from_wkb(blob[-POINT_BYTES:]).coords[0]) if blob else 0j for (blob,) in blobs]


def _row(name: str, moved: float | None, carriers: int, minutes: float, overflow: float) -> Row:
    share = "" if moved is None else f"{moved:.1%}"
    return {"": name, "moved": share, "carriers": carriers, "minutes": round(minutes), "over": round(overflow)}


def _plan_row(runner: Runner, title: str, name: str) -> Row:
    _, days = _rounds(runner, name)
    return _row(title, None, len(days), sum(days), sum(max(day - WORKDAY, 0) for day in days))


def curve(runner: Runner, name: str, inputs: Row) -> list[Row]:
    """Import a town's rounds, and improve them with the report."""
    folder = runner.folder
    report = {"REPORT": folder / f"{name}.html", "CURVE": folder / f"{name}.json"}
    importing = _timed(runner, "importrounds", name, inputs)
    improving = _timed(runner, "improveplan", f"{name}-improved", {"PLAN": folder / f"{name}.gpkg", **report}, "OUTPUT")
    print(f"{name}: processor seconds to import {importing:.0f}, and to improve with the report {improving:.0f}")
    found = json.loads(report["CURVE"].read_text())
    rows = [_plan_row(runner, "as imported", name)]
    for point in found["curve"]:
        title = "quick fresh plan" if point["most_moved"] is None else f"at most {point['most_moved']:g}%"
        moved = len(point["moves"]) / found["stops"]
        rows.append(_row(title, moved, point["carriers"], point["minutes"], point["overflow"]))
    return rows


def against_fresh(runner: Runner, name: str, inputs: Row) -> Row:
    """Time an improvement without the report, and a fresh plan for the same clients."""
    improving = _timed(runner, "improveplan", f"{name}-alone", {"PLAN": runner.folder / f"{name}.gpkg"}, "OUTPUT")
    fresh = _timed(runner, "planrounds", f"{name}-fresh", inputs)
    print(f"{name}: processor seconds to improve without the report {improving:.0f}, and to plan afresh {fresh:.0f}")
    return _plan_row(runner, "fresh plan", f"{name}-fresh")


def round_trip(runner: Runner, inputs: Row, exported: list[Row]) -> None:
    """Import a plan's own export with its depots, and print how it differs."""
    clients = towns.write_clients(runner.folder / "again.csv", exported)
    depots = f"{runner.folder / 'ours.gpkg'}|layername=depots"
    _timed(runner, "importrounds", "again", {**inputs, **ORDERED, "CLIENTS": clients, "DEPOTS": depots})
    stops, days = _rounds(runner, "ours")
    stops_again, days_again = _rounds(runner, "again")
    changes = [round(again - day, 2) for day, again in zip(days, days_again)]
    print(f"Round trip: the same stops in the same order: {stops == stops_again}. Change in minutes: {changes}")


def aged(runner: Runner, data: Path) -> list[Row]:
    """Plan Lauf, and let some clients leave and as many join. A newcomer comes after the nearest client who stays."""
    turnover = round(TURNOVER * CLIENTS)
    inputs = towns.by_address("lauf", data, runner.folder, CLIENTS + turnover)
    everyone = _listed(inputs["CLIENTS"])
    points = _points(runner, inputs)
    old = {**inputs, "CLIENTS": towns.write_clients(runner.folder / "old.csv", everyone[:CLIENTS])}
    _timed(runner, "planrounds", "ours", old)
    exported = _exported(runner, "ours")
    round_trip(runner, old, exported)
    staying = [(row, points[k]) for k, row in enumerate(exported) if k >= turnover and row["rm_order"]]
    rows = exported[turnover:]
    for row, point in zip(everyone[CLIENTS:], points[CLIENTS:]):
        neighbour, _ = min(staying, key=lambda pair: abs(pair[1] - point))
        rows.append({**neighbour, **row, "rm_order": int(neighbour["rm_order"]) + 0.5})
    new = {**inputs, "CLIENTS": towns.write_clients(runner.folder / "new.csv", rows)}
    return [*curve(runner, "aged", {**new, **ORDERED}), against_fresh(runner, "aged", new)]


def strips(runner: Runner, data: Path) -> list[Row]:
    """Cut Lauf from west to east into strips with as many clients each."""
    inputs = towns.by_address("lauf", data, runner.folder, CLIENTS)
    rows = _listed(inputs["CLIENTS"])
    points = _points(runner, inputs)
    for rank, k in enumerate(sorted(range(CLIENTS), key=lambda k: points[k].real)):
        rows[k]["strip"] = 1 + rank * STRIPS // CLIENTS
    clients = towns.write_clients(runner.folder / "strips.csv", rows)
    return curve(runner, "strips", {**inputs, "CLIENTS": clients, "DISTRICT_FIELD": "strip"})


def sweeping(runner: Runner, data: Path) -> list[Row]:
    """Take Cambridge's street-sweeping districts as its rounds."""
    inputs = towns.by_address("cambridge", data, runner.folder, CLIENTS)
    return curve(runner, "sweeping", {**inputs, "DISTRICTS": data / "cambridge" / "sweeping_districts.geojson"})


def main() -> None:
    """Run the sets, and print a table for each."""
    sets = {"aged": aged, "strips": strips, "sweeping": sweeping}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="the folder that holds data/")
    parser.add_argument("--out", type=Path, required=True)
    parser.add_argument("--only", choices=sets)
    options = parser.parse_args()
    runner = Runner(options.out.resolve() / "today")
    for name in [options.only] if options.only else sets:
        rows = sets[name](runner, options.data.resolve() / "data")
        for cells in (rows[0], ["---"] * len(rows[0]), *(row.values() for row in rows)):
            print("| " + " | ".join(map(str, cells)) + " |", flush=True)


if __name__ == "__main__":
    main()
