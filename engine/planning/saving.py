"""Save a draft: give out ids, check every rule, and send QGIS the rows that changed as one transaction."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from datetime import datetime
from itertools import count, islice

import shapely

from ..messages.plan import Edit, Plan, append, upsert
from ..messages.records import COMPLETE, DISTRICTED, GEOCODED, OWN, ROUTED, STATUSES, Alternative, Depot, Run, Zone
from .areas import Painter, district_areas
from .audit import audit_stock, audit_zone
from .depots import restocked
from .draft import Draft
from .rows import zone_rows
from .stops import PLACING_KINDS
from .workspace import ZONE_TABLES, Workspace


def now() -> str:
    """Return the local time as a plan records it."""
    return datetime.now().astimezone().isoformat(timespec="seconds")


class Saver:
    """Keeps the workspace's rows in step with the file. `reuse_ids` lets new districts take ids that fall free."""

    def __init__(self, workspace: Workspace, step: str, reuse_ids: bool = True) -> None:
        self._workspace, self._step = workspace, step
        plan = workspace.plan
        self._painter = Painter(plan.districts)
        self._depots = {depot.depot_id: depot for depot in plan.depots}
        self._site_depots = {depot.site_id: depot.depot_id for depot in plan.depots if depot.site_id}
        self._depot_ids = count(max(self._depots, default=0) + 1)
        self._district_ids = {district.district_id for district in plan.districts}
        self._lowest_id = 1 if reuse_ids else max(self._district_ids, default=0) + 1
        unsent = workspace.job.options.get("last_segment", 0)  # a job for some zones is not sent the others' segments
        self._last_segment = max([unsent, *(segment.segment_id for segment in plan.segments)])
        self.alternative_ids = count(max((row.alternative_id for row in plan.alternatives), default=0) + 1)
        self.ids: dict[int, int] = {}  # of the districts saved last, by their ids in the draft

    def save(
        self,
        draft: Draft,
        seconds: float,
        within_workday: bool = False,
        complete: bool = False,
        areas: Mapping[int, shapely.Geometry] | None = None,
        alternatives: Sequence[Alternative] = (),
    ) -> Plan:
        """Save a zone and return its rows. `complete` signs it off if it is wholly routed."""
        workspace, zone_id = self._workspace, draft.zone.zone_id
        old = workspace.rows[zone_id]
        areas = district_areas(draft) if areas is None else areas
        self.ids = self._number_districts(draft, old, areas)
        self._number_depots(draft)
        rows = zone_rows(draft, self.ids, areas, self._segment_offset(draft, old))
        final_areas = {self.ids[key]: area for key, area in areas.items()}
        colours = self._painter.paint([district.district_id for district in old.districts], final_areas)
        rows.districts = [replace(row, colour=colours.get(row.district_id, 0)) for row in rows.districts]
        rows.rounds = [replace(row, colour=colours.get(row.district_id, 0)) for row in rows.rounds]
        stop_of = {client.client_id: stop for stop, own in draft.placement.clients.items() for client in own}
        rows.clients = [
            client
            if client.stop_id == stop_of.get(client.client_id)
            else replace(client, stop_id=stop_of.get(client.client_id))
            for client in old.clients
        ]
        rows.problems = [row for row in old.problems if row.kind not in PLACING_KINDS] + draft.placement.problems
        rows.alternatives = _alternatives(old, rows, alternatives)
        plan = workspace.plan
        rules = replace(
            rows, streets=plan.streets, forbidden_turns=plan.forbidden_turns, forbidden_legs=plan.forbidden_legs
        )
        audit_zone(rules, draft.settings, within_workday)
        zone = workspace.zones[zone_id] = _zone(draft, old, rows, complete)
        settings = draft.settings
        run = Run(self._step, zone_id, settings.to_json(), settings.seed, round(seconds, 2), now())
        edits = [upsert("zones", [zone]), append("runs", [run]), *self._restock(draft, old, rows)]
        edits.append(upsert("clients", [new for new, was in zip(rows.clients, old.clients) if new is not was]))
        for table in ZONE_TABLES:
            if table != "clients" and getattr(rows, table) != getattr(old, table):
                edits.append(Edit(table, getattr(rows, table), "zone_id", [zone_id]))
        workspace.job.send(edits)
        workspace.rows[zone_id] = rows
        return rows

    def _number_districts(self, draft: Draft, old: Plan, areas: Mapping[int, shapely.Geometry]) -> dict[int, int]:
        """New districts take the lowest free ids, from north to south."""
        keys = {segment.district_id for segment in draft.segments if segment.district_id}
        ids = {key: key for key in keys if key > 0}
        self._district_ids -= {district.district_id for district in old.districts} - keys
        new = sorted(keys - ids.keys(), key=lambda key: (-areas[key].bounds[3] if key in areas else 0, key))
        free = (number for number in count(self._lowest_id) if number not in self._district_ids)
        ids.update(zip(new, islice(free, len(new))))
        self._district_ids.update(ids.values())
        return ids

    def _number_depots(self, draft: Draft) -> None:
        for draws in draft.supplies.values():
            for depot in draws:
                record = depot.record
                if not record.depot_id:
                    record.depot_id = self._site_depots.get(record.site_id or 0) or next(self._depot_ids)
                    if record.site_id:
                        self._site_depots[record.site_id] = record.depot_id

    def _segment_offset(self, draft: Draft, old: Plan) -> int:
        if old.segments and len(draft.segments) <= len(old.segments):
            return min(segment.segment_id for segment in old.segments) - 1
        self._last_segment += len(draft.segments)
        return self._last_segment - len(draft.segments)

    def _restock(self, draft: Draft, old: Plan, rows: Plan) -> list[Edit]:
        """Bring the depots' stock in line with the supplies, and remove chosen depots that nobody needs any more."""
        supplied, before = self._workspace.supplied, Counter(self._workspace.supplied)
        for sign, supplies in ((-1, old.supplies), (1, rows.supplies)):
            for supply in supplies:
                supplied[supply.depot_id] += sign * supply.copies
        used = {depot.record.depot_id: depot.record for draws in draft.supplies.values() for depot in draws}
        had = {supply.depot_id for supply in old.supplies}
        affected = {key: row for key, row in self._depots.items() if key in had or row.zone_id == draft.zone.zone_id}
        waiting = any(row.outdated and row.status == DISTRICTED for row in rows.districts)
        kept: list[Depot] = []
        for key, record in {**affected, **used}.items():
            self._depots.pop(key, None)
            if key in used or supplied[key] or record.origin == OWN or waiting:
                kept.append(restocked(record, supplied[key]))
                self._depots[key] = kept[-1]
        audit_stock(kept, supplied, before)
        return [Edit("depots", kept, "depot_id", list({**affected, **used}))]


