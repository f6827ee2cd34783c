"""Make a round walk every street of its district."""

from __future__ import annotations

from collections import defaultdict

from ...messages.records import Segment
from ...messages.rules import unwalked
from ...messages.time_model import must_walk
from ..roads.lanes import LEFT_KERB
from ..roads.network import Network
from ..roads.path_times import path_times
from ..roads.places import EITHER_SIDE, LEFT, RIGHT, SIDES, Piece, Place, street_index
from ..roads.street_times import BACKWARD_WAY, FORWARD_WAY
from ..zone.draft import Contents, Draft
from ..zone.visits import DraftRound, DraftVisit


def waypoints(draft: Draft, contents: Contents) -> list[DraftVisit]:
    """Return a waypoint at both thirds of each segment that must be walked. They are cheapest to pass end to end."""
    leaning: dict[int | None, int] = defaultdict(int)
    for stop in contents.stops:
        leaning[stop.segment_id] += SIDES[stop.side]
    found = []
    for segment in _to_walk(draft, contents):
        street = street_index(segment.street_id)
        side = EITHER_SIDE
        if not draft.network.can_cross_midway[street]:  # or a round could cross the street by way of the waypoint
            side = LEFT if leaning[segment.segment_id] * LEFT > 0 else RIGHT
        third = (segment.finish - segment.start) / 3
        for along in (segment.start + third, segment.finish - third):
            found.append(DraftVisit(Place(street, along, side), segment_id=segment.segment_id))
    return found


def walk_the_rest(draft: Draft, contents: Contents, found: DraftRound) -> None:
    """Go there and back from a waypoint to whatever a traced round leaves out, such as the end of a cul-de-sac."""
    walked = defaultdict(list)
    for path in found.paths:
        for piece in path:
            walked[piece.street].append((piece.start, piece.finish))
    positions = defaultdict(list)
    for position, visit in enumerate(found.visits):
        if visit.is_waypoint:
            positions[visit.segment_id].append(position)
    for segment in _to_walk(draft, contents):
        for low, high in unwalked(segment, walked[street_index(segment.street_id)]):
            middle = (low + high) / 2
            _, nearest = min((abs(found.visits[k].place.along - middle), k) for k in positions[segment.segment_id])
            path = found.paths[nearest]
            far_end = low if path[0].start > middle else high
            found.paths[nearest] = [*_there_and_back(draft.network, path[0], far_end), *path]
    _cross_at_waypoints(draft.network, found)
    found.legs = path_times(draft.network, found.paths).legs


def _to_walk(draft: Draft, contents: Contents) -> list[Segment]:
    return [row for row in contents.segments if must_walk(draft.network.by_id[row.street_id], draft.settings)]


def _there_and_back(network: Network, first: Piece, far_end: float) -> list[Piece]:
    """Return the way from where a path starts to a point of its street, and back. A rider keeps to the proper side."""
    pieces = [first._replace(finish=far_end), first._replace(start=far_end, finish=first.start)]
    if network.walks or first.side == EITHER_SIDE:
        return pieces
    sided = []
    for piece in pieces:
        way = FORWARD_WAY if piece.finish > piece.start else BACKWARD_WAY
        sided.append(piece._replace(side=LEFT if network.lanes.is_own_kerb[way, LEFT_KERB] else RIGHT))
    return sided


def _cross_at_waypoints(network: Network, found: DraftRound) -> None:
    """A waypoint may be reached on one side and left on the other. That is a crossing too, and so is turning round."""
    before = found.paths[-1][-1]
    for path in found.paths:
        for k, piece in enumerate(path):
            goes_on_from_there = piece.street == before.street and piece.start == before.finish
            rounds_its_end = network.walks and piece.start in (0, network.metres[piece.street])
            if goes_on_from_there and piece.side != before.side and not piece.crossed and not rounds_its_end:
                path[k] = piece._replace(crossed=(piece.street,))
            before = piece
