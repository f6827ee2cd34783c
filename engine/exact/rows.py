"""Constraints, written on sets of nodes so that they give a coefficient to links outside the programme too."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..compiled import kernel
from .network import Columns

NO_COLUMNS = np.zeros(0, np.int64)
NO_VALUES = np.zeros(0)


class Row(NamedTuple):
    """`lower` <= the links across the border of each set + `values` times `columns` <= `upper`."""

    family: str
    sets: np.ndarray  # bool[any, nodes]
    lower: float
    upper: float = math.inf
    columns: np.ndarray = NO_COLUMNS  # ascending
    values: np.ndarray = NO_VALUES


def plain_row(family: str, size: int, columns: np.ndarray, values: np.ndarray, lower: float, upper: float) -> Row:
    """Return a row that names its columns and has no sets."""
    order = np.argsort(columns)
    sets = np.zeros((0, size), np.bool_)
    return Row(family, sets, lower, upper, columns[order].astype(np.int64), values[order].astype(np.float64))


class Block(NamedTuple):
    """Rows packed for the kernels."""

    sets: np.ndarray
    first_set: np.ndarray
    columns: np.ndarray
    values: np.ndarray
    first_value: np.ndarray
    lower: np.ndarray
    upper: np.ndarray


def pack(rows: Sequence[Row]) -> Block:
    """Pack one row or more."""
    _, sets, lower, upper, columns, values = zip(*rows)
    return Block(
        np.concatenate(sets),
        np.cumsum([0, *map(len, sets)]),
        np.concatenate(columns),
        np.concatenate(values),
        np.cumsum([0, *map(len, values)]),
        np.array(lower, np.float64),
        np.array(upper, np.float64),
    )


def join(first: Block, second: Block) -> Block:
    """Return the rows of one block followed by those of another."""
    second = second._replace(
        first_set=second.first_set[1:] + first.first_set[-1], first_value=second.first_value[1:] + first.first_value[-1]
    )
    return Block(*(np.concatenate(pair) for pair in zip(first, second)))


@kernel
def entries(block: Block, columns: Columns, active: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Return the row, the place in `active` and the value of each coefficient that is not zero, row by row."""
    place = np.full(len(columns.cost), -1, np.int32)
    for at in range(len(active)):
        place[active[at]] = at
    tail, head = columns.tail[active], columns.head[active]
    room = len(block.sets) * len(active) + len(block.values)
    rows, places, values = np.empty(room, np.int32), np.empty(room, np.int32), np.empty(room)
    line, count = np.zeros(len(active)), 0
    for row in range(len(block.lower)):
        has_sets = block.first_set[row] < block.first_set[row + 1]
        for entry in range(block.first_value[row], block.first_value[row + 1]):
            at = place[block.columns[entry]]
            if at >= 0 and has_sets:
                line[at] = block.values[entry]
            elif at >= 0:
                rows[count], places[count], values[count] = row, at, block.values[entry]
                count += 1
        for inside in block.sets[block.first_set[row] : block.first_set[row + 1]]:
            for at in range(len(active)):
                line[at] += inside[tail[at]] != inside[head[at]]
        for at in range(len(active) if has_sets else 0):
            if line[at] != 0:
                rows[count], places[count], values[count] = row, at, line[at]
                line[at] = 0
                count += 1
    return rows[:count], places[:count], values[:count]


@kernel
def charges(block: Block, columns: Columns, duals: np.ndarray) -> np.ndarray:
    """Return what the rows, weighted by `duals`, charge every column of the model."""
    size = block.sets.shape[1]
    across, charge = np.zeros((size, size)), np.zeros(len(columns.cost))
    for row in range(len(duals)):
        if duals[row] == 0:
            continue
        for entry in range(block.first_value[row], block.first_value[row + 1]):
            charge[block.columns[entry]] += duals[row] * block.values[entry]
        for inside in block.sets[block.first_set[row] : block.first_set[row + 1]]:
            smaller = 2 * inside.sum() <= size
            for node in range(size):
                if inside[node] == smaller:
                    for other in range(size):
                        across[node, other] += duals[row] * (inside[other] != smaller)
    for column in range(len(charge)):
        tail, head = columns.tail[column], columns.head[column]
        charge[column] += across[tail, head] + across[head, tail]
    return charge
