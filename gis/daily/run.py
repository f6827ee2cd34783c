"""One night's run, from the standing plan to the papers and the plans that are asked for."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date
from pathlib import Path

from qgis.core import QgsProcessingFeedback

from ...engine.messages.daily import DailyOptions, DailyResult
from ...engine.messages.errors import CancelledError, InputError
from ...engine.messages.plan import Edit, Plan, upsert
from ...engine.messages.subscriptions import due_on
from ...engine.messages.text import tr
from ...engine.messages.wire import PackedPlan
from .. import planning
from ..handouts import folder
from ..handouts.lists import as_csv
from ..launcher import run_job
from ..plan_basis import Basis
from ..plan_file import PlanFile
from . import carrier_papers, pages, van_papers
from .day import DayRound, RoundMaker, round_title, visits_by_district
from .history import History
from .slips import Slip, Slips
from .summary import Summary

TABLES = [*planning.WORKING_TABLES, "source_streets", "address_points"]
KIND = "DAILY"  # of its files, in the folder's index
SUMMARY_FILE = "summary.html"


@dataclass(frozen=True)
class Night:
    """What the planner asked for."""

    day: date
    folder: Path
    capacity: int
    most_lost: float
    separator: str
    output: Path | None
    standing: Path | None


def daily_run(file: PlanFile, incoming: Plan, night: Night, feedback: QgsProcessingFeedback) -> Summary:
    """Write the night's papers and plans. If the plans cannot be saved, the folder stays as it was."""
    if not any(file.count("visits").values()):
        raise InputError(tr("The plan has no rounds yet. Plan them first."))
    basis = Basis(file, TABLES, Plan)  # it holds no rows, so any change to the file meanwhile stops the saving
    remarks = _remarks(file, incoming)
    result, (standing_edits, day_edits, paper_edits) = _ask_engine(file, incoming, night, feedback)
    history = History(night.folder, night.day, file)
    papers = Plan()
    papers.apply(paper_edits)
    due = due_on(papers.clients, night.day)
    maker = RoundMaker(papers, due)
    visits = visits_by_district(papers)
    rounds = {row.district_id: maker.of(row, visits[row.district_id]) for row in papers.districts}
    slips = Slips(night.day, papers.clients, history.last_runs)
    # A carrier who has nothing today gets a slip that says so.
    districts = {key: run.district(key) for key, run in history.last_runs.items()}
    districts.update({row.district_id: row for row in papers.districts})
    every_slip = [slips.of(districts[key], rounds.get(key)) for key in sorted(districts)]
    summary = Summary(night.day, papers, due, result, every_slip, remarks)

    def save() -> None:
        history.save(rounds.values(), file.count("districts", "district_id"))
        if night.output:
            basis.write_as(night.output, [*standing_edits, *day_edits, _enough_stock(papers, result)])
        if night.standing and planning.same_file(file.path, night.standing):
            basis.write(standing_edits)
        elif night.standing:
            basis.write_as(night.standing, standing_edits)

    feedback.setProgressText(tr("Writing the papers"))
    with folder.opened(night.folder) as target:
        for name, content in _files(summary, list(rounds.values()), night):
            target.add(name, content, folder.Record(KIND, 0, night.day.isoformat()))
        if feedback.isCanceled():
            raise CancelledError(tr("Cancelled."))
        _, theirs = target.publish(lambda record: record.kind != KIND, save)
    if theirs:
        text = tr("These files are yours or were edited, so they were kept, and may be out of date: {files}.")
        feedback.pushWarning(text.format(files=", ".join(theirs)))
    return summary


def _ask_engine(
    file: PlanFile, incoming: Plan, night: Night, feedback: QgsProcessingFeedback
) -> tuple[DailyResult, list[Sequence[Edit]]]:
    """Return the job's result and its edits. `incoming` loses its clients, so that a city is not in memory twice."""
    tonight = PackedPlan([incoming])
    incoming.clients.clear()
    standing = PackedPlan(file.read([table]) for table in TABLES)
    wanted = bool(night.standing), bool(night.output)
    options = DailyOptions(night.day.isoformat(), night.capacity, night.most_lost, *wanted)
    sent: list[Sequence[Edit]] = []
    return run_job(options, standing, feedback, sent.append, incoming=tonight), sent


def _remarks(file: PlanFile, incoming: Plan) -> list[str]:
    remarks = [notice.message for notice in incoming.notices]
    if waiting := sum(not row.applied and row.kind != "remark" for row in file.read(["reports"]).reports):
        text = tr("Field reports that these rounds do not yet allow for: {count}. Assess or repair the plan.")
        remarks.insert(0, text.format(count=waiting))
    return remarks


def _enough_stock(papers: Plan, result: DailyResult) -> Edit:
    """In the day's plan a depot holds what the van leaves there, even if that is more than it should."""
    needed = {row.depot: row.copies for row in result.shortages}
    return upsert(
        "depots", [replace(row, stock=needed[row.depot_id]) for row in papers.depots if row.depot_id in needed]
    )


def _files(summary: Summary, rounds: list[DayRound], night: Night) -> Iterator[tuple[str, bytes]]:
    day = night.day
    van = van_papers.loads(rounds, summary.result.van_order)
    yield SUMMARY_FILE, summary.page(van_papers.totals_text(van))
    for _, name, headings, rows in summary.lists():
        yield name, as_csv([headings, *rows], night.separator)
    yield from _carriers_files(summary.slips, day)
    yield "changes.csv", as_csv(carrier_papers.change_list(summary.slips), night.separator)
    yield "deliveries.csv", as_csv(carrier_papers.delivery_list(rounds), night.separator)
    yield "van-loading-list.html", van_papers.loading_page(van, day)
    yield "van-loading-list.csv", as_csv(van_papers.loading_list(van), night.separator)
    yield "bundle-labels.html", van_papers.label_page(van, day)


def _carriers_files(slips: Sequence[Slip], day: date) -> Iterator[tuple[str, bytes]]:
    stems = folder.file_stems([slip.district for slip in slips])
    blocks = [carrier_papers.slip_block(slip, day) for slip in slips]
    yield "slips.html", pages.page(tr("Slips"), blocks)
    for slip, block in zip(slips, blocks):
        stem = stems[slip.district.district_id]
        yield f"{stem}-slip.html", pages.page(round_title(slip.district), [block])
        if slip.round:
            yield f"{stem}-round.html", carrier_papers.round_page(slip.round, day)
