"""Read the fields that say who may travel a street, which way, and at what level."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any, Callable

from ...engine.messages.records import BACKWARD, BOTH, FORWARD, NONE, SourceStreet
from ...engine.messages.text import tr
from .osm_ways import VEHICLES
from .table import Chosen, Row, Table
from .values import NO, SWITCHES, YES, BadValueError, folded, number

Rule = Callable[[SourceStreet, Row], None]
PRIVATE = ("private", "privada", "privado", "particular", "privat", "privatweg")


def _words(words: str, meaning: Any) -> dict[str, Any]:
    return dict.fromkeys(words.split(), meaning)


DIRECTIONS = {
    "": BOTH,
    **_words(f"{NO} both b 2 twoway dupla maodupla reversible alternating", BOTH),
    **_words(f"{YES} forward ft fromto oneway unica maounica", FORWARD),
    **_words("-1 backward reverse reversed tf tofrom", BACKWARD),
}
USERS = {
    **_words(f"{YES} all open public permissive destination delivery customers designated", VEHICLES),
    **dict.fromkeys(PRIVATE, VEHICLES),
    **_words(f"{NO} none closed fechada gesperrt", ()),
    **_words("foot walk walker pedestrian pedestrians pe pedestre fuss", ("foot",)),
    **_words("bicycle bike cycle bicicleta fahrrad rad", ("bicycle",)),
    **_words("motorcycle motorbike motor moto motocicleta motorrad", ("motorcycle",)),
}
BRIDGES = ("bridge", "viaduct", "overpass", "flyover", "ponte", "viaduto", "passarela", "brucke", "bruecke", "puente")
TUNNELS = ("tunnel", "underpass", "tunel", "trincheira", "unterfuhrung", "unterfuehrung")


def add_vehicles(written: str, more: Sequence[str]) -> str:
    """Add to a field that lists vehicles."""
    return " ".join(vehicle for vehicle in VEHICLES if vehicle in more or vehicle in written.split())


def plain_word(written: str) -> str:
    """Reduce a value to what it means, whatever its case, accents and decimals."""
    value = number(written)
    return folded(written) if value is None else f"{value:g}"


def rules(table: Table, chosen: Chosen) -> list[Rule]:
    """Return a rule for each of these fields that was chosen. None opens a street that tags have closed."""
    makers = {"ONE_WAY_FIELD": _one_way, "ACCESS_FIELD": _access, "ONE_SIDE_FIELD": _one_side, "LEVEL_FIELD": _level}
    return [make(table, name) for parameter, make in makers.items() for name in chosen.get(parameter, ())]


def _meanings(table: Table, name: str, interpret: Callable[[str], Any]) -> Callable[[Row], Any]:
    """Interpret each distinct value once. One that means nothing stops the run at its first row."""
    cell, known = table.cell([name]), {}

    def meaning(row: Row) -> Any:
        written = cell(row)
        if written not in known:
            try:
                known[written] = interpret(written)
            except BadValueError as cause:
                raise table.error(row, cause, name) from cause
        return known[written]

    return meaning


def _look_up(words: dict[str, Any], written: str, allowed: str) -> Any:
    if plain_word(written) not in words:
        raise BadValueError(tr('"{value}" is not understood. Use {allowed}.').format(value=written, allowed=allowed))
    return words[plain_word(written)]


def _one_way(table: Table, name: str) -> Rule:
    words, values = DIRECTIONS, set(map(table.cell([name]), table.rows))
    if "b" in map(str.lower, values):  # beside B for both, F and T are "from" and "to", not false and true
        words = {**DIRECTIONS, "f": FORWARD, "t": BACKWARD}
    allowed = tr("1 or yes for the way the line is drawn, -1 for against it, and 0, no or blank for both ways")
    direction = _meanings(table, name, lambda written: _look_up(words, written, allowed))

    def apply(street: SourceStreet, row: Row) -> None:
        way = direction(row)
        for vehicle in ("bicycle", "motorcycle"):
            if getattr(street, vehicle) != NONE and vehicle not in street.pushed_by:
                setattr(street, vehicle, way)

    return apply


def _access(table: Table, name: str) -> Rule:
    allowed = tr("yes or blank for everyone, no for nobody, or a list of foot, bicycle and motorcycle")

    def interpret(written: str) -> Sequence[str]:
        words = [word for word in re.split("[ ,;/+|]", written) if word]
        return [vehicle for word in words for vehicle in _look_up(USERS, word, allowed)] if words else VEHICLES

    users = _meanings(table, name, interpret)
    is_private = _meanings(table, name, lambda written: folded(written) in PRIVATE)

    def apply(street: SourceStreet, row: Row) -> None:
        for vehicle in set(VEHICLES).difference(users(row)):
            setattr(street, vehicle, NONE)
        if is_private(row):
            street.private_for = " ".join(VEHICLES)

    return apply


def _one_side(table: Table, name: str) -> Rule:
    marked = _meanings(table, name, lambda written: _look_up(SWITCHES, written, tr("yes or 1, and no, 0 or blank")))

    def apply(street: SourceStreet, row: Row) -> None:
        street.one_side = marked(row)

    return apply


def _level(table: Table, name: str) -> Rule:
    sign = -1 if any(word in folded(name) for word in TUNNELS) else 1

    def interpret(written: str) -> int:
        value, word = number(written), folded(written)
        if value is not None:
            storeys = round(max(-9, min(9, value)))
            return storeys if sign > 0 else -abs(storeys)
        if word in SWITCHES:
            return sign * int(SWITCHES[word])
        level = any(part in word for part in BRIDGES) - any(part in word for part in TUNNELS)
        if not level:
            ground.append(written)
            if len(ground) <= 5:
                message = tr('"{value}" in the field "{field}" was taken to mean neither a bridge nor a tunnel.')
                table.note("level", message.format(value=written, field=name))
        return level

    ground: list[str] = []
    level_of = _meanings(table, name, interpret)

    def apply(street: SourceStreet, row: Row) -> None:
        if level := level_of(row):
            street.level = level
            street.doorless = True

    return apply
