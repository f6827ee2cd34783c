"""A round cut where a carrier has to decide something: at turns, at new street names and at depots."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from dataclasses import dataclass, field

from .lines import Line, Point, turn
from .rounds import Move, Round
from .streets import StreetMap

LOOK_METRES = 15.0  # a heading is taken over this much, so that the shape of a kerb is not a turn
LINK_METRES = 22.0  # an unnamed way this short, such as a crossing, is part of the junction
JOG_METRES = 8.0  # and so is a named one this short
CORNER_DEGREES = 50.0


@dataclass
class Step:
    """A walk along one way, and the calls made on it."""

    name: str
    is_path: bool
    points: list[Point] = field(default_factory=list)
    metres: float = 0.0
    calls: list[tuple[int, float]] = field(default_factory=list)  # a call's index, and the metres up to it
    reverses: bool = False  # it starts by going back the way that the carrier came
    resumes: bool = False  # it starts at a depot, or on a new map

    @property
    def first_heading(self) -> float:
        return Line(self.points).heading(0, LOOK_METRES)

    @property
    def last_heading(self) -> float:
        line = Line(self.points)
        return line.heading(line.length - LOOK_METRES, line.length)

    def extend(self, other: Step) -> None:
        """Go on along another step."""
        self.calls += [(index, self.metres + metres) for index, metres in other.calls]
        self.points += other.points
        self.metres += other.metres


def steps(round_: Round, streets: StreetMap, breaks: Collection[int] = ()) -> list[Step]:
    """Return the steps, which hold every call after the first, in order, and then the return as one more index.

    A step ends at each depot, and at each call in `breaks`.
    """
    found: list[Step] = []
    link = 0.0
    pieces = list(_pieces(round_, streets, breaks))
    for step, following in zip(pieces, [*pieces[1:], None]):
        if found and following and _is_link(found[-1], step, following) and link + step.metres <= 2 * LINK_METRES:
            found[-1].metres += step.metres
            link += step.metres
            continue
        if link and _goes_on(found[-1], step) and not _is_corner(found[-1], step):
            found[-1].extend(step)
        else:
            found.append(step)
        link = 0.0
    return found


def _pieces(round_: Round, streets: StreetMap, breaks: Collection[int]) -> Iterator[Step]:
    """Yield the longest runs that keep their name and take no corner at a junction."""
    step, last, resumes = None, None, True
    for index, call in enumerate(round_.calls, 1):
        if resumes and step:
            yield step
            step = None
        for move in call.leg:
            way = streets.spoken_name(move.street_id), streets.is_path(move.street_id)
            new = Step(*way, list(move.points), move.metres, [], _reverses(last, move), resumes)
            if step and _goes_on(step, new) and not (_at_junction(move, streets) and _is_corner(step, new)):
                step.extend(new)
            else:
                if step:
                    yield step
                step = new
            last, resumes = move, False
        step = step or Step("", False, resumes=True)  # calls made without moving
        step.calls.append((index, step.metres))
        resumes = index == len(round_.calls) or round_.calls[index].is_depot or index in breaks
    if step:
        yield step


def _is_link(before: Step, step: Step, after: Step) -> bool:
    """Say whether a step is too slight to mention."""
    counts = step.name and before.name != after.name
    short = step.metres <= (JOG_METRES if counts else LINK_METRES)
    return short and bool(after.points) and not (step.calls or step.reverses or step.resumes or after.reverses)


def _goes_on(step: Step, new: Step) -> bool:
    return bool(step.points) and step.name == new.name and not (new.reverses or new.resumes)


def _is_corner(step: Step, new: Step) -> bool:
    return abs(turn(step.last_heading, new.first_heading)) > CORNER_DEGREES


def _reverses(last: Move | None, move: Move) -> bool:
    same_place = last is not None and last.street_id == move.street_id and abs(last.finish - move.start) < 0.5
    return same_place and last is not None and last.forward != move.forward


def _at_junction(move: Move, streets: StreetMap) -> bool:
    """Say whether a move starts where there is a choice of ways."""
    street = streets.records[move.street_id]
    if move.forward:
        return move.start < 0.02 and streets.ways_at[street.from_node] > 2
    return move.start > street.metres - 0.02 and streets.ways_at[street.to_node] > 2
