"""Translation of the text that people read, on both sides of the process boundary."""

from __future__ import annotations

from collections.abc import Mapping

catalogue: dict[str, str] = {}


def use_catalogue(translations: Mapping[str, str]) -> None:
    """Make `tr` answer from these translations, keyed by their English text."""
    catalogue.clear()
    catalogue.update(translations)


def tr(text: str) -> str:
    """Translate a string literal. Fill in values afterwards, by name: `tr("Row {row}").format(row=3)`."""
    return catalogue.get(text, text)
