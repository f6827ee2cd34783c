"""Districtings and rounds kept for comparison."""

from __future__ import annotations

import base64
import json
import zlib
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
import shapely

from ..messages import wire
from ..messages.errors import InputError
from ..messages.plan import Plan
from ..messages.records import Alternative
from ..messages.text import tr
from .areas import Painter
from .draft import Draft
from .rows import note_order, round_line
from .saving import now
from .timing import routed_minutes


def districting_alternative(
    number: int, draft: Draft, areas: Mapping[int, shapely.Geometry], seconds: float
) -> Alternative:
    """Describe a draft's districts. Its `figures` come from trial rounds where it has them."""
    settings, pace = draft.settings, draft.settings.pace
    shares = {key: share for key, share in draft.shares().items() if key}
    minutes = [settings.preparation + sum(s.minutes for s in share.segments) for share in shares.values()]
    offsets = [np.array([(stop.x, stop.y) for stop in share.stops]) for share in shares.values() if share.stops]
    radius = np.concatenate([np.hypot(*(xy - xy.mean(axis=0)).T) for xy in offsets]).mean() if offsets else 0.0
    metres = sum(tour.metres for tour in draft.tours.values()) or sum(
        segment.finish - segment.start for segment in draft.segments if segment.minutes
    )
    figures = {
        "carriers": len(shares),
        "minutes": [round(day, 1) for day in minutes],
        "spread": round(max(minutes, default=0) - min(minutes, default=0), 1),
        "radius": round(float(radius)),
        "metres": round(metres),
        "cost": round(len(shares) * pace.daily_cost + metres / 1000 * pace.kilometre_cost, 2),
        "fits": max(minutes, default=0) <= settings.workday + 0.01,
        "routed": bool(draft.tours),
        "unserved": len(draft.placement.problems),
    }
    colours = Painter([]).paint([], dict(areas))
    preview = [{"shape": areas[key].wkb_hex, "colour": colours[key]} for key in shares if key in areas]
    note_order(draft)
    rows = Plan(
        segments=[replace(segment, shape=b"", name="") for segment in draft.segments],
        stops=[
            replace(stop, district_id=draft.segment_of(stop).district_id, address="") for stop in draft.placement.stops
        ],
    )
    content = base64.b64encode(zlib.compress(b"".join([*wire.edit_lines(rows.as_edits()), wire.line({})])))
    return _alternative(number, draft, None, seconds, figures, preview, content.decode("ascii"))


def districting_rows(alternative: Alternative, present: Plan) -> Plan:
    """Return an alternative's segments and stops. A district keeps its id and carrier only if the zone still has it."""
    rows = Plan(districts=present.districts)
    for _, edits in wire.messages(zlib.decompress(base64.b64decode(alternative.content)).splitlines(keepends=True)):
        rows.apply(edits)
    ours = {district.district_id for district in present.districts}
    keys = sorted({segment.district_id for segment in rows.segments if segment.district_id} - ours)
    ids = {key: -number for number, key in enumerate(keys, 1)}
    row: Any
    for row in [*rows.segments, *rows.stops]:
        row.district_id = ids.get(row.district_id, row.district_id)
    return rows


def round_alternative(number: int, draft: Draft, district: int, seconds: float) -> Alternative:
    """Describe a district's round. Its content is the order, as the route job reads it."""
    tour = draft.tours[district]
    minutes = routed_minutes(draft, draft.shares()[district], tour)
    figures = {
        "metres": round(tour.metres),
        "minutes": round(minutes, 1),
        "reloads": tour.reloads,
        "depots": len(tour.draws()),
        "fits": minutes <= draft.settings.workday + 0.01,
        "lower_bound": tour.lower_bound,
        "optimal": tour.optimal,
    }
    order = [
        f"s{call.stop.stop_id}" if call.stop else f"d{call.depot.record.depot_id}"  # type: ignore[union-attr]
        for call in tour.calls
        if call.stop or call.depot
    ]
    preview = [{"shape": round_line(draft, tour).wkb_hex, "colour": draft.districts[district].colour}]
    return replace(_alternative(number, draft, district, seconds, figures, preview, " ".join(order)), accepted=True)


def _alternative(
    number: int, draft: Draft, district: int | None, seconds: float, figures: dict, preview: list, content: str
) -> Alternative:
    settings = draft.settings
    described = json.dumps(figures, default=lambda value: value.item()), json.dumps(preview), content
    return Alternative(
        number, draft.zone.zone_id, district, settings.to_json(), settings.seed, round(seconds, 2), now(), *described
    )


def find(alternatives: Sequence[Alternative], number: int, of_round: bool) -> Alternative:
    """Return the alternative with this id, if it can still be accepted."""
    for row in alternatives:
        if row.alternative_id == number and (row.district_id is not None) == of_round:
            if row.outdated:
                message = tr("Alternative {number} is out of date, because its clients have changed. Make a new one.")
                raise InputError(message.format(number=number))
            return row
    message = tr("The plan has no alternative {number} for this step. Take an id from its alternatives table.")
    raise InputError(message.format(number=number))
