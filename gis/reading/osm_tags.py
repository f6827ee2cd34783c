"""What OpenStreetMap's tags say about a way, and where a table keeps them."""

from __future__ import annotations

import json
import re
from collections.abc import Mapping
from typing import Any, Callable

from ...engine.messages.records import BACKWARD, BOTH, FORWARD, NONE
from .table import Row, Table
from .values import number, text

Tags = Mapping[str, str]

_MAIN_ROADS = ("trunk", "primary", "secondary", "tertiary")
_MINOR_ROADS = ("unclassified", "residential", "living_street", "service", "road", "track")
MOTORWAYS = ("motorway", "motorway_link")
# Who may use each kind of way unless its tags say otherwise. Nobody travels any other kind.
USERS = {
    **dict.fromkeys(MOTORWAYS, ("motorcycle",)),
    **dict.fromkeys(
        (*_MAIN_ROADS, *(f"{road}_link" for road in _MAIN_ROADS), *_MINOR_ROADS), ("foot", "bicycle", "motorcycle")
    ),
    **dict.fromkeys(("path", "cycleway"), ("foot", "bicycle")),
    **dict.fromkeys(("footway", "pedestrian", "steps", "corridor", "platform", "elevator", "bridleway"), ("foot",)),
    **dict.fromkeys(("busway", "bus_guideway"), ()),
}
# From the particular to the general. Only the particular tags can open a way that its kind closes.
OPENING_KEYS = {"foot": ("foot",), "bicycle": ("bicycle",), "motorcycle": ("motorcycle", "motor_vehicle")}
GENERAL_KEYS = {"foot": ("access",), "bicycle": ("vehicle", "access"), "motorcycle": ("vehicle", "access")}
OPEN = frozenset(("yes", "designated", "official", "permissive", "destination", "delivery", "customers"))
CLOSED = frozenset(("no", "private", "permit", "military", "emergency", "agricultural", "forestry", "psv", "bus"))
ONE_WAY = {
    **dict.fromkeys(("yes", "true", "1", "f"), FORWARD),
    **dict.fromkeys(("-1", "reverse", "t"), BACKWARD),  # "f", "t" and "b" are Geofabrik's
    **dict.fromkeys(("no", "false", "0", "b", "reversible", "alternating"), BOTH),
}
CYCLEWAY_KEYS = ("cycleway", "cycleway:left", "cycleway:right", "cycleway:both")
ABSENT = ("", "no", "false", "f", "0")

TAG_COLUMNS = ("other_tags", "all_tags", "tags")
KEYS = (
    *("highway", "name", "osm_id", "access", "foot", "bicycle", "vehicle", "motor_vehicle", "motorcycle", "motorroad"),
    *("oneway", "oneway:foot", "oneway:bicycle", "oneway:motorcycle", "oneway:motor_vehicle", "junction"),
    *("bridge", "tunnel", "layer", *CYCLEWAY_KEYS),
    *("addr:street", "addr:place", "addr:housenumber", "addr:suburb", "addr:city", "addr:postcode"),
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
    kinds = [kind for tags in map(tag_reader(table), sample) if (kind := _kind(tags))]
    return 2 * sum(kind in USERS for kind in kinds) > len(kinds) or {"highway", "other_tags"} <= names


def _kind(tags: Tags) -> str:
    """Return the kind of way. Exports that merge ways list several, and Geofabrik's add a track's grade."""
    kind = tags.get("highway", "")
    return kind if kind in USERS else re.split("[;,]|_grade", kind)[0].strip("[]'\" ")


def ways(tags: Tags) -> tuple[str, str, str]:
    """Return the directions open to a walker, a bicycle and a motorcycle."""
    kind = _kind(tags)
    if kind not in USERS:
        return NONE, NONE, NONE
    foot, bicycle, motorcycle = (
        _direction(tags, kind, vehicle) if _is_open(tags, kind, vehicle) else NONE for vehicle in OPENING_KEYS
    )
    return foot, bicycle, motorcycle


def _is_open(tags: Tags, kind: str, vehicle: str) -> bool:
    if vehicle != "motorcycle" and kind in MOTORWAYS:
        return False
    verdict = _verdict(tags, OPENING_KEYS[vehicle])
    if verdict is not None:
        return verdict
    if vehicle != "motorcycle" and tags.get("motorroad") == "yes":
        return False
    return vehicle in USERS[kind] and _verdict(tags, GENERAL_KEYS[vehicle]) is not False


def _verdict(tags: Tags, keys: tuple[str, ...]) -> bool | None:
    for key in keys:
        if key in tags:
            values = {value.strip() for value in tags[key].split(";")}
            if values & OPEN or values & CLOSED:
                return bool(values & OPEN)
    return None


def _direction(tags: Tags, kind: str, vehicle: str) -> str:
    for key in OPENING_KEYS[vehicle]:
        if way := ONE_WAY.get(tags.get(f"oneway:{key}", "")):
            return way
    if vehicle == "foot":
        return BOTH
    if vehicle == "bicycle" and any(tags.get(key, "").startswith("opposite") for key in CYCLEWAY_KEYS):
        return BOTH
    implied = kind == "motorway" or tags.get("junction") in ("roundabout", "circular")
    return ONE_WAY.get(tags.get("oneway", "").lower(), FORWARD if implied else BOTH)


def level(tags: Tags) -> int:
    """Return the way's height in storeys. A passage through a building is on the ground."""
    layer = round(max(-9, min(9, number(tags["layer"]) or 0))) if "layer" in tags else 0
    if tags.get("bridge", "").lower() not in ABSENT:
        return max(layer, 1)
    if tags.get("tunnel", "").lower() not in (*ABSENT, "building_passage"):
        return min(layer, -1)
    return layer
