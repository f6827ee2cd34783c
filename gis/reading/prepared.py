"""The fields that `preparestreets` adds to its streets, written and read back."""

from __future__ import annotations

import json
import re
from collections import defaultdict
from collections.abc import Sequence
from typing import Any

from qgis.core import QgsGeometry

from ...engine.messages.records import (
    BACKWARD,
    BOTH,
    FORWARD,
    NONE,
    QUIET,
    ROAD_CLASSES,
    SourceStreet,
    SourceTurn,
    Street,
    Turn,
)
from ...engine.messages.text import tr
from .frame import Projection
from .lines import Line
from .osm_ways import VEHICLES
from .own_fields import Copier
from .table import Row, Table, find_column
from .values import number, text

# No name is longer than a shapefile allows.
FIRST_FIELDS: dict[str, type] = {
    "rm_street": int,
    "rm_from": int,
    "rm_to": int,
    "rm_metres": float,
    "rm_island": int,
    "rm_name": str,
    "rm_foot": str,
    "rm_bicycle": str,
    "rm_motor": str,
    "rm_oneside": int,
    "rm_minutes": float,
    "rm_level": int,
    "rm_key": str,
    "rm_row": int,
    "rm_start": float,
    "rm_finish": float,
    "rm_doubles": str,
    "rm_osmfile": str,
}
# A layer that an earlier version prepared has only those above.
FIELDS: dict[str, type] = {
    **FIRST_FIELDS,
    "rm_class": str,
    "rm_private": str,
    "rm_pushed": str,
    "rm_skipped": str,
    "rm_nodoors": int,
    "rm_link": int,
    "rm_xfrom": int,
    "rm_xto": int,
    "rm_turns": str,
}
VEHICLE_FIELDS = {"rm_private": "private_for", "rm_pushed": "pushed_by", "rm_skipped": "skipped_by"}
FLAG_FIELDS = {
    "rm_oneside": "one_side",
    "rm_nodoors": "doorless",
    "rm_link": "unmapped",
    "rm_xfrom": "from_crossing",
    "rm_xto": "to_crossing",
}
WAY_FIELDS = {"rm_foot": "foot", "rm_bicycle": "bicycle", "rm_motor": "motorcycle"}
REVERSED = {FORWARD: BACKWARD, BACKWARD: FORWARD}


def attributes(
    street: Street, origins: Sequence[Sequence[Any]], lines: Sequence[Line], copier: Copier, osm_file: str, turns: str
) -> list[Any]:
    """Return a street's values. `origins` are the engine's: its own line, and then those merged into it."""
    own, *doubles = (_origin(lines[index], start, finish) for index, start, finish, _ in origins)
    for double, (index, _, _, against) in zip(doubles, origins[1:]):
        double.update(zip(copier.names, map(text, copier.values(lines[index].row))), rm_against=against)
    line = lines[origins[0][0]]
    added = {
        "rm_street": street.street_id,
        "rm_from": street.from_node,
        "rm_to": street.to_node,
        "rm_metres": street.metres,
        "rm_island": street.island,
        **{name: getattr(street, vehicle) for name, vehicle in WAY_FIELDS.items()},
        **{name: getattr(street, fact) or None for name, fact in VEHICLE_FIELDS.items()},
        **{name: int(getattr(street, fact)) for name, fact in FLAG_FIELDS.items()},
        "rm_class": street.road_class,
        "rm_turns": turns or None,
        "rm_minutes": street.minutes,
        "rm_level": line.street.level,
        **own,
        "rm_doubles": json.dumps(doubles, ensure_ascii=False, separators=(",", ":")) if doubles else None,
        "rm_osmfile": osm_file or None,
    }
    return copier.values(line.row) + [added[name] for name in FIELDS]


def write_turns(streets: Sequence[Street], turns: Sequence[Turn], keys: Sequence[str]) -> dict[int, str]:
    """Return `rm_turns` by street id: for each turn out of it, at which end, into which `rm_key`, and who is exempt."""
    found = defaultdict(list)
    for turn in turns:
        is_at_finish = turn.node == streets[turn.from_street - 1].to_node
        found[turn.from_street].append([int(is_at_finish), keys[turn.to_street - 1], turn.exempt])
    return {street: json.dumps(rows, ensure_ascii=False, separators=(",", ":")) for street, rows in found.items()}


def read_turns(table: Table, projection: Projection) -> list[SourceTurn]:
    """Read `rm_turns` back."""
    column = table.column("rm_turns")
    key = table.cell(["rm_key"])
    turns = []
    for row in table.rows:
        saved = row.values[column]
        shape = projection.shape(row.geometry) if text(saved) and row.geometry is not None else None
        if shape is None:
            continue
        ends = shape.vertexAt(0), shape.vertexAt(shape.constGet().nCoordinates() - 1)
        try:
            for end, to_key, exempt in json.loads(saved) if isinstance(saved, str) else saved:
                turn = SourceTurn(row.number, key(row), str(to_key), ends[end].x(), ends[end].y(), on_map=True)
                turn.exempt = str(exempt)
                turns.append(turn)
        except (ValueError, TypeError, IndexError) as cause:
            raise table.error(row, tr("It is damaged. Clear it, or prepare the streets again."), "rm_turns") from cause
    return turns


