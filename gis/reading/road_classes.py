"""Read the field that tells main roads from quiet streets, paths and steps."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence

from ...engine.messages.errors import InputError
from ...engine.messages.records import BOTH, MAIN, NONE, PATH, PAVEMENT, QUIET, STEPS, SourceStreet
from ...engine.messages.text import tr
from .osm_ways import BICYCLE, CLASS_OF_KIND
from .table import Row, Table
from .traffic import Rule, add_vehicles, plain_word
from .values import SWITCHES, folded

MOST_SHOWN = 12
WORDS = {
    # OpenStreetMap's words are added below. The codes are the US Census Bureau's MTFCC.
    MAIN: "main major arterial collector distributor highway freeway expressway interstate ramp aroad broad "
    "principal coletora rodovia expressa hauptstrasse hauptverkehrsstrasse bundesstrasse landesstrasse staatsstrasse "
    "kreisstrasse autobahn s1100 s1200 s1630",
    QUIET: "quiet local minor street residencial rua nebenstrasse wohnstrasse anliegerstrasse gemeindestrasse "
    "s1400 s1640 s1740",
    PATH: "path footpath walkway trail alley driveway parking beco viela trilha calcadao ciclovia fussweg radweg "
    "feldweg weg s1500 s1710 s1730 s1750 s1780 s1820 s1830",
    PAVEMENT: "pavement sidewalk calcada passeio gehweg",
    STEPS: "steps stairs stairway escada escadaria treppe s1720",
}
CLASS_OF_WORD = {
    **{folded(kind): road_class for kind, road_class in CLASS_OF_KIND.items()},
    **{word: road_class for road_class, words in WORDS.items() for word in words.split()},
}
# In a name of several words these say little: a "minor arterial" is a main road, and a "main street" too.
WEAK_WORDS = ("minor", "street", "road", "rua")


def class_rule(table: Table, name: str, main_values: Sequence[str]) -> Rule:
    """Return the rule for a class field. If the planner lists `main_values`, those and no others are main roads."""
    cell = table.cell([name])
    counts = Counter(map(cell, table.rows))
    counts.pop("", None)
    # A field such as MajorRoad may also rank the main roads, as 1 and 2.
    is_ranking = "major" in folded(name) and all(map(str.isdigit, counts))
    is_switch = is_ranking or all(plain_word(written) in SWITCHES for written in counts)
    classes = {written: _switch(written) if is_switch else _usual_class(written) for written in counts}
    if main_values:
        classes = _with_listed(table, name, classes, main_values)
    elif unknown := [written for written, _ in counts.most_common() if classes[written] is None]:
        message = tr(
            'These values of the field "{field}" are not understood, and were taken as quiet streets: {values}. '
            "List those that mean a main road in MAIN_VALUES."
        )
        table.note("class", message.format(field=name, values=_shown(unknown)))

    def apply(street: SourceStreet, row: Row) -> None:
        if written := cell(row):
            _set_class(street, classes[written] or QUIET)

    return apply


def _switch(written: str) -> str:
    return MAIN if SWITCHES.get(plain_word(written), True) else QUIET


def _usual_class(written: str) -> str | None:
    words = [folded(written), *map(folded, re.split(r"[\W_]+", written))]
    known = sorted((word for word in words if word in CLASS_OF_WORD), key=WEAK_WORDS.__contains__)
    return CLASS_OF_WORD[known[0]] if known else None


def _with_listed(
    table: Table, name: str, classes: dict[str, str | None], main_values: Sequence[str]
) -> dict[str, str | None]:
    listed = set(map(plain_word, main_values))
    present = set(map(plain_word, classes))
    if missing := [value for value in main_values if plain_word(value) not in present]:
        message = tr('No street has {missing} in the field "{field}". Its values are: {values}.')
        message = message.format(missing=_shown(missing), field=name, values=_shown(sorted(classes)))
        if listed.isdisjoint(present):
            raise InputError(f"{table.name}: {message}")
        table.note("class", message)
    return {
        written: MAIN if plain_word(written) in listed else QUIET if usual == MAIN else usual
        for written, usual in classes.items()
    }


def _shown(values: Sequence[str]) -> str:
    return ", ".join(f'"{value}"' for value in values[:MOST_SHOWN]) + (", …" if len(values) > MOST_SHOWN else "")


def _set_class(street: SourceStreet, road_class: str) -> None:
    street.road_class = road_class
    if road_class == STEPS:
        street.motorcycle = NONE
        if street.bicycle != NONE:  # it is carried only to reach a door
            street.bicycle = BOTH
            street.pushed_by = add_vehicles(street.pushed_by, [BICYCLE])
            street.private_for = add_vehicles(street.private_for, [BICYCLE])
