"""Keep Qt's translation files in step with the calls of `tr` in the source.

update           add new texts to each .ts file, drop those that are gone, and compile the .qm
missing          print the untranslated texts as JSON, {"English": ""}
merge FILE...    take translations from such JSON, then update
"""

from __future__ import annotations

import argparse
import ast
import json
import shutil
import string
import subprocess
import sys
from collections import defaultdict
from collections.abc import Iterator, Mapping
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parent.parent
FOLDER = ROOT / "resources" / "i18n"
SOURCES = ("plugin.py", "algorithms/**/*.py", "engine/**/*.py", "gis/**/*.py", "ui/**/*.py")
CONTEXT = "Roundsman"


def texts_in(source: str, name: str) -> Iterator[str]:
    """Yield the literal of each call of `tr`, and refuse a call that has anything else."""
    calls = [node for node in ast.walk(ast.parse(source, name)) if isinstance(node, ast.Call)]
    for call in sorted(calls, key=lambda node: (node.lineno, node.col_offset)):
        if isinstance(call.func, ast.Name) and call.func.id == "tr":
            text = call.args[0] if len(call.args) == 1 else None
            if not (isinstance(text, ast.Constant) and isinstance(text.value, str)):
                raise ValueError(f"{name}:{call.lineno}: tr takes one string literal")
            yield text.value


def extract(root: Path = ROOT) -> dict[str, list[str]]:
    """Return each text with the files that use it."""
    places: dict[str, list[str]] = defaultdict(list)
    for path in sorted(path for pattern in SOURCES for path in root.glob(pattern)):
        name = path.relative_to(root).as_posix()
        for text in dict.fromkeys(texts_in(path.read_text(encoding="utf-8"), name)):
            places[text].append(name)
    return dict(places)


def fields(text: str) -> set[tuple[str, str | None, str | None]]:
    """Return the placeholders of a text, with their formats."""
    return {
        (name, spec, conversion) for _, name, spec, conversion in string.Formatter().parse(text) if name is not None
    }


def mismatches(translations: Mapping[str, str]) -> list[str]:
    """List the texts whose translation would not take the same values."""

    def agree(text: str, translation: str) -> bool:
        try:
            return fields(text) == fields(translation)
        except ValueError:
            return False

    return [text for text, translation in translations.items() if translation and not agree(text, translation)]


def read_ts(path: Path) -> dict[str, str]:
    """Return the translations in a .ts file."""
    messages = ElementTree.parse(path).iter("message") if path.exists() else []
    pairs = ((message.findtext("source", ""), message.findtext("translation", "")) for message in messages)
    return {text: translation for text, translation in pairs if translation}


def write_ts(path: Path, places: Mapping[str, list[str]], translations: Mapping[str, str]) -> None:
    """Write a .ts file. It has no line numbers, so it changes only when a text does."""
    document = ElementTree.Element("TS", version="2.1", language=path.stem.partition("_")[2], sourcelanguage="en_GB")
    context = ElementTree.SubElement(document, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for text, files in places.items():
        message = ElementTree.SubElement(context, "message")
        for file in files:
            ElementTree.SubElement(message, "location", filename=f"../../{file}")
        ElementTree.SubElement(message, "source").text = text
        state = {} if translations.get(text) else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = translations.get(text)
    ElementTree.indent(document)
    body = ElementTree.tostring(document, encoding="unicode")
    path.write_text(f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{body}\n', encoding="utf-8")


def update(path: Path, places: Mapping[str, list[str]], added: Mapping[str, str]) -> None:
    """Rewrite a .ts file with the translations it has and those added, and compile it."""
    if unknown := [text for text in added if text not in places]:
        raise ValueError(f"These texts are not in the source: {unknown}")
    known = {**read_ts(path), **{text: translation for text, translation in added.items() if translation}}
    translations = {text: known[text] for text in places if text in known}
    if wrong := mismatches(translations):
        raise ValueError(f"The translations of these texts have other placeholders: {wrong}")
    write_ts(path, places, translations)
    subprocess.run([shutil.which("lrelease") or "lrelease-qt5", "-silent", str(path)], check=True)
    print(f"{path.name}: {len(translations)} of {len(places)} texts are translated")


def main() -> None:
    """Run the command."""
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("command", choices=["update", "missing", "merge"])
    parser.add_argument("files", nargs="*", type=Path)
    parser.add_argument("--locale", default="pt_BR", help="the language to list, merge into or start")
    options = parser.parse_args()
    chosen, places = FOLDER / f"roundsman_{options.locale}.ts", extract()
    if options.command == "missing":
        known = read_ts(chosen)
        print(json.dumps({text: "" for text in places if text not in known}, ensure_ascii=False, indent=1))
        return
    added = {text: value for file in options.files for text, value in json.loads(file.read_bytes()).items()}
    for path in sorted({chosen, *FOLDER.glob("roundsman_*.ts")}):
        update(path, places, added if path == chosen else {})


if __name__ == "__main__":
    try:
        main()
    except (OSError, ValueError) as error:
        sys.exit(str(error))
