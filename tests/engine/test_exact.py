"""The exact method against brute force, and what it promises about limits, reports and refusals."""

import dataclasses
import json
import random

import numpy as np
import pytest
from brute_force import calls_due, optimum, tiny_problem
from roundsman.engine import cli, exact, routing
from roundsman.engine.budget import Budget
from roundsman.engine.exact import walks
from roundsman.engine.exact.edge_model import EdgeModel
from roundsman.engine.exact.flow_model import FlowModel
from roundsman.engine.exact.mip import Mip
from roundsman.engine.exact.network import Network
from roundsman.engine.exact.tree import Tree
from roundsman.engine.exact.trips import TripModel
from roundsman.engine.messages.errors import InfeasibleError, InputError
from roundsman.engine.routing import RouteProblem

UNTIL_PROVEN = Budget(iterations=10**6, effort=0.01)


def town(seed, stops, depots=3, bag=30, spare=1.3, one_way=False):
    draw = np.random.default_rng(seed)
    xy = draw.integers(0, 1000, (depots + stops, 2))
    distance = np.rint(np.hypot(*(xy[:, None] - xy).T)).astype(np.int64)
    if one_way:
        distance += draw.integers(0, 60, distance.shape) * (distance > 0)
    demand = draw.integers(1, 12, stops)
    return RouteProblem(bag, np.full(depots, int(demand.sum() * spare / depots) + 1), demand, distance)


def tree_from_a_poor_round(problem, setup):
    """Start from a round that visits every depot before each call, so that the tree must find the best itself."""
    depots = list(range(len(problem.stock)))
    calls = [len(depots) + stop for stop, due in enumerate(calls_due(problem)) for _ in range(due)]
    walk = routing.load(problem, [node for call in calls for node in [*depots, call]])
    network = Network(problem, walk.cost, directed=setup in ("thesis", "mip"))
    models = {"default": EdgeModel, "trips": TripModel, "thesis": lambda network, seed: FlowModel(network)}
    if setup == "mip":
        tree = Mip(network, walk, 1, lambda: False)
    else:
        tree = Tree(models[setup](network, 1), walk, lambda: False)
    while not tree.finished:
        tree.step()
    return tree


def drop_off_trap():
    """Only depot 0 has stock. Two trips through depot 1 could feed three full loops if copies could be left there."""
    distance = np.ones((5, 5), np.int64) - np.eye(5, dtype=np.int64)
    distance[0, 1:] = distance[1:, 0] = [10, 11, 11, 11]
    return RouteProblem(3, np.array([6, 0]), np.array([2, 2, 2]), distance)


@pytest.mark.parametrize("block", range(6))
def test_the_tree_alone_finds_the_optimum_of_brute_force(block):
    for seed in range(40 * block, 40 * block + 40):
        problem = dataclasses.replace(tiny_problem(seed, most_stops=4), visit_all=seed % 5 == 0)
        if not any(calls_due(problem)):
            continue
        shortest = optimum(problem)
        setups = ["default", "trips", "thesis"] + ["mip"] * (seed % 3 == 0)  # it is slow to start
        for setup in setups:
            tree = tree_from_a_poor_round(problem, setup)
            routing.check(problem, tree.walk)
            assert (tree.walk.cost, tree.lower_bound) == (shortest, shortest), (seed, setup)


@pytest.mark.parametrize("setup", ["default", "thesis", "mip"])
def test_solve_proves_the_optimum_or_finds_the_problem_infeasible(setup):
    infeasible = 0
    for seed in range(1000, 1060):
        problem = tiny_problem(seed, most_stops=4)
        if seed % 3 == 0:
            problem = dataclasses.replace(problem, stock=np.maximum(problem.stock - 1, 0))
        shortest = optimum(problem)
        if shortest is None:
            infeasible += 1
            with pytest.raises(InfeasibleError):
                exact.solve(problem, UNTIL_PROVEN, setup=setup)
            continue
        proof = exact.solve(problem, UNTIL_PROVEN, setup=setup)
        routing.check(problem, proof.walk)
        assert (proof.walk.cost, proof.lower_bound, proof.optimal, proof.gap) == (shortest, shortest, True, 0), seed
    assert infeasible >= 5


