"""Join lines that share no vertex: near misses, T-junctions and crossings."""

from __future__ import annotations

import heapq
import math
from collections import defaultdict
from collections.abc import Iterator

import numpy as np
import shapely
from scipy.sparse import coo_matrix
from scipy.spatial import cKDTree

from . import mesh as meshes
from .mesh import GROUND, SAME_PLACE, Edges, Mesh

# In tolerances. Places this near along the streets are joined already, so a chain of short lines keeps its shape.
DETOUR = 3.0
# In tolerances. No end moves further, however long the row of near misses that it belongs to.
DRIFT = 3.0


class _Surroundings:
    """Finds what lies within a short walk of a vertex, over the mesh and the joins made so far."""

    def __init__(self, mesh: Mesh, found: Edges, limit: float) -> None:
        metres = meshes.distances(mesh.xy[found.a], mesh.xy[found.b])
        short = metres <= limit
        graph = coo_matrix((metres[short], (found.a[short], found.b[short])), shape=(len(mesh.xy),) * 2)
        graph = (graph + graph.T).tocsr()
        self._first, self._next, self._metres = graph.indptr.tolist(), graph.indices.tolist(), graph.data.tolist()
        self._joins: dict[int, list[tuple[int, float]]] = defaultdict(list)
        self._limit = limit

    def join(self, one: int, other: int, metres: float) -> None:
        self._joins[one].append((other, metres))
        self._joins[other].append((one, metres))

    def reaches(self, start: int, goals: dict[int, float]) -> bool:
        """Say whether some goal, with the metres still to go from it, is within the limit."""
        queue, seen = [(0.0, start)], set()
        while queue:
            walked, vertex = heapq.heappop(queue)
            if walked + goals.get(vertex, math.inf) <= self._limit:
                return True
            if vertex not in seen:
                seen.add(vertex)
                for neighbour, metres in self._neighbours(vertex):
                    if walked + metres <= self._limit:
                        heapq.heappush(queue, (walked + metres, neighbour))
        return False

    def _neighbours(self, vertex: int) -> Iterator[tuple[int, float]]:
        for entry in range(self._first[vertex], self._first[vertex + 1]):
            yield self._next[entry], self._metres[entry]
        yield from self._joins.get(vertex, ())


def _open_levels(mesh: Mesh, found: Edges) -> np.ndarray:
    """Return the levels at which each vertex may join others. The loose end of a bridge or tunnel is on the ground."""
    levels = np.where(meshes.degrees(mesh, found) == 1, GROUND, 0).astype(np.int64)
    np.bitwise_or.at(levels, found.a, found.levels)
    np.bitwise_or.at(levels, found.b, found.levels)
    return levels


def join_ends(mesh: Mesh, tolerance: float) -> Mesh:
    """Move each line's end to the ends and junctions within the tolerance. The busier place stays where it is."""
    found = meshes.edges(mesh)
    degree, is_end, levels = meshes.degrees(mesh, found), meshes.line_ends(mesh), _open_levels(mesh, found)
    nodes = np.flatnonzero(is_end | (degree > 2))
    one, other = nodes[cKDTree(mesh.xy[nodes]).query_pairs(tolerance, output_type="ndarray")].T
    keep = (is_end[one] | is_end[other]) & (levels[one] & levels[other] != 0)
    one, other = one[keep], other[keep]
    gaps = meshes.distances(mesh.xy[one], mesh.xy[other])
    order = np.lexsort((other, one, gaps))
    around = _Surroundings(mesh, found, DETOUR * tolerance)
    groups = _Groups(mesh.xy, degree, DRIFT * tolerance)
    for a, b in zip(one[order].tolist(), other[order].tolist()):
        if groups.anchor[a] != groups.anchor[b] and not around.reaches(a, {b: 0.0}) and groups.merge(a, b):
            around.join(a, b, 0.0)
    return meshes.weld(mesh._replace(path=np.array(groups.anchor)[mesh.path]))


class _Groups:
    """Vertices that become one. Each lies within `drift` of its group's anchor."""

    def __init__(self, xy: np.ndarray, degree: np.ndarray, drift: float) -> None:
        self.anchor = list(range(len(xy)))
        self._members: dict[int, list[int]] = {}
        self._places, self._degree, self._drift = (xy[:, 0] + 1j * xy[:, 1]).tolist(), degree.tolist(), drift

    def merge(self, one: int, other: int) -> bool:
        """Merge the groups of two vertices, unless that moves one too far."""
        stays, moves = self.anchor[one], self.anchor[other]
        if self._degree[moves] > self._degree[stays]:
            stays, moves = moves, stays
        movers = self._members.get(moves, [moves])
        if any(abs(self._places[vertex] - self._places[stays]) > self._drift for vertex in movers):
            return False
        for vertex in movers:
            self.anchor[vertex] = stays
        self._members.setdefault(stays, [stays]).extend(movers)
        self._degree[stays] += self._degree[moves]
        return True


