"""A job's view of the plan: its rows by zone, the network for each vehicle, and the zones' parts of the stock."""

from __future__ import annotations

import os
from collections import Counter, defaultdict
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import Any

from ..job import Job
from ..messages.errors import InputError
from ..messages.plan import Plan
from ..messages.records import Client, Zone
from ..messages.settings import Settings
from ..messages.text import tr
from . import drafting
from .depots import DepotBook, shortage
from .draft import Draft
from .drafting import Ground
from .network import Network
from .sharing import Claim, share_stock
from .snapping import Snapper
from .stops import PLACING_KINDS
from .tour import UNLIMITED, PlacedDepot

ZONE_TABLES = (
    "clients",
    "problems",
    "notices",
    "stops",
    "segments",
    "districts",
    "supplies",
    "rounds",
    "visits",
    "alternatives",
)
Stock = dict[PlacedDepot, int]


def usual_settings(plan: Plan) -> Settings:
    """Return the settings that a plan was started with."""
    return Settings.from_json(next((entry.value for entry in plan.plan if entry.key == "settings"), ""))


class Workspace:
    """Options: `settings` (changes to each zone's own), `zones` (ids) and `threads`."""

    def __init__(self, job: Job) -> None:
        self.job, self.plan = job, job.plan
        self.plan.streets.sort(key=lambda street: street.street_id)
        self.threads = job.options.get("threads") or os.cpu_count() or 1
        self.pool = ThreadPoolExecutor(self.threads)
        self.zones = {zone.zone_id: zone for zone in sorted(self.plan.zones, key=lambda zone: zone.zone_id)}
        self.rows: dict[int | None, Plan] = defaultdict(Plan)
        for table in ZONE_TABLES:
            for row in getattr(self.plan, table):
                getattr(self.rows[row.zone_id], table).append(row)
        self.supplied: Counter[int] = Counter()
        for supply in self.plan.supplies:
            self.supplied[supply.depot_id] += supply.copies
        self._usual = usual_settings(self.plan)
        self._grounds: dict[tuple, Ground] = {}

    def chosen_zones(self) -> list[Zone]:
        """Return the zones that the job names, or else all that have something to plan."""
        named = self.job.options.get("zones")
        for zone_id in named or ():
            if zone_id not in self.zones:
                message = tr("The plan has no zone {zone}. Take an id from its zones table.")
                raise InputError(message.format(zone=zone_id))
        if named:
            return [self.zones[zone_id] for zone_id in dict.fromkeys(named)]
        return [
            zone for key, zone in self.zones.items() if self.rows[key].clients or self.settings(zone).walk_every_street
        ]

    def chosen_districts(self) -> dict[int, list[int]]:
        """Return the districts that the job names, or else all in its zones, by zone."""
        named = self.job.options.get("districts")
        zone_of = {district.district_id: district.zone_id for district in self.plan.districts}
        zones = {zone.zone_id for zone in self.chosen_zones()}
        chosen = defaultdict(list)
        for district in dict.fromkeys(named or sorted(key for key, zone in zone_of.items() if zone in zones)):
            if district not in zone_of:
                message = tr("The plan has no district {district}. Take an id from its districts table.")
                raise InputError(message.format(district=district))
            chosen[zone_of[district]].append(district)
        if not chosen:
            raise InputError(tr("There are no districts here yet. Make the districts first."))
        return dict(chosen)

    def saved_settings(self, zone: Zone) -> Settings:
        """Return what a zone was last planned with."""
        return Settings.from_json(zone.settings) if zone.settings else self._usual

    def settings(self, zone: Zone) -> Settings:
        """Return what this job plans a zone with."""
        return self.saved_settings(zone).changed(self.job.options.get("settings", {}))

    def ground(self, settings: Settings) -> Ground:
        """Return the streets and depots for these settings."""
        key = settings.vehicle, settings.min_island, settings.max_distance, settings.depot_size
        if key not in self._grounds:
            network = Network(self.plan.streets, self.plan.forbidden_turns, settings.vehicle, settings.min_island)
            snapper = Snapper(network, settings.max_distance)
            book = DepotBook(self.plan.depots, self.plan.sites, network, snapper, settings)
            self._grounds[key] = Ground(network, snapper, book)
        return self._grounds[key]

    def located_clients(self, zone: Zone) -> list[Client]:
        """Return a zone's clients, less those with a problem that no setting can cure."""
        rows = self.rows[zone.zone_id]
        faulty = {problem.client_id for problem in rows.problems if problem.kind not in PLACING_KINDS}
        return [client for client in rows.clients if client.client_id not in faulty]

    def draft(self, zone: Zone, earlier: Plan | None = None, settings: Settings | None = None) -> Draft:
        """Open a zone with what the plan has for it, or with `earlier` rows that were made with `settings`."""
        saved, settings = settings or self.saved_settings(zone), settings or self.settings(zone)
        ground, earlier = self.ground(settings), earlier or self.rows[zone.zone_id]
        keep = _terms(saved) == _terms(settings)
        draft = drafting.build(zone, self.located_clients(zone), settings, ground, earlier, keep)
        own = draft.placement.clients
        draft.forbidden_legs = [
            (leg.from_stop, leg.to_stop) for leg in self.plan.forbidden_legs if leg.from_stop in own
        ]
        used = {supply.depot_id for supply in earlier.supplies} & ground.depots.by_id.keys()
        overdrawn = {key for key in used if self.supplied[key] > ground.depots.by_id[key].limit}
        drafting.keep_rounds(draft, earlier, ground.depots, overdrawn, keep)
        return draft

    def book(self, draft: Draft) -> DepotBook:
        """Return the depots as a draft's vehicle finds them."""
        return self.ground(draft.settings).depots

    def stock(self, offers: Sequence[tuple[Draft, list[PlacedDepot]]], strict: bool = True) -> list[Stock]:
        """Return what each draft may draw from the depots on offer to it, leaving enough for every other zone.

        With `strict`, stock that cannot meet the drafts' needs is an error.
        """
        shared = {d.key for _, depots in offers for d in depots if d.record.zone_id is None and d.limit < UNLIMITED}
        if not shared or len(self.zones) == 1:
            return [{depot: depot.limit for depot in depots} for _, depots in offers]
        first, worked = offers[0][0], {draft.zone.zone_id for draft, _ in offers}
        book = self.book(first)
        offered = {depot.key for _, depots in offers for depot in depots}
        left = {d: d.limit for d in book.placed if d.key in offered or d.record.zone_id not in (None, *worked)}
        taken: Counter[tuple[int, int]] = Counter()
        claims = []
        for key, zone in self.zones.items():
            rows = self.rows[key]
            if key not in worked:
                for supply in rows.supplies:
                    taken[book.by_id[supply.depot_id].key if supply.depot_id in book.by_id else (0, 0)] += supply.copies
                supplied = {supply.district_id for supply in rows.supplies}
                waiting = [stop for stop in rows.stops if stop.district_id not in supplied]
                claims += [Claim(key, waiting)] if waiting and not book.proposes(self.saved_settings(zone)) else []
        held = [_held(draft) for draft, _ in offers]
        for (draft, _), own in zip(offers, held):
            taken.update(own)
            claims += [Claim(draft.zone.zone_id, s.stops, key in draft.supplies) for key, s in draft.shares().items()]
        allotment = share_stock(first.network, claims, {d: max(limit - taken[d.key], 0) for d, limit in left.items()})
        needy = [draft.zone for draft, _ in offers if strict and not self.book(draft).proposes(draft.settings)]
        short = [(zone.name, *lack) for zone in needy for lack in allotment.short[zone.zone_id]]
        if short:
            raise shortage(short, first)
        stocks = []
        for (draft, depots), own in zip(offers, held):
            own.update({depot.key: copies for depot, copies in allotment.quota[draft.zone.zone_id].items()})
            stocks.append({d: own[d.key] if d.key in shared else d.limit for d in depots})
        return stocks


def _held(draft: Draft) -> Counter[tuple[int, int]]:
    held: Counter[tuple[int, int]] = Counter()
    for draws in draft.supplies.values():
        held.update({depot.key: copies for depot, copies in draws.items()})
    return held


def _terms(settings: Settings) -> tuple[Any, ...]:
    """The settings that estimates and rounds depend on."""
    pace = settings.pace
    times = pace.speed, pace.stop_minutes, pace.copy_minutes, pace.reload_minutes
    return settings.vehicle, settings.walk_every_street, pace.capacity, times
