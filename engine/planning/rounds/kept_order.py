"""The round of a district whose order was given: new stops are put in, and nothing else is moved."""

from __future__ import annotations

from collections.abc import Sequence

from ..zone.draft import Contents, Draft
from ..zone.visits import DraftRound, Stock, VisitKey
from .fixed_order import round_in_fixed_order
from .insertion import with_new_stops


def round_in_kept_order(
    draft: Draft, contents: Contents, order: Sequence[VisitKey], stock: Stock, depot_saving: float
) -> DraftRound:
    """Return the round in an order that names at least one of a district's stops."""
    found = round_in_fixed_order(
        draft, contents, with_new_stops(draft.network, contents, order), stock, depot_saving=depot_saving
    )
    found.by_hand = True
    return found
