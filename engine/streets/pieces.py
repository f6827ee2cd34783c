"""Cut joined lines at their junctions, and find the pieces that are drawn more than once."""

from __future__ import annotations

from collections import defaultdict
from typing import NamedTuple

import numpy as np
import shapely

from . import mesh as meshes
from .mesh import Mesh


class Pieces(NamedTuple):
    """The parts of the lines from one junction to the next, in the order and direction they were drawn."""

    shape: np.ndarray
    line: np.ndarray
    from_vertex: np.ndarray
    to_vertex: np.ndarray
    metres: np.ndarray
    start: np.ndarray  # as shares of the line's length
    finish: np.ndarray


def cut(mesh: Mesh) -> Pieces:
    """Cut wherever a line ends, turns back or meets another that it does not merely run along."""
    is_node = meshes.line_ends(mesh) | (meshes.degrees(mesh, meshes.edges(mesh)) != 2)
    cuts = np.flatnonzero(is_node[mesh.path])
    on_one_line = mesh.line[cuts[:-1]] == mesh.line[cuts[1:]]
    first, last = cuts[:-1][on_one_line], cuts[1:][on_one_line]
    piece = np.repeat(np.arange(len(first)), last - first + 1)
    entry = first[piece] + np.arange(len(piece)) - np.searchsorted(piece, piece)
    shape = shapely.linestrings(mesh.xy[mesh.path[entry]], indices=piece)
    line, metres = mesh.line[first], shapely.length(shape)
    before = np.cumsum(metres) - metres
    before -= before[np.searchsorted(line, line)]
    whole = np.bincount(line, metres)[line]
    return Pieces(shape, line, mesh.path[first], mesh.path[last], metres, before / whole, (before + metres) / whole)


def find_doubles(pieces: Pieces, level: np.ndarray, named: np.ndarray, width: float) -> np.ndarray:
    """Return for each piece the one that stands for it: itself, or another within `width` between the same junctions.

    Of several, the first with a name is kept.
    """
    low, high = np.minimum(pieces.from_vertex, pieces.to_vertex), np.maximum(pieces.from_vertex, pieces.to_vertex)
    _, bundle = np.unique(low * (high.max() + 1) + high, return_inverse=True)
    keeper = np.arange(len(bundle))
    waiting = np.lexsort((~named[pieces.line], bundle))
    while len(waiting):
        head = waiting[np.searchsorted(bundle[waiting], bundle[waiting])]
        waiting, head = waiting[waiting != head], head[waiting != head]
        same = level[pieces.line[waiting]] == level[pieces.line[head]]
        same &= shapely.hausdorff_distance(pieces.shape[waiting], pieces.shape[head]) <= width
        keeper[waiting[same]] = head[same]
        waiting = waiting[~same]
    return keeper


def doubles_by_keeper(pieces: Pieces, keeper: np.ndarray) -> dict[int, list[tuple[int, bool]]]:
    """List the doubles of each kept piece, and whether each is drawn against it."""
    double = np.flatnonzero(keeper != np.arange(len(keeper)))
    kept = keeper[double]
    early = shapely.line_interpolate_point(pieces.shape[kept], 0.25, normalized=True)
    loop_against = shapely.line_locate_point(pieces.shape[double], early, normalized=True) > 0.5
    is_loop = pieces.from_vertex[kept] == pieces.to_vertex[kept]
    against = np.where(is_loop, loop_against, pieces.from_vertex[double] != pieces.from_vertex[kept])
    found = defaultdict(list)
    for one, other, flag in zip(kept.tolist(), double.tolist(), against.tolist()):
        found[one].append((other, flag))
    return found
