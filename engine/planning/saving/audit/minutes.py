"""A round's minutes, worked out again from its saved path."""

from __future__ import annotations

import math

from .require import require
from .saved_round import SavedRound


def check_minutes(saved: SavedRound) -> None:
    """Check that a round takes the minutes that it says."""
    pace = saved.settings.pace
    metres_a_minute = pace.speed * 1000 / 60
    reloads = sum(visit.depot_id is not None for visit in saved.visits) - 1
    require(saved.row.reloads == reloads, f"{saved.name} counts its reloads")
    travel = sum(move.metres for move in saved.moves) / metres_a_minute
    service = _service(saved) + _measured(saved, metres_a_minute)
    minutes = saved.settings.preparation + travel + service + reloads * pace.reload_minutes
    slack = 0.02 + 0.01 * len(saved.moves) / metres_a_minute  # each move is rounded to the centimetre
    require(math.isclose(saved.row.minutes, minutes, rel_tol=1e-4, abs_tol=slack), f"{saved.name} takes its minutes")


def _service(saved: SavedRound) -> float:
    """Return the minutes at the doors of streets that have no measured workload."""
    pace = saved.settings.pace
    timed = {stop.stop_id for stop in saved.stops if saved.street(stop.street_id).minutes is None}
    return sum(pace.stop_minutes + visit.copies * pace.copy_minutes for visit in saved.visits if visit.stop_id in timed)


def _measured(saved: SavedRound, metres_a_minute: float) -> float:
    """Return the measured workloads, less the one pass along each street that the path holds already."""
    served = {stop.segment_id for stop in saved.stops}
    total = 0.0
    for segment in saved.segments:
        street = saved.street(segment.street_id)
        if street.minutes is not None:
            metres = segment.finish - segment.start
            is_passed = saved.settings.walk_every_street or segment.segment_id in served
            total += max(street.minutes * metres / street.metres - is_passed * metres / metres_a_minute, 0.0)
    return total
