"""Whether a spot that is only an estimate can be far off at all. If not, a doubt would waste the planner's time."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence

import numpy as np
import shapely

from . import estimates as how
from .axes import Axis, Point
from .choice import Option
from .points import Anchor, Numbering

NEAR = 115.0  # metres along a street. With a house's setback, that is still not far.
TRUSTED = 0.9  # the least trust of the nearest known numbers in a spot
STEP = 25.0  # metres between the places of a street that are tried


def is_surely_near(option: Option, is_orderly: bool) -> bool:
    """Say whether every place where the house may be is near the spot.

    On a very short street that is so in any town. Elsewhere the known numbers show it, if they run in order.
    """
    street, estimate, _, number = option
    if not number.value or estimate.why or estimate.method in (how.POINT, how.SAME_NUMBER):
        return False
    spot = estimate.x, estimate.y
    placed = street.register.numbering_of(number)
    reach = NEAR if is_orderly else NEAR / 2
    if street.lines and street.span <= 3 * reach and _is_within(spot, shapely.get_coordinates(street.shape), reach):
        if placed is None:
            return is_orderly and not street.numbered
        return placed[0].metres_from_known(placed[1]) <= NEAR * 2 and _is_within(spot, placed[0].points)
    if not is_orderly or placed is None or placed[0].trust(placed[1], spot) < TRUSTED:
        return False
    numbering, value = placed
    lower, higher = numbering.around(value)
    if lower and higher:
        return _is_hemmed_in(numbering, lower, higher, spot)
    end = lower or higher
    if end is None or not street.lines or numbering.metres_from_known(value) > NEAR:
        return False
    return _is_within(spot, np.array([end.point, *_open_places(numbering, end, value)]))


def _is_within(spot: Point, places: np.ndarray, metres: float = NEAR) -> bool:
    return bool(np.hypot(*(places - spot).T).max() <= metres)


def _is_hemmed_in(numbering: Numbering, lower: Anchor, higher: Anchor, spot: Point) -> bool:
    nearest = min(math.dist(lower.point, spot), math.dist(higher.point, spot))
    return numbering.is_plausible(lower, higher) and nearest <= NEAR * 0.75


def _open_places(numbering: Numbering, end: Anchor, value: int) -> Iterator[Point]:
    """Yield the places of the street that lie past the known numbers of a side, bar those past their far end."""
    row = numbering.side_of(value)
    anchors: dict[Axis | None, list[Anchor]] = defaultdict(list)
    for anchor in row:
        anchors[anchor.axis].append(anchor)
    other_end = row[0 if value > end.value else -1]
    for axis in numbering.axes:
        for along in _open_measures(axis, anchors[axis]):
            place = axis.on(along)
            is_behind = math.dist(place, other_end.point) + STEP < math.dist(place, end.point)
            if not (is_behind and other_end.axis is axis):
                yield place


def _open_measures(axis: Axis, anchors: Sequence[Anchor]) -> list[float]:
    first = min((anchor.along for anchor in anchors), default=math.inf)
    last = max((anchor.along for anchor in anchors), default=-math.inf)
    measures = [*np.arange(0, axis.length, STEP).tolist(), axis.length]
    return [along for along in measures if not first <= along <= last]
