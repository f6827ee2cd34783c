"""A round in words, as one carrier would tell it to another."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ...engine.messages.text import tr
from . import wording, words
from .bundles import titles_text
from .rounds import Call, Round
from .steps import Step, steps
from .streets import StreetMap

MAP, DEPOT, WAY, STOP = "map", "depot", "way", "stop"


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
        self._walks = round_.vehicle == "foot"  # a rider's side of the road goes without saying
        self._is_pushing = False
        self._arrive(0)

    def tell(self, step: Step) -> None:
        stops = [(index, metres) for index, metres in step.calls if not self._calls[index % len(self._calls)].is_depot]
        self._sentences += filter(None, [self._mounting(step), *self._way(step, stops)])
        if step.points:
            self._before = step
        for index, _ in stops:
            self._arrive(index)
        if stops and step.metres - stops[-1][1] >= wording.WORTH_SAYING_METRES:
            self._sentences.append(
                tr("Go on for {distance}.").format(distance=words.distance(step.metres - stops[-1][1]))
            )
        for index, _ in step.calls[len(stops) :]:
            self._arrive(index)

    def _mounting(self, step: Step) -> str:
        if not step.points or step.way.is_pushed == self._is_pushing:
            return ""
        self._is_pushing = step.way.is_pushed
        return tr("Dismount and push.") if self._is_pushing else tr("Ride on.")

    def _way(self, step: Step, stops: list[tuple[int, float]]) -> list[str]:
        crossings = wording.main_roads(self._before, step)
        if not stops:
            return [*crossings, wording.passing(self._before, step, self._walks)]
        calls = [self._calls[index] for index, _ in stops]
        return [*crossings, wording.delivering(self._before, step, calls, stops[-1][1])]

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
    copies = words.copies(call.copies)
    copies = f"{copies} ({titles_text(call.titles)})" if call.titles else copies
    return text.format(depot=call.depot_title, copies=copies, bag=call.bag)


def side_name(call: Call) -> str:
    """Return the side of the street that a stop is on, as the carrier arrives."""
    return {words.LEFT: tr("left"), words.RIGHT: tr("right")}.get(call.side, "")
