"""The thesis's model of section 3.2.4, with the cuts and the schedule of section 3.5."""

from __future__ import annotations

import itertools
import math
from collections.abc import Collection

import numpy as np

from ..routing.problem import Walk
from . import subtours
from .flow_covers import KINDS, FlowNode, best_cover
from .model import Model, Split, column_split, degree_rows, fractional_links, net_row
from .network import Network
from .relaxation import Relaxation, Start
from .rows import Row, plain_row
from .support import support_of

FAMILIES = ("capacity", "stop subtour", "minimum cut", *KINDS)
COVER_LEVELS = 4  # the thesis's l
COVER_STRIDE = 4  # the thesis's s
VIOLATED_SHARE = 0.01


def covers_due(depth: int) -> bool:
    """Flow covers are sought in the first levels of the tree, and then in every few."""
    return depth <= COVER_LEVELS or depth % COVER_STRIDE == 0


class FlowModel(Model):
    """After the arcs comes one column for each arc: the copies carried along it, counted in `_unit`s."""

    patience = 0.01

    def __init__(self, network: Network, families: Collection[str] = FAMILIES) -> None:
        self.network = network
        self.families = families
        arcs, bag = network.links, network.loads.bag
        self._arcs = len(arcs.cost)
        self._unit = 2.0 ** bag.bit_length()
        self._room = (bag - network.least_drop[arcs.tail]) / self._unit
        self.columns = arcs.extended(self._room * arcs.upper)
        self.width = len(self.columns.cost)
        self._nodes = self._flow_nodes()

    def _flow_nodes(self) -> list[FlowNode]:
        """Inequalities 3.46 to 3.48."""
        network, nodes = self.network, []
        for node, (arriving, leaving) in enumerate(network.arcs_at_nodes()):
            net = int(network.loads.net[node])
            nodes.append(FlowNode(leaving, arriving, -net, network.loads.bag, self._arcs))
            if node >= network.depots:
                nodes.append(FlowNode(arriving, leaving, net, network.loads.bag, self._arcs))
        return nodes

    def start(self, nodes: list[int]) -> Start:
        """Begin with the whole model."""
        rows = self.rows(np.arange(self._arcs))
        return Start(np.arange(self.width), rows, len(rows))

    def rows(self, arcs: np.ndarray) -> list[Row]:
        """Return the degrees, the room on each of these arcs (3.35, 3.36) and the flows (3.37, 3.38)."""
        network, rows = self.network, degree_rows(self.network)
        for arc, room in zip(arcs.tolist(), self._room[arcs].tolist()):
            columns = np.array([arc, self._arcs + arc])
            rows.append(plain_row("room", network.size, columns, np.array([room, -1]), 0, math.inf))
        for node, (arriving, leaving) in enumerate(network.arcs_at_nodes()):
            net = network.loads.net[node] / self._unit
            most = net if node >= network.depots else 0
            rows.append(net_row("flow", network.size, self._arcs + arriving, self._arcs + leaving, net, most))
        return rows

    def point_of(self, walk: Walk) -> np.ndarray:
        """Return the value of every column in a round."""
        network = self.network
        nodes, copies = np.array(walk.visits).T
        here = np.searchsorted(network.nodes, nodes)
        in_bag = np.cumsum(np.where(here < network.depots, copies, -copies))
        carried = np.zeros((network.size, network.size))
        np.add.at(carried, (here, np.roll(here, -1)), in_bag / self._unit)
        return np.concatenate([network.walked(nodes.tolist()), carried[network.links.tail, network.links.head]])

    def cuts(self, relaxation: Relaxation, depth: int) -> list[Row]:
        """Figure 3.8. Minimum cuts are sought only when the two heuristics find nothing."""
        network, rows = self.network, []
        support = support_of(network.links, relaxation.point, network.size)
        if "capacity" in self.families:
            rows += subtours.capacity_rows(network, support)
        if "stop subtour" in self.families:
            rows += subtours.stop_subtour_rows(network, support)
        if "minimum cut" in self.families and not rows:
            rows += subtours.minimum_cut_rows(network, support)
        return rows + (self._covers(relaxation.point) if covers_due(depth) else [])

    def _covers(self, point: np.ndarray) -> list[Row]:
        network = self.network
        kinds = [kind for kind, name in enumerate(KINDS) if name in self.families]
        in_copies = np.concatenate([point[: self._arcs], point[self._arcs :] * self._unit])
        single, rows = network.links.upper <= 1, {}
        for node, kind in itertools.product(self._nodes, kinds):
            columns, values, limit, violation = best_cover(node, kind, in_copies, single)
            if violation > VIOLATED_SHARE * network.loads.bag:
                values = values / np.where(columns < self._arcs, self._unit, 1)
                row = plain_row(KINDS[kind], network.size, columns, values, -math.inf, limit / self._unit)
                rows[columns.tobytes()] = row
        return list(rows.values())

    def split(self, relaxation: Relaxation, cutoff: float, depth: int) -> Split | None:
        """Branch on the arc whose value is nearest a half."""
        for arc in fractional_links(self.network, relaxation.point)[:1].tolist():
            return column_split(self.network.size, arc, math.floor(relaxation.point[arc]))
        return None
