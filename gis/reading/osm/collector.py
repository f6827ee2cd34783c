"""Gather a file's elements in whatever order they come, and give the ways their places at the end."""

from __future__ import annotations

import math
from array import array
from collections.abc import Iterator
from typing import IO, Any, Callable

import numpy as np

from .elements import Element, Extract, Node, Wanted, Way

Numbers = Any  # an array of NumPy's or of the standard library's
# Ids below this are made up, for the nodes that Overpass writes with a place but no id.
MADE_UP_IDS = -(2**60)


class Shelf:
    """Batches of arrays, put aside in a file that other shelves may share."""

    def __init__(self, file: IO[bytes], *kinds: type) -> None:
        self._file = file
        self._kinds = kinds
        self._batches: list[tuple[int, list[int]]] = []

    def put(self, *arrays: Numbers) -> None:
        """Add a batch, with an array for each kind."""
        parts = [np.asarray(values, kind).tobytes() for values, kind in zip(arrays, self._kinds)]
        self._batches.append((self._file.tell(), list(map(len, parts))))
        self._file.write(b"".join(parts))

    def __iter__(self) -> Iterator[list[Numbers]]:
        for start, sizes in self._batches:
            self._file.seek(start)
            yield [np.frombuffer(self._file.read(size), kind) for size, kind in zip(sizes, self._kinds)]


class Collector:
    """Only the wanted elements stay in memory.

    Until the file ends, nobody knows which other nodes and ways they need. So the place of every node and the nodes
    of every way wait in a scratch file.
    """

    def __init__(self, wanted: Wanted, scratch: IO[bytes], check: Callable[[Extract], None]) -> None:
        self.wanted = wanted
        self._extract = Extract()
        self._places = Shelf(scratch, np.int64, np.float64, np.float64)
        self._outlines = Shelf(scratch, np.int64, np.int64, np.int64)
        self._check = check

    def keep(self, element: Element) -> None:
        """Keep a wanted element, in place of any earlier copy. A way's nodes come through `add_outlines`."""
        if isinstance(element, Node):
            self._extract.nodes[element.id] = element
        elif isinstance(element, Way):
            self._extract.ways[element.id] = element
        else:
            self._extract.relations[element.id] = element

    def add_places(self, ids: Numbers, longitudes: Numbers, latitudes: Numbers) -> None:
        """Note where some nodes are, wanted or not."""
        if not len(ids) == len(longitudes) == len(latitudes):
            raise ValueError("nodes and coordinates differ in number")
        self._places.put(ids, longitudes, latitudes)
        self._check(self._extract)

    def add_outlines(self, ids: Numbers, counts: Numbers, nodes: Numbers) -> None:
        """Note the nodes of some ways, wanted or not: so many for each way, one way after another."""
        self._outlines.put(ids, counts, nodes)
        self._check(self._extract)

    def finish(self) -> Extract:
        """Return the wanted elements, with their places."""
        extract = self._extract
        outlines = self._find_outlines({*extract.ways, *_members(extract, "way")})
        node_ids = array("q", dict.fromkeys([*extract.nodes, *_members(extract, "node")]))
        locate = self._find_places(np.frombuffer(b"".join([node_ids, *outlines.values()]), np.int64))
        coordinates = locate(node_ids)
        for node_id, longitude, latitude in zip(node_ids, coordinates[::2], coordinates[1::2]):
            if not math.isnan(longitude):
                tags = extract.nodes[node_id].tags if node_id in extract.nodes else {}
                extract.nodes[node_id] = Node(node_id, tags, (longitude, latitude))
        coordinates = locate(b"".join(outlines.values()))
        start = 0
        for way_id, nodes in outlines.items():
            end = start + 2 * len(nodes)
            way = extract.ways.get(way_id) or Way(way_id, {})
            extract.ways[way_id] = Way(way_id, way.tags, nodes, coordinates[start:end], way.centre)
            start = end
        return extract

    def _find_outlines(self, needed: set[int]) -> dict[int, array[int]]:
        found: dict[int, array[int]] = {}
        for ids, counts, nodes in self._outlines:
            self._check(self._extract)
            all_nodes = array("q", nodes.tobytes())
            for way_id, count, end in zip(ids.tolist(), counts.tolist(), counts.cumsum().tolist()):
                # Overpass may write a way twice, and the copy inside a relation lacks the nodes' ids.
                if count and way_id in needed and (way_id not in found or all_nodes[end - 1] > MADE_UP_IDS):
                    found[way_id] = all_nodes[end - count : end]
        return found

    def _find_places(self, needed: Numbers) -> Callable[[Numbers], array[float]]:
        """Return the function that turns a buffer of some of these ids into longitudes and latitudes in turn."""
        needed = np.unique(needed)
        places = np.full((len(needed), 2), np.nan)
        for ids, longitudes, latitudes in self._places if len(needed) else ():
            self._check(self._extract)
            slots = np.searchsorted(needed, ids).clip(max=len(needed) - 1)
            usable = (needed[slots] == ids) & (np.abs(longitudes) <= 180) & (np.abs(latitudes) <= 90)
            places[slots[usable], 0] = longitudes[usable]
            places[slots[usable], 1] = latitudes[usable]
        return lambda ids: array("d", places[np.searchsorted(needed, np.frombuffer(ids, np.int64))].tobytes())


def _members(extract: Extract, kind: str) -> Iterator[int]:
    relations = extract.relations.values()
    return (member.id for relation in relations for member in relation.members if member.kind == kind)
