"""A round's minutes, worked out again from its saved path."""

from __future__ import annotations

import json
import math

import numpy as np

from ....messages import time_model as model
from ....messages.records import MAIN, STEPS, Street
from ....messages.settings import VEHICLES, Settings
from .require import require
from .saved_round import Move, SavedRound


def check_minutes(saved: SavedRound) -> None:
    """Check that a round takes the minutes that it says, in all and item by item."""
    settings = saved.settings
    reloads = sum(visit.depot_id is not None for visit in saved.visits) - 1
    require(saved.row.reloads == reloads, f"{saved.name} counts its reloads")
    crossed = [street for move in saved.moves for street in move.crossed]
    main = sum(street.road_class == MAIN for street in crossed)
    seconds = main * settings.main_crossing_seconds + (len(crossed) - main) * settings.quiet_crossing_seconds
    doors, service = _at_the_stops(saved)
    commute = saved.row.minutes_from_start + saved.row.minutes_to_end
    require(settings.count_commute or not commute, f"{saved.name} counts the way from home only if that is wanted")
    items = {
        "preparation_minutes": settings.preparation,
        "travel_minutes": sum(_level_minutes(move.street, move.metres, settings) for move in saved.moves) + commute,
        "crossing_minutes": seconds / 60,
        "climb_minutes": sum(_climb_minutes(move, settings) for move in saved.moves) if settings.hills else 0.0,
        "door_minutes": doors,
        "service_minutes": service + _measured(saved),
        "reload_minutes": reloads * settings.pace.reload_minutes,
    }
    slack = 0.05 + len(saved.moves) * _minutes(0.01, min(settings.pace.speed, 4.5))  # moves are kept to the centimetre
    takes_them = math.isclose(saved.row.minutes, sum(items.values()), rel_tol=1e-4, abs_tol=slack)
    require(takes_them, f"{saved.name} takes its minutes")
    for name, minutes in items.items():
        is_right = math.isclose(getattr(saved.row, name), minutes, rel_tol=1e-4, abs_tol=slack)
        require(is_right, f"{saved.name} takes its {name}")


def _minutes(metres: float, kmh: float) -> float:
    return metres / 1000 / kmh * 60


def _walking_kmh(settings: Settings) -> float:
    return settings.pace.speed if settings.vehicle == "foot" else VEHICLES["foot"].speed


def _is_on_foot(street: Street, settings: Settings) -> bool:
    return settings.vehicle == "foot" or settings.vehicle in street.pushed_by.split()


def _level_minutes(street: Street, metres: float, settings: Settings) -> float:
    return _minutes(metres, _walking_kmh(settings) if _is_on_foot(street, settings) else settings.pace.speed)


def _climb_minutes(move: Move, settings: Settings) -> float:
    street = move.street
    if street.road_class == STEPS:
        return _level_minutes(street, move.metres, settings) * (model.STEPS_SLOWDOWN - 1)
    if not street.heights:
        return 0.0
    heights = json.loads(street.heights)
    run = street.metres / (len(heights) - 1)
    low, high = sorted((move.start, move.finish))
    direction = 1 if move.finish > move.start else -1
    added = 0.0
    for k, (height, onward) in enumerate(zip(heights, heights[1:])):
        metres = min(high, (k + 1) * run) - max(low, k * run)
        if metres > 0:
            kmh = _sloping_kmh(street, direction * (onward - height) / run, settings)
            added += _minutes(metres, kmh) - _level_minutes(street, metres, settings)
    return added


def _sloping_kmh(street: Street, slope: float, settings: Settings) -> float:
    level = settings.pace.speed
    steep = max(-model.STEEPEST, min(model.STEEPEST, slope))
    hiking = math.exp(model.TOBLER_DECAY * (abs(model.TOBLER_BEST_SLOPE) - abs(steep - model.TOBLER_BEST_SLOPE)))
    if _is_on_foot(street, settings):
        return _walking_kmh(settings) * hiking
    if settings.vehicle == "motorcycle":
        share = float(np.interp(slope, model.SCOOTER_SLOPES, model.SCOOTER_SHARES))
        return min(level, max(level, model.SCOOTER_KMH) * share)
    share = 1 - slope * (model.BICYCLE_UPHILL if slope > 0 else model.BICYCLE_DOWNHILL)
    return max(level * min(share, model.BICYCLE_FASTEST), min(level, _walking_kmh(settings)) * hiking)


def _at_the_stops(saved: SavedRound) -> tuple[float, float]:
    """Return the minutes of the walks to the doors, and of the service. A measured street has its own for both."""
    settings = saved.settings
    timed = {stop.stop_id: stop for stop in saved.stops if saved.street(stop.street_id).minutes is None}
    doors = 0.0
    service = sum(stop.extra_minutes for stop in saved.stops)
    for visit in saved.visits:
        if stop := timed.get(visit.stop_id or 0):
            doors += _minutes(2 * stop.door_metres, _walking_kmh(settings))
            service += settings.pace.stop_minutes + visit.copies * settings.pace.copy_minutes
    return doors, service


def _measured(saved: SavedRound) -> float:
    """Return the measured workloads, less the one level pass along each street that the path holds already."""
    served = {stop.segment_id for stop in saved.stops}
    total = 0.0
    for segment in saved.segments:
        street = saved.street(segment.street_id)
        if street.minutes is not None:
            metres = segment.finish - segment.start
            is_passed = saved.must_cover(street) or segment.segment_id in served
            counted = _level_minutes(street, metres, saved.settings) if is_passed else 0.0
            total += max(street.minutes * metres / street.metres - counted, 0.0)
    return total
