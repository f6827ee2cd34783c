"""The lists of stops, loads and unserved clients, as CSV that spreadsheets open by a double click."""

from __future__ import annotations

import csv
import io
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import Callable

from ...engine.messages.text import tr
from ..reading.values import without_formula
from .directions import side_name
from .gpx import Degrees
from .lines import Point
from .rounds import Call, Round
from .unserved import Unserved

BETWEEN = " / "  # neither separator, so a list read with the wrong one still starts no cell at a name


def stop_list(rounds: Iterable[Round], degrees: Degrees) -> Iterator[Sequence[object]]:
    """Yield the header, and a row for each call at a stop."""
    yield (
        *(tr("District"), tr("Carrier"), tr("Zone"), tr("Stop"), tr("Address"), tr("Side"), tr("Copies")),
        *(tr("Clients"), tr("Bag"), tr("Filled at"), tr("Stop id"), tr("Latitude"), tr("Longitude")),
    )
    for round_ in rounds:
        bag, depot = 0, ""
        for call in round_.calls:
            if call.number:
                yield (
                    *(round_.district_id, round_.carrier, round_.zone, call.number, call.address, side_name(call)),
                    *(call.copies, BETWEEN.join(call.names), bag, depot, call.place_id, *degrees(call.point)[::-1]),
                )
            elif call.copies:
                bag, depot = bag + 1, call.tag


def loading_list(rounds: Sequence[Round], degrees: Degrees) -> Iterator[Sequence[object]]:
    """Yield the header, and a row for each depot with the copies that these rounds pick up there."""
    depots: dict[int, Call] = {}
    draws: dict[int, Counter[str]] = defaultdict(Counter)
    for round_ in rounds:
        for call in round_.calls:
            if call.is_depot and call.copies:
                depots[call.place_id] = call
                draws[call.place_id][round_.title] += call.copies
    yield tr("Depot"), tr("Name"), tr("Street"), tr("Copies"), tr("Bundles"), tr("Latitude"), tr("Longitude")
    for key, depot in sorted(depots.items()):
        bundles = BETWEEN.join(f"{title}: {copies}" for title, copies in draws[key].items())
        yield depot.tag, depot.address, depot.street, sum(draws[key].values()), bundles, *degrees(depot.point)[::-1]


def unserved_list(clients: Iterable[Unserved], degrees: Callable[[Point], Point | None]) -> Iterator[Sequence[object]]:
    """Yield the header, and a row for each client that is on no round. Some have no position, or an impossible one."""
    yield (
        *(tr("Row"), tr("Name"), tr("Address"), tr("Locality"), tr("Postcode"), tr("Copies"), tr("Zone")),
        *(tr("Reason"), tr("Latitude"), tr("Longitude")),
    )
    for client in clients:
        longitude, latitude = (client.point and degrees(client.point)) or (None, None)
        yield *client[:-1], latitude, longitude


def as_csv(rows: Iterable[Sequence[object]], separator: str) -> bytes:
    """Return UTF-8 with the mark that Excel needs. Semicolons go with decimal commas, and no cell is a formula."""

    def cell(value: object) -> object:
        if isinstance(value, float):
            return f"{value:.6f}".replace(".", "," if separator == ";" else ".")
        return without_formula(value)

    text = io.StringIO()
    csv.writer(text, delimiter=separator).writerows(map(cell, row) for row in rows)
    return text.getvalue().encode("utf-8-sig")
