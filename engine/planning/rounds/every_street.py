"""Make a round walk every street of its district."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence

from ...messages.records import Segment
from ...messages.rules import unwalked
from ..roads.network import Network
from ..roads.places import EITHER_SIDE, LEFT, RIGHT, SIDES, Piece, Place, street_index
from ..zone.draft import Contents
from ..zone.visits import DraftRound, DraftVisit


def waypoints(network: Network, contents: Contents) -> list[DraftVisit]:
    """Return a waypoint at both thirds of each segment. They are cheapest to pass from end to end."""
    leaning: dict[int | None, int] = defaultdict(int)
    for stop in contents.stops:
        leaning[stop.segment_id] += SIDES[stop.side]
    found = []
    for segment in contents.segments:
        street = street_index(segment.street_id)
        side = EITHER_SIDE
        if network.one_side[street]:  # or a round could cross the street by way of the waypoint
            side = LEFT if leaning[segment.segment_id] * LEFT > 0 else RIGHT
        third = (segment.finish - segment.start) / 3
        for along in (segment.start + third, segment.finish - third):
            found.append(DraftVisit(Place(street, along, side), segment_id=segment.segment_id))
    return found


def walk_the_rest(found: DraftRound, segments: Sequence[Segment]) -> None:
    """Go there and back from a waypoint to whatever a traced round leaves out, such as the end of a cul-de-sac."""
    walked = defaultdict(list)
    for path in found.paths:
        for piece in path:
            walked[piece.street].append((piece.start, piece.finish))
    positions = defaultdict(list)
    for position, visit in enumerate(found.visits):
        if visit.is_waypoint:
            positions[visit.segment_id].append(position)
    for segment in segments:
        for low, high in unwalked(segment, walked[street_index(segment.street_id)]):
            middle = (low + high) / 2
            _, nearest = min((abs(found.visits[k].place.along - middle), k) for k in positions[segment.segment_id])
            street, here, _ = found.visits[nearest].place
            far_end = low if here > middle else high
            found.paths[nearest] = [Piece(street, here, far_end), Piece(street, far_end, here), *found.paths[nearest]]
            found.legs[nearest] += 2 * abs(far_end - here)
