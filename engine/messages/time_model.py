"""The figures of the time model that are not settings. docs/time-model.md says where each comes from."""

from __future__ import annotations

from .records import MAIN, QUIET, STEPS, Street
from .settings import Settings

STEEPEST = 0.4  # rise for each metre; a raster that says more is wrong, or the way has steps
STEPS_SLOWDOWN = 2.0  # times the minutes on the level, up or down
TOBLER_DECAY = 3.5
TOBLER_BEST_SLOPE = -0.05
# Parkin and Rotheram: 6.01 m/s on the level, 0.4002 less a per cent uphill, 0.2379 more downhill, up to 35 km/h.
BICYCLE_UPHILL = 100 * 0.4002 / 6.01
BICYCLE_DOWNHILL = 100 * 0.2379 / 6.01
BICYCLE_FASTEST = 35 / 3.6 / 6.01
# Valhalla's motor scooter: the share of its top speed that it holds up each slope.
SCOOTER_KMH = 45.0
SCOOTER_SLOPES = (0.015, 0.03, 0.05, 0.065, 0.08, 0.10, 0.115, 0.13, 0.15)
SCOOTER_SHARES = (1.0, 0.95, 0.75, 0.6, 0.5, 0.45, 0.4, 0.35, 0.25)


def crossing_minutes(street: Street, settings: Settings) -> float:
    """Return the time from one side of a street to the other."""
    if not settings.sides or street.road_class not in (MAIN, QUIET):
        return 0.0
    return (settings.main_crossing_seconds if street.road_class == MAIN else settings.quiet_crossing_seconds) / 60


def is_pushed(street: Street, vehicle: str) -> bool:
    """Say whether a rider dismounts on a street."""
    return vehicle != "foot" and vehicle in street.pushed_by.split()


def is_restricted(street: Street, settings: Settings) -> bool:
    """Say whether a round may enter a street only to deliver there, or where there is no other way."""
    return settings.vehicle in street.private_for.split() or (settings.avoid_steps and street.road_class == STEPS)


def must_walk(street: Street, settings: Settings) -> bool:
    """Say whether a round has to cover a street, even if nobody there gets a copy."""
    if not settings.walk_every_street:
        return False
    return settings.vehicle not in street.skipped_by.split() and not is_restricted(street, settings)
