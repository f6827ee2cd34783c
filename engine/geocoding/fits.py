"""Trying each meaning of an address against the numbers that exist. One fit is a match, and several are a doubt."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from .choice import CANNOT, HOLDS, KNOWS, Choice, Option, are_apart, choose
from .estimates import CONFIDENT
from .gazetteer import Gazetteer
from .localities import Hint
from .meanings import Interpreter, Meaning
from .numbers import HouseNumber
from .parser import readings
from .readings import UNNUMBERED, Reading
from .senses import Senses, senses_of


class Vote(NamedTuple):
    """Which half of a leading pair an address took for the house, and whether the other cannot be."""

    joint: str
    half: str
    is_forced: bool


class Fit(NamedTuple):
    """What an address was understood as."""

    meaning: Meaning
    number: HouseNumber
    hint: Hint
    choice: Choice
    rivals: tuple[Option, ...] = ()  # where other readings of the address lead
    contested: bool = False  # it has another number, that may be the house's
    vote: Vote | None = None

    @property
    def claim(self) -> int:
        """Return how strongly the best street claims the number."""
        return self.choice.options[0].claim


class Fitter:
    """Finds the best fit of an address."""

    def __init__(self, gazetteer: Gazetteer) -> None:
        self._gazetteer = gazetteer
        self.interpreter = Interpreter(gazetteer)
        self.habits: dict[str, str] = {}  # for each joint of a leading pair, the half that the list means

    def understand(self, address: str, locality: str) -> tuple[list[Meaning], list[Reading]]:
        """Return the meanings of an address, and its usual readings. In a village, a number may stand alone."""
        known = self._gazetteer.known
        usual = readings(address, known)
        meanings = self.interpreter.meanings(address, usual)
        if not meanings and locality and self._is_only_a_number(address):
            return self.understand(f"{locality}, {address}", "")[0], usual
        return meanings, usual

    def _is_only_a_number(self, address: str) -> bool:
        known = self._gazetteer.known
        return all(word.is_digits or len(word.text) < 2 or word.text in known.marks for word in known.split(address))

    def fit(self, meanings: Sequence[Meaning], locality: str, postcode: str) -> Fit:
        """Return the fit of the likeliest meaning that has one, with its rivals."""
        first = meanings[0]
        if len(meanings) == 1 and not (first.reading.rest and self._gazetteer.has_labels):
            return self._by_number(first, self.hint(first.reading, locality, postcode))
        numbered, labelled = [], []
        for meaning in meanings:
            hint = self.hint(meaning.reading, locality, postcode)
            if meaning is first or meaning.reading.rank != UNNUMBERED:
                numbered.append(self._by_number(meaning, hint))
            named = meaning._replace(reading=meaning.reading._replace(may_be_flat=False))
            for label in self.interpreter.labels(meaning):
                labelled.append(Fit(named, label, hint, choose(meaning.streets, label, hint)))
        return _best(numbered, labelled)

    def hint(self, reading: Reading, locality: str, postcode: str) -> Hint:
        """Return what a reading's rest and the client's columns say of where it is."""
        return self._gazetteer.localities.hint(reading.rest, reading.before, locality, postcode)

    def _by_number(self, meaning: Meaning, hint: Hint) -> Fit:
        reading = meaning.reading
        number = reading.number
        senses = None
        if reading.rival or (number.pair and not any(street.takes_whole(number) for street in meaning.streets)):
            senses = senses_of(reading, self._gazetteer.known.double_numbers, self.habits)
        if senses is None:
            fit = Fit(meaning, number, hint, choose(meaning.streets, number, hint))
        else:
            fit = _by_senses(meaning, hint, senses)
        if reading.rival and self._gazetteer.names.has_numbered_siblings(meaning.match.names[0]):
            return fit._replace(contested=True)
        return fit


def _by_senses(meaning: Meaning, hint: Hint, senses: Senses) -> Fit:
    likelier, other = (Fit(meaning, number, hint, choose(meaning.streets, number, hint)) for number in senses[:2])
    pair = meaning.reading.number.pair
    turned = likelier.claim == CANNOT < other.claim
    vote = None
    if pair and senses.halves and max(likelier.claim, other.claim) >= HOLDS:
        vote = Vote(pair.joint, senses.halves[turned], min(likelier.claim, other.claim) == CANNOT)
    if turned:
        return other._replace(contested=bool(meaning.reading.rival) or not senses.other_is_safe, vote=vote)
    rivals = _rivals(likelier, other) if other.claim >= senses.rival_from else ()
    contested = bool(rivals) or (pair is None and other.claim >= senses.rival_from)
    return likelier._replace(rivals=rivals, contested=contested, vote=vote)


def _rivals(best: Fit, other: Fit) -> tuple[Option, ...]:
    """Return the places of another fit, unless one of them is the best fit's own."""
    options = [option for option in other.choice.options if option.claim >= HOLDS]
    return tuple(options) if all(are_apart(option, best.choice.options[0]) for option in options) else ()


def _best(numbered: Sequence[Fit], labelled: Sequence[Fit]) -> Fit:
    """A house that the reference has comes before one that it could have, and a sure name before a corrected one."""
    by_name = [fit for fit in labelled if fit.choice.taken]
    known = [fit for fit in numbered[:1] if fit.claim == KNOWS and fit.choice.taken and _is_sure(fit)]
    holding = [fit for fit in numbered if fit.claim >= HOLDS and fit.meaning.quality >= numbered[0].meaning.quality]
    best = [*known, *by_name, *holding, *labelled, *numbered][0]
    others = [fit for fit in (*numbered, *labelled) if fit is not best and _is_sure(fit)]
    equals = [fit for fit in others if fit.claim == KNOWS or fit.meaning.reading.rank <= best.meaning.reading.rank]
    rivals = [option for fit in equals if fit.claim >= min(best.claim, KNOWS) for option in _rivals(best, fit)]
    return best._replace(rivals=(*best.rivals, *rivals)) if rivals else best


def _is_sure(fit: Fit) -> bool:
    return fit.meaning.quality >= CONFIDENT and not fit.meaning.reading.may_be_flat
