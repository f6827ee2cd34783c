"""What a carrier must be told beyond the stops: another start, other depots, other reloads, or a new order."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterator

from ...messages.plan import Plan
from ...messages.records import Change, Visit
from ...messages.text import tr
from .updated_plan import Before


def habit_changes(before: Before, after: Plan) -> Iterator[Change]:
    """Yield the changes of each district that has a round both before and after."""
    rounds = defaultdict(list)
    for visit in after.visits:
        rounds[visit.district_id].append(visit)
    for district, now in rounds.items():
        if was := before.visits.get(district):
            for kind, message in _differences(was, now):
                yield Change(kind, message, district, None, now[0].x, now[0].y)


def _differences(was: list[Visit], now: list[Visit]) -> Iterator[tuple[str, str]]:
    if was[0].depot_id != now[0].depot_id:
        text = tr("The round starts at {new} instead of {old}.")
        yield "start", text.format(new=_depot_tags(now[:1]), old=_depot_tags(was[:1]))
    if _depot_tags(was) != _depot_tags(now):
        text = tr("The round uses the depots {new} instead of {old}.")
        yield "depots", text.format(new=_depot_tags(now), old=_depot_tags(was))
    remaining = {visit.stop_id for visit in was} & {visit.stop_id for visit in now} - {None}
    old_pairs = _pairs(was, remaining)
    if broken := old_pairs - _pairs(now, remaining):
        text = tr("The order is new: {count} of {stops} stops are followed by another than before.")
        yield "order", text.format(count=len(broken), stops=len(remaining))
    elif _reloads(was, remaining) != _reloads(now, remaining):
        text = tr("The bag is refilled at other points of the round: {new} times, and {old} before.")
        yield "reloads", text.format(new=len(_reloads(now, remaining)) - 1, old=len(_reloads(was, remaining)) - 1)


def _depot_tags(visits: list[Visit]) -> str:
    depots = sorted({visit.depot_id for visit in visits if visit.depot_id})
    return ", ".join(tr("D{depot}").format(depot=depot) for depot in depots)


def _pairs(visits: list[Visit], remaining: Collection[int | None]) -> set[tuple]:
    stops = list(dict.fromkeys(visit.stop_id for visit in visits if visit.stop_id in remaining))
    return set(zip(stops, stops[1:]))


def _reloads(visits: list[Visit], remaining: Collection[int | None]) -> list[tuple[int, int]]:
    """Return each depot that is visited, and how many calls at the remaining stops come before it."""
    calls = 0
    reloads = []
    for visit in visits:
        calls += visit.stop_id in remaining
        if visit.depot_id:
            reloads.append((visit.depot_id, calls))
    return reloads
