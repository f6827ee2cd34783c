"""`load` works out the pick-ups of a given order exactly, and `check` catches each broken rule."""

import random
from collections import Counter
from dataclasses import replace

import numpy as np
import pytest
from brute_force import calls_due, can_start_with, can_walk, tiny_problem
from roundsman.engine.messages.errors import InfeasibleError, InputError
from roundsman.engine.routing import OrderError, RouteProblem, Walk, check, load


def problem_of(capacity, stock, demand, **more):
    size = len(stock) + len(demand)
    return RouteProblem(capacity, np.array(stock), np.array(demand), 1 - np.eye(size, dtype=int), **more)


def test_an_order_is_loaded_exactly_when_brute_force_can_walk_it():
    outcomes = Counter()
    for seed in range(2500):
        problem, draw = replace(tiny_problem(seed), visit_all=seed % 4 == 0), random.Random(seed)
        depots = len(problem.stock)
        nodes = [stop for stop, calls in enumerate(calls_due(problem), depots) for _ in range(calls)]
        nodes += [draw.randrange(depots) for _ in range(draw.randint(1, 8))]
        draw.shuffle(nodes)
        try:
            walk = load(problem, nodes)
        except OrderError as error:
            assert not can_walk(problem, nodes), seed
            assert nodes[error.position] == error.node >= depots, seed
            outcomes[error.rule] += 1
            continue
        check(problem, walk)
        turns = [nodes[at:] + nodes[:at] for at, node in enumerate(nodes) if node < depots]
        keeps_start = can_start_with(problem, turns[0])
        assert [node for node, _ in walk.visits] in (turns[:1] if keeps_start else turns), seed
        outcomes[keeps_start] += 1
    assert min(outcomes[kind] for kind in (True, False, "bag", "stock", "forbidden")) > 20


def test_a_round_that_filling_the_bag_at_every_depot_would_reject():
    walk = load(problem_of(50, [40, 80, 10], [10, 20, 10, 50]), [1, 3, 2, 4, 0, 5, 2, 6])
    assert walk.visits[0][0] == 1 and walk.visits[6] == (2, 10)


@pytest.mark.parametrize(
    ("nodes", "rule", "position", "node"),
    [
        ([2, 3, 4], "depot", None, None),
        ([0, 2, 3], "calls", None, 4),
        ([0, 2, 3, 0, 4, 2], "calls", 5, 2),
        ([0, 2, 0, 4, 3], "forbidden", 4, 3),
        ([3, 0, 2, 0, 4], "forbidden", 0, 3),
        ([0, 2, 3, 4], "bag", 3, 4),
        ([4, 0, 2, 3], "bag", 0, 4),
        ([0, 2, 3, 0, 4], "stock", 4, 4),
    ],
)
def test_an_error_names_the_rule_and_its_place(nodes, rule, position, node):
    with pytest.raises(OrderError) as caught:
        load(problem_of(5, [6, 9], [2, 3, 4], forbidden=((4, 3),)), nodes)
    assert (caught.value.rule, caught.value.position, caught.value.node) == (rule, position, node)
    assert position is None or f"isit {position + 1}" in caught.value.message


@pytest.mark.parametrize("node", [3, -1, 1.5, None])
def test_an_unknown_node_is_bad_input(node):
    with pytest.raises(InputError) as caught:
        load(problem_of(5, [6], [2, 3]), [0, 1, node])
    assert (caught.value.position, caught.value.node) == (2, node)


@pytest.mark.parametrize(
    ("visits", "cost", "words"),
    [
        ([], 0, "start at a depot"),
        ([(2, 0), (0, 5)], 2, "start at a depot"),
        ([(0, 5), (9, 1)], 2, "neither a depot nor a stop"),
        ([(0, 5), (1, -1)], 2, "moves -1 copies"),
        ([(0, 6)], 0, "holds 6"),
        ([(0, 1), (2, 2)], 2, "holds -1"),
        ([(0, 5), (3, 3), (2, 2)], 3, "forbidden"),
        ([(0, 5), (2, 2)], 2, "3 copies are left over"),
        ([(1, 5), (2, 2), (3, 3)], 3, "gives 5 copies of 4"),
        ([(0, 4), (2, 2), (3, 2)], 3, "gets 2 copies of 3"),
        ([(0, 5), (2, 2), (3, 2), (3, 1)], 3, "2 calls instead of 1"),
        ([(0, 5), (2, 2), (3, 3), (4, 0)], 4, "1 calls instead of 0"),
        ([(0, 5), (2, 2), (3, 3)], 2, "length is 3, not 2"),
    ],
)
def test_check_names_the_broken_rule(visits, cost, words):
    problem = problem_of(5, [9, 4], [2, 3, 0], forbidden=((3, 2),))
    check(problem, Walk([(0, 5), (2, 2), (3, 3)], 3))
    with pytest.raises(InfeasibleError, match=words):
        check(problem, Walk(visits, cost))
