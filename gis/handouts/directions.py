"""A round in words, as one carrier would tell it to another."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

from ...engine.messages.text import tr
from ..reading.values import folded
from . import words
from .lines import turn
from .rounds import Call, Round
from .steps import Step, steps
from .streets import StreetMap

MAP, DEPOT, WAY, STOP = "map", "depot", "way", "stop"
WORTH_SAYING_METRES = 30.0
STRAIGHT_DEGREES, BEAR_DEGREES, BACK_DEGREES = 25.0, 55.0, 155.0


class Paragraph(NamedTuple):
    """A map's heading, what to do at a depot, the way to the next stops, or one of those stops."""

    kind: str
    text: str
    call: Call | None = None


def directions(round_: Round, streets: StreetMap, map_starts: Sequence[int] = ()) -> list[Paragraph]:
    """Return the directions, in which each call appears once, in order. `map_starts` has each map's first call."""
    teller = _Teller(round_, map_starts)
    for step in steps(round_, streets, set(map_starts)):
        teller.tell(step)
    return teller.paragraphs


class _Teller:
    """Gathers the sentences that lead to a call into one paragraph."""

    def __init__(self, round_: Round, map_starts: Sequence[int]) -> None:
        self.paragraphs: list[Paragraph] = []
        self._calls = round_.calls
        self._maps = {start: number for number, start in enumerate(map_starts, 1)}
        self._sentences: list[str] = []
        self._before: Step | None = None
        self._arrive(0)

    def tell(self, step: Step) -> None:
        stops = [(index, metres) for index, metres in step.calls if not self._calls[index % len(self._calls)].is_depot]
        if step.points:
            self._sentences.append(self._sentence(step, stops))
            self._before = step
        for index, _ in stops:
            self._arrive(index)
        if stops and step.metres - stops[-1][1] >= WORTH_SAYING_METRES:
            self._sentences.append(
                tr("Go on for {distance}.").format(distance=words.distance(step.metres - stops[-1][1]))
            )
        for index, _ in step.calls[len(stops) :]:
            self._arrive(index)

    def _sentence(self, step: Step, stops: list[tuple[int, float]]) -> str:
        move = _move(self._before, step)
        if not stops:
            if step.metres < WORTH_SAYING_METRES:
                return f"{move}."
            if step.reverses:
                return tr("Turn round and go back {distance}.").format(distance=words.distance(step.metres))
            return tr("{move} ({distance}).").format(move=move, distance=words.distance(step.metres))
        text = tr("{move} and deliver at {goal}") if len(stops) == 1 else tr("{move} and deliver as far as {goal}")
        text = text.format(move=move, goal=_goal(self._calls[stops[-1][0]], step))
        if stops[-1][1] < WORTH_SAYING_METRES:
            return f"{text}."
        return tr("{move} ({distance}).").format(move=text, distance=words.distance(stops[-1][1]))

    def _arrive(self, index: int) -> None:
        if self._sentences:
            self.paragraphs.append(Paragraph(WAY, " ".join(self._sentences)))
            self._sentences = []
        call = self._calls[index % len(self._calls)]
        heading = [Paragraph(MAP, tr("Map {map}").format(map=self._maps[index]))] if index in self._maps else []
        if call.is_depot:
            self.paragraphs += [*heading, Paragraph(DEPOT, at_depot(self._calls, index), call)]
        else:
            self.paragraphs += [Paragraph(STOP, call.address, call), *heading]


def at_depot(calls: Sequence[Call], index: int) -> str:
    """Say what to do at the depot with this index, which is one past the last for the return."""
    call = calls[index % len(calls)]
    if index == len(calls):
        text = tr("The round ends at depot {depot}.")
    elif not index:
        text = tr("Start at depot {depot}. Take {copies}.") if call.copies else tr("Start at depot {depot}.")
    elif not call.copies:
        text = tr("Pass depot {depot}, and take nothing.")
    elif call.bag > call.copies:
        text = tr("Reload at depot {depot}: take {copies}, which makes {bag} in the bag.")
    else:
        text = tr("Reload at depot {depot}: take {copies}.")
    return text.format(depot=call.depot_title, copies=words.copies(call.copies), bag=call.bag)


def _goal(call: Call, step: Step) -> str:
    """A house number helps only on the street that it belongs to."""
    if call.house and step.name and folded(call.street) == folded(step.name):
        return tr("number {number}").format(number=call.house)
    return tr("stop {number}").format(number=call.number)


def _move(before: Step | None, step: Step) -> str:
    way = step.name or (tr("a path") if step.is_path else tr("an unnamed street"))
    if before is None:
        return tr("Head {compass} along {way}").format(compass=_compass(step.first_heading), way=way)
    degrees = turn(before.last_heading, step.first_heading)
    left, same = degrees > 0, step.name == before.name
    if step.reverses:
        text = tr("Turn round")
    elif same and step.name and abs(degrees) > BACK_DEGREES:
        text = tr("Cross over and go back along {way}")
    elif abs(degrees) <= STRAIGHT_DEGREES or (same and step.resumes and abs(degrees) <= BEAR_DEGREES):
        text = tr("Carry on along {way}") if same else tr("Go straight on into {way}")
    elif same and step.name:
        text = tr("Turn left to stay on {way}") if left else tr("Turn right to stay on {way}")
    elif abs(degrees) <= BEAR_DEGREES:
        text = tr("Bear left into {way}") if left else tr("Bear right into {way}")
    else:
        text = tr("Turn left into {way}") if left else tr("Turn right into {way}")
    return text.format(way=way)


def _compass(heading: float) -> str:
    names = (
        *(tr("east"), tr("north-east"), tr("north"), tr("north-west")),
        *(tr("west"), tr("south-west"), tr("south"), tr("south-east")),
    )
    return names[round(heading / (math.pi / 4)) % 8]


def side_name(call: Call) -> str:
    """Return the side of the street that a stop is on, as the carrier arrives."""
    return {"left": tr("left"), "right": tr("right")}.get(call.side, "")
