"""From the text of one address to a spot, or to the reason why there is none."""

from __future__ import annotations

import json
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import shapely

from ..messages.text import tr
from . import wording
from .choice import CANNOT, HOLDS, Choice, Option, choose
from .estimates import CONFIDENT, POINT, RANGE, SAME_NUMBER, STREET
from .gazetteer import Gazetteer
from .matching import ALTERED, NO_MATCH, SAME, Match
from .numbers import HouseNumber
from .parser import CLEAR, CONTESTED, UNNUMBERED, Reading, readings
from .streets import NEARBY, Street
from .words import MAX_CHARACTERS

LOOSE_READINGS = 4  # readings of one address that are searched for typos
MOST_CANDIDATES = 20
DOUBTED = 0.6  # the most confidence in a choice that the address does not settle
DISORDERLY = 0.035  # the share of neighbouring numbers out of order, past which a reference allows no guesses


class Outcome(NamedTuple):
    """What becomes of an address. It has a spot, or else a `kind` of problem."""

    x: float | None = None
    y: float | None = None
    street: str = ""
    number: str = ""
    method: str = ""
    confidence: float | None = None
    doubt: str = ""
    candidates: str = ""
    kind: str = ""
    reason: str = ""


class Geocoder:
    """Looks addresses up in a gazetteer. An outcome depends on the address alone, never on the other clients."""

    def __init__(self, gazetteer: Gazetteer, place_guesses: bool = False) -> None:
        self._place_guesses = place_guesses
        self._gazetteer = gazetteer
        self._suggested: dict[tuple, str] = {}

    def find(self, address: str, locality: str = "", postcode: str = "") -> Outcome:
        """Return the outcome for an address."""
        if not address.strip(" ,\t\r\n\u00a0"):
            return _failure("no_address", address)
        if len(address.strip()) > MAX_CHARACTERS:
            return _failure("too_long", address)
        found = readings(address.strip())
        reading, match = self._understand(found)
        if reading is None:
            return _failure("unknown_street", address, self._similar(found[0]) if found else "")
        localities = self._gazetteer.localities
        hint = localities.hint(reading.rest, locality, postcode)
        choice = choose(self._streets(match), reading.number, hint, localities)
        if choice.taken is None:
            return self._unplaced(address, reading.number, choice.options)
        if match.quality == ALTERED and choice.taken.claim < HOLDS:
            return _failure("unknown_street", address, choice.taken.street.label)
        if not self._place_guesses and self._is_guess(choice, reading):
            if len(choice.options) > 1:
                return self._unplaced(address, reading.number, choice.options)
            guess = _as_json(self._candidates(choice.options, reading.number))
            return _failure("uncertain", address, choice.taken.street.label)._replace(candidates=guess)
        return self._placed(choice.taken, choice, reading, match)

    def _is_guess(self, choice: Choice, reading: Reading) -> bool:
        """Say whether a spot is too likely wrong to send a carrier there unasked.

        Where a town's numbers run in order, a doubtful spot is still near. Where they do not, it is often far off.
        """
        estimate = choice.options[0].estimate
        if estimate.method in (POINT, SAME_NUMBER):
            # Among namesakes, "Rua 3, 42" is seldom the reference's "Rua Três, 42".
            as_written = (reading.name.letters, reading.number.value) in self._gazetteer.written
            unsure = len(choice.options) > 1 and (estimate.confidence < CONFIDENT or not as_written)
        else:
            unsure = estimate.method not in (RANGE, STREET) and (
                len(choice.options) > 1 or estimate.confidence < CONFIDENT
            )
        return unsure and self._gazetteer.disorder > DISORDERLY

    def street_near(self, address: str, x: float, y: float) -> tuple[str, str]:
        """Return the street and number that an address names, if that street passes near the point."""
        reading, match = self._understand(readings(address.strip()))
        streets = [street for street in self._streets(match) if street.lines]
        if reading is None or not streets:
            return "", ""
        metres = shapely.distance([street.shape for street in streets], shapely.Point(x, y))
        if not metres.min() <= (NEARBY / 2 if match.quality >= CONFIDENT else NEARBY / 8):
            return "", ""
        return streets[int(np.argmin(metres))].spelling_at(x, y), reading.number.text

    def _streets(self, match: Match) -> list[Street]:
        return list(dict.fromkeys(street for name in match.names for street in self._gazetteer.streets(name)))

    def _understand(self, found: Sequence[Reading]) -> tuple[Reading | None, Match]:
        """Return the first reading whose street is known, or else the one whose street matches best."""
        names = self._gazetteer.names
        exact = [(reading, same) for reading in found if (same := names.same(reading.name))]
        if exact and exact[0][0].rank < UNNUMBERED:
            # "Rua T 63" alone is that street without a number, even if there is a Rua T.
            whole = (pair for pair in exact if pair[0].rank == UNNUMBERED and pair[0].rest == exact[0][0].rest)
            reading, same = exact[0] if exact[0][0].rank == CLEAR else next(whole, exact[0])
            return reading, Match(SAME, (same,))
        best: tuple[Reading | None, Match] = None, NO_MATCH
        for reading in found[:LOOSE_READINGS]:
            match = names.match(reading.name)
            if match.quality > best[1].quality and not (best[0] and best[0].rank < UNNUMBERED <= reading.rank):
                best = reading, match
        if best[0] is None and exact:
            return exact[0][0], Match(SAME, (exact[0][1],))
        if best[0] is None and found and (match := names.mended(found[0].words)).names:
            return found[0], match
        return best

    def _similar(self, reading: Reading) -> str:
        if reading.name not in self._suggested:
            names = self._gazetteer.names.suggestions(reading.name)
            labels = dict.fromkeys(self._gazetteer.streets(name)[0].label for name in names)
            self._suggested[reading.name] = wording.listed(list(labels))
        return self._suggested[reading.name]

    def _placed(self, taken: Option, choice: Choice, reading: Reading, match: Match) -> Outcome:
        street, estimate = taken.street, taken.estimate
        spelling = estimate.street or street.spelling_at(estimate.x, estimate.y)
        label, number = spelling.strip() or street.label, estimate.number or reading.number.text
        doubts = []
        if match.quality < CONFIDENT:
            doubts.append((match.quality, tr("Its street was taken to be {street}.").format(street=label)))
        if reading.rank == CONTESTED:
            doubts.append((DOUBTED, tr("It has two numbers, and {number} was taken.").format(number=number)))
        if choice.contradicted:
            text = tr("Its locality or postcode is not the one that the reference gives {street} here.")
            doubts.append((DOUBTED, text.format(street=label)))
        if len(choice.options) > 1:
            text = tr("It fits {count} places, and this one was chosen by its house number alone.")
            doubts.append((DOUBTED, text.format(count=len(choice.options))))
        if estimate.confidence < CONFIDENT:
            doubts.append((estimate.confidence, wording.spot_doubt(estimate, label, number)))
        confidence = min(match.quality, estimate.confidence, *(limit for limit, _ in doubts))
        candidates = _as_json(self._candidates(choice.options, reading.number)) if len(choice.options) > 1 else ""
        doubt = " ".join(text for _, text in doubts)
        return Outcome(
            estimate.x, estimate.y, spelling, number, estimate.method, round(confidence, 2), doubt, candidates
        )

    def _unplaced(self, address: str, number: HouseNumber, options: list[Option]) -> Outcome:
        candidates = self._candidates(options, number)
        street = options[0].street
        if len(options) > 1 and (options[0].claim != CANNOT or not all(each.street.numbered for each in options)):
            kind, detail = "ambiguous", wording.listed([candidate["label"] for candidate in candidates])
        elif not number.value:
            kind, detail = "no_number", street.label
        elif street.numbered:
            kind, detail = "out_of_range", "{} ({}-{})".format(street.label, *street.numbered)
        else:
            kind, detail = "no_reference", street.label
        return _failure(kind, address, detail)._replace(candidates=_as_json(candidates))

    def _candidates(self, options: Sequence[Option], number: HouseNumber) -> list[dict]:
        candidates = []
        for street, estimate, _ in options[:MOST_CANDIDATES]:
            spelling = estimate.street or street.spelling_at(estimate.x, estimate.y)
            where = street.whereabouts(estimate, self._gazetteer.localities)
            label = f"{spelling.strip() or street.label} {number.text}".strip() + f" ({where})"
            candidates.append(
                {"label": label, "x": estimate.x, "y": estimate.y, "street": spelling, "number": number.text}
            )
        return candidates


def _as_json(candidates: list[dict]) -> str:
    return json.dumps(candidates, ensure_ascii=False)


def _failure(kind: str, address: str, detail: str = "") -> Outcome:
    return Outcome(kind=kind, reason=wording.reason(kind, address, detail))
