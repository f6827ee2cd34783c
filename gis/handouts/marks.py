"""Put stop numbers, depots and signs beside their places, so that none hides another or the round."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from qgis.PyQt.QtGui import QFont

from .lettering import Type
from .lines import Bounds, Line, Point, angle, moved
from .paper import Room, View, box_at, boxes_along
from .rounds import Call

NUMBER, DEPOT, SIGN = "number", "depot", "sign"
KERB = 2.3  # millimetres from the middle of a street to a stop's dot
SAME_SPOT, SAME_SPOT_METRES = 3.0, 12.0  # stops are at one spot if this close both on paper and on the ground
CROSSING = 16.0  # a leader through other text is as bad as one this much longer
FEWEST_IN_A_RANGE = 3
GAPS = (0.9, 2.0, 3.5, 5.0, 7.0, 9.5, 12.5, 16.0, 20.0, 26.0, 34.0)
SWINGS = [math.radians(degrees) for degrees in (0, 25, -25, 50, -50, 72, -72, 100, -100, 130, -130, 155, -155, 180)]
# Each try is a gap and a swing from the best direction. Crossing the street is a last resort.
TRIES = sorted(
    ((gap, swing) for gap in GAPS for swing in SWINGS),
    key=lambda it: it[0] + 1.5 * abs(it[1]) + (7 if abs(it[1]) > math.pi / 2 else 0),
)


class Fonts:
    """The lettering of the maps."""

    def __init__(self, family: QFont, enlarged: float = 1.0) -> None:
        sign = Type(family, 8.5 * enlarged, True)
        self.marks = {NUMBER: Type(family, 7.5 * enlarged, True), DEPOT: sign, SIGN: sign}
        self.street = Type(family, 7.5 * enlarged)
        self.side_street = Type(family, 6.5 * enlarged, italic=True)


class Wish(NamedTuple):
    """A label that is to go beside `anchor`, in the direction `away` if there is room."""

    kind: str
    text: str
    anchor: Point
    away: float


class Mark(NamedTuple):
    """A placed label. `gap` is the length of its leader, and infinite if there was no room."""

    wish: Wish
    box: Bounds
    gap: float


def beside(call: Call, view: View, kind: str, text: str, kerb: float = KERB) -> Wish:
    """Return the wish for a label on a call's own side of the street."""
    on_street, place = view.paper(call.kerb), view.paper(call.point)
    apart = math.dist(on_street, place)
    away = angle(on_street, place) if apart > 1e-3 else -math.pi / 4
    return Wish(kind, text, moved(on_street, away, apart if call.is_depot else max(apart, kerb)), away)


def numbers(calls: Sequence[Call], view: View) -> list[Wish]:
    """Return a wish for each stop. Several in a row at one spot share a range, such as 12–17."""
    runs: list[list[Call]] = []
    reach = min(SAME_SPOT_METRES, SAME_SPOT * view.scale / 1000)
    for number, call in sorted({call.number: call for call in calls if call.number}.items()):
        if runs and runs[-1][-1].number == number - 1 and math.dist(runs[-1][0].kerb, call.kerb) <= reach:
            runs[-1].append(call)
        else:
            runs.append([call])
    wishes = []
    for run in runs:
        if len(run) >= FEWEST_IN_A_RANGE:
            wishes.append(beside(run[len(run) // 2], view, NUMBER, f"{run[0].tag}–{run[-1].tag}"))
        else:
            wishes += [beside(call, view, NUMBER, call.tag) for call in run]
    return wishes


def size(kind: str, text: str, fonts: Fonts) -> tuple[float, float]:
    """Return the width and height of a label's plate."""
    font = fonts.marks[kind]
    height = font.size + (0.9 if kind == NUMBER else 1.6)
    return max(height, font.width(text) + (1.3 if kind == NUMBER else 2.0)), height


def spots(wish: Wish, fonts: Fonts) -> Iterator[Mark]:
    """Yield the places for a label, the best first."""
    width, height = size(wish.kind, wish.text, fonts)
    for gap, swing in TRIES:
        heading = wish.away + swing
        reach = (width * abs(math.cos(heading)) + height * abs(math.sin(heading))) / 2
        yield Mark(wish, box_at(moved(wish.anchor, heading, gap + reach), width, height), gap)


def leader(mark: Mark) -> Line:
    """Return the line from a label's place to the middle of its plate."""
    left, top, right, bottom = mark.box
    return Line([mark.wish.anchor, ((left + right) / 2, (top + bottom) / 2)])


class Placer:
    """Places labels in the `room` of a map. `lettered` is the part of it that holds text, which leaders avoid."""

    def __init__(self, room: Room, lettered: Room, fonts: Fonts) -> None:
        self._room, self._lettered, self._fonts = room, lettered, fonts

    def place(self, wish: Wish, spare: Room | None = None) -> Mark:
        """Give a wish the best free place, if possible off `spare` room. No label is ever left out."""
        best, penalty = None, math.inf
        for mark in spots(wish, self._fonts):
            if self._room.is_free(mark.box):
                faults = (not self._leads_clear(mark)) + 0.5 * bool(spare and not spare.is_free(mark.box))
                if mark.gap + CROSSING * faults < penalty:
                    best, penalty = mark, mark.gap + CROSSING * faults
                if not faults or mark.gap > penalty:
                    break
        if best is None:
            clear = (mark for mark in spots(wish, self._fonts) if self._lettered.is_free(mark.box))
            best = next(clear, next(spots(wish, self._fonts)))._replace(gap=math.inf)
        self._lettered.take([best.box])
        self._room.take([best.box, *boxes_along(leader(best), 0.5)])
        return best

    def _leads_clear(self, mark: Mark) -> bool:
        return all(map(self._lettered.is_free, boxes_along(Line(leader(mark).cut(0.8, mark.gap + 1)), 0.5)))
