"""What every solver answers on tiny problems. Run as a script, it prints that as JSON."""

import dataclasses
import json

import numpy as np
from brute_force import tiny_problem
from district_cases import town
from roundsman.engine import districting, exact, routing
from roundsman.engine.budget import Budget
from roundsman.engine.exact.edge_model import EdgeModel
from roundsman.engine.exact.flow_model import FlowModel
from roundsman.engine.exact.network import Network
from roundsman.engine.exact.tree import Tree
from roundsman.engine.exact.trips import TripModel


def districts():
    problem = town(5, 3, empty=0.2)
    for method in ("search", "grasp"):
        yield districting.solve(problem, Budget(iterations=30), method=method).district.tolist()
    size = len(problem.minutes)
    sticky = dataclasses.replace(problem, move_cost=np.ones(size), locked=np.arange(size) == 0)
    yield districting.solve(sticky, Budget(iterations=20), start=np.arange(size) % 2, count=3).district.tolist()


def scattered_round(stops):
    """Stock is tight, and the last stop wants more than a bag."""
    draw = np.random.default_rng(stops)
    xy = draw.integers(0, 100_000, (3 + stops, 2))
    distance = np.rint(np.hypot(*(xy[:, None] - xy).T)).astype(np.int64)
    demand = np.append(draw.integers(1, 12, stops - 1), 27)
    return routing.RouteProblem(20, np.full(3, demand.sum() // 3 + 2), demand, distance)


def rounds():
    for problem in [scattered_round(16), *map(tiny_problem, range(4))]:
        yield routing.solve(problem, Budget(iterations=60)).visits
        yield routing.solve(problem, Budget(iterations=2), method="grasp").visits


def proofs():
    problem = scattered_round(7)
    proof = exact.solve(problem, Budget(iterations=2, effort=0.01))
    yield proof.walk.visits, proof.lower_bound
    walk = routing.solve(problem, Budget(iterations=0))
    edges = Network(problem, walk.cost)
    for model in (EdgeModel(edges, 1), TripModel(edges, 1), FlowModel(Network(problem, walk.cost, directed=True))):
        tree = Tree(model, walk, lambda: False)
        tree.step()
        yield tree.walk.cost, tree.lower_bound


def answers():
    return json.dumps({solver.__name__: list(solver()) for solver in (districts, rounds, proofs)})


if __name__ == "__main__":
    print(answers())
