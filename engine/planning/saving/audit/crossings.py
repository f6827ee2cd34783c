"""The rules on sides: a round is on the side of each door, and lists every street that it crosses to get there."""

from __future__ import annotations

from ....messages.records import BOTH, MAIN, QUIET, Street
from .plan_map import Arm
from .require import require
from .saved_round import SAME_METRES, Move, SavedRound


def check_crossings(saved: SavedRound) -> None:
    """Check the sides and crossings of a round."""
    stops = {stop.stop_id: stop for stop in saved.stops}
    for visit, leg in zip(saved.visits, saved.legs):
        if visit.stop_id is not None and _is_road(leg[0].street):
            is_at_the_door = leg[0].side == stops[visit.stop_id].side[0].upper()
            require(is_at_the_door, f"{saved.name} is on the side of stop {visit.stop_id}")
    for move, onward in zip(saved.moves, saved.moves[1:] + saved.moves[:1]):
        require(move.side in "LR" or not _is_road(move.street), f"{saved.name} is on one side of each road")
        follows = _walks_on(saved, move, onward) if saved.settings.vehicle == "foot" else _rides_on(saved, move, onward)
        require(follows, f"{saved.name} counts and may make its crossings at street {onward.street.street_id}")


def _is_road(street: Street) -> bool:
    return street.road_class in (MAIN, QUIET)


def _stays_on_the_street(move: Move, onward: Move) -> bool:
    return move.street is onward.street and abs(move.finish - onward.start) <= SAME_METRES


def _walks_on(saved: SavedRound, move: Move, onward: Move) -> bool:
    crossed = [street.street_id for street in onward.crossed]
    if _stays_on_the_street(move, onward):
        street = move.street
        if move.side == onward.side and not crossed:
            return True
        may_cross_here = street.road_class == QUIET and not street.one_side
        if move.side != onward.side and crossed == [street.street_id] and may_cross_here:
            return True
    node = move.node_at(move.finish)
    if node is None or (crossed and not saved.map.is_crossing_place(node, "foot")):
        return False
    return crossed in _ways_round(saved, node, move, onward)


def _ways_round(saved: SavedRound, node: int, move: Move, onward: Move) -> list[list[int]]:
    """Return the roads that lie between two pavements at a node, going round it either way."""
    arms = saved.map.arms_around(node)
    # Three places for each arm, anticlockwise: its right-hand pavement looking outward, its middle, and its left-hand.
    start = _place_around(arms, move, move.finish)
    end = _place_around(arms, onward, onward.start)
    size = 3 * len(arms)
    ways = []
    for step in (1, -1):
        passed = [(start + step * k) % size for k in range(1, (end - start) * step % size)]
        middles = [arms[place // 3].street_id for place in passed if place % 3 == 1]
        ways.append([street_id for street_id in middles if _is_road(saved.street(street_id))])
    return ways


def _place_around(arms: list[Arm], move: Move, along: float) -> int:
    is_start = along < move.street.metres / 2
    is_left_outward = (move.side == "L") == is_start
    return 3 * arms.index(Arm(move.street.street_id, is_start)) + (2 if is_left_outward else 0)


def _rides_on(saved: SavedRound, move: Move, onward: Move) -> bool:
    """A rider keeps to the driving side of a two-way road, and counts one crossing for a turn that needs any."""
    rides_a_two_way_street = move.metres > SAME_METRES and getattr(move.street, saved.settings.vehicle) == BOTH
    if rides_a_two_way_street and _is_far(saved, move, forward=move.finish > move.start):
        return False
    if _stays_on_the_street(move, onward):
        crosses = move.side != onward.side and _is_road(move.street)
        if [street.street_id for street in onward.crossed] == ([move.street.street_id] if crosses else []):
            return True
    node = move.node_at(move.finish)
    if node is None:
        return False
    if not move.street.road_class == onward.street.road_class == MAIN:
        ways = _ways_round(saved, node, move, onward)
        if all(any(saved.street(street_id).road_class == MAIN for street_id in way) for way in ways):
            return [street.road_class for street in onward.crossed] == [MAIN]
    came_by_far_kerb = _is_far(saved, move, forward=move.finish > move.street.metres / 2)
    goes_by_far_kerb = _is_far(saved, onward, forward=onward.start < onward.street.metres / 2)
    turns_round = _stays_on_the_street(move, onward) and _is_road(move.street)
    return len(onward.crossed) == int(turns_round or came_by_far_kerb != goes_by_far_kerb)


def _is_far(saved: SavedRound, move: Move, forward: bool) -> bool:
    is_on_the_right = (move.side == "R") == forward
    return _is_road(move.street) and is_on_the_right != (saved.settings.driving_side == "right")