def _zone(draft: Draft, old: Plan, rows: Plan, complete: bool) -> Zone:
    status = min((district.status for district in rows.districts), key=STATUSES.index, default=GEOCODED)
    unchanged = draft.zone.status == COMPLETE and rows.visits == old.visits
    nothing_to_do = not rows.districts and not rows.stops and not draft.settings.walk_every_street
    if (status == ROUTED and (complete or unchanged)) or nothing_to_do or (complete and not rows.districts):
        status = COMPLETE
    outdated = any(district.outdated for district in rows.districts)
    return replace(draft.zone, status=status, outdated=outdated, settings=draft.settings.to_json())


def _alternatives(old: Plan, rows: Plan, new: Sequence[Alternative]) -> list[Alternative]:
    """Add the new ones, and mark rounds whose stops have changed. The rounds of a district that is gone go too."""
    if not old.alternatives:
        return list(new)
    then, later = _stops_by_district(old), _stops_by_district(rows)
    superseded = {row.district_id for row in new if row.accepted}
    replaced = {row.alternative_id for row in new}
    kept = []
    for row in old.alternatives:
        stale = then[row.district_id] != later[row.district_id]
        if row.alternative_id not in replaced and (row.district_id is None or later[row.district_id]):
            kept.append(
                replace(
                    row, outdated=row.outdated or stale, accepted=row.accepted and row.district_id not in superseded
                )
            )
    return sorted([*kept, *new], key=lambda row: row.alternative_id)


def _stops_by_district(rows: Plan) -> dict[int | None, set[tuple[int, int]]]:
    held: dict[int | None, set[tuple[int, int]]] = defaultdict(set)
    for stop in rows.stops:
        if stop.district_id:
            held[stop.district_id].add((stop.stop_id, stop.copies))
    return held
