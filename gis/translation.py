"""Make `tr` speak QGIS's language, from Qt's translation files."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QTranslator, QXmlStreamReader

from ..engine.messages.text import use_catalogue

FOLDER = Path(__file__).resolve().parent.parent / "resources" / "i18n"
CONTEXT = b"Roundsman"


def follow_qgis() -> None:
    """Use the language of QGIS's own menus. Without a desktop, that is the language of the profile or the system."""
    use_catalogue(read_catalogue(QgsApplication.instance().translation() or QgsApplication.locale()))


def read_catalogue(locale: str) -> dict[str, str]:
    """Return the translations for a locale, or else for another country with its language, or else none.

    The engine has no Qt, so it is sent every text at once. A .qm file cannot list its texts; its .ts file does.
    """
    language = locale.replace("-", "_").partition("_")[0]
    files = {path.stem.partition("_")[2]: path for path in sorted(FOLDER.glob("roundsman_*.qm"))}
    path = files.get(locale) or next((files[name] for name in files if name.partition("_")[0] == language), None)
    translator = QTranslator()
    if path is None or not translator.load(str(path)):
        return {}
    pairs = ((text, translator.translate(CONTEXT, text.encode())) for text in _sources(path.with_suffix(".ts")))
    return {text: translation for text, translation in pairs if translation}


def _sources(path: Path) -> Iterator[str]:
    reader = QXmlStreamReader(path.read_bytes())
    while not reader.atEnd():
        if reader.readNext() == QXmlStreamReader.TokenType.StartElement and reader.name() == "source":
            yield reader.readElementText()
