"""What a new order would save a carrier, and whether that is worth learning it."""

from __future__ import annotations

from typing import NamedTuple

from ..rounds.problem import RoundProblem, required_visits
from ..rounds.router import Router
from ..rounds.search import search_round
from ..rounds.timing import routed_minutes
from ..zone.keys import DistrictKey
from ..zone.visits import UNLIMITED, DraftRound

# A carrier needs days to learn a new order, so it must save both of these.
WORTHWHILE_SHARE = 0.02  # of the day
WORTHWHILE_MINUTES = 2.0


class Reordering(NamedTuple):
    """The best round found by the same depots, and the minutes a day that it saves."""

    found: DraftRound
    saving: float
    pays: bool


def reorderings(router: Router) -> dict[DistrictKey, Reordering]:
    """Search every routed district again, starting from its round. The draft is not changed."""
    draft = router.draft
    contents = draft.contents()

    def search(district: DistrictKey) -> Reordering:
        present = draft.rounds[district]
        own = contents[district]
        stock = {
            depot: copies if router.limit_of(depot) < UNLIMITED // 2 else UNLIMITED
            for depot, copies in present.draws().items()
        }
        problem = RoundProblem(draft, own, required_visits(draft, own), stock)
        found = search_round(problem, present.order, router.workers.effort, draft.settings.seed)
        day = routed_minutes(draft, own, present)
        saving = max(day - routed_minutes(draft, own, found), 0.0)
        return Reordering(found, saving, saving >= max(WORTHWHILE_MINUTES, WORTHWHILE_SHARE * day))

    districts = sorted(draft.rounds)
    return dict(zip(districts, router.workers.pool.map(search, districts)))
