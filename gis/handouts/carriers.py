"""Give districts to carriers."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Sequence
from typing import Callable, NamedTuple

from ...engine.messages.errors import InputError
from ...engine.messages.records import District
from ...engine.messages.text import tr
from ..reading.table import Table
from ..reading.values import BadValueError, count, folded
from .words import plain

WITH_ID = re.compile(r"\s*(\d{1,9})\s*[=:\t](.*)", re.DOTALL)
NAME_WORDS = (
    *("carrier", "carriers", "carriername", "entregador", "entregadores", "carteiro", "zusteller", "repartidor"),
    *("name", "names", "nome", "nombre", "nom"),
)
DISTRICT_WORDS = ("districtid", "district", "distrito", "bezirk")


class Offer(NamedTuple):
    """A carrier, for one district or for the next that is free."""

    name: str
    district_id: int | None = None


def from_text(text: str) -> list[Offer]:
    """Read names, or pairs such as 3=Ann. Line breaks part them, or else semicolons, or else commas."""
    text = text.strip()
    comma = r",(?=\s*\d+\s*[=:])" if WITH_ID.match(text) else ","
    offers = []
    for entry in re.split("\n" if "\n" in text else ";" if ";" in text else comma, text):
        if pair := WITH_ID.fullmatch(entry):
            offers.append(Offer(plain(pair[2]), int(pair[1])))
        elif plain(entry):
            offers.append(Offer(plain(entry)))
    return offers


def from_table(table: Table, name_field: Sequence[str] | None, district_field: Sequence[str] | None) -> list[Offer]:
    """Read a carrier from each row, and a district if the table has such a column."""
    name_field = name_field or _familiar(table, NAME_WORDS)
    if not name_field:
        message = tr(
            '"{layer}" has no column called carrier or name. Add a header, or choose CARRIER_FIELD from: {fields}.'
        )
        raise InputError(message.format(layer=table.name, fields=", ".join(table.names)))
    district_field = district_field or _familiar(table, DISTRICT_WORDS)
    if not district_field and len(table.names) > 1:
        message = tr(
            "No column is called district, so the rows take the districts in order. See CARRIER_DISTRICT_FIELD."
        )
        table.note("guess", message)
    name, district, offers = table.cell(name_field), table.cell(district_field), []
    for row in table.rows:
        if row.fault:
            raise table.error(row, row.fault)
        try:
            if district(row):
                offers.append(Offer(plain(name(row)), count(district(row), 1, 10**9)))
            elif name(row):
                offers.append(Offer(plain(name(row))))
        except BadValueError as cause:
            raise table.error(row, cause, district_field[0]) from cause
    if not any(offer.name for offer in offers):
        message = tr('"{layer}" names no carrier in the field "{field}". Fill it in, or choose another CARRIER_FIELD.')
        raise InputError(message.format(layer=table.name, field=name_field[0]))
    return offers


def _familiar(table: Table, known: Sequence[str]) -> list[str]:
    return [name for word in known for name in table.names if folded(name) == word][:1]


def assign(
    offers: Sequence[Offer], districts: Sequence[District], chosen: Sequence[District], warn: Callable[[str], None]
) -> list[District]:
    """Set the carriers, and return the districts that changed. Bare names go to the chosen districts in order."""
    by_id = {district.district_id: district for district in districts}
    names: dict[int, str] = {}
    for name, key in offers:
        if key is not None and key not in by_id:
            message = tr('The plan has no district {district} to give to "{name}". Correct the list of carriers.')
            raise InputError(message.format(district=key, name=name))
        if key is not None and names.setdefault(key, name) != name:
            message = tr('District {district} is given to both "{one}" and "{other}". Keep one.')
            raise InputError(message.format(district=key, one=names[key], other=name))
    free = [district.district_id for district in chosen if district.district_id not in names]
    bare = [offer.name for offer in offers if offer.district_id is None]
    names.update(zip(free, bare))
    changed = [by_id[key] for key, name in names.items() if by_id[key].carrier != name]
    for district in changed:
        district.carrier = names[district.district_id]
    if len(bare) > len(free):
        warn(tr("No district is left for: {names}.").format(names=", ".join(bare[len(free) :])))
    if offers:
        _warn_of_gaps(districts, chosen, warn)
    return changed


def _warn_of_gaps(districts: Sequence[District], chosen: Sequence[District], warn: Callable[[str], None]) -> None:
    if vacant := [str(district.district_id) for district in chosen if not district.carrier]:
        warn(tr("Districts with no carrier: {districts}.").format(districts=", ".join(vacant)))
    held = defaultdict(list)
    for district in districts:
        held[district.carrier].append(str(district.district_id))
    for name, keys in held.items():
        if name and len(keys) > 1:
            warn(tr('"{name}" has several districts: {districts}.').format(name=name, districts=", ".join(keys)))
