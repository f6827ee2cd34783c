"""The night's one page for the planner, and the list of the clients who get nothing."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date

from ...engine.messages.daily import DailyResult
from ...engine.messages.plan import Plan
from ...engine.messages.records import Client
from ...engine.messages.text import tr
from ..handouts.words import plain, shortened
from . import pages
from .day import depot_title, round_title
from .slips import CHANGE, START, STOP, Slip

UNPLACED_FILE = "unplaced.csv"
OVERFLOW_FILE = "overflows.csv"
MOST_ROWS = 8  # of each list, so that all of them fit on a page
MOST_LETTERS = 110


@dataclass(frozen=True)
class Summary:
    """`papers` are the rows that the engine sent for the day. `remarks` are on the list and the plan."""

    day: date
    papers: Plan
    due: Sequence[Client]
    result: DailyResult
    slips: Sequence[Slip]
    remarks: Sequence[str]

    def unplaced(self) -> list[Sequence[object]]:
        """Return a row for each client who is due and is on no round."""
        visited = {visit.stop_id for visit in self.papers.visits} - {None}
        reasons = {problem.client_id: problem.reason for problem in self.papers.problems}
        no_round = tr("Its district has no round. Plan the remaining zones.")
        return [
            (
                one.source_row,
                *map(plain, (one.customer_number, one.name, one.address, reasons.get(one.client_id, no_round))),
            )
            for one in sorted(self.due, key=lambda one: one.source_row)
            if one.stop_id not in visited
        ]

    def overflows(self) -> list[Sequence[object]]:
        """Return a row for each round that is over its workday and each depot that is over its stock, worst first."""
        districts = {row.district_id: row for row in self.papers.districts}
        depots = {row.depot_id: row for row in self.papers.depots}
        too_long = tr("{minutes:.0f} minutes, and the workday is {workday:g}")
        too_many = tr("{copies} copies, and it holds {stock}")
        rounds = sorted(self.result.overflows, key=lambda row: round(row.workday - row.minutes, 2))
        return [
            *((depot_title(depots[row.depot]), too_many.format(**vars(row))) for row in self.result.shortages),
            *((round_title(districts[row.district]), too_long.format(**vars(row))) for row in rounds),
        ]

    def in_words(self) -> str:
        """Return the figures of the night."""
        kinds = Counter(line.kind for slip in self.slips for line in slip.lines)
        text = tr(
            "Rounds: {rounds}. Deliveries that start: {starts}. That stop: {stops}. Other changes: {changes}. "
            "Overflows: {overflows}. Unplaced clients: {unplaced}."
        )
        return text.format(
            rounds=len(self.papers.districts),
            starts=kinds[START],
            stops=kinds[STOP],
            changes=kinds[CHANGE],
            overflows=len(self.overflows()),
            unplaced=len(self.unplaced()),
        )

    def lists(self) -> Iterator[tuple[str, str, list[str], list[Sequence[object]]]]:
        """Yield the title, the file, the headings and the rows of each list that has any."""
        if rows := self.overflows():
            yield tr("Overflows"), OVERFLOW_FILE, [tr("Round or depot"), tr("Today")], rows
        if rows := self.unplaced():
            headings = [tr("Row"), tr("Customer number"), tr("Name"), tr("Address"), tr("Reason")]
            yield tr("Unplaced clients, who get nothing"), UNPLACED_FILE, headings, rows

    def page(self, van_totals: str) -> bytes:
        """Return the page."""
        title = f"{tr('Daily run')}, {pages.day_text(self.day)}"
        parts = [pages.tag("h1", title), pages.tag("p", self.in_words(), "alert"), pages.tag("p", van_totals)]
        for heading, file, headings, rows in self.lists():
            shown = [("", [shortened(str(cell), MOST_LETTERS) for cell in row]) for row in rows[:MOST_ROWS]]
            parts += [pages.tag("h2", f"{heading}: {len(rows)}"), pages.table(headings, shown)]
            if len(rows) > MOST_ROWS:
                parts.append(pages.tag("p", tr("All of them are in {file}.").format(file=file)))
        if self.remarks:
            parts.append(pages.tag("h2", tr("Also to know")))
            parts.append(pages.table([""], [("", [remark]) for remark in self.remarks[:MOST_ROWS]]))
        return pages.page(title, [pages.block("small", parts)])
