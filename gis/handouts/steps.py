"""A round cut where a carrier has to decide something: at turns, new ways, main roads, changes of side and depots."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from itertools import accumulate

from .lines import Line, Point, turn
from .rounds import Round
from .streets import StreetMap
from .strides import Stride, Way, strides
from .words import BOTH_SIDES

LOOK_METRES = 15.0  # a heading is taken over this much, so that the shape of a kerb is not a turn
LINK_METRES = 22.0  # an unnamed way this short, such as a crossing, is part of the junction
JOG_METRES = 8.0  # and so is a named one this short
CORNER_DEGREES = 50.0
ZIGZAG = 2  # so many changes of side between a step's stops are told as one


@dataclass
class Step:
    """A walk along one way, and the calls made on it."""

    strides: list[Stride]

    @property
    def first(self) -> Stride:
        return self.strides[0]

    @property
    def way(self) -> Way:
        return self.first.way

    @property
    def points(self) -> list[Point]:
        return [point for stride in self.strides for point in stride.points]

    @property
    def metres(self) -> float:
        return sum(stride.metres for stride in self.strides)

    @property
    def calls(self) -> list[tuple[int, float]]:
        """Each call's index, and the metres up to it."""
        reached = accumulate(stride.metres for stride in self.strides)
        return [(index, metres) for stride, metres in zip(self.strides, reached) for index in stride.calls]

    @property
    def side(self) -> str:
        """The side of the street that it keeps to, `BOTH_SIDES` for a zigzag, or nothing."""
        sides = {stride.side for stride in self.strides} - {""}
        return BOTH_SIDES if len(sides) > 1 else next(iter(sides), "")

    @property
    def first_heading(self) -> float:
        return Line(self.points).heading(0, LOOK_METRES)

    @property
    def last_heading(self) -> float:
        line = Line(self.points)
        return line.heading(line.length - LOOK_METRES, line.length)


def steps(round_: Round, streets: StreetMap, breaks: Collection[int] = ()) -> list[Step]:
    """Return the steps, which hold every call after the first, in order, and then the return as one more index.

    A step ends at each depot, and at each call in `breaks`.
    """
    runs: list[Step] = []
    for stride in strides(round_, streets, breaks):
        new = Step([stride])
        if runs and _goes_on(runs[-1], new) and not (stride.at_junction and _is_corner(runs[-1], new)):
            runs[-1].strides.append(stride)
        else:
            runs.append(new)
    return [part for step in _without_links(runs) for part in _by_side(step)]


def _without_links(runs: list[Step]) -> list[Step]:
    """Give the metres of each slight step to the one before, and its crossings to the one after."""
    found: list[Step] = []
    link = 0.0
    for step, following in zip(runs, [*runs[1:], None]):
        if found and following and _is_link(found[-1], step, following) and link + step.metres <= 2 * LINK_METRES:
            found[-1].strides.append(Stride(metres=step.metres))
            crossed = [crossing for stride in step.strides for crossing in stride.crossings]
            following.strides[0] = replace(following.first, crossings=crossed + following.first.crossings)
            link += step.metres
            continue
        if link and _goes_on(found[-1], step) and not _is_corner(found[-1], step):
            found[-1].strides += step.strides
        else:
            found.append(step)
        link = 0.0
    return found


def _by_side(step: Step) -> Iterator[Step]:
    """Cut a step wherever it changes sides, but leave a zigzag from door to door whole."""
    sided = [(k, stride.side) for k, stride in enumerate(step.strides) if stride.side]
    changes = [k for (_, before), (k, side) in zip(sided, sided[1:]) if side != before]
    last_call = max((k for k, stride in enumerate(step.strides) if stride.calls), default=-1)
    if sum(k <= last_call for k in changes) >= ZIGZAG:
        changes = [k for k in changes if k > last_call]
    for first, last in zip([0, *changes], [*changes, None]):
        yield Step(step.strides[first:last])


def _is_link(before: Step, step: Step, after: Step) -> bool:
    """Say whether a step is too slight to mention. Steps, a gap in the map and a place to dismount never are."""
    way = step.way
    if way.is_steps or way.is_unmapped or (way.is_pushed and not (before.way.is_pushed or after.way.is_pushed)):
        return False
    counts = way.name and before.way.name != after.way.name
    is_short = step.metres <= (JOG_METRES if counts else LINK_METRES)
    is_eventful = step.calls or step.first.reverses or step.first.resumes or after.first.reverses
    return is_short and bool(after.points) and not is_eventful


def _goes_on(step: Step, new: Step) -> bool:
    start = new.first
    crosses_main_road = any(crossing.is_main for crossing in start.crossings)
    return bool(step.points) and step.way == new.way and not (start.reverses or start.resumes or crosses_main_road)


def _is_corner(step: Step, new: Step) -> bool:
    return abs(turn(step.last_heading, new.first_heading)) > CORNER_DEGREES
