"""Small helpers over SciPy's graph routines."""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

LEAST_WEIGHT = 1e-6  # SciPy takes an edge that weighs nothing for no edge


def undirected(edges: np.ndarray, weights: np.ndarray, size: int) -> sparse.csr_matrix:
    """Return a graph that keeps the lightest of parallel edges."""
    low, high = np.sort(edges, axis=1).astype(np.int64).T
    lightest_first = np.argsort(weights, kind="stable")
    pair = (low * size + high)[lightest_first]
    keep = lightest_first[np.unique(pair, return_index=True)[1]]
    return sparse.csr_matrix((weights[keep] + LEAST_WEIGHT, (low[keep], high[keep])), shape=(size, size))


def components(edges: np.ndarray, size: int) -> np.ndarray:
    """Return the connected component of each of `size` vertices."""
    graph = sparse.csr_matrix((np.ones(len(edges), bool), tuple(edges.T)), shape=(size, size))
    return csgraph.connected_components(graph, directed=False)[1]
