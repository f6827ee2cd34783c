"""What districts and houses are called, wherever people read of them."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Callable

from .records import District
from .text import tr


def district_name(district: District) -> str:
    """Return the firm's own name for a district, such as "0412-B", or else its id."""
    return district.name or str(district.district_id)


def district_title(district: District) -> str:
    """Return "District 0412-B", or "District 3". A name that begins with that word already is left as it is."""
    title = tr("District {district}")
    has_the_word = district.name.casefold().startswith(title.format(district="").casefold())
    return district.name if has_the_word else title.format(district=district_name(district))


def district_finder(districts: Sequence[District]) -> Callable[[str], District | None]:
    """Return what finds a district by its name, or else by its id. Case and leading zeros do not matter."""

    def plain(name: str) -> str:
        return name.strip().casefold().lstrip("0")

    loosely = {str(row.district_id): row for row in districts}
    loosely.update({plain(row.name): row for row in districts if row.name})
    exactly = {row.name: row for row in districts if row.name}
    return lambda name: exactly.get(name) or (loosely.get(plain(name)) if name else None)


def house_number(number: str) -> int | None:
    """Return the whole number in a house number such as "12a", by which it falls in a range."""
    digits = re.search(r"[0-9]{1,9}", number)
    return int(digits[0]) if digits else None
