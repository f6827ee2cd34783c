"""Both methods of `solve`, against brute force and on rounds of a real size."""

import itertools
import random
from dataclasses import replace

import numpy as np
import pytest
from brute_force import can_start_with, can_walk, optimum, tiny_problem
from roundsman.engine.budget import Budget
from roundsman.engine.messages.errors import InfeasibleError, InputError
from roundsman.engine.routing import METHODS, GraspSettings, OrderError, RouteProblem, load, solve

REPAIR = Budget(iterations=0)


def town(seed, stops=80, depots=4, spare=1.3, capacity=30, most=6):
    draw = np.random.default_rng(seed)
    xy, demand = draw.integers(0, 40, (depots + stops, 2)) * 25, draw.integers(1, most + 1, stops)
    stock = np.bincount(np.arange(int(demand.sum() * spare)) % depots)
    return RouteProblem(capacity, stock, demand, np.abs(xy[:, None] - xy).sum(axis=2))


def on_a_line(capacity, stock, demand, places, **more):
    places = np.array(places)
    return RouteProblem(capacity, np.array(stock), np.array(demand, int), np.abs(places[:, None] - places), **more)


def nodes_of(walk):
    return [node for node, _ in walk.visits]


def useless_visits(problem, walk):
    nodes, useless = nodes_of(walk), []
    for at in (at for at, node in enumerate(nodes) if node < len(problem.stock)):
        try:
            useless += [at] * (load(problem, nodes[:at] + nodes[at + 1 :]).cost <= walk.cost)
        except OrderError:
            continue
    return useless


@pytest.mark.parametrize("seed", range(120))
def test_search_finds_the_optimum_of_a_tiny_problem(seed):
    problem = replace(tiny_problem(seed, most_stops=4), visit_all=seed % 5 == 0)
    walk = solve(problem, Budget(iterations=10_000), seed)
    assert walk.cost == optimum(problem)
    assert can_start_with(problem, nodes_of(walk))
    assert useless_visits(problem, walk) == []


@pytest.mark.parametrize("method", METHODS)
def test_any_start_gives_a_round_and_a_feasible_one_never_grows(method):
    feasible = 0
    for seed in range(400):
        problem, draw = tiny_problem(seed), random.Random(seed)
        start = [draw.randrange(len(problem.distance)) for _ in range(draw.randint(0, 9))]
        walk = solve(problem, Budget(iterations=draw.choice([0, 1, 30])), seed, method=method, start=start)
        assert can_start_with(problem, nodes_of(walk)), seed
        assert useless_visits(problem, walk) == [], seed
        if can_walk(problem, start):
            feasible += 1
            assert walk.cost <= load(problem, start).cost, seed
    assert feasible >= 5


def test_a_big_stop_is_split_to_suit_the_trips():
    """The big stop lies on the way to two others that are far apart. A full bag for it would need its own trip."""
    distance = np.array([[0, 50, 60, 60], [50, 0, 10, 10], [60, 10, 0, 99], [60, 10, 99, 0]])
    walk = solve(RouteProblem(10, np.array([20]), np.array([12, 4, 4]), distance, ((2, 1), (3, 1))), Budget())
    assert (walk.cost, [copies for node, copies in walk.visits if node == 1]) == (240, [6, 6])


@pytest.mark.parametrize("method", METHODS)
def test_one_bag_is_gathered_from_several_small_depots(method):
    walk = solve(on_a_line(10, [3, 3, 4], [10], [0, 1, 2, 9]), Budget(iterations=200), method=method)
    assert (walk.cost, sorted(walk.visits)) == (18, [(0, 3), (1, 3), (2, 4), (3, 10)])


@pytest.mark.parametrize("method", METHODS)
def test_stops_without_demand_are_called_at_only_on_request(method):
    problem = on_a_line(5, [0, 0], [0, 0], [0, 6, 7, 9])
    assert len(solve(problem, Budget(), method=method).visits) == 1
    assert solve(on_a_line(5, [4], [], [0]), Budget(), method=method).visits == [(0, 0)]
    assert sorted(nodes_of(solve(replace(problem, visit_all=True), Budget(), method=method)))[1:] == [2, 3]


@pytest.mark.parametrize("method", METHODS)
def test_a_depot_parts_stops_whose_every_leg_is_forbidden(method):
    legs = tuple(itertools.permutations(range(1, 4), 2))
    walk = solve(on_a_line(9, [9], [1, 1, 1], [0, 1, 2, 3], forbidden=legs), Budget(iterations=50), method=method)
    assert (walk.cost, nodes_of(walk)[::2]) == (12, [0, 0, 0])


@pytest.mark.parametrize("method", METHODS)
def test_a_one_way_ring_is_walked_the_short_way(method):
    place = np.random.default_rng(1).permutation(40)
    problem = RouteProblem(50, np.array([50]), np.ones(39, int), (place - place[:, None]) % 40)
    assert solve(problem, Budget(iterations=2000 if method == "search" else 5), method=method).cost == 40


