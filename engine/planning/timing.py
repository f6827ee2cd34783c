"""How long a round takes, and which segments are the cause."""

from __future__ import annotations

from collections import defaultdict

from .draft import Draft, Share
from .tour import Tour


def burdens(draft: Draft, share: Share, tour: Tour) -> dict[int, float]:
    """Divide a round's minutes, less preparation, among its segments.

    A leg between two stops is shared by both. Reloads and the legs to and from depots are shared by copies.
    A segment's measured minutes stand in for its service and for one pass along it.
    """
    pace, network = draft.settings.pace, draft.network
    minutes: dict[int, float] = defaultdict(float)
    hauling = tour.reloads * pace.reload_minutes
    for call, onward, metres in zip(tour.calls, tour.calls[1:] + tour.calls[:1], tour.legs):
        if call.segment_id and onward.segment_id:
            minutes[call.segment_id] += pace.travel(metres) / 2
            minutes[onward.segment_id] += pace.travel(metres) / 2
        else:
            hauling += pace.travel(metres)
    copies, served = share.copies, set()
    for stop in share.stops:
        measured = network.streets[stop.street_id - 1].minutes is not None
        minutes[stop.segment_id or 0] += hauling * stop.copies / copies + (0 if measured else pace.service(stop.copies))
        served.add(stop.segment_id)
    if not copies:
        minutes[share.segments[0].segment_id] += hauling
    for segment in share.segments:
        street, metres = network.streets[segment.street_id - 1], segment.finish - segment.start
        if street.minutes is not None:
            walked = segment.segment_id in served or draft.settings.walk_every_street
            minutes[segment.segment_id] += max(
                street.minutes * metres / street.metres - walked * pace.travel(metres), 0
            )
    return minutes


def routed_minutes(draft: Draft, share: Share, tour: Tour) -> float:
    """Return a carrier's whole day."""
    return draft.settings.preparation + sum(burdens(draft, share, tour).values())
