"""The addresses that OpenStreetMap leaves unsaid: a street named by a relation, and the numbers between two others."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from itertools import accumulate

from .elements import Element, Extract, Node, Place, Relation, Tags, Wanted, Way

NUMBER, STREET, RULE = "addr:housenumber", "addr:street", "addr:interpolation"
INTERPOLATED = "roundsman:interpolated"  # the tag of a house that is on no map
HOUSE_KEYS = frozenset({NUMBER, "addr:housename", "addr:conscriptionnumber", "addr:streetnumber"})
SHARED_KEYS = (STREET, "addr:place", "addr:suburb", "addr:city", "addr:postcode")
STEPS = {"odd": 2, "even": 2, "all": 1}
MOST_BETWEEN = 500  # houses between two numbers; more is a slip


def _gathers_houses(tags: Tags) -> bool:
    return tags.get("type") in ("associatedStreet", "street")


ADDRESSES = Wanted(
    node_keys=HOUSE_KEYS,
    way_keys=HOUSE_KEYS | {RULE},
    relation=lambda tags: not HOUSE_KEYS.isdisjoint(tags) or _gathers_houses(tags),
)


class Houses:
    """The houses of an extract, with their tags made whole."""

    def __init__(self, extract: Extract) -> None:
        self._extract = extract
        self._inherited: dict[tuple[type, int], Tags] = {}
        self.unread: list[int] = []  # the lines of interpolation that give no house
        for relation in extract.relations.values():
            if _gathers_houses(relation.tags):
                self._hand_down(relation)

    def _hand_down(self, relation: Relation) -> None:
        tags = {key: relation.tags[key] for key in SHARED_KEYS if key in relation.tags}
        if "name" in relation.tags:
            tags.setdefault(STREET, relation.tags["name"])
        for member in relation.members:
            if member.role != "street" and (element := self._extract.member(member)):
                self._inherited[type(element), element.id] = tags

    def _tags(self, element: Element) -> Tags:
        inherited = self._inherited.get((type(element), element.id))
        return {**inherited, **element.tags} if inherited else element.tags

    def __iter__(self) -> Iterator[Element]:
        extract = self._extract
        lines = [way for way in extract.ways.values() if RULE in way.tags and NUMBER not in way.tags]
        for line in lines:  # the ends may leave their street to the line
            shared = {key: value for key, value in self._tags(line).items() if key in SHARED_KEYS}
            for node in line.nodes if shared else ():
                self._inherited.setdefault((Node, node), shared)
        elements: list[Element] = [*extract.nodes.values(), *extract.ways.values(), *extract.relations.values()]
        for element in elements:
            if not HOUSE_KEYS.isdisjoint(element.tags):
                yield element._replace(tags=self._tags(element))
        for line in lines:
            between = list(self._along(line))
            if not between and not self._has_ends(line):
                self.unread.append(line.id)
            yield from between

    def _ends(self, line: Way) -> list[tuple[int, Tags]]:
        nodes = [self._extract.nodes.get(node) for node in line.nodes]
        return [(at, self._tags(node)) for at, node in enumerate(nodes) if node and NUMBER in node.tags]

    def _has_ends(self, line: Way) -> bool:
        """Say whether a line is sound, and only has no room for a house."""
        numbers = [_digits(tags[NUMBER]) for _, tags in self._ends(line)]
        return len(numbers) > 1 and all(0 < abs(one - other) <= 2 for one, other in zip(numbers, numbers[1:]))

    def _along(self, line: Way) -> Iterator[Node]:
        ends = self._ends(line)
        places = [place for place in line.places() if place]
        for (start, tags), (finish, last) in zip(ends, ends[1:]) if line.is_whole() else ():
            numbers = numbers_between(tags[NUMBER], last[NUMBER], line.tags[RULE])
            shared = {key: value for key, value in {**last, **tags}.items() if key in SHARED_KEYS}
            for at, number in enumerate(numbers, 1):
                place = _place_along(places[start : finish + 1], at / (len(numbers) + 1))
                yield Node(line.id, {**shared, NUMBER: number, INTERPOLATED: "yes"}, place)


def numbers_between(first: str, last: str, rule: str) -> list[str]:
    """Return the house numbers strictly between two, in order. The rule is a value of `addr:interpolation`."""
    if rule == "alphabetic":
        return _letters_between(first, last)
    low, high = _digits(first), _digits(last)
    step = STEPS.get(rule) or _digits(rule)
    if not (low and high and step) or abs(high - low) > step * MOST_BETWEEN:
        return []
    sign = 1 if high > low else -1
    values = range(low + sign, high, sign)
    if rule in ("odd", "even"):
        return [str(value) for value in values if value % 2 == (rule == "odd")]
    return [str(value) for value in values if (value - low) % step == 0]


def _digits(text: str) -> int:
    found = re.fullmatch(r"([0-9]{1,6}) ?[A-Za-z]?", text.strip())
    return int(found[1]) if found else 0


def _letters_between(first: str, last: str) -> list[str]:
    value = _digits(first)
    if not value or value != _digits(last):
        return []
    one, other = (ord(end[-1].lower()) if end[-1].isalpha() else ord("a") - 1 for end in (first.strip(), last.strip()))
    sign = 1 if other > one else -1
    return [f"{value}{chr(letter)}" for letter in range(one + sign, other, sign)]


def _place_along(places: Sequence[Place], share: float) -> Place:
    """Return the place a share of the way along a line in degrees."""
    squeeze = math.cos(math.radians(places[0][1]))
    steps = [math.hypot((b[0] - a[0]) * squeeze, b[1] - a[1]) for a, b in zip(places, places[1:])]
    wanted = share * sum(steps)
    for start, finish, step, reached in zip(places, places[1:], steps, accumulate(steps)):
        if step and reached >= wanted:
            back = (reached - wanted) / step
            return finish[0] - back * (finish[0] - start[0]), finish[1] - back * (finish[1] - start[1])
    return places[-1]
