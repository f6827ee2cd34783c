"""A traced round as the rows of a plan."""

from __future__ import annotations

import shapely

from ...messages.legs import PathPiece, write_path
from ...messages.records import District, Round, Visit
from ..roads.network import Network
from ..roads.places import Piece, length, street_id
from ..zone.visits import DraftRound, DraftVisit


def round_line(network: Network, found: DraftRound) -> shapely.LineString:
    """Return a round as a line along the streets."""
    return network.shapes.line([piece for path in found.paths for piece in path])


def round_row(network: Network, found: DraftRound, district: District) -> Round:
    """Return a round's own row."""
    metres = round(sum(map(length, found.paths)), 1)
    return Round(
        district.district_id,
        district.zone_id,
        round_line(network, found).wkb,
        metres,
        minutes=district.routed_minutes or 0.0,
        reloads=found.reloads,
        lower_bound=found.lower_bound and min(found.lower_bound, metres),
        optimal=found.optimal,
        colour=district.colour,
        by_hand=found.by_hand,
    )


def visit_rows(found: DraftRound, district: District) -> list[Visit]:
    """Return a row for each visit to a stop or a depot."""
    rows = []
    bag = 0
    for sequence, (visit, path) in enumerate(_without_waypoints(found), 1):
        row = Visit(
            district.district_id,
            district.zone_id,
            sequence,
            stop_id=None,
            depot_id=None,
            copies=visit.copies,
            bag=bag + (visit.copies if visit.depot else -visit.copies),
            metres=round(length(path), 1),
            path=write_path(PathPiece(street_id(piece.street), piece.start, piece.finish) for piece in path),
        )
        if visit.stop:
            row.stop_id = visit.stop.stop_id
            row.x = visit.stop.x
            row.y = visit.stop.y
        elif visit.depot:
            row.depot_id = visit.depot.record.depot_id
            row.x = visit.depot.record.x
            row.y = visit.depot.record.y
        bag = row.bag
        rows.append(row)
    return rows


def _without_waypoints(found: DraftRound) -> list[tuple[DraftVisit, list[Piece]]]:
    """A waypoint has no row: its leg goes on the end of the one before."""
    legs: list[tuple[DraftVisit, list[Piece]]] = []
    for visit, path in zip(found.visits, found.paths):
        if not visit.is_waypoint:
            legs.append((visit, []))
        legs[-1][1].extend(path)
    return legs
