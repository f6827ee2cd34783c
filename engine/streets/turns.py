"""Find the junctions that forbidden turns speak of."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

import shapely

from ..messages.records import BACKWARD, BOTH, FORWARD, Notice, SourceTurn, Street, Turn
from ..messages.text import tr
from .access import listed

RIDERS = ("bicycle", "motorcycle")
Move = tuple[int, int, int]  # from a street's id, to another's, at a node


class _Junctions:
    """The streets by key and by node."""

    def __init__(self, streets: Sequence[Street], by_key: Mapping[str, list[Street]]) -> None:
        self.by_key = by_key
        self._at: dict[int, list[Street]] = defaultdict(list)
        for street in streets:
            for node in {street.from_node, street.to_node}:
                self._at[node].append(street)

    def meetings(self, from_key: str, to_key: str) -> list[tuple[Street, Street, int]]:
        """List where one line turns into another. A line named twice turns back on itself."""
        return [
            (one, other, node)
            for one in self.by_key.get(from_key, ())
            for other in self.by_key.get(to_key, ())
            if (one is other) == (from_key == to_key)
            for node in {one.from_node, one.to_node} & {other.from_node, other.to_node}
        ]

    def exits(self, node: int, vehicle: str) -> list[Street]:
        """List the streets along which a vehicle may be ridden away from a node."""
        return [street for street in self._at[node] if _rides(street, vehicle, node, away=True)]

    def entries(self, node: int, vehicle: str) -> list[Street]:
        """List the streets along which a vehicle may be ridden to a node."""
        return [street for street in self._at[node] if _rides(street, vehicle, node, away=False)]

    def route(self, row: SourceTurn) -> list[tuple[Street, Street, int]]:
        """Return the turns, one after another, that lead along a row's via lines. It is empty if they do not meet."""
        via = {street.street_id for key in row.via_keys.split() for street in self.by_key.get(key, ())}
        last = {street.street_id for street in self.by_key.get(row.to_key, ())}
        first = [turn for key in row.via_keys.split() for turn in self.meetings(row.from_key, key)]
        for turn in first:
            turns = [turn]
            while len(turns) <= len(via):
                _, street, entered = turns[-1]
                node = street.from_node + street.to_node - entered
                onward = [other for other in self._at[node] if other is not street]
                if ending := [other for other in onward if other.street_id in last]:
                    return [*turns, (street, ending[0], node)]
                if not (onward := [other for other in onward if other.street_id in via]):
                    break
                turns.append((street, onward[0], node))
        return []


def _rides(street: Street, vehicle: str, node: int, away: bool) -> bool:
    way = getattr(street, vehicle)
    tail, head = (street.from_node, street.to_node) if away else (street.to_node, street.from_node)
    is_open = way == BOTH or (way == FORWARD and node == tail) or (way == BACKWARD and node == head)
    return is_open and vehicle not in street.pushed_by.split()


def locate_turns(
    rows: Sequence[SourceTurn], streets: Sequence[Street], by_key: Mapping[str, list[Street]]
) -> tuple[list[Turn], list[Notice]]:
    """Return the forbidden turns, and notices on the rows that could not be used."""
    junctions = _Junctions(streets, by_key)
    bound: dict[Move, set[str]] = defaultdict(set)
    notices = []
    unkept = []
    for row in rows:
        if not row.on_map and not junctions.meetings(row.from_key, row.to_key):
            notices.append(Notice("turn", _why_unused(row, by_key), row.source_row))
        for vehicle in set(RIDERS).difference(row.exempt.split()):
            moves = _along_lines(row, junctions, vehicle) if row.via_keys else list(_at_node(row, junctions, vehicle))
            if moves is None:
                unkept.append(row.source_row)
            for move in moves or ():
                bound[move].add(vehicle)
    if unkept:
        message = tr(
            "Turn restrictions that span several junctions, and that a round may break: {count}, such as relation "
            "{row}. Check the rounds of riders there."
        )
        notices.append(Notice("turn", message.format(count=len(set(unkept)), row=unkept[0]), unkept[0]))
    return [Turn(*move, listed(set(RIDERS) - bound[move])) for move in sorted(bound)], notices


def _at_node(row: SourceTurn, junctions: _Junctions, vehicle: str) -> Iterator[Move]:
    meetings = junctions.meetings(row.from_key, row.to_key)
    if row.via_x is not None and meetings:  # two ways may meet more than once
        gaps = [_point_of(one, node).distance(shapely.Point(row.via_x, row.via_y)) for one, _, node in meetings]
        nearest = meetings[gaps.index(min(gaps))][2]
        meetings = [meeting for meeting in meetings if meeting[2] == nearest]
    allowed = {other.street_id for _, other, _ in meetings}
    for one, other, node in meetings:
        if not row.only:
            yield one.street_id, other.street_id, node
            continue
        for street in junctions.exits(node, vehicle):
            if street.street_id not in allowed:
                yield one.street_id, street.street_id, node


def _point_of(street: Street, node: int) -> shapely.Point:
    return shapely.get_point(shapely.from_wkb(street.shape), 0 if node == street.from_node else -1)


def _along_lines(row: SourceTurn, junctions: _Junctions, vehicle: str) -> list[Move] | None:
    """Say a restriction with via lines in single turns, or return None if that would forbid lawful moves too."""
    turns = junctions.route(row)

    def others(streets: list[Street], *own: Street) -> list[Street]:
        return [street for street in streets if all(street is not one for one in own)]

    # Up to the first place where other traffic joins, everyone on the route has come from its start.
    joined = [bool(others(junctions.entries(node, vehicle), one, other)) for one, other, node in turns[:-1]]
    alone = joined.index(True) if any(joined) else len(turns) - 1
    ways_off = [others(junctions.exits(node, vehicle), one, other) for one, other, node in turns]
    if row.only:
        return [
            (one.street_id, street.street_id, node)
            for (one, _, node), streets in zip(turns[: alone + 1], ways_off)
            for street in streets
        ]
    if any(ways_off[alone + 1 :]):
        return None
    return [(one.street_id, other.street_id, node) for one, other, node in turns[alone : alone + 1]] if turns else []


def _why_unused(row: SourceTurn, by_key: Mapping[str, list[Street]]) -> str:
    for key in (row.from_key, row.to_key):
        if key not in by_key:
            message = tr('Row {row} of the forbidden turns is not used: no street has the id "{key}".')
            return message.format(row=row.source_row, key=key)
    message = tr('Row {row} of the forbidden turns is not used: the streets "{one}" and "{other}" do not meet.')
    return message.format(row=row.source_row, one=row.from_key, other=row.to_key)
