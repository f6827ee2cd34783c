"""Find the district that serves each client today, and number those districts."""

from __future__ import annotations

import re
import unicodedata
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import count

import shapely

from ... import geocoding
from ...messages.jobs import NumberRange
from ...messages.names import house_number
from ...messages.plan import Plan
from ...messages.records import Client, District, Notice, Zone
from ...messages.text import tr
from ..opening.workspace import usual_settings

LARGEST_ID = 999_999  # a name that is a number up to this is the district's id too


def name_by_ranges(plan: Plan, ranges: Sequence[NumberRange]) -> list[Notice]:
    """Give each client without a district the one whose range has its house. The narrowest range wins."""
    spelling = _spellings(plan, ranges)
    on_street = defaultdict(list)
    for one in sorted(ranges, key=_width):
        on_street[spelling.get(one.street)].append(one)
    for client in plan.clients:
        if client.street and not client.present_district:
            client.present_district = _district_at(on_street[_plain(client.street)], house_number(client.number))
    text = tr('Row {row} of the number ranges names "{street}", which is not on the map. Check its spelling.')
    unknown = sorted(on_street[None], key=lambda one: one.row)
    return [Notice("range", text.format(row=one.row, street=one.street), one.row) for one in unknown]


def name_by_areas(clients: Sequence[Client], areas: Sequence[Zone]) -> None:
    """Give each client without a district the one that it lies in. Where areas overlap, the smallest wins."""
    waiting = [client for client in clients if client.x is not None and not client.present_district]
    if not waiting or not areas:
        return
    shapes = shapely.from_wkb([area.shape for area in areas])
    points = shapely.points([(client.x, client.y) for client in waiting])
    pairs = shapely.STRtree(points).query(shapes, predicate="intersects").T.tolist()
    sizes = shapely.area(shapes)
    for area, point in sorted(pairs, key=lambda pair: -sizes[pair[0]]):
        waiting[point].present_district = areas[area].name


def named_districts(clients: Sequence[Client]) -> list[District]:
    """Return a district for each name in each zone. Capitals make no other name."""
    names: dict[tuple[str, int], str] = {}
    for client in clients:
        if client.present_district and client.zone_id:
            names.setdefault((client.present_district.casefold(), client.zone_id), client.present_district)
    in_order = sorted(names, key=lambda key: (_as_people_sort(key[0]), key[1]))
    ids: dict[tuple[str, int], int] = {}
    taken = set()
    for key in in_order:
        if re.fullmatch(r"[0-9]{1,9}", key[0]) and 0 < int(key[0]) <= LARGEST_ID and int(key[0]) not in taken:
            ids[key] = int(key[0])
            taken.add(ids[key])
    free = (number for number in count(1) if number not in taken)
    return [District(ids.get(key) or next(free), key[1], name=names[key], as_given=True) for key in in_order]


def give_carriers(districts: Sequence[District], carriers: Mapping[str, str]) -> list[Notice]:
    """Give districts their carriers, by name. Return a notice for each name that no district has."""
    waiting = dict(carriers)
    for district in districts:
        district.carrier = waiting.pop(district.name.casefold(), "")
    text = tr('The roster gives {carrier} the district "{district}", which has no clients.')
    return [Notice("roster", text.format(carrier=carrier, district=name)) for name, carrier in waiting.items()]


def _as_people_sort(name: str) -> list[str]:
    return [part.zfill(20) if part.isdecimal() else part for part in re.split(r"(\d+)", name)]


def _width(one: NumberRange) -> tuple[float, bool]:
    return (float("inf") if one.last is None else one.last) - (one.first or 0), one.parity is None


def _district_at(narrowest_first: list[NumberRange], number: int | None) -> str:
    """Of 1 to 19 and 2 to 20, the first is meant for the odd side, whether or not the table says so."""

    def is_other_side(one: NumberRange) -> bool:
        ends = [one.first, one.last]
        return number is not None and one.parity is None and all(end and (end - number) % 2 for end in ends)

    holding = [one for one in narrowest_first if _holds(one, number)]
    return min(holding, key=is_other_side).district if holding else ""


def _holds(one: NumberRange, number: int | None) -> bool:
    if number is None:
        return one.first is None and one.last is None and one.parity is None
    is_within = (one.first or 0) <= number <= (number if one.last is None else one.last)
    return is_within and one.parity in (None, number % 2)


def _plain(street: str) -> str:
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", street.casefold())))


def _spellings(plan: Plan, ranges: Sequence[NumberRange]) -> dict[str, str]:
    """Return the map's name for each street of the ranges. One that is spelled otherwise is read as an address is."""
    known = {_plain(street.name) for street in plan.streets} | {_plain(client.street) for client in plan.clients}
    found = {one.street: _plain(one.street) for one in ranges if _plain(one.street) in known}
    others = [one for one in ranges if one.street not in found]
    if others:
        asked = [Client(k, k, address=f"{one.street} {one.first or one.last or 1}") for k, one in enumerate(others, 1)]
        trial = replace(plan, clients=asked, problems=[])
        answers, _ = geocoding.locate(trial, lambda share: None, True, usual_settings(plan).languages)
        found.update({one.street: _plain(answer.street) for one, answer in zip(others, answers) if answer.street})
    return found
