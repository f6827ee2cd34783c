"""Numbers that count blocks and houses, as 37-12 does in Queens, 94-825 in Hawaii and 21A-74 in Colombia."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from statistics import median
from typing import NamedTuple

from .numbers import HouseNumber, Pair, paired, plain_number

BLOCKS = "-"  # the series of such numbers
HOUSES = 10_000  # in a block, at most
LETTERS = 27  # blocks of one number: 21, 21A, 21B and so on


class Scale(NamedTuple):
    """How many letters and houses a street's blocks really have. It turns their numbers into an even count."""

    letters: int
    houses: int

    def squeezed(self, value: int) -> int | None:
        """Return a block number's place in the count, or None if the street has no room for it."""
        block, house = divmod(value, HOUSES)
        block, letter = divmod(block, LETTERS)
        if letter >= self.letters or house >= self.houses:
            return None
        return (block * self.letters + letter) * self.houses + house


def scale_of(values: Iterable[int]) -> Scale:
    """Return the tightest scale that holds these block numbers."""
    split = [divmod(value, HOUSES) for value in values]
    digits = max(2, *(len(str(house)) for _, house in split))
    return Scale(1 + max(block % LETTERS for block, _ in split), 10**digits)


def block_value(pair: Pair) -> int:
    """Return a number that puts blocks, and the houses within them, in order."""
    letter = pair.first.text[-1]
    block = pair.first.value * LETTERS + (ord(letter) - ord("A") + 1 if "A" <= letter <= "Z" else 0)
    return block * HOUSES + min(pair.second.value, HOUSES - 1)


def block_text(value: int) -> str:
    """Return the number that `block_value` was given."""
    block, house = divmod(value, HOUSES)
    block, letter = divmod(block, LETTERS)
    return f"{block}{chr(ord('A') + letter - 1) if letter else ''}-{house:02}"


def as_block(number: HouseNumber, blocks: Sequence[int]) -> HouseNumber | None:
    """Return a number as a pair, on a street with these block numbers: 3712 is 37-12, and 94825 is 94-825."""
    if number.pair:
        return number
    digits = re.match(r"\d*", number.text)[0]  # type: ignore[index]
    known = {value // HOUSES // LETTERS for value in blocks}
    for size in (2, 3, 4):
        if len(digits) > size and min(known) - 1 <= int(digits[:-size]) <= max(known) + 1:
            house = digits[-size:]
            return paired(plain_number(int(digits[:-size])), "-", plain_number(int(house)), house)
    return None


def counts_blocks(numbers: Iterable[HouseNumber]) -> bool:
    """Say whether a street's known numbers are mostly blocks and houses, and not spans or flats."""
    distinct = {number.keys[0]: number for number in numbers}.values()
    pairs = [(number, number.pair) for number in distinct if number.pair and number.pair.joint == "-"]
    sharing = Counter(number.value for number, _ in pairs)
    houses = [
        pair.second.value
        for number, pair in pairs
        if number.last == number.value or (number.last - number.value) % 2 or sharing[number.value] > 1
    ]
    is_padded = any(pair.second.text.startswith("0") for _, pair in pairs)
    return len(houses) > max(1, len(distinct) / 2) and (is_padded or median(houses) >= 10)
