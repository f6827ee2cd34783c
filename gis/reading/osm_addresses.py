"""Address points from OpenStreetMap's tags, and the other names of its streets."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Callable

from qgis.core import QgsFeature, QgsGeometry, QgsPointXY, QgsRectangle, QgsSpatialIndex

from ...engine.messages.records import AddressPoint, SourceStreet
from ...engine.messages.text import tr
from .osm.addresses import HOUSE_KEYS, INTERPOLATED, NUMBER, RULE, STREET, numbers_between
from .osm_tags import Tags, tag_reader
from .points import Spot
from .table import Row, Table
from .values import text

FRONTAGE = 60.0  # metres within which a house with no street may be given to one
CLEARLY = 2.0  # times as far that any other street must be, and MARGIN further
MARGIN = 10.0
_NAME_KEY = re.compile(
    r"((alt|old|official|short|loc|reg)_)?name(_\d)?(:(left|right|[a-z]{2,3}(-\w+)?|[\d-]{4,})|_[a-z]{2})?"
)


def other_names_rule(table: Table) -> Callable[[SourceStreet, Row], None]:
    """Return the function that gives a street the other names of its way: former, short, in other languages."""
    tags_of = tag_reader(table)
    columns = [at for at, name in enumerate(table.names) if _NAME_KEY.fullmatch(name.lower())]

    def set_names(street: SourceStreet, row: Row) -> None:
        tags = row.element.tags if row.element else tags_of(row)
        values = [value for key, value in tags.items() if "name" in key and _NAME_KEY.fullmatch(key)]
        values += [text(row.values[at]) for at in columns]
        names = dict.fromkeys(" ".join(name.split()) for value in values for name in value.split(";"))
        street.other_names = ";".join(name for name in names if name and name != street.name)

    return set_names


def tagged_points(table: Table, spots: Sequence[Spot], streets: Sequence[SourceStreet]) -> list[AddressPoint]:
    """Return the addresses of a table's rows, and tell the planner how many rows gave none."""
    points: list[AddressPoint] = []
    blocks, nowhere = [], []
    streetless: list[tuple[int, Tags, AddressPoint]] = []
    tags_of = tag_reader(table)
    for row, spot in zip(table.rows, spots):
        tags = row.element.tags if row.element else tags_of(row)
        if HOUSE_KEYS.isdisjoint(tags):
            continue
        if not isinstance(spot, tuple):
            nowhere.append(row.number)
        elif tags.get(STREET) or (tags.get("addr:place") and "addr:block_number" not in tags):
            points += _addresses(tags, _bare_point(tags, spot))
        elif "addr:block_number" in tags:
            blocks.append(row.number)
        else:
            streetless.append((row.number, tags, _bare_point(tags, spot)))
    guessed, lost = _by_nearest_street(streetless, streets, points)
    message = tr("Addresses that go by blocks, as in Japan, are not read, and were left out: {count} ({rows}).")
    table.note_rows("reference", message, blocks)
    table.note_rows("reference", tr("Addresses with no usable point were left out: {count} ({rows})."), nowhere)
    message = tr("Houses that name no street, and stand clearly by none, were left out: {count} ({rows}).")
    table.note_rows("reference", message, lost)
    return points + guessed


def _bare_point(tags: Tags, spot: tuple[float, float]) -> AddressPoint:
    places = [tags.get(key, "") for key in ("addr:hamlet", "addr:suburb", "addr:city")]
    if tags.get(STREET) and "addr:conscriptionnumber" in tags:
        places.insert(0, tags.get("addr:place", ""))
    locality = "; ".join(dict.fromkeys(filter(None, places)))
    postcode = tags.get("addr:postcode", "")
    return AddressPoint(*spot, locality=locality, postcode=postcode, interpolated=INTERPOLATED in tags)


def _addresses(tags: Tags, point: AddressPoint) -> Iterator[AddressPoint]:
    """Yield each address that a house goes by.

    A terrace is a street of its own, and "3 Albion Terrace" is also the name of a house on the road that it is part of.
    """
    place, conscription = tags.get("addr:place", ""), tags.get("addr:conscriptionnumber", "")
    street = tags.get("addr:substreet") or tags.get(STREET) or place
    parent = tags.get("addr:parentstreet") or (tags.get(STREET, "") if "addr:substreet" in tags else "")
    for number in _numbers(tags):
        yield replace(point, street=street, number=number)
        if parent:
            yield replace(point, street=parent, address=f"{number} {street}")
    if place and conscription and place != street:
        yield replace(point, street=place, number=conscription)
    if name := tags.get("addr:housename"):
        is_number = NUMBER not in tags and re.fullmatch(r"\d+ ?\w?", name)
        for each in filter(None, (street, parent)):
            yield replace(point, street=each, number=name) if is_number else replace(point, street=each, address=name)


def _numbers(tags: Tags) -> list[str]:
    """Split a list of numbers. What follows a comma and is no number, such as a staircase or a lot, is not a house."""
    halves = [tags[key] for key in ("addr:conscriptionnumber", "addr:streetnumber") if key in tags]
    written = tags.get(NUMBER) or "/".join(halves)
    if RULE in tags and (span := re.fullmatch(r"(\w+) ?[-–] ?(\w+)", written)):
        return [span[1], *numbers_between(span[1], span[2], tags[RULE]), span[2]]
    return [number for part in re.split(r";|,(?= *\d)", written) if (number := part.strip())]


def _by_nearest_street(
    houses: Sequence[tuple[int, Tags, AddressPoint]], streets: Sequence[SourceStreet], known: Sequence[AddressPoint]
) -> tuple[list[AddressPoint], list[int]]:
    """Give each house that names no street to the one beside it, or else to its village. Return the rest's rows too."""
    if not houses:
        return [], []
    near = _NamedLines(streets)
    taken = {(point.street, point.number, point.address) for point in known}
    points, lost = [], []
    for row, tags, point in houses:
        names = near.names(point.x, point.y)
        village = point.locality.partition(";")[0] if not names else ""
        if street := names[0] if len(names) == 1 else village:
            found = _addresses({**tags, STREET: street}, point)
            points += [each for each in found if (each.street, each.number, each.address) not in taken]
        else:
            lost.append(row)
    return points, lost


class _NamedLines:
    def __init__(self, streets: Sequence[SourceStreet]) -> None:
        self._streets = [street for street in streets if street.name]
        self._index = QgsSpatialIndex(QgsSpatialIndex.Flag.FlagStoreFeatureGeometries)
        for at, street in enumerate(self._streets):
            shape = QgsGeometry()
            shape.fromWkb(street.shape)
            feature = QgsFeature(at)
            feature.setGeometry(shape)
            self._index.addFeature(feature)

    def names(self, x: float, y: float) -> list[str]:
        """Return the name of the street that a house stands by, and those of any that are nearly as close."""
        reach = CLEARLY * FRONTAGE + MARGIN
        point = QgsGeometry.fromPointXY(QgsPointXY(x, y))
        found = self._index.intersects(QgsRectangle(x - reach, y - reach, x + reach, y + reach))
        gaps = sorted((self._index.geometry(at).distance(point), self._streets[at].name) for at in found)
        if not gaps or gaps[0][0] > FRONTAGE:
            return []
        return list(dict.fromkeys(name for metres, name in gaps if metres <= CLEARLY * gaps[0][0] + MARGIN))
