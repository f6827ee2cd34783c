"""Give districts to carriers."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Sequence
from functools import partial
from typing import Callable, NamedTuple

from ...engine.messages.errors import InputError
from ...engine.messages.names import district_name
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
    district: str = ""  # its name or its id
    error: Callable[[str], InputError] = InputError  # adds the row of a table to a message


def from_text(text: str) -> list[Offer]:
    """Read names, or pairs such as 3=Ann. Line breaks part them, or else semicolons, or else commas."""
    text = text.strip()
    comma = r",(?=\s*\d+\s*[=:])" if WITH_ID.match(text) else ","
    offers = []
    for entry in re.split("\n" if "\n" in text else ";" if ";" in text else comma, text):
        if pair := WITH_ID.fullmatch(entry):
            offers.append(Offer(plain(pair[2]), pair[1]))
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
        if district(row) or name(row):
            offers.append(Offer(plain(name(row)), plain(district(row)), partial(table.error, row)))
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
    named = _by_name(districts, chosen)
    offers = [_with_district(offer, named) for offer in offers]
    names: dict[int, str] = {}
    for name, district, error in (offer for offer in offers if offer.district):
        key = named.get(district.casefold()) or _as_id(district)
        if key not in by_id:
            message = tr('The plan has no district {district} to give to "{name}". Correct the list of carriers.')
            raise error(message.format(district=district, name=name))
        if names.setdefault(key, name) != name:
            message = tr('District {district} is given to both "{one}" and "{other}". Keep one.')
            raise error(message.format(district=district, one=names[key], other=name))
    free = [district.district_id for district in chosen if district.district_id not in names]
    bare = [offer.name for offer in offers if not offer.district]
    names.update(zip(free, bare))
    changed = [by_id[key] for key, name in names.items() if by_id[key].carrier != name]
    for row in changed:
        row.carrier = names[row.district_id]
    if len(bare) > len(free):
        warn(tr("No district is left for: {names}.").format(names=", ".join(bare[len(free) :])))
    if offers:
        _warn_of_gaps(districts, chosen, warn)
    return changed


def _by_name(districts: Sequence[District], chosen: Sequence[District]) -> dict[str, int]:
    """Return the ids of the districts that have names. Of namesakes in several zones, the chosen one counts."""
    return {row.name.casefold(): row.district_id for row in (*districts, *chosen) if row.name}


def _with_district(offer: Offer, named: dict[str, int]) -> Offer:
    """Read such as 0412-B=Ann, in a plan whose districts have names."""
    district, sign, name = offer.name.partition("=")
    is_a_pair = named and sign and district.strip() and not offer.district
    return Offer(name.strip(), district.strip(), offer.error) if is_a_pair else offer


def _as_id(text: str) -> int:
    try:
        return count(text, 1, 10**9)
    except BadValueError:
        return 0  # no district's


def _warn_of_gaps(districts: Sequence[District], chosen: Sequence[District], warn: Callable[[str], None]) -> None:
    if vacant := [district_name(district) for district in chosen if not district.carrier]:
        warn(tr("Districts with no carrier: {districts}.").format(districts=", ".join(vacant)))
    held = defaultdict(list)
    for district in districts:
        held[district.carrier].append(district_name(district))
    for name, keys in held.items():
        if name and len(keys) > 1:
            warn(tr('"{name}" has several districts: {districts}.').format(name=name, districts=", ".join(keys)))
