"""A reading of an address, and the places where a street's name can end."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from .numbers import HouseNumber
from .postcodes import opens_postcode
from .vocabulary import Vocabulary
from .words import COMMA, DASH, Word, Words, as_part

# Reading.rank: the number is set off by a comma or opens the text; it ends the street's words; the street's words
# are cut from a longer run; there is no number.
CLEAR, LIKELY, CUT, UNNUMBERED = range(4)
MAX_NAME_WORDS = 12


class Reading(NamedTuple):
    """One way to part an address. `rest` holds its other words: a flat, a house's name, a locality, a postcode."""

    rank: int
    words: Words  # of the street
    number: HouseNumber
    rest: Words
    start: int  # where the street's words start in the address
    before: int  # how many words of the rest precede them
    leading: bool = False  # the number precedes the street
    strict: bool = False  # it holds only if the street is spelled as in the reference
    tentative: bool = False  # it holds only if the street has numbers of this form, or the house that the rest names
    loose: Words = ()  # words beside the street that may as well be part of its name
    rival: HouseNumber | None = None  # another number that may be the house's
    may_be_flat: bool = False

    def lies_within(self, other: Reading) -> bool:
        """Say whether another reading's street takes in this one's, and more."""
        ends_within = self.start + len(self.words) <= other.start + len(other.words)
        return other.start <= self.start and ends_within and len(self.words) < len(other.words)


class Text:
    """The words of one address."""

    def __init__(self, words: Sequence[Word], known: Vocabulary) -> None:
        self.words = list(words)
        self.known = known

    def part_start(self, at: int) -> int:
        """Return where the part that holds a word starts."""
        while at > 0 and self.words[at].gap != COMMA:
            at -= 1
        return at

    def part_end(self, at: int) -> int:
        """Return where the part that holds a word ends."""
        words = self.words
        return next((end for end in range(at + 1, len(words)) if words[end].gap == COMMA), len(words))

    def reading(self, rank: int, street: range, number: HouseNumber, *used: range) -> Iterator[Reading]:
        """Yield the reading, if the street's words can be a name. The `used` words are no part of the rest."""
        known = self.known
        named = tuple(self.words[street.start : street.stop])
        if not 0 < len(named) <= MAX_NAME_WORDS or all(word.is_digits for word in named):
            return
        is_bare = len(named) == 1 and (named[0].text in known.any.kinds_before or named[0].text in known.unit_words)
        if is_bare and (len(named[0].text) <= 3 or named[0].text == known.any.main_kind):
            return
        rest: list[Word] = []
        at = before = 0
        for taken in used:
            rest += as_part(self.words[at : taken.start])
            before = len(rest) if taken.start <= street.start else before
            at = taken.stop
        rest += as_part(self.words[at:])
        strict = is_bare or (named[-1].text in known.unit_words and named[-1].text not in known.kinds)
        yield Reading(rank, named, number, tuple(rest), street.start, before, strict=strict)

    def ends(self, start: int) -> Iterator[tuple[int, int, Words]]:
        """Yield each place where a name that starts here can end, the last first, with its rank and loose words."""
        if start >= len(self.words):
            return
        end = self.part_end(start)
        longest = next((at for at in range(start + 2, end) if self._opens_flat(at)), end)
        for stop in range(min(longest, start + MAX_NAME_WORDS), start, -1):
            if stop == end or self.words[stop].gap in ("#", DASH) or self._is_unit_word(stop):
                yield stop, CLEAR, ()
            elif self._can_cut(stop, end):
                yield stop, CUT, () if self._is_clean_cut(start, stop, end) else self._loose_from(stop, end)

    def _is_unit_word(self, at: int) -> bool:
        """Say whether a flat or a plot starts here. A letter must have its number: "Rua Perobas Q" is a name."""
        text = self.words[at].text
        has_value = any(word.is_digits or len(word.text) == 1 for word in self.words[at + 1 : at + 2])
        return text in self.known.unit_words and self.words[at].gap == " " and (len(text) > 2 or has_value)

    def _opens_flat(self, at: int) -> bool:
        """Say whether a flat surely starts here, as after the kind in "Main St Apt 4"."""
        after_kind = self.words[at - 1].text in self.known.any.kinds_after
        return self.words[at].gap == "#" or (after_kind and self._is_unit_word(at) and self.known.any.kind_last)

    def _can_cut(self, stop: int, end: int) -> bool:
        """Say whether a name can end here with no comma. Ash Street Pl is not Ash Street."""
        language = self.known.any
        following = self.words[stop]
        if following.gap not in (" ", "/"):
            return False
        if following.is_digits:
            return True
        is_last = stop + 1 == end or self.words[stop + 1].is_digits
        is_kind = following.text in language.kinds_after or following.text in language.directions
        return not (is_last and (is_kind or self.is_qualifier(stop)))

    def is_qualifier(self, at: int) -> bool:
        """Say whether a word makes another street of the name beside it, as "Upper" does."""
        language = self.known.any
        text = self.words[at].text
        return language.short_forms.get(text, text) in language.qualifiers

    def _is_clean_cut(self, start: int, stop: int, end: int) -> bool:
        """Say whether what follows is surely no part of the name."""
        language = self.known.any
        words = self.words
        following = words[stop]
        if opens_postcode(words, stop) or following.text in language.postcode_words:
            return True
        if stop + 1 == end and following.text in language.countries:
            return True
        if following.text in language.kinds_after or following.is_digits:
            return False
        last = words[stop - 1]
        is_numbered = last.is_digits and words[stop - 2].text in language.kinds_after
        if stop - start > 1 and (last.text in language.kinds_after or last.text in language.directions or is_numbered):
            return True
        if any(word.text in language.kinds_after for word in words[stop:end]):
            return False
        before_state = end - stop == 2 and len(following.text) == 2 and opens_postcode(words, end - 1)
        return before_state or last.text.endswith(self.known.endings)

    def _loose_from(self, stop: int, end: int) -> Words:
        words = self.words
        after = (at for at in range(stop + 1, end) if words[at].gap == DASH or opens_postcode(words, at))
        return tuple(words[stop : next(after, end)])
