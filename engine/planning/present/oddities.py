"""What a planner should check in the districts that were imported."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence

import numpy as np
from scipy.spatial import KDTree

from ...messages.names import district_name
from ...messages.records import Client, District, Notice, Stop
from ...messages.text import tr
from ..zone.draft import Draft, notice
from ..zone.keys import DistrictKey

NEIGHBOURS = 12  # the nearest stops, among which a stop that is at home has several of its own district
FEW = 3
FAR_METRES = 200.0  # from every stop of its district that is at home


def tell_of_oddities(draft: Draft) -> None:
    """Point out clients with no district, doors with two, and stops that lie far inside another district."""
    _tell_of_nameless(draft)
    _tell_of_shared_doors(draft)
    _tell_of_strays(draft)


def tell_of_found_orders(draft: Draft) -> None:
    """Say which districts came without an order, and which stops were put into one."""
    contents = draft.contents()
    for district in draft.districts():
        stops = contents[district].stops
        new = [stop for stop in stops if stop.sequence is None]
        if not draft.keeps_order(district):
            text = tr("{district} came with no order, so Roundsman found one. Today's round may take longer.")
            draft.tell("no_order", text.format(district=draft.name_of(district)), next(iter(stops), None))
        elif new:
            text = tr("{district}: stops with no place in its order were put where they add least: {count}.")
            draft.tell("no_order", text.format(district=draft.name_of(district), count=len(new)), new[0])


def tell_of_vacancies(draft: Draft) -> None:
    """Say so if the roster's carriers are about to be given districts by their hours alone."""
    vacant = sum(not draft.carrier_name(district) for district in draft.districts())
    if vacant and draft.free_carriers():
        text = tr(
            "Districts in {zone} that got a carrier by their hours alone: {count}. "
            "To say who has which, add a district column to the roster."
        )
        draft.tell("roster", text.format(zone=draft.zone.name, count=min(vacant, len(draft.free_carriers()))))


def split_by_zones(districts: Sequence[District]) -> list[Notice]:
    """Return a notice for each name that has a district in several zones."""
    by_name = defaultdict(list)
    for district in districts:
        by_name[district.name.casefold()].append(district)
    text = tr("District {district} lies in {count} zones, and has a round in each. Without zones it would have one.")
    split = [own for own in by_name.values() if len(own) > 1]
    return [Notice("split", text.format(district=district_name(own[0]), count=len(own))) for own in split]


def _tell(draft: Draft, kind: str, text: str, stop: Stop, client: Client, **words: str) -> None:
    found = notice(kind, text.format(row=client.source_row, address=stop.address, **words), draft.zone, stop)
    found.source_row = client.source_row
    draft.notices.append(found)


def _tell_of_nameless(draft: Draft) -> None:
    text = tr("Row {row} has no district, and is served with its neighbours: {district}.")
    for stop in draft.placement.stops:
        for client in draft.placement.clients[stop.stop_id]:
            if not client.present_district:
                _tell(draft, "no_district", text, stop, client, district=draft.name_of(draft.district_of(stop)))


def _tell_of_shared_doors(draft: Draft) -> None:
    text = tr("Row {row} is in {district}, and {other} comes to the same door. Both are kept.")
    first_at: dict[tuple, Stop] = {}
    for stop in draft.placement.stops:
        client = draft.placement.clients[stop.stop_id][0]
        door = (client.street, round(client.x or 0, 1), round(client.y or 0, 1), client.number)
        first = first_at.setdefault(door, stop)
        if draft.district_of(first) != draft.district_of(stop):
            district, other = (draft.name_of(draft.district_of(one)) for one in (stop, first))
            _tell(draft, "shared_door", text, stop, client, district=district, other=other)


def _tell_of_strays(draft: Draft) -> None:
    stops = draft.placement.stops
    if len(stops) <= NEIGHBOURS:
        return
    xy = np.array([(stop.x, stop.y) for stop in stops])
    owner = np.array([draft.district_of(stop) for stop in stops])
    around = owner[KDTree(xy).query(xy, NEIGHBOURS)[1]]
    is_at_home = (around == owner[:, None]).sum(axis=1) > FEW
    text = tr("Row {row} is in {district}, but lies far inside {other}. Check its district and its address.")
    for district in np.unique(owner[is_at_home]).tolist():
        away = np.flatnonzero((owner == district) & ~is_at_home)
        metres, _ = KDTree(xy[(owner == district) & is_at_home]).query(xy[away])
        for k in away[metres > FAR_METRES]:
            others, counts = np.unique(around[k][around[k] != district], return_counts=True)
            other = draft.name_of(DistrictKey(int(others[counts.argmax()])))
            client = draft.placement.clients[stops[k].stop_id][0]
            _tell(draft, "stray", text, stops[k], client, district=draft.name_of(district), other=other)
