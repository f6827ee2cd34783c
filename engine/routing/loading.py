"""Turn an order of visits into a walk with its pick-ups, or say why it is none."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..messages.text import tr
from .flow import Flow, new_flow
from .orders import fill, length_of
from .problem import RouteProblem, Walk
from .rules import OrderError, Rules, known_nodes, rules_of


def load(problem: RouteProblem, nodes: Sequence[int]) -> Walk:
    """Keep this order, and work out the copies of each visit.

    The walk starts at the first depot given if the bag can be empty there, and otherwise at one where it can.
    An `OrderError` or `UnknownNodeError` carries the rule that breaks, and the position and node where it does.
    """
    rules = rules_of(problem)
    order = known_nodes(rules, nodes)
    at_depot = order < len(rules.stock)
    if not at_depot.any():
        raise OrderError(tr("The round visits no depot. Add a depot visit."), "depot", None, None)
    _require_calls(rules, order)
    _require_allowed_legs(problem, order.tolist())
    first = int(at_depot.argmax())
    order, flow = np.roll(order, -first), new_flow(rules, int(at_depot.sum()))
    walk = loaded(rules, flow, order)
    if walk is None:
        raise _shortage(rules, flow, order, first)
    return walk


def loaded(rules: Rules, flow: Flow, order: np.ndarray) -> Walk | None:
    """Return the walk of an order that starts at a depot and has the right calls, or None if copies run short."""
    copies, first = np.empty_like(order), 0
    if fill(rules, flow, order, copies, False):
        if fill(rules, flow, order, copies, True):
            return None
        at_depot = order < len(rules.stock)
        change = np.where(at_depot, copies, -copies)
        on_arrival = np.cumsum(change) - change
        first = int(np.flatnonzero(at_depot)[on_arrival[at_depot].argmin()])
    visits = list(zip(order.tolist(), copies.tolist()))
    return Walk(visits[first:] + visits[:first], int(length_of(rules.distance, order)))


def _require_calls(rules: Rules, order: np.ndarray) -> None:
    made = np.bincount(order, minlength=len(rules.calls))
    for node in np.flatnonzero(made != rules.calls).tolist():
        due = int(rules.calls[node])
        if node >= len(rules.stock) and made[node] > due:
            position = int(np.flatnonzero(order == node)[due])
            message = tr("Visit {position} is one call too many: its stop gets {calls}. Remove it.")
            raise OrderError(message.format(position=position + 1, calls=due), "calls", position, node)
        if made[node] < due:
            message = tr("Stop {node} has {made} of its {calls} calls. Add the rest.")
            raise OrderError(message.format(node=node, made=made[node], calls=due), "calls", None, node)


def _require_allowed_legs(problem: RouteProblem, nodes: list[int]) -> None:
    forbidden = {(a, b) for a, b in problem.forbidden}
    for position, node in enumerate(nodes if forbidden else []):
        if (nodes[position - 1], node) in forbidden:
            message = tr("Visit {position} may not come straight after the stop before it. Put a visit between them.")
            raise OrderError(message.format(position=position + 1), "forbidden", position, node)


def _shortage(rules: Rules, flow: Flow, order: np.ndarray, first: int) -> OrderError:
    """Name the first call that goes short. The bag is to blame if endless stock would not help."""
    copies = np.empty_like(order)
    rule = "bag"
    short = fill(rules._replace(stock=np.full_like(rules.stock, rules.demand.sum())), flow, order, copies, True)
    if not short:
        rule, short = "stock", fill(rules, flow, order, copies, True)
    given = np.zeros_like(rules.demand)
    np.add.at(given, order, copies)
    at = int(((given < rules.demand)[order] & (copies < rules.capacity)).argmax())
    position = (at + first) % len(order)
    if rule == "bag":
        message = tr("The bag runs out at visit {position}, and the round is {short} short. Add a depot visit earlier.")
    else:
        message = tr(
            "The depots run out of stock at visit {position}, and the round is {short} short. "
            "Visit another depot before it, or add stock."
        )
    return OrderError(message.format(position=position + 1, short=short), rule, position, int(order[at]))
