"""The three subtour separations of the thesis's section 3.3."""

from __future__ import annotations

import numpy as np

from .model import entry_row
from .network import Network
from .rows import Row
from .support import VIOLATED, ZERO, Support, components, cut_off_sets, entered, entries_needed, source_side


def _weights(support: Support) -> np.ndarray:
    size = len(support.visits)
    weights = np.zeros((size, size))
    weights[np.repeat(np.arange(size), np.diff(support.first)), support.other] = support.weight
    return weights


def _violated(family: str, network: Network, support: Support, sets: list[np.ndarray]) -> list[Row]:
    needs = [(inside, entries_needed(network.loads, inside)) for inside in sets]
    return [entry_row(family, inside, need) for inside, need in needs if entered(support, inside) < need - VIOLATED]


def capacity_rows(network: Network, support: Support) -> list[Row]:
    """Figure 3.5: peel each connected group of stops, while it needs as many bags and its border shrinks."""
    label, weights = components(support, network.calls > 0, ZERO, np.inf), _weights(support)
    net, bag, sets = network.loads.net, network.loads.bag, []
    for part in range(label.max() + 1):
        inside = label == part
        bags = -(-int(net[inside].sum()) // bag)
        while inside.sum() > 1 and entered(support, inside) >= bags - VIOLATED:
            spare = inside & (net[inside].sum() - net > (bags - 1) * bag)
            change = np.where(spare, 2 * weights[:, inside].sum(axis=1) - support.visits, np.inf)
            if change.min() >= -ZERO:
                break
            inside[change.argmin()] = False
        sets.append(inside)
    return _violated("capacity", network, support, sets)


def stop_subtour_rows(network: Network, support: Support) -> list[Row]:
    """Shrink groups of stops that a whole link joins, and test each group that this makes."""
    weights = _weights(support)[network.depots :, network.depots :]
    groups, sets = np.eye(network.size, dtype=np.bool_)[network.depots :], []
    while weights.max() >= 0.5 - ZERO:
        kept, gone = np.unravel_index(weights.argmax(), weights.shape)
        groups[kept] |= groups[gone]
        weights[kept] += weights[gone]
        weights[:, kept] = weights[kept]
        weights[gone] = weights[:, gone] = weights[kept, kept] = 0
        if entered(support, groups[kept]) < 1 - VIOLATED:
            sets.append(groups[kept].copy())
            weights[kept] = weights[:, kept] = 0
    return _violated("stop subtour", network, support, sets)


def minimum_cut_rows(network: Network, support: Support) -> list[Row]:
    """Inequality 3.34, less the stock inside the set: between stops, and between the stock and the stops."""
    _, sets = cut_off_sets(support, (network.calls > 0).astype(np.float64), network.size - 1)
    starved = source_side(support, network.loads.net / network.loads.bag)
    return _violated("minimum cut", network, support, [*sets, starved])
