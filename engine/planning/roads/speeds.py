"""How slopes change each vehicle's speed. docs/time-model.md names the sources."""

from __future__ import annotations

import numpy as np

from ...messages.time_model import (
    BICYCLE_DOWNHILL,
    BICYCLE_FASTEST,
    BICYCLE_UPHILL,
    SCOOTER_KMH,
    SCOOTER_SHARES,
    SCOOTER_SLOPES,
    STEEPEST,
    TOBLER_BEST_SLOPE,
    TOBLER_DECAY,
)


def walking_speed(level_speed: float, slope: np.ndarray) -> np.ndarray:
    """Return Tobler's hiking function, scaled to a speed on the level. A slope is the rise for each metre."""
    off_best = np.abs(slope.clip(-STEEPEST, STEEPEST) - TOBLER_BEST_SLOPE)
    return level_speed * np.exp(-TOBLER_DECAY * (off_best - abs(TOBLER_BEST_SLOPE)))


def cycling_speed(level_speed: float, pushing_speed: float, slope: np.ndarray) -> np.ndarray:
    """Return Parkin and Rotheram's speeds, scaled likewise. The rider pushes where that is quicker."""
    uphill = 1 - BICYCLE_UPHILL * slope
    downhill = np.minimum(1 - BICYCLE_DOWNHILL * slope, BICYCLE_FASTEST)
    riding = level_speed * np.where(slope > 0, uphill, downhill)
    return np.maximum(riding, walking_speed(min(pushing_speed, level_speed), slope))


def motoring_speed(level_speed: float, slope: np.ndarray) -> np.ndarray:
    """Return the speed of Valhalla's motor scooter up a slope, where that is less than the speed on the level."""
    top_speed = max(SCOOTER_KMH, level_speed)
    return np.minimum(level_speed, top_speed * np.interp(slope, SCOOTER_SLOPES, SCOOTER_SHARES))
