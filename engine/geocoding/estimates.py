"""Where a house may be, how that was found, and how far it can be trusted."""

from __future__ import annotations

from typing import NamedTuple

from .localities import Tags

# Client.method
POINT = "address_point"  # the reference has this very address
SAME_NUMBER = "same_number"  # it has 12, and this is 12A
INTERPOLATED = "interpolated"  # between known numbers on its side
RANGE = "range"
EXTRAPOLATED = "extrapolated"  # a door or two past the last known number
OPPOSITE = "opposite"  # by the numbers across the street
OUT_OF_RANGE = "out_of_range"  # a little outside every range, or beyond the known numbers
STREET = "street"  # the middle of a short street
# Estimate.why
OTHER_BUILDING = "other_building"  # the reference has 12 к1, and this is 12 к2

CONFIDENT = 0.8  # a client under this confidence has a doubt, and no other does
APART = 100.0  # metres between two spots that cannot be one house
SETBACK = 15.0  # metres from the centre line to a house, when no neighbour says otherwise


class Estimate(NamedTuple):
    """A spot for a house on one street."""

    x: float
    y: float
    method: str
    confidence: float
    number: str = ""  # when the reference writes it otherwise than the normal form
    street: str = ""  # when it comes from one line
    tags: Tags | None = None  # likewise
    why: str = ""  # when its method does not tell why it is in doubt


def confidence_within(metres: float) -> float:
    """Return the confidence in a spot that may be this far off. It falls under CONFIDENT at 100 m."""
    return hundredths(0.95 / (1 + 0.1875 * (metres / 100) ** 1.5))


def hundredths(confidence: float) -> float:
    """Round a confidence, several times as fast as `round` does it to two places."""
    return int(100 * confidence + 0.5) / 100
