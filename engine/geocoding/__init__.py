"""Offline geocoding against address points and number ranges. docs/geocoding.md describes it."""

from .clients import READER_KINDS, locate
from .estimates import CONFIDENT

__all__ = ["CONFIDENT", "READER_KINDS", "locate"]
