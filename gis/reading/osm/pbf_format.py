"""OpenStreetMap's PBF format. Field numbers are those of its `fileformat.proto` and `osmformat.proto`."""

from __future__ import annotations

import zlib
from collections.abc import Iterator
from typing import Callable

import numpy as np

from .collector import Collector
from .elements import Member, Node, Relation, Tags, Way
from .protobuf import Array, Column, Messages, fields

MOST_HEADER_BYTES = 2**16
MOST_BLOCK_BYTES = 2**25
KNOWN_FEATURES = (b"OsmSchema-V0.6", b"DenseNodes", b"LocationsOnWays")
MEMBER_KINDS = ("node", "way", "relation")

BLOB_TYPE, BLOB_SIZE = 1, 3  # of a blob's header
RAW, ZLIB = 1, 3  # of a blob
REQUIRED_FEATURE = 4  # of the file's header
WORDS, GROUP, GRANULARITY, LATITUDE_OFFSET, LONGITUDE_OFFSET = 1, 2, 17, 19, 20  # of a block
NODE, DENSE_NODES, WAY, RELATION = 1, 2, 3, 4  # of a group
ID, KEYS, VALUES = 1, 2, 3  # of any element
LATITUDE, LONGITUDE, DENSE_TAGS = 8, 9, 10  # of nodes
WAY_NODES, WAY_LATITUDES, WAY_LONGITUDES = 8, 9, 10
ROLES, MEMBER_IDS, MEMBER_TYPES = 8, 9, 10


def read_pbf(read: Callable[[int], bytes], collector: Collector) -> None:
    """Hand every element to the collector. Damage is a `ValueError` or one of its usual relatives."""
    for kind, data in _blobs(read):
        if kind == b"OSMData":
            _Block(data, collector).read()
        elif kind == b"OSMHeader":
            for field, feature in fields(data):
                if field == REQUIRED_FEATURE and feature not in KNOWN_FEATURES:
                    raise ValueError(f"the file needs the feature {feature!r}")
        else:
            raise ValueError(f"a block is of the unknown type {kind!r}")


def _blobs(read: Callable[[int], bytes]) -> Iterator[tuple[bytes, bytes]]:
    while prefix := read(4):
        header = dict(fields(_exactly(read, int.from_bytes(prefix, "big"), MOST_HEADER_BYTES)))
        blob = dict(fields(_exactly(read, header[BLOB_SIZE], MOST_BLOCK_BYTES)))
        if RAW in blob:
            yield header[BLOB_TYPE], blob[RAW]
            continue
        if ZLIB not in blob:
            raise ValueError("a block is not compressed with zlib")
        unpacker = zlib.decompressobj()
        data = unpacker.decompress(blob[ZLIB], MOST_BLOCK_BYTES)
        if not unpacker.eof:
            raise ValueError("a block is cut short, or is too long")
        yield header[BLOB_TYPE], data


def _exactly(read: Callable[[int], bytes], size: int, most: int) -> bytes:
    if not 0 < size <= most or len(data := read(size)) < size:
        raise ValueError("a block is cut short, or is too long")
    return data


