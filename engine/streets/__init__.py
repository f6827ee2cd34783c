"""Turn the lines of a street layer into a network."""

from .network import build

__all__ = ["build"]
