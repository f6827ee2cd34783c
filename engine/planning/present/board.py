"""A zone as arrays for the search for a few good changes: its units, their visits, and the minutes between those."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterable

import numpy as np

from ...messages.errors import InputError
from ...messages.text import tr
from ..districts.region import Region
from ..roads import travel
from ..roads.places import Places
from ..rounds.problem import required_visits
from ..rounds.timing import is_measured, measured_minutes
from ..zone.doors import minutes_at
from ..zone.draft import Contents, Draft
from ..zone.visits import DraftRound

MOST_VISITS = 20_000  # in one zone


class Board:
    """Units are those of all the zone's regions in a row. Arrays by unit have a last entry, of zero, for no unit.

    `minutes` between visits are found for one of today's districts at a time, once `reach` asks for them.
    """

    def __init__(self, draft: Draft, regions: list[Region]) -> None:
        self._draft = draft
        self._regions = regions
        self._firsts = np.cumsum([0, *(len(region.labels) for region in regions)])
        self.size = int(self._firsts[-1])
        self.home = self.labels()
        self.edges = np.vstack([region.edges + first for region, first in zip(regions, self._firsts)])
        self.locked = np.concatenate([*(region.locked for region in regions), [False]])
        self.stops = np.concatenate([*(region.stops for region in regions), [0]])
        self.neighbours: list[list[int]] = [[] for _ in range(self.size)]
        for one, other in self.edges.tolist():
            self.neighbours[one].append(other)
            self.neighbours[other].append(one)
        self._unit_of = {
            segment.segment_id: first + unit
            for region, first in zip(regions, self._firsts.tolist())
            for segment, unit in zip(region.segments, region.unit.tolist())
        }
        contents = draft.contents().values()
        self.visits = [visit for own in contents for visit in required_visits(draft, own) if visit.segment_id]
        _refuse_too_many(draft, len(self.visits))
        self.unit = np.array([self._unit_of[visit.segment_id or 0] for visit in self.visits], np.int64)
        self.copies = np.bincount(self.unit, [visit.copies for visit in self.visits], self.size + 1)
        self.service = self._service(contents)
        self.minutes = np.zeros((len(self.visits), len(self.visits)), np.float32)  # takes memory only where written
        self._index = {(visit.key, visit.segment_id): k for k, visit in enumerate(self.visits)}
        self._places = Places.of(visit.place for visit in self.visits)
        self._group = self.home[self.unit]
        self._reached: dict[int, set[int]] = defaultdict(set)

    def labels(self) -> np.ndarray:
        """Return each unit's district in the draft."""
        return np.concatenate([region.labels for region in self._regions])

    def moved(self, labels: np.ndarray) -> int:
        """Return how many stops these labels take from today's district."""
        return int(self.stops[:-1][labels != self.home].sum())

    def relabel(self, labels: np.ndarray) -> None:
        """Give the draft these districts. One that changes loses its round."""
        for region, first, last in zip(self._regions, self._firsts, self._firsts[1:]):
            region.relabel(labels[first:last].copy())

    def tour_of(self, found: DraftRound, own: np.ndarray) -> np.ndarray:
        """Return the visits of the marked units in the order of a round. Those that it lacks come last."""
        known = [self._index[visit.key, visit.segment_id] for visit in found.visits if visit.segment_id]
        return np.array(list(dict.fromkeys(known + np.flatnonzero(own[self.unit]).tolist())), np.int64)

    def reach(self, visits: np.ndarray) -> None:
        """Make sure that the minutes between these visits are known."""
        groups = set(np.unique(self._group[visits]).tolist())
        for group in sorted(groups):
            if groups <= self._reached[group]:
                continue
            # One search to all that it may come to need is much quicker than one for each district.
            wanted = (groups | self._around(self._around({group}))) - self._reached[group]
            rows = np.flatnonzero(self._group == group)
            columns = np.flatnonzero(np.isin(self._group, list(wanted)))
            found = travel.minutes_between(self._draft.network, self._places.take(rows), self._places.take(columns))
            self.minutes[np.ix_(rows, columns)] = found
            self._reached[group] |= wanted

    def _around(self, groups: set[int]) -> set[int]:
        """Return some of today's districts, and their neighbours."""
        ends = self.home[self.edges]
        return groups | set(ends[np.isin(ends, list(groups)).any(axis=1)].ravel().tolist())

    def pieces(self, units: Collection[int]) -> list[list[int]]:
        """Return the connected parts of some units."""
        waiting = set(units)
        found = []
        while waiting:
            piece = [waiting.pop()]
            for unit in piece:
                joined = waiting.intersection(self.neighbours[unit])
                waiting -= joined
                piece += joined
            found.append(piece)
        return found

    def _service(self, contents: Iterable[Contents]) -> np.ndarray:
        """Return the minutes that each unit takes, whoever serves it and in whichever order."""
        draft = self._draft
        service = np.zeros(self.size + 1)
        for own in contents:
            for stop in own.stops:
                service[self._unit_of[stop.segment_id or 0]] += minutes_at(
                    stop, draft.settings, is_measured(draft, stop)
                )
            for segment_id, minutes in measured_minutes(draft, own).items():
                service[self._unit_of[segment_id]] += minutes
        return service


def _refuse_too_many(draft: Draft, visits: int) -> None:
    if visits > MOST_VISITS:
        message = tr("{zone} has {stops} stops, and at most {limit} are improved together. Divide it with ZONES.")
        raise InputError(message.format(zone=draft.zone.name, stops=visits, limit=MOST_VISITS))
