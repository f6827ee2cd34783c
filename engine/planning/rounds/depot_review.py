"""Look over a routed zone's depots: what more or fewer of them would give, and which two districts can share."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy.spatial import KDTree

from ...messages.records import OWN, DepotOption
from ...messages.rules import even_band, work_fits
from ..depots.pairing import Siting, pair_up
from ..depots.sharing import Claim, share_stock
from ..depots.siting import Sites, choose_sites, cost_of
from ..zone.draft import Contents, Draft
from ..zone.keys import DistrictKey
from ..zone.visits import UNLIMITED, DraftRound, DraftVisit, PlacedDepot, Stock
from .problem import RoundProblem, required_visits
from .router import Router
from .search import search_round, sites_along
from .timing import work_minutes

SAVINGS = (0.5, 1.0, 2.0, 4.0, 8.0, 16.0, 32.0, 64.0)  # minutes a day that a depot must save, for the options
BORDER_METRES = 100.0  # a stop this near to another district's is on the border
MOST_BORDER_SITES = 24  # for each district
NEAR_METRES = 200.0  # a neighbour's depot or border site is tried if it is this near to one of a district's stops
SHARING_EFFORT = 0.2  # of a whole search, for a round with a depot changed


class _Estimate(NamedTuple):
    """A district's depots at one saving, and the minutes of its reloads with the ways to them."""

    depots: list[PlacedDepot]
    minutes: float


def review_depots(router: Router, districts: Sequence[DistrictKey]) -> bool:
    """Let these routed districts share depots, and note the zone's options. Return whether any round changed."""
    draft = router.draft
    has_a_choice = router.proposals or any(not depot.is_saved for depot in router.stock)
    if not districts or not has_a_choice:
        return False
    contents = draft.contents()
    is_whole_zone = list(districts) == draft.districts()
    savings = sorted({*SAVINGS, draft.settings.depot_saving}) if is_whole_zone else []
    sharing = draft.settings.share_depots and len(districts) > 1
    nearby = _nearby_sites(router, districts, contents) if sharing else {}

    def look(district: DistrictKey) -> tuple[Siting, list[_Estimate]]:
        return _look_at(router, district, contents[district], nearby.get(district, []), savings)

    sitings, estimates = zip(*router.workers.pool.map(look, districts))
    days = {district: work_minutes(draft, contents[district], draft.rounds[district]) for district in districts}
    changed = sharing and _share(router, dict(zip(districts, sitings)), contents, days)
    if is_whole_zone:
        draft.depot_options = _options(draft, savings, estimates, sum(days.values()))
    return changed


def _nearby_sites(
    router: Router, districts: Sequence[DistrictKey], contents: dict[DistrictKey, Contents]
) -> dict[DistrictKey, list[PlacedDepot]]:
    """Return for each district the depots and border sites that it might share with a neighbour."""
    draft = router.draft
    doors = {key: np.array([(stop.x, stop.y) for stop in contents[key].stops]).reshape(-1, 2) for key in districts}
    sites = list(draft.drawn())
    if router.proposals:
        sites += router.proposals.sites_at(_border_visits(doors, contents))
    sites = list(dict.fromkeys(sites))
    tree = KDTree([(site.record.x, site.record.y) for site in sites])
    island = draft.network.island
    nearby = {}
    for district in districts:
        own_island = island[draft.rounds[district].visits[0].place.street]
        near = sorted(set().union(*tree.query_ball_point(doors[district], NEAR_METRES)))
        nearby[district] = [sites[k] for k in near if island[sites[k].place.street] == own_island]
    return nearby


