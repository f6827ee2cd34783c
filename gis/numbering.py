"""What a round's calls are called. The panel, the map and every hand-out use the same numbers."""

from __future__ import annotations

from collections.abc import Iterable

from ..engine.messages.records import Visit
from ..engine.messages.text import tr


def stop_numbers(visits: Iterable[Visit]) -> dict[int, int]:
    """Return each stop's number by its id: from 1, in the order of first calls. Depots do not count."""
    stops = dict.fromkeys(visit.stop_id for visit in visits if visit.stop_id is not None)
    return {stop_id: number for number, stop_id in enumerate(stops, 1)}


def depot_tag(depot_id: int | None) -> str:
    """Return a depot's short name, such as D3."""
    return tr("D{depot}").format(depot=depot_id)


def tags(visits: list[Visit]) -> list[str]:
    """Return the stop's number or the depot's short name for each visit of a round."""
    numbers = stop_numbers(visits)
    return [depot_tag(visit.depot_id) if visit.stop_id is None else str(numbers[visit.stop_id]) for visit in visits]
