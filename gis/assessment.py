"""An assessment as a web page that needs no network."""

from __future__ import annotations

from html import escape
from pathlib import Path
from typing import Any

from ..engine.messages.jobs import KEEP, Assessment, DistrictFinding
from ..engine.messages.text import tr
from .web_page import change, table, write_page

STYLE = """.keep{background:#e3f5e6}.repair{background:#fff3cd}.afresh{background:#f9dcdc}"""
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


def _cells(row: DistrictFinding) -> list[Any]:
    changes = [change(*pair) for pair in (row.stops, row.copies, row.minutes)]
    saving = [tr("{minutes} min").format(minutes=round(row.reorder_minutes))] if row.reorder_minutes > 0.5 else ["–"]
    saving += [tr("It would pay.")] if row.reorder_pays else []
    return [row.name or row.district or tr("New"), row.zone, row.carrier, *changes, row.faults, saving]


def write_report(path: Path, name: str, findings: Assessment) -> None:
    """Write the page, whole or not at all."""
    advice = {"keep": tr("Keep"), "repair": tr("Repair locally"), "afresh": tr("Plan afresh")}
    parts = [f'<p class="{findings.advice}"><strong>{escape(verdict(findings))}</strong></p>']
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
    parts.append(table(headings, rows))
    if findings.remarks:
        parts.append(f"<h2>{escape(tr('Zones, stock and field reports'))}</h2>")
        parts.append("<ul>" + "".join(f"<li>{escape(remark)}</li>" for remark in findings.remarks) + "</ul>")
    problems = findings.problems
    if problems:
        parts.append(f"<h2>{escape(tr('Clients that cannot be served: {count}').format(count=len(problems)))}</h2>")
        listed = [("", [row.row, row.address, row.reason]) for row in problems[:MOST_PROBLEMS]]
        parts.append(table([tr("Row"), tr("Address"), tr("Reason")], listed))
        if len(problems) > MOST_PROBLEMS:
            parts.append(f"<p>{escape(tr('The problems table of a repaired plan lists the rest.'))}</p>")
    write_page(path, tr("Assessment of {plan}").format(plan=name), parts, STYLE)