def test_a_lattice_gets_its_shortest_tour():
    xy = np.random.default_rng(1).permutation(list(itertools.product(range(10), repeat=2)))
    distance = np.rint(100 * np.linalg.norm(xy[:, None] - xy, axis=2)).astype(int)
    assert solve(RouteProblem(99, np.array([99]), np.ones(99, int), distance), Budget()).cost == 10_000


@pytest.mark.parametrize("spare", [1.0, 1.3, 9])
@pytest.mark.parametrize("most", [6, 45])
def test_search_is_no_longer_than_grasp_which_beats_its_first_try(spare, most):
    problem = town(3, stops=50, spare=spare, most=most)
    first, grasp = (solve(problem, Budget(iterations=count), method="grasp").cost for count in (1, 30))
    walk = solve(problem, Budget(iterations=20_000))
    assert walk.cost <= grasp < first
    assert useless_visits(problem, walk) == []


def test_grasp_settings_steer_the_depot_visits():
    problem, once = town(4, depots=8, spare=9), Budget(iterations=1)
    greedy, usual = (solve(problem, once, method="grasp", grasp_settings=GraspSettings(rcl)) for rcl in (1, 5))
    assert greedy != usual == solve(problem, once, method="grasp")
    with pytest.raises(InputError, match="RCL"):
        GraspSettings(rcl=0)


@pytest.mark.parametrize("method", METHODS)
def test_a_seed_fixes_the_round_and_threads_only_improve_it(method):
    problem, budget = town(5), Budget(iterations=1500 if method == "search" else 5)
    alone, other = (solve(problem, budget, seed, method=method) for seed in (7, 8))
    together = solve(problem, budget, 7, method=method, threads=6)
    assert alone == solve(problem, budget, 7, method=method) != other
    assert together == solve(problem, budget, 7, method=method, threads=6)
    assert together.cost <= alone.cost


def test_no_iterations_keep_the_order_of_a_start():
    problem = town(6, spare=1.0)
    good = solve(problem, Budget(iterations=5000))
    stops = [node for node in nodes_of(good) if node >= 4]
    assert nodes_of(solve(problem, REPAIR, start=nodes_of(good))) == nodes_of(good)
    for start in (stops, [0, *stops], stops[::2], [0, 1, 2, 3] * 500 + stops + stops):
        given = [node for node in dict.fromkeys(start) if node >= 4]
        kept = [node for node in nodes_of(solve(problem, REPAIR, start=start)) if node in given]
        first = kept.index(given[0])
        assert kept[first:] + kept[:first] == given


def test_a_short_run_gains_from_a_good_start():
    problem, short = town(7, stops=200), Budget(effort=0.01)
    good = solve(problem, Budget(iterations=40_000))
    lacking = [node for node in nodes_of(good) if node < 4 or node % 20]
    assert solve(problem, short, start=nodes_of(good)).cost <= good.cost
    assert solve(problem, short, start=lacking).cost < solve(problem, short).cost


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("threads", [1, 2])
def test_cancel_ends_a_long_run_with_a_round(method, threads):
    shares = []
    budget = Budget(iterations=10**12, progress=shares.append, cancelled=lambda: len(shares) >= 30)
    assert solve(town(8), budget, method=method, threads=threads).cost > 0
    assert shares == sorted(shares) and shares[0] < shares[-1] == 1 and len(shares) < 35


def test_effort_scales_the_work():
    few, many = [], []
    solve(town(9), Budget(effort=0.05, progress=few.append))
    solve(town(9), Budget(effort=0.5, progress=many.append))
    assert len(many) > 2 * len(few)


@pytest.mark.parametrize("method", METHODS)
def test_huge_numbers_and_other_array_types_work(method):
    small = town(10, stops=6, depots=2, spare=9)
    huge = RouteProblem(10**12, np.array([2**62, 2**62]), small.demand * 10**9, small.distance * 10**13)
    narrow = RouteProblem(
        1000, np.int32([999, 999]), np.uint8(small.demand), np.asfortranarray(np.int16(small.distance))
    )
    assert solve(huge, Budget(), method=method).cost == solve(narrow, Budget(), method=method).cost * 10**13


def test_a_shortage_says_how_many_copies():
    with pytest.raises(InfeasibleError, match="need 9 copies and the depots hold 7: 2 short"):
        solve(on_a_line(5, [3, 4], [4, 5], range(4)), Budget())


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"capacity": 0}, "at least one copy"),
        ({"stock": np.array([], int)}, "at least one depot"),
        ({"demand": np.array([1, -1])}, "negative"),
        ({"distance": np.zeros((2, 2), int)}, "3 by 3"),
        ({"distance": np.full((3, 3), 2**61)}, "too large"),
        ({"forbidden": ((0, 1),)}, "does not join two stops"),
        ({"demand": np.array([10**9, 1])}, "the limit is"),
    ],
)
def test_a_faulty_problem_is_refused(change, words):
    with pytest.raises(InputError, match=words):
        solve(replace(on_a_line(5, [9], [1, 2], range(3)), **change), Budget())


def test_an_unknown_method_or_node_is_refused():
    with pytest.raises(InputError, match="search, grasp"):
        solve(town(1), Budget(), method="best")
    with pytest.raises(InputError, match="Visit 2 names -1"):
        solve(town(1), Budget(), start=[0, -1])
