"""A language's address words, read from its file in `packs`. docs/languages.md describes the file."""

# ruff: noqa: RUF009 (`_entry` returns a dataclass field)
from __future__ import annotations

import configparser
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, fields
from functools import cache, cached_property
from pathlib import Path
from typing import Any

from .words import fold, split

PACKS = Path(__file__).parent / "packs"

Table = dict[str, str]  # from each way to write a word to its normal form
Phrase = tuple[str, ...]


def _entry(form: str) -> Any:
    """Declare a key of the file. A "table" is groups of words, each led by its normal form."""
    empty = {"set": frozenset, "shapes": frozenset, "table": dict, "counts": dict, "flag": bool, "word": str}[form]
    return field(default_factory=empty, metadata={"form": form})


@dataclass(frozen=True, eq=False)
class Language:
    """One pack. Its words are folded, and an entry of several words, such as "p.zza", is run together."""

    code: str = ""
    name: str = ""
    signs: tuple[str, ...] = ()  # as written: letters within a word, or "-endings"
    phrases: dict[Phrase, bool] = field(default_factory=dict)  # and whether spaces may part their words
    clipped_endings: tuple[tuple[str, str], ...] = ()  # the "g." of "Storg.", and an ending that it may stand for
    countries: frozenset[str] = _entry("set")

    main_kind: str = _entry("word")
    main_kind_unwritten: bool = _entry("flag")
    kind_last: bool = _entry("flag")
    by_surname: bool = _entry("flag")
    kinds_before: Table = _entry("table")
    kinds_after: Table = _entry("table")
    kinds_joined: Table = _entry("table")
    repeated_kinds: frozenset[str] = _entry("set")
    numbered_kinds: frozenset[str] = _entry("set")
    endings: Table = _entry("table")
    same_letters: Table = _entry("table")
    directions: Table = _entry("table")
    particles: frozenset[str] = _entry("set")
    elisions: frozenset[str] = _entry("set")
    short_forms: Table = _entry("table")
    titles: Table = _entry("table")
    opening_titles: Table = _entry("table")
    binding_titles: frozenset[str] = _entry("set")
    qualifiers: frozenset[str] = _entry("set")

    number_first: bool = _entry("flag")
    double_numbers: bool = _entry("flag")
    cardinals: dict[str, int] = _entry("counts")
    ordinals: dict[str, int] = _entry("counts")
    ordinal_endings: frozenset[str] = _entry("set")
    joiners: frozenset[str] = _entry("set")
    marks: frozenset[str] = _entry("set")
    weak_marks: frozenset[str] = _entry("set")
    first_marks: frozenset[str] = _entry("set")
    second_marks: frozenset[str] = _entry("set")
    no_number: frozenset[str] = _entry("set")
    series: Table = _entry("table")
    suffixes: Table = _entry("table")
    spans: frozenset[str] = _entry("set")
    parts: Table = _entry("table")
    plots: Table = _entry("table")
    flats: frozenset[str] = _entry("set")

    place_links: frozenset[str] = _entry("set")
    place_kinds: frozenset[str] = _entry("set")
    opening_places: Table = _entry("table")
    postcode_words: frozenset[str] = _entry("set")
    postcode_shapes: frozenset[str] = _entry("shapes")

    @cached_property
    def clipped(self) -> tuple[str, ...]:
        """Return what endings are cut down to."""
        return tuple(clipped for clipped, _ in self.clipped_endings)


_FORMS = {each.name: each.metadata["form"] for each in fields(Language) if each.metadata}


@cache
def available() -> dict[str, Language]:
    """Return every pack, by its code."""
    return {path.stem: read_pack(path) for path in sorted(PACKS.glob("*.ini"))}


def read_pack(path: Path) -> Language:
    """Read one pack. Its sections only group the keys for the reader."""
    file = configparser.ConfigParser(interpolation=None)
    file.read(path, encoding="utf-8")
    texts = {key: text for section in file.sections() for key, text in file[section].items()}
    name = texts.pop("name", path.stem)
    signs = tuple(texts.pop("signs", "").split())
    if unknown := sorted(set(texts) - set(_FORMS)):
        raise ValueError(f"{path.name} has keys that mean nothing: {', '.join(unknown)}")
    endings = texts.get("endings", "")
    clipped = tuple(
        (_joined(word), _joined(group[0])) for group in _groups(endings) for word in group if word.endswith(".")
    )
    texts["endings"] = re.sub(r"\S+\.(?=[\s,]|$)", "", endings)
    worded = " ".join(text for key, text in texts.items() if _FORMS[key] != "shapes")
    phrases = dict(sorted(_phrases(worded), key=lambda pair: pair[1]))
    values = {key: _value(_FORMS[key], text) for key, text in texts.items()}
    return Language(path.stem, name, signs, phrases, clipped, **values)


def _groups(text: str) -> list[list[str]]:
    return [group.split() for group in text.split(",") if group.strip()]


def _pieces(entry: str) -> Phrase:
    return tuple(word.text for word in split(fold(entry)))


def _joined(entry: str) -> str:
    return "".join(_pieces(entry))


def _phrases(text: str) -> Iterator[tuple[Phrase, bool]]:
    for entry in text.replace(",", " ").split():
        if len(pieces := _pieces(entry)) > 1:
            yield pieces, "_" in entry


def _value(form: str, text: str) -> Any:
    if form == "flag":
        return configparser.ConfigParser.BOOLEAN_STATES[text.lower()]
    if form == "shapes":
        return frozenset(shape.strip() for shape in text.split(","))
    groups = [[_joined(word) for word in group] for group in _groups(text)]
    if form == "word":
        return groups[0][0]
    if form == "set":
        return frozenset(word for group in groups for word in group)
    if form == "counts":
        return {word: int(group[0]) for group in groups for word in group[1:]}
    return {word: group[0] for group in groups for word in group}


def merged(languages: Sequence[Language]) -> Language:
    """Return the words of several packs as one. Where they disagree, the first has its way."""
    values: dict[str, Any] = {}
    for each in fields(Language):
        own = [getattr(language, each.name) for language in languages]
        if isinstance(own[0], dict):
            values[each.name] = {word: meant for table in reversed(own) for word, meant in table.items()}
        elif isinstance(own[0], frozenset):
            values[each.name] = frozenset().union(*own)
        else:
            values[each.name] = own[0]
    return Language(**values)
