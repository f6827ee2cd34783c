"""What is up to date. Every change of a `status` or of `outdated` is made by a function of this file.

A status is the last step that is up to date. `outdated` says that a later step has a result which no longer holds.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from .records import (
    COMPLETE,
    DISTRICTED,
    GEOCODED,
    NEW,
    ROUTED,
    STATUSES,
    STOCKED,
    Alternative,
    District,
    Zone,
)


def reached(status: str, goal: str) -> bool:
    """Say whether a status is `goal` or a later one."""
    return status in STATUSES[STATUSES.index(goal) :]


def has_current_round(district: District) -> bool:
    """Say whether a district is routed, and nothing has overtaken its round."""
    return reached(district.status, ROUTED) and not district.outdated


def lost_its_supply(district: District) -> bool:
    """Say whether a district had depots, and must be given them again."""
    return district.outdated and district.status == DISTRICTED


def was_routed(zone: Zone) -> bool:
    """Say whether a zone has rounds, or had them until an edit, or has nothing to deliver."""
    return reached(zone.status, ROUTED) or zone.outdated


def district_set_back(district: District, status: str) -> District:
    """Return a district after a change that undoes every step beyond `status`."""
    loses_a_result = bool(district.shortfall) or not reached(status, district.status)
    return replace(
        district,
        status=_earlier(district.status, status),
        outdated=district.outdated or loses_a_result,
        routed_minutes=None,
        shortfall=0,
    )


def zone_set_back(zone: Zone, status: str, districts: Sequence[District]) -> Zone:
    """Return a zone after these districts of it were set back to `status`."""
    outdated = zone.outdated or any(district.outdated for district in districts)
    return replace(zone, status=_earlier(zone.status, status), outdated=outdated)


def zone_with_clients_moved(zone: Zone, has_districts: bool) -> Zone:
    """Return a zone whose clients must be gathered into stops again."""
    return replace(zone, status=NEW, outdated=has_districts)


def zone_at_start(zone: Zone, has_work: bool) -> Zone:
    """Return a zone of a new plan. One with nothing to deliver is complete already."""
    return replace(zone, status=NEW if has_work else COMPLETE)


def zone_signed_off(zone: Zone, complete: bool) -> Zone:
    """Return a wholly routed zone marked as complete, or with that taken back."""
    return replace(zone, status=COMPLETE if complete else ROUTED)


def district_redrawn(district: District) -> District:
    """Return a district of a districting that was just accepted. It has lost nothing, since it starts afresh."""
    return replace(district, status=DISTRICTED, outdated=False, as_given=False, order_given=False)


def district_after_step(district: District, before: District | None, supplied: bool, routed: bool) -> District:
    """Return a district with the status of what a step left it with."""
    if routed:
        return replace(district, status=ROUTED, outdated=False)
    status = STOCKED if supplied else DISTRICTED
    outdated = before is not None and (before.outdated or not reached(status, before.status))
    return replace(district, status=status, outdated=outdated)


def zone_after_step(
    zone: Zone, districts: Sequence[District], has_work: bool, same_rounds: bool, sign_off: bool
) -> Zone:
    """Return a zone with the status of its slowest district. It stays complete while its rounds stay the same."""
    status = min((district.status for district in districts), key=STATUSES.index, default=GEOCODED)
    if districts:
        still_complete = zone.status == COMPLETE and same_rounds
        complete = status == ROUTED and (sign_off or still_complete)
    else:
        complete = sign_off or not has_work
    outdated = any(district.outdated for district in districts)
    return replace(zone, status=COMPLETE if complete else status, outdated=outdated)


def overtaken(alternative: Alternative) -> Alternative:
    """Return an alternative whose clients have changed, so that it can no longer be accepted."""
    return replace(alternative, outdated=True)


def _earlier(status: str, other: str) -> str:
    return other if reached(status, other) else status
