"""Lines as sequences of numbered vertices. Two lines are joined exactly where they hold the same number."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
import shapely
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components

SAME_PLACE = 0.001  # metres
LEVELS = 15  # the most storeys above or below the ground that are told apart


class Mesh(NamedTuple):
    """`path` lists the vertices of all lines, one line after another, and `line` says whose each entry is.

    Every line that is listed has two entries or more, and neighbouring entries lie at different places.
    """

    xy: np.ndarray  # by vertex
    path: np.ndarray
    line: np.ndarray
    level: np.ndarray  # by line


class Edges(NamedTuple):
    """The distinct straight edges of a mesh, from the lower vertex `a` to the higher `b`."""

    a: np.ndarray
    b: np.ndarray
    levels: np.ndarray  # the `level_bits` of the lines that run along it
    step: np.ndarray  # the entries of `Mesh.path` that have a next one on their line
    of_step: np.ndarray  # the edge that each of those starts


def from_lines(shapes: np.ndarray, level: np.ndarray) -> Mesh:
    """Join lines at the vertices they share, except where one passes over or under another."""
    xy, line = shapely.get_coordinates(shapes, return_index=True)
    grid = np.round(xy / SAME_PLACE)
    _, first, path = np.unique(grid[:, 0] + 1j * grid[:, 1], return_index=True, return_inverse=True)
    return _part_levels(weld(Mesh(xy[first], path, line, np.clip(level, -LEVELS, LEVELS))))


def _part_levels(mesh: Mesh) -> Mesh:
    """Give a bridge or tunnel its own vertex where, between its ends, it meets a way that runs on at another level."""
    level = mesh.level[mesh.line]
    arms = np.where(ends(mesh), 1, 2)
    _, storey = np.unique(mesh.path * (2 * LEVELS + 1) + level + LEVELS, return_inverse=True)
    other_arms = np.bincount(mesh.path, arms)[mesh.path] - np.bincount(storey, arms)[storey]
    apart = np.isin(storey, storey[(level != 0) & (arms == 2) & (other_arms >= 2)])
    _, first, number = np.unique(storey[apart], return_index=True, return_inverse=True)
    path = mesh.path.copy()
    path[apart] = len(mesh.xy) + number
    return mesh._replace(xy=np.concatenate([mesh.xy, mesh.xy[mesh.path[apart][first]]]), path=path)


def level_bits(level: np.ndarray) -> np.ndarray:
    """Return one bit for each level, so that a set of levels is an integer."""
    return np.left_shift(1, level.astype(np.int64) + LEVELS)


GROUND = 1 << LEVELS


def ends(mesh: Mesh) -> np.ndarray:
    """Mark the entries that start or finish a line."""
    return (np.diff(mesh.line, prepend=-1) != 0) | (np.diff(mesh.line, append=-1) != 0)


def steps(mesh: Mesh) -> np.ndarray:
    """List the entries that have a next one on their line."""
    return np.flatnonzero(mesh.line[:-1] == mesh.line[1:])


def edges(mesh: Mesh) -> Edges:
    """List each straight edge once, however many lines run along it."""
    step = steps(mesh)
    here, there = mesh.path[step], mesh.path[step + 1]
    count = len(mesh.xy)
    keys, of_step = np.unique(np.minimum(here, there) * count + np.maximum(here, there), return_inverse=True)
    levels = np.zeros(len(keys), np.int64)
    np.bitwise_or.at(levels, of_step, level_bits(mesh.level[mesh.line[step]]))
    return Edges(keys // count, keys % count, levels, step, of_step)


def degrees(mesh: Mesh, found: Edges) -> np.ndarray:
    """Count the edges at each vertex."""
    return np.bincount(np.concatenate([found.a, found.b]), minlength=len(mesh.xy))


def line_ends(mesh: Mesh) -> np.ndarray:
    """Mark the vertices where some line starts or finishes."""
    return np.bincount(mesh.path[ends(mesh)], minlength=len(mesh.xy)) > 0


def distances(here: np.ndarray, there: np.ndarray) -> np.ndarray:
    """Return the distance between each pair of points."""
    return np.hypot(here[:, 0] - there[:, 0], here[:, 1] - there[:, 1])


def components(count: int, a: np.ndarray, b: np.ndarray) -> np.ndarray:
    """Label `count` things so that each pair of `a` and `b` has one label."""
    return connected_components(coo_matrix((np.ones(len(a), bool), (a, b)), shape=(count, count)), directed=False)[1]


def weld(mesh: Mesh) -> Mesh:
    """Restore a mesh's invariant: make one vertex of neighbours at one place, and drop lines left with no length."""
    while True:
        step = steps(mesh)
        short = step[distances(mesh.xy[mesh.path[step]], mesh.xy[mesh.path[step + 1]]) < SAME_PLACE]
        if not len(short):
            keep = np.bincount(mesh.line)[mesh.line] > 1
            return mesh._replace(path=mesh.path[keep], line=mesh.line[keep])
        label = components(len(mesh.xy), mesh.path[short], mesh.path[short + 1])
        path = np.unique(label, return_index=True)[1][label][mesh.path]
        mesh = mesh._replace(path=np.delete(path, short + 1), line=np.delete(mesh.line, short + 1))


def insert(mesh: Mesh, found: Edges, edge: np.ndarray, share: np.ndarray, vertex: np.ndarray) -> Mesh:
    """Put each `vertex` into every line along its `edge`, at `share` of the way from `a` to `b`."""
    by_edge = np.argsort(found.of_step, kind="stable")
    users = np.bincount(found.of_step, minlength=len(found.a))
    which = np.repeat(np.arange(len(edge)), users[edge])
    nth = np.arange(len(which)) - np.searchsorted(which, which)
    step = found.step[by_edge[(np.cumsum(users) - users)[edge[which]] + nth]]
    along = np.where(mesh.path[step] == found.a[edge[which]], share[which], 1 - share[which])
    order = np.lexsort((along, step))
    step, which = step[order], which[order]
    path, line = np.insert(mesh.path, step + 1, vertex[which]), np.insert(mesh.line, step + 1, mesh.line[step])
    return weld(mesh._replace(path=path, line=line))
