"""From the planner's layers to a network, and to clients that each have a point and a zone, or a problem."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Callable

import numpy as np
import shapely

from ... import geocoding
from ...messages.jobs import Joining
from ...messages.plan import Plan
from ...messages.records import MANUAL, Client, Notice, Problem, SourceStreet, Zone
from ...messages.text import tr
from ...streets import network
from ...streets.gaps import find_links, link_line, walking_islands
from ...streets.heights import set_heights
from ..roads.snapping import Refusal
from ..zone.stops import problem
from .workspace import usual_settings

STREET_NOTICES = ("doubled", "no_length", "turn", "link", "heights")
ZONE_GAP_METRES = 25.0  # a client in a gap between zones joins the nearest one this close


def build_network(plan: Plan, joining: Joining) -> None:
    """Fill in the plan's streets, forbidden turns, and the notices on them. Islands wait for `survey_gaps`."""

    def build(lines: list[SourceStreet]) -> network.Network:
        return network.build_network(
            lines, plan.source_turns, joining.tolerance, joining.join_crossings, note_islands=False
        )

    built = build(plan.source_streets)
    if links := find_links(built.streets, walking_islands(built.streets), plan.obstacles, joining.link_gaps):
        built = build(plan.source_streets + [link_line(link.line) for link in links])
        message = tr("Gaps that were linked: {count}, of up to {metres:.1f} m. Check that a carrier can pass there.")
        plan.notices.append(Notice("link", message.format(count=len(links), metres=max(link.gap for link in links))))
    plan.streets = built.streets
    plan.forbidden_turns = built.turns
    plan.notices += built.notices + set_heights(plan.streets, plan.ground)


def locate_clients(plan: Plan, progress: Callable[[float], None]) -> None:
    """Give each client a point and a zone, or a problem. Only the problems that the reader found are kept."""
    plan.problems = _reading_problems(plan)
    if any(client.address or client.x is None for client in plan.clients):
        settings = usual_settings(plan)
        plan.clients, missed = geocoding.locate(plan, progress, settings.place_guesses, settings.languages)
        plan.problems += missed
    faulty = {row.client_id for row in plan.problems}
    nowhere = Refusal("no_address", tr("It has neither a position nor an address. Give it one."))
    outside = Refusal("no_zone", tr("It lies outside every zone. Correct its position, or extend a zone over it."))
    _assign_zones(plan.clients, plan.zones)
    lost = [client for client in plan.clients if client.zone_id is None and client.client_id not in faulty]
    plan.problems += [problem(client, nowhere) for client in lost if client.x is None]
    plan.problems += [problem(client, outside) for client in lost if client.x is not None]
    zone_of = {client.client_id: client.zone_id for client in plan.clients}
    for row in plan.problems:
        row.zone_id = zone_of[row.client_id]


def _reading_problems(plan: Plan) -> list[Problem]:
    """Return what the reader refused, less bad coordinates that the planner has since put right."""
    fixed = {client.client_id for client in plan.clients if client.method == MANUAL}
    refused = [row for row in plan.problems if row.kind in geocoding.READER_KINDS]
    return [row for row in refused if row.kind != "coordinates" or row.client_id not in fixed]


def _assign_zones(clients: Sequence[Client], zones: Sequence[Zone]) -> None:
    for client in clients:
        client.zone_id = None
    located = [client for client in clients if client.x is not None]
    for client, index in zip(located, _zone_indexes(located, zones)):
        client.zone_id = zones[index].zone_id if index < len(zones) else None


def _zone_indexes(clients: Sequence[Client], zones: Sequence[Zone]) -> list[int]:
    """Return the index of each client's zone: the first where zones overlap, and one past the last for none."""
    if zones[0].shape is None or not clients:
        return [0] * len(clients)
    areas = shapely.from_wkb([zone.shape for zone in zones])
    points = shapely.points([(client.x, client.y) for client in clients])
    chosen = np.full(len(clients), len(zones))
    area, point = shapely.STRtree(points).query(areas, predicate="intersects")
    np.minimum.at(chosen, point, area)
    outside = np.flatnonzero(chosen == len(zones))
    point, area = shapely.STRtree(areas).query_nearest(points[outside], ZONE_GAP_METRES, all_matches=False)
    chosen[outside[point]] = area
    return chosen.tolist()
