"""A round in an order that the planner gives, as words such as "d3 s12 s7"."""

from __future__ import annotations

import re

from ... import routing
from ...messages.errors import InfeasibleError, InputError
from ...messages.text import tr
from ..zone.draft import Contents, Draft
from ..zone.keys import DistrictKey
from ..zone.visits import DraftRound, DraftVisit, Stock, VisitKey
from .problem import RoundProblem, depots_in, required_visits, stop_visits
from .search import complete_round


def order_text(found: DraftRound) -> str:
    """Return a round's order, as `round_in_order` reads it."""
    return " ".join(_word(visit) for visit in found.visits if not visit.is_waypoint)


def round_in_order(draft: Draft, district: DistrictKey, text: str, stock: Stock) -> DraftRound:
    """Return the round that an order makes, with its pick-ups worked out, or say which visit breaks which rule."""
    contents = draft.contents()[district]
    order = _read_order(text, district, contents, stock)
    used = {depot: stock[depot] for depot in stock if depot in order}
    if not used:
        raise InputError(tr("The order has no depot to start from. Add one, such as d3."))
    problem = RoundProblem(draft, contents, stop_visits(contents), used)
    walk = _loaded(problem, order)
    if draft.settings.walk_every_street:
        problem = RoundProblem(draft, contents, required_visits(draft, contents), used)
        walk = complete_round(problem, order)  # puts the waypoints back in
    return problem.as_round(walk)


def _word(visit: DraftVisit) -> str:
    if visit.depot:
        return f"d{visit.depot.record.depot_id}"
    return f"s{visit.stop.stop_id}" if visit.stop else ""


def _read_order(text: str, district: DistrictKey, contents: Contents, stock: Stock) -> list[VisitKey]:
    visits = stop_visits(contents) + [DraftVisit.to_depot(depot) for depot in stock]
    known = {_word(visit): visit.key for visit in visits}
    words = re.findall(r"[^\s,;]+", text.lower())
    for word in words:
        if word not in known:
            message = tr(
                "ORDER names {word}, which is no stop (s12) of district {district} and no depot (d3) open to it."
            )
            raise InputError(message.format(word=word, district=district))
    return [known[word] for word in words]


def refuse_too_many_depots(draft: Draft, found: DraftRound) -> None:
    """Raise an error if an order visits more depots than the settings allow."""
    most = draft.settings.most_depots
    count = len(depots_in(found.order))
    if most and count > most:
        message = tr("The order visits {count} depots, and the limit is {limit}. Leave some out, or raise MAX_DEPOTS.")
        raise InputError(message.format(count=count, limit=most))


def _loaded(problem: RoundProblem, order: list[VisitKey]) -> routing.Walk:
    try:
        return routing.load(problem.for_solver(), problem.nodes_of(order))
    except (InfeasibleError, InputError) as error:
        node = getattr(error, "node", None)
        if node is None or not 0 <= node < len(problem.visits):
            raise
        visit = problem.visits[node]
        where = f"{_word(visit)} {visit.stop.address if visit.stop else ''}".strip()
        raise InputError(f"{where}: {error.message}") from error
