"""Read a JSON object whose table of distances may be too large to hold as Python's numbers."""

from __future__ import annotations

import json
import os
import re
from typing import Any

import numpy as np

from .messages.errors import InputError

MOST_MEGABYTES = 1000
# Decoded whole, a value takes up to 70 bytes. In the table it takes 8.
MOST_VALUES = 25_000_000
WHOLE_UP_TO_BYTES = 10_000_000
TABLE_START = re.compile(rb'"distance"\s*:\s*(?=\[\s*\[)')
TABLE_END = re.compile(rb"\]\s*\]")
BEFORE_ROW = re.compile(rb"\s*,?\s*(?=\[)")


def load(path: str, most_nodes: int) -> dict[str, Any]:
    """Return the file's object. In a large file, `distance` is an array already."""
    try:
        instance = _decode(_content(path), path, most_nodes)
    except OSError as cause:
        raise InputError(f"{path} cannot be read: {cause.strerror}.") from cause
    except (ValueError, RecursionError) as cause:
        raise InputError(f"{path} is not JSON: {cause}. Save it as JSON in UTF-8.") from cause
    if not isinstance(instance, dict):
        raise InputError(f"{path} must hold one JSON object.")
    return instance


def _content(path: str) -> bytearray:
    """Return the file as UTF-8. It may be a pipe, whose size nobody knows."""
    content = bytearray()
    most = MOST_MEGABYTES * 1_000_000
    with open(path, "rb") as file:
        size = os.fstat(file.fileno()).st_size
        while size <= most and (chunk := file.read(2**20)):
            content += chunk
            size = max(size, len(content))
    if size > most:
        raise InputError(f'{path} holds more than {MOST_MEGABYTES} MB, which is the limit. Give "xy", or fewer nodes.')
    encoding = json.detect_encoding(content[:4])
    return content if encoding.startswith("utf-8") else bytearray(content.decode(encoding), "utf-8")


def _decode(content: bytearray, path: str, most_nodes: int) -> Any:
    start = TABLE_START.search(content) if len(content) > WHOLE_UP_TO_BYTES else None
    end = start and TABLE_END.search(content, start.end())
    if not (start and end):
        return _whole(content, path)
    instance = _whole(content[: start.end()] + b"null" + content[end.end() :], path)
    if isinstance(instance, dict) and instance.get("distance", []) is None:
        instance["distance"] = _table(content, start.end() + 1, end.end() - 1, most_nodes)
    return instance


def _whole(content: bytearray, path: str) -> Any:
    if sum(map(content.count, (b",", b"[", b"{"))) > MOST_VALUES:
        raise InputError(f'{path} holds more than {MOST_VALUES} values beside "distance", which is the limit.')
    # Text that is not UTF-8 can only be in names and remarks, which are not used.
    return json.loads(content.decode("utf-8-sig", "replace"), object_pairs_hook=_without_repeats)


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    found: dict[str, Any] = {}
    for key, value in pairs:
        if found.setdefault(key, value) is not value and found[key] != value:
            raise InputError(f'The instance has "{key}" twice. Keep one.')
    return found


def _table(content: bytearray, position: int, end: int, most_nodes: int) -> np.ndarray:
    """Decode the rows between two positions, one at a time."""
    size = content.count(b"]", position, end)
    if size > most_nodes:
        raise InputError(f'"distance" has {size} rows, and the limit is {most_nodes}. Split the round in districts.')
    table = np.empty((size, size))
    for index in range(size):
        wrong = InputError(f"distance[{index}] must be a list of {size} numbers.")
        before = BEFORE_ROW.match(content, position)
        position = content.index(b"]", position) + 1
        if not before or content.count(b",", before.end(), position) != size - 1:
            raise wrong
        try:
            table[index] = np.fromiter(json.loads(content[before.end() : position]), np.float64, size)
        except (TypeError, ValueError, OverflowError) as cause:
            raise wrong from cause
    return table
