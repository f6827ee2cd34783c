"""Made-up districting problems, and a check of results that shares no code with the solver."""

import itertools

import networkx as nx
import numpy as np
from roundsman.engine.districting import DistrictProblem


def town(side, districts, seed=0, *, streets=0.8, empty=0.0, lumpy=False, fill=0.97):
    """Return the stretches of a grid. `streets` is the share kept beyond a spanning tree; `empty` have no work."""
    dice = np.random.default_rng(seed)
    grid = nx.grid_2d_graph(side, side)
    for _, _, fields in grid.edges(data=True):
        fields["weight"] = dice.random()
    kept = nx.minimum_spanning_tree(grid)
    kept.add_edges_from(edge for edge in grid.edges if dice.random() < streets)
    number = {frozenset(edge): index for index, edge in enumerate(kept.edges)}
    meeting = ([number[frozenset(edge)] for edge in kept.edges(node)] for node in kept)
    edges = np.array([pair for stretches in meeting for pair in itertools.combinations(stretches, 2)])
    xy = np.array(list(kept.edges)).mean(axis=1) * 100
    minutes = dice.exponential(6, len(xy)) if lumpy else dice.normal(6, 2, len(xy)).clip(0.1)
    minutes[dice.random(len(xy)) < empty] = 0
    max_load = minutes.sum() / districts / fill
    return DistrictProblem(max_load, minutes.clip(max=max_load), edges, xy, np.where(minutes > 0, 1, 0.1))


def line(minutes, max_load, gaps=(), **fields):
    """Return stretches in a row. Those in `gaps` do not touch the next one."""
    edges = np.array([(v, v + 1) for v in range(len(minutes) - 1) if v not in gaps], np.int64).reshape(-1, 2)
    xy = np.column_stack([np.arange(len(minutes)) * 100.0, np.zeros(len(minutes))])
    return DistrictProblem(max_load, np.array(minutes, float), edges, xy, **fields)


def tiny(seed):
    """Return up to eight stretches, perhaps in pieces, with loops and repeated edges."""
    dice = np.random.default_rng(seed)
    size = int(dice.integers(2, 9))
    edges = dice.integers(size, size=(int(dice.integers(size, 3 * size)), 2))
    return DistrictProblem(12.0, dice.integers(0, 9, size).astype(float), edges, dice.random((size, 2)) * 500)


def as_graph(problem):
    graph = nx.empty_graph(len(problem.minutes))
    graph.add_edges_from(problem.edges.tolist())
    return graph


def districtings(problem):
    """Yield the loads of every partition into connected districts."""
    graph = as_graph(problem)

    def rest(left):
        if not left:
            yield []
        for size in range(len(left)):
            for others in itertools.combinations(left[1:], size):
                own = [left[0], *others]
                if problem.minutes[own].sum() <= problem.max_load and nx.is_connected(graph.subgraph(own)):
                    for loads in rest([v for v in left if v not in own]):
                        yield [problem.minutes[own].sum(), *loads]

    return rest(list(graph))


def assert_sound(problem, found):
    """Districts are numbered without gaps and connected, and their figures are true."""
    graph = as_graph(problem)
    assert sorted(set(found.district.tolist())) == list(range(len(found.loads)))
    for district, load in enumerate(found.loads):
        own = np.flatnonzero(found.district == district)
        assert nx.is_connected(graph.subgraph(own.tolist()))
        assert abs(problem.minutes[own].sum() - load) < 1e-6
    assert found.feasible == (found.loads.max() <= problem.max_load + 1e-6)
