"""A plan's districts as tables for the subscription system: the planner's own rows, and ranges of house numbers."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from itertools import groupby
from typing import Any, NamedTuple

from ..engine.messages.client_list import KEY, ClientList
from ..engine.messages.errors import InputError
from ..engine.messages.names import district_name, house_number
from ..engine.messages.records import Client
from ..engine.messages.rules import PlanRules
from ..engine.messages.text import tr
from .plan_file import PlanFile

ADDED_FIELDS = {"rm_district": str, "rm_order": int, "rm_carrier": str}
RANGE_FIELDS = {"street": str, "from": int, "to": int, "side": str, "district": str}
PLAIN_COLUMNS = ["name", "address", "copies"]  # for a plan that does not remember its list


class Range(NamedTuple):
    """A row of `RANGE_FIELDS`. With no numbers it is the whole street."""

    street: str
    first: int | None
    last: int | None
    side: str
    district: str


class Assignments:
    """Who serves each client of a plan. A district whose round does not hold is `unordered`."""

    def __init__(self, file: PlanFile) -> None:
        plan = file.read(PlanRules.TABLES)
        if not plan.districts:
            raise InputError(tr("{path} has no districts yet. Make the districts first.").format(path=file.path))
        rules = PlanRules(plan)
        districts = {row.district_id: row for row in plan.districts}
        self.clients = sorted(plan.clients, key=lambda client: client.source_row)
        self.unordered = [row for row in plan.districts if rules.fault_of(row)]
        self._list = ClientList.from_text(file.entry(KEY))
        self._district = {stop.stop_id: districts.get(stop.district_id or 0) for stop in plan.stops}
        self._order: dict[int | None, int] = {}
        without = {row.district_id for row in self.unordered}
        visits = sorted(plan.visits, key=lambda visit: (visit.district_id, visit.sequence))
        for district, own in groupby(visits, key=lambda visit: visit.district_id):
            stops = dict.fromkeys(visit.stop_id for visit in own if visit.stop_id and district not in without)
            self._order.update({stop_id: place for place, stop_id in enumerate(stops, 1)})

    def fields(self) -> dict[str, type]:
        """Return the list's own columns, as text, and then those that are added. These replace an earlier export's."""
        own = [name for name in self._list.columns or PLAIN_COLUMNS if name.lower() not in ADDED_FIELDS]
        return {**dict.fromkeys(own, str), **ADDED_FIELDS}

    def rows(self) -> Iterator[tuple[Client, list[Any]]]:
        """Yield every client with its cells. One that is not served has the added ones blank."""
        columns = self._list.columns or PLAIN_COLUMNS
        for client in self.clients:
            plain = [client.name, client.address, str(client.copies)]
            cells = self._list.own_cells(client) if self._list.columns else plain
            own = [cell for name, cell in zip(columns, cells) if name.lower() not in ADDED_FIELDS]
            district = self._district.get(client.stop_id or 0)
            added = [district_name(district), self._order.get(client.stop_id), district.carrier] if district else []
            yield client, own + (added or [None] * len(ADDED_FIELDS))

    def unserved(self) -> int:
        """Return how many clients have no district."""
        return sum(not self._district.get(client.stop_id or 0) for client in self.clients)

    def ranges(self) -> tuple[list[Range], int]:
        """Return the ranges, and how many served clients they cannot tell the district of."""
        houses = defaultdict(list)
        for client in self.clients:
            if district := self._district.get(client.stop_id or 0):
                houses[client.street].append((house_number(client.number), district_name(district)))
        unclear = len(houses.pop("", []))
        found = []
        for street, own in sorted(houses.items()):
            if len({district for _, district in own}) == 1:
                found.append(Range(street, None, None, "", own[0][1]))
                continue
            at_number = defaultdict(set)
            for number, name in own:
                at_number[number].add(name)
            clear = {
                number: min(names) for number, names in at_number.items() if number is not None and len(names) == 1
            }
            unclear += sum(number not in clear for number, _ in own)
            found += _runs(street, clear)
        return found, unclear


def _runs(street: str, districts: dict[int, str]) -> Iterator[Range]:
    for parity, side in ((1, "odd"), (0, "even")):
        for district, run in groupby(sorted(key for key in districts if key % 2 == parity), districts.__getitem__):
            numbers = list(run)
            yield Range(street, numbers[0], numbers[-1], side, district)
