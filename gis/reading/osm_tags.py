"""Find OpenStreetMap's tags in a table, however it was exported."""

from __future__ import annotations

import json
import re
from collections.abc import Mapping
from typing import Any, Callable

from .osm_ways import CYCLEWAY_KEYS, USERS, kind_of
from .table import Row, Table
from .values import text

Tags = Mapping[str, str]

TAG_COLUMNS = ("other_tags", "all_tags", "tags")
KEYS = (
    *("highway", "name", "osm_id", "access", "foot", "bicycle", "vehicle", "motor_vehicle", "motorcycle", "motorroad"),
    *("oneway", "oneway:foot", "oneway:bicycle", "oneway:motorcycle", "oneway:motor_vehicle", "junction"),
    *("bridge", "tunnel", "layer", "man_made", "service", "footway", "path", "is_sidepath", *CYCLEWAY_KEYS),
    *("waterway", "natural", "railway", "barrier"),
    *("sidewalk", "sidewalk:both", "sidewalk:left", "sidewalk:right", "ramp", "ramp:bicycle", "ramp:stroller"),
    *("addr:street", "addr:place", "addr:housenumber", "addr:suburb", "addr:city", "addr:postcode"),
    *("addr:housename", "addr:conscriptionnumber", "addr:streetnumber", "addr:substreet", "addr:parentstreet"),
    *("addr:hamlet", "addr:block_number", "addr:interpolation"),
)
# Exports write ":" as "_", and a shapefile keeps ten letters of a name. Of keys cut alike, the first is meant.
KEY_OF_COLUMN = {
    "fclass": "highway",
    **{key.replace(":", "_")[:length]: key for length in (10, None) for key in reversed(KEYS)},
}
PAIR = re.compile(r'"((?:[^"\\]|\\.)*)"=>"((?:[^"\\]|\\.)*)"')


def parse_tags(value: Any) -> dict[str, str]:
    """Read a column of tags, whether it is GDAL's text, JSON or already a map."""
    if isinstance(value, str) and value.startswith("{"):
        try:
            value = json.loads(value)
        except ValueError:
            return {}
    if isinstance(value, dict):
        return {key: text(tag) for key, tag in value.items()}
    if not isinstance(value, str):
        return {}
    return {key: re.sub(r"\\(.)", r"\1", tag) if "\\" in tag else tag for key, tag in PAIR.findall(value)}


def tag_reader(table: Table) -> Callable[[Row], Tags]:
    """Return the function that gathers a row's tags from its own columns and its column of other tags."""
    names = [name.lower().replace(":", "_") for name in table.names]
    packed = [index for index, name in enumerate(names) if name in TAG_COLUMNS]
    columns = [(index, KEY_OF_COLUMN[name]) for index, name in enumerate(names) if name in KEY_OF_COLUMN]

    def tags_of(row: Row) -> Tags:
        tags = {} if row.element is None else dict(row.element.tags)
        for index in packed if row.element is None else ():
            tags.update(parse_tags(row.values[index]))
        for index, key in columns:
            if value := text(row.values[index]):
                tags[key] = value
        return tags

    return tags_of


def holds_ways(table: Table) -> bool:
    """Say whether a layer's lines are described by OpenStreetMap's tags."""
    names = {name.lower() for name in table.names}
    if "highway" not in names and names.isdisjoint(TAG_COLUMNS) and not {"fclass", "osm_id"} <= names:
        return False
    sample = table.rows[:: len(table.rows) // 2000 + 1]
    kinds = [kind for tags in map(tag_reader(table), sample) if (kind := kind_of(tags))]
    return 2 * sum(kind in USERS for kind in kinds) > len(kinds) or {"highway", "other_tags"} <= names
