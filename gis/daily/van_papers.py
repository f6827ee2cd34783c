"""What the van gets: its loading list in driving order, and a label for each bundle."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from itertools import groupby
from typing import NamedTuple

from ...engine.messages.names import district_name
from ...engine.messages.text import tr
from ..handouts.bundles import by_title, titles_text
from ..handouts.words import copies, plain
from ..numbering import depot_tag
from . import pages
from .day import Bundle, DayRound, depot_title


class Load(NamedTuple):
    """A bundle on the van. Its depot is the van's `drop`, from 1."""

    drop: int
    round: DayRound
    bundle: Bundle
    which: str  # of its round's bundles


def loads(rounds: Iterable[DayRound], van_order: Sequence[int]) -> list[Load]:
    """Return the bundles in the order in which the van leaves them."""
    filled = [(round_, [bundle for bundle in round_.bundles if bundle.copies]) for round_ in rounds]
    used = {bundle.depot.depot_id for _, own in filled for bundle in own}
    drop = {depot: number for number, depot in enumerate(filter(used.__contains__, van_order), 1)}
    found = [
        Load(drop[bundle.depot.depot_id], round_, bundle, tr("{number} of {count}").format(number=k, count=len(own)))
        for round_, own in filled
        for k, bundle in enumerate(own, 1)
    ]
    return sorted(found, key=lambda load: load.drop)


def totals_text(van: Sequence[Load]) -> str:
    """Return all that the van carries."""
    total = sum(load.bundle.copies for load in van)
    titles = _titles(van)
    text = tr("Depots: {depots}. Bundles: {bundles}. Copies: {copies}.")
    return text.format(
        depots=van[-1].drop if van else 0, bundles=len(van), copies=f"{total} ({titles})" if titles else total
    )


def _titles(van: Iterable[Load]) -> str:
    return titles_text(by_title(title for load in van for title in load.bundle.titles))


def loading_page(van: Sequence[Load], day: date) -> bytes:
    """Return the depots in driving order, each with its bundles."""
    rows: list[pages.Row] = []
    for drop, group in groupby(van, lambda load: load.drop):
        own = list(group)
        total = sum(load.bundle.copies for load in own)
        rows.append(("depot", [drop, depot_title(own[0].bundle.depot), "", total, _titles(own)]))
        rows += [("", ["", load.round.title, load.which, load.bundle.copies, _titles([load])]) for load in own]
    title = f"{tr('Loading list')}, {pages.day_text(day)}"
    headings = [tr("Drop"), tr("Depot"), tr("Bundle"), tr("Copies"), tr("Titles")]
    hint = tr("The depots are in driving order, so load the last one first.")
    parts = [pages.tag("h1", title), pages.tag("p", f"{totals_text(van)} {hint}"), pages.table(headings, rows)]
    return pages.page(title, [pages.block("small", parts)])


def loading_list(van: Iterable[Load]) -> Iterator[Sequence[object]]:
    """Yield the header, and a row for each title of each bundle."""
    yield tr("Drop"), tr("Depot"), tr("Name"), tr("District"), tr("Carrier"), tr("Bundle"), tr("Title"), tr("Copies")
    for drop, round_, bundle, which in van:
        depot = depot_tag(bundle.depot.depot_id), plain(bundle.depot.name)
        whose = plain(district_name(round_.district)), plain(round_.district.carrier)
        for title in bundle.titles or [("", bundle.copies)]:
            yield drop, *depot, *whose, which, *title


def label_page(van: Iterable[Load], day: date) -> bytes:
    """Return a label for each bundle, in the van's order."""
    labels = (
        pages.block(
            "label",
            [
                pages.tag("h1", load.round.title),
                pages.tag("p", f"{tr('Drop')} {load.drop}: {depot_title(load.bundle.depot)}", "alert"),
                pages.tag("p", ": ".join(filter(None, (copies(load.bundle.copies), _titles([load]))))),
                pages.tag("p", f"{tr('Bundle')} {load.which}, {pages.day_text(day)}"),
            ],
        )
        for load in van
    )
    return pages.page(tr("Bundle labels"), ["".join(labels)])  # a space between two would break their row
