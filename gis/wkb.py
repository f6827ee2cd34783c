"""Check that well-known binary is whole. QGIS reserves memory for whatever count a damaged shape claims."""

from __future__ import annotations

import math
import struct

POINT, LINE, POLYGON, POINTS = 1, 2, 3, 4
ARC = 8  # laid out like a line
LAST_KIND = 12  # the others up to here are collections
NUMBERS_A_VERTEX = (2, 3, 3, 4)  # by the thousands of the type: plain, Z, M, and both
DEEPEST = 8


def check(shape: bytes) -> None:
    """Raise a `ValueError` unless these bytes are exactly one shape, with finite coordinates."""
    try:
        end = _skip_shape(shape, 0, DEEPEST)
    except (struct.error, IndexError) as cause:
        raise ValueError("it is cut short") from cause
    if end != len(shape):
        raise ValueError("it is too long")


def point(shape: bytes) -> tuple[float, float]:
    """Return the coordinates of a checked shape that is one point, even if it is stored as a collection."""
    order = "<" if shape[0] else ">"
    kind, count = struct.unpack_from(f"{order}2I", shape, 1)
    if kind % 1000 == POINT:
        return struct.unpack_from(f"{order}2d", shape, 5)
    if kind % 1000 == POINTS and count == 1:
        return point(shape[9:])
    raise ValueError("it is not one point")


def _skip_shape(shape: bytes, position: int, depth: int) -> int:
    order = (">", "<")[shape[position]]
    (code,) = struct.unpack_from(f"{order}I", shape, position + 1)
    thousands, kind = divmod(code, 1000)
    width = NUMBERS_A_VERTEX[thousands]
    if not (POINT <= kind <= LAST_KIND and depth):
        raise ValueError("it is of an unknown type")
    if kind == POINT:
        return _skip_vertices(shape, position + 5, order, 1, width)
    (count,) = struct.unpack_from(f"{order}I", shape, position + 5)
    position += 9
    if kind in (LINE, ARC):
        return _skip_vertices(shape, position, order, count, width)
    for _ in range(count):
        if kind == POLYGON:
            (vertices,) = struct.unpack_from(f"{order}I", shape, position)
            position = _skip_vertices(shape, position + 4, order, vertices, width)
        else:
            position = _skip_shape(shape, position, depth - 1)
    return position


def _skip_vertices(shape: bytes, position: int, order: str, count: int, width: int) -> int:
    numbers = struct.unpack_from(f"{order}{count * width}d", shape, position)
    if not math.isfinite(sum(numbers[::width]) + sum(numbers[1::width])):
        raise ValueError("a coordinate is not a number")
    return position + 8 * len(numbers)
