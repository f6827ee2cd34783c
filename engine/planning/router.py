"""Route a zone's districts, each within its part of the stock, and choose their depots on the way."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from concurrent.futures import Executor
from dataclasses import dataclass, field
from typing import Callable

import numpy as np

from .. import routing
from ..budget import Budget
from ..messages.errors import InfeasibleError
from ..messages.records import PROPOSED, Depot
from ..messages.settings import Settings
from ..messages.text import tr
from .course import Course, duties
from .depots import shortage
from .draft import Draft, Share
from .sharing import Allotment, Claim, share_stock
from .siting import Reloads, choose_sites
from .tour import UNLIMITED, Call, PlacedDepot, Tour

MOST_PROPOSALS = 100  # sites tried in one district, spread evenly along its round
MOST_DEPOTS = 24  # offered to one search, unless its stock needs more
ORDER_EFFORT = 0.15  # of a district's first search, spent on the order that its depots are chosen along
TWICE_EFFORT = 0.1  # from which depots are chosen a second time, along the round that the first ones gave
GRASP_ITERATIONS, GRASP_SECONDS = 10_000, 5.0  # the thesis's iterations would take minutes on a real district


def budget(settings: Settings, effort: float) -> Budget:
    """Return the limits of a search that gets `effort` times a whole one's."""
    share = min(effort, 1.0)
    if settings.method == "grasp" and not settings.iterations and not settings.seconds:
        return Budget(
            GRASP_SECONDS * settings.effort * effort, max(1, round(GRASP_ITERATIONS * settings.effort * effort))
        )
    iterations = max(1, round(settings.iterations * share)) if settings.iterations else None
    return Budget(settings.seconds * share or None, iterations, settings.effort * effort)


