"""What the clients that the planner placed by hand say about the others of their street."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Hashable, Iterable, Sequence
from typing import NamedTuple

import shapely

from .axes import Point
from .choice import CANNOT, KNOWS, Option, choose
from .estimates import APART, CONFIDENT, SAME_NUMBER, Estimate
from .fits import Fit
from .gazetteer import FRONTAGE, LINE_GAP, Gazetteer
from .geocoder import Finding
from .likeness import SURNAME
from .localities import Hint
from .matching import Match
from .meanings import Meaning
from .names import read_names
from .numbers import HouseNumber
from .register import House
from .streets import Street

ANSWERED = 0.9  # the quality of a name that the planner has vouched for


class Fix(NamedTuple):
    """A client that was placed by hand."""

    spot: Point
    number: HouseNumber
    hint: Hint
    district: str
    street: Street | None  # of those that its address names, the one that it was put on


def question(finding: Finding, gazetteer: Gazetteer) -> Hashable:
    """Return what is the same for all the clients who name one street, however they spell a name that is known."""
    fit = finding.fit
    if fit and fit.meaning.quality > SURNAME:
        return fit.meaning.match.names[0].key
    if finding.reading is None:
        return None
    return read_names(finding.reading.words, gazetteer.known)[0].key, tuple(w.text for w in finding.reading.loose)


class Answers:
    """The manual fixes, by the street that each names."""

    def __init__(self, gazetteer: Gazetteer) -> None:
        self._gazetteer = gazetteer
        self._fixes: dict[Hashable, list[Fix]] = defaultdict(list)
        self._made: dict[tuple, Street | None] = {}
        self.places: set[str] = set()  # unknown to the reference, yet on it

    def __bool__(self) -> bool:
        return bool(self._fixes)

    def add(self, finding: Finding, hint: Hint, spot: Point, district: str) -> None:
        """Take in a fix, with what its address alone would have given."""
        if finding.reading is None:
            return
        streets = finding.fit.meaning.streets if finding.fit else []
        metres = shapely.distance([street.shape for street in streets], shapely.Point(spot)).tolist()
        street = streets[metres.index(min(metres))] if streets and min(metres) <= LINE_GAP else None
        number = finding.fit.number if finding.fit else finding.reading.number
        self._fixes[question(finding, self._gazetteer)].append(Fix(spot, number, hint, district, street))
        self.places.update(hint.strangers if street else ())

    def fixes_for(self, finding: Finding, hint: Hint, district: str) -> list[Fix]:
        """Return the fixes on a client's street, but for those that say they are in another place than it does."""
        fixes = self._fixes.get(question(finding, self._gazetteer), [])
        return [fix for fix in fixes if _agree(fix.hint, hint) and _alike(fix.district, district)]

    def refitted(self, finding: Finding, hint: Hint, fixes: Sequence[Fix]) -> Fit | None:
        """Return a client's fit with its name vouched for, or with the fixes as the known numbers that it lacks."""
        fit, reading = finding.fit, finding.reading
        number = fit.number if fit else reading.number if reading else None
        if reading is None or number is None:
            return None
        answered = [fix.street for fix in fixes if fix.street]
        streets = fit.meaning.streets if fit and answered else []
        if not any(street.numbered for street in answered):
            made = self._street_of(fixes)
            streets = [made, *(street for street in streets if street not in answered)] if made else streets
        if not streets:
            return None
        names = fit.meaning.match.names if fit else read_names(reading.words, self._gazetteer.known)[:1]
        quality = max(ANSWERED, fit.meaning.match.quality if fit else 0)
        meaning = Meaning(reading._replace(loose=()), Match(quality, names), streets)
        choice = choose(streets, number, hint)._replace(contradicted=False)
        return fit._replace(meaning=meaning, choice=choice) if fit else Fit(meaning, number, hint, choice)

    def _street_of(self, fixes: Sequence[Fix]) -> Street | None:
        key = tuple(fixes)
        if key not in self._made:
            self._made[key] = self._renamed(fixes[0]) or self._numbered_by(fixes)
        return self._made[key]

    def _renamed(self, fix: Fix) -> Street | None:
        """Return the street beside a fix that has its number there: the same street by another name."""
        for street in self._gazetteer.streets_near(*fix.spot, FRONTAGE) if fix.number.value and not fix.street else ():
            sure = [each for each in street.estimates(fix.number) if each.confidence >= CONFIDENT]
            if any(math.dist(each[:2], fix.spot) <= APART / 2 for each in sure):
                return street
        return None

    def _numbered_by(self, fixes: Sequence[Fix]) -> Street | None:
        """Return a street whose only known numbers are the fixes. It has the lines that they stand beside, if any."""
        beside = fixes[0].street or next(iter(self._gazetteer.streets_near(*fixes[0].spot, FRONTAGE)), None)
        houses = [House(*fix.spot, fix.number, "", "") for fix in fixes if fix.number.value]
        if beside is None or not houses:
            return None
        return Street(beside.label, beside.localities, beside.lines, houses)


def at_the_fix(fit: Fit, fixes: Iterable[Fix]) -> Option | None:
    """Return the spot of a fix that has this very address."""
    same = [fix for fix in fixes if fit.number.keys and fix.number.keys[:1] == fit.number.keys[:1]]
    if not same or any(math.dist(fix.spot, same[0].spot) > APART for fix in same):
        return None
    option = min(fit.choice.options, key=lambda each: each.street.shape.distance(shapely.Point(same[0].spot)))
    return option._replace(estimate=Estimate(*same[0].spot, SAME_NUMBER, ANSWERED), claim=KNOWS)


def answered_option(fit: Fit, fixes: Sequence[Fix]) -> Option | None:
    """Return the one option that lies on a street where the planner put a client."""
    spots = [shapely.Point(fix.spot) for fix in fixes]
    streets = {fix.street for fix in fixes}
    on_them = [each for each in fit.choice.options if each.street in streets]
    on_them = on_them or [
        each for each in fit.choice.options if shapely.distance(each.street.shape, spots).min() <= FRONTAGE
    ]
    return on_them[0] if len(on_them) == 1 and on_them[0].claim != CANNOT else None


def _agree(one: Hint, other: Hint) -> bool:
    places = [frozenset([*hint.localities, *hint.strangers]) for hint in (one, other)]
    return (places[0] <= places[1] or places[1] <= places[0]) and _alike(one.postcode, other.postcode)


def _alike(one: str, other: str) -> bool:
    return one == other or not (one and other)
