"""The error that says where stock falls short."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

from ...messages.errors import InfeasibleError
from ...messages.text import tr
from ..zone.draft import Draft
from .sharing import Lack

MOST_PLACES_NAMED = 6


def shortage_error(lacks: Sequence[tuple[str, Lack]], draft: Draft) -> InfeasibleError:
    """Say by how much stock falls short and where. Each lack comes with the name of its zone or district."""
    by_place: Counter[str] = Counter()
    for area, (stop, copies) in lacks:
        street = draft.network.by_id[stop.street_id].name or stop.address or f"{stop.x:.0f}, {stop.y:.0f}"
        by_place[tr("{area} around {street}").format(area=area, street=street)] += copies
    worst = by_place.most_common()
    places = [tr("{copies} in {place}").format(copies=copies, place=place) for place, copies in worst]
    if len(places) > MOST_PLACES_NAMED:
        rest = sum(copies for _, copies in worst[MOST_PLACES_NAMED:])
        places[MOST_PLACES_NAMED:] = [tr("{copies} elsewhere").format(copies=rest)]
    message = tr("The depots' stock falls short by {copies} copies: {places}. Raise the stock, or add a depot there.")
    message = message.format(copies=sum(by_place.values()), places="; ".join(places))
    return InfeasibleError(" ".join([message, *draft.unusable_depots[:MOST_PLACES_NAMED]]))
