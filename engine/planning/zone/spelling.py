"""The address that a stop is printed with: as the list has it, unless that misspells the street."""

from __future__ import annotations

import re
import unicodedata
from difflib import get_close_matches
from functools import lru_cache

from ...messages.records import GIVEN, Client

WORD = re.compile(r"[^\W\d_]+")
LONGEST_ABBREVIATION = 3  # letters, without a full stop
LIKENESS = 0.7


def printed_address(client: Client) -> str:
    """Return a client's address, with the street spelt as on the map where the list has it wrong."""
    if not client.address:
        return " ".join(part for part in (client.street, client.number) if part)
    if not client.street or client.method == GIVEN or client.street.casefold() in client.address.casefold():
        return client.address
    return _respelt(client.address, client.street, client.number)


def _respelt(address: str, street: str, number: str) -> str:
    right = {_plain(word): word for word in WORD.findall(street)}
    written = {_plain(word) for word in WORD.findall(address)}
    lacking = [word for word in right if word not in written and len(word) > LONGEST_ABBREVIATION]

    def corrected(match: re.Match[str]) -> str:
        word = _plain(match[0])
        is_short = len(word) <= LONGEST_ABBREVIATION or address[match.end() : match.end() + 1] == "."
        if word in right or is_short or (word.endswith("str") and any(one.startswith(word) for one in right)):
            return match[0]
        return next((right[close] for close in get_close_matches(word, lacking, 1, LIKENESS)), match[0])

    respelt = WORD.sub(corrected, address)
    letters = _plain("".join(WORD.findall(respelt)))
    if not number or not right or any(word[:5] in letters for word in right):
        return respelt
    # It was placed on a street of quite another name.
    return f"{number} {street}" if address[0].isdigit() else f"{street} {number}"


@lru_cache(maxsize=50_000)
def _plain(word: str) -> str:
    return "".join(filter(str.isalpha, unicodedata.normalize("NFKD", word.casefold())))
