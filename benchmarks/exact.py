"""Measure the exact method: proofs and gaps by size, and what each family of cuts adds to the root bound.

    exact.py solve FOLDER RESULTS [--seconds S] [--setup thesis] [--match PATTERN] [--most N]
    exact.py table RESULTS
    exact.py roots FILE...

`solve` appends one line of JSON to RESULTS for each instance that is not there yet, so a run can be resumed.
"""

from __future__ import annotations

import argparse
import json
import math
import resource
import statistics
import time
from collections import defaultdict
from pathlib import Path
from typing import Any

from roundsman.engine import exact, instances, routing
from roundsman.engine.budget import Budget
from roundsman.engine.exact import edge_model, flow_model
from roundsman.engine.exact.model import Model
from roundsman.engine.exact.network import Network
from roundsman.engine.exact.tree import Tree
from roundsman.engine.exact.trips import TripModel, trips_are_short


def read_results(path: Path) -> list[dict[str, Any]]:
    """Return the lines of a results file, or none if it does not exist."""
    return [json.loads(line) for line in path.read_text().splitlines()] if path.exists() else []


def solve(options: argparse.Namespace) -> None:
    """Solve and check the instances that have no result yet. `megabytes` is the peak of the whole process."""
    done = {result["name"] for result in read_results(options.results)}
    paths = [path for path in sorted(options.folder.glob(f"{options.match}.json")) if path.stem not in done]
    exact.warm_up()
    for path in paths[: options.most]:
        problem, _ = instances.read_routing(str(path))
        began = time.perf_counter()
        proof = exact.solve(problem, Budget(options.seconds), setup=options.setup)
        seconds = time.perf_counter() - began
        routing.check(problem, proof.walk)
        result = {
            "name": path.stem,
            "nodes": len(problem.distance),
            "cost": proof.walk.cost,
            "lower_bound": proof.lower_bound,
            "optimal": proof.optimal,
            "gap": proof.gap,
            "branches": proof.branches,
            "seconds": round(seconds, 2),
            "megabytes": resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // 1024,
            "visits": proof.walk.visits,
        }
        with options.results.open("a") as results:
            print(json.dumps(result), file=results)


def table(options: argparse.Namespace) -> None:
    """Print the results by size, in Markdown."""
    by_size = defaultdict(list)
    for result in read_results(options.results):
        by_size[result["nodes"]].append(result)
    print(
        "| Nodes | Instances | Proven | Median seconds | Most seconds | Mean gap | Largest gap |\n" + "|---:" * 7 + "|"
    )
    for nodes, results in sorted(by_size.items()):
        seconds, gaps, proven = ([result[key] for result in results] for key in ("seconds", "gap", "optimal"))
        print(
            f"| {nodes} | {len(results)} | {sum(proven)} | {statistics.median(seconds):.1f} | {max(seconds):.1f} "
            f"| {statistics.mean(gaps):.2%} | {max(gaps):.2%} |"
        )


def root_bound(model: Model, walk: routing.Walk) -> str:
    """Return the bound after cutting at the root as a share of the round, with the cuts that then bind."""
    start = model.start([node for node, _ in walk.visits])
    relaxation = model.relax(start, walk.cost / model.network.size, lambda: False)
    Tree(model, walk, lambda: False).cut(relaxation, 0)
    binding = len(relaxation.essentials(model.width).rows) - start.kept
    return f"{100 * min(1, math.ceil(relaxation.bound) / walk.cost):.1f} ({binding})"


def roots(options: argparse.Namespace) -> None:
    """Print the root bound of each set-up as its families of cuts are added one by one, in Markdown."""
    thesis, default = flow_model.FAMILIES, edge_model.FAMILIES
    tables: list[list[list[str]]] = [[["Instance", "no cuts", *thesis]], [["Instance", "no cuts", *default, "trips"]]]
    for path in options.files:
        problem, _ = instances.read_routing(str(path))
        walk = exact.solve(problem, Budget()).walk
        arcs, edges = Network(problem, walk.cost, directed=True), Network(problem, walk.cost)
        flows: list[Model] = [flow_model.FlowModel(arcs, thesis[:count]) for count in range(len(thesis) + 1)]
        links: list[Model] = [edge_model.EdgeModel(edges, 1, default[:count]) for count in range(len(default) + 1)]
        tables[0].append([path.stem, *(root_bound(model, walk) for model in flows)])
        trips = root_bound(TripModel(edges, 1), walk) if trips_are_short(edges) else "not used"
        tables[1].append([path.stem, *(root_bound(model, walk) for model in links), trips])
    for heading, *lines in tables:
        for line in (heading, ["---"] + ["---:"] * (len(heading) - 1), *lines):
            print(f"| {' | '.join(line)} |")
        print()


def main() -> None:
    """Run one of the three commands."""
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    commands = parser.add_subparsers(dest="command", required=True)
    solving = commands.add_parser("solve")
    solving.add_argument("folder", type=Path)
    solving.add_argument("results", type=Path)
    solving.add_argument("--seconds", type=float, default=120)
    solving.add_argument("--setup", choices=list(exact.MOST_NODES), default="default")
    solving.add_argument("--match", default="*", help="a pattern for the instances' names")
    solving.add_argument("--most", type=int, help="stop after this many instances")
    commands.add_parser("table").add_argument("results", type=Path)
    commands.add_parser("roots").add_argument("files", type=Path, nargs="+")
    options = parser.parse_args()
    {"solve": solve, "table": table, "roots": roots}[options.command](options)


if __name__ == "__main__":
    main()
