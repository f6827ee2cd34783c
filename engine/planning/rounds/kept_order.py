"""The round of a district whose order was given: new stops are put in, and nothing else is moved."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..roads import travel
from ..roads.network import Network
from ..roads.path_times import path_times
from ..roads.places import Places, place_of
from ..zone.draft import Contents, Draft
from ..zone.visits import DraftRound, PlacedDepot, Stock, StopId, VisitKey
from .fixed_order import round_in_fixed_order


def round_in_kept_order(
    draft: Draft, contents: Contents, order: Sequence[VisitKey], stock: Stock, depot_saving: float
) -> DraftRound:
    """Return the round in an order that names at least one of a district's stops."""
    found = round_in_fixed_order(
        draft, contents, _with_new_stops(draft.network, contents, order), stock, depot_saving=depot_saving
    )
    found.by_hand = True
    return found


def _with_new_stops(network: Network, contents: Contents, order: Sequence[VisitKey]) -> list[VisitKey]:
    """Put each stop that the order lacks where it adds least. The first stop stays the first."""
    places: dict = {stop.stop_id: place_of(stop) for stop in contents.stops}
    full = [key for key in order if key in places or isinstance(key, PlacedDepot)]
    known = list(dict.fromkeys(key for key in full if key in places))
    new = sorted(places.keys() - set(known))
    if not new:
        return full
    everyone = known + new
    all_places = Places.of(places[key] for key in everyone)
    new_places = Places.of(places[key] for key in new)
    there = travel.minutes_between(network, all_places, new_places).T
    onward = travel.minutes_between(network, new_places, all_places)
    tour = list(range(len(known)))
    legs = path_times(network, travel.legs(network, [places[key] for key in known])).legs
    for number, stop_id in enumerate(new):
        following = tour[1:] + tour[:1]
        best = int((there[number, tour] + onward[number, following] - np.array(legs)).argmin())
        full.insert(full.index(everyone[tour[best]]) + 1, StopId(stop_id))
        legs[best : best + 1] = [there[number, tour[best]], onward[number, following[best]]]
        tour.insert(best + 1, len(known) + number)
    return full
