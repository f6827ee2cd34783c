"""Reports as web pages that need no network. Text is escaped here, so callers pass it as it is."""

from __future__ import annotations

import os
from collections.abc import Iterable
from html import escape
from pathlib import Path
from typing import Any

from .plan_file import explained

STYLE = """body{font:15px/1.45 sans-serif;margin:2em auto;max-width:75em;padding:0 1em;color:#212529;background:#fff}
table{border-collapse:collapse;width:100%}th,td{border-bottom:1px solid #ccc;padding:.35em .6em;text-align:left;
vertical-align:top}"""


def element(tag: str, text: str) -> str:
    """Return a heading or a paragraph."""
    return f"<{tag}>{escape(text)}</{tag}>"


def table(headings: list[str], rows: Iterable[tuple[str, list[Any]]]) -> str:
    """Return a table from rows of a class and cells. A cell that is a list has a line for each item."""

    def cell(value: Any) -> str:
        return "<br>".join(escape(str(part)) for part in (value if isinstance(value, list) else [value]))

    head = "".join(element("th", heading) for heading in headings)
    body = "\n".join(
        f'<tr class="{look}">' + "".join(f"<td>{cell(value)}</td>" for value in cells) + "</tr>" for look, cells in rows
    )
    return f"<table><tr>{head}</tr>\n{body}</table>"


def change(before: float | None, after: float | None) -> str:
    """Return a figure before and after, or once if it stays the same."""
    first, second = ("–" if value is None else f"{value:.0f}" for value in (before, after))
    return first if first == second else f"{first} → {second}"


def write_page(path: Path, title: str, parts: Iterable[str], style: str) -> None:
    """Write a page under its title."""
    head = f'<!DOCTYPE html>\n<html><meta charset="utf-8">{element("title", title)}<style>{STYLE}{style}</style><body>'
    write_whole(path, "\n".join([head, element("h1", title), *parts, "</body></html>\n"]))


def write_whole(path: Path, text: str) -> None:
    """Write a file, whole or not at all."""
    scratch = path.with_name(f".{path.name}.partial")
    with explained(path):
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            scratch.write_text(text, encoding="utf-8")
            os.replace(scratch, path)
        finally:
            scratch.unlink(missing_ok=True)
