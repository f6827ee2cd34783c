"""A check of a finished walk that shares nothing with the searches."""

from __future__ import annotations

from collections import Counter

from ..messages.errors import InfeasibleError
from ..messages.text import tr
from .problem import RouteProblem, Walk


def check(problem: RouteProblem, walk: Walk) -> None:
    """Raise InfeasibleError, naming the rule, unless the walk keeps every rule and its cost is its length."""
    fault = _fault_on_the_way(problem, walk) or _fault_in_totals(problem, walk)
    if fault:
        raise InfeasibleError(tr("The round breaks a rule: {fault}.").format(fault=fault))


def _fault_on_the_way(problem: RouteProblem, walk: Walk) -> str:
    depots, size = len(problem.stock), len(problem.stock) + len(problem.demand)
    if not walk.visits or not 0 <= walk.visits[0][0] < depots:
        return tr("it does not start at a depot")
    forbidden = {(a, b) for a, b in problem.forbidden}
    bag, previous = 0, walk.visits[-1][0]
    for position, (node, copies) in enumerate(walk.visits, 1):
        if not 0 <= node < size:
            return tr("visit {position} is neither a depot nor a stop").format(position=position)
        if copies < 0 or copies != int(copies):
            return tr("visit {position} moves {copies} copies").format(position=position, copies=copies)
        bag += copies if node < depots else -copies
        if not 0 <= bag <= problem.capacity:
            return tr("the bag holds {bag} after visit {position}").format(bag=bag, position=position)
        if (previous, node) in forbidden:
            return tr("the leg to visit {position} is forbidden").format(position=position)
        previous = node
    return tr("{bag} copies are left over").format(bag=bag) if bag else ""


def _fault_in_totals(problem: RouteProblem, walk: Walk) -> str:
    nodes = [node for node, _ in walk.visits]
    calls, moved = Counter(nodes), [0] * (len(problem.stock) + len(problem.demand))
    for node, copies in walk.visits:
        moved[node] += copies
    for depot, held in enumerate(problem.stock.tolist()):
        if moved[depot] > held:
            return tr("depot {node} gives {moved} copies of {held}").format(node=depot, moved=moved[depot], held=held)
    for node, wanted in enumerate(problem.demand.tolist(), len(problem.stock)):
        if moved[node] != wanted:
            return tr("stop {node} gets {moved} copies of {wanted}").format(node=node, moved=moved[node], wanted=wanted)
        due = max(-(-wanted // problem.capacity), int(problem.visit_all))
        if calls[node] != due:
            return tr("stop {node} has {made} calls instead of {calls}").format(node=node, made=calls[node], calls=due)
    length = sum(problem.distance[nodes, nodes[1:] + nodes[:1]].tolist())
    return tr("its length is {length}, not {cost}").format(length=length, cost=walk.cost) if length != walk.cost else ""