def _origin(line: Line, start: float, finish: float) -> dict[str, Any]:
    span = line.finish - line.start
    return {
        "rm_name": line.street.name,
        "rm_key": line.street.key,
        "rm_row": line.feature,
        "rm_start": line.start + start * span,
        "rm_finish": line.start + finish * span,
    }


def restore(table: Table) -> None:
    """Give the lines that were merged into others their rows back, for the sake of their names, ids and ranges."""
    doubles, osm_file, unreadable = table.cell(["rm_doubles"]), table.cell(["rm_osmfile"]), []
    column = table.column("rm_doubles")
    for row in list(table.rows):
        if doubles(row) and row.geometry is not None:
            try:
                saved = row.values[column]
                table.rows.extend(
                    [_double(table, row, one) for one in (json.loads(saved) if isinstance(saved, str) else saved)]
                )
            except (ValueError, TypeError, AttributeError):
                unreadable.append(row.number)
    message = tr(
        "The names and ranges of merged lines were cut short, as in a shapefile (rows {rows}). Use a GeoPackage."
    )
    table.note_rows("doubled", message, unreadable)
    table.osm_file = next((row.values[table.column("rm_osmfile")] for row in table.rows if osm_file(row)), "")


def _double(table: Table, row: Row, saved: dict[str, Any]) -> Row:
    """The double takes its access from the street as it is now, so that the planner's later edits hold."""
    values = [saved.get(name, value) for name, value in zip(table.names, row.values)]
    for name in ("rm_minutes", "rm_xfrom", "rm_xto", "rm_turns"):
        if (index := find_column(table.names, name)) is not None:
            values[index] = None
    geometry = row.geometry
    if saved.get("rm_against") and geometry is not None:
        geometry = QgsGeometry.collectGeometry(
            [QgsGeometry(part.constGet().reversed()) for part in reversed(geometry.asGeometryCollection())]
        )
        for index in map(table.column, WAY_FIELDS):
            values[index] = REVERSED.get(text(values[index]), values[index])
    return Row(row.number, values, geometry)


class Reader:
    """Reads the added fields. A street that the planner drew afterwards has none, and is open to all."""

    def __init__(self, table: Table) -> None:
        self._table = table
        present = {name.lower() for name in table.names}
        self._cells = {name: table.cell([name] if name in present else None) for name in FIELDS}

    def __call__(self, row: Row) -> Line:
        street = SourceStreet(row.number, b"", self._cells["rm_name"](row), self._cells["rm_key"](row))
        for name, vehicle in WAY_FIELDS.items():
            setattr(street, vehicle, self._word(row, name, (BOTH, FORWARD, BACKWARD, NONE)) or BOTH)
        for name, fact in VEHICLE_FIELDS.items():
            setattr(street, fact, " ".join(self._words(row, name, VEHICLES)))
        street.road_class = self._word(row, "rm_class", ROAD_CLASSES) or QUIET
        street.level = round(max(-9, min(9, self._number(row, "rm_level") or 0)))
        for name, fact in FLAG_FIELDS.items():
            setattr(street, fact, bool(self._number(row, name)))
        if street.level and not self._cells["rm_nodoors"](row):
            street.doorless = True
        street.minutes = self._number(row, "rm_minutes")
        feature, start, finish = (self._number(row, name) for name in ("rm_row", "rm_start", "rm_finish"))
        if feature is None or start is None or finish is None:
            return Line(street, row, row.number)
        return Line(street, row, int(feature), start, finish)

    def _word(self, row: Row, name: str, allowed: Sequence[str]) -> str:
        return self._checked(row, name, self._cells[name](row).lower(), allowed)

    def _words(self, row: Row, name: str, allowed: Sequence[str]) -> list[str]:
        return [self._checked(row, name, word, allowed) for word in re.findall(r"\w+", self._cells[name](row).lower())]

    def _checked(self, row: Row, name: str, word: str, allowed: Sequence[str]) -> str:
        if word and word not in allowed:
            message = tr('"{value}" is not understood. Use {allowed}.')
            raise self._table.error(row, message.format(value=word, allowed=", ".join(allowed)), name)
        return word

    def _number(self, row: Row, name: str) -> float | None:
        written = self._cells[name](row)
        value = number(written)
        if written and (value is None or (value < 0 and name == "rm_minutes")):
            raise self._table.error(row, tr('"{value}" is not a number.').format(value=written), name)
        return value
