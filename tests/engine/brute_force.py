"""The shortest round of a tiny problem, by trying every move of the carrier. It shares no code with the solvers."""

import heapq
import random

import numpy as np
from roundsman.engine.routing.problem import RouteProblem


def calls_due(problem):
    return tuple(max(-(-wanted // problem.capacity), int(problem.visit_all)) for wanted in problem.demand.tolist())


def _start(problem):
    """Return what there is to do, as (bag, stock left, copies owed, calls owed). Stock that is ample is None."""
    total = int(problem.demand.sum())
    stock = tuple(None if held >= total else held for held in problem.stock.tolist())
    return 0, stock, tuple(problem.demand.tolist()), calls_due(problem)


def _with(values, index, value):
    return (*values[:index], value, *values[index + 1 :])


def _after_visit(problem, state, node):
    """Yield the state after each number of copies that a visit to this node may move."""
    bag, stock, owed, calls = state
    if node < len(stock):
        most = min(problem.capacity, sum(owed)) - bag
        if stock[node] is None:
            yield from ((bag + taken, stock, owed, calls) for taken in range(most + 1))
        else:
            for taken in range(min(most, stock[node]) + 1):
                yield bag + taken, _with(stock, node, stock[node] - taken), owed, calls
        return
    stop = node - len(stock)
    if calls[stop]:
        least = max(0, owed[stop] - (calls[stop] - 1) * problem.capacity)
        for given in range(least, min(bag, owed[stop]) + 1):
            yield bag - given, stock, _with(owed, stop, owed[stop] - given), _with(calls, stop, calls[stop] - 1)


def optimum(problem):
    """Return the length of the shortest round, or None if there is none. For about 6 stops and a bag of about 6."""
    distance, forbidden = problem.distance.tolist(), set(problem.forbidden)
    heap = [
        (0, False, home, home, state)
        for home in range(len(problem.stock))
        for state in _after_visit(problem, _start(problem), home)
    ]
    heapq.heapify(heap)
    reached = {}
    while heap:
        length, finished, home, here, state = heapq.heappop(heap)
        if finished:
            return length
        if reached.get((home, here, state), 0) < length:
            continue
        if not any(state[3]):
            heapq.heappush(heap, (length + distance[here][home], True, home, here, state))
        for node, leg in enumerate(distance[here]):
            for onward in () if (here, node) in forbidden else _after_visit(problem, state, node):
                if length + leg < reached.get((home, node, onward), float("inf")):
                    reached[home, node, onward] = length + leg
                    heapq.heappush(heap, (length + leg, False, home, node, onward))
    return None


def can_start_with(problem, nodes):
    """Tell whether some pick-ups make a round of these nodes, with an empty bag on arrival at the first."""
    if not nodes or nodes[0] >= len(problem.stock) or set(zip(nodes, nodes[1:])) & set(problem.forbidden):
        return False
    states = {_start(problem)}
    for node in nodes:
        states = {onward for state in states for onward in _after_visit(problem, state, node)}
    return any(bag == 0 and not any(calls) for bag, _, _, calls in states)


def can_walk(problem, nodes):
    """Tell whether the closed walk over these nodes is a round from some start."""
    return any(can_start_with(problem, nodes[first:] + nodes[:first]) for first in range(len(nodes)))


def tiny_problem(seed, most_stops=5):
    """Draw a problem with enough stock. Any of these may occur: no spare stock, depots that hold less than a bag,
    stops over a bag or without demand, zero, one-way or non-metric distances, and forbidden legs."""
    draw = random.Random(seed)
    depots, stops, capacity = draw.randint(1, 3), draw.randint(1, most_stops), draw.randint(2, 6)
    demand = [draw.randint(0 if draw.random() < 0.2 else 1, capacity) for _ in range(stops)]
    if draw.random() < 0.35:
        demand[0] = draw.randint(capacity + 1, 2 * capacity + 1)
    stock = [0] * depots
    for _ in range(sum(demand) + draw.choice([0, 0, 1, 3, 3 * sum(demand)])):
        stock[draw.randrange(depots)] += 1
    size, side = depots + stops, draw.choice([2, 30, 30])
    xy = np.array([[draw.randint(0, side), draw.randint(0, side)] for _ in range(size)])
    distance = np.abs(xy[:, None] - xy).sum(axis=2)
    if draw.random() < 0.4:
        distance = distance + np.array([[draw.randint(0, side) * (a != b) for a in range(size)] for b in range(size)])
    legs = [(a, b) for a in range(depots, size) for b in range(depots, size) if a != b]
    forbidden = tuple(draw.sample(legs, draw.randint(0, len(legs)))) if draw.random() < 0.3 else ()
    return RouteProblem(capacity, np.array(stock), np.array(demand), distance, forbidden)
