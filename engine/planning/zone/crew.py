"""Who has which district of a zone, and who is still to be had from the roster."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from typing import Callable

from ...messages.records import Carrier
from ...messages.rules import name_key
from ...messages.settings import Settings
from .keys import DistrictKey

FINEST_CUT = 1.5  # of the shortest workday: stretches are cut as for a day this long


@dataclass
class Crew:
    """Without a roster there are only the names that the planner gave."""

    roster: list[Carrier] = field(default_factory=list)  # in the order in which this zone takes them
    names: dict[DistrictKey, str] = field(default_factory=dict)  # also of districts that a search has given up
    busy_elsewhere: Callable[[], Iterable[str]] = list  # asked each time, since other zones are planned meanwhile
    waiting_minutes: float = 0.0  # estimated, of the zones that will take their carriers after this one
    missing_minutes: float = 0.0  # of work that the roster was found not to hold

    def free(self, busy_here: Iterable[str]) -> list[Carrier]:
        """Return the carriers who are neither among these nor busy in another zone."""
        busy = {name_key(name) for name in (*busy_here, *self.busy_elsewhere())}
        return [row for row in self.roster if name_key(row.carrier) not in busy]


def for_longest_day(settings: Settings, roster: Sequence[Carrier]) -> Settings:
    """Return the settings that say whether anybody at all can serve a stop."""
    return replace(settings, workday=max(row.workday for row in roster)) if roster else settings


def for_shortest_day(settings: Settings, roster: Sequence[Carrier]) -> Settings:
    """Return the settings that cut stretches finely enough to even out the shortest workday too."""
    return replace(settings, workday=FINEST_CUT * min(row.workday for row in roster)) if roster else settings
