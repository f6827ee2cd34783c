"""A round's rules in the form that the kernels read, and the errors that name a broken one."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from ..messages.errors import InfeasibleError, InputError
from ..messages.text import tr
from .problem import RouteProblem

MOST_CALLS = 15_000
LONGEST_WALK = 2**62


class OrderError(InfeasibleError):
    """An order of visits breaks `rule` at `node`. `position` counts from 0, and is None for a call that is missing."""

    def __init__(self, message: str, rule: str, position: int | None, node: int | None) -> None:
        super().__init__(message)
        self.rule = rule  # "depot", "calls", "forbidden", "bag" or "stock"
        self.position = position
        self.node = node


class UnknownNodeError(InputError):
    """An order of visits names something that is neither a depot nor a stop."""

    rule = "node"

    def __init__(self, position: int, node: Any) -> None:
        message = tr("Visit {position} names {node}, which is neither a depot nor a stop of this round. Remove it.")
        super().__init__(message.format(position=position + 1, node=node))
        self.position = position
        self.node = node


class Rules(NamedTuple):
    """`demand` and `calls` have an entry for every node, which is 0 for a depot."""

    distance: np.ndarray
    stock: np.ndarray
    demand: np.ndarray
    calls: np.ndarray
    capacity: int


def plain(values: Any) -> np.ndarray:
    """Return the one kind of array that the kernels are compiled for."""
    return np.require(values, np.int64, ["C", "W", "A", "E"])


def _refuse_malformed(problem: RouteProblem, stock: np.ndarray, wanted: np.ndarray, distance: np.ndarray) -> None:
    depots, size = len(stock), len(stock) + len(wanted)
    if not depots:
        raise InputError(tr("A round needs at least one depot. Add one."))
    if problem.capacity < 1:
        raise InputError(tr("The bag must hold at least one copy. Raise its capacity."))
    if distance.shape != (size, size):
        raise InputError(tr("The distances must form a table of {size} by {size}.").format(size=size))
    if min(stock.min(), wanted.min(initial=0), distance.min()) < 0:
        raise InputError(tr("Stock, copies and distances cannot be negative. Correct them."))
    for leg in problem.forbidden:
        if not all(depots <= node < size for node in leg):
            raise InputError(tr("The forbidden leg {leg} does not join two stops. Remove it.").format(leg=leg))


def rules_of(problem: RouteProblem) -> Rules:
    """Refuse a problem that is malformed, too large or short of stock."""
    stock, wanted, distance = plain(problem.stock), plain(problem.demand), plain(problem.distance)
    _refuse_malformed(problem, stock, wanted, distance)
    depots = len(stock)
    demand = np.concatenate((np.zeros(depots, np.int64), wanted))
    calls = -(-demand // int(problem.capacity))
    if problem.visit_all:
        calls[depots:] = np.maximum(calls[depots:], 1)
    count = max(len(distance), sum(calls.tolist()))
    if count > MOST_CALLS:
        message = tr("The round has {count} nodes or calls, and the limit is {limit}. Split it into districts.")
        raise InputError(message.format(count=count, limit=MOST_CALLS))
    if int(distance.max()) * (2 * count + depots) > LONGEST_WALK:
        raise InputError(tr("The distances are too large to add up. Give them in a coarser unit."))
    total, held = int(wanted.sum()), sum(stock.tolist())
    if held < total:
        message = tr("The stops need {total} copies and the depots hold {held}: {short} short. Add stock or a depot.")
        raise InfeasibleError(message.format(total=total, held=held, short=total - held))
    # Neither a bag nor a depot can use more than twice the demand, and sums of small numbers cannot overflow.
    return Rules(distance, np.minimum(stock, 2 * total), demand, calls, min(int(problem.capacity), 2 * total + 1))


def calls_of(rules: Rules) -> np.ndarray:
    """Return a row of the calls' nodes and one of their copies: full bags, and the rest in a stop's last call."""
    nodes = np.repeat(np.arange(len(rules.calls)), rules.calls)
    earlier = np.arange(len(nodes)) - np.searchsorted(nodes, nodes)
    return np.stack((nodes, np.minimum(rules.demand[nodes] - earlier * rules.capacity, rules.capacity)))


def known_nodes(rules: Rules, nodes: Any) -> np.ndarray:
    """Return a sequence of nodes as an array, or name the first entry that is no node."""
    size = len(rules.demand)
    for position, node in enumerate(nodes):
        if not (isinstance(node, (int, np.integer)) and 0 <= node < size):
            raise UnknownNodeError(position, node)
    return np.array(nodes, np.int64)


class Detours:
    """Forbidden legs, each priced as the shortest way round by a depot, so that no search needs to know of them."""

    def __init__(self, problem: RouteProblem, rules: Rules) -> None:
        depots = len(rules.stock)
        distance = rules.distance.copy() if len(problem.forbidden) else rules.distance
        self.depot: dict[tuple[int, int], int] = {}
        for a, b in problem.forbidden:
            by_depot = distance[a, :depots] + distance[:depots, b]
            self.depot[a, b] = int(by_depot.argmin())
            distance[a, b] = by_depot.min()
        self.rules = rules._replace(distance=distance)

    def barred(self) -> Rules:
        """Return the rules with each forbidden leg so long that the depot visit within it is never dropped."""
        distance = self.rules.distance.copy()
        distance[tuple(np.transpose(list(self.depot)))] = 2 * distance.max() + 1
        return self.rules._replace(distance=distance)

    def spelt_out(self, order: np.ndarray) -> np.ndarray:
        """Put the depot into each forbidden leg of an order that starts at a depot."""
        nodes = order.tolist()
        legs = [(at, leg) for at, leg in enumerate(zip(nodes, nodes[1:]), 1) if leg in self.depot]
        return np.insert(order, [at for at, _ in legs], [self.depot[leg] for _, leg in legs]) if legs else order
