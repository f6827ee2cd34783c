"""Share a fixed number of districts among the pieces of a graph."""

from __future__ import annotations

import numpy as np

from ..messages.errors import InputError
from ..messages.text import tr


def share_out(
    count: int, present: np.ndarray, least: np.ndarray, most: np.ndarray, minutes: np.ndarray, needed: np.ndarray
) -> np.ndarray:
    """Return each piece's count, from `least` to `most`, keeping the highest mean load low.

    The `present` counts change only to reach the total, or to give a piece the number that it has `needed`.
    """
    if not least.sum() <= count <= most.sum():
        message = tr(
            "{count} districts cannot be made. These streets and their locks allow from {least} to {most}. "
            "Choose a number in that range."
        )
        raise InputError(message.format(count=count, least=least.sum(), most=most.sum()))
    needed = np.clip(needed, least, most)
    floor = needed if needed.sum() <= count else least
    shares = np.clip(present, floor, most)
    for _ in range(count - shares.sum()):
        shares[np.where(shares < most, minutes / shares, -1).argmax()] += 1
    for _ in range(shares.sum() - count):
        shares[np.where(shares > floor, minutes / np.maximum(shares - 1, 1), np.inf).argmin()] -= 1
    return shares