@dataclass
class Router:
    """Routes districts of a draft from `stock`, which is all that the zone may draw."""

    draft: Draft
    stock: dict[PlacedDepot, int]
    pool: Executor
    proposes: bool = False
    opening: float = 1.0  # times the saving that the settings ask of a new depot
    progress: Callable[[float], None] = lambda share: None
    _proposals: dict[object, PlacedDepot] = field(default_factory=dict)
    _searches: int = 0

    def allot(self, districts: Iterable[int]) -> Allotment:
        """Share what no other district holds among these and the stops that have no supply yet."""
        draft, left = self.draft, dict(self.stock)
        for district in districts:
            draft.drop_round(district)
        for draws in draft.supplies.values():
            for depot, copies in draws.items():
                if depot in left:
                    left[depot] = max(left[depot] - copies, 0)
        claims = [Claim(key, share.stops) for key, share in draft.shares().items() if key not in draft.supplies]
        return share_stock(draft.network, claims, left)

    def refuse_shortage(self, allotment: Allotment | None = None, districts: Iterable[int] | None = None) -> None:
        """Raise an error if these districts, or any, lack stock that no proposal will make up."""
        short = (allotment or self.allot([])).short
        keys = list(short if districts is None else districts)
        lacks = [(district_name(self.draft, key), *lack) for key in keys for lack in short[key]]
        if lacks and not self.proposes:
            raise shortage(lacks, self.draft)

    def overlook_shortage(self) -> str:
        """Go on as if there were enough stock, for a trial. Return what is short, if anything."""
        try:
            self.refuse_shortage()
        except InfeasibleError as error:
            self.stock = dict.fromkeys(self.stock, UNLIMITED)
            return error.message
        return ""

    def route(self, districts: Sequence[int], effort: float, keep_depots: bool = False) -> None:
        """Give each district a round, starting from its last one, and if it can and should, with the same depots."""
        draft = self.draft
        allotment, shares = self.allot(districts), draft.shares()
        self.refuse_shortage(allotment, districts)
        self._searches += len(districts)
        seeds = [draft.settings.seed * 7919 + self._searches - k for k in range(len(districts))]
        tours = self.pool.map(
            lambda key, seed: self._route(key, shares[key], allotment.quota[key], effort, seed, keep_depots),
            districts,
            seeds,
        )
        for done, (district, tour) in enumerate(zip(districts, tours), 1):
            draft.tours[district], draft.supplies[district] = tour, tour.draws()
            self.progress(done / len(districts))

    def _route(
        self, district: int, share: Share, quota: dict[PlacedDepot, int], effort: float, seed: int, keep_depots: bool
    ) -> Tour:
        draft, settings = self.draft, self.draft.settings
        calls = duties(draft, share)
        if not calls and share.segments:  # measured minutes, or a lock, and nothing to deliver
            calls = [Call((share.segments[0].street_id - 1, share.segments[0].start, 0))]
        keys = draft.stale_tours.get(district) or _hinted_order(share)
        warm = len(keys) > len(calls) / 2
        offer = self._on_offer(calls, quota, keys)
        same = {key: offer.get(key, 0) for key in keys if isinstance(key, PlacedDepot)}
        if keep_depots and warm and same and all(same.values()) and sum(same.values()) >= share.copies:
            return self._search(Course(draft, share, calls, same), np.arange(len(same)), keys, effort, seed)
        course = Course(draft, share, calls, offer)
        limit = settings.most_depots or max(MOST_DEPOTS, _fewest(course))
        if _fewest(course) > limit:
            message = tr(
                "{district} needs {copies} copies, which {limit} depots cannot hold. Raise MAX_DEPOTS or DEPOT_SIZE."
            )
            raise InfeasibleError(
                message.format(district=district_name(draft, district), copies=share.copies, limit=limit)
            )
        opening = np.array([0.0 if depot.record.depot_id else self.opening for depot in course.quota])
        opening *= settings.depot_saving / settings.pace.travel(1.0)
        if course.depots <= limit and not opening.any():
            return self._search(course, np.arange(course.depots), keys if warm else [], effort, seed)
        first = Budget(iterations=0) if warm else budget(settings, ORDER_EFFORT * effort)
        start = [node for node in course.order(keys, np.array([0])) if node] if warm else None
        walk = routing.solve(course.plain_tour(), first, seed, start=list(dict.fromkeys(start)) if start else None)
        order = np.array([node - 1 for node, _ in walk.visits if node])
        chosen = _choose(course, order, keys, opening, limit)
        keys = keys if warm else [calls[k].key for k in order]
        tour = self._search(course, chosen, keys, effort * (1 if warm or effort < TWICE_EFFORT else 0.4), seed)
        if warm or effort < TWICE_EFFORT:
            return tour
        keys = [call.key for call in tour.calls]
        order = np.array(list(dict.fromkeys(node - 1 for node in course.order(keys, np.array([0])) if node)))
        again = self._search(course, _choose(course, order, keys, opening, limit), keys, effort * 0.6, seed)
        price = dict(zip(course.quota, opening))
        return min(again, tour, key=lambda tour: tour.metres + sum(price[depot] for depot in tour.draws()))

    def _search(self, course: Course, chosen: np.ndarray, keys: Sequence[object], effort: float, seed: int) -> Tour:
        settings = self.draft.settings
        start = course.order(keys, chosen) if settings.method == "search" else []
        problem = course.problem(chosen)
        walk = routing.solve(problem, budget(settings, effort), seed, method=settings.method, start=start or None)
        return course.tour(walk, chosen)

    def _on_offer(
        self, calls: list[Call], quota: dict[PlacedDepot, int], keys: Sequence[object]
    ) -> dict[PlacedDepot, int]:
        """Add the proposals: a spread of the district's own stops, its heaviest, and those in use already."""
        if not self.proposes:
            island = self.draft.network.island  # with nothing to deliver there is no quota, and any depot will do
            return quota or {depot: 0 for depot in self.stock if island[depot.place[0]] == island[calls[0].place[0]]}
        size = self.draft.settings.depot_size or UNLIMITED
        wanted = max(MOST_PROPOSALS, 2 * sum(call.copies for call in calls) // size)
        by_place = sorted(calls, key=lambda call: call.place)
        sites = by_place[:: -(-len(calls) // wanted)] + sorted(calls, key=lambda call: -call.copies)[:10]
        in_use = {key for key in keys if isinstance(key, PlacedDepot)}
        sites += [call for call in calls if self._proposals.get(call.key) in in_use]
        return {**quota, **{self._proposal(call, size): size for call in sites}}

    def _proposal(self, call: Call, size: int) -> PlacedDepot:
        if call.key not in self._proposals:
            street, along, _ = call.place
            network = self.draft.network
            x, y = (call.stop.x, call.stop.y) if call.stop else network.cut(street, along, along)[0].tolist()
            name = (call.stop.address if call.stop else "") or network.streets[street].name
            record = Depot(0, x, y, name=name, origin=PROPOSED, zone_id=self.draft.zone.zone_id)
            self._proposals[call.key] = PlacedDepot(record, (street, along, 0), size)
        return self._proposals[call.key]


def district_name(draft: Draft, district: int) -> str:
    """Name a district for a message. One that is not saved yet has only its zone to go by."""
    return tr("District {district}").format(district=district) if district > 0 else draft.zone.name


def _hinted_order(share: Share) -> list[object]:
    known = sorted((stop.sequence, stop.stop_id) for stop in share.stops if stop.sequence is not None)
    return [stop_id for _, stop_id in known]


def _fewest(course: Course) -> int:
    """Return how many of the depots it takes to hold the district's copies."""
    return int(np.searchsorted(np.cumsum(np.sort(course.stock)[::-1]), course.demand.sum())) + 1


def _choose(course: Course, order: np.ndarray, keys: Sequence[object], opening: np.ndarray, most: int) -> np.ndarray:
    """Choose depots along an order of the duties, starting from those among `keys`."""
    pace, sites, metres = course.draft.settings.pace, course.depots, course.metres
    nodes, before = order + sites, np.roll(order, 1) + sites
    there, back = metres[:, :sites].T, metres[:sites]
    detour = there[:, before] + back[:, nodes] - metres[before, nodes] + pace.reload_minutes / pace.travel(1.0)
    demand = course.demand[order]
    return_trips = (there[:, nodes] + back[:, nodes]) * ((demand - 1) // pace.capacity).clip(0)
    offer = Reloads(
        np.ascontiguousarray(detour),
        np.ascontiguousarray(return_trips),
        demand.clip(max=pace.capacity),
        pace.capacity,
        opening,
        course.stock,
        int(demand.sum()),
    )
    in_use = set(keys)
    return choose_sites(offer, np.flatnonzero([depot in in_use for depot in course.quota]), most)
