"""How long a round takes, and which segments are the cause."""

from __future__ import annotations

from collections import defaultdict

from ..zone.draft import Contents, Draft
from ..zone.visits import DraftRound


def minutes_by_segment(draft: Draft, contents: Contents, found: DraftRound) -> dict[int, float]:
    """Divide a round's minutes, less preparation, among its segments.

    A leg between two stops is shared by both. Reloads and the legs to and from depots are shared by copies.
    A segment's measured minutes stand in for its service and for one pass along it.
    """
    pace = draft.settings.pace
    minutes: dict[int, float] = defaultdict(float)
    hauling = found.reloads * pace.reload_minutes
    for visit, onward, metres in zip(found.visits, found.visits[1:] + found.visits[:1], found.legs):
        if visit.segment_id and onward.segment_id:
            minutes[visit.segment_id] += pace.travel(metres) / 2
            minutes[onward.segment_id] += pace.travel(metres) / 2
        else:
            hauling += pace.travel(metres)
    copies = contents.copies
    for stop in contents.stops:
        is_measured = draft.network.by_id[stop.street_id].minutes is not None
        service = 0 if is_measured else pace.service(stop.copies)
        minutes[stop.segment_id or 0] += hauling * stop.copies / copies + service
    if not copies:
        minutes[contents.segments[0].segment_id] += hauling
    for segment_id, measured in _measured_minutes(draft, contents).items():
        minutes[segment_id] += measured
    return minutes


def _measured_minutes(draft: Draft, contents: Contents) -> dict[int, float]:
    """Return what each segment with a measured workload takes, beyond the one pass that the legs have counted."""
    served = {stop.segment_id for stop in contents.stops}
    found = {}
    for segment in contents.segments:
        street = draft.network.by_id[segment.street_id]
        if street.minutes is not None:
            metres = segment.finish - segment.start
            is_walked = segment.segment_id in served or draft.settings.walk_every_street
            counted = draft.settings.pace.travel(metres) if is_walked else 0.0
            found[segment.segment_id] = max(street.minutes * metres / street.metres - counted, 0)
    return found


def work_minutes(draft: Draft, contents: Contents, found: DraftRound) -> float:
    """Return a round's minutes, less preparation."""
    return sum(minutes_by_segment(draft, contents, found).values())


def routed_minutes(draft: Draft, contents: Contents, found: DraftRound) -> float:
    """Return a carrier's whole day."""
    return draft.settings.preparation + work_minutes(draft, contents, found)