@pytest.mark.parametrize("seed", range(6))
def test_the_two_set_ups_agree_beyond_brute_force(seed):
    problem = town(seed, 6, depots=2, bag=15, one_way=seed % 2 == 1)
    default, thesis = (tree_from_a_poor_round(problem, setup) for setup in ("default", "thesis"))
    assert default.walk.cost == default.lower_bound == thesis.walk.cost == thesis.lower_bound


@pytest.mark.parametrize("seed", range(4))
def test_the_tree_alone_is_never_beaten_by_the_search(seed):
    problem = town(seed, 14, depots=4, one_way=seed == 0)
    tree = tree_from_a_poor_round(problem, "default")
    routing.check(problem, tree.walk)
    assert tree.lower_bound == tree.walk.cost <= routing.solve(problem, Budget(effort=0.2), 1).cost
    over_trips = tree_from_a_poor_round(problem, "trips")
    assert over_trips.lower_bound == over_trips.walk.cost == tree.walk.cost


@pytest.mark.parametrize("seed", range(4))
def test_the_tree_and_the_mip_solver_agree(seed):
    problem = town(seed, 9, spare=1.1, one_way=seed % 2 == 1)
    tree, mip = (tree_from_a_poor_round(problem, setup) for setup in ("default", "mip"))
    routing.check(problem, mip.walk)
    assert tree.walk.cost == tree.lower_bound == mip.walk.cost == mip.lower_bound


def test_links_that_work_only_by_leaving_copies_at_a_depot_are_no_round():
    problem = drop_off_trap()
    network = Network(problem, 100)
    counts = network.walked([0, 2, 1, 0, 3, 1, 4, 1]).astype(np.int64)
    assert walks.realise(network, counts, lambda: False) == (None, True)
    for setup in ("default", "trips", "thesis", "mip"):
        tree = tree_from_a_poor_round(problem, setup)
        assert tree.lower_bound == tree.walk.cost == optimum(problem) > counts @ network.links.cost


@pytest.mark.parametrize(("setup", "module"), [("default", "tree"), ("mip", "mip")])
def test_links_that_could_not_be_decided_keep_the_round_unproven(monkeypatch, setup, module):
    monkeypatch.setattr(f"roundsman.engine.exact.{module}.realise", lambda *_: walks.Verdict(None, certain=False))
    problem = RouteProblem(3, np.array([6, 6]), np.array([2, 1]), np.abs(np.arange(4)[:, None] - np.arange(4)))
    tree = tree_from_a_poor_round(problem, setup)
    assert tree.lower_bound <= optimum(problem) < tree.walk.cost


def test_a_leg_between_depots_may_be_walked_several_times():
    distance = np.array([[0, 1, 50, 50], [1, 0, 1, 1], [50, 1, 0, 50], [50, 1, 50, 0]])
    problem = RouteProblem(5, np.array([10, 0]), np.array([5, 5]), distance)
    for setup in ("default", "thesis", "mip"):
        assert tree_from_a_poor_round(problem, setup).walk.cost == 8


def test_the_bound_holds_for_an_uneven_split_of_a_large_stop():
    places = np.array([0, 100, 101, 102])
    problem = RouteProblem(10, np.array([20]), np.array([11, 7, 2]), np.abs(places[:, None] - places))
    proof = exact.solve(problem, UNTIL_PROVEN)
    assert (proof.walk.cost, proof.lower_bound) == (404, 404)


@pytest.mark.parametrize("scale", [10**3, 10**7])
def test_long_distances_and_large_bags_do_not_change_the_answer(scale):
    problem = town(2, 14)
    large = RouteProblem(
        problem.capacity * scale, problem.stock * scale, problem.demand * scale, problem.distance * scale
    )
    tree = tree_from_a_poor_round(large, "default")
    assert tree.lower_bound == tree.walk.cost == exact.solve(problem, UNTIL_PROVEN).walk.cost * scale


