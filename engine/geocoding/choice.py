"""Choosing among the spots that an address can mean. A choice that the address does not settle is never silent."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

from . import estimates as how
from .estimates import APART, Estimate
from .localities import Hint, Localities
from .numbers import HouseNumber
from .streets import Street

# How strongly a street claims a number: not at all; it might, for all the reference knows; it lies among the known
# numbers or in a range; the reference has it.
CANNOT, MIGHT, HOLDS, KNOWS = range(4)
CLOSE = 0.55  # the confidence from which a spot beyond the known numbers is a serious rival


class Option(NamedTuple):
    """A spot on a street. One that CANNOT hold the number stands at the street's middle."""

    street: Street
    estimate: Estimate
    claim: int


class Choice(NamedTuple):
    """The spot taken, if any, and all those still in question, the best first."""

    taken: Option | None
    options: list[Option]
    contradicted: bool  # the locality or postcode says that it lies elsewhere


def choose(streets: Sequence[Street], number: HouseNumber, hint: Hint, localities: Localities) -> Choice:
    """Narrow the options by locality, and then by number."""
    options = [option for street in streets for option in _options(street, number)]
    against = [False] * len(options)
    if hint.localities or hint.postcode:
        weighed = [_weigh(option, hint, localities) for option in options]
        best = max((score, not opposed) for score, opposed in weighed)
        kept = [at for at, (score, opposed) in enumerate(weighed) if (score, not opposed) == best]
        options, against = [options[at] for at in kept], [not best[1]]
    if len(options) > 1:
        options = _distinct(sorted(options, key=lambda option: (-option.claim, -option.estimate.confidence)))
    return Choice(_clear_winner(options, number), options, against[0])


def _options(street: Street, number: HouseNumber) -> list[Option]:
    found = street.estimates(number)
    return [Option(street, each, _claim(each)) for each in found] or [Option(street, street.middle, CANNOT)]


def _claim(estimate: Estimate) -> int:
    if estimate.method in (how.POINT, how.SAME_NUMBER):
        return KNOWS if estimate.confidence >= how.CONFIDENT else HOLDS
    return MIGHT if estimate.method in (how.OUT_OF_RANGE, how.STREET) else HOLDS


def _weigh(option: Option, hint: Hint, localities: Localities) -> tuple[float, bool]:
    estimate, street = option.estimate, option.street
    vague = option.claim == CANNOT or estimate.method == how.STREET
    spot = street.shape if vague else (estimate.x, estimate.y)
    return localities.evidence(hint, estimate.tags or street.tags, spot)


def _distinct(options: list[Option]) -> list[Option]:
    """Drop the options that are no rivals of the best."""
    best = options[0]
    return [best, *(other for other in options[1:] if _is_rival(other, best))]


def _is_rival(other: Option, best: Option) -> bool:
    """A rival is not the same spot, a stray point or two, or a bare piece of the same street a little further on."""
    same_name = other.street.label == best.street.label
    if other.claim <= MIGHT and best.street.numbered and other.street is not best.street:
        if not other.street.lines and best.street.lines and len(other.street.houses) <= 2:
            return False
        if same_name and not other.street.numbered and best.street.is_near(other.street):
            return False
    return math.dist(other.estimate[:2], best.estimate[:2]) > (APART / 2 if same_name else APART / 10)


def _clear_winner(options: list[Option], number: HouseNumber) -> Option | None:
    """Return the only option, or the only one that has the number, or that holds it while no other comes close."""
    best = options[0]
    if len(options) == 1:
        return best if best.claim != CANNOT else None
    second = options[1]
    if not number.value or best.claim < HOLDS or best.claim == second.claim:
        return None
    if best.claim == KNOWS:
        return best
    close = second.estimate.method == how.OUT_OF_RANGE and second.estimate.confidence >= CLOSE
    return best if best.estimate.confidence >= how.CONFIDENT and not close else None
