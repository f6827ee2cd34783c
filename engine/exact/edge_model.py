"""The default model: links and depot use, with no flows. Capacity cuts say all that the flows would."""

from __future__ import annotations

import math
from collections.abc import Collection

import numpy as np

from ..compiled import random_state
from .branching import Brancher
from .capacity import pool_violations, short_sets, varied
from .combs import comb_rows
from .model import Model, Split, degree_rows, entry_row
from .network import Network
from .relaxation import Relaxation, Start
from .rows import Row, plain_row
from .support import VIOLATED, Support, cut_off_sets, entries_needed, support_of

FAMILIES = ("connection", "capacity", "depot use", "comb")
POOL = 4096
NEAREST = 6


class Pool:
    """The latest capacity cuts, which are quicker to check than to find again in another branch."""

    def __init__(self, size: int) -> None:
        self._members = np.zeros((size, POOL), np.uint8)
        self._needed = np.zeros(POOL, np.float32)
        self._seen: dict[bytes, int] = {}
        self._count = 0

    def keep(self, inside: np.ndarray, needed: int) -> None:
        """Remember a set in place of the oldest."""
        if inside.tobytes() not in self._seen:
            slot = self._count % POOL
            self._seen.pop(self._members[:, slot].tobytes(), None)
            self._members[:, slot], self._needed[slot] = inside, needed
            self._seen[inside.tobytes()] = slot
            self._count += 1

    def violated(self, support: Support) -> tuple[np.ndarray, np.ndarray]:
        """Return the sets that are entered too seldom, and by how much."""
        violation = pool_violations(support, self._members, self._needed)
        slots = np.flatnonzero(violation > 10 * VIOLATED)
        return np.ascontiguousarray(self._members[:, slots].T).view(np.bool_), violation[slots].astype(float)


class EdgeModel(Model):
    """After the links comes one column for each depot: whether the round uses it."""

    patience = 0.03

    def __init__(self, network: Network, seed: int, families: Collection[str] = FAMILIES) -> None:
        self.network = network
        self.families = families
        self.columns = network.links.extended(np.ones(network.depots))
        self.width = network.size * (5 if network.directed else 3)
        self._first_use = len(network.links.cost)
        self._random = random_state(seed)
        self._pool = Pool(network.size)
        self._brancher = Brancher(network, self._random)

    def start(self, nodes: list[int]) -> Start:
        """Begin with the links of a round and the shortest at each node."""
        network, links = self.network, self.network.links
        reach = np.sort(network.distance, axis=1)[:, min(NEAREST, network.size - 1)]
        near = links.cost < np.maximum(reach[links.tail], reach[links.head])
        active = np.flatnonzero(np.append(near | (network.walked(nodes) > 0), np.ones(network.depots, np.bool_)))
        rows = degree_rows(network) + (self._use_rows() if "depot use" in self.families else [])
        return Start(active, rows, len(rows))

    def _use_rows(self) -> list[Row]:
        """A depot in use is visited, and those in use hold all the copies."""
        network = self.network
        uses, stock = self._first_use + np.arange(network.depots), -network.loads.net[: network.depots]
        fewest = 1 + int(np.searchsorted(np.cumsum(np.sort(stock)[::-1]), network.copies))
        rows = [self._use_row(depot, network.only(depot)) for depot in range(network.depots)]
        rows.append(plain_row("depot use", network.size, uses, np.ones(network.depots), fewest, math.inf))
        if stock.min() < stock.max() and network.copies:
            scale = 2.0 ** -network.copies.bit_length()
            rows.append(plain_row("depot use", network.size, uses, stock * scale, network.copies * scale, math.inf))
        return rows

    def _use_row(self, depot: int, inside: np.ndarray) -> Row:
        """A set that holds a depot in use, and lacks some stop, is entered."""
        return Row("depot use", inside[None].copy(), 0, math.inf, np.array([self._first_use + depot]), np.array([-2.0]))

    def cuts(self, relaxation: Relaxation, depth: int) -> list[Row]:
        """Return the most violated cuts of each family."""
        support = support_of(self.network.links, relaxation.point, self.network.size)
        rows = self._connection_rows(support, relaxation.point) if "connection" in self.families else []
        if "capacity" in self.families and not relaxation.stopped():
            rows += self._capacity_rows(support, relaxation, depth)
        if "comb" in self.families and len(rows) < self.network.size // 4 and not relaxation.stopped():
            rows += comb_rows(self.network, support, relaxation)
        return rows

    def _connection_rows(self, support: Support, point: np.ndarray) -> list[Row]:
        network = self.network
        wanted = np.ones(network.size)
        wanted[: network.depots] = point[self._first_use :] * ("depot use" in self.families)
        rows = []
        for node, inside in zip(*cut_off_sets(support, wanted, network.size - 1)):
            needed = (
                entries_needed(network.loads, inside) if "capacity" in self.families else int(node >= network.depots)
            )
            rows.append(entry_row("connection", inside, needed) if needed else self._use_row(node, inside))
        return rows

    def _capacity_rows(self, support: Support, relaxation: Relaxation, depth: int) -> list[Row]:
        network = self.network
        sets, violation = self._pool.violated(support)
        if len(sets) < 5 or depth == 0:
            starts = relaxation.block.sets[relaxation.block.first_set[relaxation.kept] :][-100:]
            seeds = min(network.size, 100) // (1 if depth == 0 else 2)
            finds = short_sets(support, network.loads, starts, seeds, self._random)
            sets = np.concatenate([sets, finds.sets[: finds.used[0]]])
            violation = np.concatenate([violation, finds.score[: finds.used[0]]])
        rows = []
        for inside in sets[varied(sets, violation, max(20, network.size // 2))]:
            needed = entries_needed(network.loads, inside)
            self._pool.keep(inside, needed)
            rows.append(entry_row("capacity", inside, needed))
        return rows

    def split(self, relaxation: Relaxation, cutoff: float, depth: int) -> Split | None:
        """Branch on whichever depot, set or link raises the bound most in a trial."""
        return self._brancher.choose(relaxation, cutoff, depth)
