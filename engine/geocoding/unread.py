"""Telling addresses of systems that are not read, such as Japan's blocks, so that none is guessed at."""

from __future__ import annotations

import configparser
import re
from functools import cache, lru_cache
from pathlib import Path

from .words import fold

_ANY_DIGIT = str.maketrans("012345678", "9" * 9)  # so that the houses of a street share one search


@cache
def _signs() -> re.Pattern[str]:
    file = configparser.ConfigParser(interpolation=None)
    file.read(Path(__file__).with_suffix(".ini"), encoding="utf-8")
    systems = {system: file[system]["signs"].strip().splitlines() for system in file.sections()}
    # Folding parts a Korean syllable into its letters, so the signs are folded too.
    groups = [f"(?P<{system}>{'|'.join(map(fold, signs))})" for system, signs in systems.items()]
    return re.compile("|".join(groups))


def unread_system(address: str) -> str:
    """Return the name of the system that an address is in, or a blank if it is none of those."""
    return _system_of(address.translate(_ANY_DIGIT))


@lru_cache(maxsize=65536)
def _system_of(address: str) -> str:
    found = _signs().search(fold(address))
    return (found.lastgroup or "") if found else ""