class _Block:
    """Some thousands of elements, whose tags are indices into the block's own list of words."""

    def __init__(self, data: bytes, collector: Collector) -> None:
        self._collector = collector
        parts = list(fields(data))
        self._facts = {GRANULARITY: 100, LATITUDE_OFFSET: 0, LONGITUDE_OFFSET: 0} | dict(parts)
        self._groups = [value for field, value in parts if field == GROUP]
        self._words = [word.decode(errors="replace") for _, word in fields(dict(parts)[WORDS])]

    def read(self) -> None:
        """Hand the block's elements to the collector."""
        readers = {NODE: self._nodes, DENSE_NODES: self._dense_nodes, WAY: self._ways, RELATION: self._relations}
        for group in self._groups:
            parts = list(fields(group))
            for kind, reader in readers.items():
                if messages := [value for field, value in parts if field == kind]:
                    reader(Messages(messages))

    def _nodes(self, nodes: Messages) -> None:
        ids, longitudes, latitudes = (nodes.column(field).signed().values for field in (ID, LONGITUDE, LATITUDE))
        self._add_places(ids, longitudes, latitudes)
        for index, tags in self._tagged(nodes.column(KEYS), nodes.column(VALUES), self._collector.wanted.node_keys):
            self._collector.keep(Node(int(ids[index]), tags))

    def _dense_nodes(self, nodes: Messages) -> None:
        ids, longitudes, latitudes = (nodes.column(field).summed() for field in (ID, LONGITUDE, LATITUDE))
        self._add_places(ids, longitudes, latitudes)
        keys, values = _dense_tags(nodes.column(DENSE_TAGS).values)
        for index, tags in self._tagged(keys, values, self._collector.wanted.node_keys):
            self._collector.keep(Node(int(ids[index]), tags))

    def _ways(self, ways: Messages) -> None:
        ids = ways.column(ID).values
        nodes = ways.column(WAY_NODES)
        node_ids = nodes.summed()
        self._collector.add_outlines(ids, nodes.counts, node_ids)
        if len(latitudes := ways.column(WAY_LATITUDES).summed()):
            self._add_places(node_ids, ways.column(WAY_LONGITUDES).summed(), latitudes)
        for index, tags in self._tagged(ways.column(KEYS), ways.column(VALUES), self._collector.wanted.way_keys):
            self._collector.keep(Way(int(ids[index]), tags))

    def _relations(self, relations: Messages) -> None:
        ids = relations.column(ID).values
        members = relations.column(MEMBER_IDS)
        facts = np.stack([relations.column(MEMBER_TYPES).values, members.summed(), relations.column(ROLES).values], 1)
        starts = members.starts()
        for index, tags in self._tagged(relations.column(KEYS), relations.column(VALUES), None):
            if self._collector.wanted.relation(tags):
                own = facts[starts[index] : starts[index] + members.counts[index]].tolist()
                listed = [Member(MEMBER_KINDS[kind], member, self._words[role]) for kind, member, role in own]
                self._collector.keep(Relation(int(ids[index]), tags, listed))

    def _add_places(self, ids: Array, longitudes: Array, latitudes: Array) -> None:
        step = float(self._facts[GRANULARITY])  # in billionths of a degree
        self._collector.add_places(
            ids,
            (float(self._facts[LONGITUDE_OFFSET]) + step * longitudes) / 1e9,
            (float(self._facts[LATITUDE_OFFSET]) + step * latitudes) / 1e9,
        )

    def _tagged(self, keys: Column, values: Column, wanted: frozenset[str] | None) -> Iterator[tuple[int, Tags]]:
        """Yield the index and the tags of each element that has one of the wanted keys, or any key if that is None."""
        is_wanted = np.array([wanted is None or word in wanted for word in self._words], bool)
        owners = np.repeat(np.arange(len(keys.counts)), keys.counts)
        chosen = np.unique(owners[is_wanted[keys.values]])
        words = np.array(self._words, object)
        all_keys = words[keys.values].tolist()
        all_values = words[values.values].tolist()
        for index, start, count in zip(chosen.tolist(), keys.starts()[chosen].tolist(), keys.counts[chosen].tolist()):
            yield index, dict(zip(all_keys[start : start + count], all_values[start : start + count]))


def _dense_tags(numbers: Array) -> tuple[Column, Column]:
    """Part a list of keys and values in turn, in which a zero in the place of a key ends each node."""
    is_end = numbers == 0
    counts = np.diff(np.flatnonzero(is_end), prepend=-1) - 1
    if (counts % 2).any():  # some writers give an empty value the index zero too
        is_end = _dense_ends(numbers.tolist())
        counts = np.diff(np.flatnonzero(is_end), prepend=-1) - 1
    pairs = numbers[~is_end]
    return Column(pairs[::2], counts // 2), Column(pairs[1::2], counts // 2)


def _dense_ends(numbers: list[int]) -> Array:
    is_end = np.zeros(len(numbers), bool)
    position = 0
    while position < len(numbers):
        is_end[position] = numbers[position] == 0
        position += 2 if numbers[position] else 1
    return is_end
