"""An assessment as a web page that needs no network."""

from __future__ import annotations

import os
from collections.abc import Iterable
from html import escape
from pathlib import Path
from typing import Any

from ..engine.messages.jobs import KEEP, Assessment, DistrictFinding
from ..engine.messages.text import tr
from .plan_file import explained

STYLE = """body{font:15px/1.45 sans-serif;margin:2em auto;max-width:75em;padding:0 1em;color:#212529;background:#fff}
table{border-collapse:collapse;width:100%}th,td{border-bottom:1px solid #ccc;padding:.35em .6em;text-align:left;
vertical-align:top}.keep{background:#e3f5e6}.repair{background:#fff3cd}.afresh{background:#f9dcdc}"""
MOST_PROBLEMS = 500


def verdict(findings: Assessment) -> str:
    """Return the advice on the whole plan."""
    texts = {
        "keep": tr("Keep the plan. Nothing in it is broken."),
        "repair": tr("Repair the plan locally. Districts affected: {affected} of {districts}."),
        "afresh": tr("Plan the zones marked below afresh. Districts affected: {affected} of {districts}."),
    }
    affected = sum(row.advice != KEEP for row in findings.districts)
    advice = texts[findings.advice].format(affected=affected, districts=len(findings.districts))
    savings = [row.reorder_minutes for row in findings.districts if row.reorder_pays]
    if not savings:
        return advice
    text = tr("Rounds that it would pay to re-order: {count}. That would save {minutes:.0f} minutes a day.")
    return f"{advice} {text.format(count=len(savings), minutes=sum(savings))}"


def _table(headings: list[str], rows: Iterable[tuple[str, list[Any]]]) -> str:
    """Return a table from rows of a class and cells. A cell that is a list has a line for each item."""

    def cell(value: Any) -> str:
        return "<br>".join(escape(str(part)) for part in (value if isinstance(value, list) else [value]))

    head = "".join(f"<th>{escape(heading)}</th>" for heading in headings)
    body = "\n".join(
        f'<tr class="{look}">' + "".join(f"<td>{cell(value)}</td>" for value in cells) + "</tr>" for look, cells in rows
    )
    return f"<table><tr>{head}</tr>\n{body}</table>"


def _change(before: float | None, after: float | None) -> str:
    first, second = ("–" if value is None else f"{value:.0f}" for value in (before, after))
    return first if first == second else f"{first} → {second}"


def _cells(row: DistrictFinding) -> list[Any]:
    changes = [_change(*pair) for pair in (row.stops, row.copies, row.minutes)]
    saving = [tr("{minutes} min").format(minutes=round(row.reorder_minutes))] if row.reorder_minutes > 0.5 else ["–"]
    saving += [tr("It would pay.")] if row.reorder_pays else []
    return [row.name or row.district or tr("New"), row.zone, row.carrier, *changes, row.faults, saving]


def write_report(path: Path, name: str, findings: Assessment) -> None:
    """Write the page, whole or not at all."""
    advice = {"keep": tr("Keep"), "repair": tr("Repair locally"), "afresh": tr("Plan afresh")}
    title = escape(tr("Assessment of {plan}").format(plan=name))
    parts = [f"<h1>{title}</h1>", f'<p class="{findings.advice}"><strong>{escape(verdict(findings))}</strong></p>']
    headings = [
        tr("District"),
        tr("Zone"),
        tr("Carrier"),
        tr("Stops"),
        tr("Copies"),
        tr("Minutes"),
        tr("What broke"),
        tr("A new order saves"),
        tr("Advice"),
    ]
    rows = [(row.advice, [*_cells(row), advice[row.advice]]) for row in findings.districts]
    parts.append(_table(headings, rows))
    if findings.remarks:
        parts.append(f"<h2>{escape(tr('Zones, stock and field reports'))}</h2>")
        parts.append("<ul>" + "".join(f"<li>{escape(remark)}</li>" for remark in findings.remarks) + "</ul>")
    problems = findings.problems
    if problems:
        parts.append(f"<h2>{escape(tr('Clients that cannot be served: {count}').format(count=len(problems)))}</h2>")
        listed = [("", [row.row, row.address, row.reason]) for row in problems[:MOST_PROBLEMS]]
        parts.append(_table([tr("Row"), tr("Address"), tr("Reason")], listed))
        if len(problems) > MOST_PROBLEMS:
            parts.append(f"<p>{escape(tr('The problems table of a repaired plan lists the rest.'))}</p>")
    head = f'<!DOCTYPE html>\n<html><meta charset="utf-8"><title>{title}</title><style>{STYLE}</style><body>\n'
    scratch = path.with_name(f".{path.name}.partial")
    with explained(path):
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            scratch.write_text(head + "\n".join(parts) + "\n</body></html>\n", encoding="utf-8")
            os.replace(scratch, path)
        finally:
            scratch.unlink(missing_ok=True)
