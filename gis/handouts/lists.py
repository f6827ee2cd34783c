"""The lists of stops, loads and unserved clients, as CSV that spreadsheets open by a double click."""

from __future__ import annotations

import csv
import io
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import Callable

from ...engine.messages.text import tr
from ..reading.values import without_formula
from .bundles import by_title, titles_text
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
        *(tr("Customer numbers"), tr("Titles"), tr("Notes")),
    )
    for round_ in rounds:
        bag, depot = 0, ""
        for call in round_.calls:
            if call.number:
                yield (
                    *(round_.name, round_.carrier, round_.zone, call.number, call.address, side_name(call)),
                    *(call.copies, BETWEEN.join(call.names), bag, depot, call.place_id, *degrees(call.point)[::-1]),
                    BETWEEN.join(dict.fromkeys(one.customer_number for one in call.clients if one.customer_number)),
                    *(titles_text(call.titles, BETWEEN), BETWEEN.join(call.notes)),
                )
            elif call.copies:
                bag, depot = bag + 1, call.tag


def loading_list(rounds: Sequence[Round], degrees: Degrees) -> Iterator[Sequence[object]]:
    """Yield the header, and a row for each depot with the copies that these rounds pick up there."""
    pickups: dict[int, dict[str, list[Call]]] = defaultdict(lambda: defaultdict(list))
    for round_ in rounds:
        for call in round_.calls:
            if call.is_depot and call.copies:
                pickups[call.place_id][round_.title].append(call)
    yield (
        *(tr("Depot"), tr("Name"), tr("Street"), tr("Copies"), tr("Bundles")),
        *(tr("Latitude"), tr("Longitude"), tr("Titles")),
    )
    for _, by_round in sorted(pickups.items()):
        calls = [call for own in by_round.values() for call in own]
        depot = calls[-1]
        bundles = BETWEEN.join(_bundle(title, own) for title, own in by_round.items())
        yield (
            *(depot.tag, depot.address, depot.street, sum(call.copies for call in calls), bundles),
            *(*degrees(depot.point)[::-1], _titles(calls, BETWEEN)),
        )


def _bundle(title: str, pickups: Sequence[Call]) -> str:
    bundle = f"{title}: {sum(call.copies for call in pickups)}"
    titles = _titles(pickups, " + ")
    return f"{bundle} ({titles})" if titles else bundle


def _titles(pickups: Sequence[Call], between: str) -> str:
    counts = (count for call in pickups for count in call.titles or [("", call.copies)])
    return titles_text(by_title(counts), between)


def unserved_list(clients: Iterable[Unserved], degrees: Callable[[Point], Point | None]) -> Iterator[Sequence[object]]:
    """Yield the header, and a row for each client that is on no round. Some have no position, or an impossible one."""
    yield (
        *(tr("Row"), tr("Name"), tr("Address"), tr("Locality"), tr("Postcode"), tr("Copies"), tr("Zone")),
        *(tr("Reason"), tr("Latitude"), tr("Longitude"), tr("Customer number"), tr("Title")),
    )
    for client in clients:
        longitude, latitude = (client.point and degrees(client.point)) or (None, None)
        yield *client[:-3], latitude, longitude, client.customer_number, client.title


def as_csv(rows: Iterable[Sequence[object]], separator: str) -> bytes:
    """Return UTF-8 with the mark that Excel needs. Semicolons go with decimal commas, and no cell is a formula."""

    def cell(value: object) -> object:
        if isinstance(value, float):
            return f"{value:.6f}".replace(".", "," if separator == ";" else ".")
        return without_formula(value)

    text = io.StringIO()
    csv.writer(text, delimiter=separator).writerows(map(cell, row) for row in rows)
    return text.getvalue().encode("utf-8-sig")
