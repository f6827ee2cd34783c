"""Prove a round to be the shortest, or bound how much shorter one could be."""

from .solver import MOST_NODES, Proof, solve, warm_up

__all__ = ["MOST_NODES", "Proof", "solve", "warm_up"]