def _edge_tree(mesh: Mesh, found: Edges) -> shapely.STRtree:
    return shapely.STRtree(shapely.linestrings(np.stack([mesh.xy[found.a], mesh.xy[found.b]], axis=1)))


def join_sides(mesh: Mesh, tolerance: float) -> Mesh:
    """Make a junction where a line ends within the tolerance of a line's side. The end moves to the nearest side."""
    found = meshes.edges(mesh)
    tips = np.flatnonzero(meshes.line_ends(mesh))
    boxes = shapely.box(*(mesh.xy[tips] - tolerance).T, *(mesh.xy[tips] + tolerance).T)
    tip, edge = _edge_tree(mesh, found).query(boxes)
    tip, a, b = tips[tip], found.a[edge], found.b[edge]
    run = mesh.xy[b] - mesh.xy[a]
    metres = np.hypot(*run.T)
    share = np.clip(((mesh.xy[tip] - mesh.xy[a]) * run).sum(axis=1) / metres**2, 0, 1)
    foot = mesh.xy[a] + share[:, None] * run
    gap = meshes.distances(foot, mesh.xy[tip])
    may_join = (tip != a) & (tip != b) & (_open_levels(mesh, found)[tip] & found.levels[edge] != 0)
    near = np.flatnonzero(may_join & (gap <= tolerance))
    near = near[np.lexsort((edge[near], tip[near], gap[near]))]
    around = _Surroundings(mesh, found, DETOUR * tolerance)
    chosen = []
    columns = (near, tip[near], a[near], b[near], (share * metres)[near], ((1 - share) * metres)[near])
    for pair, vertex, start, finish, before, after in zip(*(column.tolist() for column in columns)):
        if not around.reaches(vertex, {start: before, finish: after}):
            around.join(vertex, start, before)
            around.join(vertex, finish, after)
            chosen.append(pair)
    moved, nearest = np.unique(tip[chosen], return_index=True)
    xy = mesh.xy.copy()
    xy[moved] = foot[chosen][nearest]
    return meshes.insert(mesh._replace(xy=xy), found, edge[chosen], share[chosen], tip[chosen])


def join_crossing_lines(mesh: Mesh) -> Mesh:
    """Make a junction wherever two lines on the ground cross or touch."""
    found = meshes.edges(mesh)
    tree = _edge_tree(mesh, found)
    one, other = tree.query(tree.geometries)
    a, b, c, d = found.a[one], found.b[one], found.a[other], found.b[other]
    keep = (one < other) & (found.levels[one] == GROUND) & (found.levels[other] == GROUND)
    keep &= (a != c) & (a != d) & (b != c) & (b != d)
    one, other, start = one[keep], other[keep], mesh.xy[a[keep]]
    run, other_run = mesh.xy[b[keep]] - start, mesh.xy[d[keep]] - mesh.xy[c[keep]]
    offset, turn = mesh.xy[c[keep]] - start, _cross(run, other_run)
    metres, other_metres = np.hypot(*run.T), np.hypot(*other_run.T)
    turn[np.abs(turn) < 1e-6 * metres * other_metres] = np.nan  # parallel
    share, other_share = _cross(offset, other_run) / turn, _cross(offset, run) / turn
    meet = _within(share, metres) & _within(other_share, other_metres)
    xy = np.concatenate([mesh.xy, start[meet] + share[meet, None] * run[meet]])
    edge, shares = np.concatenate([one[meet], other[meet]]), np.concatenate([share[meet], other_share[meet]])
    return meshes.insert(mesh._replace(xy=xy), found, edge, shares, np.tile(np.arange(len(mesh.xy), len(xy)), 2))


def _cross(one: np.ndarray, other: np.ndarray) -> np.ndarray:
    return one[:, 0] * other[:, 1] - one[:, 1] * other[:, 0]


def _within(share: np.ndarray, metres: np.ndarray) -> np.ndarray:
    return (np.abs(share - 0.5) - 0.5) * metres < SAME_PLACE / 2
