"""Read OpenStreetMap's turn restrictions."""

from __future__ import annotations

from collections.abc import Iterator

from ...engine.messages.records import SourceTurn
from .frame import Point, Projection
from .osm import Extract, Relation, Tags
from .osm_ways import BICYCLE, MOTORCYCLE

# The names that each vehicle goes by, from the particular to the general.
NAMES = {BICYCLE: ("bicycle", "vehicle"), MOTORCYCLE: ("motorcycle", "motor_vehicle", "vehicle")}


def read_restrictions(extract: Extract, projection: Projection, keys: dict[int, str]) -> list[SourceTurn]:
    """Return the restrictions between the ways that were read. `keys` has the `SourceStreet.key` of each."""
    return [
        turn
        for relation in extract.relations.values()
        if relation.tags.get("type", "").startswith("restriction")
        for turn in _turns(relation, extract, projection, keys)
    ]


def _turns(relation: Relation, extract: Extract, projection: Projection, keys: dict[int, str]) -> Iterator[SourceTurn]:
    def ways(role: str) -> list[int]:
        return [member.id for member in relation.members if member.role == role and member.kind == "way"]

    via = ways("via")
    point = _via_point(relation, extract, projection)
    if not (point or via) or not all(way in keys for way in via):
        return
    x, y = point or (None, None)
    via_keys = " ".join(keys[way] for way in via)
    rules = {vehicle: _rule(relation.tags, vehicle) for vehicle in NAMES}
    pairs = [(keys[one], keys[other]) for one in ways("from") for other in ways("to") if one in keys and other in keys]
    for rule in sorted({"no", "only"}.intersection(rules.values())):
        exempt = " ".join(vehicle for vehicle in NAMES if rules[vehicle] != rule)
        for from_key, to_key in pairs:
            yield SourceTurn(relation.id, from_key, to_key, x, y, via_keys, rule == "only", exempt, on_map=True)


def _via_point(relation: Relation, extract: Extract, projection: Projection) -> Point | None:
    for member in relation.members:
        node = extract.nodes.get(member.id) if member.role == "via" and member.kind == "node" else None
        if node and node.place:
            return projection.point(node.place)
    return None


def _rule(tags: Tags, vehicle: str) -> str:
    """Return "no" or "only", or blank if the restriction does not bind the vehicle."""
    names = NAMES[vehicle]
    if not {name.strip() for name in tags.get("except", "").split(";")}.isdisjoint(names):
        return ""
    keys = [f"restriction:{name}" for name in names]
    if tags["type"] in ("restriction", *keys):
        keys.append("restriction")
    written = next((tags[key] for key in keys if key in tags), "")
    return "" if written.endswith("_on_red") else written.partition("_")[0]
