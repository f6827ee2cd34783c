"""What carriers know by heart, and the router that keeps to it."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field

from ...messages.errors import InfeasibleError
from ...messages.plan import Plan
from ..roads.places import street_index
from ..rounds.fixed_order import round_in_fixed_order
from ..rounds.insertion import with_new_stops
from ..rounds.problem import depots_in, required_visits
from ..rounds.router import MOST_DEPOTS, Progress, Router, no_progress
from ..zone.draft import Contents, Draft
from ..zone.keys import DistrictKey, district_of
from ..zone.stops import SAME_ADDRESS_METRES
from ..zone.visits import UNLIMITED, DraftRound, PlacedDepot, Stock, StopId, VisitKey


@dataclass(frozen=True)
class Habit:
    """A round's stops and depots in order, and the copies that it has taken from each depot."""

    order: list[VisitKey]
    draws: Stock = field(default_factory=dict)
    by_hand: bool = False

    @classmethod
    def of(cls, found: DraftRound) -> Habit:
        """Return the habit of walking this round."""
        return cls([visit.key for visit in found.visits if not visit.is_waypoint], found.draws(), found.by_hand)


def saved_habits(draft: Draft, earlier: Plan) -> dict[DistrictKey, Habit]:
    """Return the habits of a zone that was just opened. A stop that moved loses its place, unless it was given."""
    was_at = {stop.stop_id: (stop.x, stop.y) for stop in earlier.stops}
    moved = {
        stop.stop_id
        for stop in draft.placement.stops
        if math.dist(was_at.get(stop.stop_id, (math.inf, 0)), (stop.x, stop.y)) > SAME_ADDRESS_METRES
    }
    remembered: dict[DistrictKey, list[VisitKey]] = defaultdict(list)  # all that is left where a round was given up
    for stop in sorted((stop for stop in earlier.stops if stop.sequence), key=lambda stop: stop.sequence or 0):
        remembered[district_of(stop)].append(StopId(stop.stop_id))
    supplied = {(row.district_id, row.depot_id): row.copies for row in earlier.supplies}
    by_hand = {row.district_id for row in earlier.rounds if row.by_hand}
    habits = {}
    for key in draft.saved_districts:
        if order := draft.last_orders.get(key) or remembered[key]:
            draws = {depot: supplied.get((key, depot.record.depot_id), 0) for depot in depots_in(order)}
            kept = [one for one in order if one not in moved or draft.keeps_order(key)]
            habits[key] = Habit(kept, draws, key in by_hand)
    return habits


class OrderKeeper(Router):
    """Routes a district that has a habit in that order, from that start. Only the others are searched."""

    def __init__(self, router: Router, habits: dict[DistrictKey, Habit]) -> None:
        super().__init__(router.draft, router.stock, router.workers, router.proposals)
        self.depot_saving = router.depot_saving
        self.habits = habits

    def route(
        self,
        districts: Sequence[DistrictKey],
        effort: float = 1.0,
        keep_depots: bool = False,
        progress: Progress = no_progress,
    ) -> None:
        """Give each district a round."""
        if others := self.keep(districts):
            super().route(others, effort, keep_depots, progress)

    def keep(self, districts: Sequence[DistrictKey]) -> list[DistrictKey]:
        """Route the districts that have a habit and can be stocked. Return the others."""
        draft = self.draft
        for district in districts:
            draft.drop_round(district)
        contents = draft.contents()
        known = [district for district in districts if district in self.habits]
        # What a district had is held for it until its turn, so that no neighbour takes it.
        held = {district: Counter(self.habits[district].draws) for district in known}
        taken = draft.drawn()
        for draws in held.values():
            taken.update(draws)
        for looks_further in (False, True):
            for district in (key for key in known if key not in draft.rounds):
                taken.subtract(held.pop(district, {}))
                with suppress(InfeasibleError):
                    draft.set_round(district, self._fitted(district, contents[district], taken, looks_further))
                    taken.update(draft.supplies[district])
        return [district for district in districts if district not in draft.rounds]

    def keep_whatever_the_stock(self, districts: Sequence[DistrictKey]) -> None:
        """Route the districts that have a habit. Where stock is short, go on as if their depots held enough."""
        short = [district for district in self.keep(districts) if district in self.habits]
        contents = self.draft.contents() if short else {}
        for district in short:
            own = contents[district]
            if depots := self._own_depots(district, own) or self._nearest_depots(own):
                self.draft.set_round(district, self._in_order(district, own, dict.fromkeys(depots, UNLIMITED)))

    def _fitted(
        self, district: DistrictKey, contents: Contents, taken: Counter[PlacedDepot], looks_further: bool
    ) -> DraftRound:
        """Return a round by its own depots or, if it `looks_further`, also by others and by new ones."""
        depots = self._own_depots(district, contents)
        if looks_further:
            depots += self._nearest_depots(contents, taken)
        stock = {depot: max(self.limit_of(depot) - taken[depot], 0) for depot in depots}
        if looks_further and self.proposals:
            stock = {**self.proposals.propose(required_visits(self.draft, contents), set(stock)), **stock}
        if not stock:
            raise InfeasibleError("no depot is left")
        return self._in_order(district, contents, stock)

    def _in_order(self, district: DistrictKey, contents: Contents, stock: Stock) -> DraftRound:
        habit = self.habits[district]
        usable = [key for key in habit.order if not isinstance(key, PlacedDepot) or key in stock]
        start = usable[0] if usable else None
        first = start if isinstance(start, PlacedDepot) else None
        order = with_new_stops(self.draft.network, contents, usable)
        found = round_in_fixed_order(self.draft, contents, order, stock, first, self.depot_saving)
        found.by_hand = habit.by_hand
        return found

    def _own_depots(self, district: DistrictKey, contents: Contents) -> list[PlacedDepot]:
        return self._within_reach(depots_in(self.habits[district].order), contents)

    def _nearest_depots(self, contents: Contents, taken: Counter[PlacedDepot] | None = None) -> list[PlacedDepot]:
        """Return the zone's depots near a district. With `taken`, only those that have copies left."""
        stocked = [depot for depot, copies in self.stock.items() if taken is None or copies > taken[depot]]
        doors = [(stop.x, stop.y) for stop in contents.stops[:: len(contents.stops) // 10 + 1]]

        def metres(depot: PlacedDepot) -> float:
            return min((math.dist(door, (depot.record.x, depot.record.y)) for door in doors), default=0.0)

        return sorted(self._within_reach(stocked, contents), key=metres)[:MOST_DEPOTS]

    def _within_reach(self, depots: list[PlacedDepot], contents: Contents) -> list[PlacedDepot]:
        island = self.draft.network.island
        own = island[street_index((contents.stops or contents.segments)[0].street_id)]
        return [depot for depot in depots if island[depot.place.street] == own]
