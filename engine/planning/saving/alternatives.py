"""Districtings and rounds kept for comparison."""

from __future__ import annotations

import json
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ...messages.errors import InputError
from ...messages.plan import Plan
from ...messages.records import Alternative, District, Segment, Stop
from ...messages.rules import fits_workday, usual_day
from ...messages.status import overtaken
from ...messages.text import tr
from ..rounds.given_order import order_text
from ..rounds.timing import routed_minutes
from ..zone.draft import Contents, Draft
from ..zone.keys import NO_DISTRICT, DistrictKey, district_of, new_key
from .areas import district_areas
from .colours import Painter
from .packing import pack, unpack
from .round_rows import round_line
from .runs import now


def districting_alternative(number: int, draft: Draft, seconds: float) -> Alternative:
    """Describe a draft's districts. Its figures come from traced trial rounds where it has them."""
    contents = {key: own for key, own in draft.contents().items() if key != NO_DISTRICT}
    areas = district_areas(draft)
    colours = Painter([]).paint([], {int(key): area for key, area in areas.items()})
    preview = [{"shape": areas[key].wkb_hex, "colour": colours[key]} for key in contents if key in areas]
    stops = [replace(stop, district_id=draft.district_of(stop) or None, address="") for stop in draft.placement.stops]
    rows = Plan(segments=[replace(segment, name="") for segment in draft.segments], stops=stops)
    figures = _districting_figures(draft, contents)
    if draft.crew.roster:
        rows.districts = [District(key, draft.zone.zone_id, carrier=draft.carrier_name(key)) for key in contents]
        figures["workdays"] = [draft.settings_of(key).workday for key in contents]
    content = pack(rows)
    return _alternative(number, draft, seconds, figures, preview, content)


def _districting_figures(draft: Draft, by_key: dict[DistrictKey, Contents]) -> dict[str, Any]:
    settings = draft.settings
    districts = list(by_key.values())
    days = [settings.preparation + contents.estimate for contents in districts]
    own = [draft.settings_of(key) for key in by_key]
    usual_days = [usual_day(day, terms.workday, settings) for day, terms in zip(days, own)]
    metres = sum(found.metres for found in draft.rounds.values())
    metres = metres or sum(segment.finish - segment.start for segment in draft.segments if segment.minutes)
    return {
        "carriers": len(districts),
        "minutes": [round(day, 1) for day in days],
        "spread": round(max(usual_days, default=0) - min(usual_days, default=0), 1),
        "radius": round(_mean_radius(districts)),
        "metres": round(metres),
        "cost": round(len(districts) * settings.pace.daily_cost + metres / 1000 * settings.pace.kilometre_cost, 2),
        "fits": all(map(fits_workday, days, own)),
        "routed": bool(draft.rounds),
        "unserved": len(draft.placement.problems),
    }


def _mean_radius(districts: list[Contents]) -> float:
    """Return the mean distance from a stop to the middle of its district's stops."""
    clouds = [np.array([(stop.x, stop.y) for stop in contents.stops]) for contents in districts if contents.stops]
    distances = [np.hypot(*(xy - xy.mean(axis=0)).T) for xy in clouds]
    return float(np.concatenate(distances).mean()) if distances else 0.0


def districting_rows(alternative: Alternative, present: Plan) -> tuple[Plan, dict[DistrictKey, str]]:
    """Return an alternative's segments and stops, and whom it took from the roster for each district.

    A district keeps its id only if the zone still has it.
    """
    stored = unpack(alternative.content)
    rows = replace(stored, districts=present.districts)
    ours = {district.district_id for district in present.districts}
    others = sorted({district_of(segment) for segment in rows.segments} - ours - {NO_DISTRICT})
    keys = {key: new_key(number) for number, key in enumerate(others, 1)}
    members: list[Segment | Stop] = [*rows.segments, *rows.stops]
    for row in members:
        row.district_id = keys.get(district_of(row), row.district_id)
    carriers = {DistrictKey(row.district_id): row.carrier for row in stored.districts}
    return rows, {keys.get(key, key): name for key, name in carriers.items()}


def round_alternative(number: int, draft: Draft, district: DistrictKey, seconds: float) -> Alternative:
    """Describe a district's traced round, as the one that is accepted. Its content is the order."""
    found = draft.rounds[district]
    minutes = routed_minutes(draft, draft.contents()[district], found)
    figures = {
        "metres": round(found.metres),
        "minutes": round(minutes, 1),
        "reloads": found.reloads,
        "depots": len(found.draws()),
        "fits": fits_workday(minutes, draft.settings_of(district)),
        "lower_bound": found.lower_bound,
        "lower_bound_minutes": found.lower_bound_minutes,
        "optimal": found.optimal,
        "by_hand": found.by_hand,
    }
    preview = [{"shape": round_line(draft.network, found).wkb_hex, "colour": draft.saved_districts[district].colour}]
    described = _alternative(number, draft, seconds, figures, preview, order_text(found))
    return replace(described, district_id=district, accepted=True)


def is_by_hand(alternative: Alternative) -> bool:
    """Say whether the planner gave the order of a kept round."""
    return bool(json.loads(alternative.figures).get("by_hand"))


def _alternative(number: int, draft: Draft, seconds: float, figures: dict, preview: list, content: str) -> Alternative:
    return Alternative(
        alternative_id=number,
        zone_id=draft.zone.zone_id,
        district_id=None,
        settings=draft.settings.to_json(),
        seed=draft.settings.seed,
        seconds=round(seconds, 2),
        created=now(),
        figures=json.dumps(figures, default=lambda value: value.item()),
        preview=json.dumps(preview),
        content=content,
    )


def find_alternative(alternatives: Sequence[Alternative], number: int, of_round: bool) -> Alternative:
    """Return the alternative with this id, if it can still be accepted."""
    for row in alternatives:
        if row.alternative_id == number and (row.district_id is not None) == of_round:
            if row.outdated:
                message = tr("Alternative {number} is out of date, because its clients have changed. Make a new one.")
                raise InputError(message.format(number=number))
            return row
    message = tr("The plan has no alternative {number} for this step. Take an id from its alternatives table.")
    raise InputError(message.format(number=number))


def merged_alternatives(old: Plan, rows: Plan, new: Sequence[Alternative]) -> list[Alternative]:
    """Return old and new alternatives. Rounds whose stops changed are marked, or go with their district."""
    if not old.alternatives:
        return list(new)
    stops_then = _stops_by_district(old)
    stops_now = _stops_by_district(rows)
    superseded = {row.district_id for row in new if row.accepted}
    replaced = {row.alternative_id for row in new}
    kept = []
    for row in old.alternatives:
        district_is_gone = row.district_id is not None and not stops_now[row.district_id]
        if row.alternative_id in replaced or district_is_gone:
            continue
        if stops_then[row.district_id] != stops_now[row.district_id]:
            row = overtaken(row)
        kept.append(replace(row, accepted=row.accepted and row.district_id not in superseded))
    return sorted([*kept, *new], key=lambda row: row.alternative_id)


def _stops_by_district(rows: Plan) -> dict[int | None, set[tuple[int, int]]]:
    held: dict[int | None, set[tuple[int, int]]] = defaultdict(set)
    for stop in rows.stops:
        if stop.district_id:
            held[stop.district_id].add((stop.stop_id, stop.copies))
    return held
