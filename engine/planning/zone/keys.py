"""How a draft names its districts.

A district of the plan goes by its `district_id`, which is above zero. A new one has a key below zero until it is saved.
"""

from __future__ import annotations

from typing import NewType

from ...messages.records import Segment, Stop

DistrictKey = NewType("DistrictKey", int)
NO_DISTRICT = DistrictKey(0)


def district_of(row: Segment | Stop) -> DistrictKey:
    """Return the key of the district that a row is in."""
    return DistrictKey(row.district_id or NO_DISTRICT)


def is_saved(key: DistrictKey) -> bool:
    """Say whether the plan has this district, under this id."""
    return key > NO_DISTRICT


def is_new(key: DistrictKey) -> bool:
    """Say whether this district has yet to get its id."""
    return key < NO_DISTRICT


def new_key(number: int) -> DistrictKey:
    """Return the key of the first, second or later new district."""
    return DistrictKey(-number)


def new_number(key: DistrictKey) -> int:
    """Return which new district a key stands for, or 0 if for none."""
    return max(-key, 0)
