"""Each family of cuts is violated by the point that it was found for, and removes no round."""

import collections
import dataclasses
import functools
import itertools
import math
import types

import numpy as np
import pytest
from roundsman.engine import routing
from roundsman.engine.exact import edge_model, flow_covers, flow_model
from roundsman.engine.exact.combs import comb_rows
from roundsman.engine.exact.network import Network
from roundsman.engine.exact.rows import entries, pack
from roundsman.engine.exact.support import support_of
from roundsman.engine.exact.trips import TripFinder
from roundsman.engine.messages.errors import InfeasibleError
from roundsman.engine.routing import RouteProblem


def problem_of(bag, stock, demand):
    size = len(stock) + len(demand)
    return RouteProblem(bag, np.array(stock), np.array(demand), 1 - np.eye(size, dtype=np.int64))


def every_round(problem, detours):
    """Yield the rounds that take one of `detours`, a list of depots, between each call and the next."""
    depots = len(problem.stock)
    calls = [depots + stop for stop, wanted in enumerate(problem.demand) for _ in range(-(-wanted // problem.capacity))]
    for order in sorted(set(itertools.permutations(calls[1:]))):
        for ways in itertools.product(detours, repeat=len(calls)):
            try:
                yield routing.load(problem, [n for way, call in zip(ways, (calls[0], *order)) for n in (*way, call)])
            except InfeasibleError:
                continue


def point_of(model, walk):
    """Return a round as values of a model's columns."""
    network, nodes = model.network, [node for node, _ in walk.visits]
    if isinstance(model, edge_model.EdgeModel):
        return np.append(network.walked(nodes), [depot in nodes for depot in range(network.depots)])
    carried = np.zeros((network.size, network.size))
    held = np.cumsum([copies if node < network.depots else -copies for node, copies in walk.visits])
    np.add.at(carried, (nodes, np.roll(nodes, -1)), held)
    return np.append(network.walked(nodes), carried[network.links.tail, network.links.head] / model._unit)


def excess(rows, model, points):
    """Return by how much each row is broken, at worst, by some points."""
    block, matrix = pack(rows), np.zeros((len(rows), len(model.columns.cost)))
    row, column, value = entries(block, model.columns, np.arange(matrix.shape[1]))
    matrix[row, column] = value
    sides = np.atleast_2d(points) @ matrix.T
    return np.maximum(block.lower - sides, sides - block.upper).max(axis=0)


@functools.cache
def small_problems():
    """Tight stock, a stop larger than the bag, and a bag that holds everything; each with all its rounds."""
    problems = (
        problem_of(7, [9, 5], [2, 3, 4, 3]),
        problem_of(5, [3, 11], [7, 1, 2]),
        problem_of(9, [7, 4], [1, 2, 2, 3]),
    )
    return [(problem, list(every_round(problem, [(), (0,), (1,), (0, 1), (1, 0)]))) for problem in problems]


@pytest.mark.parametrize(
    ("setup", "family"),
    [("default", family) for family in ("connection", "capacity", "depot use")]
    + [("thesis", family) for family in flow_model.FAMILIES],
)
def test_no_row_removes_a_round(setup, family):
    seen, draw = collections.Counter(), np.random.default_rng(1)
    for problem, rounds in small_problems():
        network = Network(problem, 1000, directed=setup == "thesis")
        model = edge_model.EdgeModel(network, 1, ["connection", family])
        if setup == "thesis":
            model = flow_model.FlowModel(network, [family])
        points = np.array([point_of(model, walk) for walk in rounds])
        assert len(rounds) > 100 and (points <= model.columns.upper).all()
        columns = model.columns
        for _ in range(12):
            model.columns = columns._replace(cost=columns.cost * draw.random(len(columns.cost)) ** 3)
            relaxation = model.relax(model.start([node for node, _ in rounds[0].visits]), 1.0, lambda: False)
            while relaxation.solve(math.inf) and (cuts := model.cuts(relaxation, 0)):
                assert excess(cuts, model, relaxation.point).min() > 1e-6
                relaxation.add(cuts)
            seen.update(row.family for row in relaxation.rows[relaxation.kept :])
            assert excess(relaxation.rows, model, points).max() < 1e-9
            assert 0 < relaxation.bound <= (points @ model.columns.cost).min() + 1e-9
    assert seen[family] > 0


@pytest.mark.parametrize(
    ("bag", "demand"), [(20, [1, 1, 1, 1, 1, 1]), (7, [3, 2, 4, 4, 1, 3]), (5, [3, 1, 3, 3, 1, 1])]
)
def test_no_comb_removes_a_round(bag, demand):
    problem, draw, combs = problem_of(bag, [20], demand), np.random.default_rng(2), []
    network = Network(problem, 1000)
    model = edge_model.EdgeModel(network, 1)
    points = np.array([point_of(model, walk) for walk in every_round(problem, [(), (0,)])])
    for _ in range(100):
        stops, legs = 1 + draw.permutation(6), np.zeros((7, 7))
        for side in (stops[:3], stops[3:]):
            legs[side, np.roll(side, 1)] = 0.5
        legs[stops[:3], stops[3:]] = 1
        point = np.append((legs + legs.T)[network.links.tail, network.links.head], 0)
        earlier = types.SimpleNamespace(sets=draw.random((20, 7)) < 0.4, first_set=[0])
        found = comb_rows(network, support_of(network.links, point, 7), types.SimpleNamespace(block=earlier, kept=0))
        assert not found or excess(found, model, point).min() > 0
        combs += found
    assert len(combs) >= 20 and excess(combs, model, points).max() <= 0


@pytest.mark.parametrize("limit", range(-4, 8))
def test_no_flow_cover_removes_a_flow_through_one_node(limit):
    """Arcs 0 and 1 are plus, 2 and 3 minus; 1 and 3 may be walked twice, as between depots."""
    bag, single, draw = 3, np.array([True, False, True, False]), np.random.default_rng(limit + 4)
    node = flow_covers.FlowNode(np.array([0, 1]), np.array([2, 3]), limit, bag, 4)
    flows = np.array(
        [
            (*x, *y)
            for x in itertools.product(range(2), range(3), range(2), range(3))
            for y in itertools.product(*(range(bag * times + 1) for times in x))
            if y[0] + y[1] - y[2] - y[3] <= limit
        ]
    )
    for kind, covered, _ in itertools.product(range(3), itertools.product([False, True], repeat=4), range(5)):
        point = draw.random(8) * np.repeat([1, bag], 4)
        cover = flow_covers.inequality(node, kind, np.array(covered) & single, point)
        assert (flows[:, cover.columns] @ cover.values).max() <= cover.limit


def test_flow_covers_follow_the_schedule():
    assert [depth for depth in range(14) if flow_model.covers_due(depth)] == [0, 1, 2, 3, 4, 8, 12]


@pytest.mark.parametrize("seed", range(20))
def test_the_search_for_trips_misses_none_that_is_cheaper(seed):
    """With eight stops every other stop is a neighbour, so the relaxed trips are exactly the real ones."""
    draw = np.random.default_rng(seed)
    problem = problem_of(8, [50, 50], draw.integers(2, 5, 8))
    network = Network(dataclasses.replace(problem, forbidden=((2, 3),) * (seed % 2)), 1000)
    reduced, legs = draw.normal(0.3, 1, len(network.links.cost)), np.full((10, 10), np.inf)
    legs[network.links.tail, network.links.head] = reduced
    legs, rates = legs if network.directed else np.minimum(legs, legs.T), np.zeros(10)
    for trip in (list(trip) for length in range(1, 5) for trip in itertools.permutations(range(2, 10), length)):
        load = network.loads.net[trip].sum()
        if load <= 8:
            cost = legs[:2, trip[0]].min() + legs[trip[:-1], trip[1:]].sum() + legs[trip[-1], :2].min()
            rates[trip] = np.minimum(rates[trip], cost / load)
    assert TripFinder(network, network.links).cheapest(reduced)[0] == pytest.approx(rates[2:] @ problem.demand)
