"""What an OpenStreetMap file holds, and how to ask for a part of it."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Callable, NamedTuple, Union

Tags = Mapping[str, str]
Place = tuple[float, float]  # longitude and latitude


class Node(NamedTuple):
    """`place` is None if the file gives none."""

    id: int
    tags: Tags
    place: Place | None = None


class Way(NamedTuple):
    """`coordinates` has a longitude and a latitude for each node, which are NaN if the file lacks that node."""

    id: int
    tags: Tags
    nodes: Sequence[int] = ()
    coordinates: Sequence[float] = ()
    centre: Place | None = None  # all that Overpass's "out center" gives of a shape

    def places(self) -> list[Place | None]:
        """Return the place of each node, or None where the file lacks it."""
        pairs = zip(self.coordinates[::2], self.coordinates[1::2])
        return [None if math.isnan(pair[0]) else pair for pair in pairs]

    def is_whole(self) -> bool:
        """Say whether the file has every node. An extract cut at a border lacks some."""
        return bool(self.nodes) and not math.isnan(sum(self.coordinates))


class Member(NamedTuple):
    """`kind` is "node", "way" or "relation"."""

    kind: str
    id: int
    role: str


class Relation(NamedTuple):
    """Members are in the file's order."""

    id: int
    tags: Tags
    members: Sequence[Member] = ()
    centre: Place | None = None


Element = Union[Node, Way, Relation]


class Wanted(NamedTuple):
    """Which elements to keep: the nodes and ways that have any of some keys, and the relations that pass a test."""

    node_keys: frozenset[str] = frozenset()
    way_keys: frozenset[str] = frozenset()
    relation: Callable[[Tags], bool] = lambda tags: False


@dataclass
class Extract:
    """The wanted elements with all their tags, by id, in the file's order.

    The other nodes and ways that are members of a wanted relation follow, with their places but with no tags.
    """

    nodes: dict[int, Node] = field(default_factory=dict)
    ways: dict[int, Way] = field(default_factory=dict)
    relations: dict[int, Relation] = field(default_factory=dict)

    def member(self, member: Member) -> Element | None:
        """Return a relation's member, or None if the file lacks it."""
        if member.kind == "node":
            return self.nodes.get(member.id)
        return self.ways.get(member.id) if member.kind == "way" else self.relations.get(member.id)