def _border_visits(doors: dict[DistrictKey, np.ndarray], contents: dict[DistrictKey, Contents]) -> list[DraftVisit]:
    owner = np.concatenate([np.full(len(xy), district) for district, xy in doors.items()])
    pairs = KDTree(np.vstack(list(doors.values())), balanced_tree=False)
    _, nearest = pairs.query(pairs.data, k=list(range(1, 17)), distance_upper_bound=BORDER_METRES)
    neighbour = np.where(nearest < len(owner), owner[nearest.clip(max=len(owner) - 1)], owner[:, None])
    on_the_border = (neighbour != owner[:, None]).any(axis=1)
    visits = []
    for district in doors:
        stops = [stop for stop, is_on in zip(contents[district].stops, on_the_border[owner == district]) if is_on]
        stops.sort(key=lambda stop: (stop.street_id, stop.along))
        step = max(1, -(-len(stops) // MOST_BORDER_SITES))
        visits += [DraftVisit.to_stop(stop, stop.copies) for stop in stops[::step]]
    return visits


def _look_at(
    router: Router, district: DistrictKey, contents: Contents, nearby: list[PlacedDepot], savings: list[float]
) -> tuple[Siting, list[_Estimate]]:
    """Price every site along a district's round. Only what sharing needs is kept, since a city has many districts."""
    draft = router.draft
    found = draft.rounds[district]
    draws = found.draws()
    required = required_visits(draft, contents)
    own = _own_choice(router, district, contents, required) if savings else {}
    for_sharing = {depot: _limit(router, depot) for depot in [*draws, *nearby]}
    problem = RoundProblem(draft, contents, required, {**for_sharing, **own})
    sites = sites_along(problem, problem.positions_of(found.order), np.zeros(len(problem.depots)))
    in_use = np.arange(len(draws))
    estimates = [_estimate(draft, problem.depots, sites, in_use, saving) for saving in savings]
    return Siting(list(for_sharing), sites.of(np.arange(len(for_sharing))), draws), estimates


def _own_choice(router: Router, district: DistrictKey, contents: Contents, required: list[DraftVisit]) -> Stock:
    draws = router.draft.rounds[district].draws()
    if router.proposals:
        return router.proposals.propose(required, draws)
    near = share_stock(router.draft.network, [Claim(district, contents.stops)], router.stock).quota[district]
    return {depot: router.stock[depot] for depot in near}


def _limit(router: Router, depot: PlacedDepot) -> int:
    return router.stock.get(depot, depot.limit)


def _estimate(draft: Draft, depots: list[PlacedDepot], sites: Sites, in_use: np.ndarray, saving: float) -> _Estimate:
    opening = np.array([0.0 if depot.record.origin == OWN else saving for depot in depots])
    chosen = choose_sites(sites._replace(opening=opening), in_use, draft.settings.most_depots or len(depots))
    return _Estimate([depots[k] for k in chosen], cost_of(sites, chosen))


def _options(
    draft: Draft, savings: list[float], estimates: Sequence[list[_Estimate]], work: float
) -> list[DepotOption]:
    """Return an option for each number of depots. They are scaled so that the present saving gives the present plan."""
    by_saving = dict(zip(savings, zip(*estimates)))
    counts = {saving: len({depot for one in own for depot in one.depots}) for saving, own in by_saving.items()}
    minutes = {saving: sum(one.minutes for one in own) for saving, own in by_saving.items()}
    present = draft.settings.depot_saving
    scale = len(draft.drawn()) / counts[present]
    total = work + draft.settings.preparation * len(estimates)
    options: dict[int, DepotOption] = {}
    for saving in sorted(savings, key=lambda saving: abs(saving - present)):
        count = max(1, round(counts[saving] * scale))
        option = DepotOption(draft.zone.zone_id, saving, count, round(total + minutes[saving] - minutes[present], 1))
        options.setdefault(count, option)
    return sorted(options.values(), key=lambda option: option.depots)


def _share(
    router: Router,
    sitings: dict[DistrictKey, Siting],
    contents: dict[DistrictKey, Contents],
    days: dict[DistrictKey, float],
) -> bool:
    """Pair up districts, and keep each new round that leaves the workdays as good as they were. `days` follows."""
    draft = router.draft
    settings = draft.settings
    spread = max(even_band(settings), max(days.values()) - min(days.values()))
    longest = min(settings.usable, min(days.values()) + spread)
    room = {district: longest - minutes for district, minutes in days.items()}
    limits = {depot: _limit(router, depot) for siting in sitings.values() for depot in siting.depots}
    swaps = pair_up(sitings, room, limits, router.depot_saving)

    def search(district: DistrictKey) -> DraftRound:
        return _with_swaps(router, district, contents[district], swaps[district])

    changed = False
    for district, found in list(zip(swaps, router.workers.pool.map(search, swaps))):
        before = draft.rounds[district]
        tried = {**days, district: work_minutes(draft, contents[district], found)}
        stays_even = max(tried.values()) - min(tried.values()) <= spread
        draft.set_round(district, found)
        if work_fits(tried[district], settings) and stays_even and router.is_within_stock():
            days.update(tried)
            changed = True
        else:
            draft.set_round(district, before)
    return changed


def _with_swaps(
    router: Router, district: DistrictKey, contents: Contents, swaps: dict[PlacedDepot, PlacedDepot]
) -> DraftRound:
    """Search for a round with some depots replaced. One of limited size gives what the old one did."""
    draft = router.draft
    found = draft.rounds[district]
    stock: Stock = {}
    for old, copies in found.draws().items():
        depot = swaps.get(old, old)
        stock[depot] = stock.get(depot, 0) + copies if _limit(router, depot) < UNLIMITED // 2 else UNLIMITED
    order = [swaps.get(key, key) if isinstance(key, PlacedDepot) else key for key in found.order]
    problem = RoundProblem(draft, contents, required_visits(draft, contents), stock)
    return search_round(problem, order, SHARING_EFFORT * router.workers.effort, draft.settings.seed)