def test_reports_only_improve_and_end_on_the_result():
    told = []
    proof = exact.solve(
        town(1, 35), Budget(iterations=5, effort=0.01), report=lambda cost, bound: told.append((cost, bound))
    )
    costs, bounds = map(list, zip(*told))
    assert costs == sorted(costs, reverse=True) and bounds == sorted(bounds)
    assert bounds[0] < bounds[-1] and told[-1] == (proof.walk.cost, proof.lower_bound)


def test_stopping_at_any_moment_keeps_a_valid_bound():
    problem = town(5, 25)
    best = routing.solve(problem, Budget(effort=0.01), 1)
    shortest, bounds = exact.solve(problem, UNTIL_PROVEN).walk.cost, set()
    for allowed in random.Random(1).sample(range(60), 15):
        asks = iter(range(allowed))
        tree = Tree(EdgeModel(Network(problem, best.cost), 1), best, lambda asks=asks: next(asks, None) is None)
        while not tree.finished:
            tree.step()
        bounds.add(tree.lower_bound)
    assert len(bounds) > 3 and max(bounds) <= shortest


@pytest.mark.parametrize("budget", [Budget(0), Budget(cancelled=lambda: True)])
def test_no_time_at_all_still_gives_a_round_and_a_bound(budget):
    problem = town(1, 60)
    proof = exact.solve(problem, budget)
    routing.check(problem, proof.walk)
    assert 0 < proof.lower_bound < proof.walk.cost and not proof.optimal and 0 < proof.gap < 1


def test_a_given_round_is_never_made_worse():
    problem = town(4, 40)
    start = routing.solve(problem, Budget(effort=0.2), 1)
    assert exact.solve(problem, Budget(0), start=start).walk.cost <= start.cost


def test_a_seed_and_a_number_of_branches_fix_the_result():
    first, second = (exact.solve(town(3, 60, bag=20), Budget(iterations=3, effort=0.01), 7) for _ in range(2))
    assert first == second and first.branches == 3


@pytest.mark.parametrize("setup", ["default", "thesis", "mip"])
def test_a_round_past_the_limit_is_refused(setup):
    with pytest.raises(InputError, match=f"at most {exact.MOST_NODES[setup]}"):
        exact.solve(town(1, exact.MOST_NODES[setup]), Budget(), setup=setup)


def test_an_unknown_set_up_is_refused():
    with pytest.raises(InputError, match="default, thesis or mip"):
        exact.solve(town(1, 3), Budget(), setup="fastest")


def test_the_command_prints_one_json_object_and_nothing_else(tmp_path, capfd):
    path = tmp_path / "round.json"
    path.write_text(json.dumps({"capacity": 5, "stock": [9], "demand": [4, 4], "xy": [[0, 0], [3, 4], [0, 7]]}))
    assert cli.main(["route", str(path), "--method", "exact"]) == 0
    printed = capfd.readouterr()
    result = json.loads(printed.out)
    assert (result["cost"], result["lower_bound"], result["optimal"], printed.err) == (24, 24, True, "")


def test_the_command_keeps_the_mip_solver_s_harmless_complaints_to_itself(tmp_path, capfd):
    problem = town(3, 12)
    fields = {name: np.asarray(getattr(problem, name)).tolist() for name in ("capacity", "stock", "demand", "distance")}
    path = tmp_path / "round.json"
    path.write_text(json.dumps(fields))
    shortest = exact.solve(problem, UNTIL_PROVEN, setup="mip").walk.cost
    assert "SCIPcatchEvent" in capfd.readouterr().err
    assert cli.main(["route", str(path), "--method", "exact", "--setup", "mip"]) == 0
    printed = capfd.readouterr()
    assert (json.loads(printed.out)["lower_bound"], printed.err) == (shortest, "")
