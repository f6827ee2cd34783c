"""As much of Protocol Buffers as a PBF file needs. Thousands of messages of one type are read side by side."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

Array = Any
VARINT, SIZED = 0, 2  # the only wire types that the format uses
LONGEST_VARINT = 10
MOST_FIELDS = 64


def fields(data: bytes) -> Iterator[tuple[int, Any]]:
    """Yield the number and the value of each field of one message. A value is an integer or bytes."""
    position = 0
    while position < len(data):
        key, position = _varint(data, position)
        value, position = _varint(data, position)
        if key & 7 == VARINT:
            yield key >> 3, value - 2**64 if value >= 2**63 else value
        elif key & 7 == SIZED and position + value <= len(data):
            yield key >> 3, data[position : position + value]
            position += value
        else:
            raise ValueError("a field is cut short, or is of an unknown type")


def _varint(data: bytes, position: int) -> tuple[int, int]:
    value = data[position]
    if value < 128:
        return value, position + 1
    value &= 127
    for offset in range(1, LONGEST_VARINT):
        byte = data[position + offset]
        value |= (byte & 127) << 7 * offset
        if byte < 128:
            return value, position + offset + 1
    raise ValueError("a number is too long")


class Column(NamedTuple):
    """One field of many messages: the numbers of each message in turn, and how many each has."""

    values: Array
    counts: Array

    def signed(self) -> Column:
        """Undo the zigzag coding, which keeps the sign in the lowest bit."""
        halves = (self.values.view(np.uint64) >> np.uint64(1)).view(np.int64)
        return Column(halves ^ -(self.values & 1), self.counts)

    def summed(self) -> Array:
        """Undo the coding of signed differences, which starts afresh in each message."""
        totals = np.concatenate(([0], self.signed().values.cumsum()))
        return totals[1:] - np.repeat(totals[self.starts()], self.counts)

    def starts(self) -> Array:
        """Return where each message's numbers begin."""
        return self.counts.cumsum() - self.counts


class Messages:
    """Messages of one type, in which no field comes twice."""

    def __init__(self, messages: list[bytes]) -> None:
        self._count = len(messages)
        self._bytes = np.frombuffer(b"".join(messages), np.uint8)
        self._spans: dict[int, Array] = {}  # by field: where it starts and ends in each message
        sizes = np.fromiter(map(len, messages), np.int64, len(messages))
        ends = sizes.cumsum()
        positions = ends - sizes
        for _ in range(MOST_FIELDS):
            unread = np.flatnonzero(positions < ends)
            if not len(unread):
                break
            positions[unread] = self._read_next_field(unread, positions[unread])
        if (positions != ends).any():
            raise ValueError("a message is cut short")

    def column(self, field: int) -> Column:
        """Return the numbers in a field, be it a single number or a packed list."""
        starts, ends = self._spans.get(field, np.zeros((2, self._count), np.int64))
        sizes = ends - starts
        offsets = np.concatenate(([0], sizes.cumsum()))
        data = self._bytes[np.repeat(starts - offsets[:-1], sizes) + np.arange(offsets[-1])]
        is_last = data < 128
        if not is_last[offsets[1:][sizes > 0] - 1].all():
            raise ValueError("a number is cut short")
        firsts = np.flatnonzero(np.concatenate(([True], is_last))[:-1])
        return Column(_varints(data, firsts)[0], np.diff(np.searchsorted(firsts, offsets)))

    def _read_next_field(self, messages: Array, positions: Array) -> Array:
        keys, starts = _varints(self._bytes, positions)
        values, ends = _varints(self._bytes, starts)
        is_sized = keys & 7 == SIZED
        fits = (values >= 0) & (values <= len(self._bytes))
        if not np.where(is_sized, fits, keys & 7 == VARINT).all():
            raise ValueError("a field is too long, or is of an unknown type")
        starts = np.where(is_sized, ends, starts)
        ends = np.where(is_sized, ends + values, ends)
        for field in np.unique((keys >> 3).clip(0, MOST_FIELDS)).tolist():
            has_it = keys >> 3 == field
            spans = self._spans.setdefault(field, np.zeros((2, self._count), np.int64))
            spans[:, messages[has_it]] = starts[has_it], ends[has_it]
        return ends


def _varints(data: Array, positions: Array) -> tuple[Array, Array]:
    """Return the number that starts at each position, and where each ends."""
    byte = data[positions]
    values = (byte & 127).astype(np.int64)
    ends = positions + 1
    unfinished = np.flatnonzero(byte >= 128)
    for offset in range(1, LONGEST_VARINT + 1):
        if not len(unfinished):
            return values, ends
        byte = data[ends[unfinished]]
        values[unfinished] |= (byte & 127).astype(np.int64) << 7 * offset
        ends[unfinished] += 1
        unfinished = unfinished[byte >= 128]
    raise ValueError("a number is too long")
