"""Take carriers from the roster for a region, and give each a district of their own size."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ... import districting
from ...budget import Budget
from ...districting.problem import DistrictProblem, Places
from ...messages.errors import InfeasibleError, InputError
from ...messages.records import Carrier
from ...messages.rules import on_roster
from ...messages.text import tr
from ..zone.draft import Draft
from ..zone.keys import NO_DISTRICT, DistrictKey
from .region import Region

SPARE_SHARE = 0.08  # of its work: what a region keeps in hand when it passes over a carrier


class Seat(NamedTuple):
    """A carrier of a region, and their district if they have one yet. One who is not on the roster has no `row`."""

    district: DistrictKey
    workday: float
    row: Carrier | None


def has_roster(region: Region) -> bool:
    """Say whether carriers have workdays of their own."""
    return bool(region.draft.crew.roster)


def staff_districts(draft: Draft) -> None:
    """Give the next free carriers to the districts that have none: the longest workday to the most work."""
    if not draft.crew.roster:
        return
    contents = draft.contents()
    vacant = [district for district in draft.districts() if not draft.carrier_name(district)]
    vacant.sort(key=lambda district: -contents[district].estimate)
    taken = sorted(draft.free_carriers()[: len(vacant)], key=lambda row: -row.workday)
    for district, row in zip(vacant, taken):
        draft.crew.names[district] = row.carrier


def take_back(draft: Draft, carriers: Mapping[DistrictKey, str]) -> None:
    """Give districts the carriers that they were drawn for. One who has left, or works elsewhere now, is replaced."""
    available = draft.crew.free([])
    draft.crew.names.update({key: name if on_roster(available, name) else "" for key, name in carriers.items()})
    staff_districts(draft)


def ready_roster(draft: Draft, regions: list[Region], count: int) -> list[Region]:
    """Refuse what a roster cannot do, staff the districts there are, and return the regions in their turn to choose."""
    if draft.settings.method == "grasp":
        raise InputError(tr("The thesis's method gives every carrier the same workday. With a roster, use the search."))
    staff_districts(draft)
    most = len(draft.districts()) + len(draft.free_carriers())
    if count > most:
        message = tr("The roster has {most} carriers for {zone}, not {count}. Lower COUNT, or add carriers.")
        raise InputError(message.format(most=most, zone=draft.zone.name, count=count))
    return sorted(regions, key=lambda region: -region.minutes().sum())


def seats(region: Region) -> list[Seat]:
    """Return everybody whom a region may have, in the order in which it takes them, and keeps them."""
    draft = region.draft
    locked = set(region.labels[region.held_units()].tolist())
    rank = {row.carrier_id: place for place, row in enumerate(draft.crew.roster)}
    present = [Seat(key, draft.settings_of(key).workday, draft.carrier_of(key)) for key in region.districts()]
    present.sort(key=lambda seat: (seat.district not in locked, rank[seat.row.carrier_id] if seat.row else math.inf))
    free = [Seat(NO_DISTRICT, row.workday, row) for row in draft.free_carriers()]
    if not present and _waiting_minutes(region):
        free = _sparing(free, float(region.minutes().sum()), draft.settings.preparation)
    return (present + free)[: len(region.labels)]


def seats_needed(region: Region, minutes: float, fullness: float = 1.0) -> int:
    """Return how many of a region's seats hold so much work, or all if they do not."""
    held = np.cumsum([seat.workday - region.draft.settings.preparation for seat in seats(region)]) * fullness
    return min(int(np.searchsorted(held, minutes)) + 1, len(held))


def places_of(region: Region, team: Sequence[Seat]) -> Places:
    """Describe these carriers to the solver, such that a district's level is its `usual_work`."""
    settings = region.draft.settings
    size = np.array([seat.workday / settings.workday for seat in team])
    anchors = np.array([_anchor(seat.row) for seat in team])
    return Places(size, settings.preparation * (1 - size), anchors)


def district_among(
    region: Region, problem: DistrictProblem, count: int, budget: Budget, seed: int, cold: bool, threads: int
) -> None:
    """Share a region among its first `count` seats, from nothing or from the present districts."""
    draft = region.draft
    team = seats(region)[:count]
    number = {seat.district: place for place, seat in enumerate(team) if seat.district != NO_DISTRICT}
    start = None if cold else np.array([number.get(label, -1) for label in region.labels.tolist()])
    problem = replace(problem, places=places_of(region, team))
    found = districting.solve(problem, budget, seed, start=start, threads=threads)
    keys = [seat.district or draft.add_district() for seat in team]
    draft.crew.names.update({key: seat.row.carrier for key, seat in zip(keys, team) if seat.row})
    region.relabel(np.array(keys)[found.district])


def refuse_if_nobody(region: Region) -> None:
    """Raise an error if the roster has nobody left for a region."""
    if has_roster(region) and not seats(region):
        raise roster_too_short(region, float(region.minutes().sum()))


def roster_too_short(region: Region, minutes: float) -> InfeasibleError:
    """Return the error for a region whose carriers lack so many minutes. The work that waits its turn counts too."""
    draft = region.draft
    spare = sum(row.workday - draft.settings.preparation for row in draft.free_carriers())
    missing = minutes + max(_waiting_minutes(region) - spare, 0.0)
    message = tr(
        "The roster is too short for {zone}: about {minutes} minutes are missing. Lengthen some workdays by that "
        "much in all, or add a carrier, who also needs {preparation:g} minutes of preparation."
    )
    figures = {"minutes": math.ceil(missing), "preparation": draft.settings.preparation}
    return InfeasibleError(message.format(zone=draft.zone.name, **figures))


def _waiting_minutes(region: Region) -> float:
    """Return the estimated work, outside a region, that has no carriers yet."""
    draft = region.draft
    own = {segment.segment_id for segment in region.segments}
    others = (segment for segment in draft.segments if segment.segment_id not in own and not segment.district_id)
    return draft.crew.waiting_minutes + sum(segment.minutes for segment in others)


def _sparing(free: list[Seat], minutes: float, preparation: float) -> list[Seat]:
    """Put off the carriers whom a later one makes needless, so that they are left for the work that waits."""
    spare = -minutes * (1 + SPARE_SHARE)
    taken = 0
    while spare < 0 and taken < len(free):
        spare += free[taken].workday - preparation
        taken += 1
    needless = []
    for seat in sorted(free[:taken], key=lambda seat: -seat.workday):
        if seat.workday - preparation <= spare:
            spare -= seat.workday - preparation
            needless.append(seat)
    return sorted(free, key=lambda seat: seat in needless)


def _anchor(row: Carrier | None) -> tuple[float, float]:
    """Return the point between a carrier's start and end, or NaN if they have neither."""
    ends = [(row.x, row.y), (row.end_x, row.end_y)] if row else []
    known = [point for point in ends if None not in point]
    x, y = np.mean(np.array(known, float), axis=0) if known else (math.nan, math.nan)
    return x, y
