"""Choosing among the spots that an address can mean. A choice that the address does not settle is never silent."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

from . import estimates as how
from .estimates import APART, Estimate
from .localities import Hint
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
    number: HouseNumber


class Choice(NamedTuple):
    """The spot taken, if any, and all those still in question, the best first."""

    taken: Option | None
    options: list[Option]
    contradicted: bool  # the locality or postcode says that it lies elsewhere


def choose(streets: Sequence[Street], number: HouseNumber, hint: Hint) -> Choice:
    """Narrow the options by locality, and then by number."""
    options = [option for street in streets for option in _options(street, number)]
    contradicted = False
    if hint.localities or hint.postcode:
        weighed = [_weigh(option, hint) for option in options]
        best = max((score, not opposed) for score, opposed in weighed)
        kept = [at for at, (score, opposed) in enumerate(weighed) if (score, not opposed) == best]
        options = [options[at] for at in kept]
        contradicted = not best[1]
    if len(options) > 1:
        options = _distinct(sorted(options, key=lambda option: (-option.claim, -option.estimate.confidence)))
    return Choice(_clear_winner(options, number), options, contradicted)


def _options(street: Street, number: HouseNumber) -> list[Option]:
    found = street.estimates(number)
    options = [Option(street, each, _claim(each), number) for each in found]
    return options or [Option(street, street.middle, CANNOT, number)]


def _claim(estimate: Estimate) -> int:
    if estimate.method in (how.POINT, how.SAME_NUMBER):
        return KNOWS if estimate.confidence >= how.CONFIDENT else HOLDS
    return MIGHT if estimate.method in (how.OUT_OF_RANGE, how.STREET) else HOLDS


def _weigh(option: Option, hint: Hint) -> tuple[float, bool]:
    estimate, street = option.estimate, option.street
    vague = option.claim == CANNOT or estimate.method == how.STREET
    spot = street.shape if vague else (estimate.x, estimate.y)
    return street.localities.evidence(hint, estimate.tags or street.tags, spot)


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
    return are_apart(other, best)


def are_apart(one: Option, other: Option) -> bool:
    """Say whether two options are different doors. On one street, only two known houses can be close and yet differ."""
    two_houses = one.claim == other.claim == KNOWS and one.estimate.number != other.estimate.number
    same_street = one.street.label == other.street.label and not two_houses
    return math.dist(one.estimate[:2], other.estimate[:2]) > (APART / 2 if same_street else APART / 10)


def _clear_winner(options: list[Option], number: HouseNumber) -> Option | None:
    """Return the only option, or the only one that has the number, or that holds it while no other comes close."""
    best = options[0]
    if len(options) == 1:
        return best if best.claim != CANNOT else None
    second = options[1]
    if not number.keys or best.claim < HOLDS or best.claim == second.claim:
        return None
    if best.claim == KNOWS:
        return best
    close = second.estimate.method == how.OUT_OF_RANGE and second.estimate.confidence >= CLOSE
    return best if best.estimate.confidence >= how.CONFIDENT and not close else None


def speaks_against(street: Street | None, options: Sequence[Option]) -> bool:
    """Say whether a number fits another street of its name better than this one."""
    own = max((_strength(each) for each in options if each.street is street), default=CANNOT)
    return any(_strength(each) > max(own, MIGHT) for each in options)


def _strength(option: Option) -> float:
    return option.claim + 0.5 * (option.claim == HOLDS and option.estimate.confidence >= how.CONFIDENT)
